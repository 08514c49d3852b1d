package fsm_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

func splits(w string, head, tail func(string) bool) bool {
	for i := range len(w) + 1 {
		if head(w[:i]) && tail(w[i:]) {
			return true
		}
	}
	return false
}

func in(a *fsm.Automaton) func(string) bool {
	known := map[string]bool{}
	for _, w := range wordsUpTo(5) {
		known[w] = accepts(a, w)
	}
	return func(w string) bool { return known[w] }
}

func finals(a *fsm.Automaton) int { return len(fsm.Reverse(a).Start()) }

func added(a *fsm.Automaton) (n int) {
	for t := range a.Transitions() {
		if a.Added(t) {
			n++
		}
	}
	return n
}

func TestReverse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := nfas.Draw(t, "a")
		r := fsm.Reverse(a)
		hasLanguage(t, r, func(w string) bool {
			letters := []byte(w)
			slices.Reverse(letters)
			return accepts(a, string(letters))
		})
		equal(t, "names", names(r), names(a))
		equal(t, "twice reversed", describe(fsm.Reverse(r)), describe(a))
	})
}

func TestConcatPowerAndUnion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := nfas.Draw(t, "a"), nfas.Draw(t, "b")
		inA, inB := in(a), in(b)
		c, u, p := must(fsm.Concat(ctx, a, b)), must(fsm.Union(ctx, a, b)), must(fsm.Power(ctx, a, 2))
		hasLanguage(t, c, func(w string) bool { return splits(w, inA, inB) })
		hasLanguage(t, u, func(w string) bool { return inA(w) || inB(w) })
		hasLanguage(t, p, func(w string) bool { return splits(w, inA, inA) })
		hasLanguage(t, must(fsm.Power(ctx, a, 0)), func(w string) bool { return w == "" })
		equal(t, "states of concat", c.NumStates(), a.NumStates()+b.NumStates())
		equal(t, "states of union", u.NumStates(), c.NumStates())
		equal(t, "moves added by concat", added(c), finals(a)*len(b.Start()))
		equal(t, "moves added by union", added(u), 0)
		equal(t, "source", c.Sources(fsm.State(a.NumStates()))[0], fsm.Source{Operand: 1})
	})
}

func TestStarAndPlus(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := nfas.Draw(t, "a")
		inA := in(a)
		var inStar func(string) bool
		inStar = func(w string) bool {
			return w == "" || splits(w, func(head string) bool { return head != "" && inA(head) }, inStar)
		}
		s, p := must(fsm.Star(ctx, a)), must(fsm.Plus(ctx, a))
		hasLanguage(t, s, inStar)
		hasLanguage(t, p, func(w string) bool { return splits(w, inA, inStar) })
		equal(t, "names of star", names(s), "begin "+names(a)+" exit")
		equal(t, "moves added by star", added(s), len(a.Start())+finals(a)+1)
		equal(t, "states of plus", p.NumStates(), a.NumStates())
	})
}

func TestBooleanOperations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, c := anyKind.Draw(t, "a"), automata(4, "a", "b", fsm.Epsilon).Draw(t, "b"), dfas.Draw(t, "c")
		inA, inB, inC := in(a), in(b), in(c)
		hasLanguage(t, must(fsm.Intersect(ctx, a, b, c)), func(w string) bool { return inA(w) && inB(w) && inC(w) })
		hasLanguage(t, must(fsm.Difference(ctx, a, b)), func(w string) bool { return inA(w) && !inB(w) })
		hasLanguage(t, must(fsm.Product(ctx, a, b, fsm.Or)), func(w string) bool { return inA(w) || inB(w) })
		hasLanguage(t, must(fsm.Product(ctx, a, b, fsm.Xor)), func(w string) bool { return inA(w) != inB(w) })
		complement := must(fsm.Complement(ctx, a))
		alphabet := strings.Join(a.Alphabet(), "")
		hasLanguage(t, complement, func(w string) bool { return strings.Trim(w, alphabet) == "" && !inA(w) })
		equal(t, "states of complement", complement.NumStates(), len(subsets(a)))
	})
}

