package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// midway is the parameter of a curve's middle.
const midway = 0.5

// offMiddleCost is for a label that is a whole edge's length from the middle.
const offMiddleCost = 12

// The sides of an edge.
const (
	leftSide  = 1
	rightSide = -1
)

// A label hangs by the middle of a side while the edge's slope is under one of these, and otherwise by a corner.
const (
	bySide   = 0.38
	byCorner = 0.05
)

// The places to try along an edge, the best first.
var (
	alongs      = []float64{0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8, 0.15, 0.85, 0.1}
	quickAlongs = []float64{0.5, 0.35, 0.65, 0.2, 0.8}
	loopAlongs  = []float64{0.5, 0.3, 0.7}
	// laneAlongs lie before the edge joins its lane, in the first of its five pieces.
	laneAlongs = []float64{0.13, 0.16, 0.1}
	bothSides  = []float64{leftSide, rightSide}
)

var (
	labelFromOwnEdge = clearance{comfortable: 2.4, weight: 3}
	labelFromNode    = clearance{comfortable: 5, weight: 2, least: 1.8}
	// A note must be clearly nearer to its own state than to any other.
	noteFromNode   = clearance{comfortable: 14, weight: 2, least: 7}
	labelFromLabel = clearance{comfortable: 9, weight: 2, least: 2.5}
	// A label of several lines would otherwise read as one table with its neighbour.
	linesFromLabel = clearance{comfortable: 16, weight: 1.5, least: 2.5}
)

const (
	// farthestLabel is more than the gap between any label and its edge.
	farthestLabel = 12
	// Another edge should be comfortableLead farther from a label than its own, and must be leastLead.
	comfortableLead = 5
	leastLead       = 0.7
)

// labelFromEdge keeps other edges from a label, because a reader gives a label to the nearest edge.
func labelFromEdge(ownGap float64) clearance {
	return clearance{comfortable: ownGap + comfortableLead, weight: 4, least: ownGap + leastLead}
}

// anchor rounds a direction to one of the eight that TikZ hangs labels in. flat is bySide or byCorner.
func anchor(direction geom.Point, flat float64) geom.Point {
	sign := func(x float64) float64 {
		if math.Abs(x) < flat {
			return 0
		}
		return math.Copysign(1, x)
	}
	return geom.Pt(sign(direction.X), sign(direction.Y))
}

// hungBox returns the box of a label that hangs on a point, toward an anchor.
func hungBox(at, side, size geom.Point) geom.Rect {
	offset := geom.Pt(side.X*(size.X/2+scene.LabelGap), side.Y*(size.Y/2+scene.LabelGap))
	return geom.Around(at.Add(offset), size)
}

// hang puts the label of edge i beside a point of its route.
func (r *router) hang(i int, route scene.Route, along, side, flat float64) scene.Route {
	at, heading := route.Curve.At(along)
	route.Along = along
	route.Side = anchor(heading.Left().Times(side), flat)
	route.Box = hungBox(at, route.Side, r.Edges[i].Label)
	return route
}

// labelPlaces returns the parameters and the sides to try for the label of edge i.
func (r *router) labelPlaces(i int) (places, sides []float64) {
	e := r.Edges[i]
	places = alongs
	sides = bothSides
	switch {
	case e.IsLoop():
		places = loopAlongs
		sides = sides[:1]
	case r.inLane(i):
		places = laneAlongs
	case len(r.Edges) > hopelessEdges:
		places = places[:1]
		sides = sides[:1]
	case !r.thorough:
		places = quickAlongs
	}
	if e.Side != 0 && !e.IsLoop() {
		sides = []float64{e.Side}
	}
	if e.Along != 0 {
		places = []float64{e.Along}
	}
	return places, sides
}

// label gives edge i's label its cheapest place.
func (r *router) label(i int) (changed bool) {
	old := r.routes[i].Box
	r.routes[i], _ = r.bestLabel(i, r.routes[i], r.chains[i], unlimited)
	if r.labelled[i] && old == r.routes[i].Box {
		return false
	}
	r.noteLabel(i)
	return true
}

// noteLabel records where the label of edge i now stands, if it has one.
func (r *router) noteLabel(i int) {
	if r.Edges[i].hasLabel() {
		r.labelled[i] = true
		r.ownGaps[i] = ownGap(r.routes[i], r.chains[i])
		r.labelIndex.add(i, r.routes[i].Box)
	}
}

// bestLabel returns a course of edge i with its label in the cheapest place, and the cost of that.
// If no place costs less than enough, it returns enough.
func (r *router) bestLabel(i int, route scene.Route, chain geom.Chain, enough float64) (scene.Route, float64) {
	const perfect = 1e-6
	best := route
	least := enough
	try := func(candidate scene.Route) {
		if cost := r.labelScore(i, candidate, chain, least).cost; cost < least {
			best = candidate
			least = cost
		}
	}
	if r.Edges[i].IsStub() {
		try(route)
		return best, least
	}
	places, sides := r.labelPlaces(i)
	for _, along := range places {
		if least < offMiddleCost*math.Abs(along-places[0])+perfect && along != places[0] {
			break
		}
		for _, side := range sides {
			plain := r.hang(i, route, along, side, bySide)
			try(plain)
			if cornered := r.hang(i, route, along, side, byCorner); cornered.Side != plain.Side {
				try(cornered)
			}
		}
	}
	return best, least
}

