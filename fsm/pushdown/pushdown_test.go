package pushdown_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/internal/dev/specimen"
)

func random(seed int) *pushdown.Machine {
	r := specimen.Seeded(seed)
	word := func(letters string) string {
		return "ε" + strings.Join(specimen.RandomWord(r, letters, 1+r.IntN(2)), "")
	}
	var rules []string
	for range 3 + r.IntN(6) {
		rules = append(rules, fmt.Sprintln(r.IntN(3), word("ab"), word("XY"), word("XY"), r.IntN(3)))
	}
	return specimen.Pushdown("0", []string{"", "2"}[seed%2], word("XY"), strings.Join(rules, ","))
}

// configuration has the rest of the word and the stack as letters.
type configuration struct {
	state       fsm.State
	rest, stack string
}

func (c configuration) after(r pushdown.Rule) (next configuration, applies bool) {
	rest, reads := strings.CutPrefix(c.rest, strings.Join(r.Read, ""))
	beneath, pops := strings.CutPrefix(c.stack, strings.Join(r.Pop, ""))
	return configuration{r.To, rest, strings.Join(r.Push, "") + beneath}, r.From == c.state && reads && pops
}

func (c configuration) accepts(m *pushdown.Machine) bool {
	if m.Acceptance() == pushdown.ByEmptyStack {
		return c.rest == "" && c.stack == ""
	}
	return c.rest == "" && m.Graph().IsFinal(c.state)
}

func first(m *pushdown.Machine, w fsm.Word) configuration {
	return configuration{m.Graph().Start()[0], strings.Join(w, ""), strings.Join(m.Stack(), "")}
}

// searchFinds tries every run whose stack stays low.
func searchFinds(m *pushdown.Machine, w fsm.Word) bool {
	const highest = 6
	rules := m.Rules()
	seen := map[configuration]bool{}
	for queue := []configuration{first(m, w)}; len(queue) > 0; queue = queue[1:] {
		if queue[0].accepts(m) {
			return true
		}
		for _, r := range rules {
			next, applies := queue[0].after(r)
			if applies && len(next.stack) <= highest && !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		}
	}
	return false
}

// replay checks each move of a run, and returns where it ends.
func replay(t *testing.T, m *pushdown.Machine, w fsm.Word, run *pushdown.Run) configuration {
	t.Helper()
	now := first(m, w)
	for c := range run.Configurations() {
		applies := true
		if c.Rule >= 0 {
			now, applies = now.after(m.Rules()[c.Rule])
		}
		if !applies || now != (configuration{c.State, strings.Join(w[c.Read:], ""), strings.Join(c.Stack, "")}) {
			t.Fatalf("on %v the run has %+v, and the rules give %+v", w, c, now)
		}
	}
	return now
}

// A yes is proved by its run, and a no is checked by the search.
func TestVerdictsAgreeWithRunsAndSearch(t *testing.T) {
	const longest = 4
	accepting := 0
	for seed := range 800 {
		m := random(seed)
		var accepted []fsm.Word
		for _, w := range specimen.AllWords([]string{"a", "b"}, longest) {
			run, err := pushdown.Trace(t.Context(), m, w)
			if err != nil {
				t.Fatal(err)
			}
			if replay(t, m, w, run).accepts(m) != run.Verdict.Holds || !run.Verdict.Holds && searchFinds(m, w) {
				t.Fatalf("seed %d, word %v: %+v", seed, w, run.Verdict)
			}
			if run.Verdict.Holds {
				accepted = append(accepted, w)
			}
		}
		accepting += len(accepted)
		listed, err := pushdown.Words(t.Context(), m, longest)
		if err != nil || !slices.EqualFunc(listed, accepted, slices.Equal) {
			t.Fatalf("seed %d: Words gives %v, %v; want %v", seed, listed, err, accepted)
		}
		empty, _ := pushdown.IsEmpty(t.Context(), m)
		witnessed, _ := pushdown.Accepts(t.Context(), m, empty.Witness)
		if empty.Holds && accepted != nil || !empty.Holds && !witnessed.Holds {
			t.Fatalf("seed %d: IsEmpty gives %+v", seed, empty)
		}
	}
	if accepting < 500 {
		t.Errorf("only %d words were accepted, which tests too little", accepting)
	}
}

func TestTextbookMachinesOnLongWords(t *testing.T) {
	a := strings.Repeat("a", 100)
	b := strings.Repeat("b", 100)
	for _, c := range []struct {
		machine      *pushdown.Machine
		word, reason string
	}{
		{specimen.Balanced(), a + b, ""},
		{specimen.Balanced(), a + b + "b", `no run reads symbol 201, "b"`},
		{specimen.Balanced(), "aab", `no run on "aab" ends in a final state`},
		{specimen.Palindromes(), a + a, ""},
		{specimen.Ambiguous(), a + a, ""},
		{specimen.Ambiguous(), "", "no run on the empty word ε ends with an empty stack"},
		{specimen.Ambiguous(), "ac", `no run reads symbol 2, "c", which is not in the alphabet`},
	} {
		verdict, err := pushdown.Accepts(t.Context(), c.machine, specimen.Letters(c.word))
		if err != nil || verdict.Holds != (c.reason == "") || verdict.Reason != c.reason {
			t.Errorf("%s: got %+v, %v; want %q", c.word, verdict, err, c.reason)
		}
	}
}

func TestAnExponentialRunIsDecidedButNotShown(t *testing.T) {
	const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
	rules := []string{"p ε 9 ε p"}
	for i := range len(letters) - 1 {
		rules = append(rules, fmt.Sprintf("p ε %c %c%[2]c p", letters[i], letters[i+1]))
	}
	m := specimen.Pushdown("p", "", "A", strings.Join(rules, ","))
	ctx := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 10_000})
	if verdict, err := pushdown.Accepts(ctx, m, nil); !verdict.Holds {
		t.Errorf("got %+v, %v", verdict, err)
	}
	_, err := pushdown.Trace(ctx, m, nil)
	if _, over := errors.AsType[*fsm.LimitError](err); !over {
		t.Errorf("got %v, want the limit", err)
	}
}

func TestIsDeterministic(t *testing.T) {
	for rules, want := range map[string]string{
		"p a X ε p, p a Y ε p, p ε Z ε p": "",
		"p a X ε p, p a X ε p":            "",
		"p a ε X p, p ε XY ε q":           `p has two moves on "a" with "XY" on top of the stack`,
		"p ε ε X p, p ε ε Y p":            "p has two moves that read nothing",
	} {
		verdict, err := pushdown.IsDeterministic(t.Context(), specimen.Pushdown("p", "", "", rules))
		if err != nil || verdict.Holds != (want == "") || verdict.Reason != want {
			t.Errorf("%s: got %+v, %v; want %q", rules, verdict, err, want)
		}
	}
}
