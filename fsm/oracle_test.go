package fsm_test

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
)

// This file holds the by-the-definition oracles. They read an automaton only
// through its list of transitions.

func TestMain(m *testing.M) {
	// Defaults that the command line can still override.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func re(text string) *fsm.Automaton {
	return must(fsm.Glushkov(ctx, must(fsm.ParseRegex(text, fsm.PlusRepeat))))
}

func name(i int) string { return fmt.Sprint("q", i) }

// automata draws from up to most states over some of the symbols.
func automata(most int, symbols ...string) *rapid.Generator[*fsm.Automaton] {
	return rapid.Custom(func(t *rapid.T) *fsm.Automaton {
		n := rapid.IntRange(1, most).Draw(t, "states")
		state := rapid.Map(rapid.IntRange(0, n-1), name)
		var b fsm.Builder
		for i := range n {
			if b.State(name(i)); rapid.Bool().Draw(t, "final") {
				b.Final(name(i))
			}
		}
		if rapid.IntRange(0, 19).Draw(t, "startless") < 19 {
			b.Start(rapid.SliceOfN(state, 1, 2).Draw(t, "start")...)
		}
		for range rapid.IntRange(n/2, 3*n).Draw(t, "transitions") {
			b.Transition(state.Draw(t, "from"), rapid.SampledFrom(symbols).Draw(t, "symbol"), state.Draw(t, "to"))
		}
		return b.Build()
	})
}

var (
	nfas        = automata(6, "a", "b", fsm.Epsilon)
	epsilonFree = automata(8, "a", "b")
	dfas        = rapid.Custom(func(t *rapid.T) *fsm.Automaton {
		n, partial := rapid.IntRange(1, 9).Draw(t, "states"), rapid.Bool().Draw(t, "partial")
		var b fsm.Builder
		b.Alphabet("a", "b")
		b.Start(name(0))
		for i := range n {
			if b.State(name(i)); rapid.Bool().Draw(t, "final") {
				b.Final(name(i))
			}
			for _, symbol := range []string{"a", "b"} {
				if to := rapid.IntRange(0, n).Draw(t, "to"); to < n || !partial {
					b.Transition(name(i), symbol, name((i+1+to)%n))
				}
			}
		}
		return b.Build()
	})
	anyKind = rapid.OneOf(nfas, epsilonFree, dfas)
)

type stateSet map[fsm.State]bool

func (s stateSet) String() string { return fmt.Sprint(slices.Sorted(maps.Keys(s))) }

func setOf(states ...fsm.State) stateSet {
	set := stateSet{}
	for _, s := range states {
		set[s] = true
	}
	return set
}

// saturate adds to set whatever the transitions that pass follow reach.
func saturate(a *fsm.Automaton, set stateSet, follow func(fsm.Transition) bool) stateSet {
	for size := -1; size != len(set); {
		size = len(set)
		for t := range a.Transitions() {
			if set[t.From] && follow(t) {
				set[t.To] = true
			}
		}
	}
	return set
}

func closed(a *fsm.Automaton, set stateSet) stateSet {
	return saturate(a, set, func(t fsm.Transition) bool { return t.Symbol == fsm.Epsilon })
}

func reachable(a *fsm.Automaton, from ...fsm.State) stateSet {
	return saturate(a, setOf(from...), func(fsm.Transition) bool { return true })
}

func after(a *fsm.Automaton, set stateSet, symbol string) stateSet {
	next := stateSet{}
	for t := range a.Transitions() {
		if set[t.From] && t.Symbol == symbol {
			next[t.To] = true
		}
	}
	return closed(a, next)
}

func hasFinal(a *fsm.Automaton, set stateSet) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(set)), a.IsFinal)
}

// leadsTo returns the states that a word leads to from some others.
func leadsTo(a *fsm.Automaton, word string, from ...fsm.State) stateSet {
	set := closed(a, setOf(from...))
	for _, symbol := range word {
		set = after(a, set, string(symbol))
	}
	return set
}

func accepts(a *fsm.Automaton, word string) bool { return hasFinal(a, leadsTo(a, word, a.Start()...)) }

func acceptsFrom(a *fsm.Automaton, s fsm.State, word string) bool {
	return hasFinal(a, leadsTo(a, word, s))
}

