package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file chooses each edge's course.

// Directions, in degrees.
const (
	right = 0
	above = 90
	left  = 180
	below = 270
)

var (
	bends      = []float64{0, 20, -20, 30, -30, 40, -40, 50, -50, 60, -60, 75, -75, 90, -90}
	quickBends = []float64{0, 15, -15, 30, -30}
	// sides are for loops and start arrows, the corners last.
	sides = []float64{above, below, left, right, 135, 45, 225, 315}
	// slimReaches let a loop at a hub reach out to where the edges have parted.
	slimReaches = []float64{36, 64, 100}
)

var (
	edgeFromNode = clearance{comfortable: 11, weight: 3.5, least: 3}
	edgeFromEdge = clearance{comfortable: 7.5, weight: 3}
)

const (
	// curveSteps is the number of segments that stand for a curve.
	curveSteps = 8
	// shortestArc is the length that holds an arrowhead and some line.
	shortestArc = 12
	// mostLoopLabelCost limits what a crowded label adds to its loop: the label may yet move.
	mostLoopLabelCost = 90
)

// candidates calls try with each course that edge i might take.
func (r *router) candidates(i int, try func(scene.Route)) {
	e := r.Edges[i]
	to := r.Nodes[e.To]
	switch {
	case e.IsEntry():
		for _, side := range e.angles(sides) {
			try(entry(to, side))
		}
	case e.IsLoop():
		for _, side := range e.angles(sides) {
			try(loop(to, side, scene.LoopReach))
		}
		if r.thorough && !e.Forced {
			slimLoops(to, try)
		}
	default:
		for _, bend := range e.angles(r.bends(i)) {
			try(Arc(r.Nodes[e.From], to, bend))
		}
	}
}

// angles returns the angle that is forced on e, or else the free ones.
func (e Edge) angles(free []float64) []float64 {
	if e.Forced {
		return []float64{e.Angle}
	}
	return free
}

func slimLoops(n geom.Stadium, try func(scene.Route)) {
	const turn = 15 // degrees between tries
	for _, reach := range slimReaches {
		for angle := 0.0; angle < 360; angle += turn {
			try(loop(n, angle, reach))
		}
	}
}

// bends lists the bends to try for edge i, the likeliest first.
func (r *router) bends(i int) []float64 {
	if r.opposite[i] == none {
		if r.thorough {
			return bends
		}
		return quickBends
	}
	e := r.Edges[i]
	usual := pairBend(r.Nodes[e.From], r.Nodes[e.To])
	if r.thorough {
		return append([]float64{usual}, bends...)
	}
	return []float64{usual, 30, 45}
}

// route gives edge i its cheapest course.
func (r *router) route(i int) (changed bool) {
	old := r.routes[i]
	isNew := r.chains[i] == nil
	least := math.Inf(1)
	r.candidates(i, func(candidate scene.Route) {
		if r.preference(i, candidate) >= least {
			return
		}
		chain := candidate.Curve.Flatten(curveSteps)
		if cost := r.curveScore(i, candidate, chain, len(r.Edges), least).cost; cost < least {
			least = cost
			r.routes[i] = candidate
			r.chains[i] = chain
		}
	})
	if !isNew && sameCourse(old, r.routes[i]) {
		return false
	}
	r.bounds[i] = geom.Bounds(r.chains[i]...)
	r.edgeIndex.addChain(i, r.chains[i])
	return true
}

func sameCourse(a, b scene.Route) bool {
	return a.Course == b.Course && a.Angle == b.Angle && a.Reach == b.Reach
}

// curveScore scores a course against the states and the edges before limit.
// It may stop once the cost has reached enough.
func (r *router) curveScore(i int, route scene.Route, chain geom.Chain, limit int, enough float64) score {
	e := r.Edges[i]
	bounds := geom.Bounds(chain...).Grown(edgeFromNode.comfortable)
	s := score{cost: r.preference(i, route)}
	for _, k := range r.nodeIndex.nearChain(chain, edgeFromNode.comfortable) {
		n := r.Nodes[k]
		if k == e.From || k == e.To || !bounds.Meets(n.Bounds()) {
			continue
		}
		s.keep(chain.Gap(n.Core(), n.Radius+edgeFromNode.comfortable)-n.Radius, edgeFromNode)
		if s.cost >= enough {
			return s
		}
	}
	if route.Course == scene.Arc && chain[0].Dist(chain[len(chain)-1]) < shortestArc {
		s.fault()
	}
	if route.Course == scene.Arc && !r.thorough {
		return s
	}
	if route.Course == scene.Loop {
		// Room for the label is part of choosing the side.
		labelled := r.hang(i, route, midway, leftSide, bySide)
		s.cost += min(mostLoopLabelCost, r.labelScore(i, labelled, mostLoopLabelCost).cost)
	}
	for _, j := range r.edgeIndex.nearChain(chain, edgeFromEdge.comfortable) {
		if j == i || j >= limit || r.chains[j] == nil || !bounds.Meets(r.bounds[j]) {
			continue
		}
		meeting := chain.Meet(r.chains[j], edgeFromEdge.comfortable)
		if meeting.Crossings == 0 {
			s.pass(meeting.Gap)
		} else {
			bothArcs := route.Course == scene.Arc && r.routes[j].Course == scene.Arc
			s.cross(meeting, !bothArcs || e.sharesEnd(r.Edges[j]))
		}
		if s.cost >= enough {
			return s
		}
	}
	return s
}

// pass charges for two edges that come close without crossing.
func (s *score) pass(gap float64) {
	const (
		mergingGap  = 3.5 // under this the lines or their heads run together
		distinctGap = 4
		mergingCost = 25 // for each point under distinctGap
	)
	s.keep(gap, edgeFromEdge)
	if gap < mergingGap {
		s.cost += mergingCost * (distinctGap - gap)
	}
}

// cross charges for two edges that cross. A crossing at a loop, or between edges of one state, is confusing.
func (s *score) cross(m geom.Meeting, confusing bool) {
	const (
		shallowSine   = 0.5 // under 30° the eye may follow the wrong line
		shallowCost   = 60
		confusingCost = 30
	)
	cost := crossingCost + shallowCost*max(0, shallowSine-m.Sine)
	if confusing {
		cost += confusingCost
	}
	s.cost += cost * float64(m.Crossings)
}
