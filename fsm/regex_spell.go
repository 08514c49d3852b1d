package fsm

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// RegexToken is a piece of an expression's spelling: a symbol, or one of
// ( ) | [ ^ - ] ε ∅ Σ and the repetitions * ? {m,n}.
type RegexToken struct {
	Text string
	// Symbol is the symbol that Text spells, with its escapes and quotes, if it spells one.
	Symbol string
}

// String spells r so that [ParseRegex] reads it back under any [PlusSign].
func (r *Regex) String() string {
	var text strings.Builder
	write := speller{token: func(token RegexToken) { text.WriteString(token.Text) }}
	write.term(r.root, alternatives)
	return text.String()
}

// Tokens returns the pieces of [Regex.String], for typesetting. But Σ and [^a] stay as they were written.
func (r *Regex) Tokens() []RegexToken {
	var tokens []RegexToken
	write := speller{token: func(token RegexToken) { tokens = append(tokens, token) }, asWritten: true}
	write.term(r.root, alternatives)
	return tokens
}

// speller hands on each token of an expression in turn.
type speller struct {
	token func(RegexToken)
	// asWritten keeps Σ and [^a], which read back only with their alphabet.
	asWritten bool
}

func (write speller) sign(text string) { write.token(RegexToken{Text: text}) }

// symbol escapes the operators, and the characters of also.
func (write speller) symbol(symbol, also string) {
	write.token(RegexToken{Text: escapeSymbol(symbol, also), Symbol: symbol})
}

// term spells t as a part of a term of the given kind.
func (write speller) term(t *term, within termKind) {
	if t.needsBrackets(within) {
		write.sign("(")
		defer write.sign(")")
	}
	switch t.kind {
	case noWord:
		write.sign("∅")
	case justEpsilon:
		write.sign("ε")
	case oneSymbol:
		write.oneOf(t)
	case sequence, alternatives:
		for i, part := range t.parts {
			if i > 0 && t.kind == alternatives {
				write.sign("|")
			}
			write.term(part, t.kind)
		}
	case repetition:
		write.term(t.parts[0], repetition)
		write.sign(t.quantifier())
	}
}

// oneOf spells a term that is any one of its symbols.
func (write speller) oneOf(t *term) {
	isRest := t.isRest && write.asWritten
	switch {
	case isRest && len(t.omitted) == 0:
		write.sign("Σ")
	case isRest:
		write.sign("[")
		write.sign("^")
		write.class(t.omitted)
	case len(t.symbols) == 1:
		write.symbol(t.symbols[0], "")
	case singleCharacters(t.symbols):
		write.sign("[")
		write.class(t.symbols)
	default:
		separator := "("
		for _, symbol := range t.symbols {
			write.sign(separator)
			write.symbol(symbol, "")
			separator = "|"
		}
		write.sign(")")
	}
}

// class spells single characters, and the bracket that closes them.
func (write speller) class(symbols []string) {
	const shortestRange = 3 // a-b is longer than ab
	code := func(i int) rune {
		r, _ := utf8.DecodeRuneInString(symbols[i])
		return r
	}
	for i := 0; i < len(symbols); i++ {
		write.symbol(symbols[i], "-")
		end := i
		for end+1 < len(symbols) && code(end+1) == code(end)+1 {
			end++
		}
		if end-i+1 >= shortestRange {
			write.sign("-")
			write.symbol(symbols[end], "-")
			i = end
		}
	}
	write.sign("]")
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

// operators are the characters that a symbol must escape.
const operators = `|*?+{}[]()\/".^εϵλ∅∪∗·“”`

// escapeSymbol spells a symbol, in quotes if it is several characters.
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
