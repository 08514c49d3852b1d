package layout

import (
	"slices"

	"fsmfig/render/internal/digraph"
	"fsmfig/render/internal/geom"
)

// none stands for a missing node, link or depth.
const none = -1

// sketch is the graph as the ways of placing it see it: opposite edges are one link. Its methods only describe it.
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
	forward    []int        // only an edge that closes a cycle leads to an earlier node
	hints      []geom.Point // the nodes' cells, as read
	// nesting has the author's groups, and machines the parts that the graph is concatenated from.
	nesting, machines nesting
	sink              int // or none
	// reserved has the sides at which the author wants a loop or a stub.
	reserved []side
	// acyclic says that there is no cycle but loops.
	acyclic bool
	// widest, unless it is zero, is the most that the cells may span along one axis.
	widest geom.Point
}

// side is a direction from a node, as read.
type side struct {
	node   int
	toward geom.Point
}

// link is an edge from a to b. If it is double there are more between them, and b is no nearer to the start.
type link struct {
	a, b   int
	double bool
	// leads marks the links on a shortest way to b, and onward those with no way back. Both should point right.
	leads, onward bool
	// soleWayIn marks the only way into b, and inChain such a link that is onward and the only way out of a.
	soleWayIn, inChain bool
	// toEnd marks a link into a final state that has no way out, and more ways in than this.
	toEnd bool
	// weight is how much its length and its crossings matter.
	weight float64
}

func (l link) other(node int) int { return l.a + l.b - node }

func (l link) touches(node int) bool { return node == l.a || node == l.b }

func newSketch(g *Graph) *sketch {
	n := len(g.Nodes)
	s := &sketch{
		graph:      g,
		nesting:    newNesting(g.Groups, n),
		incident:   make([][]int, n),
		reachedBy:  slices.Repeat([]int{none}, n),
		successors: make([][]int, n),
		loops:      make([]bool, n),
	}
	for _, e := range g.Edges {
		if e.Forced && !e.Joins() {
			s.reserved = append(s.reserved, side{e.State(), g.asRead(geom.Polar(e.Angle, 1))})
		}
		switch {
		case e.IsEntry():
			s.starts = append(s.starts, e.To)
		case e.IsStub():
		case e.IsLoop():
			s.loops[e.To] = true
		case s.leadsTo(e.From, e.To):
		default:
			s.successors[e.From] = append(s.successors[e.From], e.To)
		}
	}
	s.order, s.depth = digraph.BreadthFirst(s.successors, s.starts)
	s.forward = digraph.ReversePostorder(s.successors, s.order)
	for _, node := range g.Nodes {
		s.hints = append(s.hints, g.asRead(node.Cell))
	}
	s.link()
	s.classify()
	return s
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

// classify finds the sink, the machines, and which links have no way back.
func (s *sketch) classify() {
	const sinkWeight = 0.6 // the edges to a sink tell a reader little
	component := s.strongComponents()
	s.sink = s.findSink()
	s.machines = newNesting(clusters(component), len(component))
	s.acyclic = true
	waysIn := make([]int, len(component))
	waysOut := make([]int, len(component))
	for i := range s.links {
		l := &s.links[i]
		l.weight = 1
		if l.b == s.sink {
			l.weight = sinkWeight
			continue
		}
		l.onward = component[l.a] != component[l.b]
		s.acyclic = s.acyclic && l.onward
		waysOut[l.a]++
		waysIn[l.b]++
		if l.double {
			waysOut[l.b]++
			waysIn[l.a]++
		}
	}
	for i := range s.links {
		l := &s.links[i]
		l.soleWayIn = waysIn[l.b] == 1
		l.toEnd = s.graph.Nodes[l.b].Final && waysOut[l.b] == 0 && waysIn[l.b] > 1
		l.inChain = l.soleWayIn && l.onward && waysOut[l.a] == 1
	}
}

func (s *sketch) linked(p, q int) bool {
	return slices.ContainsFunc(s.incident[p], func(i int) bool { return s.links[i].other(p) == q })
}

// roots returns one node of each connected part.
func (s *sketch) roots() (roots []int) {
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
