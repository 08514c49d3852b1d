package depict

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
)

// readingOrder returns the states as they follow each other from the start:
// breadth first, except that a state comes after all that lead to it without a way back.
func readingOrder(a *fsm.Automaton) []fsm.State {
	successors := make([][]fsm.State, a.NumStates())
	predecessors := make([][]fsm.State, a.NumStates())
	for _, e := range writtenEdges(a) {
		successors[e.From] = append(successors[e.From], e.To)
		predecessors[e.To] = append(predecessors[e.To], e.From)
	}
	order, depth := breadthFirst(a, successors)
	component := components(successors, predecessors)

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

// breadthFirst visits the states from the start states, and then from each that is left.
func breadthFirst(a *fsm.Automaton, successors [][]fsm.State) (order []fsm.State, depth []int) {
	const unseen = -1
	depth = slices.Repeat([]int{unseen}, a.NumStates())
	visit := func(roots ...fsm.State) {
		next := len(order)
		for _, root := range roots {
			depth[root] = 0
			order = append(order, root)
		}
		for ; next < len(order); next++ {
			for _, q := range successors[order[next]] {
				if depth[q] == unseen {
					depth[q] = depth[order[next]] + 1
					order = append(order, q)
				}
			}
		}
	}
	visit(a.Start()...)
	for s := range a.States() {
		if depth[s] == unseen {
			visit(s)
		}
	}
	return order, depth
}

// components numbers the strongly connected components from 1, so that no
// edge leads to a lower one. It is Kosaraju's algorithm.
func components(successors, predecessors [][]fsm.State) []int {
	seen := make([]bool, len(successors))
	var finished []fsm.State
	var descend func(s fsm.State)
	descend = func(s fsm.State) {
		if seen[s] {
			return
		}
		seen[s] = true
		for _, q := range successors[s] {
			descend(q)
		}
		finished = append(finished, s)
	}
	for s := range successors {
		descend(fsm.State(s))
	}

	component := make([]int, len(successors))
	var claim func(s fsm.State, number int)
	claim = func(s fsm.State, number int) {
		if component[s] != 0 {
			return
		}
		component[s] = number
		for _, p := range predecessors[s] {
			claim(p, number)
		}
	}
	for i, s := range slices.Backward(finished) {
		claim(s, len(finished)-i)
	}
	return component
}
