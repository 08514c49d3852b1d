package typeset

import (
	"strings"

	"fsmfig/internal/texmacro"
)

// Parser reads an author's text. The zero value knows no macros.
type Parser struct {
	// Macros are expanded between dollar signs.
	Macros *texmacro.Set
}

// Math is [Parser.Math] without macros.
func Math(source string) Text { return Parser{}.Math(source) }

// Prose is [Parser.Prose] without macros.
func Prose(text string) Text { return Parser{}.Prose(text) }

// Name is [Parser.Name] without macros.
func Name(name string) Text { return Parser{}.Name(name) }

// Word is [Parser.Word] without macros.
func Word(symbols []string, spaced bool) Text { return Parser{}.Word(symbols, spaced) }

// Math parses the common subset of TeX's mathematics. It sets what it does
// not know literally, and a [Setter] then warns of it.
func (p Parser) Math(source string) Text {
	expanded, err := p.Macros.Expand(p.restoreRowBreaks(source))
	if err != nil {
		literal := Literal(source)
		literal.problems = []string{err.Error()}
		return literal
	}
	parser := mathParser{rest: []rune(expanded), macros: p.Macros}
	atoms := parser.sequence(formula, 0)
	return Text{atoms: atoms, plain: plainOf(atoms), problems: parser.problems}
}

// Prose sets a caption: lines of literal text, with mathematics between dollar signs.
func (p Parser) Prose(text string) Text { return eachLine(text, p.proseLine) }

// Label sets what an author gave a state or an edge to show: lines that are each a name.
func (p Parser) Label(text string) Text { return eachLine(text, p.Name) }

func eachLine(text string, parse func(string) Text) Text {
	var lines []Text
	for line := range strings.SplitSeq(text, "\n") {
		lines = append(lines, parse(line))
	}
	return Lines(lines...)
}

// Word sets a word, each symbol as a name.
func (p Parser) Word(symbols []string, spaced bool) Text {
	var parts []Text
	for i, symbol := range symbols {
		if i > 0 && spaced {
			parts = append(parts, Literal(" "))
		}
		parts = append(parts, p.Name(symbol))
	}
	return Join(parts...)
}

func (p Parser) proseLine(text string) Text {
	var parts []Text
	for text != "" {
		open := nextDollar(text, 0)
		end := closingDollar(text, open)
		after := min(end+1, len(text))
		if enclosesFormula(text, open, end) {
			parts = append(parts, unescaped(text[:open]), p.Math(text[open+1:end]))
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

// closingDollar is nextDollar after open, but passes over those in braces, as in $\text{if $x$}$.
func closingDollar(text string, open int) int {
	depth := 0
	for i := open + 1; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case text[i] == '$' && depth <= 0:
			return i
		default:
			depth += nesting(rune(text[i]))
		}
	}
	return nextDollar(text, open+1)
}
