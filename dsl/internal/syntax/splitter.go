package syntax

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A sentence's tokens are held at once.
const (
	// maxTokens lets a plain list name two million states.
	maxTokens = 4_000_000
	// maxParsedTokens is lower, as the grammar takes more room for each token.
	maxParsedTokens = 500_000
)

// sentence is the tokens up to a newline, a semicolon or a brace.
type sentence struct {
	tokens []Token
	// stop is what ended it.
	stop Token
	// comments are those within it and after it on its line.
	comments []Token
	// start is the offset at which scanning it began.
	start int
	// isHead says that it begins as a head before a brace does, and hasNames that it lists states or symbols.
	isHead, hasNames bool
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

// indexAt returns the index of the first token at or after an offset, which may be past the last.
func (s *sentence) indexAt(offset int) int {
	i := slices.IndexFunc(s.tokens, func(t Token) bool { return t.Pos.Offset >= offset })
	if i < 0 {
		return len(s.tokens)
	}
	return i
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
func whole(text string) *sentence { return wholeFrom(text, 0) }

func wholeFrom(text string, offset int) *sentence {
	s := &sentence{}
	tokens := scanner{text: text, offset: offset}
	for {
		t := tokens.skipLayout()
		if t.EOF() {
			s.stop = t
			markBrackets(s)
			return s
		}
		s.tokens = append(s.tokens, t)
	}
}

// splitter cuts a text into sentences.
type splitter struct {
	scanner
	current sentence
	place   place
}

// sentence returns the next sentence, which is valid until the next call.
func (sp *splitter) sentence() *sentence {
	s := &sp.current
	*s = sentence{tokens: s.tokens[:0], start: sp.offset}
	sp.expectNames(s, sp.place == inMachine, firstNames)
	var open nesting
	for {
		t := sp.next()
		switch {
		case t.Type == commentToken:
			s.comments = append(s.comments, t)
		case t.Type == newlineToken && sp.continues(s, open.brackets):
			sp.skipBlankLines(s)
		case endsSentence(t) && !sp.isSetBrace(t, open):
			s.stop = t
			if open.hadBrackets {
				markBrackets(s)
			}
			return s
		case isFiller(s, t):
		default:
			s.add(t)
			if len(s.tokens) == 1 {
				sp.classify(s)
			}
			if t.Type == signToken {
				sp.passSign(s, t, &open)
			}
		}
	}
}

// isFiller reports whether t is the sign in `start: p` or `start = p`, which says nothing.
func isFiller(s *sentence, t Token) bool {
	return len(s.tokens) == 1 && s.hasNames && isOneOf(t, ":", "=") && IsKeyword(s.tokens[0], declarationKeywords...)
}

// nesting is what is open at a place in a sentence.
type nesting struct {
	brackets, sets int
	hadBrackets    bool
	// inBound says that the end of a range is being read.
	inBound bool
}

// isSetBrace reports whether t belongs to a set in a table's cell.
func (sp *splitter) isSetBrace(t Token, open nesting) bool {
	return sp.place == inTable && is(t, "{") || open.sets > 0 && is(t, "}")
}

func (sp *splitter) expectNames(s *sentence, hasNames bool, context nameContext) {
	s.hasNames = hasNames
	sp.noRegex = hasNames
	sp.names = noNames
	if hasNames {
		sp.names = context
	}
}

// classify decides from the first token of a sentence how to scan the rest.
func (sp *splitter) classify(s *sentence) {
	first := s.tokens[0]
	switch sp.place {
	case inMachine:
		s.isHead = sp.beginsHead(first)
		sp.expectNames(s, !s.isHead && !sp.beginsBinding(first), allNames)
	case atTop, inFigure:
		ahead := sp.lookahead()
		isBound := is(ahead.next(), "=")
		s.isHead = IsKeyword(first, blockKeywords...) || IsKeyword(first, controlKeywords...)
		sp.expectNames(s, sp.place == atTop && IsKeyword(first, symbolKeywords...) && !isBound, allNames)
	}
}

// beginsHead tells `if` before a condition from a state of that name, and so for the other keywords.
func (sp *splitter) beginsHead(first Token) bool {
	// Most lines are edges, and this spares them the search for a keyword.
	if !IsWord(first) || strings.HasPrefix(sp.text[sp.offset:], " ->") {
		return false
	}
	if !IsKeyword(first, controlKeywords...) && !IsKeyword(first, blockKeywords...) {
		return false
	}
	ahead := sp.lookahead()
	next := ahead.skipLayout()
	return !isArrow(next) && !isOneOf(next, ",", "[", ".")
}

func (sp *splitter) beginsBinding(first Token) bool {
	rest := sp.text[sp.offset:]
	return strings.HasPrefix(rest[blankLength(rest):], "=") && !IsKeyword(first, lineKeywords...)
}

// passSign follows what a sign opens and closes.
func (sp *splitter) passSign(s *sentence, t Token, open *nesting) {
	switch t.Value {
	case "{":
		open.sets++
	case "}":
		open.sets--
	case "(", "[":
		open.brackets++
		open.hadBrackets = true
	case ")", "]":
		open.brackets--
	case ".":
		open.inBound = true
	case ",", ":", "->", "<->", "/":
		open.inBound = open.inBound && open.brackets > 0
	}
	switch {
	case !s.hasNames || open.brackets > 0:
		sp.names = noNames
	case open.inBound:
		sp.names = boundNames
	default:
		sp.names = allNames
	}
}

// reread scans the text of a table's sentence again, as a line of a block.
func reread(text string, s *sentence) *sentence {
	again := splitter{scanner: scanner{text: text[:s.stop.Pos.Offset], offset: s.start}, place: inMachine}
	line := again.sentence()
	if !line.last() {
		return s
	}
	line.stop = s.stop
	return line
}

func endsSentence(t Token) bool {
	endsLine := t.Type == newlineToken || t.Type == lexer.EOF
	return endsLine || is(t, ";") || is(t, "{") || is(t, "}")
}

// continues reports whether a sentence goes on after a newline: after =>,
// inside brackets, or up to a brace on its own line.
func (sp *splitter) continues(s *sentence, brackets int) bool {
	if s.empty() || sp.place == inTable {
		return false
	}
	previous := s.tokens[len(s.tokens)-1]
	if is(previous, "=>") {
		return true
	}
	if brackets <= 0 && !s.isHead {
		return false
	}
	ahead := sp.lookahead()
	next := ahead.skipLayout()
	if s.isHead && is(next, "{") {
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
