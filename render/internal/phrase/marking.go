package phrase

// The phrases of marking tables and bisimulations.
var (
	MarkingTable = Phrase{
		"en": "Marking table.",
		"de": "Markierungstabelle.",
		"fr": "Table de marquage.",
		"es": "Tabla de marcado.",
		"pt": "Tabela de marcação.",
	}
	NoPairs = Phrase{
		"en": "There are no pairs to mark.",
		"de": "Es gibt keine Paare zu markieren.",
		"fr": "Il n’y a aucune paire à marquer.",
		"es": "No hay pares que marcar.",
		"pt": "Não há pares a marcar.",
	}
	FirstRoundMarks = Phrase{
		"en": "one: Round 0 marks the # pair in which just one state is final. | " +
			"other: Round 0 marks the # pairs in which just one state is final.",
		"de": "one: Runde 0 markiert das eine Paar mit genau einem Endzustand. | " +
			"other: Runde 0 markiert die # Paare mit genau einem Endzustand.",
		"fr": "one: L’étape 0 marque # paire dont un seul état est final. | " +
			"other: L’étape 0 marque les # paires dont un seul état est final.",
		"es": "one: La ronda 0 marca el único par con un solo estado final. | " +
			"other: La ronda 0 marca los # pares con un solo estado final.",
		"pt": "one: A rodada 0 marca # par com um só estado final. | " +
			"other: A rodada 0 marca os # pares com um só estado final.",
	}
	RoundMarks = Phrase{
		"en": "Round {1} marks {2}.",
		"de": "Runde {1} markiert {2}.",
		"fr": "L’étape {1} marque {2}.",
		"es": "La ronda {1} marca {2}.",
		"pt": "A rodada {1} marca {2}.",
	}
	RoundMarksNothing = Phrase{
		"en": "Round {1} marks nothing, so the unmarked pairs cannot be told apart.",
		"de": "Runde {1} markiert nichts, also sind die unmarkierten Paare nicht unterscheidbar.",
		"fr": "L’étape {1} ne marque rien\u00a0: les paires non marquées sont indistinguables.",
		"es": "La ronda {1} no marca nada, así que los pares sin marcar son indistinguibles.",
		"pt": "A rodada {1} não marca nada, logo os pares não marcados são indistinguíveis.",
	}
	StartsRelated = Phrase{
		"en": "Bisimilar: the start states {1} and {2} are related.",
		"de": "Bisimilar: Die Startzustände {1} und {2} stehen in Relation.",
		"fr": "Bisimilaires\u00a0: les états initiaux {1} et {2} sont en relation.",
		"es": "Bisimilares: los estados iniciales {1} y {2} están relacionados.",
		"pt": "Bissimilares: os estados iniciais {1} e {2} estão relacionados.",
	}
	StartsUnrelated = Phrase{
		"en": "Not bisimilar: the start states {1} and {2} are not related.",
		"de": "Nicht bisimilar: Die Startzustände {1} und {2} stehen nicht in Relation.",
		"fr": "Non bisimilaires\u00a0: les états initiaux {1} et {2} ne sont pas en relation.",
		"es": "No bisimilares: los estados iniciales {1} y {2} no están relacionados.",
		"pt": "Não bissimilares: os estados iniciais {1} e {2} não estão relacionados.",
	}
	TwoDiagrams = Phrase{
		"en": "Two state diagrams. First: {1} Second: {2}",
		"de": "Zwei Zustandsdiagramme. Erstes: {1} Zweites: {2}",
		"fr": "Deux diagrammes d’états. Premier\u00a0: {1} Second\u00a0: {2}",
		"es": "Dos diagramas de estados. Primero: {1} Segundo: {2}",
		"pt": "Dois diagramas de estados. Primeiro: {1} Segundo: {2}",
	}
	Bisimilar = Phrase{
		"en": "Bisimilar.",
		"de": "Bisimilar.",
		"fr": "Bisimilaires.",
		"es": "Bisimilares.",
		"pt": "Bissimilares.",
	}
	FirstHasNoPartner = Phrase{
		"en": "Not bisimilar: start state {1} of the first automaton " +
			"has no partner among the start states of the second.",
		"de": "Nicht bisimilar: Der Startzustand {1} des ersten Automaten " +
			"hat keinen Partner unter den Startzuständen des zweiten.",
		"fr": "Non bisimilaires\u00a0: l’état initial {1} du premier automate " +
			"n’a pas de correspondant parmi les états initiaux du second.",
		"es": "No bisimilares: el estado inicial {1} del primer autómata " +
			"no tiene pareja entre los estados iniciales del segundo.",
		"pt": "Não bissimilares: o estado inicial {1} do primeiro autômato " +
			"não tem par entre os estados iniciais do segundo.",
	}
	SecondHasNoPartner = Phrase{
		"en": "Not bisimilar: start state {1} of the second automaton " +
			"has no partner among the start states of the first.",
		"de": "Nicht bisimilar: Der Startzustand {1} des zweiten Automaten " +
			"hat keinen Partner unter den Startzuständen des ersten.",
		"fr": "Non bisimilaires\u00a0: l’état initial {1} du second automate " +
			"n’a pas de correspondant parmi les états initiaux du premier.",
		"es": "No bisimilares: el estado inicial {1} del segundo autómata " +
			"no tiene pareja entre los estados iniciales del primero.",
		"pt": "Não bissimilares: o estado inicial {1} do segundo autômato " +
			"não tem par entre os estados iniciais do primeiro.",
	}
)
