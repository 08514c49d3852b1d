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

// Problem is a placed graph.
type Problem struct {
	Nodes []geom.Stadium
	Edges []Edge
	// Down makes the top, not the left, the natural side for a start arrow.
	Down bool
	// Splines are last resorts, by source and target.
	Splines map[[2]int]geom.Curve
}

// Result has a route for each edge.
type Result struct {
	Routes []scene.Route
	// Faults counts collisions and misplaced labels; Blocked, those that are
	// an edge through a state.
	Faults, Blocked int
	// Crowding is the part of Cost that comes of things lying close.
	Cost, Crowding float64
	Bounds         geom.Rect
}

// Costs, in which a needless bend is about 15.
const (
	FaultCost    = 1000
	crossingCost = 72
	bendCost     = 14
)

// thoroughEdges is the size up to which edges are routed around each other.
// Past it a diagram is a tangle anyway, and they only avoid states.
const thoroughEdges = 160

// hopelessEdges is the size past which a label has no free place to look for.
const hopelessEdges = 8000

type router struct {
	Problem
	routes   []scene.Route
	chains   []geom.Chain // nil until routed
	bounds   []geom.Rect
	labelled []bool
	opposite []int        // the edge that runs the other way, or -1
	looped   []geom.Point // the centres of the states with loops, if thorough
	middle   geom.Point
	thorough bool

	nodeIndex, edgeIndex, labelIndex *index
}

// score is a cost, with how much of it is outright faults.
type score struct {
	cost, crowding  float64
	faults, blocked int
}

func (s *score) fault() {
	s.cost += FaultCost
	s.faults++
}

// crowd charges for a gap under what is comfortable.
func (s *score) crowd(gap, comfortable, weight float64) {
	if gap < comfortable {
		s.cost += (comfortable - gap) * weight
		s.crowding += (comfortable - gap) * weight
	}
}

// Solve routes every edge. It gives up, with an infinite cost, once the edges
// alone cost more than ceiling.
func Solve(ctx context.Context, p Problem, ceiling float64) Result {
	r := newRouter(p)
	// Short edges choose first, then start arrows, then loops.
	order := make([]int, len(p.Edges))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(r.urgency(i), r.urgency(j)) })
	r.improve(ctx, order, r.route)
	result := Result{Routes: r.routes, Bounds: geom.Nothing}
	if ctx.Err() != nil {
		return result
	}
	for i := range p.Edges {
		// Each pair of edges is charged once, to the later.
		result.add(r.curveScore(i, r.routes[i], r.chains[i], i, -1))
		result.Bounds = result.Bounds.Union(r.bounds[i])
	}
	if result.Cost > ceiling {
		result.Cost = math.Inf(1)
		return result
	}
	order = slices.DeleteFunc(order, func(i int) bool { return p.Edges[i].From == Entry })
	// A loop's label has the fewest places to go.
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(r.routes[j].Course, r.routes[i].Course) })
	if r.improve(ctx, order, r.label); ctx.Err() != nil {
		return result
	}
	for _, i := range order {
		result.add(r.labelScore(i, r.routes[i], -1))
		result.Bounds = result.Bounds.Union(r.routes[i].Box)
	}
	for _, n := range p.Nodes {
		result.Bounds = result.Bounds.Union(n.Bounds())
	}
	return result
}

func (r *Result) add(s score) {
	r.Cost += s.cost
	r.Crowding += s.crowding
	r.Faults += s.faults
	r.Blocked += s.blocked
}

// improve lets each edge choose in turn, again while choices change.
func (r *router) improve(ctx context.Context, order []int, choose func(int) (changed bool)) {
	for pass, changed := 0, true; changed && (pass == 0 || r.thorough && pass < 3); pass++ {
		changed = false
		for _, i := range order {
			if ctx.Err() != nil {
				return
			}
			changed = choose(i) || changed
		}
	}
}

func newRouter(p Problem) *router {
	m := len(p.Edges)
	r := &router{
		Problem: p, routes: make([]scene.Route, m), chains: make([]geom.Chain, m), bounds: make([]geom.Rect, m),
		labelled: make([]bool, m), opposite: slices.Repeat([]int{-1}, m), thorough: m <= thoroughEdges,
	}
	area := geom.Nothing
	for _, n := range p.Nodes {
		area = area.Union(n.Bounds())
	}
	r.middle = area.Center()
	r.nodeIndex, r.edgeIndex, r.labelIndex = newIndex(area, len(p.Nodes)), newIndex(area, m), newIndex(area, m)
	for i, n := range p.Nodes {
		r.nodeIndex.add(i, n.Bounds())
	}
	byEnds := map[[2]int]int{}
	for i, e := range p.Edges {
		if j, found := byEnds[[2]int{e.To, e.From}]; found {
			r.opposite[i], r.opposite[j] = j, i
		}
		if byEnds[[2]int{e.From, e.To}] = i; e.From == e.To && r.thorough {
			r.looped = append(r.looped, p.Nodes[e.To].Center)
		}
	}
	return r
}

func (r *router) urgency(i int) float64 {
	switch e := r.Edges[i]; {
	case e.Forced:
		return 0
	case e.From == Entry:
		return 1e8
	case e.From == e.To:
		return 1e9
	default:
		return r.Nodes[e.From].Center.Dist(r.Nodes[e.To].Center)
	}
}
