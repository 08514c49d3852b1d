package depict

import (
	"fmt"
	"maps"
	"slices"

	"fsmfig/fsm"
)

// mostParallel is as many arrows as can be told apart between two states.
const mostParallel = 8

// parted replaces each edge whose labels have options of their own by an arrow for each set of options.
func (s Sketch) parted(edges []Edge, hints Hints, n Notation) ([]Edge, error) {
	arrows := map[[2]fsm.State][]Edge{}
	for _, e := range s.Diagram.Edges() {
		ends := [2]fsm.State{e.From, e.To}
		byLabel, isParted := hints.Parallel[ends]
		if !isParted {
			continue
		}
		options := map[string]string{}
		maps.Copy(options, byLabel[e.Label])
		i := slices.IndexFunc(arrows[ends], func(arrow Edge) bool { return maps.Equal(arrow.options, options) })
		if i < 0 && len(arrows[ends]) == mostParallel {
			return nil, fmt.Errorf("the edges from %s to %s have more than the limit of %d sets of options",
				Clip(s.Graph().Name(e.From)), Clip(s.Graph().Name(e.To)), mostParallel)
		}
		if i < 0 {
			i = len(arrows[ends])
			arrows[ends] = append(arrows[ends], Edge{From: e.From, To: e.To, options: options})
		}
		arrows[ends][i].Lines = append(arrows[ends][i].Lines, n.sketchLabel(e.Label)...)
	}
	var all []Edge
	for _, e := range edges {
		if parts := arrows[[2]fsm.State{e.From, e.To}]; parts != nil {
			all = append(all, parts...)
		} else {
			all = append(all, e)
		}
	}
	return all, nil
}

// ofEdge returns the options of an arrow.
func (h Hints) ofEdge(e Edge) map[string]string {
	if e.options != nil {
		return e.options
	}
	return h.Edges[[2]fsm.State{e.From, e.To}]
}
