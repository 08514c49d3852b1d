package sketch_test

import (
	"slices"
	"testing"

	"fsmfig/fsm/sketch"
	"fsmfig/internal/dev/specimen"
)

func TestEdgesKeepTheirOrder(t *testing.T) {
	states := specimen.Parse("p", "q", "")
	edges := []sketch.Edge{{From: 1, To: 0, Label: "z"}, {From: 0, To: 1}, {From: 1, To: 0, Label: "a"}}
	d, err := sketch.New(states, slices.Concat(edges, edges))
	if err != nil || !slices.Equal(d.Edges(), edges) || d.Graph().NumTransitions() != 3 || !d.Graph().IsFinal(1) {
		t.Fatalf("got %+v, %v", d, err)
	}
	if again, _ := sketch.New(d.Graph(), edges); again.Graph() != d.Graph() {
		t.Error("a graph that fits was not kept")
	}
	if _, err := sketch.New(states, []sketch.Edge{{To: 2}}); err == nil {
		t.Error("an edge to no state is no error")
	}
}
