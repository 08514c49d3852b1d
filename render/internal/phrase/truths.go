package phrase

// The values of a verdict in an author's text.
var (
	True = Phrase{
		"en": "true",
		"de": "wahr",
		"fr": "vrai",
		"es": "verdadero",
		"pt": "verdadeiro",
	}
	False = Phrase{
		"en": "false",
		"de": "falsch",
		"fr": "faux",
		"es": "falso",
		"pt": "falso",
	}
)
