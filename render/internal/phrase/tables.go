package phrase

// The phrases of transition tables, definitions, subset tables, Nerode tables and growth.
var (
	TransitionTable = Phrase{
		"en": "Transition table. {1}",
		"de": "Übergangstabelle. {1}",
		"fr": "Table de transition. {1}",
		"es": "Tabla de transiciones. {1}",
		"pt": "Tabela de transições. {1}",
	}
	FiveTuple = Phrase{
		"en": "The five-tuple. {1}",
		"de": "Das Fünftupel. {1}",
		"fr": "Le quintuplet. {1}",
		"es": "La quíntupla. {1}",
		"pt": "A quíntupla. {1}",
	}
	SubsetConstruction = Phrase{
		"en": "The subset construction. {1}",
		"de": "Die Potenzmengenkonstruktion. {1}",
		"fr": "La construction des sous-ensembles. {1}",
		"es": "La construcción de subconjuntos. {1}",
		"pt": "A construção de subconjuntos. {1}",
	}
	// RowFindsNothing: {1} is the row's number, and {2} its subset.
	RowFindsNothing = Phrase{
		"en": "Row {1}, from {2}: nothing new.",
		"de": "Zeile {1}, von {2} aus: nichts Neues.",
		"fr": "Ligne {1}, depuis {2}\u00a0: rien de nouveau.",
		"es": "Fila {1}, desde {2}: nada nuevo.",
		"pt": "Linha {1}, a partir de {2}: nada de novo.",
	}
	// RowFinds: the same, counted by the new subsets in {3}.
	RowFinds = Phrase{
		"en": "one: Row {1}, from {2}: {3} is new. | other: Row {1}, from {2}: {3} are new.",
		"de": "one: Zeile {1}, von {2} aus: {3} ist neu. | other: Zeile {1}, von {2} aus: {3} sind neu.",
		"fr": "one: Ligne {1}, depuis {2}\u00a0: {3} est nouveau. | " +
			"other: Ligne {1}, depuis {2}\u00a0: {3} sont nouveaux.",
		"es": "one: Fila {1}, desde {2}: {3} es nuevo. | other: Fila {1}, desde {2}: {3} son nuevos.",
		"pt": "one: Linha {1}, a partir de {2}: {3} é novo. | other: Linha {1}, a partir de {2}: {3} são novos.",
	}
	// Closures: {1} is the sign for the empty word.
	Closures = Phrase{
		"en": "Each set is closed under {1}-moves. The {1}-closures:",
		"de": "Jede Menge ist unter {1}-Übergängen abgeschlossen. Die {1}-Hüllen:",
		"fr": "Chaque ensemble est clos par {1}-transitions. Les {1}-fermetures\u00a0:",
		"es": "Cada conjunto es cerrado bajo transiciones {1}. Las {1}-clausuras:",
		"pt": "Cada conjunto é fechado sob transições {1}. Os {1}-fechos:",
	}
	NerodeClasses = Phrase{
		"en": "one: The # Myhill–Nerode class. | other: The # Myhill–Nerode classes.",
		"de": "one: Die einzige Myhill–Nerode-Klasse. | other: Die # Myhill–Nerode-Klassen.",
		"fr": "one: L’unique classe de Myhill–Nerode. | other: Les # classes de Myhill–Nerode.",
		"es": "one: La única clase de Myhill–Nerode. | other: Las # clases de Myhill–Nerode.",
		"pt": "one: A única classe de Myhill–Nerode. | other: As # classes de Myhill–Nerode.",
	}
	Class = Phrase{
		"en": "class",
		"de": "Klasse",
		"fr": "classe",
		"es": "clase",
		"pt": "classe",
	}
	Members = Phrase{
		"en": "members",
		"de": "Elemente",
		"fr": "éléments",
		"es": "elementos",
		"pt": "elementos",
	}
	NerodeKey = Phrase{
		"en": "✓: a member followed by this suffix is accepted.",
		"de": "✓: Ein Element, gefolgt von diesem Suffix, wird akzeptiert.",
		"fr": "✓\u00a0: un élément suivi de ce suffixe est accepté.",
		"es": "✓: se acepta un elemento seguido de este sufijo.",
		"pt": "✓: um elemento seguido deste sufixo é aceito.",
	}
	Length = Phrase{
		"en": "length",
		"de": "Länge",
		"fr": "longueur",
		"es": "longitud",
		"pt": "comprimento",
	}
	Words = Phrase{
		"en": "words",
		"de": "Wörter",
		"fr": "mots",
		"es": "palabras",
		"pt": "palavras",
	}
	WordsByLength = Phrase{
		"en": "Accepted words of each length from 0: {1}.",
		"de": "Akzeptierte Wörter jeder Länge ab 0: {1}.",
		"fr": "Mots acceptés de chaque longueur à partir de 0\u00a0: {1}.",
		"es": "Palabras aceptadas de cada longitud desde 0: {1}.",
		"pt": "Palavras aceitas de cada comprimento a partir de 0: {1}.",
	}
)
