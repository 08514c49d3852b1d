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

// Problem is a placed graph.
type Problem struct {
	// Nodes are the states, and then anything else to keep clear of.
	Nodes  []geom.Stadium
	Edges  []Edge
	Advice []Advice // by edge, or nil
	Groups []Group
	// Down and Backward say which way the diagram reads, and so where start arrows and exits belong.
	Down, Backward bool
}

// Result has a route for each edge.
type Result struct {
	Routes []scene.Route
	Groups []Frame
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
	// repairableEdges is the size up to which edges make way for labels, and look for arches.
	repairableEdges = 90
	// hopelessEdges is the size past which a label has no free place to look for.
	hopelessEdges = 8000
	// thoroughPasses is how often each edge may choose. Choices rarely change after that.
	thoroughPasses = 3
	// none stands for a missing edge.
	none = -1
)

type router struct {
	Problem
	framer
	routes   []scene.Route
	chains   []geom.Chain // nil until routed
	bounds   []geom.Rect
	labelled []bool
	ownGaps  []float64    // from each label to its own edge
	opposite []int        // the edge that runs the other way, or none
	looped   []geom.Point // the centres of the states with loops, if thorough
	area     geom.Rect    // of the nodes
	middle   geom.Point
	thorough bool
	// repairing says that edges are making way for labels, and concessions is what that has cost their looks.
	repairing   bool
	concessions float64

	nodeIndex, edgeIndex, labelIndex *index
}

// Solve routes every edge. It gives up, with an infinite cost, once the edges
// alone cost more than ceiling.
func Solve(ctx context.Context, p Problem, ceiling float64) Result {
	r := newRouter(p)
	order := r.routingOrder()
	r.improve(ctx, order, r.route)
	if ctx.Err() != nil {
		return Result{}
	}
	if ceiling < unlimited && r.curvesResult().Cost > ceiling {
		return Result{Cost: math.Inf(1)}
	}
	labels := r.labellingOrder(order)
	r.improve(ctx, labels, r.label)
	if len(p.Edges) <= repairableEdges {
		r.repairing = true
		r.improve(ctx, order, r.repair)
		r.improve(ctx, order, r.freeLoop)
	}
	if ctx.Err() != nil {
		return Result{}
	}
	result := r.curvesResult()
	if len(p.Groups) > 0 {
		r.frame()
		r.improve(ctx, slices.DeleteFunc(slices.Clone(labels), r.isFramed), r.label)
		result.add(r.frame())
		result.Groups = r.frames
	}
	for _, i := range labels {
		result.add(r.labelScore(i, r.routes[i], r.chains[i], unlimited))
	}
	result.Bounds = r.drawingBounds()
	return result
}

// curvesResult scores the courses without their labels.
func (r *router) curvesResult() Result {
	result := Result{Routes: r.routes, Crowding: max(0, r.concessions)}
	for i := range r.Edges {
		// Each pair of edges is charged once, to the later.
		result.add(r.curveScore(i, r.routes[i], r.chains[i], i, unlimited))
	}
	return result
}

// extent returns the box of edge i and its label.
func (r *router) extent(i int) geom.Rect {
	if r.labelled[i] {
		return r.bounds[i].Union(r.routes[i].Box)
	}
	return r.bounds[i]
}

func (r *router) drawingBounds() geom.Rect {
	bounds := r.area
	for i := range r.Edges {
		bounds = bounds.Union(r.extent(i))
	}
	for _, frame := range r.frames {
		bounds = bounds.Union(frame.Box)
	}
	return bounds
}

func newRouter(p Problem) *router {
	area := geom.Nothing
	for _, n := range p.Nodes {
		area = area.Union(n.Bounds())
	}
	edges := len(p.Edges)
	if p.Advice == nil {
		p.Advice = make([]Advice, edges)
	}
	r := &router{
		Problem:    p,
		framer:     newFramer(p),
		ownGaps:    make([]float64, edges),
		area:       area,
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
		if !e.Joins() {
			continue
		}
		if j, found := byEnds[[2]int{e.To, e.From}]; found {
			opposite[i] = j
			opposite[j] = i
		}
		byEnds[[2]int{e.From, e.To}] = i
	}
	return opposite
}

// routingOrder lets forced edges choose first, then the others by length, then start arrows,
// loops, exits and notes.
func (r *router) routingOrder() []int {
	const longerThanAnyEdge = 1e8
	const (
		entryTurn = (iota + 1) * longerThanAnyEdge
		loopTurn
		exitTurn
		noteTurn
	)
	turn := func(e Edge) float64 {
		switch {
		case e.Forced:
			return 0
		case e.IsEntry():
			return entryTurn
		case e.IsLoop():
			return loopTurn
		case e.To == Exit:
			return exitTurn
		case e.To == Note:
			return noteTurn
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

// labellingOrder lists the edges with labels, those of stubs and loops first: they have the fewest places to go.
func (r *router) labellingOrder(order []int) []int {
	var first, rest []int
	for _, i := range order {
		switch e := r.Edges[i]; {
		case !e.hasLabel():
		case e.Joins():
			rest = append(rest, i)
		default:
			first = append(first, i)
		}
	}
	return append(first, rest...)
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
