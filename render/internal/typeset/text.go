// Package typeset turns labels and captions into glyph outlines, and into TeX.
// Both come from one parsed form, so no user's text reaches TeX as it was typed.
package typeset

import (
	"slices"
	"strings"
	"unicode"
)

// Text is a line that has been parsed but not measured.
type Text struct {
	atoms    []atom
	plain    string
	problems []string
}

// String returns the text without markup.
func (t Text) String() string { return t.plain }

// Spelt returns t with another plain spelling.
func (t Text) Spelt(plain string) Text {
	t.plain = plain
	return t
}

// Join concatenates texts.
func Join(parts ...Text) Text {
	var whole Text
	var plain strings.Builder
	for _, part := range parts {
		whole.atoms = append(whole.atoms, part.atoms...)
		whole.problems = append(whole.problems, part.problems...)
		plain.WriteString(part.plain)
	}
	return whole.Spelt(plain.String())
}

// List joins texts with commas.
func List(items []Text) Text { return list(items, ", ") }

// list joins texts with commas, which the plain spelling shows as separator.
func list(items []Text, separator string) Text {
	var parts []Text
	for i, item := range items {
		if i > 0 {
			parts = append(parts, Math(",").Spelt(separator))
		}
		parts = append(parts, item)
	}
	return Join(parts...)
}

// Set spells {p,q}, or ∅.
func Set(members []Text) Text {
	if len(members) == 0 {
		return Math("∅")
	}
	return Join(Math(`\{`), list(members, ","), Math(`\}`))
}

// Tuple spells (p,q).
func Tuple(parts []Text) Text { return Join(Math("("), list(parts, ","), Math(")")) }

// Word sets a word, each symbol as a name.
func Word(symbols []string, spaced bool) Text {
	var parts []Text
	for i, symbol := range symbols {
		if i > 0 && spaced {
			parts = append(parts, Literal(" "))
		}
		parts = append(parts, Name(symbol))
	}
	return Join(parts...)
}

// Primed returns t followed by marks: primes, and perhaps a number after them.
func (t Text) Primed(marks string) Text {
	t.atoms = slices.Clone(t.atoms)
	if len(t.atoms) == 0 || !t.atoms[len(t.atoms)-1].takesPrimes() {
		t.atoms = append(t.atoms, emptyBase())
	}
	last := &t.atoms[len(t.atoms)-1]
	last.primes += strings.Count(marks, "'")
	if number := strings.Trim(marks, "'"); number != "" {
		last.sup = letters(number, formula)
	}
	return t.Spelt(t.plain + marks)
}

// Literal sets text as it is, with control characters made visible.
func Literal(text string) Text { return Text{atoms: letters(text, prose), plain: text} }

// letters returns an atom for each character, with no room between them.
func letters(text string, s style) []atom {
	var atoms []atom
	for _, r := range text {
		for _, c := range visible(r) {
			atoms = append(atoms, atom{char: c, style: s, ordinary: true})
		}
	}
	return atoms
}

// visible spells a control character as \n or ^A, and any other as itself.
func visible(r rune) string {
	switch {
	case r == '\n':
		return `\n`
	case r == '\r':
		return `\r`
	case r == '\t':
		return `\t`
	case unicode.IsControl(r):
		const controlBit = 0x40
		return "^" + string(r&unicode.MaxASCII^controlBit)
	}
	return string(r)
}

// Prose sets a caption: literal text with mathematics between dollar signs.
func Prose(text string) Text {
	var parts []Text
	for text != "" {
		open := nextDollar(text, 0)
		end := nextDollar(text, open+1)
		after := min(end+1, len(text))
		if enclosesFormula(text, open, end) {
			parts = append(parts, unescaped(text[:open]), Math(text[open+1:end]))
		} else {
			parts = append(parts, unescaped(text[:after]))
		}
		text = text[after:]
	}
	return Join(parts...)
}

func unescaped(text string) Text { return Literal(strings.ReplaceAll(text, `\$`, "$")) }

// enclosesFormula reports whether there are dollar signs at open and end, with mathematics between.
func enclosesFormula(text string, open, end int) bool {
	if end >= len(text) || end == open+1 {
		return false
	}
	digitAfter := func(i int) bool { return i+1 < len(text) && isDigit(rune(text[i+1])) }
	aboutMoney := digitAfter(open) && digitAfter(end) // as in "$5 or $6"
	return !aboutMoney
}

// nextDollar returns the index of the next $ that has no backslash before it, or the length of text.
func nextDollar(text string, from int) int {
	for i := from; i < len(text); i++ {
		if text[i] == '$' && (i == 0 || text[i-1] != '\\') {
			return i
		}
	}
	return len(text)
}

func isDigit(r rune) bool        { return r >= '0' && r <= '9' }
func isASCIILetter(r rune) bool  { return r < unicode.MaxASCII && unicode.IsLetter(r) }
func isAlphanumeric(r rune) bool { return isASCIILetter(r) || isDigit(r) }

// consistsOf reports whether every character of text passes the test.
func consistsOf(text string, test func(rune) bool) bool {
	return strings.TrimLeftFunc(text, test) == ""
}
