package fsm_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

// hasShortestWitness checks a verdict that fails on the words where wanted holds.
func hasShortestWitness(t rapid.TB, v fsm.Verdict, a, b *fsm.Automaton, wanted func(x, y bool) bool) {
	t.Helper()
	length := shortestFromStart(a, b, wanted)
	equal(t, "verdict", v.Holds, length < 0)
	if w := strings.Join(v.Witness, ""); !v.Holds {
		equal(t, "length of the witness", len(w), length)
		equal(t, "the witness shows it", wanted(accepts(a, w), accepts(b, w)), true)
		equal(t, "the reason gives it", strings.Contains(v.Reason, a.FormatWord(v.Witness)), true)
	}
}

func TestWitnessesAreShortest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := anyKind.Draw(t, "a"), anyKind.Draw(t, "b")
		if rapid.Bool().Draw(t, "nearly equal") {
			late := must(fsm.Concat(ctx, re("[ab]{3}"), b))
			b = must(fsm.Union(ctx, must(fsm.Determinize(ctx, a, fsm.WithoutSink)), late))
		}
		only := func(x, y bool) bool { return x && !y }
		hasShortestWitness(t, must(fsm.Equivalent(ctx, a, b)), a, b, differ)
		hasShortestWitness(t, must(fsm.Subset(ctx, a, b)), a, b, only)
		hasShortestWitness(t, must(fsm.Subset(ctx, b, a)), b, a, only)
		hasShortestWitness(t, fsm.IsEmpty(b), b, b, func(x, _ bool) bool { return x })
		hasShortestWitness(t, must(fsm.IsUniversal(ctx, b)), b, b, func(x, _ bool) bool { return !x })
	})
}

func TestDecisionsAvoidThePowerAutomaton(t *testing.T) {
	small := fsm.WithLimits(ctx, fsm.Limits{MaxStates: 50_000})
	a := re("(a|b)*a(a|b){40}")
	equal(t, "universal", must(fsm.IsUniversal(small, a)).Holds, false)
	cases := re("[ab]*a[ab]{40}|[ab]*b[ab]{40}|[ab]{0,40}")
	equal(t, "universal by cases", must(fsm.IsUniversal(small, cases)).Holds, true)
	equal(t, "equivalent", must(fsm.Equivalent(small, a, re("(a*b*)*a[ab]{40}"))).Holds, true)
	equal(t, "subset", must(fsm.Subset(small, re("[ab]*aa[ab]{39}"), a)).Holds, true)
	equal(t, "witness", len(must(fsm.Equivalent(small, a, re("(a|b)*a(a|b){39}"))).Witness), 40)
	equal(t, "count", must(fsm.Count(small, a, 100)).Cmp(new(big.Int).Lsh(big.NewInt(1), 99)), 0)
	equal(t, "words", len(must(fsm.Words(small, a, 40))), 0)
	equal(t, "accepts", fsm.Accepts(a, a.ParseWord("a"+strings.Repeat("b", 40))).Holds, true)

	k := re("(a|b)*a(a|b){13}")
	equal(t, "an NFA and its large DFA", must(fsm.Equivalent(small, k, minimized(k))).Holds, true)
}

func TestAcceptsCountWordsAndFiniteness(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		var want, got []string
		counts := make([]int64, 6)
		for _, w := range wordsUpTo(5) {
			equal(t, "accepts", fsm.Accepts(a, a.ParseWord(w)).Holds, accepts(a, w))
			if accepts(a, w) {
				want = append(want, w)
				counts[len(w)]++
			}
		}
		for _, w := range must(fsm.Words(ctx, a, 5)) {
			got = append(got, strings.Join(w, ""))
		}
		equal(t, "words", fmt.Sprintf("%q", got), fmt.Sprintf("%q", want))
		for n, count := range counts {
			equal(t, "count", must(fsm.Count(ctx, a, n)).Int64(), count)
		}
		// By pumping, a language is infinite if it has a word as long as its NFA is large.
		long := re(fmt.Sprintf("[ab]{%d,}", a.NumStates()))
		both := func(x, y bool) bool { return x && y }
		equal(t, "finite", fsm.IsFinite(a).Holds, shortestFromStart(a, long, both) < 0)
	})
}

func TestBisimulationAgreesWithMarking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := anyKind.Draw(t, "a"), anyKind.Draw(t, "b")
		if rapid.Bool().Draw(t, "related") {
			b = must(fsm.Union(ctx, a, must(fsm.Collapse(ctx, a))))
		}
		blocks, verdict, err := fsm.Bisimulation(ctx, a, b)
		table := must(fsm.Mark(ctx, a, b))
		equal(t, "bisimilar", must(verdict, err).Holds, table.Bisimilar())
		if !verdict.Holds {
			equal(t, "states named", len(verdict.States), 1)
			return
		}
		for p := range a.States() {
			for q := range b.States() {
				related := slices.ContainsFunc(blocks, func(k fsm.Block) bool {
					return slices.Contains(k.Left, p) && slices.Contains(k.Right, q)
				})
				equal(t, "related", related, table.Round(p, q) == fsm.Unmarked)
			}
		}
	})
}

func TestMarkingRoundIsTheWitnessLength(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := must(fsm.Complete(ctx, dfas.Draw(t, "a")))
		table := must(fsm.Mark(ctx, a, a))
		for p := range a.States() {
			for q := range p {
				length := shortest(a, setOf(p), a, setOf(q), differ)
				if equal(t, "round", table.Round(p, q), length); length >= 0 {
					witness, found, err := table.Witness(ctx, p, q)
					equal(t, "has a witness", must(found, err), true)
					equal(t, "witness length", len(witness), length)
				}
			}
		}
	})
}

