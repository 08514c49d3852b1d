package phrase

// The phrases of figures, lists and exercises.
var (
	OneAutomaton = Phrase{
		"en": "Finite automaton",
		"de": "Endlicher Automat",
		"fr": "Automate fini",
		"es": "Autómata finito",
		"pt": "Autômato finito",
	}
	SeveralAutomata = Phrase{
		"en": "Finite automata",
		"de": "Endliche Automaten",
		"fr": "Automates finis",
		"es": "Autómatas finitos",
		"pt": "Autômatos finitos",
	}
	LeftBlank = Phrase{
		"en": "Left blank for the answer.",
		"de": "Platz für die Lösung.",
		"fr": "Laissé vide pour la réponse.",
		"es": "En blanco para la respuesta.",
		"pt": "Em branco para a resposta.",
	}
	ToBeFilledIn = Phrase{
		"en": "To be filled in.",
		"de": "Zum Ausfüllen.",
		"fr": "À compléter.",
		"es": "Para completar.",
		"pt": "Para preencher.",
	}
	and = Phrase{
		"en": "and",
		"de": "und",
		"fr": "et",
		"es": "y",
		"pt": "e",
	}
	andMore = Phrase{
		"en": "{1}, and # more",
		"de": "one: {1} und # weiteres | other: {1} und # weitere",
		"fr": "one: {1} et # autre | other: {1} et # autres",
		"es": "{1} y # más",
		"pt": "{1} e mais #",
	}
)
