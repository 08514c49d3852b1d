package route

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file says what each course costs with nothing in its way.

// entryCosts has the cost of each side for a start arrow, in a diagram that reads to the right.
var entryCosts = map[float64]float64{left: 0, above: 9, below: 10, right: 11, 135: 12, 225: 13, 45: 16, 315: 17}

func (r *router) preference(i int, route scene.Route) float64 {
	e := r.Edges[i]
	switch {
	case e.Forced:
		return 0
	case e.IsEntry():
		return r.entryPreference(route.Angle)
	case e.IsLoop():
		return r.loopPreference(e, route)
	case r.opposite[i] != none:
		return r.pairPreference(i, route.Angle)
	case route.Angle == 0:
		return 0
	}
	return r.arcPreference(e, route)
}

func (r *router) entryPreference(side float64) float64 {
	if r.Down {
		side = math.Mod(360+below-side, 360) // reflected in the diagonal
	}
	return entryCosts[side]
}

// pairPreference is for one of two opposite edges, which should bend alike.
func (r *router) pairPreference(i int, bend float64) float64 {
	const (
		degreeCost = 0.2 // for each degree off the usual bend
		unlikeCost = 5
	)
	e := r.Edges[i]
	cost := math.Abs(bend-pairBend(r.Nodes[e.From], r.Nodes[e.To])) * degreeCost
	if j := r.opposite[i]; r.chains[j] != nil && r.routes[j].Angle != bend {
		cost += unlikeCost
	}
	return cost
}

func (r *router) arcPreference(e Edge, route scene.Route) float64 {
	const (
		degreeCost      = 0.1
		steepBend       = 45
		steepDegreeCost = 0.3  // more, for each degree past steepBend
		heightCost      = 0.06 // for each point that the arc rises
		inwardCost      = 2    // arcs look best on the outside
		rightBendCost   = 0.5  // by custom a backward arc runs below
		overLoopCost    = 5    // the room above a state is its loop's
	)
	from, to := r.Nodes[e.From].Center, r.Nodes[e.To].Center
	bend := math.Abs(route.Angle)
	apex, heading := route.Curve.At(midway)
	height := apex.Dist(from.Toward(to, 0.5))
	cost := bendCost + bend*degreeCost + max(0, bend-steepBend)*steepDegreeCost + height*heightCost
	bulge := heading.Left().Times(math.Copysign(1, route.Angle))
	if bulge.Dot(r.middle.Sub(apex)) > 0 {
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

func (r *router) loopPreference(e Edge, route scene.Route) float64 {
	const (
		belowCost    = 1
		sidewaysCost = 4
		cornerCost   = 8
		slimCost     = 32
		// A sideways loop costs more on a wide state, and with a wide label.
		mostWideStateCost = 12
		labelPointsToCost = 20
		// A loop should point away from the middle of the diagram, unless its state is about there.
		inwardCost = 2.5
		nearMiddle = 8
	)
	if route.Reach > scene.LoopReach {
		return slimCost + route.Reach/4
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
	if geom.Polar(route.Angle, 1).Dot(n.Center.Sub(r.middle)) < -nearMiddle {
		cost += inwardCost
	}
	return cost
}
