package depict

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/digraph"
)

// readingOrder returns the states as they follow each other from the start:
// breadth first, except that a state comes after all that lead to it without a way back.
func readingOrder(a *fsm.Automaton) []fsm.State {
	successors := make([][]fsm.State, a.NumStates())
	for _, e := range writtenEdges(a) {
		successors[e.From] = append(successors[e.From], e.To)
	}
	order, depth := digraph.BreadthFirst(successors, a.Start())
	component := digraph.StrongComponents(successors, digraph.ReversePostorder(successors, order))

	// Within a component only the edges that deepen advance, so those that advance form no cycle.
	sorted := slices.Clone(order)
	slices.SortStableFunc(sorted, func(p, q fsm.State) int {
		return cmp.Or(cmp.Compare(component[p], component[q]), cmp.Compare(depth[p], depth[q]))
	})
	rank := make([]int, a.NumStates())
	for _, p := range sorted {
		for _, q := range successors[p] {
			advances := component[p] != component[q] || depth[p] < depth[q]
			if advances && !a.IsStart(q) {
				rank[q] = max(rank[q], rank[p]+1)
			}
		}
	}
	slices.SortStableFunc(order, func(p, q fsm.State) int { return cmp.Compare(rank[p], rank[q]) })
	return order
}