// subsets lists the accessible subsets in breadth-first order.
func subsets(a *fsm.Automaton) []stateSet {
	queue := []stateSet{closed(a, setOf(a.Start()...))}
	seen := map[string]bool{queue[0].String(): true}
	for i := 0; i < len(queue); i++ {
		for _, symbol := range a.Alphabet() {
			if next := after(a, queue[i], symbol); !seen[next.String()] {
				seen[next.String()], queue = true, append(queue, next)
			}
		}
	}
	return queue
}

// shortest returns the length of a shortest word on which the two verdicts
// satisfy wanted, or -1. It is exact: it visits every pair of subsets.
func shortest(a *fsm.Automaton, p stateSet, b *fsm.Automaton, q stateSet, wanted func(x, y bool) bool) int {
	type pair struct{ p, q stateSet }
	seen := map[string]bool{}
	for level, length := []pair{{closed(a, p), closed(b, q)}}, 0; len(level) > 0; length++ {
		var next []pair
		for _, at := range level {
			if wanted(hasFinal(a, at.p), hasFinal(b, at.q)) {
				return length
			}
			if key := at.p.String() + at.q.String(); !seen[key] {
				seen[key] = true
				for _, symbol := range slices.Concat(a.Alphabet(), b.Alphabet()) {
					next = append(next, pair{after(a, at.p, symbol), after(b, at.q, symbol)})
				}
			}
		}
		level = next
	}
	return -1
}

func differ(x, y bool) bool { return x != y }

func shortestFromStart(a, b *fsm.Automaton, wanted func(x, y bool) bool) int {
	return shortest(a, setOf(a.Start()...), b, setOf(b.Start()...), wanted)
}

// residuals counts the Myhill–Nerode classes, and says whether one is dead.
func residuals(a *fsm.Automaton) (count int, dead bool) {
	var models []stateSet
	for _, set := range subsets(a) {
		if !slices.ContainsFunc(models, func(m stateSet) bool { return shortest(a, m, a, set, differ) < 0 }) {
			models = append(models, set)
			dead = dead || shortest(a, set, a, stateSet{}, differ) < 0
		}
	}
	return len(models), dead
}

// wordsUpTo lists the words over {a,b} in shortlex order.
func wordsUpTo(length int) []string {
	words := []string{""}
	for i := 0; len(words[i]) < length; i++ {
		words = append(words, words[i]+"a", words[i]+"b")
	}
	return words
}

func hasLanguage(t rapid.TB, a *fsm.Automaton, member func(string) bool) {
	t.Helper()
	for _, w := range wordsUpTo(5) {
		if got := accepts(a, w); got != member(w) {
			t.Fatalf("%s: accepts(%q) = %v\n%s", a.Operation(), w, got, describe(a))
		}
	}
}

func sameLanguage(t rapid.TB, a, b *fsm.Automaton) {
	t.Helper()
	if length := shortestFromStart(a, b, differ); length >= 0 {
		t.Fatalf("a word of length %d tells apart\n%s\n%s", length, describe(a), describe(b))
	}
}

func equal[T comparable](t rapid.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
}

func names(a *fsm.Automaton) string {
	var list []string
	for s := range a.States() {
		list = append(list, a.Name(s))
	}
	return strings.Join(list, " ")
}

func describe(a *fsm.Automaton) string {
	final := slices.DeleteFunc(slices.Collect(a.States()), func(s fsm.State) bool { return !a.IsFinal(s) })
	return fmt.Sprintf("start %v final %v %v", a.Start(), final, slices.Collect(a.Transitions()))
}

// rebuilt copies a with its states in the given order, after some isolated ones.
func rebuilt(a *fsm.Automaton, order []fsm.State, padding int) *fsm.Automaton {
	var b fsm.Builder
	b.Alphabet(a.Alphabet()...)
	for i := range padding {
		b.State(fmt.Sprint("pad", i))
	}
	for _, s := range order {
		if b.State(a.Name(s)); a.IsFinal(s) {
			b.Final(a.Name(s))
		}
		if a.IsStart(s) {
			b.Start(a.Name(s))
		}
	}
	for t := range a.Transitions() {
		b.Transition(a.Name(t.From), t.Symbol, a.Name(t.To))
	}
	return b.Build()
}
