package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const brackets = "{}()[]"

// mostLonePrimes is the longest run of apostrophes that reads as primes with nothing before it.
const mostLonePrimes = 3

func isNameRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\''
}

func isNamePunctuation(r rune) bool { return strings.ContainsRune(brackets+", ∅", r) }

// Name sets a state or a symbol: q0 and q_0 as q₀, one letter in italics,
// words upright. The same goes for each part of a name such as {q0,q1}.
func Name(name string) Text {
	switch {
	case name != "" && strings.Trim(name, " ") == "":
		return Literal(strings.Repeat("␣", len(name))).Spelt(name)
	case strings.Count(name, "$") >= 2:
		return Prose(name)
	case consistsOf(name, isNameRune):
		return Text{atoms: identifier(name), plain: name}
	case isCompound(name):
		return Text{atoms: compound(name), plain: name}
	}
	return Literal(name)
}

// isCompound reports whether name is identifiers in brackets or in a list.
func isCompound(name string) bool {
	belongs := func(r rune) bool { return isNameRune(r) || isNamePunctuation(r) }
	if name == "," || !consistsOf(name, belongs) {
		return false
	}
	return strings.ContainsAny(name, ",∅") || strings.ContainsAny(name[:1], brackets)
}

func compound(name string) []atom {
	var atoms []atom
	rest := strings.ReplaceAll(name, ", ", ",")
	for rest != "" {
		r, size := utf8.DecodeRuneInString(rest)
		if isNamePunctuation(r) {
			atoms = append(atoms, atom{char: r, style: formula})
		} else {
			size = len(rest) - len(strings.TrimLeftFunc(rest, isNameRune))
			atoms = append(atoms, identifier(rest[:size])...)
		}
		rest = rest[size:]
	}
	return atoms
}

func identifier(name string) []atom {
	base := strings.TrimRight(name, "'")
	primes := name[len(base):]
	if strings.Contains(base, "'") || base == "" && len(primes) > mostLonePrimes {
		return letters(name, prose)
	}
	atoms := word(base)
	if letter, index, found := cutIndex(base); found {
		atoms = []atom{{char: letter, style: formula, sub: word(index)}}
	}
	if primes == "" {
		return atoms
	}
	return Text{atoms: atoms}.Primed(primes).atoms
}

// cutIndex parts q12 or q_even into its letter and its subscript.
func cutIndex(name string) (letter rune, index string, found bool) {
	letter, size := utf8.DecodeRuneInString(name)
	index, marked := strings.CutPrefix(name[size:], "_")
	if !unicode.IsLetter(letter) || index == "" || strings.Contains(index, "_") {
		return 0, "", false
	}
	return letter, index, marked || consistsOf(index, isDigit)
}

// word sets one character or a number as mathematics, and anything else upright.
func word(text string) []atom {
	if utf8.RuneCountInString(text) == 1 || consistsOf(text, isDigit) {
		return letters(text, formula)
	}
	return letters(text, upright)
}