func someOrderMatches(a, b *fsm.Automaton, order []fsm.State) bool {
	if len(order) == b.NumStates() {
		return describe(rebuilt(b, order, 0)) == describe(a)
	}
	for s := range b.States() {
		if !slices.Contains(order, s) && someOrderMatches(a, b, append(order, s)) {
			return true
		}
	}
	return false
}

func TestIsomorphic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := automata(12, "a", "b", fsm.Epsilon).Draw(t, "a")
		shuffled := rebuilt(a, rapid.Permutation(slices.Collect(a.States())).Draw(t, "order"), 0)
		equal(t, "shuffled", must(fsm.Isomorphic(ctx, a, shuffled)).Holds, true)
		x, y := automata(3, "a").Draw(t, "x"), automata(3, "a").Draw(t, "y")
		want := x.NumStates() == y.NumStates() && someOrderMatches(x, y, nil)
		equal(t, "small", must(fsm.Isomorphic(ctx, x, y)).Holds, want)
	})
	// Degrees and bisimulation cannot tell these apart; only the search can.
	hexagon := specimen.Parse("", "", "1 a 2, 2 a 3, 3 a 4, 4 a 5, 5 a 6, 6 a 1")
	triangles := specimen.Parse("", "", "1 a 2, 2 a 3, 3 a 1, 4 a 5, 5 a 6, 6 a 4")
	equal(t, "hexagon and triangles", must(fsm.Isomorphic(ctx, hexagon, triangles)).Holds, false)
	equal(t, "triangles and hexagon", must(fsm.Isomorphic(ctx, triangles, hexagon)).Holds, false)
	equal(t, "long chains", must(fsm.Isomorphic(ctx, specimen.Chain(50_000), re("a{50000}"))).Holds, true)
}

func TestReasons(t *testing.T) {
	twins := specimen.Parse("p", "q r", "p a q, p b r")
	_, partnerless, err := fsm.Bisimulation(ctx, twins, re("a"))
	for want, verdict := range map[string]fsm.Verdict{
		"q and r can be merged":                must(fsm.IsMinimal(ctx, twins)),
		"r cannot be reached":                  must(fsm.IsMinimal(ctx, specimen.Parse("p", "p", "r a p"))),
		"d is dead":                            must(fsm.IsMinimal(ctx, specimen.Parse("p", "p", "p a d"))),
		`0 has two moves on "a"`:               fsm.IsDeterministic(re("a|ab")),
		`q has no move on "a"`:                 fsm.IsComplete(twins),
		"start state p of the first automaton": must(partnerless, err),
		`"c", which is not in the alphabet`:    fsm.Accepts(twins, fsm.Word{"c"}),
	} {
		if verdict.Holds || !strings.Contains(verdict.Reason, want) {
			t.Errorf("got %+v, want a no with %q", verdict, want)
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestEveryConstructionKeepsToItsBudget(t *testing.T) {
	hard, wide := re("[ab]*a[ab]{30}"), re("[ab]*a[ab]{90}")
	both, chain := re("[ab]*a[ab]{30}|[ab]{30}a[ab]*"), specimen.Chain(20_000)
	huge := must(fsm.ParseRegex("((a{1000}){1000}){1000}", fsm.PlusRepeat))
	tangle := specimen.RandomDFA(specimen.Seeded(1), 300)
	run := func(ctx context.Context) map[string]error {
		return map[string]error{
			"determinize": errorOf(fsm.Determinize(ctx, hard, fsm.DefaultSink)),
			"wide":        errorOf(fsm.Determinize(ctx, wide, fsm.DefaultSink)),
			"full":        errorOf(fsm.FullPowerset(ctx, re("a{20}"), fsm.DefaultSink)),
			"minimize":    errorOf(fsm.Minimize(ctx, hard, fsm.DefaultSink)),
			"complement":  errorOf(fsm.Complement(ctx, hard)),
			"nerode":      errorOf(fsm.Nerode(ctx, hard)),
			"product":     errorOf(fsm.Intersect(ctx, re("(a{211})*"), re("(a{223})*"))),
			"power":       errorOf(fsm.Power(ctx, hard, 1000)),
			"concat":      errorOf(fsm.Concat(ctx, chain, chain)),
			"subset":      errorOf(fsm.Subset(ctx, re("(a{211})*b"), re("(a{223})*a{0,222}b"))),
			"count":       errorOf(fsm.Count(ctx, both, 60)),
			"words":       errorOf(fsm.Words(ctx, re("[ab]*"), 60)),
		}
	}
	for resource, limits := range map[fsm.Resource]fsm.Limits{
		fsm.States: {MaxStates: 5000},
		fsm.Memory: {MaxMemory: 100_000},
	} {
		for operation, err := range run(fsm.WithLimits(ctx, limits)) {
			if limit, ok := errors.AsType[*fsm.LimitError](err); !ok || limit.Resource != resource {
				t.Errorf("%s under a limit on %s: %v", operation, resource, err)
			}
		}
	}
	for _, err := range []error{
		errorOf(fsm.Glushkov(ctx, huge)), errorOf(fsm.Thompson(ctx, huge)), errorOf(fsm.ToRegex(ctx, tangle)),
	} {
		if _, ok := errors.AsType[*fsm.LimitError](err); !ok {
			t.Errorf("got %v, want a limit", err)
		}
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	for operation, err := range run(cancelled) {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s after cancelling: %v", operation, err)
		}
	}
}
