package fsm_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

func determinized(a *fsm.Automaton) *fsm.Automaton {
	return must(fsm.Determinize(ctx, a, fsm.DefaultSink))
}
func minimized(a *fsm.Automaton) *fsm.Automaton { return must(fsm.Minimize(ctx, a, fsm.DefaultSink)) }

func sixStates() *fsm.Automaton {
	return specimen.Parse("a", "b e",
		"a 0 a, a 1 b, b 0 b, b 1 c, c 0 b, d 0 e, c 1 f, d 1 a, e 0 e, e 1 d, f 0 f, f 1 e")
}

func TestSixStateMinimization(t *testing.T) {
	m := sixStates()
	equal(t, "classes", names(minimized(m)), "{a,f} {b,e} {c,d}")
	table := must(fsm.Mark(ctx, m, m))
	var roundOne []string
	for p := range m.States() {
		for q := range p {
			if table.Round(p, q) == 1 {
				roundOne = append(roundOne, m.Name(q)+m.Name(p))
			}
		}
	}
	equal(t, "round 1", fmt.Sprint(roundOne), "[ac ad cf df]")
	equal(t, "rounds, the last marking nothing", table.Rounds(), 3)
}

func TestKthSymbolFromTheEnd(t *testing.T) {
	for k := 1; k <= 8; k++ {
		var forward, deBruijn fsm.Builder
		forward.Start(name(0))
		forward.Final(name(k))
		for i := range k + 1 {
			if forward.Transition(name(i), "a", name(min(i+1, k))); i != k-1 {
				forward.Transition(name(i), "b", name(min(i+1, k)))
			}
		}
		deBruijn.Start(strings.Repeat("b", k))
		for _, w := range wordsUpTo(k)[1<<k-1:] {
			deBruijn.Transition(w, "a", w[1:]+"a")
			if deBruijn.Transition(w, "b", w[1:]+"b"); w[0] == 'a' {
				deBruijn.Final(w)
			}
		}
		d := determinized(fsm.Reverse(forward.Build()))
		equal(t, "states", d.NumStates(), 1<<k)
		equal(t, "minimal", must(fsm.IsMinimal(ctx, d)).Holds, true)
		equal(t, "de Bruijn", must(fsm.Isomorphic(ctx, d, deBruijn.Build())).Holds, true)
	}
	n := specimen.Parse("1", "4", "1 a 1, 1 b 1, 1 a 2, 2 a 3, 2 b 3, 3 a 4, 3 b 4")
	equal(t, "order", names(determinized(n)), "{1} {1,2} {1,2,3} {1,3} {1,2,3,4} {1,3,4} {1,2,4} {1,4}")
	// No two runs of this NFA end in one state, so the last set counts them.
	equal(t, "runs on baaba", fmt.Sprint(n.Run(n.ParseWord("baaba"))[5]), "[0 1 3]")
	equal(t, "runs on babaa", fmt.Sprint(n.Run(n.ParseWord("babaa"))[5]), "[0 1 2]")
}

func TestEvenAsThenEvenBs(t *testing.T) {
	evenAs := specimen.Parse("p", "p", "p a q, q a p, p b p, q b q")
	evenBs := specimen.Parse("r", "r", "r b s, s b r, r a r, s a s")
	c := must(fsm.Concat(ctx, evenAs, evenBs))
	equal(t, "power automaton", determinized(c).NumStates(), 5)
	equal(t, "minimal DFA", minimized(c).NumStates(), 4)
	rest := must(fsm.Complement(ctx, c))
	for n, want := range map[int]int64{0: 0, 1: 0, 2: 1, 3: 0, 4: 2, 5: 0, 6: 4, 7: 0, 8: 8, 16: 128} {
		equal(t, "count", must(fsm.Count(ctx, rest, n)).Int64(), want)
	}
	var words []string
	for _, w := range must(fsm.Words(ctx, rest, 6)) {
		words = append(words, rest.FormatWord(w))
	}
	equal(t, "words", fmt.Sprint(words), "[ab aaab abbb aaaaab aaabbb abbaab abbbbb]")
}

