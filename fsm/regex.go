package fsm

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm/internal/budget"
)

// Regex is an immutable regular expression.
type Regex struct {
	root     *term
	alphabet []string
}

type termKind uint8

const (
	noWord termKind = iota // ∅
	justEpsilon
	oneSymbol // any one of symbols
	sequence
	alternatives
	repetition
)

const unbounded = -1

type term struct {
	kind     termKind
	symbols  []string
	parts    []*term
	min, max int // of a repetition
}

func repeat(t *term, least, most int) *term {
	return &term{kind: repetition, parts: []*term{t}, min: least, max: most}
}

// unrolledSize counts the nodes of t with its repetitions written out, and
// stops counting at limit.
func (t *term) unrolledSize(limit int64) int64 {
	size := int64(1)
	for _, part := range t.parts {
		size = min(limit, size+part.unrolledSize(limit))
	}
	if t.kind == repetition {
		size = min(limit, 1+(size-1)*int64(max(t.min, t.max, 1)))
	}
	return size
}

// afford refuses an expression that is far too large before unrolling it.
func (r *Regex) afford(b *budget.Meter) error {
	const (
		nodesPerState = 16      // operators and ε take no state of their own
		leastStates   = 1 << 16 // under a lower limit, the construction itself stops soon enough
	)
	limit := nodesPerState * int64(max(b.MaxStates, leastStates))
	if r.root.unrolledSize(limit) == limit {
		return b.OutOfStates()
	}
	return nil
}

// String spells r so that [ParseRegex] reads it back under any [PlusSign].
func (r *Regex) String() string {
	var text strings.Builder
	r.root.write(&text, alternatives)
	return text.String()
}

// write spells t as a part of a term of the given kind.
func (t *term) write(text *strings.Builder, within termKind) {
	if t.needsBrackets(within) {
		text.WriteByte('(')
		defer text.WriteByte(')')
	}
	switch t.kind {
	case noWord:
		text.WriteString("∅")
	case justEpsilon:
		text.WriteString("ε")
	case oneSymbol:
		writeClass(text, t.symbols)
	case sequence, alternatives:
		for i, part := range t.parts {
			if i > 0 && t.kind == alternatives {
				text.WriteByte('|')
			}
			part.write(text, t.kind)
		}
	case repetition:
		t.parts[0].write(text, repetition)
		text.WriteString(t.quantifier())
	}
}

// needsBrackets reports whether t binds too loosely to be a bare part of a term of the given kind.
func (t *term) needsBrackets(within termKind) bool {
	switch t.kind {
	case alternatives:
		return within != alternatives
	case sequence, repetition:
		return within == repetition
	default:
		return false
	}
}

func (t *term) quantifier() string {
	switch {
	case t.min == 0 && t.max == unbounded:
		return "*"
	case t.min == 0 && t.max == 1:
		return "?"
	case t.max == unbounded:
		return fmt.Sprintf("{%d,}", t.min)
	case t.min == t.max:
		return fmt.Sprintf("{%d}", t.min)
	}
	return fmt.Sprintf("{%d,%d}", t.min, t.max)
}

// writeClass spells one symbol, or several single characters in brackets.
func writeClass(text *strings.Builder, symbols []string) {
	if len(symbols) == 1 {
		text.WriteString(escapeSymbol(symbols[0], ""))
		return
	}
	const shortestRange = 3 // a-b is longer than ab
	code := func(i int) rune {
		r, _ := utf8.DecodeRuneInString(symbols[i])
		return r
	}
	text.WriteByte('[')
	for i := 0; i < len(symbols); i++ {
		text.WriteString(escapeSymbol(symbols[i], "-"))
		end := i
		for end+1 < len(symbols) && code(end+1) == code(end)+1 {
			end++
		}
		if end-i+1 >= shortestRange {
			text.WriteString("-" + escapeSymbol(symbols[end], "-"))
			i = end
		}
	}
	text.WriteByte(']')
}

// operators are the characters that a symbol must escape.
const operators = `|*?+{}[]()\/".^εϵλ∅∪∗·“”`

// escapeSymbol spells a symbol, in quotes if it is several characters. Besides
// the operators, the characters of also are special.
func escapeSymbol(symbol, also string) string {
	runes := []rune(symbol)
	if len(runes) == 1 {
		return escapeRune(runes[0], operators+" "+also)
	}
	var text strings.Builder
	for _, r := range runes {
		text.WriteString(escapeRune(r, `"\/“”`))
	}
	return `"` + text.String() + `"`
}

func escapeRune(r rune, special string) string {
	switch {
	case !unicode.IsPrint(r):
		return fmt.Sprintf(`\u{%04X}`, r)
	case strings.ContainsRune(special, r):
		return `\` + string(r)
	}
	return string(r)
}
