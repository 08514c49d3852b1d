package layout

import (
	"cmp"
	"slices"
)

// This file recovers an expression from a graph: its parts in series, and in parallel.

// series is what lies between two nodes, one term after another.
type series []term

// term is a node, or else branches that lie in parallel.
type term struct {
	node     int
	branches []branch
}

// branch is a series with its place in the written order.
type branch struct {
	series series
	rank   int
}

// skeleton is a graph that is being reduced. Each of its edges stands for a branch.
type skeleton struct {
	out, in []map[int]bool
	edges   map[[2]int]branch
}

// decompose returns the graph as a series, if its steps form one.
func decompose(s *sketch, steps [][]int) (whole series, ok bool) {
	n := len(s.order)
	source, target := n, n+1
	k := newSkeleton(n + 2)
	for p, successors := range steps {
		for rank, q := range successors {
			k.add(p, q, branch{rank: rank})
		}
	}
	for rank, p := range s.order {
		if len(k.in[p]) == 0 {
			k.add(source, p, branch{rank: rank})
		}
		if len(k.out[p]) == 0 {
			k.add(p, target, branch{})
		}
	}
	for queue := slices.Clone(s.order); len(queue) > 0; queue = queue[1:] {
		if node := queue[0]; node < n && len(k.in[node]) == 1 && len(k.out[node]) == 1 {
			before, after := k.bypass(node)
			queue = append(queue, before, after)
		}
	}
	return k.edges[[2]int{source, target}].series, len(k.edges) == 1
}

func newSkeleton(nodes int) *skeleton {
	k := &skeleton{edges: map[[2]int]branch{}}
	for range nodes {
		k.out = append(k.out, map[int]bool{})
		k.in = append(k.in, map[int]bool{})
	}
	return k
}

// add makes an edge, in parallel with any that joins the same nodes.
func (k *skeleton) add(p, q int, b branch) {
	if other, found := k.edges[[2]int{p, q}]; found {
		branches := append(other.alternatives(), b.alternatives()...)
		slices.SortStableFunc(branches, func(a, b branch) int { return cmp.Compare(a.rank, b.rank) })
		b = branch{series: series{{node: none, branches: branches}}, rank: branches[0].rank}
	}
	k.edges[[2]int{p, q}] = b
	k.out[p][q] = true
	k.in[q][p] = true
}

// alternatives returns the branches that b consists of, which may be b alone.
func (b branch) alternatives() []branch {
	if len(b.series) == 1 && b.series[0].node == none {
		return b.series[0].branches
	}
	return []branch{b}
}

func (k *skeleton) remove(p, q int) branch {
	b := k.edges[[2]int{p, q}]
	delete(k.edges, [2]int{p, q})
	delete(k.out[p], q)
	delete(k.in[q], p)
	return b
}

// bypass replaces a node that has one way in and one way out with an edge between its neighbours.
func (k *skeleton) bypass(node int) (before, after int) {
	for p := range k.in[node] {
		before = p
	}
	for q := range k.out[node] {
		after = q
	}
	first := k.remove(before, node)
	second := k.remove(node, after)
	first.series = append(append(first.series, term{node: node}), second.series...)
	k.add(before, after, first)
	return before, after
}

// forwardSteps returns, by node, the successors that lie further on, and that no longer way forward reaches.
// The other edges repeat or skip something.
func forwardSteps(s *sketch) [][]int {
	order := slices.Clone(s.forward)
	if s.graph.Flow {
		slices.Sort(order)
	}
	place := placesIn(order)
	steps := make([][]int, len(order))
	reachedFrom := slices.Repeat([]int{none}, len(order))
	for _, p := range slices.Backward(order) {
		nearestFirst := slices.Clone(s.successors[p])
		if s.graph.Flow && endsEmptySet(s, p+1) {
			nearestFirst = append(nearestFirst, p+1)
		}
		slices.SortFunc(nearestFirst, func(q, r int) int { return cmp.Compare(place[q], place[r]) })
		for _, q := range nearestFirst {
			if place[q] > place[p] && reachedFrom[q] != p {
				steps[p] = append(steps[p], q)
				markReached(steps, reachedFrom, q, p)
			}
		}
		if !s.graph.Flow {
			written := func(q int) int { return slices.Index(s.successors[p], q) }
			slices.SortFunc(steps[p], func(q, r int) int { return cmp.Compare(written(q), written(r)) })
		}
	}
	return steps
}

// endsEmptySet reports whether a node of Thompson's construction ends the machine for ∅, which has no edge.
func endsEmptySet(s *sketch, node int) bool {
	isWayIn := func(i int) bool {
		other := s.links[i].other(node)
		return other < node && s.leadsTo(other, node)
	}
	return node < len(s.order) && !slices.ContainsFunc(s.incident[node], isWayIn)
}

// markReached records that root reaches a node and all that it leads to.
func markReached(steps [][]int, reachedFrom []int, node, root int) {
	if reachedFrom[node] == root {
		return
	}
	reachedFrom[node] = root
	for _, next := range steps[node] {
		markReached(steps, reachedFrom, next, root)
	}
}

// placesIn inverts an order.
func placesIn(order []int) []int {
	place := make([]int, len(order))
	for k, i := range order {
		place[i] = k
	}
	return place
}
