package syntax

import "slices"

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
	lines := splitter{scanner: scanner{text: r.text[:r.span.To], offset: r.span.From}, place: inMachine}
	var matcher plainMatcher
	for {
		s := lines.sentence()
		if !s.empty() && !matcher.match(s.tokens, yield) {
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
	stops       [2]List
	rules       []Rule
	outputs     []Name
	declaration Declaration
	items       []Item
}

// tokensAtOnce cuts a long declaration into short ones, whose trees take little room.
const tokensAtOnce = 2048

// match yields the tree of a plain line, and reports whether yield asked for more.
func (m *plainMatcher) match(tokens []Token, yield func(Statement) bool) bool {
	if beginsPlainEdge(tokens) {
		items := m.itemsOf(tokens)
		m.stops = [2]List{{items[:1]}, {items[1:2]}}
		if isPlainEdge(tokens) {
			m.rules = append(m.rules[:0], Rule{Reads: items[2:]})
		} else {
			m.setMealyRules(items[2:])
		}
		m.edge = Edge{Stops: m.stops[:], Rules: m.rules}
		return yield(&m.edge)
	}
	for list := range slices.Chunk(tokens[1:], tokensAtOnce) {
		m.declaration = Declaration{Keyword: tokens[0], Items: m.itemsOf(list)}
		if !yield(&m.declaration) {
			return false
		}
	}
	return true
}

// setMealyRules takes inputs and outputs in turn.
func (m *plainMatcher) setMealyRules(items []Item) {
	m.rules = m.rules[:0]
	m.outputs = m.outputs[:0]
	for rule := range slices.Chunk(items, 2) {
		m.outputs = append(m.outputs, rule[1].First)
		m.rules = append(m.rules, Rule{Reads: rule[:1], Write: m.outputs[len(m.outputs)-1:]})
	}
}

// itemsOf returns every other token, from the first.
func (m *plainMatcher) itemsOf(tokens []Token) []Item {
	m.items = m.items[:0]
	for i := 0; i < len(tokens); i += 2 {
		m.items = append(m.items, Item{First: Name{Token: tokens[i]}})
	}
	return m.items
}

func isPlainDeclaration(tokens []Token) bool {
	isGroup := IsKeyword(tokens[0], "group") // which cannot be cut
	return len(tokens) > 1 && IsKeyword(tokens[0], declarationKeywords...) && !isGroup && isPlainList(tokens[1:])
}

// colonOfPlainEdge is the index of the colon in `p -> q : a`.
const colonOfPlainEdge = 3

func isPlainEdge(tokens []Token) bool {
	return beginsPlainEdge(tokens) && isPlainList(tokens[colonOfPlainEdge+1:])
}

// isPlainMealyEdge matches `p -> q : a/0, b/1`.
func isPlainMealyEdge(tokens []Token) bool {
	const ruleLength = 3
	if !beginsPlainEdge(tokens) {
		return false
	}
	for rule := range slices.Chunk(tokens[colonOfPlainEdge+1:], ruleLength+1) {
		isRule := len(rule) >= ruleLength && isName(rule[0]) && is(rule[1], "/") && isName(rule[2])
		if !isRule || len(rule) > ruleLength && !is(rule[ruleLength], ",") {
			return false
		}
	}
	return true
}

func beginsPlainEdge(tokens []Token) bool {
	if len(tokens) <= colonOfPlainEdge+1 {
		return false
	}
	joinsTwoStates := isName(tokens[0]) && is(tokens[1], "->") && isName(tokens[2])
	return joinsTwoStates && is(tokens[colonOfPlainEdge], ":")
}

// isPlainOptionLine matches `state p [output=0]`, which a Moore machine has for each state.
func isPlainOptionLine(tokens []Token) bool {
	const length = 7
	if len(tokens) != length || !IsKeyword(tokens[0], "state") || !isName(tokens[1]) {
		return false
	}
	isOption := IsWord(tokens[3]) && is(tokens[4], "=") && isName(tokens[5])
	return is(tokens[2], "[") && isOption && is(tokens[6], "]")
}

// plainOptionLine returns a tree of its own, as a block keeps the lines that give options.
func plainOptionLine(tokens []Token) *Declaration {
	option := &Option{Name: tokens[3], Tokens: slices.Clone(tokens[3:6])}
	if IsWord(tokens[5]) {
		option.Bare = []*bareValue{{}}
	} else {
		option.Quoted = &Quoted{Parts: option.value()}
	}
	return &Declaration{
		Keyword: tokens[0],
		Items:   []Item{{First: Name{Token: tokens[1]}}},
		Options: &Options{Open: tokens[2], List: []*Option{option}},
	}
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
