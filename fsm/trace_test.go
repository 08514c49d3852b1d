package fsm_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
)

// runEnds lists the last state of each run of an ε-free automaton on a word.
func runEnds(a *fsm.Automaton, word string) []fsm.State {
	ends := a.Start()
	for _, symbol := range word {
		var next []fsm.State
		for _, s := range ends {
			next = append(next, a.Targets(s, string(symbol))...)
		}
		ends = next
	}
	return ends
}

func TestTraceKnowsWhichRunsWin(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		word := rapid.SampledFrom(wordsUpTo(4)).Draw(t, "word")
		trace := a.Trace(a.ParseWord(word))
		equal(t, "accepted", trace.Accepted(), accepts(a, word))
		for at, active := range trace.Active {
			for s := range a.States() {
				want := acceptsFrom(a, s, word[at:])
				equal(t, "accepts from", a.AcceptsFrom(s, a.ParseWord(word[at:])), want)
				equal(t, "wins", trace.Wins(at, s), want && slices.Contains(active, s))
			}
		}
	})
}

func TestTraceCountsRuns(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := epsilonFree.Draw(t, "a")
		word := rapid.SampledFrom(wordsUpTo(4)).Draw(t, "word")
		whole, accepting, ok := a.Trace(a.ParseWord(word)).Count()
		ends := runEnds(a, word)
		equal(t, "counted", ok, true)
		equal(t, "runs", int(whole.Int64()), len(ends))
		ends = slices.DeleteFunc(ends, func(s fsm.State) bool { return !a.IsFinal(s) })
		equal(t, "accepting runs", int(accepting.Int64()), len(ends))
	})
}

func TestMarkingWitnessesOfAnNFA(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := automata(4, "a", "b").Draw(t, "a")
		table := must(fsm.Mark(ctx, a, a))
		for p := range a.States() {
			for q := range p {
				witness, found, err := table.Witness(ctx, p, q)
				length := shortest(a, setOf(p), a, setOf(q), differ)
				equal(t, "has a witness", must(found, err), length >= 0)
				equal(t, "its length", len(witness), max(0, length))
			}
		}
	})
}

func TestLeastAndSeparatingWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := must(fsm.Nerode(ctx, dfas.Draw(t, "a")))
		least := must(fsm.LeastWords(ctx, d, 3))
		seen := make([]int, d.NumStates())
		for _, word := range wordsUpTo(5) {
			s := runEnds(d, word)[0]
			if seen[s] < 3 {
				equal(t, "least word", strings.Join(least[s][seen[s]], ""), word)
			}
			seen[s]++
		}
		suffixes := must(fsm.SeparatingWords(ctx, d))
		equal(t, "no more suffixes than states", len(suffixes) <= d.NumStates(), true)
		for p := range d.States() {
			for q := range p {
				parts := func(w fsm.Word) bool {
					return acceptsFrom(d, p, strings.Join(w, "")) != acceptsFrom(d, q, strings.Join(w, ""))
				}
				equal(t, "told apart", slices.ContainsFunc(suffixes, parts), true)
			}
		}
	})
	equal(t, "an NFA is refused", errorOf(fsm.LeastWords(ctx, re("a|ab"), 1)) != nil, true)
}
