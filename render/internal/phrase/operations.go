package phrase

import "fsmfig/render/internal/typeset"

// Operation returns what an arrow says for a function of the language, such
// as "remove ε" for remove_epsilon. Any other text stays as it is.
func (b Book) Operation(name string, epsilon typeset.Text) typeset.Text {
	if p, known := operations[name]; known {
		return b.Say(p, epsilon)
	}
	return typeset.Literal(name)
}

// operations has a phrase for each function that makes a machine. {1} is the sign for the empty word.
var operations = map[string]Phrase{
	"accessible": {
		"en": "accessible part", "de": "erreichbarer Teil", "fr": "partie accessible",
		"es": "parte accesible", "pt": "parte acessível",
	},
	"collapse": {
		"en": "collapse", "de": "kollabieren", "fr": "fusionner", "es": "colapsar", "pt": "colapsar",
	},
	"complement": {
		"en": "complement", "de": "Komplement", "fr": "complémenter", "es": "complementar", "pt": "complementar",
	},
	"complete": {
		"en": "complete", "de": "vervollständigen", "fr": "compléter", "es": "completar", "pt": "completar",
	},
	"concat": {
		"en": "concatenate", "de": "verketten", "fr": "concaténer", "es": "concatenar", "pt": "concatenar",
	},
	"derivatives": {
		"en": "derivatives", "de": "Ableitungen", "fr": "dérivées", "es": "derivadas", "pt": "derivadas",
	},
	"determinize": {
		"en": "determinize", "de": "determinisieren", "fr": "déterminiser",
		"es": "determinizar", "pt": "determinizar",
	},
	"difference": {
		"en": "difference", "de": "Differenz", "fr": "différence", "es": "diferencia", "pt": "diferença",
	},
	"glushkov": {
		"en": "Glushkov", "de": "Glushkov", "fr": "Glushkov", "es": "Glushkov", "pt": "Glushkov",
	},
	"intersect": {
		"en": "intersect", "de": "Schnitt", "fr": "intersection", "es": "intersección", "pt": "interseção",
	},
	"left_quotient": {
		"en": "left quotient", "de": "Linksquotient", "fr": "quotient à gauche",
		"es": "cociente izquierdo", "pt": "quociente à esquerda",
	},
	"load": {
		"en": "load", "de": "laden", "fr": "charger", "es": "cargar", "pt": "carregar",
	},
	"mealy": {
		"en": "to Mealy", "de": "zu Mealy", "fr": "vers Mealy", "es": "a Mealy", "pt": "para Mealy",
	},
	"minimize": {
		"en": "minimize", "de": "minimieren", "fr": "minimiser", "es": "minimizar", "pt": "minimizar",
	},
	"moore": {
		"en": "to Moore", "de": "zu Moore", "fr": "vers Moore", "es": "a Moore", "pt": "para Moore",
	},
	"nerode": {
		"en": "Myhill–Nerode", "de": "Myhill–Nerode", "fr": "Myhill–Nerode",
		"es": "Myhill–Nerode", "pt": "Myhill–Nerode",
	},
	"plus": {
		"en": "plus", "de": "Plus", "fr": "plus", "es": "clausura positiva", "pt": "fecho positivo",
	},
	"power": {
		"en": "power", "de": "Potenz", "fr": "puissance", "es": "potencia", "pt": "potência",
	},
	"preimage": {
		"en": "preimage", "de": "Urbild", "fr": "image réciproque", "es": "preimagen", "pt": "pré-imagem",
	},
	"product": {
		"en": "product", "de": "Produkt", "fr": "produit", "es": "producto", "pt": "produto",
	},
	"remove_epsilon": {
		"en": "remove {1}", "de": "{1} entfernen", "fr": "éliminer {1}", "es": "eliminar {1}", "pt": "remover {1}",
	},
	"rename": {
		"en": "rename", "de": "umbenennen", "fr": "renommer", "es": "renombrar", "pt": "renomear",
	},
	"reverse": {
		"en": "reverse", "de": "umkehren", "fr": "renverser", "es": "invertir", "pt": "reverter",
	},
	"right_quotient": {
		"en": "right quotient", "de": "Rechtsquotient", "fr": "quotient à droite",
		"es": "cociente derecho", "pt": "quociente à direita",
	},
	"star": {
		"en": "star", "de": "Stern", "fr": "étoile", "es": "estrella", "pt": "estrela",
	},
	"substitute": {
		"en": "substitute", "de": "ersetzen", "fr": "substituer", "es": "sustituir", "pt": "substituir",
	},
	"thompson": {
		"en": "Thompson", "de": "Thompson", "fr": "Thompson", "es": "Thompson", "pt": "Thompson",
	},
	"trim": {
		"en": "trim", "de": "trimmen", "fr": "émonder", "es": "podar", "pt": "podar",
	},
	"union": {
		"en": "union", "de": "Vereinigung", "fr": "union", "es": "unión", "pt": "união",
	},
}
