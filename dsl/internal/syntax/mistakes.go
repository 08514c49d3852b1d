package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Mistake is something wrong with a text, and what to do about it.
type Mistake struct {
	Span          Span
	Message, Hint string
}

// MaxMistakes is more than anyone mends in one go. Parsing stops once there are more.
const MaxMistakes = 25

func newMistake(at Span, hint, format string, args ...any) Mistake {
	return Mistake{Span: at, Message: fmt.Sprintf(format, args...), Hint: hint}
}

type mistakes []Mistake

func (m *mistakes) add(at Span, hint, format string, args ...any) {
	*m = append(*m, newMistake(at, hint, format, args...))
}

func (m *mistakes) tooMany() bool { return len(*m) > MaxMistakes }

func (m *mistakes) tooLong(s *sentence) {
	m.add(SpanOf(s.tokens[0]), "split it into several",
		"the statement is over the limit of %d names and signs, or %d for a plain list", maxParsedTokens, maxTokens)
}

// Stray returns the mistake of a token that is wrong wherever it stands.
func Stray(t Token) (m Mistake, isStray bool) {
	first, _ := utf8.DecodeRuneInString(t.Value)
	isForeignComment := strings.HasPrefix(t.Value, "//") || first == '%' && t.Pos.Offset == 0
	switch {
	case isForeignComment:
		return newMistake(SpanOf(t), "a comment begins with #, and the empty word is /ε/",
			"expected a statement or an expression, but found `%s`", Brief(t.Value)), true
	case t.Type == strayToken && first == '/':
		return newMistake(SpanOf(t), `end it with / on the same line; a symbol / needs quotes`,
			"this regular expression is never closed"), true
	case t.Type == strayToken && strings.ContainsRune(quotationMarks, first):
		return newMistake(SpanOf(t), `end it with " on the same line`, "this quotation mark is never closed"), true
	}
	return Mistake{}, false
}

// swallowedHash returns the mistake of a comment that was meant as the symbol #.
func swallowedHash(s *sentence) (m Mistake, found bool) {
	if len(s.comments) == 0 || s.empty() {
		return Mistake{}, false
	}
	comment := s.comments[len(s.comments)-1]
	previous := s.tokens[len(s.tokens)-1]
	if comment.Pos.Offset < previous.Pos.Offset {
		return Mistake{}, false
	}
	rest := strings.TrimSpace(comment.Value[1:])
	isWordless := rest == "" || strings.ContainsAny(rest[:1], ",;[}#")
	allowsSymbol := is(previous, ",") || len(s.tokens) == 1 && IsKeyword(previous, "alphabet")
	if is(previous, ":") || allowsSymbol && isWordless {
		hash := Span{comment.Pos.Offset, comment.Pos.Offset + 1}
		return newMistake(hash, "", `# begins a comment; to use it as a symbol, quote it: "#"`), true
	}
	return Mistake{}, false
}
