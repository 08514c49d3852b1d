package phrase

// The phrases for states that an operation drops. They are counted by the states in {1}.
var (
	DroppedUnreachable = Phrase{
		"en": "one: {1} is dropped: it is unreachable. | other: {1} are dropped: they are unreachable.",
		"de": "one: {1} ist unerreichbar und entfällt. | other: {1} sind unerreichbar und entfallen.",
		"fr": "one: {1} est inaccessible et disparaît. | other: {1} sont inaccessibles et disparaissent.",
		"es": "one: {1} es inaccesible y se elimina. | other: {1} son inaccesibles y se eliminan.",
		"pt": "one: {1} é inacessível e é removido. | other: {1} são inacessíveis e são removidos.",
	}
	DroppedDead = Phrase{
		"en": "one: {1} is dropped: it is dead. | other: {1} are dropped: they are dead.",
		"de": "one: {1} erreicht keinen Endzustand und entfällt. | " +
			"other: {1} erreichen keinen Endzustand und entfallen.",
		"fr": "one: {1} n’est pas co-accessible et disparaît. | " +
			"other: {1} ne sont pas co-accessibles et disparaissent.",
		"es": "one: {1} es un estado muerto y se elimina. | other: {1} son estados muertos y se eliminan.",
		"pt": "one: {1} é um estado morto e é removido. | other: {1} são estados mortos e são removidos.",
	}
	Dropped = Phrase{
		"en": "one: {1} is dropped. | other: {1} are dropped.",
		"de": "one: {1} entfällt. | other: {1} entfallen.",
		"fr": "one: {1} disparaît. | other: {1} disparaissent.",
		"es": "one: {1} se elimina. | other: {1} se eliminan.",
		"pt": "one: {1} é removido. | other: {1} são removidos.",
	}
)
