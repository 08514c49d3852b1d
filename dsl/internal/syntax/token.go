// Package syntax turns the text of the fsmfig language into a tree, and tidies
// such a text. It builds no machine.
//
// A scanner cuts the text into tokens, a splitter cuts those into sentences,
// and a participle rule parses each sentence. So a mistake in one statement
// does not hide those in the next.
package syntax

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// Token keeps the source's own spelling, except that a sign has its ASCII form.
// The zero Token stands for a part that was left out.
type Token = lexer.Token

const (
	wordToken lexer.TokenType = iota + 1
	stringToken
	regexToken
	colorToken
	// compoundToken is a name such as {S,1} or $\hat q$.
	compoundToken
	signToken
	// subscriptToken is the [ of q[i], computedToken that of [i], and linesToken the ( of ("one", "two").
	subscriptToken
	computedToken
	linesToken
	newlineToken
	commentToken
	// strayToken is a character of no use, or a string or regular expression left open.
	strayToken
)

// Present reports whether an optional part of a statement was written.
func Present(t Token) bool { return t.Value != "" }

// IsWord reports whether t is a name or a numeral without quotes.
func IsWord(t Token) bool { return t.Type == wordToken }

// IsQuoted reports whether t is text in quotes.
func IsQuoted(t Token) bool { return t.Type == stringToken }

// IsBraced reports whether t is a name in braces without quotes, which its author may have meant as a list.
func IsBraced(t Token) bool { return t.Type == compoundToken && t.Value[0] == '{' }

// IsKeyword reports whether t is one of the keywords, in any case.
func IsKeyword(t Token, keywords ...string) bool {
	if t.Type != wordToken {
		return false
	}
	for _, keyword := range keywords {
		if strings.EqualFold(t.Value, keyword) {
			return true
		}
	}
	return false
}

// Keyword returns a word in lower case.
func Keyword(t Token) string { return strings.ToLower(t.Value) }

func is(t Token, sign string) bool { return t.Type == signToken && t.Value == sign }

func isOneOf(t Token, signs ...string) bool {
	return t.Type == signToken && slices.Contains(signs, t.Value)
}

// isArrow reports whether t joins the states of an edge.
func isArrow(t Token) bool { return isOneOf(t, "->", "<->") }

func hasArrow(tokens []Token) bool { return slices.ContainsFunc(tokens, isArrow) }

func isName(t Token) bool {
	return t.Type == wordToken || t.Type == stringToken || t.Type == compoundToken
}

func isIndexOpener(t Token) bool { return t.Type == subscriptToken || t.Type == computedToken }

func isOpener(t Token) bool {
	return is(t, "(") || is(t, "[") || isIndexOpener(t) || t.Type == linesToken
}

func isCloser(t Token) bool { return is(t, ")") || is(t, "]") }

func hasSign(tokens []Token, sign string) bool {
	return slices.ContainsFunc(tokens, func(t Token) bool { return is(t, sign) })
}

// Names yields the names of a list, which the grammar captures with its separators.
func Names(list []Token) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for _, t := range list {
			if isName(t) && !yield(t) {
				return
			}
		}
	}
}

// Span is a range of bytes in a source.
type Span struct{ From, To int }

// At returns the empty span at an offset.
func At(offset int) Span { return Span{offset, offset} }

// SpanOf returns the span from the first token to the last.
func SpanOf(tokens ...Token) Span {
	last := tokens[len(tokens)-1]
	return Span{tokens[0].Pos.Offset, endOf(last)}
}

// Through returns the span from the start of s to the end of last.
func (s Span) Through(last Span) Span { return Span{s.From, last.To} }

func spanOfOne(t Token) Span { return Span{t.Pos.Offset, endOf(t)} }

func endOf(t Token) int { return t.Pos.Offset + len(t.Value) }

// Brief shortens a user's text for a message.
func Brief(text string) string {
	const mostRunes = 70
	runes := []rune(text[:min(len(text), (mostRunes+1)*utf8.UTFMax)])
	if len(runes) > mostRunes {
		return string(runes[:mostRunes]) + "…"
	}
	return text
}

// describe names a token in a message.
func describe(t Token) string {
	switch t.Type {
	case lexer.EOF:
		return "the end of the statement"
	case stringToken:
		return "the text " + Brief(t.Value)
	case regexToken:
		return "a regular expression"
	}
	first, _ := utf8.DecodeRuneInString(t.Value)
	if !unicode.IsGraphic(first) {
		return fmt.Sprintf("the character U+%04X", first)
	}
	return "`" + Brief(t.Value) + "`"
}
