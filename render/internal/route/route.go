// Package route draws edges between placed states as a person would: straight
// where that is free, in pairs of arcs, or round an obstacle. It then finds
// room for loops, start arrows and labels, and scores the result.
package route

import (
	"cmp"
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// Entry is the source of a start arrow.
const Entry = -1

// Edge asks for a route.
type Edge struct {
	From, To int
	Label    geom.Point // its size
	// Forced makes Angle the bend of an arc, or the side of a loop or start arrow.
	Forced bool
	Angle  float64
	// Side puts the label on the left (1) or right (-1), or wherever is best (0).
	Side float64
}

// IsEntry reports whether e is a start arrow.
func (e Edge) IsEntry() bool { return e.From == Entry }

// IsLoop reports whether e returns to its source.
func (e Edge) IsLoop() bool { return e.From == e.To }

// Joins reports whether e leads from one state to another.
func (e Edge) Joins() bool { return !e.IsEntry() && !e.IsLoop() }

func (e Edge) sharesEnd(f Edge) bool {
	return e.From == f.From || e.To == f.To || e.From == f.To || e.To == f.From
}

// Problem is a placed graph.
type Problem struct {
	Nodes []geom.Stadium
	Edges []Edge
	// Down makes the top, not the left, the natural side for a start arrow.
	Down bool
}

// Result has a route for each edge.
type Result struct {
	Routes []scene.Route
	// Faults counts collisions and misplaced labels.
	Faults int
	// Crowding is the part of Cost that comes of things lying close.
	Cost, Crowding float64
	Bounds         geom.Rect
}

const (
	// thoroughEdges is the size up to which edges are routed around each other.
	// Past it a diagram is a tangle anyway, and they only avoid states.
	thoroughEdges = 160
	// hopelessEdges is the size past which a label has no free place to look for.
	hopelessEdges = 8000
	// thoroughPasses is how often each edge may choose. Choices rarely change after that.
	thoroughPasses = 3
	// none stands for a missing edge.
	none = -1
)

type router struct {
	Problem
	routes   []scene.Route
	chains   []geom.Chain // nil until routed
	bounds   []geom.Rect
	labelled []bool
	opposite []int        // the edge that runs the other way, or none
	looped   []geom.Point // the centres of the states with loops, if thorough
	middle   geom.Point
	thorough bool

	nodeIndex, edgeIndex, labelIndex *index
}

// Solve routes every edge. It gives up, with an infinite cost, once the edges
// alone cost more than ceiling.
func Solve(ctx context.Context, p Problem, ceiling float64) Result {
	r := newRouter(p)
	result := Result{Routes: r.routes, Bounds: geom.Nothing}

	order := r.routingOrder()
	r.improve(ctx, order, r.route)
	if ctx.Err() != nil {
		return result
	}
	for i := range p.Edges {
		// Each pair of edges is charged once, to the later.
		result.add(r.curveScore(i, r.routes[i], r.chains[i], i, unlimited))
		result.Bounds = result.Bounds.Union(r.bounds[i])
	}
	if result.Cost > ceiling {
		result.Cost = math.Inf(1)
		return result
	}

	order = r.labellingOrder(order)
	r.improve(ctx, order, r.label)
	if ctx.Err() != nil {
		return result
	}
	for _, i := range order {
		result.add(r.labelScore(i, r.routes[i], unlimited))
		result.Bounds = result.Bounds.Union(r.routes[i].Box)
	}
	for _, n := range p.Nodes {
		result.Bounds = result.Bounds.Union(n.Bounds())
	}
	return result
}

func newRouter(p Problem) *router {
	area := geom.Nothing
	for _, n := range p.Nodes {
		area = area.Union(n.Bounds())
	}
	edges := len(p.Edges)
	r := &router{
		Problem:    p,
		routes:     make([]scene.Route, edges),
		chains:     make([]geom.Chain, edges),
		bounds:     make([]geom.Rect, edges),
		labelled:   make([]bool, edges),
		opposite:   opposites(p.Edges),
		middle:     area.Center(),
		thorough:   edges <= thoroughEdges,
		nodeIndex:  newIndex(area, len(p.Nodes)),
		edgeIndex:  newIndex(area, edges),
		labelIndex: newIndex(area, edges),
	}
	for i, n := range p.Nodes {
		r.nodeIndex.add(i, n.Bounds())
	}
	for _, e := range p.Edges {
		if e.IsLoop() && r.thorough {
			r.looped = append(r.looped, p.Nodes[e.To].Center)
		}
	}
	return r
}

// opposites returns, for each edge, the one that runs the other way, or none.
func opposites(edges []Edge) []int {
	opposite := slices.Repeat([]int{none}, len(edges))
	byEnds := map[[2]int]int{}
	for i, e := range edges {
		if j, found := byEnds[[2]int{e.To, e.From}]; found {
			opposite[i] = j
			opposite[j] = i
		}
		byEnds[[2]int{e.From, e.To}] = i
	}
	return opposite
}

// routingOrder lets forced edges choose first, then the others by length, then start arrows, then loops.
func (r *router) routingOrder() []int {
	const longerThanAnyEdge = 1e8
	turn := func(e Edge) float64 {
		switch {
		case e.Forced:
			return 0
		case e.IsEntry():
			return longerThanAnyEdge
		case e.IsLoop():
			return 2 * longerThanAnyEdge
		}
		return r.Nodes[e.From].Center.Dist(r.Nodes[e.To].Center)
	}
	order := make([]int, len(r.Edges))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(turn(r.Edges[i]), turn(r.Edges[j])) })
	return order
}

// labellingOrder drops the start arrows, and puts loops first: their labels have the fewest places to go.
func (r *router) labellingOrder(order []int) []int {
	order = slices.DeleteFunc(order, func(i int) bool { return r.Edges[i].IsEntry() })
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(r.routes[j].Course, r.routes[i].Course) })
	return order
}

// improve lets each edge choose in turn, again while choices change.
func (r *router) improve(ctx context.Context, order []int, choose func(int) (changed bool)) {
	passes := 1
	if r.thorough {
		passes = thoroughPasses
	}
	for range passes {
		settled := true
		for _, i := range order {
			if ctx.Err() != nil {
				return
			}
			changed := choose(i)
			settled = settled && !changed
		}
		if settled {
			return
		}
	}
}
