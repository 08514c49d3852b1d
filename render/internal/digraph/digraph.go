// Package digraph walks a directed graph that is given as the successors of each node.
package digraph

import "slices"

// Node numbers a node, from 0.
type Node interface{ ~int | ~int32 }

const unseen = -1

// BreadthFirst visits the nodes from the starts, and then from each that is left.
// A node's depth is its distance from where its visit began.
func BreadthFirst[N Node](successors [][]N, starts []N) (order []N, depth []int) {
	depth = slices.Repeat([]int{unseen}, len(successors))
	visit := func(roots ...N) {
		next := len(order)
		for _, root := range roots {
			depth[root] = 0
			order = append(order, root)
		}
		for ; next < len(order); next++ {
			p := order[next]
			for _, q := range successors[p] {
				if depth[q] == unseen {
					depth[q] = depth[p] + 1
					order = append(order, q)
				}
			}
		}
	}
	visit(starts...)
	for p := range successors {
		if depth[p] == unseen {
			visit(N(p))
		}
	}
	return order, depth
}

// ReversePostorder orders all that the roots reach, so that only an edge that closes a cycle leads to an earlier node.
func ReversePostorder[N Node](successors [][]N, roots []N) []N {
	var order []N
	seen := make([]bool, len(successors))
	var visit func(N)
	visit = func(p N) {
		if seen[p] {
			return
		}
		seen[p] = true
		for _, q := range successors[p] {
			visit(q)
		}
		order = append(order, p)
	}
	for _, p := range roots {
		visit(p)
	}
	slices.Reverse(order)
	return order
}

// StrongComponents gives each node the first place in forward, a [ReversePostorder] of all nodes, that
// its strongly connected component has. No edge leads to a lower place. It is Kosaraju's algorithm.
func StrongComponents[N Node](successors [][]N, forward []N) []int {
	predecessors := make([][]N, len(successors))
	for p, targets := range successors {
		for _, q := range targets {
			predecessors[q] = append(predecessors[q], N(p))
		}
	}
	component := slices.Repeat([]int{unseen}, len(successors))
	for place, root := range forward {
		if component[root] != unseen {
			continue
		}
		component[root] = place
		for queue := []N{root}; len(queue) > 0; queue = queue[1:] {
			for _, p := range predecessors[queue[0]] {
				if component[p] == unseen {
					component[p] = place
					queue = append(queue, p)
				}
			}
		}
	}
	return component
}
