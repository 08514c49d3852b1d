package dsl

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// statement is the tokens up to a newline, a semicolon or a brace.
type statement struct {
	tokens []token
	// stop is what ended it.
	stop token
	// comments are those within it and after it on its line.
	comments []token
}

func (s statement) opens() bool  { return is(s.stop, "{") }
func (s statement) closes() bool { return is(s.stop, "}") }
func (s statement) last() bool   { return s.stop.EOF() }

// at returns token i, or no token.
func (s statement) at(i int) token {
	if i < 0 || i >= len(s.tokens) {
		return token{Type: lexer.EOF}
	}
	return s.tokens[i]
}

// end is the offset just after the last token.
func (s statement) end() int {
	if len(s.tokens) > 0 {
		return extentOf(s.tokens...).to
	}
	return s.stop.Pos.Offset
}

// splitter cuts a text into statements. Each is valid until the next.
type splitter struct {
	scanner
	buffer []token
	// inTable makes braces a part of the statement, as they are in a cell.
	inTable bool
}

func (sp *splitter) statement() statement {
	s := statement{tokens: sp.buffer[:0]}
	depth, sets := 0, 0
	for {
		t := sp.next()
		switch {
		case t.Type == commentToken:
			s.comments = append(s.comments, t)
			continue
		case t.Type == newlineToken && len(s.tokens) > 0 && sp.continues(s, depth, &s.comments):
			continue
		case t.Type != signToken:
		case sp.inTable && t.Value == "{":
			sets++
			s.add(t)
			continue
		case sets > 0 && t.Value == "}":
			sets--
			s.add(t)
			continue
		case t.Value == "(" || t.Value == "[":
			depth++
		case t.Value == ")" || t.Value == "]":
			depth--
		}
		if t.EOF() || t.Type == newlineToken || is(t, ";") || is(t, "{") || is(t, "}") {
			s.stop, sp.buffer = t, s.tokens
			return s
		}
		s.add(t)
	}
}

// A statement's tokens are held at once. A plain list may name two million
// states, and anything else costs more for each token.
const maxTokens, maxParsedTokens = 4_000_000, 500_000

// add keeps one token more than the limit, to show that it was passed.
func (s *statement) add(t token) {
	if len(s.tokens) <= maxTokens {
		s.tokens = append(s.tokens, t)
	}
}

// continues reports whether a statement goes on after a newline: inside
// brackets, after =>, or up to a brace on its own line. It then skips the blank lines.
func (sp *splitter) continues(s statement, depth int, comments *[]token) bool {
	previous := s.tokens[len(s.tokens)-1]
	mayOpen := isKeyword(s.tokens[0], blockKeywords...)
	if sp.inTable || depth <= 0 && !mayOpen && !is(previous, "=>") {
		return false
	}
	ahead, before, skipped := sp.scanner, sp.scanner, []token(nil)
	t := ahead.next()
	for ; t.Type == newlineToken || t.Type == commentToken; t = ahead.next() {
		if before = ahead; t.Type == commentToken {
			skipped = append(skipped, t)
		}
	}
	oneOf := func(t token, signs string) bool {
		return t.Type == signToken && slices.Contains(strings.Fields(signs), t.Value)
	}
	// Within brackets a line must show that it goes on, or one missing bracket would swallow the file.
	if mayOpen && is(t, "{") || is(previous, "=>") || depth > 0 && (oneOf(previous, "( [ , =") || oneOf(t, ") ] ,") || isKeyword(previous, "and", "or") || isKeyword(t, "and", "or")) {
		sp.scanner, *comments = before, append(*comments, skipped...)
		return true
	}
	return false
}

var (
	blockKeywords = []string{"automaton", "nfa", "dfa", "table", "figure"}
	topKeywords   = append([]string{"set", "assert"}, blockKeywords...)
	bodyKeywords  = []string{"alphabet", "state", "start", "final", "initial", "accept"}
)
