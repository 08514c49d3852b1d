// Package sketch holds state diagrams that are only drawn. Their labels are
// text, and nothing is computed from them.
package sketch

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/kind"
)

// Edge is an arrow. Its label may be empty.
type Edge struct {
	From, To fsm.State
	Label    string
}

// Diagram is an immutable graph of states.
type Diagram struct {
	graph *fsm.Automaton
	edges []Edge
}

// New returns the diagram with these edges. It takes the names, the start
// states and the final states from states, and ignores its transitions.
func New(states *fsm.Automaton, edges []Edge) (*Diagram, error) {
	d := &Diagram{}
	seen := map[Edge]bool{}
	var transitions []fsm.Transition
	for _, e := range edges {
		transitions = append(transitions, fsm.Transition{From: e.From, Symbol: e.Label, To: e.To})
		if !seen[e] {
			seen[e] = true
			d.edges = append(d.edges, e)
		}
	}
	graph, err := kind.Graph(states, transitions)
	if err != nil {
		return nil, err
	}
	d.graph = graph
	return d, nil
}

// Kind returns "diagram".
func (d *Diagram) Kind() string { return "diagram" }

// Graph returns the states, with each edge as a transition on its label.
func (d *Diagram) Graph() *fsm.Automaton { return d.graph }

// Edges returns the distinct edges in the order given.
func (d *Diagram) Edges() []Edge { return slices.Clone(d.edges) }
