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
	bends      = []float64{0, 20, -20, 25, -25, 30, -30, 35, -35, 40, -40, 50, -50, 60, -60, 75, -75, 90, -90}
	quickBends = []float64{0, 15, -15, 30, -30}
	// sides are for loops and stubs, the corners last.
	sides      = []float64{above, below, left, right, 135, 45, 225, 315}
	laneSlants = []float64{0, 30, -30}
	// slimReaches let a loop at a hub reach out to where the edges have parted.
	slimReaches = []float64{36, 64, 100}
)

var (
	edgeFromNode = clearance{comfortable: 11, weight: 3.5, least: 3}
	edgeFromEdge = clearance{comfortable: 7.5, weight: 3}
)

const (
	// shortestArc is the length that holds an arrowhead and some line.
	shortestArc = 12
	// mostLabelCost limits what a crowded label adds to its loop or stub: other things may yet move.
	mostLabelCost = 90
)

// candidates calls try with each course that edge i might take. It leaves out the
// rare courses that cannot beat least, which try keeps up to date.
func (r *router) candidates(i int, try func(scene.Route), least *float64) {
	e := r.Edges[i]
	searches := r.thorough && !e.Forced
	switch {
	case e.IsStub():
		for _, side := range e.angles(sides) {
			try(stub(e, r.Nodes[e.State()], side))
		}
	case e.IsLoop():
		for _, side := range e.angles(sides) {
			try(loop(r.Nodes[e.To], side, scene.LoopReach))
		}
		if searches {
			slimLoops(r.Nodes[e.To], try, least)
		}
	case r.inLane(i):
		for _, slant := range laneSlants {
			try(lane(r.Nodes[e.From], r.Nodes[e.To], r.Advice[i], slant))
		}
	default:
		for _, bend := range e.angles(r.bends(i)) {
			if bend != 0 && r.opposite[i] == none && bendPreference(bend) >= *least {
				break
			}
			try(Arc(r.Nodes[e.From], r.Nodes[e.To], bend))
		}
		// Unless it is advised, an arch is a last resort against a state in the way. A label only needs more room.
		isAdvised := r.Advice[i].Toward != geom.Point{}
		isBlocked := *least >= FaultCost && !r.repairing && len(r.Edges) <= repairableEdges
		if !e.Forced && (isAdvised || isBlocked) {
			r.arches(i, try, least)
		}
	}
}

func (r *router) inLane(i int) bool { return r.Advice[i].Lane > 0 && !r.Edges[i].Forced }

// arches tries ever higher arches for edge i, until one would clear the whole diagram.
func (r *router) arches(i int, try func(scene.Route), least *float64) {
	const (
		shortestChord = 80
		lowestGap     = 16 // over the outline of a state that lies between the ends
		leastStep     = 7
		growth        = 0.04 // of the height so far
		headroom      = 120  // beyond the states, for the arcs and labels that lie there
	)
	from, to := r.Nodes[r.Edges[i].From], r.Nodes[r.Edges[i].To]
	chord := to.Center.Sub(from.Center)
	if chord.Len() < shortestChord {
		return
	}
	up := chord.Unit().Left()
	size := r.area.Size()
	highest := math.Abs(up.X)*size.X + math.Abs(up.Y)*size.Y + headroom
	lowest := lowestGap + max(from.HalfExtent(up), to.HalfExtent(up))
	for height := lowest; height < highest; height += max(leastStep, growth*height) {
		if bendPreference(archBend)+heightCost*height >= *least {
			return
		}
		try(arch(from, to, height))
		try(arch(from, to, -height))
	}
}

// angles returns the angle that is forced on e, or else the free ones.
func (e Edge) angles(free []float64) []float64 {
	if e.Forced {
		return []float64{e.Angle}
	}
	return free
}

func slimLoops(n geom.Stadium, try func(scene.Route), least *float64) {
	const turn = 15 // degrees between tries
	for _, reach := range slimReaches {
		if slimPreference(reach) >= *least {
			return
		}
		for angle := 0.0; angle < 360; angle += turn {
			try(loop(n, angle, reach))
		}
	}
}

