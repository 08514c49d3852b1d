package buchi_test

import (
	"testing"

	"fsmfig/fsm/buchi"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

func TestIntersectAcceptsWhatBothDo(t *testing.T) {
	words := specimen.AllWords([]string{"a", "b"}, 2)
	accepted := 0
	for seed := range 150 {
		r := specimen.Seeded(seed)
		a := specimen.Random(r, 3, 8)
		b := specimen.Random(r, 3, 8)
		both := testkit.Must(buchi.Intersect(t.Context(), testkit.Must(buchi.New(a)), testkit.Must(buchi.New(b))))
		for _, stem := range words {
			for _, loop := range words[1:] {
				want := slowlyAccepts(a, stem, loop) && slowlyAccepts(b, stem, loop)
				if testkit.Must(buchi.Accepts(t.Context(), both, stem, loop)).Holds != want {
					t.Fatalf("seed %d, %v %v: want %v", seed, stem, loop, want)
				}
				if want {
					accepted++
				}
			}
		}
	}
	if accepted < 100 {
		t.Errorf("only %d words were accepted", accepted)
	}
}
