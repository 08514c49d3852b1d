package dotsource

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// Style is what a figure adds to a bare automaton.
type Style struct {
	Prefix string
	Labels map[fsm.State]string
	Fills  map[fsm.State]string
	Hidden map[fsm.State]bool
}

// Body returns the node and edge statements of a. New code builds a [Graph].
func Body(a *fsm.Automaton, style Style) string {
	g := Graph{Prefix: style.Prefix}
	for s := range a.States() {
		label, labelled := style.Labels[s]
		if !labelled {
			label = a.Name(s)
		}
		if !style.Hidden[s] {
			g.Nodes = append(g.Nodes, Node{a.Name(s), label, a.IsStart(s), a.IsFinal(s), style.Fills[s]})
		}
	}
	for _, e := range a.Edges() {
		if !style.Hidden[e.From] && !style.Hidden[e.To] {
			lookalike := slices.ContainsFunc(e.Symbols, spelling.IsEpsilon)
			g.Arrows = append(g.Arrows, Arrow{a.Name(e.From), a.Name(e.To), e.Symbols, "", lookalike})
		}
	}
	return g.Statements()
}

// Merge is [fsm.Automaton.Edges], which new code calls.
func Merge(a *fsm.Automaton) []fsm.Edge { return a.Edges() }

// Edge is [fsm.Edge], which new code uses.
type Edge = fsm.Edge
