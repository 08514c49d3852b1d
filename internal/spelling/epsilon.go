package spelling

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// lookalikes are the letters of other alphabets, and the misspellings, that people write for ε or λ.
// The last two are what becomes of those letters when UTF-8 is taken for Latin-1.
var lookalikes = []string{"ɛ", "є", "ԑ", "ε", "λ", "ƛ", "épsilon", "lamda", "epsilom", "espilon", "îμ", "î»"}

// ResemblesEpsilon reports whether a text is a name of ε, or looks like one: a
// capital, a mathematical italic, or a letter of another alphabet.
func ResemblesEpsilon(text string) bool {
	return IsEpsilon(text) || slices.Contains(lookalikes, strings.ToLower(norm.NFKC.String(text)))
}
