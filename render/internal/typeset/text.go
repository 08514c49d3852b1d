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
	// wrapped marks a line that carries on the one before it.
	wrapped bool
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

// Lines puts texts one under another.
func Lines(lines ...Text) Text {
	var parts []Text
	for i, line := range lines {
		if i > 0 {
			parts = append(parts, Text{atoms: []atom{{lineBreak: true}}, plain: "\n"})
		}
		parts = append(parts, line)
	}
	return Join(parts...)
}

// lines parts t at its line breaks.
func (t Text) lines() []Text {
	var lines []Text
	start := 0
	for i, a := range t.atoms {
		if a.lineBreak {
			lines = append(lines, Text{atoms: t.atoms[start:i:i], wrapped: true})
			start = i + 1
		}
	}
	lines = append(lines, Text{atoms: t.atoms[start:], wrapped: true})
	// The first line speaks for all.
	t.atoms = lines[0].atoms
	lines[0] = t
	return lines
}

// OneLine returns t with a space for each line break, as a table or a sentence needs it.
func (t Text) OneLine() Text {
	if !slices.ContainsFunc(t.atoms, func(a atom) bool { return a.lineBreak }) {
		return t
	}
	t.atoms = slices.Clone(t.atoms)
	for i, a := range t.atoms {
		if a.lineBreak {
			t.atoms[i] = atom{char: ' '}
		}
	}
	return t.Spelt(strings.ReplaceAll(t.plain, "\n", " "))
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

func isDigit(r rune) bool        { return r >= '0' && r <= '9' }
func isASCIILetter(r rune) bool  { return r < unicode.MaxASCII && unicode.IsLetter(r) }
func isAlphanumeric(r rune) bool { return isASCIILetter(r) || isDigit(r) }

// consistsOf reports whether every character of text passes the test.
func consistsOf(text string, test func(rune) bool) bool {
	return strings.TrimLeftFunc(text, test) == ""
}