// bends lists the bends to try for edge i, the likeliest first.
func (r *router) bends(i int) []float64 {
	if r.opposite[i] == none || r.Advice[i] != (Advice{}) {
		if r.thorough || r.Advice[i] != (Advice{}) {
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
	least := r.costToBeat(i)
	try := func(candidate scene.Route) {
		if r.preference(i, candidate) >= least {
			return
		}
		chain := flatten(candidate)
		cost := r.curveScore(i, candidate, chain, len(r.Edges), least).cost
		if cost < least {
			cost += r.labelRoomCost(i, candidate, chain)
		}
		if cost < least {
			least = cost
			r.routes[i] = candidate
			r.chains[i] = chain
		}
	}
	r.candidates(i, try, &least)
	if !isNew && sameCourse(old, r.routes[i]) {
		return false
	}
	r.noteCourse(i)
	return true
}

// costToBeat is just over the cost of the arc that edge i has, so that worse ones are given up early.
func (r *router) costToBeat(i int) float64 {
	const margin = 1e-6 // which lets the arc itself be chosen again
	if r.chains[i] == nil || !r.Edges[i].Joins() || r.routes[i].Course != scene.Arc {
		return unlimited
	}
	return r.curveScore(i, r.routes[i], r.chains[i], len(r.Edges), unlimited).cost + margin
}

// labelRoomCost makes room for the label a part of choosing the side of a loop or a stub.
func (r *router) labelRoomCost(i int, route scene.Route, chain geom.Chain) float64 {
	e := r.Edges[i]
	if e.Joins() || !e.hasLabel() {
		return 0
	}
	if e.IsLoop() {
		route = r.hang(i, route, midway, leftSide, bySide)
	}
	return min(mostLabelCost, r.labelScore(i, route, chain, mostLabelCost).cost)
}

// noteCourse records where edge i now runs.
func (r *router) noteCourse(i int) {
	r.bounds[i] = geom.Bounds(r.chains[i]...)
	r.edgeIndex.addChain(i, r.chains[i])
}

func sameCourse(a, b scene.Route) bool {
	return a.Course == b.Course && a.Angle == b.Angle && a.Reach == b.Reach
}

// curveScore scores a course against the states and the edges before limit.
// It may stop once the cost has reached enough.
func (r *router) curveScore(i int, route scene.Route, chain geom.Chain, limit int, enough float64) score {
	e := r.Edges[i]
	bounds := geom.Bounds(chain...).Grown(edgeFromNode.comfortable)
	s := score{cost: r.preference(i, route) + r.trespass(e, chain)}
	for _, k := range r.nodeIndex.nearChain(chain, edgeFromNode.comfortable) {
		n := r.Nodes[k]
		if e.touches(k) || !bounds.Meets(n.Bounds()) {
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
	if e.Joins() && !r.thorough && r.Advice[i] == (Advice{}) {
		return s
	}
	for _, j := range r.edgeIndex.nearChain(chain, edgeFromEdge.comfortable) {
		if j == i || j >= limit || r.chains[j] == nil || !bounds.Meets(r.bounds[j]) {
			continue
		}
		if r.inLane(i) && r.inLane(j) || r.fanOut(i, route, j) || r.merge(i, route, j) {
			continue
		}
		meeting := chain.Meet(r.chains[j], edgeFromEdge.comfortable)
		f := r.Edges[j]
		bothJoin := e.Joins() && f.Joins()
		switch {
		case meeting.Crossings == 0:
			s.pass(meeting.Gap)
		case bothJoin && (r.inLane(i) || r.inLane(j)):
			// A lane has to cross whatever joins its row to the next, and no edge should bend for that.
		default:
			s.cross(meeting, !bothJoin || e.sharesEnd(f))
		}
		if s.cost >= enough {
			return s
		}
	}
	return s
}

// fanOut reports whether a course of edge i and edge j are straight lines that part clearly at a state that
// they share. Tails may lie closer there than arrowheads. In a fan that is advised to be straight, both may.
func (r *router) fanOut(i int, route scene.Route, j int) bool {
	const leastTailGap, leastTipGap = 2, scene.TipWidth
	e, f := r.Edges[i], r.Edges[j]
	other := r.routes[j]
	if !e.Joins() || !f.Joins() || !isStraight(route) || !isStraight(other) {
		return false
	}
	switch {
	case r.Advice[i].Straight && r.Advice[j].Straight:
		return e.From == f.From || e.To == f.To
	case e.From == f.From:
		return route.Curve[0].Dist(other.Curve[0]) >= leastTailGap
	case e.To == f.To:
		return route.Curve.End().Dist(other.Curve.End()) >= leastTipGap
	}
	return false
}

func isStraight(route scene.Route) bool { return route.Course == scene.Arc && route.Angle == 0 }

// merge reports whether a course of edge i runs into the arrowhead of edge j. Arcs of
// one bend that come along a row to the same state do, and nest without crossing.
func (r *router) merge(i int, route scene.Route, j int) bool {
	const tolerance = 1e-6
	other := r.routes[j]
	bothAdvised := r.Advice[i].Bend != 0 && r.Advice[j].Bend != 0
	alike := r.Edges[i].From != r.Edges[j].From && route.Course == other.Course && route.Angle == other.Angle
	return bothAdvised && alike && route.Course == scene.Arc && route.Curve.End().Dist(other.Curve.End()) < tolerance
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
