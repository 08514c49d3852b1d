package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	openers  = "{(["
	closers  = "})]"
	brackets = openers + closers
)

// mostLonePrimes is the longest run of apostrophes that reads as primes with nothing before it.
const mostLonePrimes = 3

// isStemRune takes the vowel signs of shaped scripts for letters.
func isStemRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || isShaped(r) && unicode.IsMark(r)
}

func isNameRune(r rune) bool { return isStemRune(r) || r == '_' || r == '\'' }

// isNamePunctuation takes signs such as ∅ and ⊥ too, which stand for a whole part of a name.
func isNamePunctuation(r rune) bool { return strings.ContainsRune(brackets+", ∅⊥⊤∞□", r) }

// Name sets a state or a symbol on one line: q0, q_0 and p_{1b} with their subscripts, one letter
// in italics, words upright. The same goes for each part of a name such as {q0,q1} or send(x,y).
func (p Parser) Name(name string) Text { return p.name(name).isolated() }

func (p Parser) name(name string) Text {
	switch {
	case name != "" && strings.Trim(name, " ") == "":
		return Literal(strings.Repeat("␣", len(name))).Spelt(name)
	case strings.Count(name, "$") >= 2:
		return p.proseLine(name)
	case name == "," || isPhrase(name):
		return Literal(name)
	}
	atoms, ok := compound(strings.ReplaceAll(name, ", ", ","))
	if !ok {
		return Literal(name)
	}
	return Text{atoms: atoms, plain: name}
}

// isPhrase reports whether name is words with spaces between, and neither a list nor in brackets.
func isPhrase(name string) bool {
	return strings.Contains(name, " ") && !strings.ContainsAny(name, ",∅") && !strings.ContainsAny(name[:1], brackets)
}

// cutWhile parts text after the characters that pass the test.
func cutWhile(text string, test func(rune) bool) (head, rest string) {
	rest = strings.TrimLeftFunc(text, test)
	return text[:len(text)-len(rest)], rest
}

// compound sets identifiers with the brackets and commas between them. It fails on any other sign.
func compound(name string) (atoms []atom, ok bool) {
	for name != "" {
		r, size := utf8.DecodeRuneInString(name)
		switch {
		case isNamePunctuation(r):
			atoms = append(atoms, atom{char: r, style: formula})
			name = name[size:]
		case isNameRune(r):
			var part []atom
			part, name = cutIdentifier(name)
			atoms = append(atoms, part...)
		default:
			return nil, false
		}
	}
	return atoms, true
}

// cutIdentifier sets the identifier that text begins with.
func cutIdentifier(text string) (atoms []atom, rest string) {
	if atoms, rest, ok := cutScripted(text); ok {
		return atoms, rest
	}
	name, rest := cutWhile(text, isNameRune)
	base := strings.TrimRight(name, "'")
	primes := name[len(base):]
	if strings.Contains(base, "'") || base == "" && len(primes) > mostLonePrimes {
		return letters(name, prose), rest
	}
	if primes == "" {
		return word(base), rest
	}
	return Text{atoms: word(base)}.Primed(primes).atoms, rest
}

// cutScripted sets a stem with its primes and scripts, in any order, if text begins with one.
func cutScripted(text string) (atoms []atom, rest string, ok bool) {
	stem, rest := cutWhile(text, isStemRune)
	if stem == "" {
		return nil, text, false
	}
	atoms = stemAtoms(stem)
	base := &atoms[len(atoms)-1]
	// The underscore of wait_ack joins two words, and so a word's script needs braces.
	isWord := base.style == upright
	for rest != "" && isScriptMark(rune(rest[0])) {
		mark := rune(rest[0])
		if !base.takesScript(mark) || isWord && mark != '\'' && !strings.HasPrefix(rest[1:], "{") {
			return nil, text, false
		}
		rest, ok = attachScript(base, mark, rest[1:])
		if !ok {
			return nil, text, false
		}
	}
	if next, _ := utf8.DecodeRuneInString(rest); isNameRune(next) {
		return nil, text, false
	}
	return atoms, rest, true
}

// stemAtoms sets q12 as a letter with a subscript, and anything else as a word.
func stemAtoms(stem string) []atom {
	letter, size := utf8.DecodeRuneInString(stem)
	if index := stem[size:]; unicode.IsLetter(letter) && index != "" && consistsOf(index, isDigit) {
		return []atom{{char: letter, style: formula, sub: word(index)}}
	}
	return word(stem)
}

// attachScript gives base the script that follows a mark: letters and digits, or what is in braces.
func attachScript(base *atom, mark rune, text string) (rest string, ok bool) {
	if mark == '\'' {
		base.primes++
		return text, true
	}
	index, rest := cutWhile(text, isStemRune)
	if inner, isBraced := strings.CutPrefix(text, "{"); isBraced {
		index, rest, ok = strings.Cut(inner, "}")
		if !ok || !consistsOf(index, isIndexRune) {
			return text, false
		}
	}
	if mark == '_' {
		base.sub = indexAtoms(index)
	} else {
		base.sup = indexAtoms(index)
	}
	return rest, index != ""
}

func isIndexRune(r rune) bool {
	return isStemRune(r) || strings.ContainsRune(",+-*=<>()[]|.∅≤≥", r)
}

// indexAtoms sets a script such as 1b, i+1 or even.
func indexAtoms(index string) []atom {
	var atoms []atom
	for index != "" {
		run, rest := cutWhile(index, unicode.IsLetter)
		if run != "" {
			atoms = append(atoms, word(run)...)
		} else {
			run, rest = cutWhile(index, func(r rune) bool { return !unicode.IsLetter(r) })
			atoms = append(atoms, Math(run).atoms...)
		}
		index = rest
	}
	return atoms
}

// word sets one character or a number as mathematics, and anything else upright.
func word(text string) []atom {
	if utf8.RuneCountInString(text) == 1 || consistsOf(text, isDigit) {
		return letters(text, formula)
	}
	return letters(text, upright)
}

// IsList reports whether a name has a comma outside all brackets and formulas, and so reads as several.
func IsList(name string) bool {
	depth := 0
	inFormula := false
	for _, r := range name {
		switch {
		case r == '$' && strings.Count(name, "$") >= 2:
			inFormula = !inFormula
		case strings.ContainsRune(openers, r):
			depth++
		case strings.ContainsRune(closers, r):
			depth--
		case r == ',' && depth <= 0 && !inFormula:
			return true
		}
	}
	return false
}