func TestIntersectionIsTheAccessibleProduct(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := epsilonFree.Draw(t, "a"), epsilonFree.Draw(t, "b")
		var full fsm.Builder
		pair := func(p, q fsm.State) string { return "(" + a.Name(p) + "," + b.Name(q) + ")" }
		for _, p := range a.Start() {
			for _, q := range b.Start() {
				full.Start(pair(p, q))
			}
		}
		for x := range a.Transitions() {
			for y := range b.Transitions() {
				if x.Symbol == y.Symbol {
					full.Transition(pair(x.From, y.From), x.Symbol, pair(x.To, y.To))
				}
			}
		}
		sorted := func(a *fsm.Automaton) string {
			return strings.Join(slices.Sorted(strings.FieldsSeq(names(a))), " ")
		}
		equal(t, "pairs", sorted(must(fsm.Intersect(ctx, a, b))), sorted(fsm.Accessible(full.Build())))
	})
}

func TestRemoveEpsilon(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := nfas.Draw(t, "a")
		r := must(fsm.RemoveEpsilon(ctx, a))
		sameLanguage(t, a, r)
		equal(t, "start", setOf(r.Start()...).String(), closed(a, setOf(a.Start()...)).String())
		for s := range a.States() {
			equal(t, "final", r.IsFinal(s), a.IsFinal(s))
			equal(t, "ε-moves", len(r.Targets(s, fsm.Epsilon)), 0)
			for _, symbol := range a.Alphabet() {
				equal(t, "targets", setOf(r.Targets(s, symbol)...).String(), after(a, setOf(s), symbol).String())
			}
		}
	})
}

func TestCompleteAccessibleAndTrim(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		reached, useful, sink := reachable(a, a.Start()...), 0, 0
		for s := range a.States() {
			if reached[s] && hasFinal(a, reachable(a, s)) {
				useful++
			}
			if slices.ContainsFunc(a.Alphabet(), func(symbol string) bool { return len(a.Targets(s, symbol)) == 0 }) {
				sink = 1
			}
		}
		complete := must(fsm.Complete(ctx, a))
		equal(t, "is complete before", fsm.IsComplete(a).Holds, sink == 0)
		equal(t, "is complete after", fsm.IsComplete(complete).Holds, true)
		for result, states := range map[*fsm.Automaton]int{
			complete:          a.NumStates() + sink,
			fsm.Accessible(a): len(reached),
			fsm.Trim(a):       useful,
		} {
			sameLanguage(t, a, result)
			equal(t, "states of "+result.Operation(), result.NumStates(), states)
			equal(t, "alphabet", len(result.Alphabet()), len(a.Alphabet()))
		}
	})
}

func TestDeterminize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		// Isolated states push the NFA past one word, and then past short bit sets.
		a = rebuilt(a, slices.Collect(a.States()), rapid.SampledFrom([]int{0, 58, 62, 120, 700}).Draw(t, "padding"))
		want := subsets(a)
		for _, sink := range []fsm.Sink{fsm.DefaultSink, fsm.WithoutSink} {
			if sink == fsm.WithoutSink {
				want = slices.DeleteFunc(want, func(set stateSet) bool { return len(set) == 0 })
			}
			d := must(fsm.Determinize(ctx, a, sink))
			sameLanguage(t, a, d)
			equal(t, "deterministic", fsm.IsDeterministic(d).Holds, true)
			equal(t, "states", d.NumStates(), len(want))
			for s := range d.States() {
				members := stateSet{}
				for _, source := range d.Sources(s) {
					members[source.State] = true
				}
				equal(t, "subset", members.String(), want[s].String())
			}
		}
	})
}

func TestFullPowerset(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := nfas.Draw(t, "a")
		d := must(fsm.FullPowerset(ctx, a, fsm.DefaultSink))
		equal(t, "states", d.NumStates(), 1<<a.NumStates())
		equal(t, "complete", fsm.IsComplete(d).Holds, true)
		equal(t, "accessible part", describe(fsm.Accessible(d)), describe(determinized(a)))
		equal(t, "states without ∅", must(fsm.FullPowerset(ctx, a, fsm.WithoutSink)).NumStates(), d.NumStates()-1)
	})
}

