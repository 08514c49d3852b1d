package dsl

import (
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
)

// checkBlock makes the checks that need the whole block, as its lines may come in any order.
func checkBlock(b *block) {
	if b.tree.Table != nil {
		return
	}
	if b.declared != nil && !b.kind.readsAnySymbol && !b.kind.isText {
		checkAlphabet(b)
	}
	if b.kind.determinism != "" {
		checkOneStart(b)
		checkDeterminism(b)
	}
	if !b.flawed {
		warnOfSlips(b)
		warnOfLists(b, &b.states, "state")
		warnOfLists(b, &b.symbols, "symbol")
		warnOfApostrophes(b)
	}
}

// checkAlphabet reports each symbol outside the alphabet, but only one for each place.
func checkAlphabet(b *block) {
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

func checkOneStart(b *block) {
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
func checkDeterminism(b *block) {
	name := func(s int32) string { return brief(b.states.texts[s]) }
	hint := b.kind.determinismHint
	reported := map[int32]bool{}
	firstMoves := firstMovesOf(b)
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

// firstMovesOf returns, for each move, the index of the first with its source and symbol.
func firstMovesOf(b *block) []int32 {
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

func warnOfNoStart(b *block, a *fsm.Automaton) {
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
