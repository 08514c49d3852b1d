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
	// AfterArrow says that an arrow leads to the panel.
	AfterArrow bool
	Naming     Naming
	// Working is an automaton that the panel has made and whose states it names, if any.
	Working *fsm.Automaton
}

// Naming says how much of a machine's states a panel shows.
type Naming uint8

// The namings.
const (
	// Listed states have their labels in the panel.
	Listed Naming = iota
	// Grouped states are listed in sets, and so get letters if they are sets themselves.
	Grouped
	// Mentioned states occur only within the labels of others, to which the panel's options apply.
	Mentioned
	// Anonymous states do not occur, as the panel is about the language.
	Anonymous
)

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

// introductions returns, for each automaton whose states a reader gets to know, the options that name them.
// A panel that lists them has the say before one that mentions them.
func (c Cast) introductions() map[*fsm.Automaton]option.Set {
	introduced := map[*fsm.Automaton]option.Set{}
	for _, naming := range []Naming{Listed, Grouped, Mentioned} {
		for _, appearance := range c.Appearances {
			a := appearance.Subject.Graph()
			options := appearance.Options
			if _, known := introduced[a]; known || appearance.Naming != naming {
				continue
			}
			hidesNames := options.Panel.Names == option.NoNames || options.State.Label.Given
			switch {
			case naming == Mentioned:
				introduced[a] = option.Defaults()
			case !hidesNames:
				introduced[a] = options
			}
		}
	}
	return introduced
}