func TestMinimizeAndNerode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		complete, dead := residuals(a)
		trim := complete
		if dead {
			trim = max(1, complete-1)
		}
		byDefault := trim
		if len(a.Start()) == 1 && fsm.IsDeterministic(a).Holds && fsm.IsComplete(a).Holds {
			byDefault = complete
		}
		sizes := map[fsm.Sink]int{fsm.DefaultSink: byDefault, fsm.WithSink: complete, fsm.WithoutSink: trim}
		for sink, want := range sizes {
			m := must(fsm.Minimize(ctx, a, sink))
			sameLanguage(t, a, m)
			equal(t, "states", m.NumStates(), want)
			equal(t, "minimal", must(fsm.IsMinimal(ctx, m)).Holds, true)
		}
		equal(t, "minimal before", must(fsm.IsMinimal(ctx, a)).Holds,
			len(a.Start()) == 1 && fsm.IsDeterministic(a).Holds && a.NumStates() == byDefault)

		n := must(fsm.Nerode(ctx, a))
		sameLanguage(t, a, n)
		equal(t, "classes", n.NumStates(), complete)
		named := stateSet{}
		for _, w := range wordsUpTo(4) {
			if at := n.Run(n.ParseWord(w))[len(w)]; len(at) == 1 && !named[at[0]] {
				named[at[0]] = true
				equal(t, "name", n.Name(at[0]), "["+n.FormatWord(n.ParseWord(w))+"]")
			}
		}
	})
}

// agreesWithMarking checks a partition against the marking algorithm.
func agreesWithMarking(t rapid.TB, a *fsm.Automaton, class []int32) {
	t.Helper()
	table := must(fsm.Mark(ctx, a, a))
	for p := range a.States() {
		for q := range a.States() {
			if (class[p] == class[q]) != (table.Round(p, q) == fsm.Unmarked) {
				t.Fatalf("states %d and %d: classes %d and %d, round %d\n%s",
					p, q, class[p], class[q], table.Round(p, q), describe(a))
			}
		}
	}
}

func collapseAgreesWithMarking(t rapid.TB, a *fsm.Automaton) {
	t.Helper()
	a = fsm.Accessible(must(fsm.RemoveEpsilon(ctx, a)))
	c := must(fsm.Collapse(ctx, a))
	class := make([]int32, a.NumStates())
	for s := range c.States() {
		for _, source := range c.Sources(s) {
			class[source.State] = int32(s)
		}
	}
	agreesWithMarking(t, a, class)
	agreesWithMarking(t, a, must(fsm.RefineAlone(a)))
	equal(t, "bisimilar", must(fsm.Mark(ctx, a, c)).Bisimilar(), true)
}

func TestCollapse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := rapid.OneOf(anyKind, automata(14, "a")).Draw(t, "a")
		collapseAgreesWithMarking(t, a)
		sameLanguage(t, a, must(fsm.Collapse(ctx, a)))
	})
}

func TestCollapseOnLargerAutomata(t *testing.T) {
	for seed := range 60 {
		r := specimen.Seeded(seed)
		a, d := specimen.Random(r, 30, 30+seed), specimen.RandomDFA(r, 40)
		// Copies merge, and a chain outlasts the fingerprints.
		collapseAgreesWithMarking(t, must(fsm.Concat(ctx, must(fsm.Union(ctx, a, a)), specimen.Chain(seed%20))))
		collapseAgreesWithMarking(t, d)
		equal(t, "collapse of a complete DFA", describe(must(fsm.Collapse(ctx, d))), describe(minimized(d)))
	}
	twice := must(fsm.Union(ctx, specimen.Chain(50_000), specimen.Chain(50_000)))
	equal(t, "states of two chains", must(fsm.Collapse(ctx, twice)).NumStates(), 50_001)
}

func TestNamesAreUnique(t *testing.T) {
	a := specimen.Parse("p", "p,q", "p a q, q a begin, begin a ∅, ∅ b p', p' a {p}, {p} a exit")
	for _, result := range []*fsm.Automaton{
		must(fsm.Power(ctx, a, 6)), must(fsm.Star(ctx, must(fsm.Star(ctx, a)))), must(fsm.Complete(ctx, a)),
		must(fsm.FullPowerset(ctx, a, fsm.DefaultSink)), must(fsm.Product(ctx, a, a, fsm.Or)),
		must(fsm.Minimize(ctx, a, fsm.WithSink)),
	} {
		distinct := slices.Compact(slices.Sorted(strings.FieldsSeq(names(result))))
		equal(t, "distinct names of "+result.Operation(), len(distinct), result.NumStates())
	}
	equal(t, "names", names(must(fsm.Star(ctx, specimen.Parse("begin", "exit", "")))), "begin' begin exit exit'")
	equal(t, "triples", names(must(fsm.Intersect(ctx, re("a"), re("a"), re("a|b")))), "(0,0,0) (1,1,1)")
}