// labelPreference is what a place costs with nothing near it.
func (r *router) labelPreference(i int, route scene.Route) float64 {
	const (
		offLoopCost   = 40 // as offMiddleCost, on a loop
		insideArcCost = 4
		inwardCost    = 1.2 // for the side toward the middle of the diagram
		nearMiddle    = 12  // points, within which neither side is inward
		// By custom a label stands above a level edge, and to the right of an upright one.
		uncustomaryCost = 0.6
		downward        = 0.3
		leftward        = -0.95
	)
	if route.Course == scene.Loop {
		return math.Abs(route.Along-midway) * offLoopCost
	}
	if r.inLane(i) {
		return offMiddleCost * math.Abs(route.Along-laneAlongs[0])
	}
	middle, heading := route.Curve.At(midway)
	offset := route.Box.Center().Sub(middle)
	cost := offMiddleCost * math.Abs(offset.Dot(heading)) / route.Curve[0].Dist(route.Curve.End())

	at, heading := route.Curve.At(route.Along)
	out := heading.Left()
	if out.Dot(route.Side) < 0 {
		out = out.Times(-1)
	}
	// The labels of level edges look best all on one side.
	isInRow := r.Advice[i].Straight && math.Abs(heading.Y) < byCorner
	switch {
	case route.Angle != 0:
		if out.Dot(heading.Left())*route.Angle < 0 {
			cost += insideArcCost
		}
	case out.Dot(at.Sub(r.middle)) < -nearMiddle && !isInRow:
		cost += inwardCost
	case out.Y > downward || out.X < leftward:
		cost += uncustomaryCost
	}
	return cost
}

// labelScore scores a label's place on a course. It may stop once the cost has reached enough.
func (r *router) labelScore(i int, route scene.Route, chain geom.Chain, enough float64) (s score) {
	const (
		leastOwnGap = 1.3
		leastTipGap = 4 // the arrowhead is wider than the line
	)
	isStub := r.Edges[i].IsStub()
	if !isStub {
		s.cost = r.labelPreference(i, route)
	}
	if s.cost >= enough {
		return s
	}
	box := route.Box
	gap := ownGap(route, chain)
	s.keep(gap, labelFromOwnEdge)
	if !isStub && (gap < leastOwnGap || box.Gap(geom.Bounds(route.Curve.End())) < leastTipGap) {
		s.fault()
	}
	if route.Course == scene.Beside {
		r.keepFromNodes(&s, box, r.Edges[i].From, noteFromNode)
	} else {
		r.keepFromNodes(&s, box, none, labelFromNode)
	}
	r.keepFromLabels(&s, i, box)
	r.keepFromFrames(&s, box)
	if len(r.Edges) <= hopelessEdges {
		r.keepFromOtherEdges(&s, i, box, gap, enough)
	}
	return s
}

// ownGap returns the distance from a label to its own edge.
func ownGap(route scene.Route, chain geom.Chain) float64 {
	if route.Course == scene.Beside {
		return scene.LabelGap
	}
	return chain.Gap(route.Box, farthestLabel)
}

// keepFromNodes keeps a label from every node but except.
func (r *router) keepFromNodes(s *score, box geom.Rect, except int, limits clearance) {
	room := box.Grown(limits.comfortable)
	for _, k := range r.nodeIndex.near(room) {
		if n := r.Nodes[k]; k != except && room.Meets(n.Bounds()) {
			s.keep(box.Gap(n.Core())-n.Radius, limits)
		}
	}
}

func (r *router) keepFromLabels(s *score, i int, box geom.Rect) {
	const tallestLine = 16
	limits := labelFromLabel
	if box.Size().Y > tallestLine {
		limits = linesFromLabel
	}
	room := box.Grown(limits.comfortable)
	for _, j := range r.labelIndex.near(room) {
		if j != i && r.labelled[j] && room.Meets(r.routes[j].Box) {
			s.keep(box.Gap(r.routes[j].Box), limits)
		}
	}
}

func (r *router) keepFromOtherEdges(s *score, i int, box geom.Rect, ownGap, enough float64) {
	limits := labelFromEdge(ownGap)
	room := box.Grown(limits.comfortable)
	for _, j := range r.edgeIndex.near(room) {
		if s.cost >= enough {
			return
		}
		if j != i && r.chains[j] != nil && room.Meets(r.bounds[j]) {
			s.keep(r.chains[j].Gap(box, limits.comfortable), limits)
		}
	}
}
