package fsm

import "slices"

// Edge is all the transitions from one state to another.
type Edge struct {
	From, To State
	// Symbols are in the order of the alphabet, with [Epsilon] first.
	Symbols []string
}

// Edges joins parallel transitions, as a diagram does. They are ordered by
// source, then first symbol, then target.
func (a *Automaton) Edges() []Edge {
	const none = -1
	var edges []Edge
	latestTo := slices.Repeat([]int{none}, a.NumStates())
	for t := range a.Transitions() {
		i := latestTo[t.To]
		if i == none || edges[i].From != t.From {
			i = len(edges)
			latestTo[t.To] = i
			edges = append(edges, Edge{From: t.From, To: t.To})
		}
		edges[i].Symbols = append(edges[i].Symbols, t.Symbol)
	}
	return edges
}
