package depict

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// Names is what one panel calls the states of an automaton.
type Names struct {
	// Texts is by state.
	Texts []typeset.Text
	// Legend explains the letters in each name.
	Legend map[fsm.State][]typeset.Text
}

// Entries returns the legend in the order of the states.
func (n Names) Entries() []typeset.Text {
	var entries []typeset.Text
	for s := range n.Texts {
		entries = append(entries, n.Legend[fsm.State(s)]...)
	}
	return entries
}

// Of returns the names of some states.
func (n Names) Of(states []fsm.State) []typeset.Text {
	var names []typeset.Text
	for _, s := range states {
		names = append(names, n.Texts[s])
	}
	return names
}

// Targets spells a set of states, or for a DFA its one member.
func (n Names) Targets(states []fsm.State, deterministic bool) typeset.Text {
	switch {
	case !deterministic:
		return typeset.Set(n.Of(states))
	case len(states) == 0:
		return typeset.Literal("–")
	}
	return n.Texts[states[0]]
}
