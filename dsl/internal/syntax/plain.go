package syntax

// Generated files are little but plain edges and lists of states. They are
// matched here as the rules would match them, many times faster.

// plainRun stands for consecutive plain lines. Their trees would take many
// times the room of their text, so it keeps the text and scans it when asked.
type plainRun struct {
	text string
	span Span
	// mistakesBefore counts the mistakes of the file up to the run.
	mistakesBefore int
}

func (*plainRun) statement() {}

// finalRun returns the run in which b ends, or nil.
func (b Body) finalRun() *plainRun {
	if len(b) == 0 {
		return nil
	}
	run, _ := b[len(b)-1].(*plainRun)
	return run
}

// each reports whether yield asked for more.
func (r *plainRun) each(yield func(Statement) bool) bool {
	lines := splitter{scanner: scanner{text: r.text[:r.span.To], offset: r.span.From}}
	var matcher plainMatcher
	for {
		s := lines.sentence()
		if !s.empty() && !yield(matcher.match(s.tokens)) {
			return false
		}
		if s.last() {
			return true
		}
	}
}

// plainMatcher holds the tree of the latest plain line.
type plainMatcher struct {
	edge        Edge
	declaration Declaration
}

// match returns the tree of a plain line, which is valid until the next call.
func (m *plainMatcher) match(tokens []Token) Statement {
	if isPlainEdge(tokens) {
		m.edge.States = tokens[:colonOfPlainEdge]
		m.edge.Symbols = tokens[colonOfPlainEdge+1:]
		return &m.edge
	}
	m.declaration.Keyword = tokens[0]
	m.declaration.Names = tokens[1:]
	return &m.declaration
}

func isPlain(tokens []Token) bool {
	return isPlainEdge(tokens) || IsKeyword(tokens[0], declarationKeywords...) && isPlainList(tokens[1:])
}

// colonOfPlainEdge is the index of the colon in `p -> q : a`.
const colonOfPlainEdge = 3

func isPlainEdge(tokens []Token) bool {
	if len(tokens) <= colonOfPlainEdge+1 {
		return false
	}
	joinsTwoStates := isName(tokens[0]) && is(tokens[1], "->") && isName(tokens[2])
	return joinsTwoStates && is(tokens[colonOfPlainEdge], ":") && isPlainList(tokens[colonOfPlainEdge+1:])
}

// isPlainList reports whether names and commas take turns.
func isPlainList(tokens []Token) bool {
	for i, t := range tokens {
		if i%2 == 0 && !isName(t) {
			return false
		}
		if i%2 == 1 && !is(t, ",") {
			return false
		}
	}
	return true
}
