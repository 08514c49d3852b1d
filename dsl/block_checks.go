package dsl

import (
	"cmp"
	"maps"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// These checks need the whole block, as its lines may come in any order.

func (b *block) checkAlphabet() {
	declared := slices.Sorted(maps.Keys(b.alphabet))
	for i, symbol := range b.symbols.texts {
		if b.alphabet != nil && symbol != fsm.Epsilon && !b.alphabet[symbol] && b.src.mistakes <= maxDiagnostics {
			b.src.errorAt(b.symbols.first[i], spelling.Suggest(symbol, declared, "the alphabet has "+cmp.Or(spelling.List(declared, "and"), "no symbol")), "symbol %s is not in the alphabet", brief(quoteSymbol(symbol)))
		}
	}
}

func (b *block) checkDeterminism() {
	const hint = "write `automaton` in place of `dfa` to allow that"
	here := func(offset int) extent { return extentOf((&scanner{text: b.src.text, offset: offset}).next()) }
	starts := 0
	for s, d := range b.details {
		if d.start {
			if starts++; starts > 1 {
				b.src.errorAt(here(d.startAt), hint, "a dfa has one start state, and %s is a second", brief(b.states.texts[s]))
			}
		}
	}
	seen := make(map[[2]int32]int32, len(b.moves))
	for i, m := range b.moves {
		from, symbol := b.states.texts[m.from], b.symbols.texts[m.symbol]
		switch earlier, found := seen[[2]int32{m.from, m.symbol}]; {
		case b.src.mistakes > maxDiagnostics:
			return
		case symbol == fsm.Epsilon:
			b.src.errorAt(here(int(m.offset)), hint, "a dfa is deterministic, but %s has an ε-move", brief(from))
		case !found:
			seen[[2]int32{m.from, m.symbol}] = int32(i)
		case b.moves[earlier].to != m.to:
			b.src.errorAt(here(int(m.offset)), hint, "a dfa is deterministic, but %s has two moves on %s: to %s here, and to %s on line %d",
				brief(from), brief(symbol), brief(b.states.texts[m.to]), brief(b.states.texts[b.moves[earlier].to]), b.src.lineAt(int(b.moves[earlier].offset)))
		}
	}
}

// warnOfSlips finds states that are likely misspellings of others.
func (b *block) warnOfSlips() {
	const mostSuspects = 50 // more are a generated file, not slips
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
		if nearest, found := spelling.Nearest(b.states.texts[s], others); found {
			b.src.warnAt(b.states.first[s], "did you mean "+nearest+"?", "state %s is named only here, and no transition leads to it", b.states.texts[s])
		}
	}
}
