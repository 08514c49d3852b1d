package fsm_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

func derivatives(ctx context.Context, text string) (*fsm.Automaton, error) {
	return fsm.Derivatives(ctx, must(fsm.ParseRegex(text, fsm.PlusRepeat)))
}

func TestDerivativesOfKnownExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"(a|b)*abb": "(a|b)*abb (a|b)*abb|bb (a|b)*abb|b (a|b)*abb|ε",
		"(b|a)*":    "(b|a)*",
		"ab*":       "ab* b* ∅",
		"a{2,3}":    "a{2,3} a{1,2} a? ε ∅",
		"a*a*":      "a*a* a*a*|a*",
		"∅":         "∅",
	} {
		equal(t, text, names(must(derivatives(ctx, text))), want)
	}
}

func TestEachDerivativeAcceptsItsExpression(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := expressions(3).Draw(t, "regex")
		oracle := regexp.MustCompile("^" + strings.NewReplacer("ε", "()", "∅", "z").Replace(text) + "$")
		d := must(derivatives(ctx, text))
		hasLanguage(t, d, oracle.MatchString)
		equal(t, "a complete DFA", fsm.IsDeterministic(d).Holds && fsm.IsComplete(d).Holds, true)
		for s := range min(fsm.State(d.NumStates()), 6) {
			equal(t, "name", spelt(d, s), d.Name(s))
			label := re(d.Name(s))
			for _, w := range wordsUpTo(3) {
				equal(t, d.Name(s)+" on "+w, fsm.Accepts(label, label.ParseWord(w)).Holds, acceptsFrom(d, s, w))
			}
		}
	})
}

var homomorphisms = rapid.MapOfN(rapid.SampledFrom([]string{"a", "b"}), rapid.SampledFrom(wordsUpTo(3)), 1, 2)

func homomorphism(images map[string]string) fsm.Homomorphism {
	h := fsm.Homomorphism{}
	for symbol, image := range images {
		h[symbol] = strings.Split(image, "")
	}
	return h
}

// hasPreimage searches the pairs of a state and a rest of the word for a word of a whose image it is.
func hasPreimage(a *fsm.Automaton, images map[string]string, word string) bool {
	type point struct {
		state fsm.State
		rest  string
	}
	var queue []point
	for _, s := range a.Start() {
		queue = append(queue, point{s, word})
	}
	for i := 0; i < len(queue); i++ {
		for t := range a.Transitions() {
			image, named := images[t.Symbol]
			if !named {
				image = t.Symbol
			}
			rest, fits := strings.CutPrefix(queue[i].rest, image)
			if t.From == queue[i].state && fits && !slices.Contains(queue, point{t.To, rest}) {
				queue = append(queue, point{t.To, rest})
			}
		}
	}
	return slices.ContainsFunc(queue, func(p point) bool { return p.rest == "" && a.IsFinal(p.state) })
}

func TestSubstitute(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		images := homomorphisms.Draw(t, "h")
		image := must(fsm.Substitute(ctx, a, homomorphism(images)))
		for _, w := range wordsUpTo(4) {
			equal(t, "accepts "+w, fsm.Accepts(image, strings.Split(w, "")).Holds, hasPreimage(a, images, w))
		}
		for s := range image.States() {
			equal(t, "is a copy", image.Sources(s) != nil, int(s) < a.NumStates())
		}
	})
	image := must(fsm.Substitute(ctx, specimen.Parse("p", "t1", "p a t1, t1 b t1, t1 c p"), homomorphism(
		map[string]string{"a": "xyz", "b": "", "unused": "w"},
	)))
	equal(t, "names", names(image), "p t1 t1' t2")
	equal(t, "alphabet", fmt.Sprint(image.Alphabet()), "[c x y z]")
}

func TestPreimage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		images := homomorphisms.Draw(t, "h")
		inverse := must(fsm.Preimage(ctx, a, homomorphism(images)))
		equal(t, "states", names(inverse), names(a))
		equal(t, "symbols", len(inverse.Alphabet()), len(images))
		if fsm.IsDeterministic(a).Holds {
			equal(t, "a DFA stays one", fsm.IsDeterministic(inverse).Holds, true)
		}
		replacer := strings.NewReplacer("a", images["a"], "b", images["b"])
		for _, w := range wordsUpTo(4) {
			named := strings.Trim(w, strings.Join(inverse.Alphabet(), "")) == ""
			equal(t, "accepts "+w, accepts(inverse, w), named && accepts(a, replacer.Replace(w)))
		}
	})
	equal(t, "ε is refused", errorOf(fsm.Preimage(ctx, re("a"), fsm.Homomorphism{"": {"a"}})) != nil, true)
}

func TestQuotients(t *testing.T) {
	both := func(x, y bool) bool { return x && y }
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		b := automata(3, "a", "b", "c", fsm.Epsilon).Draw(t, "b")
		right := must(fsm.RightQuotient(ctx, a, b))
		left := must(fsm.LeftQuotient(ctx, a, b))
		backA := fsm.Reverse(a)
		backB := fsm.Reverse(b)
		for _, w := range wordsUpTo(3) {
			continues := shortest(a, leadsTo(a, w, a.Start()...), b, setOf(b.Start()...), both) >= 0
			equal(t, "right quotient on "+w, accepts(right, w), continues)
			letters := []byte(w)
			slices.Reverse(letters)
			before := leadsTo(backA, string(letters), backA.Start()...)
			preceded := shortest(backA, before, backB, setOf(backB.Start()...), both) >= 0
			equal(t, "left quotient on "+w, accepts(left, w), preceded)
		}
		for _, result := range []*fsm.Automaton{left, right} {
			equal(t, "moves", slices.Equal(slices.Collect(result.Transitions()), slices.Collect(a.Transitions())), true)
			equal(t, "operand", result.Operands()[0], a)
		}
	})
}

func TestTheWorkingKeepsToItsBudget(t *testing.T) {
	wide := must(fsm.Star(ctx, re("(a?){300}")))
	long := fsm.Homomorphism{"a": slices.Repeat(fsm.Word{"a"}, 100)}
	run := func(ctx context.Context) map[string]error {
		return map[string]error{
			"derivatives":    errorOf(derivatives(ctx, "[ab]*a[ab]{30}")),
			"substitute":     errorOf(fsm.Substitute(ctx, specimen.Chain(1000), long)),
			"preimage":       errorOf(fsm.Preimage(ctx, wide, fsm.Homomorphism{"x": {"a", "a"}})),
			"left_quotient":  errorOf(fsm.LeftQuotient(ctx, re("(a{211})*"), re("(a{223})*"))),
			"right_quotient": errorOf(fsm.RightQuotient(ctx, re("(a{211})*"), re("(a{223})*"))),
			"rounds":         errorOf(fsm.RefineInRounds(ctx, specimen.Chain(1000), nil)),
			"marking":        errorOf(fsm.Mark(ctx, wide, wide)),
			"elimination":    errorOf(fsm.Eliminate(ctx, specimen.RandomDFA(specimen.Seeded(1), 100), nil)),
		}
	}
	for operation, err := range run(fsm.WithLimits(ctx, fsm.Limits{MaxMemory: 100_000})) {
		if _, over := errors.AsType[*fsm.LimitError](err); !over {
			t.Errorf("%s: got %v, want a limit", operation, err)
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
