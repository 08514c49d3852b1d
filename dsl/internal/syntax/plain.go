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
	matcher := plainMatcher{text: lines.text}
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
	text        string
	edge        Edge
	stops       []List
	rules       []Rule
	outputs     []Name
	declaration Declaration
	items       []Item
}

// tokensAtOnce cuts a long declaration into short ones, whose trees take little room.
const tokensAtOnce = 2048

// match yields the tree of a plain line, and reports whether yield asked for more.
func (m *plainMatcher) match(tokens []Token, yield func(Statement) bool) bool {
	if edge, isEdge := cutEdge(tokens); isEdge {
		return yield(m.edgeOf(edge))
	}
	if isPlainOptionLine(tokens) {
		m.declaration = plainOptionLine(tokens)
		m.declaration.source = m.text
		return yield(&m.declaration)
	}
	for list := range slices.Chunk(tokens[1:], tokensAtOnce) {
		m.items = appendItems(m.items[:0], list)
		m.declaration = Declaration{Keyword: tokens[0], Items: m.items}
		if !yield(&m.declaration) {
			return false
		}
	}
	return true
}

func (m *plainMatcher) edgeOf(e edgeParts) *Edge {
	m.items = appendItems(m.items[:0], e.chain)
	states := len(m.items)
	m.items = appendItems(m.items, e.label)
	m.stops = m.stops[:0]
	for i := range states {
		m.stops = append(m.stops, List{m.items[i : i+1]})
	}
	if len(e.label) > 1 && is(e.label[1], "/") {
		m.setMealyRules(m.items[states:])
	} else {
		m.rules = append(m.rules[:0], Rule{Reads: m.items[states:]})
	}
	m.edge = Edge{Stops: m.stops, Rules: m.rules, Options: plainOptionsOf(e.options)}
	return &m.edge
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

// appendItems appends every other token, from the first.
func appendItems(items []Item, tokens []Token) []Item {
	for i := 0; i < len(tokens); i += 2 {
		items = append(items, Item{First: Name{Token: tokens[i]}})
	}
	return items
}

func isPlainDeclaration(tokens []Token) bool {
	isGroup := IsKeyword(tokens[0], "group") // which cannot be cut
	return isPlainList(tokens[1:]) && IsKeyword(tokens[0], declarationKeywords...) && !isGroup
}

// edgeParts is `p -> q -> r : a, b [color=red]` without its colon. The options may be absent.
type edgeParts struct{ chain, label, options []Token }

// cutEdge cuts a line that begins with a plain chain and a colon.
func cutEdge(tokens []Token) (e edgeParts, isEdge bool) {
	colon := plainLength(tokens, "->")
	endsInState := colon > 1 && colon%2 == 1
	if !endsInState || colon == len(tokens) || !is(tokens[colon], ":") {
		return edgeParts{}, false
	}
	end := colon + 1
	for end < len(tokens) && !is(tokens[end], "[") {
		end++
	}
	return edgeParts{chain: tokens[:colon], label: tokens[colon+1 : end], options: tokens[end:]}, true
}

func isPlainList(tokens []Token) bool {
	return len(tokens) > 0 && plainLength(tokens, ",") == len(tokens)
}

// isPlainMealyLabel matches `a/0, b/1`.
func isPlainMealyLabel(tokens []Token) bool {
	const ruleLength = 3
	for rule := range slices.Chunk(tokens, ruleLength+1) {
		isRule := len(rule) >= ruleLength && isName(rule[0]) && is(rule[1], "/") && isName(rule[2])
		if !isRule || len(rule) > ruleLength && !is(rule[ruleLength], ",") {
			return false
		}
	}
	return len(tokens) > 0
}

// isPlainOptionLine matches `state p [output=0]`, which a Moore machine has for each state.
func isPlainOptionLine(tokens []Token) bool {
	const bracket = 2
	return len(tokens) > bracket && arePlainOptions(tokens[bracket:]) &&
		IsKeyword(tokens[0], "state") && isName(tokens[1])
}

func plainOptionLine(tokens []Token) Declaration {
	return Declaration{
		Keyword: tokens[0],
		Items:   appendItems(nil, tokens[1:2]),
		Options: plainOptionsOf(tokens[2:]),
	}
}

// plainLength counts the first tokens among which names and a separator take turns.
func plainLength(tokens []Token, separator string) int {
	for i, t := range tokens {
		if i%2 == 0 && !isName(t) || i%2 == 1 && !is(t, separator) {
			return i
		}
	}
	return len(tokens)
}
