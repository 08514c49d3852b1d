package depict

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/turing"
	"fsmfig/internal/option"
	"fsmfig/render/internal/typeset"
)

// This file sets the rules of machines as textbooks print them.

// oneSign matches the symbols that are set as one sign, perhaps with an index, as Z0 is.
var oneSign = regexp.MustCompile(`^(.|\pL(\d+|_\w+)?'*|\$.+\$)$`)

// Sequence sets a word over any alphabet: an output, or a part of a stack. Its
// symbols are parted by spaces only if they would run together.
func (n Notation) Sequence(w fsm.Word) typeset.Text {
	if len(w) == 0 {
		return n.Epsilon()
	}
	isLong := func(symbol string) bool { return utf8.RuneCountInString(symbol) != 1 }
	isWide := func(symbol string) bool { return !oneSign.MatchString(symbol) }
	var gap typeset.Text
	switch {
	case slices.ContainsFunc(w, isWide):
		gap = typeset.Literal(" ")
	case slices.ContainsFunc(w, isLong):
		gap = gap.Spelt(" ")
	}
	parts := []typeset.Text{n.Symbol(w[0])}
	for _, symbol := range w[1:min(len(w), maxLabel)] {
		parts = append(parts, gap, n.Symbol(symbol))
	}
	if len(w) > maxLabel {
		parts = append(parts, typeset.Literal("…"))
	}
	return typeset.Join(parts...)
}

// TapeSymbol sets a symbol of a Turing machine. The blank _ is an open box, which a page shows better.
func (n Notation) TapeSymbol(m *turing.Machine, symbol string) typeset.Text {
	if symbol == m.Blank() && symbol == "_" {
		return typeset.Literal("␣").Spelt(symbol)
	}
	return n.Symbol(symbol)
}

// Direction sets L, R or S.
func Direction(d turing.Direction) typeset.Text { return typeset.Literal(d.String()) }

// Fields sets two parts of a rule with a comma between them.
func Fields(first, second typeset.Text) typeset.Text {
	return typeset.List([]typeset.Text{first, second})
}

// Yields sets what a rule needs and what it does, with the sign of a style between them.
func Yields(needs, does typeset.Text, style option.Rules) typeset.Text {
	sign := typeset.Math("/")
	if style == option.ArrowRules {
		// Spaces of its own give the arrow the same room beside text as beside mathematics.
		sign = typeset.Join(typeset.Literal(" "), typeset.Math(`\to`), typeset.Literal(" ")).Spelt(" → ")
	}
	return typeset.Join(needs, sign, does)
}

// sketchLabel sets the lines of a label that is only text.
func (n Notation) sketchLabel(label string) []typeset.Text {
	var lines []typeset.Text
	for line := range strings.Lines(Clip(label)) {
		lines = append(lines, n.Remark(strings.TrimSuffix(line, "\n")))
	}
	return lines
}
