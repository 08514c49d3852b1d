package depict

import (
	"fmt"

	"fsmfig/fsm"
)

// standIn finds the figure's own copy of a power automaton that an operation
// made for itself, as minimize does of an NFA. The result can then be drawn
// as if it had been made from that copy.
func standIn(hidden *fsm.Automaton, shown []*fsm.Automaton) (d descent, found bool) {
	isSmallPowerset := func(a *fsm.Automaton) bool {
		return a.Origin().Kind == fsm.Subsets && a.NumStates() <= maxTracedStates
	}
	if !isSmallPowerset(hidden) {
		return descent{}, false
	}
	for _, a := range shown {
		if a == hidden || !isSmallPowerset(a) || a.Operands()[0] != hidden.Operands()[0] {
			continue
		}
		d = descent{from: a, members: make([][]fsm.State, hidden.NumStates())}
		for s, same := range SameSubsets(hidden, a) {
			d.members[s] = []fsm.State{same}
		}
		if d.coversSubsets(hidden) {
			return d, true
		}
	}
	return descent{}, false
}

// coversSubsets reports whether d has a member for each state of a but the empty set.
func (d descent) coversSubsets(a *fsm.Automaton) bool {
	for s := range a.States() {
		if d.members[s] == nil && a.Sources(s) != nil {
			return false
		}
	}
	return true
}

// SameSubsets maps the states of one power automaton to those of another that are the same sets.
func SameSubsets(from, to *fsm.Automaton) map[fsm.State]fsm.State {
	bySubset := map[string]fsm.State{}
	for s := range to.States() {
		bySubset[fmt.Sprint(to.Sources(s))] = s
	}
	same := map[fsm.State]fsm.State{}
	for s := range from.States() {
		if twin, found := bySubset[fmt.Sprint(from.Sources(s))]; found {
			same[s] = twin
		}
	}
	return same
}
