package dsl

import (
	"slices"
	"strings"
	"unicode"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// check makes the checks that need the whole block, as its lines may come in any order.
func (b *block) check() {
	if b.tree.Table != nil {
		return
	}
	if b.declared != nil && !b.kind.readsAnySymbol && !b.kind.isText {
		b.checkAlphabet()
	}
	if b.kind.determinism != "" {
		b.checkOneStart()
		b.checkDeterminism()
	}
	if !b.flawed {
		b.warnOfSlips()
		b.warnOfLists(&b.states, "state")
		b.warnOfLists(&b.symbols, "symbol")
		b.warnOfApostrophes()
	}
}

// errorAtMove reports a mistake at a move's symbol, with the variables that it was written under.
func (b *block) errorAtMove(m move, hint, format string, args ...any) {
	b.inScope(b.rules[m.rule].scope, func() { b.src.errorAt(b.tokenAt(m.offset), hint, format, args...) })
}

// tokenAt returns the span of the token at an offset.
func (b *block) tokenAt(offset int32) syntax.Span {
	return syntax.SpanOf(syntax.TokenAt(b.src.text, int(offset)))
}

// checkAlphabet reports each symbol outside the alphabet, but only one for each place.
func (b *block) checkAlphabet() {
	reported := map[syntax.Span]bool{}
	for n, symbol := range b.symbols.texts {
		at := b.symbols.first[n]
		if symbol == fsm.Epsilon || b.declared.has[symbol] || reported[at] || b.src.hasTooManyMistakes() {
			continue
		}
		reported[at] = true
		variables := b.scope
		if i := slices.IndexFunc(b.moves, func(m move) bool { return int(m.symbol) == n }); i >= 0 {
			variables = b.rules[b.moves[i].rule].scope
		}
		b.inScope(variables, func() { b.refuseSymbol(symbol, at) })
	}
}

func (b *block) refuseSymbol(symbol string, at syntax.Span) {
	hint := b.declared.suggest(symbol)
	if isListOf(symbol, func(member string) bool { return b.declared.has[member] }) {
		hint = "for several symbols, leave out the braces"
	}
	b.src.errorAt(at, hint, "symbol %s is not in the alphabet", brief(quoteSymbol(symbol)))
}

func (b *block) checkOneStart() {
	reported := int32(-1) // the offset of the latest line that was, which a loop may repeat
	hasStart := false
	for s, d := range b.details {
		if d.start && hasStart && d.startAt != reported {
			reported = d.startAt
			b.src.errorAt(b.tokenAt(d.startAt), b.kind.determinismHint,
				"%s has one start state, and %s is a second", b.kind.determinism, brief(b.states.texts[s]))
		}
		hasStart = hasStart || d.start
	}
}

// checkDeterminism reports one mistake at most for each place that a loop or a set repeats.
func (b *block) checkDeterminism() {
	name := func(s int32) string { return brief(b.states.texts[s]) }
	hint := b.kind.determinismHint
	reported := map[int32]bool{}
	firstMoves := b.firstMoves()
	for i, m := range b.moves {
		symbol := b.symbols.texts[m.symbol]
		first := firstMoves[i]
		switch {
		case b.src.hasTooManyMistakes():
			return
		case symbol != fsm.Epsilon && int(first) == i:
		case reported[m.offset]:
		case symbol == fsm.Epsilon:
			reported[m.offset] = true
			b.errorAtMove(m, hint, "%s is deterministic, but %s has an ε-move", b.kind.determinism, name(m.from))
		case b.moves[first].to != m.to:
			reported[m.offset] = true
			earlier := b.moves[first]
			b.errorAtMove(m, hint, "%s is deterministic, but %s has two moves on %s: to %s here, and to %s on line %d",
				b.kind.determinism, name(m.from), brief(symbol),
				name(m.to), name(earlier.to), b.src.lineAt(int(earlier.offset)))
		}
	}
}

// firstMoves returns, for each move, the index of the first with its source and symbol.
func (b *block) firstMoves() []int32 {
	const none = -1
	// Each state's moves form a list in the order written.
	head := slices.Repeat([]int32{none}, len(b.details))
	next := make([]int32, len(b.moves))
	for i, m := range slices.Backward(b.moves) {
		next[i] = head[m.from]
		head[m.from] = int32(i)
	}
	first := make([]int32, len(b.moves))
	firstOnSymbol := slices.Repeat([]int32{none}, len(b.symbols.texts))
	for _, i := range head {
		for ; i != none; i = next[i] {
			m := b.moves[i]
			earlier := firstOnSymbol[m.symbol]
			if earlier == none || b.moves[earlier].from != m.from {
				firstOnSymbol[m.symbol] = i
			}
			first[i] = firstOnSymbol[m.symbol]
		}
	}
	return first
}

// mostSuspects is the most states that may be slips. More are a generated file.
const mostSuspects = 50

// warnOfSlips finds states that are likely misspellings of others.
func (b *block) warnOfSlips() {
	var suspects []int
	var others []string
	for s, d := range b.details {
		if d.mentions == 1 && !d.entered && !d.computed {
			suspects = append(suspects, s)
		} else if len(others) < mostCandidates {
			others = append(others, b.states.texts[s])
		}
	}
	if len(suspects) > mostSuspects {
		return
	}
	for _, s := range suspects {
		name := b.states.texts[s]
		if nearest, found := nearestSlip(name, others); found {
			b.src.warnAt(b.states.first[s], "did you mean "+nearest+"?",
				"state %s is named only here, and no transition leads to it", name)
		}
	}
}

// mostCandidates bounds the names that a suspect is compared with.
const mostCandidates = 5000

// nearestSlip returns a name that another is likely a slip for. Names that are
// siblings, as {1} and {2} are, or s10 and s11, differ on purpose.
func nearestSlip(name string, others []string) (nearest string, found bool) {
	candidates := slices.DeleteFunc(slices.Clone(others), func(other string) bool { return areSiblings(name, other) })
	return spelling.Nearest(name, candidates)
}

// areSiblings reports whether two names differ only in digits or primes, or in the members of their brackets.
func areSiblings(a, b string) bool {
	if isBracketed(a) && isBracketed(b) {
		return !slices.Equal(sortedParts(a), sortedParts(b)) || a[0] == '(' && b[0] == '('
	}
	return shapeOf(a) == shapeOf(b)
}

// shapeOf returns a name without its primes, and with 0 for each digit.
func shapeOf(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsNumber(r) {
			return '0'
		}
		return r
	}, strings.TrimRight(name, "'"))
}

