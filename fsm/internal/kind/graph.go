// Package kind holds what the packages of the other kinds of machine share.
package kind

import (
	"fmt"

	"fsmfig/fsm"
)

// Graph returns an automaton with the states and alphabet of states, and with
// these transitions alone. If states already is that automaton it is returned
// itself, and so keeps its origin.
func Graph(states *fsm.Automaton, transitions []fsm.Transition) (*fsm.Automaton, error) {
	wanted := map[fsm.Transition]bool{}
	for i, t := range transitions {
		if !hasState(states, t.From) || !hasState(states, t.To) {
			return nil, fmt.Errorf("rule %d joins states %d and %d, and there are only %d",
				i+1, t.From, t.To, states.NumStates())
		}
		wanted[t] = true
	}
	if hasExactly(states, wanted) {
		return states, nil
	}

	var b fsm.Builder
	b.Alphabet(states.Alphabet()...)
	for s := range states.States() {
		name := states.Name(s)
		b.State(name)
		if states.IsStart(s) {
			b.Start(name)
		}
		if states.IsFinal(s) {
			b.Final(name)
		}
	}
	for _, t := range transitions {
		b.Transition(states.Name(t.From), t.Symbol, states.Name(t.To))
	}
	return b.Build(), nil
}

func hasState(a *fsm.Automaton, s fsm.State) bool { return s >= 0 && int(s) < a.NumStates() }

func hasExactly(a *fsm.Automaton, transitions map[fsm.Transition]bool) bool {
	if a.NumTransitions() != len(transitions) {
		return false
	}
	for t := range a.Transitions() {
		if !transitions[t] {
			return false
		}
	}
	return true
}

// OneStart decides whether a has at most one start state.
func OneStart(a *fsm.Automaton) fsm.Verdict {
	start := a.Start()
	if len(start) <= 1 {
		return Yes
	}
	verdict := No("%s and %s are both start states", a.Name(start[0]), a.Name(start[1]))
	verdict.States = start[:2]
	return verdict
}

// Yes is the verdict that needs no reason.
var Yes = fsm.Verdict{Holds: true}

// No returns a verdict that does not hold, with its reason.
func No(format string, args ...any) fsm.Verdict {
	return fsm.Verdict{Reason: fmt.Sprintf(format, args...)}
}
