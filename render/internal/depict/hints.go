package depict

import (
	"maps"

	"fsmfig/fsm"
	"fsmfig/internal/option"
)

// Hints is what an author said about drawing one automaton. The options are
// checked when a diagram lays them over those of its panel.
type Hints struct {
	Name   string
	States map[fsm.State]map[string]string
	// Edges is keyed by source and target.
	Edges map[[2]fsm.State]map[string]string
	// Parallel has options by label, in place of Edges, for the edges of a [Sketch].
	Parallel map[[2]fsm.State]map[string]map[string]string
	// Labels has the labels of edges as they were written, and Sets the members of named sets of symbols.
	Labels map[[2]fsm.State][]Entry
	Sets   map[string][]string
	Groups []Group
	Notes  []Note
	// Source has the positions of an imported file, with y upward.
	Source map[fsm.State][2]float64
	// SourceStates and SourceEdges hold only with those positions.
	SourceStates map[fsm.State]map[string]string
	SourceEdges  map[[2]fsm.State]map[string]string
}

// under returns the hints that hold with a layout.
func (h Hints) under(layout option.Layout) Hints {
	if layout == option.SourceLayout {
		h.States = overlaid(h.SourceStates, h.States)
		h.Edges = overlaid(h.SourceEdges, h.Edges)
	}
	return h
}

func overlaid[K comparable](lower, upper map[K]map[string]string) map[K]map[string]string {
	both := map[K]map[string]string{}
	maps.Copy(both, upper)
	for key, options := range lower {
		both[key] = map[string]string{}
		maps.Copy(both[key], options)
		maps.Copy(both[key], upper[key])
	}
	return both
}

// HintSource returns the hints of an automaton, which may be empty.
type HintSource func(*fsm.Automaton) Hints

// own returns the options of the state alone, or none if they have a fault.
func (h Hints) own(s fsm.State) option.StateOptions {
	set, _ := option.Set{}.With(option.State, h.States[s])
	return set.State
}

func (h Hints) hasPins() bool {
	for s := range h.States {
		if h.own(s).At.Given {
			return true
		}
	}
	return false
}
