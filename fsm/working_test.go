package fsm_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

func spellRound(a *fsm.Automaton, round fsm.Round) string {
	var blocks []string
	for _, block := range round {
		var members []string
		for _, s := range block.States {
			members = append(members, a.Name(s))
		}
		slices.Sort(members)
		blocks = append(blocks, "{"+strings.Join(members, ",")+"}"+strings.Join(block.SplitBy, ""))
	}
	return strings.Join(blocks, " ")
}

func TestRoundsOfSixStates(t *testing.T) {
	m := sixStates()
	var got []string
	for _, round := range must(fsm.RefineInRounds(ctx, m, nil)) {
		got = append(got, spellRound(m, round))
	}
	equal(t, "rounds", strings.Join(got, "; "), "{a,c,d,f}0 {b,e}; {a,f} {c,d} {b,e}; {a,f} {c,d} {b,e}")
}

func blockOf(round fsm.Round, s fsm.State) int {
	return slices.IndexFunc(round, func(block fsm.RoundBlock) bool { return slices.Contains(block.States, s) })
}

func TestRoundsAgreeWithMarking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		rounds := must(fsm.RefineInRounds(ctx, a, nil))
		table := must(fsm.Mark(ctx, a, a))
		equal(t, "rounds", len(rounds), table.Rounds())
		for k, round := range rounds {
			for p := range a.States() {
				for q := range p {
					marked := table.Round(p, q) != fsm.Unmarked && table.Round(p, q) <= k
					equal(t, "apart", blockOf(round, p) != blockOf(round, q), marked)
				}
			}
		}
	})
}

func TestTheNamedSymbolsSplitABlock(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := must(fsm.Complete(ctx, dfas.Draw(t, "a")))
		first := rapid.SliceOfN(rapid.Int32Range(0, 2), a.NumStates(), a.NumStates()).Draw(t, "first")
		rounds := must(fsm.RefineInRounds(ctx, a, first))
		for p := range a.States() {
			for q := range p {
				equal(t, "together at first", blockOf(rounds[0], p) == blockOf(rounds[0], q), first[p] == first[q])
				for k, round := range rounds[:len(rounds)-1] {
					if blockOf(round, p) != blockOf(round, q) {
						continue
					}
					splits := slices.ContainsFunc(round[blockOf(round, p)].SplitBy, func(symbol string) bool {
						return blockOf(round, a.Targets(p, symbol)[0]) != blockOf(round, a.Targets(q, symbol)[0])
					})
					equal(t, "split", splits, blockOf(rounds[k+1], p) != blockOf(rounds[k+1], q))
				}
			}
		}
	})
}

// expanded returns the ordinary automaton of a stage, with each expression's own automaton in its edge's place.
func expanded(e *fsm.Elimination, stage []fsm.RegexEdge) *fsm.Automaton {
	var b fsm.Builder
	b.Start(fmt.Sprint(e.Begin))
	b.Final(fmt.Sprint(e.End))
	for i, edge := range stage {
		part := minimized(re(edge.Regex.String()))
		inner := func(s fsm.State) string { return fmt.Sprint(i, ".", s) }
		b.Transition(fmt.Sprint(edge.From), fsm.Epsilon, inner(part.Start()[0]))
		for t := range part.Transitions() {
			b.Transition(inner(t.From), t.Symbol, inner(t.To))
		}
		for _, s := range fsm.Reverse(part).Start() {
			b.Transition(inner(s), fsm.Epsilon, fmt.Sprint(edge.To))
		}
	}
	return b.Build()
}

func TestEveryStageOfEliminationKeepsTheLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := automata(4, "a", "b", fsm.Epsilon).Draw(t, "a")
		first := rapid.Permutation(slices.Collect(a.States())).Draw(t, "order")
		first = first[:rapid.IntRange(0, len(first)).Draw(t, "given")]
		e := must(fsm.Eliminate(ctx, a, first))
		equal(t, "stages", len(e.Stages), a.NumStates()+1)
		equal(t, "the order begins as asked", slices.Equal(e.Order[:len(first)], first), true)
		equal(t, "result", must(fsm.Equivalent(ctx, a, re(e.Result.String()))).Holds, true)
		for k, stage := range e.Stages {
			equal(t, "language", must(fsm.Equivalent(ctx, a, expanded(e, stage))).Holds, true)
			for _, edge := range stage {
				gone := slices.Contains(e.Order[:k], edge.From) || slices.Contains(e.Order[:k], edge.To)
				equal(t, "an edge at a removed state", gone, false)
			}
		}
	})
}

func TestEliminationWritesTheRuleOut(t *testing.T) {
	odd := specimen.Parse("p", "q", "p 0 p, p 1 q, q 0 q, q 1 p")
	e := must(fsm.Eliminate(ctx, odd, []fsm.State{0}))
	equal(t, "without p", fmt.Sprint(e.Stages[1]), "[{1 1 0|10*1} {1 3 ε} {2 1 0*1}]")
	equal(t, "without q", fmt.Sprint(e.Stages[2]), "[{2 3 0*1(0|10*1)*}]")
	equal(t, "by default", must(fsm.Eliminate(ctx, odd, nil)).Result.String(), must(fsm.ToRegex(ctx, odd)).String())
	equal(t, "a repeat", errorOf(fsm.Eliminate(ctx, odd, []fsm.State{1, 1})).Error(), "the order has q twice")
	equal(t, "a stranger", errorOf(fsm.Eliminate(ctx, odd, []fsm.State{2})) != nil, true)
}

func wordOf(moves []fsm.Transition) (word string) {
	for _, move := range moves {
		word += move.Symbol
	}
	return word
}

// earliestLoop returns the least |xy| over all splits xyz of an accepting run at a repeated state, or -1.
func earliestLoop(a *fsm.Automaton, word string) int {
	for j := range len(word) + 1 {
		for i := range j {
			for s := range leadsTo(a, word[:i], a.Start()...) {
				if leadsTo(a, word[i:j], s)[s] && acceptsFrom(a, s, word[j:]) {
					return j
				}
			}
		}
	}
	return -1
}

func TestPumping(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		for _, word := range wordsUpTo(3) {
			p, err := fsm.Pump(ctx, a, a.ParseWord(word))
			want := earliestLoop(a, word)
			if want < 0 {
				equal(t, "called short", strings.Contains(err.Error(), "too short"), accepts(a, word))
				equal(t, "called rejected", strings.Contains(err.Error(), "is rejected"), !accepts(a, word))
				continue
			}
			run := slices.Concat(must(p, err).X, p.Y, p.Z)
			equal(t, "word", wordOf(run), word)
			equal(t, "|xy|", len(wordOf(p.X)+wordOf(p.Y)), want)
			equal(t, "y is a loop that reads", p.Y[0].From == p.Y[len(p.Y)-1].To && wordOf(p.Y) != "", true)
			equal(t, "from start to final", a.IsStart(run[0].From) && a.IsFinal(run[len(run)-1].To), true)
			for i, move := range run {
				equal(t, "a move", slices.Contains(a.Targets(move.From, move.Symbol), move.To), true)
				equal(t, "joined up", i == 0 || run[i-1].To == move.From, true)
			}
			for _, times := range []int{0, 2} {
				equal(t, "pumped", accepts(a, wordOf(p.X)+strings.Repeat(wordOf(p.Y), times)+wordOf(p.Z)), true)
			}
		}
	})
}
