package fsm_test

import (
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

func TestAbridgedExpressionsMeanWhatTheyShow(t *testing.T) {
	alphabet := strings.Split("abcdef", "")
	var all strings.Builder
	for seed := range 60 {
		r := specimen.Seeded(seed)
		var b fsm.Builder
		b.Start("p")
		b.Final("q")
		for _, symbol := range alphabet {
			b.Transition("p", symbol, "q")
			for range r.IntN(6) {
				b.Transition([]string{"p", "q"}[r.IntN(2)], symbol, []string{"p", "q"}[r.IntN(2)])
			}
		}
		a := b.Build()
		working := testkit.Must(fsm.Eliminate(t.Context(), a, nil))
		for _, expression := range []*fsm.Regex{working.Result, working.Stages[2][0].Regex} {
			shown := ""
			for _, token := range expression.Tokens() {
				shown += token.Text
			}
			all.WriteString(shown)
			read := testkit.Must(fsm.RegexNotation{Alphabet: alphabet}.Parse(shown))
			if !testkit.Must(fsm.Equivalent(t.Context(), a, testkit.Must(fsm.Glushkov(t.Context(), read)))).Holds {
				t.Errorf("seed %d: %s is another language", seed, shown)
			}
		}
	}
	if !strings.Contains(all.String(), "Σ") || !strings.Contains(all.String(), "[^") {
		t.Error("nothing was abridged")
	}
}
