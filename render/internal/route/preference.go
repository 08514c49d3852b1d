package route

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file says what each course costs with nothing in its way.

// unadvisedCost is for a course that goes against its advice. It is less than a crossing's.
const unadvisedCost = 24

// unadvisedLineCost is for a straight edge that was advised to bend.
const unadvisedLineCost = 3 * unadvisedCost

func (r *router) preference(i int, route scene.Route) float64 {
	e := r.Edges[i]
	advice := r.Advice[i]
	switch {
	case e.Forced:
		return 0
	case e.IsStub():
		return r.stubPreference(e, route.Angle)
	case e.IsLoop():
		return r.loopPreference(e, route, advice)
	case r.inLane(i):
		return bendPreference(route.Angle) - bendCost
	case advice != Advice{}:
		return r.advisedPreference(i, route)
	case r.opposite[i] != none && route.Course == scene.Arc:
		return r.pairPreference(i, route.Angle)
	case route.Angle == 0:
		return 0
	case route.Course == scene.Spline:
		return shapePreference(route) + crossingCost + outerHeightCost*r.height(e, route)
	}
	return shapePreference(route) + heightCost*r.height(e, route) + r.sidePreference(e, route)
}

func (r *router) advisedPreference(i int, route scene.Route) float64 {
	e := r.Edges[i]
	advice := r.Advice[i]
	if route.Angle == 0 {
		if advice.Straight {
			return 0
		}
		return unadvisedLineCost
	}
	cost := shapePreference(route) + outerHeightCost*r.height(e, route)
	if advice.Bend != 0 && route.Course == scene.Arc && math.Abs(route.Angle) == advice.Bend {
		cost = shapePreference(route) // its height is the price of looking like the others
	} else if advice.Bend != 0 {
		cost += unadvisedCost
	}
	switch {
	case advice.Straight:
		cost += 2 * unadvisedCost
	case r.bulge(e, route).Dot(advice.Toward) <= 0:
		cost += unadvisedCost
	}
	return cost
}

// bulge returns the direction in which a bent course leaves the straight line.
func (r *router) bulge(e Edge, route scene.Route) geom.Point {
	chord := r.Nodes[e.To].Center.Sub(r.Nodes[e.From].Center)
	return chord.Unit().Left().Times(math.Copysign(1, route.Angle))
}

// pairPreference is for one of two opposite edges, which should bend alike.
func (r *router) pairPreference(i int, bend float64) float64 {
	const (
		degreeCost = 0.2 // for each degree off the usual bend
		unlikeCost = 10
	)
	e := r.Edges[i]
	cost := math.Abs(bend-pairBend(r.Nodes[e.From], r.Nodes[e.To])) * degreeCost
	if j := r.opposite[i]; r.chains[j] != nil && r.routes[j].Angle != bend {
		cost += unlikeCost
	}
	return cost
}

// These are for each point that a course rises from the straight line. Arches and advised
// arcs go round other things, so that their height adds to the diagram's.
const heightCost, outerHeightCost = 0.06, 0.16

// bendPreference is the least that an arc of this bend costs.
func bendPreference(bend float64) float64 {
	const (
		degreeCost      = 0.1
		steepBend       = 45
		steepDegreeCost = 0.3 // more, for each degree past steepBend
	)
	bend = math.Abs(bend)
	return bendCost + bend*degreeCost + max(0, bend-steepBend)*steepDegreeCost
}

// archBend makes an arch cost as much as the steepest arc that still looks well.
const archBend = 70

func shapePreference(route scene.Route) float64 {
	if route.Course == scene.Spline {
		return bendPreference(archBend)
	}
	return bendPreference(route.Angle)
}

// height returns how far a course rises from the straight line.
func (r *router) height(e Edge, route scene.Route) float64 {
	apex, _ := route.Curve.At(midway)
	return apex.Dist(r.Nodes[e.From].Center.Toward(r.Nodes[e.To].Center, 0.5))
}

func (r *router) sidePreference(e Edge, route scene.Route) (cost float64) {
	const (
		inwardCost    = 2   // arcs look best on the outside
		rightBendCost = 0.5 // by custom a backward arc runs below
		overLoopCost  = 5   // the room above a state is its loop's
	)
	from, to := r.Nodes[e.From].Center, r.Nodes[e.To].Center
	apex, _ := route.Curve.At(midway)
	if r.bulge(e, route).Dot(r.middle.Sub(apex)) > 0 {
		cost += inwardCost
	}
	if route.Angle < 0 {
		cost += rightBendCost
	}
	if apex.Y < min(from.Y, to.Y) && r.hasLoopBetween(from, to) {
		cost += overLoopCost
	}
	return cost
}

// hasLoopBetween reports whether a state in the row of from, on the way to to, has a loop.
func (r *router) hasLoopBetween(from, to geom.Point) bool {
	return slices.ContainsFunc(r.looped, func(p geom.Point) bool {
		return p.Y == from.Y && (p.X-from.X)*(p.X-to.X) < 0
	})
}

// slimPreference is the cost of a loop that reaches out this far.
func slimPreference(reach float64) float64 {
	const slimCost, reachCost = 32, 0.25
	return slimCost + reach*reachCost
}

func (r *router) loopPreference(e Edge, route scene.Route, advice Advice) float64 {
	const (
		belowCost    = 1
		sidewaysCost = 4
		cornerCost   = 8
		// A sideways loop costs more on a wide state, and with a wide label.
		mostWideStateCost = 12
		labelPointsToCost = 20
		// A loop should point away from the middle of the diagram, unless its state is about there.
		inwardCost = 2.5
		nearMiddle = 8
	)
	if route.Reach > scene.LoopReach {
		return slimPreference(route.Reach)
	}
	out := geom.Polar(route.Angle, 1)
	if out.Dist(advice.Toward) < 0.5 {
		return 0
	}
	n := r.Nodes[e.To]
	var cost float64
	switch route.Angle {
	case above:
	case below:
		cost = belowCost
	case left, right:
		cost = sidewaysCost + min(mostWideStateCost, n.Reach/2) + e.Label.X/labelPointsToCost
	default:
		cost = cornerCost
	}
	if out.Dot(n.Center.Sub(r.middle)) < -nearMiddle || advice != (Advice{}) {
		cost += inwardCost
	}
	return cost
}
