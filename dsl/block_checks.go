package dsl

import (
	"cmp"
	"maps"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// check makes the checks that need the whole block, as its lines may come in any order.
func (b *block) check() {
	b.checkAlphabet()
	if syntax.IsKeyword(b.tree.Keyword, "dfa") {
		b.checkOneStart()
		b.checkDeterminism()
	}
	b.warnOfSlips()
}

func (b *block) checkAlphabet() {
	if b.alphabet == nil {
		return
	}
	declared := slices.Sorted(maps.Keys(b.alphabet))
	hint := "the alphabet has " + cmp.Or(spelling.List(declared, "and"), "no symbol")
	for i, symbol := range b.symbols.texts {
		if b.src.hasTooManyMistakes() {
			return
		}
		if symbol != fsm.Epsilon && !b.alphabet[symbol] {
			b.src.errorAt(b.symbols.first[i], spelling.Suggest(symbol, declared, hint),
				"symbol %s is not in the alphabet", brief(quoteSymbol(symbol)))
		}
	}
}

const nondeterminismHint = "write `automaton` in place of `dfa` to allow that"

// tokenAt returns the span of the token at an offset.
func (b *block) tokenAt(offset int) syntax.Span {
	return syntax.SpanOf(syntax.TokenAt(b.src.text, offset))
}

func (b *block) checkOneStart() {
	hasStart := false
	for s, d := range b.details {
		if d.start && hasStart {
			b.src.errorAt(b.tokenAt(d.startAt), nondeterminismHint,
				"a dfa has one start state, and %s is a second", brief(b.states.texts[s]))
		}
		hasStart = hasStart || d.start
	}
}

func (b *block) checkDeterminism() {
	name := func(s int32) string { return brief(b.states.texts[s]) }
	firstMove := make(map[[2]int32]int32, len(b.moves)) // by source and symbol
	for i, m := range b.moves {
		symbol := b.symbols.texts[m.symbol]
		key := [2]int32{m.from, m.symbol}
		first, found := firstMove[key]
		switch {
		case b.src.hasTooManyMistakes():
			return
		case symbol == fsm.Epsilon:
			b.src.errorAt(b.tokenAt(int(m.offset)), nondeterminismHint,
				"a dfa is deterministic, but %s has an ε-move", name(m.from))
		case !found:
			firstMove[key] = int32(i)
		case b.moves[first].to != m.to:
			earlier := b.moves[first]
			b.src.errorAt(b.tokenAt(int(m.offset)), nondeterminismHint,
				"a dfa is deterministic, but %s has two moves on %s: to %s here, and to %s on line %d",
				name(m.from), brief(symbol), name(m.to), name(earlier.to), b.src.lineAt(int(earlier.offset)))
		}
	}
}

// mostSuspects is the most states that may be slips. More are a generated file.
const mostSuspects = 50

// warnOfSlips finds states that are likely misspellings of others.
func (b *block) warnOfSlips() {
	var suspects []int
	var others []string
	for s, d := range b.details {
		if d.mentions == 1 && !d.entered {
			suspects = append(suspects, s)
		} else {
			others = append(others, b.states.texts[s])
		}
	}
	if b.flawed || len(suspects) > mostSuspects {
		return
	}
	for _, s := range suspects {
		name := b.states.texts[s]
		if nearest, found := spelling.Nearest(name, others); found {
			b.src.warnAt(b.states.first[s], "did you mean "+nearest+"?",
				"state %s is named only here, and no transition leads to it", name)
		}
	}
}

func (b *block) warnOfNoStart(a *fsm.Automaton) {
	if len(a.Start()) > 0 || b.flawed {
		return
	}
	hint := "add a line such as `start p`"
	if b.tree.Table != nil {
		hint = "mark a row with ->"
	}
	b.src.warnAt(syntax.SpanOf(b.tree.Name), hint, "%s has no start state, so it accepts nothing", b.tree.Name.Value)
}
