package fsm_test

import (
	"fmt"
	"testing"

	"fsmfig/fsm"
)

func TestEdgesJoinParallelTransitions(t *testing.T) {
	var b fsm.Builder
	b.Transition("p", "b", "q")
	b.Transition("p", "a", "p")
	b.Transition("p", fsm.Epsilon, "q")
	b.Transition("q", "a", "q")
	got := fmt.Sprint(b.Build().Edges())
	if want := "[{0 1 [ b]} {0 0 [a]} {1 1 [a]}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
