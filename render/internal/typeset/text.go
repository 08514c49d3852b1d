// Package typeset turns labels and captions into glyph outlines, and into TeX.
// Both come from one parsed form, so no user's text reaches TeX as it was typed.
package typeset

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

type style uint8

const (
	prose   style = iota // outside mathematics
	formula              // letters in italics
	upright
	bold
	calligraphic
	blackboard
)

// atom is a character, a space, or an accented group, with its scripts.
type atom struct {
	char     rune
	style    style
	space    int // in eighteenths of an em
	body     []atom
	accent   string
	sub, sup []atom
	primes   int
	ordinary bool // an operator that gets no room around it
}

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
		whole.atoms, whole.problems = append(whole.atoms, part.atoms...), append(whole.problems, part.problems...)
		plain.WriteString(part.plain)
	}
	return whole.Spelt(plain.String())
}

// List joins texts with commas.
func List(items []Text) Text { return list(items, ", ") }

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

// Literal sets text as it is, with control characters made visible.
func Literal(text string) Text { return Text{atoms: letters(text, prose), plain: text} }

func letters(text string, s style) []atom {
	var atoms []atom
	for _, r := range text {
		shown := string(r)
		if escape := strings.IndexRune("\n\r\t", r); escape >= 0 {
			shown = `\` + "nrt"[escape:escape+1]
		} else if unicode.IsControl(r) {
			shown = "^" + string(r&0x7f^0x40)
		}
		for _, c := range shown {
			atoms = append(atoms, atom{char: c, style: s, ordinary: true})
		}
	}
	return atoms
}

// Prose sets a caption: literal text with mathematics between dollar signs.
func Prose(text string) Text {
	var parts []Text
	for text != "" {
		open := nextDollar(text, 0)
		end := nextDollar(text, open+1)
		// "$5 or $6" is about money.
		if end >= len(text) || end == open+1 || end+1 < len(text) && isDigit(rune(text[end+1])) && isDigit(rune(text[open+1])) {
			cut := min(end+1, len(text))
			parts, text = append(parts, Literal(strings.ReplaceAll(text[:cut], `\$`, "$"))), text[cut:]
			continue
		}
		parts = append(parts, Literal(strings.ReplaceAll(text[:open], `\$`, "$")), Math(text[open+1:end]))
		text = text[end+1:]
	}
	return Join(parts...)
}

func nextDollar(text string, from int) int {
	for i := from; i < len(text); i++ {
		if text[i] == '$' && (i == 0 || text[i-1] != '\\') {
			return i
		}
	}
	return len(text)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNameRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\''
}

const brackets = "{}()[]"

// Name sets a state or a symbol: q0 and q_0 as q₀, one letter in italics,
// words upright. The same goes for each part of a name such as {q0,q1}.
func Name(name string) Text {
	isPunctuation := func(r rune) bool { return strings.ContainsRune(brackets+", ∅", r) }
	switch {
	case name != "" && strings.Trim(name, " ") == "":
		return Literal(strings.Repeat("␣", len(name))).Spelt(name)
	case strings.Count(name, "$") >= 2:
		return Prose(name)
	case !strings.ContainsFunc(name, func(r rune) bool { return !isNameRune(r) }):
		return Text{atoms: identifier(name), plain: name}
	case strings.ContainsFunc(name, func(r rune) bool { return !isNameRune(r) && !isPunctuation(r) }),
		!strings.ContainsAny(name, ",∅") && !strings.ContainsAny(name[:1], brackets), name == ",":
		return Literal(name)
	}
	t := Text{plain: name}
	for rest := strings.ReplaceAll(name, ", ", ","); rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		if isPunctuation(r) {
			t.atoms = append(t.atoms, atom{char: r, style: formula})
		} else {
			size = len(rest) - len(strings.TrimLeftFunc(rest, func(r rune) bool { return !isPunctuation(r) }))
			t.atoms = append(t.atoms, identifier(rest[:size])...)
		}
		rest = rest[size:]
	}
	return t
}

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
	t.atoms = append(slices.Clone(t.atoms), atom{body: []atom{}, style: formula})
	if n := len(t.atoms); n > 1 && t.atoms[n-2].style != prose && t.atoms[n-2].sup == nil {
		t.atoms = t.atoms[:n-1]
	}
	last := &t.atoms[len(t.atoms)-1]
	last.primes += strings.Count(marks, "'")
	if number := strings.Trim(marks, "'"); number != "" {
		last.sup = letters(number, formula)
	}
	return t.Spelt(t.plain + marks)
}

func identifier(name string) []atom {
	base := strings.TrimRight(name, "'")
	if strings.Contains(base, "'") || base == "" && name != "" && len(name) > 3 {
		return letters(name, prose)
	}
	atoms := word(base)
	first, size := utf8.DecodeRuneInString(base)
	if index := strings.TrimPrefix(base[size:], "_"); unicode.IsLetter(first) && index != "" && !strings.Contains(index, "_") &&
		(base[size] == '_' || strings.TrimFunc(index, isDigit) == "") {
		atoms = []atom{{char: first, style: formula, sub: word(index)}}
	}
	if marks := name[len(base):]; marks != "" {
		return Text{atoms: atoms}.Primed(marks).atoms
	}
	return atoms
}

func word(text string) []atom {
	if utf8.RuneCountInString(text) == 1 || strings.TrimFunc(text, isDigit) == "" {
		return letters(text, formula)
	}
	return letters(text, upright)
}
