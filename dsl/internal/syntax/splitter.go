package syntax

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"
)

// A sentence's tokens are held at once.
const (
	// maxTokens lets a plain list name two million states.
	maxTokens = 4_000_000
	// maxParsedTokens is lower, as the grammar takes more room for each token.
	maxParsedTokens = 500_000
)

var (
	machineKeywords     = []string{"automaton", "nfa", "dfa", "table"}
	blockKeywords       = slices.Concat(machineKeywords, []string{"figure"})
	topKeywords         = slices.Concat([]string{"set", "assert"}, blockKeywords)
	declarationKeywords = []string{"alphabet", "state", "start", "final", "initial", "accept"}
)

// sentence is the tokens up to a newline, a semicolon or a brace.
type sentence struct {
	tokens []Token
	// stop is what ended it.
	stop Token
	// comments are those within it and after it on its line.
	comments []Token
}

func (s *sentence) opens() bool  { return is(s.stop, "{") }
func (s *sentence) closes() bool { return is(s.stop, "}") }
func (s *sentence) last() bool   { return s.stop.EOF() }
func (s *sentence) empty() bool  { return len(s.tokens) == 0 }

// at returns token i, or the end of the file if there is none.
func (s *sentence) at(i int) Token {
	if i < 0 || i >= len(s.tokens) {
		return Token{Type: lexer.EOF}
	}
	return s.tokens[i]
}

// end is the offset just after the last token.
func (s *sentence) end() int {
	if s.empty() {
		return s.stop.Pos.Offset
	}
	return endOf(s.tokens[len(s.tokens)-1])
}

// spanAt returns the span of token i, or else the place after the last.
func (s *sentence) spanAt(i int) Span {
	if i >= len(s.tokens) {
		return At(s.end())
	}
	return SpanOf(s.tokens[i])
}

// add keeps one token more than the limit, to show that it was passed.
func (s *sentence) add(t Token) {
	if len(s.tokens) <= maxTokens {
		s.tokens = append(s.tokens, t)
	}
}

// whole returns a text that is no file, such as an argument, as one sentence.
func whole(text string) *sentence {
	s := &sentence{}
	tokens := scanner{text: text}
	for {
		t := tokens.skipLayout()
		if t.EOF() {
			s.stop = t
			return s
		}
		s.tokens = append(s.tokens, t)
	}
}

// splitter cuts a text into sentences.
type splitter struct {
	scanner
	current sentence
	// inTable makes braces a part of the sentence, as they are in a cell.
	inTable bool
}

// sentence returns the next sentence, which is valid until the next call.
func (sp *splitter) sentence() *sentence {
	s := &sp.current
	s.tokens = s.tokens[:0]
	s.comments = nil
	brackets := 0
	sets := 0
	for {
		t := sp.next()
		switch {
		case t.Type == wordToken:
			s.add(t)
		case t.Type == commentToken:
			s.comments = append(s.comments, t)
		case t.Type == newlineToken && sp.continues(s, brackets):
			sp.skipBlankLines(s)
		case sp.inTable && is(t, "{"):
			sets++
			s.add(t)
		case sets > 0 && is(t, "}"):
			sets--
			s.add(t)
		case endsSentence(t):
			s.stop = t
			return s
		case isOpener(t):
			brackets++
			s.add(t)
		case isCloser(t):
			brackets--
			s.add(t)
		default:
			s.add(t)
		}
	}
}

func endsSentence(t Token) bool {
	return t.Type == newlineToken || t.Type == lexer.EOF || is(t, ";") || is(t, "{") || is(t, "}")
}

// continues reports whether a sentence goes on after a newline: after =>,
// inside brackets, or up to a brace on its own line.
func (sp *splitter) continues(s *sentence, brackets int) bool {
	if s.empty() || sp.inTable {
		return false
	}
	previous := s.tokens[len(s.tokens)-1]
	if is(previous, "=>") {
		return true
	}
	awaitsBrace := !is(s.at(1), "->") && IsKeyword(s.tokens[0], blockKeywords...)
	if brackets <= 0 && !awaitsBrace {
		return false
	}
	ahead := sp.scanner
	next := ahead.skipLayout()
	if awaitsBrace && is(next, "{") {
		return true
	}
	// Within brackets a line must show that it goes on, or one missing bracket would swallow the file.
	endsOpen := isOneOf(previous, "(", "[", ",", "=") || IsKeyword(previous, "and", "or")
	beginsOpen := isOneOf(next, ")", "]", ",") || IsKeyword(next, "and", "or")
	return brackets > 0 && (endsOpen || beginsOpen)
}

// skipBlankLines moves to the next token that counts, and keeps the comments on the way.
func (sp *splitter) skipBlankLines(s *sentence) {
	for {
		ahead := sp.scanner
		t := ahead.next()
		if t.Type == commentToken {
			s.comments = append(s.comments, t)
		} else if t.Type != newlineToken {
			return
		}
		sp.scanner = ahead
	}
}
