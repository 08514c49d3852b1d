package buchi

import (
	"context"

	"fsmfig/fsm"
)

// Intersect returns the accessible product for the words that both accept. Its states are
// (p,q,1), which waits for a final state of m, and (p,q,2), which waits for one of n.
// Pairs alone would be wrong, as the two need never be final at the same time.
func Intersect(ctx context.Context, m, n *Machine) (*Machine, error) {
	const firstTurn, secondTurn fsm.State = 0, 1
	var turns fsm.Builder
	turns.State("1")
	turns.State("2")

	rule := fsm.TupleRule{Operands: []*fsm.Automaton{m.graph, n.graph, turns.Build()}}
	for _, p := range m.graph.Start() {
		for _, q := range n.graph.Start() {
			rule.Start = append(rule.Start, []fsm.State{p, q, firstTurn})
		}
	}
	moves := make([][]fsm.Transition, m.graph.NumStates())
	for t := range m.graph.Transitions() {
		moves[t.From] = append(moves[t.From], t)
	}
	rule.Final = func(tuple []fsm.State) bool { return tuple[2] == firstTurn && m.graph.IsFinal(tuple[0]) }
	rule.Moves = func(from []fsm.State, add func(string, ...fsm.State)) {
		turn := from[2]
		switch {
		case rule.Final(from):
			turn = secondTurn
		case turn == secondTurn && n.graph.IsFinal(from[1]):
			turn = firstTurn
		}
		for _, t := range moves[from[0]] {
			for _, q := range n.graph.Targets(from[1], t.Symbol) {
				add(t.Symbol, t.To, q, turn)
			}
		}
	}
	graph, err := fsm.ProductBy(ctx, "intersect", rule)
	if err != nil {
		return nil, err
	}
	return New(graph)
}
