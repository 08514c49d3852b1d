package phrase

// The phrases of diagrams, and of their descriptions for screen readers.
var (
	StateDiagram = Phrase{
		"en": "State diagram. {1}",
		"de": "Zustandsdiagramm. {1}",
		"fr": "Diagramme d’états. {1}",
		"es": "Diagrama de estados. {1}",
		"pt": "Diagrama de estados. {1}",
	}
	NoStates = Phrase{
		"en": "no states",
		"de": "keine Zustände",
		"fr": "aucun état",
		"es": "sin estados",
		"pt": "sem estados",
	}
	SinksOmitted = Phrase{
		"en": "one: sink omitted | other: # sinks omitted",
		"de": "one: ohne Fangzustand | other: ohne # Fangzustände",
		"fr": "one: puits omis | other: # puits omis",
		"es": "one: sumidero omitido | other: # sumideros omitidos",
		"pt": "one: sumidouro omitido | other: # sumidouros omitidos",
	}
	States = Phrase{
		"en": "one: # state | other: # states",
		"de": "one: # Zustand | other: # Zustände",
		"fr": "one: # état | other: # états",
		"es": "one: # estado | other: # estados",
		"pt": "one: # estado | other: # estados",
	}
	Transitions = Phrase{
		"en": "one: # transition | other: # transitions",
		"de": "one: # Übergang | other: # Übergänge",
		"fr": "one: # transition | other: # transitions",
		"es": "one: # transición | other: # transiciones",
		"pt": "one: # transição | other: # transições",
	}
	// StateSummary: {1} counts the states, and the other parts list them.
	StateSummary = Phrase{
		"en": "{1}: {2}. Start: {3}. Final: {4}.",
		"de": "{1}: {2}. Start: {3}. Akzeptierend: {4}.",
		"fr": "{1}\u00a0: {2}. Initial\u00a0: {3}. Final\u00a0: {4}.",
		"es": "{1}: {2}. Inicial: {3}. Final: {4}.",
		"pt": "{1}: {2}. Inicial: {3}. Final: {4}.",
	}
	None = Phrase{
		"en": "none",
		"de": "keine",
		"fr": "aucun",
		"es": "ninguno",
		"pt": "nenhum",
	}
	// Move: {1} and {3} are states, and {2} is what is read.
	Move = Phrase{
		"en": "{1} on {2} to {3}",
		"de": "von {1} mit {2} nach {3}",
		"fr": "de {1} vers {3} par {2}",
		"es": "de {1} a {3} con {2}",
		"pt": "de {1} para {3} com {2}",
	}
)
