package buchi_test

import (
	"slices"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/internal/dev/specimen"
)

// reach returns the states that w leads to from s, and whether some path there passes a final state.
func reach(a *fsm.Automaton, s fsm.State, w fsm.Word) map[fsm.State]bool {
	reached := map[fsm.State]bool{s: false}
	for _, symbol := range w {
		next := map[fsm.State]bool{}
		for p, passed := range reached {
			for _, q := range a.Targets(p, symbol) {
				next[q] = next[q] || passed || a.IsFinal(q)
			}
		}
		reached = next
	}
	return reached
}

// slowlyAccepts looks for a state that stem and some rounds reach, and to which more rounds return past a final one.
func slowlyAccepts(a *fsm.Automaton, stem, loop fsm.Word) bool {
	n := a.NumStates()
	for before := range n {
		for s := range reach(a, a.Start()[0], slices.Concat(stem, slices.Repeat(loop, before))) {
			for rounds := range n {
				if reach(a, s, slices.Repeat(loop, rounds+1))[s] {
					return true
				}
			}
		}
	}
	return false
}

// checkLasso checks that l is a run of a, and returns whether it accepts.
func checkLasso(t *testing.T, a *fsm.Automaton, l *buchi.Lasso) bool {
	t.Helper()
	at := a.Start()[0]
	for _, move := range slices.Concat(l.Stem, l.Loop, l.Loop) {
		if move.From != at || !slices.Contains(a.Targets(at, move.Symbol), move.To) {
			t.Fatalf("%+v is no run", l)
		}
		at = move.To
	}
	return slices.ContainsFunc(l.Loop, func(move fsm.Transition) bool { return a.IsFinal(move.To) })
}

func TestVerdictsAgreeWithASlowSearch(t *testing.T) {
	words := specimen.AllWords([]string{"a", "b"}, 2)
	for seed := range 120 {
		a := specimen.Random(specimen.Seeded(seed), 4, 4+seed%6)
		m, _ := buchi.New(a)
		collapsed, _ := buchi.Collapse(t.Context(), m)
		witness, empty, _ := buchi.IsEmpty(t.Context(), m)
		if empty.Holds != (witness == nil) || witness != nil && !checkLasso(t, a, witness) {
			t.Fatalf("seed %d: IsEmpty gives %+v and %+v", seed, witness, empty)
		}
		for _, stem := range words {
			for _, loop := range words[1:] {
				want := slowlyAccepts(a, stem, loop)
				run, verdict, err := buchi.Trace(t.Context(), m, stem, loop)
				after, _ := buchi.Accepts(t.Context(), collapsed, stem, loop)
				if err != nil || verdict.Holds != want || after.Holds != want || want && (empty.Holds || run == nil) {
					t.Fatalf("seed %d, %v %v: got %+v, %v; want %v", seed, stem, loop, verdict, err, want)
				}
				if run != nil && (checkLasso(t, a, run) != want || !reads(run, stem, loop)) {
					t.Fatalf("seed %d, %v %v: got the run %+v", seed, stem, loop, run)
				}
			}
		}
	}
}

func wordOf(path []fsm.Transition) (w fsm.Word) {
	for _, t := range path {
		w = append(w, t.Symbol)
	}
	return w
}

// reads reports whether a run's stem and loop read stem and whole rounds of loop.
func reads(l *buchi.Lasso, stem, loop fsm.Word) bool {
	u := wordOf(l.Stem)
	v := wordOf(l.Loop)
	before := slices.Repeat(loop, (len(u)-len(stem))/len(loop))
	return slices.Equal(u, slices.Concat(stem, before)) && slices.Equal(v, slices.Repeat(loop, len(v)/len(loop)))
}

func TestFinitelyManyB(t *testing.T) {
	m, _ := buchi.New(specimen.Parse("p", "q", "p a p, p b p, p a q, q a q"))
	if verdict, err := buchi.Accepts(t.Context(), m, fsm.Word{"b"}, fsm.Word{"a"}); !verdict.Holds {
		t.Errorf("b a a …: %+v, %v", verdict, err)
	}
	const want = `no run on "ab" repeated for ever passes a final state infinitely often`
	if verdict, _ := buchi.Accepts(t.Context(), m, nil, fsm.Word{"a", "b"}); verdict.Reason != want {
		t.Errorf("a b a b …: %+v", verdict)
	}
	if _, err := buchi.Accepts(t.Context(), m, fsm.Word{"a"}, nil); err == nil {
		t.Error("an empty loop is no error")
	}
}

func TestNewRefusesEpsilon(t *testing.T) {
	if _, err := buchi.New(specimen.Parse("p", "p", "p ε p")); err == nil {
		t.Error("there is no error")
	}
}
