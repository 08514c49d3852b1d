package phrase

// The phrases of partition tables.
var (
	PartitionTable = Phrase{
		"en": "The blocks of each round of refinement.",
		"de": "Die Blöcke jeder Runde der Verfeinerung.",
		"fr": "Les blocs de chaque étape du raffinement.",
		"es": "Los bloques de cada ronda del refinamiento.",
		"pt": "Os blocos de cada rodada do refinamento.",
	}
	Round = Phrase{
		"en": "round",
		"de": "Runde",
		"fr": "étape",
		"es": "ronda",
		"pt": "rodada",
	}
	Blocks = Phrase{
		"en": "blocks",
		"de": "Blöcke",
		"fr": "blocs",
		"es": "bloques",
		"pt": "blocos",
	}
	Split = Phrase{
		"en": "split",
		"de": "Teilung",
		"fr": "scission",
		"es": "división",
		"pt": "divisão",
	}
	// Headed: {1} is the head of a column, and {2} an entry that stands outside it.
	Headed = Phrase{
		"en": "{1}: {2}",
		"de": "{1}: {2}",
		"fr": "{1}\u00a0: {2}",
		"es": "{1}: {2}",
		"pt": "{1}: {2}",
	}
	ByFinality = Phrase{
		"en": "final or not",
		"de": "Endzustand oder nicht",
		"fr": "final ou non",
		"es": "final o no",
		"pt": "final ou não",
	}
	ByOutput = Phrase{
		"en": "by output",
		"de": "nach Ausgabe",
		"fr": "selon la sortie",
		"es": "según la salida",
		"pt": "pela saída",
	}
	// BlockBySymbols: {1} is a block, and {2} the symbols that split it.
	BlockBySymbols = Phrase{
		"en": "{1} on {2}",
		"de": "{1} durch {2}",
		"fr": "{1} par {2}",
		"es": "{1} por {2}",
		"pt": "{1} por {2}",
	}
	Stable = Phrase{
		"en": "none (stable)",
		"de": "keine (stabil)",
		"fr": "aucune (stable)",
		"es": "ninguna (estable)",
		"pt": "nenhuma (estável)",
	}
	LeftOutUnreachable = Phrase{
		"en": "Left out as unreachable: {1}.",
		"de": "Als unerreichbar weggelassen: {1}.",
		"fr": "Omis car inaccessibles\u00a0: {1}.",
		"es": "Omitidos por inaccesibles: {1}.",
		"pt": "Omitidos por serem inacessíveis: {1}.",
	}
	FirstRoundByFinality = Phrase{
		"en": "Round 0 parts the final states from the others.",
		"de": "Runde 0 trennt die Endzustände von den übrigen.",
		"fr": "L’étape 0 sépare les états finaux des autres.",
		"es": "La ronda 0 separa los estados finales de los demás.",
		"pt": "A rodada 0 separa os estados finais dos demais.",
	}
	FirstRoundByOutput = Phrase{
		"en": "Round 0 parts the states by their outputs.",
		"de": "Runde 0 trennt die Zustände nach ihren Ausgaben.",
		"fr": "L’étape 0 sépare les états selon leurs sorties.",
		"es": "La ronda 0 separa los estados según sus salidas.",
		"pt": "A rodada 0 separa os estados pelas suas saídas.",
	}
	// RoundSplits: {2} is a symbol, {3} and {5} are states, and {4} and {6} blocks.
	RoundSplits = Phrase{
		"en": "Round {1}: on {2}, state {3} goes to {4}, but {5} goes to {6}.",
		"de": "Runde {1}: Mit {2} führt Zustand {3} in {4}, aber {5} in {6}.",
		"fr": "Étape {1}\u00a0: par {2}, l’état {3} va dans {4}, mais {5} va dans {6}.",
		"es": "Ronda {1}: con {2}, el estado {3} va a {4}, pero {5} va a {6}.",
		"pt": "Rodada {1}: com {2}, o estado {3} vai para {4}, mas {5} vai para {6}.",
	}
	NoBlock = Phrase{
		"en": "no block",
		"de": "keinen Block",
		"fr": "aucun bloc",
		"es": "ningún bloque",
		"pt": "nenhum bloco",
	}
	RoundSplitsNothing = Phrase{
		"en": "Round {1} splits nothing, so the states of a block cannot be told apart.",
		"de": "Runde {1} teilt nichts, also sind die Zustände eines Blocks nicht unterscheidbar.",
		"fr": "L’étape {1} ne scinde rien\u00a0: les états d’un bloc sont indistinguables.",
		"es": "La ronda {1} no divide nada, así que los estados de un bloque son indistinguibles.",
		"pt": "A rodada {1} não divide nada, logo os estados de um bloco são indistinguíveis.",
	}
)
