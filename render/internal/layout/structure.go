package layout

import (
	"slices"

	"fsmfig/render/internal/digraph"
)

// This file recognizes the kinds of graph that textbooks draw in one way.

// strongComponents returns, for each node, the first in the forward order that reaches it and that it reaches.
func (s *sketch) strongComponents() []int {
	component := digraph.StrongComponents(s.successors, s.forward)
	for i, place := range component {
		component[i] = s.forward[place]
	}
	return component
}

// findSink returns the state that rejects for good, or none. If there are several, it is the one with the
// most ways in. With only one way in, a state is an ordinary end of a branch.
func (s *sketch) findSink() int {
	sink := none
	mostWaysIn := 1
	for i, n := range s.graph.Nodes {
		rejects := s.loops[i] && len(s.successors[i]) == 0 && !n.Final && s.depth[i] > 0
		if rejects && len(s.incident[i]) > mostWaysIn {
			sink = i
			mostWaysIn = len(s.incident[i])
		}
	}
	return sink
}

// isAccessible reports whether the start states reach every state. If there are none, the first stands in.
func (s *sketch) isAccessible() bool {
	roots := 0
	for _, depth := range s.depth {
		if depth == 0 {
			roots++
		}
	}
	return roots == max(1, len(s.starts))
}

// isProgression reports whether the states are reached one after another, so that all other edges lead back.
func (s *sketch) isProgression() bool {
	last := len(s.order) - 1
	return s.depth[s.order[last]] == last
}

// isRing reports whether the graph is one cycle with no chord, or looks the same from every state
// of a cycle through them all. Loops do not count.
func (s *sketch) isRing() bool {
	if len(s.order) < smallestRing {
		return false
	}
	// Three states in a row with an arc back have no chord either, but are no ring.
	isCycle := len(s.order) > smallestRing && len(s.links) == len(s.order) && s.ringGaps(s.depthFirst()) == 0
	if isCycle && !slices.ContainsFunc(s.links, func(l link) bool { return l.onward || l.b == s.sink }) {
		return true
	}
	degree := len(s.successors[0])
	for _, successors := range s.successors {
		if len(successors) != degree {
			return false
		}
	}
	return s.turnsOntoItself(s.depthFirst()) || s.turnsOntoItself(slices.Sorted(slices.Values(s.order)))
}

// isShiftRegister reports whether the start has a loop, and the states come in pairs that lead to the same two
// states, as they do when a step forgets the oldest binary digit.
func (s *sketch) isShiftRegister() bool {
	sources := map[span]int{}
	for p, successors := range s.successors {
		targets := slices.Clone(successors)
		if s.loops[p] {
			targets = append(targets, p)
		}
		if len(targets) != 2 {
			return false
		}
		sources[spanOf(targets[0], targets[1])]++
	}
	for _, count := range sources {
		if count != 2 {
			return false
		}
	}
	return s.loops[s.order[0]]
}

// turnsOntoItself reports whether the order is a cycle of links, and a turn by one place keeps every edge.
func (s *sketch) turnsOntoItself(order []int) bool {
	next := make([]int, len(order))
	for k, i := range order {
		next[i] = order[(k+1)%len(order)]
	}
	return s.ringGaps(order) == 0 && s.isAutomorphism(next)
}

// isAutomorphism reports whether a permutation of the nodes keeps every edge between two of them.
func (s *sketch) isAutomorphism(image []int) bool {
	for p, successors := range s.successors {
		for _, q := range successors {
			if !s.leadsTo(image[p], image[q]) {
				return false
			}
		}
	}
	return true
}

func (s *sketch) leadsTo(p, q int) bool { return slices.Contains(s.successors[p], q) }

// clusters lists the machines that a graph is concatenated from: the strong components of three states or more.
// With only one there is nothing to keep apart.
func clusters(component []int) []Group {
	const smallest = 3
	members := make([][]int, len(component))
	for i, root := range component {
		members[root] = append(members[root], i)
	}
	var groups []Group
	for _, nodes := range members {
		if len(nodes) >= smallest {
			groups = append(groups, Group{Nodes: nodes})
		}
	}
	if len(groups) < 2 {
		return nil
	}
	return groups
}
