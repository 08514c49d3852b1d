package depict

import (
	"slices"

	"fsmfig/fsm"
)

// Loss is the states of an automaton that are no part of its result.
type Loss struct {
	Automaton *fsm.Automaton
	// States are in order.
	States []fsm.State
}

// Loss returns what the figure's first result of a has dropped.
func (l *Lineage) Loss(a *fsm.Automaton) Loss {
	for _, appearance := range l.cast.Appearances {
		if appearance.Naming == Anonymous {
			continue
		}
		paths := slices.Clone(l.paths(appearance.Subject.Graph()))
		paths = slices.DeleteFunc(paths, func(d descent) bool { return d.from != a })
		if len(paths) > 0 {
			return Loss{Automaton: a, States: unused(a, paths)}
		}
	}
	return Loss{}
}

// unused returns the states of a that no path has an image of. A product drops
// nothing by lacking a state, as that depends on the other operand.
func unused(a *fsm.Automaton, paths []descent) []fsm.State {
	used := make([]bool, a.NumStates())
	for _, d := range paths {
		if d.paired {
			return nil
		}
		for _, members := range d.members {
			for _, m := range members {
				used[m] = true
			}
		}
	}
	var states []fsm.State
	for s := range a.States() {
		if !used[s] {
			states = append(states, s)
		}
	}
	return states
}

// Has reports whether a state of an automaton is dropped.
func (l Loss) Has(a *fsm.Automaton, s fsm.State) bool {
	_, found := slices.BinarySearch(l.States, s)
	return found && a == l.Automaton
}

// ByCause parts the states into those that cannot be reached, those that
// accept nothing, and those that became one or the other on the way.
func (l Loss) ByCause() (unreachable, dead, other []fsm.State) {
	if len(l.States) == 0 {
		return nil, nil, nil
	}
	reached := kept(fsm.Accessible(l.Automaton))
	useful := kept(fsm.Trim(l.Automaton))
	for _, s := range l.States {
		switch {
		case !reached[s]:
			unreachable = append(unreachable, s)
		case !useful[s]:
			dead = append(dead, s)
		default:
			other = append(other, s)
		}
	}
	return unreachable, dead, other
}

// kept marks the states of its operand that a copies.
func kept(a *fsm.Automaton) map[fsm.State]bool {
	states := map[fsm.State]bool{}
	for s := range a.States() {
		for _, source := range a.Sources(s) {
			states[source.State] = true
		}
	}
	return states
}
