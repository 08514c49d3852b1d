package pushdown_test

import (
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

func TestIntersectAcceptsWhatBothDo(t *testing.T) {
	accepted := 0
	for seed := range 300 {
		m := random(2*seed + 1)
		regex := testkit.Must(fsm.RegexNotation{}.Parse(specimen.Regex(specimen.Seeded(seed), 5)))
		a := testkit.Must(fsm.Thompson(t.Context(), regex))
		both := testkit.Must(pushdown.Intersect(t.Context(), m, a))
		if both.Graph().Origin().Kind != fsm.Tuples {
			t.Fatalf("seed %d: the product has lost its origin", seed)
		}
		for _, w := range specimen.AllWords([]string{"a", "b"}, 3) {
			want := testkit.Must(pushdown.Accepts(t.Context(), m, w)).Holds && fsm.Accepts(a, w).Holds
			if testkit.Must(pushdown.Accepts(t.Context(), both, w)).Holds != want {
				t.Fatalf("seed %d, %v: want %v", seed, w, want)
			}
			if want {
				accepted++
			}
		}
	}
	if accepted < 30 {
		t.Errorf("only %d words were accepted", accepted)
	}
}
