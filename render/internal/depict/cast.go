package depict

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
)

// Appearance is one machine in one panel.
type Appearance struct {
	Subject Subject
	Options option.Set
	// Lends says that the panel has a diagram of it, whose layout its results may resemble.
	Lends bool
}

// Cast is the machines of a figure, and what the author said of them.
type Cast struct {
	// Appearances are in the order of the panels.
	Appearances []Appearance
	// Options are the figure's.
	Options option.Set
	Hints   HintSource
}

// Shown returns the automata of the panels, each once, in order of appearance.
func (c Cast) Shown() []*fsm.Automaton {
	var shown []*fsm.Automaton
	for _, appearance := range c.Appearances {
		if a := appearance.Subject.Graph(); !slices.Contains(shown, a) {
			shown = append(shown, a)
		}
	}
	return shown
}

// lender returns an automaton as the figure first draws it, or as it would.
func (c Cast) lender(a *fsm.Automaton) Appearance {
	for _, appearance := range c.Appearances {
		if appearance.Lends && appearance.Subject.Graph() == a {
			return appearance
		}
	}
	return Appearance{Subject: Finite{a}, Options: c.Options}
}

// isPlaced reports whether the author gave positions to a.
func (c Cast) isPlaced(a *fsm.Automaton) bool {
	hints := c.Hints(a)
	return hints.hasPins() || c.Options.Panel.Layout == option.SourceLayout && len(hints.Source) > 0
}
