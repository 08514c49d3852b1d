package depict

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/typeset"
)

// maxLabel is the most characters that a name, symbol or caption shows.
const maxLabel = 600

// Clip cuts a user's text to what a label may show.
func Clip(text string) string {
	if runes := []rune(text); len(runes) > maxLabel {
		return string(runes[:maxLabel]) + "…"
	}
	return text
}

// Notation sets symbols and words as one figure writes them.
type Notation struct {
	epsilon string
	parser  typeset.Parser
}

// NewNotation returns the notation that a figure's options ask for.
func NewNotation(options option.FigureOptions, parser typeset.Parser) Notation {
	return Notation{epsilon: cmp.Or(options.Epsilon.Value, "ε"), parser: parser}
}

// Name sets the name of a state or a symbol.
func (n Notation) Name(name string) typeset.Text { return n.parser.Name(Clip(name)) }

// Label sets what an author gave a state to show, on one line.
func (n Notation) Label(text string) typeset.Text { return n.parser.Label(Clip(text)).OneLine() }

// Prose sets the lines of a caption.
func (n Notation) Prose(text string) typeset.Text { return n.Paragraph(Clip(text)) }

// Paragraph is Prose for a text of any length.
func (n Notation) Paragraph(text string) typeset.Text { return n.parser.Prose(text) }

// Remark sets the lines of a text in a diagram: a phrase as prose, and anything else as a name.
func (n Notation) Remark(text string) typeset.Text {
	if isPhrase := strings.Contains(strings.ReplaceAll(text, ", ", ","), " "); isPhrase {
		return n.Prose(text)
	}
	return n.parser.Label(Clip(text))
}

// Epsilon returns the sign for the empty word.
func (n Notation) Epsilon() typeset.Text { return n.Name(n.epsilon) }

// Symbol quotes a symbol that would pass for ε or for a list.
func (n Notation) Symbol(symbol string) typeset.Text {
	switch {
	case symbol == fsm.Epsilon:
		return n.Epsilon()
	case symbol == n.epsilon, looksLikeList(symbol):
		return typeset.Literal("“" + Clip(symbol) + "”").Spelt(symbol)
	}
	return n.Name(symbol)
}

func looksLikeList(symbol string) bool {
	return typeset.IsList(symbol) && !strings.ContainsAny(symbol[:1], "([{$")
}

// Word sets a word over the alphabet of a.
func (n Notation) Word(a *fsm.Automaton, w fsm.Word) typeset.Text {
	if len(w) == 0 {
		return n.Epsilon()
	}
	spaced := a.FormatWord(w) != strings.Join(w, "")
	return n.parser.Word(w, spaced)
}

// Symbols sets the items of a list of symbols, with a long run as 0–9.
func (n Notation) Symbols(symbols []string) []typeset.Text {
	const shortestRun = 5
	var items []typeset.Text
	for len(symbols) > 0 {
		length := runLength(symbols)
		item := n.Symbol(symbols[0])
		if length >= shortestRun {
			item = typeset.Join(item, typeset.Literal("–"), n.Symbol(symbols[length-1]))
		} else {
			length = 1
		}
		items = append(items, item)
		symbols = symbols[length:]
	}
	return items
}

// runLength counts the consecutive symbols that a list begins with.
func runLength(symbols []string) int {
	length := 1
	for length < len(symbols) && follows(symbols[length-1], symbols[length]) {
		length++
	}
	return length
}

// follows reports whether next is the numeral or the letter after symbol.
func follows(symbol, next string) bool {
	if n, err := strconv.Atoi(symbol); err == nil {
		isNumeral := n >= 0 && strconv.Itoa(n) == symbol
		return isNumeral && next == strconv.Itoa(n+1)
	}
	r, size := utf8.DecodeRuneInString(symbol)
	isLetter := size == len(symbol) && unicode.IsLetter(r)
	return isLetter && unicode.IsLetter(r+1) && next == string(r+1)
}

// Equation sets left = right.
func Equation(left, right typeset.Text) typeset.Text {
	return typeset.Join(left, typeset.Literal(" = "), right)
}

// Class sets the class of a word, as [ab].
func Class(word typeset.Text) typeset.Text {
	return typeset.Join(typeset.Math("["), word, typeset.Math("]"))
}
