package tikz

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/internal/spelling"
)

// sign is a character with its scripts, or a piece of mathematics that is taken whole.
type sign struct {
	// base and scripts are as fsmfig's names spell them, and baseTeX and scriptsTeX as a formula does.
	base, scripts       string
	baseTeX, scriptsTeX string
	// isUpright says that it was set as text, where letters in a row are a word.
	isUpright bool
	// isOpaque says that it has no spelling but TeX's.
	isOpaque bool
	// isQuoted says that it stood between quotation marks, and is only a symbol.
	isQuoted bool
	// undefined is a command in it that has no known meaning.
	undefined string
	// argument is that of the undefined command, if it has just one.
	argument text
}

// text is the contents of a node.
type text []sign

// The signs that part a text's words, its lines, and the halves of a split state.
const (
	space     = " "
	lineBreak = "\n"
	partBreak = "\v"
)

func (s sign) plain() string { return s.base + s.scripts }

// is reports whether the sign is one of some characters, and nothing more.
func (s sign) is(characters string) bool {
	isPlain := s.scripts == "" && !s.isQuoted && !s.isOpaque
	return isPlain && utf8.RuneCountInString(s.base) == 1 && strings.Contains(characters, s.base)
}

func (s sign) isAlphanumeric() bool {
	r, _ := utf8.DecodeRuneInString(s.base)
	return !s.isOpaque && spelling.IsAlphanumeric(r)
}

// isWordLetter reports whether the sign is a letter of text, and no variable or digit.
func (s sign) isWordLetter() bool { return s.isUpright && s.isAlphanumeric() && !isDigit(s.base[0]) }

func (t text) plain() string {
	var out strings.Builder
	for _, s := range t {
		out.WriteString(s.plain())
	}
	return out.String()
}

func (t text) has(characters string) bool {
	return slices.ContainsFunc(t, func(s sign) bool { return s.is(characters) })
}

func (t text) isOpaque() bool { return slices.ContainsFunc(t, func(s sign) bool { return s.isOpaque }) }

func (t text) trimmed() text {
	for len(t) > 0 && t[0].is(space+lineBreak) {
		t = t[1:]
	}
	for len(t) > 0 && t[len(t)-1].is(space+lineBreak) {
		t = t[:len(t)-1]
	}
	return t
}

func (t text) withoutSpaces() text {
	return slices.DeleteFunc(slices.Clone(t), func(s sign) bool { return s.is(space) })
}

func (t text) lines() []text {
	var lines []text
	for len(t) > 0 {
		end := slices.IndexFunc(t, func(s sign) bool { return s.is(lineBreak) })
		if end < 0 {
			end = len(t)
		}
		if line := t[:end].trimmed(); len(line) > 0 {
			lines = append(lines, line)
		}
		t = t[min(end+1, len(t)):]
	}
	return lines
}

const (
	openings = "([{⟨"
	closings = ")]}⟩"
)

// split cuts at some characters, where they are outside brackets. One that begins a part is no separator,
// and a bracket that is a part by itself opens nothing.
func (t text) split(separators string) (parts []text, marks []string) {
	depth := 0
	begin := 0
	for i, s := range t {
		part := t[begin:i].trimmed()
		isOutside := depth == 0 || len(part) == 1 && depth == 1
		switch {
		case s.is(separators) && len(part) > 0 && isOutside:
			parts = append(parts, part)
			marks = append(marks, s.base)
			begin = i + 1
			depth = 0
		case s.is(openings):
			depth++
		case s.is(closings) && depth > 0:
			depth--
		}
	}
	if last := t[begin:].trimmed(); len(last) > 0 {
		parts = append(parts, last)
	}
	return parts, marks
}

// within returns what is between a pair of brackets that hold all of the text.
func (t text) within(opening, closing string) (inner text, ok bool) {
	const least = 3
	if len(t) < least || !t[0].is(opening) || !t[len(t)-1].is(closing) {
		return t, false
	}
	inner = t[1 : len(t)-1].trimmed()
	if inner.has(closing) || len(inner) == 0 {
		return t, false
	}
	return inner, true
}

// name spells the text as the name of a state or a symbol.
func (t text) name() string {
	if t.isOpaque() {
		return strings.ReplaceAll(t.shown(), lineBreak, space)
	}
	return strings.NewReplacer(", ", ",", lineBreak, space).Replace(t.plain())
}

// shown spells the text for a label, with its mathematics between dollar signs.
func (t text) shown() string {
	var lines []string
	for _, line := range t.lines() {
		isProse := !slices.ContainsFunc(line, func(s sign) bool { return !s.isProse() || s.base == "$" })
		if isProse {
			lines = append(lines, line.plain())
		} else {
			lines = append(lines, "$"+line.formula()+"$")
		}
	}
	return strings.Join(lines, lineBreak)
}

func (s sign) isProse() bool { return (s.isUpright || s.is(space)) && s.scripts == "" && !s.isOpaque }

// formula spells the text as TeX's mathematics.
func (t text) formula() string {
	var out strings.Builder
	isInWord := false
	for _, s := range t {
		isLetter := s.isWordLetter() && s.base == s.baseTeX
		if isLetter && !isInWord {
			out.WriteString(`\text{`)
		}
		if !isLetter && isInWord {
			out.WriteString("}")
		}
		out.WriteString(s.baseTeX)
		isInWord = isLetter && s.scripts == ""
		if isLetter && !isInWord {
			out.WriteString("}")
		}
		out.WriteString(s.scriptsTeX)
	}
	if isInWord {
		out.WriteString("}")
	}
	return strings.TrimSuffix(out.String(), " ")
}

// isEllipsis reports whether the text is only dots.
func (t text) isEllipsis() bool {
	plain := t.withoutSpaces().plain()
	return plain != "" && plain != "." && plain != "⋅" && strings.Trim(plain, ".…⋯⋮⋱⋅") == ""
}
