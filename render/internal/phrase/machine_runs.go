package phrase

// The phrases of the runs of the other kinds of machine.
var (
	InputIs = Phrase{
		"en": "The input is {1}.",
		"de": "Die Eingabe ist {1}.",
		"fr": "L’entrée est {1}.",
		"es": "La entrada es {1}.",
		"pt": "A entrada é {1}.",
	}
	OutputIs = Phrase{
		"en": "The output is {1}.",
		"de": "Die Ausgabe ist {1}.",
		"fr": "La sortie est {1}.",
		"es": "La salida es {1}.",
		"pt": "A saída é {1}.",
	}
	// NoOutput: {1} is a state, and {2} a symbol.
	NoOutput = Phrase{
		"en": "There is no output, as {1} has no move on {2}.",
		"de": "Es gibt keine Ausgabe, denn {1} hat keinen Übergang mit {2}.",
		"fr": "Il n’y a pas de sortie, car {1} n’a pas de transition par {2}.",
		"es": "No hay salida, pues {1} no tiene transición con {2}.",
		"pt": "Não há saída, pois {1} não tem transição com {2}.",
	}
	StartAndWrite = Phrase{
		"en": "Start in {1} and write {2}.",
		"de": "Start in {1} mit Ausgabe {2}.",
		"fr": "On part de {1} et on écrit {2}.",
		"es": "Se empieza en {1} y se escribe {2}.",
		"pt": "Começa-se em {1} e escreve-se {2}.",
	}
	ReadWriteAndGo = Phrase{
		"en": "Read {1}, write {2} and go to {3}.",
		"de": "Lies {1}, schreibe {2} und gehe nach {3}.",
		"fr": "On lit {1}, on écrit {2} et on passe en {3}.",
		"es": "Se lee {1}, se escribe {2} y se pasa a {3}.",
		"pt": "Lê-se {1}, escreve-se {2} e passa-se a {3}.",
	}
	ReadPopPushAndGo = Phrase{
		"en": "Read {1}, pop {2}, push {3} and go to {4}.",
		"de": "Lies {1}, ersetze im Keller {2} durch {3} und gehe nach {4}.",
		"fr": "On lit {1}, on dépile {2}, on empile {3} et on passe en {4}.",
		"es": "Se lee {1}, se desapila {2}, se apila {3} y se pasa a {4}.",
		"pt": "Lê-se {1}, desempilha-se {2}, empilha-se {3} e passa-se a {4}.",
	}
	NoRunEndsInFinal = Phrase{
		"en": "No run ends in a final state.",
		"de": "Kein Lauf endet in einem Endzustand.",
		"fr": "Aucun calcul ne finit dans un état final.",
		"es": "Ningún cómputo termina en un estado final.",
		"pt": "Nenhuma computação termina num estado final.",
	}
	NoRunEmptiesStack = Phrase{
		"en": "No run ends with an empty stack.",
		"de": "Kein Lauf endet mit leerem Keller.",
		"fr": "Aucun calcul ne finit avec une pile vide.",
		"es": "Ningún cómputo termina con la pila vacía.",
		"pt": "Nenhuma computação termina com a pilha vazia.",
	}
	WriteAndMoveLeft = Phrase{
		"en": "Read {1}, write {2}, move left and go to {3}.",
		"de": "Lies {1}, schreibe {2}, rücke nach links und gehe nach {3}.",
		"fr": "On lit {1}, on écrit {2}, on va à gauche et on passe en {3}.",
		"es": "Se lee {1}, se escribe {2}, se va a la izquierda y se pasa a {3}.",
		"pt": "Lê-se {1}, escreve-se {2}, vai-se para a esquerda e passa-se a {3}.",
	}
	WriteAndMoveRight = Phrase{
		"en": "Read {1}, write {2}, move right and go to {3}.",
		"de": "Lies {1}, schreibe {2}, rücke nach rechts und gehe nach {3}.",
		"fr": "On lit {1}, on écrit {2}, on va à droite et on passe en {3}.",
		"es": "Se lee {1}, se escribe {2}, se va a la derecha y se pasa a {3}.",
		"pt": "Lê-se {1}, escreve-se {2}, vai-se para a direita e passa-se a {3}.",
	}
	WriteAndStay = Phrase{
		"en": "Read {1}, write {2}, stay and go to {3}.",
		"de": "Lies {1}, schreibe {2}, bleibe stehen und gehe nach {3}.",
		"fr": "On lit {1}, on écrit {2}, on reste sur place et on passe en {3}.",
		"es": "Se lee {1}, se escribe {2}, no se mueve el cabezal y se pasa a {3}.",
		"pt": "Lê-se {1}, escreve-se {2}, não se move a cabeça e passa-se a {3}.",
	}
	HaltsIn = Phrase{
		"en": "The machine halts, as {1} has no move on {2}.",
		"de": "Die Maschine hält, denn {1} hat keinen Übergang mit {2}.",
		"fr": "La machine s’arrête, car {1} n’a pas de transition par {2}.",
		"es": "La máquina se detiene, pues {1} no tiene transición con {2}.",
		"pt": "A máquina para, pois {1} não tem transição com {2}.",
	}
	LongestRunShown = Phrase{
		"en": "Every run halts, and none is longer than this.",
		"de": "Jeder Lauf hält, und keiner ist länger als dieser.",
		"fr": "Tous les calculs s’arrêtent, et aucun n’est plus long que celui-ci.",
		"es": "Todos los cómputos se detienen, y ninguno es más largo que este.",
		"pt": "Todas as computações param, e nenhuma é mais longa do que esta.",
	}
	ReadAndCloseLoop = Phrase{
		"en": "Read {1} and go to {2}, where the loop begins again.",
		"de": "Lies {1} und gehe nach {2}, wo die Schleife von vorn beginnt.",
		"fr": "On lit {1} et on passe en {2}, où la boucle recommence.",
		"es": "Se lee {1} y se pasa a {2}, donde el ciclo vuelve a empezar.",
		"pt": "Lê-se {1} e passa-se a {2}, onde o ciclo recomeça.",
	}
	FinalRecurs = Phrase{
		"en": "The run passes {1} infinitely often.",
		"de": "Der Lauf besucht {1} unendlich oft.",
		"fr": "Le calcul passe infiniment souvent par {1}.",
		"es": "El cómputo pasa infinitas veces por {1}.",
		"pt": "A computação passa infinitas vezes por {1}.",
	}
	NoFinalRecurs = Phrase{
		"en": "No run passes a final state infinitely often.",
		"de": "Kein Lauf besucht einen Endzustand unendlich oft.",
		"fr": "Aucun calcul ne passe infiniment souvent par un état final.",
		"es": "Ningún cómputo pasa infinitas veces por un estado final.",
		"pt": "Nenhuma computação passa infinitas vezes por um estado final.",
	}
)