func TestCirculantBlowUp(t *testing.T) {
	for n := 3; n <= 10; n++ {
		equal(t, "untouched", determinized(specimen.Circulant(n, "a", "b")).NumStates(), 1)
		d := determinized(specimen.Circulant(n, "a", "a"))
		equal(t, "b as a", d.NumStates(), 1<<n)
		equal(t, "minimal", must(fsm.IsMinimal(ctx, d)).Holds, true)
		equal(t, "a as b", determinized(specimen.Circulant(n, "b", "b")).NumStates(), 1<<n-(n+1)%2)
	}
}

func TestEquivalentButNotAlike(t *testing.T) {
	late, early := re("a(b|c)"), re("ab|ac")
	_, verdict, err := fsm.Bisimulation(ctx, late, early)
	equal(t, "equivalent", must(fsm.Equivalent(ctx, late, early)).Holds, true)
	equal(t, "bisimilar", must(verdict, err).Holds, false)

	guess := specimen.Parse("p", "q", "p 0 p, p 1 p, p 1 q")
	track := specimen.Parse("p", "q", "p 0 p, p 1 q, q 1 q, q 0 p")
	equal(t, "equivalent", must(fsm.Equivalent(ctx, guess, track)).Holds, true)
	equal(t, "isomorphic", must(fsm.Isomorphic(ctx, guess, track)).Holds, false)
}

func TestTwoReversalsMinimize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		twice := determinized(fsm.Reverse(determinized(fsm.Reverse(a))))
		equal(t, "isomorphic", must(fsm.Isomorphic(ctx, twice, must(fsm.Minimize(ctx, a, fsm.WithSink)))).Holds, true)
	})
}

func TestFaultsOfOtherTools(t *testing.T) {
	partial := minimized(specimen.Parse("0", "2 4", "0 a 1, 1 b 2, 2 c 3, 3 b 4, 4 c 5, 5 c 6, 6 c 5"))
	equal(t, "{ab, abcb} stays finite", fmt.Sprint(must(fsm.Words(ctx, partial, 20))), "[[a b] [a b c b]]")
	equal(t, "no dead cycle", partial.NumStates(), 5)

	chain := specimen.Parse("p", "r", "p a p, p ε q, q b q, q ε r, r c r")
	cycle := specimen.Parse("p", "r", "p ε q, q ε p, q a r")
	loops := must(fsm.Concat(ctx, specimen.Parse("p", "p", "p a p"), specimen.Parse("p", "p", "p b p")))
	for _, c := range []struct {
		fault string
		a     *fsm.Automaton
		word  string
		want  bool
	}{
		{"complement of a partial DFA", must(fsm.Complement(ctx, re("ab"))), "ba", true},
		{"complement of an NFA", must(fsm.Complement(ctx, re("a|ab"))), "a", false},
		{"transitive closure", chain, "ccc", true},
		{"transitive closure when removed", must(fsm.RemoveEpsilon(ctx, chain)), "ccc", true},
		{"ε-cycle", determinized(cycle), "a", true},
		{"star into a loop", must(fsm.Star(ctx, specimen.Parse("p", "q", "p a q, q b q"))), "bb", false},
		{"star out of a loop", must(fsm.Star(ctx, specimen.Parse("p", "q", "p a p, p b q"))), "a", false},
		{"star in an expression", re("(ab*)*"), "bb", false},
		{"concatenated loops", loops, "ba", false},
		{"q11 is not q1", determinized(specimen.Parse("q_0", "q11", "q_0 a q1, q1 a q11")), "a", false},
	} {
		equal(t, c.fault, fsm.Accepts(c.a, c.a.ParseWord(c.word)).Holds, c.want)
	}

	var b fsm.Builder
	b.Start("∅")
	b.Final("p,q")
	for _, t := range [][3]string{{"∅", "a", "p"}, {"∅", "a", "q"}, {"∅", "b", "p,q"}} {
		b.Transition(t[0], t[1], t[2])
	}
	equal(t, "names that look generated", names(determinized(b.Build())), "{∅} {p,q} {p,q}' ∅")
	equal(t, "a state with the sink's name", names(must(fsm.Complete(ctx, b.Build()))), "∅ p,q p q ∅'")
	equal(t, "numerals in order", fmt.Sprint(re(`"10"|2|"007"|7|a`).Alphabet()), "[2 007 7 10 a]")
}
