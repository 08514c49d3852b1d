package phrase

// The phrases of the other kinds of machine, and of their tables.
var (
	MealyMachine = Phrase{
		"en": "Mealy machine. {1}",
		"de": "Mealy-Automat. {1}",
		"fr": "Machine de Mealy. {1}",
		"es": "Máquina de Mealy. {1}",
		"pt": "Máquina de Mealy. {1}",
	}
	// MooreMachine: {2} lists the states with their outputs.
	MooreMachine = Phrase{
		"en": "Moore machine. {1} Outputs: {2}.",
		"de": "Moore-Automat. {1} Ausgaben: {2}.",
		"fr": "Machine de Moore. {1} Sorties\u00a0: {2}.",
		"es": "Máquina de Moore. {1} Salidas: {2}.",
		"pt": "Máquina de Moore. {1} Saídas: {2}.",
	}
	PushdownAutomaton = Phrase{
		"en": "Pushdown automaton. {1}",
		"de": "Kellerautomat. {1}",
		"fr": "Automate à pile. {1}",
		"es": "Autómata de pila. {1}",
		"pt": "Autômato com pilha. {1}",
	}
	TuringMachine = Phrase{
		"en": "Turing machine. {1}",
		"de": "Turingmaschine. {1}",
		"fr": "Machine de Turing. {1}",
		"es": "Máquina de Turing. {1}",
		"pt": "Máquina de Turing. {1}",
	}
	BuchiAutomaton = Phrase{
		"en": "Büchi automaton. {1}",
		"de": "Büchi-Automat. {1}",
		"fr": "Automate de Büchi. {1}",
		"es": "Autómata de Büchi. {1}",
		"pt": "Autômato de Büchi. {1}",
	}
	// BareMove: an edge with no label.
	BareMove = Phrase{
		"en": "{1} to {2}",
		"de": "von {1} nach {2}",
		"fr": "de {1} vers {2}",
		"es": "de {1} a {2}",
		"pt": "de {1} para {2}",
	}
	FormalDefinition = Phrase{
		"en": "The formal definition. {1}",
		"de": "Die formale Definition. {1}",
		"fr": "La définition formelle. {1}",
		"es": "La definición formal. {1}",
		"pt": "A definição formal. {1}",
	}
	AcceptsByEmptyStack = Phrase{
		"en": "It accepts by empty stack.",
		"de": "Er akzeptiert mit leerem Keller.",
		"fr": "Il accepte par pile vide.",
		"es": "Acepta por pila vacía.",
		"pt": "Aceita por pilha vazia.",
	}
	InputHead = Phrase{
		"en": "input",
		"de": "Eingabe",
		"fr": "entrée",
		"es": "entrada",
		"pt": "entrada",
	}
	StateHead = Phrase{
		"en": "state",
		"de": "Zustand",
		"fr": "état",
		"es": "estado",
		"pt": "estado",
	}
	OutputHead = Phrase{
		"en": "output",
		"de": "Ausgabe",
		"fr": "sortie",
		"es": "salida",
		"pt": "saída",
	}
	FirstRoundMarksOutputs = Phrase{
		"en": "one: Round 0 marks the # pair whose outputs differ. | " +
			"other: Round 0 marks the # pairs whose outputs differ.",
		"de": "one: Runde 0 markiert das eine Paar mit verschiedenen Ausgaben. | " +
			"other: Runde 0 markiert die # Paare mit verschiedenen Ausgaben.",
		"fr": "one: L’étape 0 marque # paire dont les sorties diffèrent. | " +
			"other: L’étape 0 marque les # paires dont les sorties diffèrent.",
		"es": "one: La ronda 0 marca el único par con salidas distintas. | " +
			"other: La ronda 0 marca los # pares con salidas distintas.",
		"pt": "one: A rodada 0 marca # par com saídas diferentes. | " +
			"other: A rodada 0 marca os # pares com saídas diferentes.",
	}
	StartsAlike = Phrase{
		"en": "Equivalent: the start states {1} and {2} give the same outputs.",
		"de": "Äquivalent: Die Startzustände {1} und {2} liefern dieselben Ausgaben.",
		"fr": "Équivalentes\u00a0: les états initiaux {1} et {2} donnent les mêmes sorties.",
		"es": "Equivalentes: los estados iniciales {1} y {2} dan las mismas salidas.",
		"pt": "Equivalentes: os estados iniciais {1} e {2} dão as mesmas saídas.",
	}
	StartsUnlike = Phrase{
		"en": "Not equivalent: the start states {1} and {2} can be told apart.",
		"de": "Nicht äquivalent: Die Startzustände {1} und {2} sind unterscheidbar.",
		"fr": "Non équivalentes\u00a0: les états initiaux {1} et {2} sont distinguables.",
		"es": "No equivalentes: los estados iniciales {1} y {2} son distinguibles.",
		"pt": "Não equivalentes: os estados iniciais {1} e {2} são distinguíveis.",
	}
)
