package phrase

// The phrases of state elimination.
var (
	StateElimination = Phrase{
		"en": "State elimination. {1}",
		"de": "Zustandselimination. {1}",
		"fr": "Élimination d’états. {1}",
		"es": "Eliminación de estados. {1}",
		"pt": "Eliminação de estados. {1}",
	}
	// StageWithEnds: {1} is the number of the stage, as in the next.
	StageWithEnds = Phrase{
		"en": "({1}) with a new start {2} and a new final state {3}",
		"de": "({1}) mit neuem Startzustand {2} und Endzustand {3}",
		"fr": "({1}) avec un nouvel état initial {2} et un nouvel état final {3}",
		"es": "({1}) con un nuevo estado inicial {2} y un nuevo estado final {3}",
		"pt": "({1}) com um novo estado inicial {2} e um novo estado final {3}",
	}
	StageWithout = Phrase{
		"en": "({1}) without {2}",
		"de": "({1}) ohne {2}",
		"fr": "({1}) sans {2}",
		"es": "({1}) sin {2}",
		"pt": "({1}) sem {2}",
	}
	AddEnds = Phrase{
		"en": "Add a new start state {1} and a new final state {2}.",
		"de": "Füge einen neuen Startzustand {1} und einen neuen Endzustand {2} hinzu.",
		"fr": "On ajoute un nouvel état initial {1} et un nouvel état final {2}.",
		"es": "Se añaden un nuevo estado inicial {1} y un nuevo estado final {2}.",
		"pt": "Acrescentam-se um novo estado inicial {1} e um novo estado final {2}.",
	}
	PathsBecomeEdges = Phrase{
		"en": "Each path through {1} has become an edge.",
		"de": "Jeder Weg durch {1} ist zu einer Kante geworden.",
		"fr": "Chaque chemin passant par {1} est devenu un arc.",
		"es": "Cada camino que pasaba por {1} es ahora una arista.",
		"pt": "Cada caminho que passava por {1} é agora uma aresta.",
	}
	NextToGo = Phrase{
		"en": "Next, remove {1}.",
		"de": "Als Nächstes fällt {1} weg.",
		"fr": "On élimine ensuite {1}.",
		"es": "Ahora se elimina {1}.",
		"pt": "A seguir, elimina-se {1}.",
	}
	LanguageIs = Phrase{
		"en": "The language is {1}.",
		"de": "Die Sprache ist {1}.",
		"fr": "Le langage est {1}.",
		"es": "El lenguaje es {1}.",
		"pt": "A linguagem é {1}.",
	}
	LanguageSimplified = Phrase{
		"en": "Simplified, the language is {1}.",
		"de": "Vereinfacht ist die Sprache {1}.",
		"fr": "Après simplification, le langage est {1}.",
		"es": "Tras simplificar, el lenguaje es {1}.",
		"pt": "Simplificando, a linguagem é {1}.",
	}
)
