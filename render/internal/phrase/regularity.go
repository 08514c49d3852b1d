package phrase

// The phrases of pumping and of suffix tables.
var (
	// LeadsToLoop: {1} is an equation such as x = ab, and {2} a state, as in the next two.
	LeadsToLoop = Phrase{
		"en": "{1} leads from the start to {2}.",
		"de": "{1} führt vom Start nach {2}.",
		"fr": "{1} mène du départ à {2}.",
		"es": "{1} lleva del inicio a {2}.",
		"pt": "{1} leva do início a {2}.",
	}
	LeadsBack = Phrase{
		"en": "{1} leads back to {2}, the first state to repeat.",
		"de": "{1} führt zurück nach {2}, dem ersten wiederholten Zustand.",
		"fr": "{1} ramène à {2}, le premier état répété.",
		"es": "{1} vuelve a {2}, el primer estado que se repite.",
		"pt": "{1} volta a {2}, o primeiro estado que se repete.",
	}
	LeadsToFinal = Phrase{
		"en": "{1} ends in the final state {2}.",
		"de": "{1} endet im Endzustand {2}.",
		"fr": "{1} aboutit à l’état final {2}.",
		"es": "{1} termina en el estado final {2}.",
		"pt": "{1} termina no estado final {2}.",
	}
	// Pumps: the three equations, then xyⁱz and i ≥ 0.
	Pumps = Phrase{
		"en": "With {1}, {2} and {3}, the word {4} is accepted for every {5}.",
		"de": "Mit {1}, {2} und {3} wird das Wort {4} für jedes {5} akzeptiert.",
		"fr": "Avec {1}, {2} et {3}, le mot {4} est accepté pour tout {5}.",
		"es": "Con {1}, {2} y {3}, la palabra {4} se acepta para todo {5}.",
		"pt": "Com {1}, {2} e {3}, a palavra {4} é aceita para todo {5}.",
	}
	SuffixTable = Phrase{
		"en": "Prefixes against suffixes.",
		"de": "Präfixe gegen Suffixe.",
		"fr": "Table des préfixes et des suffixes.",
		"es": "Tabla de prefijos y sufijos.",
		"pt": "Tabela de prefixos e sufixos.",
	}
	SuffixKey = Phrase{
		"en": "✓: {1} is accepted.",
		"de": "✓: {1} wird akzeptiert.",
		"fr": "✓\u00a0: {1} est accepté.",
		"es": "✓: {1} se acepta.",
		"pt": "✓: {1} é aceita.",
	}
	FirstRow = Phrase{
		"en": "Try each suffix after {1}.",
		"de": "Probiere jedes Suffix nach {1}.",
		"fr": "On essaie chaque suffixe après {1}.",
		"es": "Se prueba cada sufijo tras {1}.",
		"pt": "Testa-se cada sufixo após {1}.",
	}
	NewRow = Phrase{
		"en": "The row of {1} is new.",
		"de": "Die Zeile von {1} ist neu.",
		"fr": "La ligne de {1} est nouvelle.",
		"es": "La fila de {1} es nueva.",
		"pt": "A linha de {1} é nova.",
	}
	SameRow = Phrase{
		"en": "These suffixes do not tell {1} from {2}.",
		"de": "Diese Suffixe unterscheiden {1} nicht von {2}.",
		"fr": "Ces suffixes ne distinguent pas {1} de {2}.",
		"es": "Estos sufijos no distinguen {1} de {2}.",
		"pt": "Estes sufixos não distinguem {1} de {2}.",
	}
	DFANeeds = Phrase{
		"en": "one: With # kind of row, these suffixes tell no prefixes apart. | " +
			"other: # different rows: a DFA needs at least # states.",
		"de": "one: Bei # Art von Zeile unterscheiden diese Suffixe keine Präfixe. | " +
			"other: # verschiedene Zeilen: Ein DEA braucht mindestens # Zustände.",
		"fr": "one: Avec # seul type de ligne, ces suffixes ne distinguent aucun préfixe. | " +
			"other: # lignes différentes\u00a0: un AFD a au moins # états.",
		"es": "one: Con # solo tipo de fila, estos sufijos no distinguen ningún prefijo. | " +
			"other: # filas distintas: un AFD necesita al menos # estados.",
		"pt": "one: Com # só tipo de linha, estes sufixos não distinguem nenhum prefixo. | " +
			"other: # linhas diferentes: um AFD precisa de pelo menos # estados.",
	}
	// CompleteDFANeeds: # is over 1.
	CompleteDFANeeds = Phrase{
		"en": "# different rows: a complete DFA needs at least # states.",
		"de": "# verschiedene Zeilen: Ein vollständiger DEA braucht mindestens # Zustände.",
		"fr": "# lignes différentes\u00a0: un AFD complet a au moins # états.",
		"es": "# filas distintas: un AFD completo necesita al menos # estados.",
		"pt": "# linhas diferentes: um AFD completo precisa de pelo menos # estados.",
	}
)
