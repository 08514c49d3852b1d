package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// midway is the parameter of a curve's middle.
const midway = 0.5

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
	bothSides   = []float64{leftSide, rightSide}
)

var (
	labelFromOwnEdge = clearance{comfortable: 2.4, weight: 3}
	labelFromNode    = clearance{comfortable: 5, weight: 2, least: 1.8}
	labelFromLabel   = clearance{comfortable: 9, weight: 2, least: 2.5}
)

// hang puts the label of edge i beside a point of its route, by one of the
// eight anchors that TikZ has. flat is bySide or byCorner.
func (r *router) hang(i int, route scene.Route, along, side, flat float64) scene.Route {
	sign := func(x float64) float64 {
		if math.Abs(x) < flat {
			return 0
		}
		return math.Copysign(1, x)
	}
	at, heading := route.Curve.At(along)
	normal := heading.Left().Times(side)
	route.Along = along
	route.Side = geom.Pt(sign(normal.X), sign(normal.Y))
	size := r.Edges[i].Label
	offset := geom.Pt(route.Side.X*(size.X/2+scene.LabelGap), route.Side.Y*(size.Y/2+scene.LabelGap))
	route.Box = geom.Around(at.Add(offset), size)
	return route
}

// labelPlaces returns the parameters and the sides to try for the label of edge i.
func (r *router) labelPlaces(i int) (places, sides []float64) {
	e := r.Edges[i]
	if e.IsLoop() {
		return loopAlongs, bothSides[:1]
	}
	places = alongs
	sides = bothSides
	if len(r.Edges) > hopelessEdges {
		places = places[:1]
		sides = sides[:1]
	} else if !r.thorough {
		places = quickAlongs
	}
	if e.Side != 0 {
		sides = []float64{e.Side}
	}
	return places, sides
}

// label gives edge i's label its cheapest place.
func (r *router) label(i int) (changed bool) {
	old := r.routes[i]
	least := math.Inf(1)
	try := func(candidate scene.Route) {
		if cost := r.labelScore(i, candidate, least).cost; cost < least {
			least = cost
			r.routes[i] = candidate
		}
	}
	places, sides := r.labelPlaces(i)
	for _, along := range places {
		for _, side := range sides {
			plain := r.hang(i, old, along, side, bySide)
			try(plain)
			if cornered := r.hang(i, old, along, side, byCorner); cornered.Side != plain.Side {
				try(cornered)
			}
		}
	}
	if r.labelled[i] && old.Box == r.routes[i].Box {
		return false
	}
	r.labelled[i] = true
	r.labelIndex.add(i, r.routes[i].Box)
	return true
}

// labelPreference is what a place costs with nothing near it.
func (r *router) labelPreference(route scene.Route) float64 {
	const (
		// These are for a label that is a whole edge's length from the middle.
		offLoopCost = 40
		offArcCost  = 12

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
	middle, heading := route.Curve.At(midway)
	offset := route.Box.Center().Sub(middle)
	cost := offArcCost * math.Abs(offset.Dot(heading)) / route.Curve[0].Dist(route.Curve.End())

	at, heading := route.Curve.At(route.Along)
	out := heading.Left()
	if out.Dot(route.Side) < 0 {
		out = out.Times(-1)
	}
	switch {
	case route.Angle != 0:
		if out.Dot(heading.Left())*route.Angle < 0 {
			cost += insideArcCost
		}
	case out.Dot(at.Sub(r.middle)) < -nearMiddle:
		cost += inwardCost
	case out.Y > downward || out.X < leftward:
		cost += uncustomaryCost
	}
	return cost
}

// labelScore scores a label's place. It may stop once the cost has reached enough.
func (r *router) labelScore(i int, route scene.Route, enough float64) score {
	const (
		leastOwnGap = 1.3
		leastTipGap = 4 // the arrowhead is wider than the line
	)
	s := score{cost: r.labelPreference(route)}
	if s.cost >= enough {
		return s
	}
	box := route.Box
	ownGap := r.ownGap(i, route)
	s.keep(ownGap, labelFromOwnEdge)
	tip := geom.Chain{route.Curve.End(), route.Curve.End()}
	if ownGap < leastOwnGap || tip.Gap(box, leastTipGap) < leastTipGap {
		s.fault()
	}
	r.keepFromNodes(&s, box)
	r.keepFromLabels(&s, i, box)
	if len(r.Edges) <= hopelessEdges {
		r.keepFromOtherEdges(&s, i, box, ownGap, enough)
	}
	return s
}

// ownGap returns the distance from a label to its own edge.
func (r *router) ownGap(i int, route scene.Route) float64 {
	const (
		fineSteps = 10
		horizon   = 12 // a label hangs nearer than this
	)
	isStraight := route.Course == scene.Arc && route.Angle == 0
	if isStraight {
		return r.chains[i].Gap(route.Box, horizon)
	}
	return route.Curve.Flatten(fineSteps).Gap(route.Box, horizon)
}

func (r *router) keepFromNodes(s *score, box geom.Rect) {
	room := box.Grown(labelFromNode.comfortable)
	for _, k := range r.nodeIndex.near(room) {
		if n := r.Nodes[k]; room.Meets(n.Bounds()) {
			s.keep(box.Gap(n.Core())-n.Radius, labelFromNode)
		}
	}
}

func (r *router) keepFromLabels(s *score, i int, box geom.Rect) {
	room := box.Grown(labelFromLabel.comfortable)
	for _, j := range r.labelIndex.near(room) {
		if j != i && r.labelled[j] && room.Meets(r.routes[j].Box) {
			s.keep(box.Gap(r.routes[j].Box), labelFromLabel)
		}
	}
}

// keepFromOtherEdges charges for edges that are about as near to a label as
// its own, because a reader gives a label to the nearest edge.
func (r *router) keepFromOtherEdges(s *score, i int, box geom.Rect, ownGap, enough float64) {
	const comfortableLead, leastLead = 4, 0.7
	labelFromEdge := clearance{comfortable: ownGap + comfortableLead, weight: 2.5, least: ownGap + leastLead}
	room := box.Grown(labelFromEdge.comfortable)
	for _, j := range r.edgeIndex.near(room) {
		if s.cost >= enough {
			return
		}
		if j != i && r.chains[j] != nil && room.Meets(r.bounds[j]) {
			s.keep(r.chains[j].Gap(box, labelFromEdge.comfortable), labelFromEdge)
		}
	}
}
