package fsm_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

func expressions(depth int) *rapid.Generator[string] {
	leaves := rapid.SampledFrom([]string{"a", "b", "[ab]", "ε", "∅"})
	if depth == 0 {
		return leaves
	}
	part := expressions(depth - 1)
	return rapid.Custom(func(t *rapid.T) string {
		x := part.Draw(t, "x")
		operators := []string{"", "|", "*", "", "?", "+", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"}
		switch op := rapid.SampledFrom(operators).Draw(t, "op"); op {
		case "", "|":
			return "(" + x + op + part.Draw(t, "y") + ")"
		default:
			return "((" + x + ")" + op + ")"
		}
	})
}

func TestRegexAgreesWithGoRegexp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := expressions(4).Draw(t, "regex")
		oracle := regexp.MustCompile("^" + strings.NewReplacer("ε", "()", "∅", "z").Replace(text) + "$")
		r := must(fsm.ParseRegex(text, fsm.PlusAmbiguous))
		thompson := must(fsm.Thompson(ctx, r))
		hasLanguage(t, must(fsm.Glushkov(ctx, r)), oracle.MatchString)
		hasLanguage(t, re(r.String()), oracle.MatchString)
		for _, w := range wordsUpTo(5) {
			equal(t, "Thompson on "+w, fsm.Accepts(thompson, thompson.ParseWord(w)).Holds, oracle.MatchString(w))
		}
		equal(t, "final states of Thompson", finals(thompson), 1)
	})
}

func TestRegexSizes(t *testing.T) {
	r := must(fsm.ParseRegex("(a|b)*abb", fsm.PlusAmbiguous))
	equal(t, "Glushkov", must(fsm.Glushkov(ctx, r)).NumStates(), 6)
	equal(t, "Thompson", must(fsm.Thompson(ctx, r)).NumStates(), 11)
	equal(t, "edges of a range of counts", re("a{0,5000}").NumTransitions(), 5000)
}

func TestPlusSign(t *testing.T) {
	for plus, want := range map[fsm.PlusSign]string{fsm.PlusUnion: "a|b{1,}", fsm.PlusRepeat: "a{1,}b{1,}"} {
		equal(t, "reading", must(fsm.ParseRegex("a + b+", plus)).String(), want)
	}
}

func TestRegexMistakes(t *testing.T) {
	for text, want := range map[string]string{
		"a+b": "/a|b/ for union or /a{1,}b/", "(a": "never closed", "a)": "closes nothing", "*a": "nothing to repeat",
		"a|": "operand is missing", "": "operand is missing", "a{": "repeat count looks", "a{3,1}": "backwards",
		"a{99999999999999999999}": "limit", "[z-a]": "backwards", "[^a]": "negated", "[]": "empty",
		"[a-": "never closed",
		"a.b": "wildcard", `\d`: "no class", `a\`: "nothing to escape", `"ab`: "never closed", "\xff": "UTF-8",
		strings.Repeat("(", 5000): "nested", "a" + strings.Repeat("*", 5000): "nested",
	} {
		_, err := fsm.ParseRegex(text, fsm.PlusAmbiguous)
		mistake, ok := errors.AsType[*fsm.SyntaxError](err)
		if !ok || !strings.Contains(mistake.Message+mistake.Hint, want) {
			t.Errorf("%.20q: got %v, want %q", text, err, want)
		}
	}
}

func readsBack(t rapid.TB, a *fsm.Automaton) {
	t.Helper()
	text := must(fsm.ToRegex(ctx, a)).String()
	back := must(fsm.Glushkov(ctx, must(fsm.ParseRegex(text, fsm.PlusAmbiguous))))
	if v := must(fsm.Equivalent(ctx, a, back)); !v.Holds {
		t.Fatalf("%s: %s\n%s", text, v.Reason, describe(a))
	}
}

func TestToRegexReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		readsBack(t, anyKind.Draw(t, "a"))
		readsBack(t, re(expressions(4).Draw(t, "regex")))
		readsBack(t, automata(3, "coin", "*", "ε", " ", "\n", "-", "a", "b", "c", `"/`, "]").Draw(t, "odd symbols"))
	})
}

func TestToRegexIsTidy(t *testing.T) {
	for _, text := range []string{
		"∅", "ε", "a*", "(a|b)*", "a*b*c*", "(a|b)*abb", "(ab)*", "a(b|c)", "ab?",
		"[0-9][0-9]*", "(a|b)*a(a|b){9}", "a{3000}",
	} {
		equal(t, "from the NFA", must(fsm.ToRegex(ctx, re(text))).String(), text)
		equal(t, "from the DFA", must(fsm.ToRegex(ctx, determinized(re(text)))).String(), text)
	}
	even := specimen.Parse("p", "p", "p a q, q a p, p b p, q b q")
	equal(t, "even a's", must(fsm.ToRegex(ctx, even)).String(), "(b|ab*a)*")
}

func FuzzRegex(f *testing.F) {
	for _, seed := range []string{"(a|b)*a(a|b){2}", `[a-c-]\u{41}"x y"+`, "ε∪∅·a{1,}", "a+b"} {
		f.Add(seed)
	}
	small := fsm.WithLimits(ctx, fsm.Limits{MaxStates: 200, MaxMemory: 1 << 20})
	f.Fuzz(func(t *testing.T, text string) {
		r, err := fsm.ParseRegex(text, fsm.PlusUnion)
		if mistake, ok := errors.AsType[*fsm.SyntaxError](err); ok {
			equal(t, "offset in range", mistake.Offset <= len(text), true)
			return
		}
		a, err1 := fsm.Glushkov(small, r)
		b, err2 := fsm.Thompson(small, must(fsm.ParseRegex(r.String(), fsm.PlusAmbiguous)))
		if err1 != nil || err2 != nil {
			return
		}
		if v, err := fsm.Equivalent(small, a, b); err == nil && !v.Holds {
			t.Fatalf("%q printed as %q: %s", text, r, v.Reason)
		}
	})
}
