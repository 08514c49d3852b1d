package layout

import (
	"slices"

	"fsmfig/render/internal/geom"
)

// none stands for a missing node, link or depth.
const none = -1

// sketch is the graph as the search sees it: opposite edges are one link.
type sketch struct {
	graph    *Graph
	links    []link
	incident [][]int // links, by node
	// reachedBy is the link by which each node is first reached, or none.
	reachedBy  []int
	successors [][]int
	starts     []int
	loops      []bool
	depth      []int        // from the start, along edges
	order      []int        // breadth-first
	hints      []geom.Point // the nodes' cells, as read
	nesting    nesting
}

// link joins a to b, which is no nearer to the start.
type link struct {
	a, b   int
	double bool
	// leads marks the links by which b is first reached; they should point right.
	leads bool
}

func (l link) other(node int) int { return l.a + l.b - node }

func (l link) touches(node int) bool { return node == l.a || node == l.b }

func newSketch(g *Graph) *sketch {
	n := len(g.Nodes)
	s := &sketch{
		graph:      g,
		nesting:    newNesting(g),
		incident:   make([][]int, n),
		reachedBy:  slices.Repeat([]int{none}, n),
		successors: make([][]int, n),
		loops:      make([]bool, n),
		depth:      slices.Repeat([]int{none}, n),
	}
	for _, e := range g.Edges {
		switch {
		case e.IsEntry():
			s.starts = append(s.starts, e.To)
		case e.IsStub():
		case e.IsLoop():
			s.loops[e.To] = true
		default:
			s.successors[e.From] = append(s.successors[e.From], e.To)
		}
	}
	s.explore(s.starts...)
	for i, node := range g.Nodes {
		s.hints = append(s.hints, g.asRead(node.Cell))
		if s.depth[i] == none {
			s.explore(i)
		}
	}
	s.link()
	return s
}

// explore gives a depth and a place in the order to all that the roots newly reach.
func (s *sketch) explore(roots ...int) {
	next := len(s.order)
	for _, root := range roots {
		s.depth[root] = 0
		s.order = append(s.order, root)
	}
	for ; next < len(s.order); next++ {
		p := s.order[next]
		for _, q := range s.successors[p] {
			if s.depth[q] == none {
				s.depth[q] = s.depth[p] + 1
				s.order = append(s.order, q)
			}
		}
	}
}

func (s *sketch) link() {
	byEnds := map[span]int{}
	for _, p := range s.order {
		for _, q := range s.successors[p] {
			ends := spanOf(p, q)
			if i, found := byEnds[ends]; found {
				s.links[i].double = true
				continue
			}
			i := len(s.links)
			l := link{a: p, b: q, leads: s.depth[q] == s.depth[p]+1}
			s.links = append(s.links, l)
			byEnds[ends] = i
			s.incident[p] = append(s.incident[p], i)
			s.incident[q] = append(s.incident[q], i)
			if l.leads && s.reachedBy[q] == none {
				s.reachedBy[q] = i
			}
		}
	}
}

func (s *sketch) linked(p, q int) bool {
	return slices.ContainsFunc(s.incident[p], func(i int) bool { return s.links[i].other(p) == q })
}

// parts returns one node of each connected part.
func (s *sketch) parts() (roots []int) {
	seen := make([]bool, len(s.order))
	for _, root := range s.order {
		if seen[root] {
			continue
		}
		seen[root] = true
		roots = append(roots, root)
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			for _, i := range s.incident[queue[0]] {
				if next := s.links[i].other(queue[0]); !seen[next] {
					seen[next] = true
					queue = append(queue, next)
				}
			}
		}
	}
	return roots
}

// isChain reports whether a few states are reached one after another, with
// at most two links back, and yet are no plain cycle.
func (s *sketch) isChain() bool {
	const shortest, longest, mostLinksBack = 3, 8, 2
	n := len(s.order)
	if n < shortest || n > longest {
		return false
	}
	first, last := s.order[0], s.order[n-1]
	hasPair := slices.ContainsFunc(s.links, func(l link) bool { return l.double })
	isCycle := len(s.links) == n && s.linked(first, last) && (n > shortest || !hasPair)
	linksBack := len(s.links) - (n - 1)
	return s.depth[last] == n-1 && linksBack <= mostLinksBack && !isCycle
}
