package layout

import (
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// sketch is the graph as the search sees it: opposite edges are one link.
type sketch struct {
	graph    *Graph
	links    []link
	incident [][]int // links, by node
	// reachedBy is the link by which each node is first reached, or -1.
	reachedBy []int
	starts    []int
	loops     []bool
	depth     []int        // from the start, along edges
	order     []int        // breadth-first
	hints     []geom.Point // the nodes' cells, turned
}

// link joins a to b, which is no nearer to the start.
type link struct {
	a, b   int
	double bool
	// leads marks the links by which b is first reached; they should point right.
	leads bool
}

func (l link) other(node int) int { return l.a + l.b - node }

func newSketch(g *Graph) *sketch {
	n := len(g.Nodes)
	s := &sketch{graph: g, incident: make([][]int, n), loops: make([]bool, n), depth: slices.Repeat([]int{-1}, n)}
	successors := make([][]int, n)
	for _, e := range g.Edges {
		switch e.From {
		case route.Entry:
			s.starts = append(s.starts, e.To)
		case e.To:
			s.loops[e.To] = true
		default:
			successors[e.From] = append(successors[e.From], e.To)
		}
	}
	reach := func(roots ...int) {
		next := len(s.order)
		for _, root := range roots {
			s.depth[root], s.order = 0, append(s.order, root)
		}
		for ; next < len(s.order); next++ {
			for _, q := range successors[s.order[next]] {
				if s.depth[q] < 0 {
					s.depth[q], s.order = s.depth[s.order[next]]+1, append(s.order, q)
				}
			}
		}
	}
	reach(s.starts...)
	for i, node := range g.Nodes {
		if s.hints = append(s.hints, g.turned(node.Cell)); s.depth[i] < 0 {
			reach(i)
		}
	}
	s.link(successors)
	return s
}

func (s *sketch) link(successors [][]int) {
	known := map[[2]int]int{}
	s.reachedBy = slices.Repeat([]int{-1}, len(successors))
	for _, p := range s.order {
		for _, q := range successors[p] {
			if i, found := known[[2]int{q, p}]; found {
				s.links[i].double = true
				continue
			}
			l := link{a: p, b: q, leads: s.depth[q] == s.depth[p]+1}
			if known[[2]int{p, q}] = len(s.links); l.leads && s.reachedBy[q] < 0 {
				s.reachedBy[q] = len(s.links)
			}
			s.incident[p], s.incident[q] = append(s.incident[p], len(s.links)), append(s.incident[q], len(s.links))
			s.links = append(s.links, l)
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
		seen[root], roots = true, append(roots, root)
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			for _, i := range s.incident[queue[0]] {
				if next := s.links[i].other(queue[0]); !seen[next] {
					seen[next], queue = true, append(queue, next)
				}
			}
		}
	}
	return roots
}

// isChain reports whether a few states are reached one after another, with
// at most two links back, and yet are no plain cycle.
func (s *sketch) isChain() bool {
	n := len(s.order)
	cycle := len(s.links) == n && s.linked(s.order[0], s.order[n-1]) && (n > 3 || !slices.ContainsFunc(s.links, func(l link) bool { return l.double }))
	return n >= 3 && n <= 8 && s.depth[s.order[n-1]] == n-1 && len(s.links) < n+2 && !cycle
}
