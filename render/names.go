package render

import (
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// naming is what a panel calls the states of an automaton.
type naming struct {
	names []typeset.Text
	// legend explains each short name, by state.
	legend map[fsm.State]typeset.Text
}

// longestName is the width past which a name makes a diagram hard to read.
const longestName = 104

func (c *composer) naming(a *fsm.Automaton, options Options) naming {
	n := naming{legend: map[fsm.State]typeset.Text{}}
	mode := options["names"]
	var long []fsm.State
	generated := mode == "short"
	for s := range a.States() {
		name := c.label(a, s)
		if _, own := c.hints(a).States[s]["label"]; !own {
			if fallback, found := options["label"]; found {
				name = typeset.Name(clipped(fallback))
			}
		}
		n.names = append(n.names, name)
		if mode != "full" && mode != "none" && c.setter.Set(scene.FontSize, name).Width > longestName {
			long, generated = append(long, s), generated || len(a.Sources(s)) > 1
		}
	}
	if generated {
		// Half sets and half letters would read as two kinds of state.
		long = slices.DeleteFunc(slices.Collect(a.States()), func(s fsm.State) bool { return a.Name(s) == "∅" })
	}
	taken := map[string]bool{}
	for _, name := range n.names {
		taken[name.String()] = true
	}
	next := 0
	for _, s := range long {
		short := shortName(next, len(long))
		for next++; taken[short]; next++ {
			short = shortName(next, len(long))
		}
		n.legend[s], n.names[s] = equation(typeset.Name(short), n.names[s]), typeset.Name(short)
	}
	return n
}

func shortName(i, count int) string {
	if count <= 26 && i < 26 {
		return string(rune('A' + i))
	}
	return fmt.Sprint("S", i)
}

func (n naming) entries() []typeset.Text {
	var entries []typeset.Text
	for s := range n.names {
		if entry, short := n.legend[fsm.State(s)]; short {
			entries = append(entries, entry)
		}
	}
	return entries
}

func (n naming) of(states []fsm.State) []typeset.Text {
	var names []typeset.Text
	for _, s := range states {
		names = append(names, n.names[s])
	}
	return names
}

// targets spells a set of states, or for a DFA its one member.
func (n naming) targets(states []fsm.State, deterministic bool) typeset.Text {
	switch {
	case !deterministic:
		return typeset.Set(n.of(states))
	case len(states) == 0:
		return typeset.Literal("–")
	}
	return n.names[states[0]]
}

// tableNaming is naming for a table, which explains short names unless a diagram in the figure does.
func (c *composer) tableNaming(p *panel, a *fsm.Automaton) naming {
	n := c.naming(a, p.Options)
	if slices.ContainsFunc(c.panels, func(q *panel) bool {
		return q.Kind == Diagram && q.Automaton == a && q.Options["names"] == p.Options["names"] && !c.exercise
	}) {
		clear(n.legend)
	}
	return n
}