func isBracketed(name string) bool {
	return len(name) > 1 && strings.ContainsAny(name[:1], "{([") && strings.ContainsAny(name[len(name)-1:], "})]")
}

// sortedParts returns the letters and numbers of a name, without the signs between them.
func sortedParts(name string) []string {
	parts := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	slices.Sort(parts)
	return parts
}

// warnOfLists finds a name such as {p,q} without quotes, where p and q are names of their own.
func (b *block) warnOfLists(names *interned, what string) {
	isName := func(member string) bool {
		_, known := names.numbers[member]
		return known
	}
	for n, name := range names.texts {
		at := names.first[n]
		if isListOf(name, isName) && b.src.text[at.From] == '{' {
			warnOfBraces(b.src, at, what)
		}
	}
}

// warnOfApostrophes finds the first symbol that is written as 'a'.
func (b *block) warnOfApostrophes() {
	for n, symbol := range b.symbols.texts {
		at := b.symbols.first[n]
		if len(symbol) > len("''") && b.src.text[at.From] == '\'' && strings.HasSuffix(symbol, "'") {
			b.src.warnAt(at, "leave them out, or use double quotes", "the apostrophes are part of the symbol %s",
				brief(symbol))
			return
		}
	}
}

// isListOf reports whether a name is braces round members that all pass a test.
func isListOf(name string, test func(member string) bool) bool {
	if !strings.HasPrefix(name, "{") || !strings.HasSuffix(name, "}") {
		return false
	}
	members := strings.Split(name[1:len(name)-1], ",")
	return !slices.ContainsFunc(members, func(member string) bool { return member == "" || !test(member) })
}

func (b *block) warnOfNoStart(a *fsm.Automaton) {
	if len(a.Start()) > 0 || b.flawed || b.kind.isText {
		return
	}
	hint := "add a line such as `start p`"
	if b.tree.Table != nil {
		hint = "mark a row with ->"
	}
	verb := "accepts"
	if syntax.IsKeyword(b.tree.Keyword, "mealy", "moore") {
		verb = "writes"
	}
	b.src.warnAt(syntax.SpanOf(b.tree.Name), hint, "%s has no start state, so it %s nothing", b.tree.Name.Value, verb)
}
