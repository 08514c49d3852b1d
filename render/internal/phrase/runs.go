package phrase

// The phrases of runs and trellises.
var (
	Accepted = Phrase{
		"en": "{1} is accepted.",
		"de": "{1} wird akzeptiert.",
		"fr": "{1} est accepté.",
		"es": "Se acepta {1}.",
		"pt": "A palavra {1} é aceita.",
	}
	Rejected = Phrase{
		"en": "{1} is rejected.",
		"de": "{1} wird verworfen.",
		"fr": "{1} est rejeté.",
		"es": "Se rechaza {1}.",
		"pt": "A palavra {1} é rejeitada.",
	}
	StartIn = Phrase{
		"en": "Start in {1}.",
		"de": "Start in {1}.",
		"fr": "On part de {1}.",
		"es": "Se empieza en {1}.",
		"pt": "Começa-se em {1}.",
	}
	ReadAndGo = Phrase{
		"en": "Read {1} and go to {2}.",
		"de": "Lies {1} und gehe nach {2}.",
		"fr": "On lit {1} et on passe en {2}.",
		"es": "Se lee {1} y se pasa a {2}.",
		"pt": "Lê-se {1} e passa-se a {2}.",
	}
	ReadAndStop = Phrase{
		"en": "Read {1}: no run goes on.",
		"de": "Lies {1}: Kein Lauf geht weiter.",
		"fr": "On lit {1}\u00a0: aucun calcul ne continue.",
		"es": "Se lee {1}: ningún cómputo continúa.",
		"pt": "Lê-se {1}: nenhuma computação continua.",
	}
	Trellis = Phrase{
		"en": "All runs, as states against positions.",
		"de": "Alle Läufe, als Zustände über Positionen.",
		"fr": "Tous les calculs, avec les états selon les positions.",
		"es": "Todos los cómputos, con los estados según las posiciones.",
		"pt": "Todas as computações, com os estados conforme as posições.",
	}
	NoRunReads = Phrase{
		"en": "No run reads all of it.",
		"de": "Kein Lauf liest das ganze Wort.",
		"fr": "Aucun calcul ne le lit en entier.",
		"es": "Ningún cómputo lee toda la palabra.",
		"pt": "Nenhuma computação a lê por inteiro.",
	}
	OneRunReads = Phrase{
		"en": "One run reads all of it.",
		"de": "Ein Lauf liest das ganze Wort.",
		"fr": "Un calcul le lit en entier.",
		"es": "Un cómputo lee toda la palabra.",
		"pt": "Uma computação a lê por inteiro.",
	}
	// NoRunAccepts: {1} is a number over 1, as in the next two.
	NoRunAccepts = Phrase{
		"en": "{1} runs read all of it, and none accepts.",
		"de": "{1} Läufe lesen das ganze Wort, und keiner akzeptiert.",
		"fr": "{1} calculs le lisent en entier, et aucun n’accepte.",
		"es": "{1} cómputos leen toda la palabra, y ninguno acepta.",
		"pt": "{1} computações a leem por inteiro, e nenhuma aceita.",
	}
	OneRunAccepts = Phrase{
		"en": "{1} runs read all of it, and 1 accepts.",
		"de": "{1} Läufe lesen das ganze Wort, und einer akzeptiert.",
		"fr": "{1} calculs le lisent en entier, et un seul accepte.",
		"es": "{1} cómputos leen toda la palabra, y uno acepta.",
		"pt": "{1} computações a leem por inteiro, e uma aceita.",
	}
	RunsAccept = Phrase{
		"en": "{1} runs read all of it, and {2} accept.",
		"de": "{1} Läufe lesen das ganze Wort, und {2} akzeptieren.",
		"fr": "{1} calculs le lisent en entier, et {2} acceptent.",
		"es": "{1} cómputos leen toda la palabra, y {2} aceptan.",
		"pt": "{1} computações a leem por inteiro, e {2} aceitam.",
	}
)
