package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file has the things that stand at one side of a state: start arrows, exits and notes.

// The cost of each side, in a diagram that reads to the right.
var (
	entryCosts = map[float64]float64{left: 0, above: 9, below: 10, right: 11, 135: 12, 225: 13, 45: 16, 315: 17}
	exitCosts  = map[float64]float64{right: 0, below: 7, above: 8, left: 14, 315: 11, 45: 12, 225: 16, 135: 17}
)

// noteCosts has the cost of each side of the page for a note.
var noteCosts = map[float64]float64{below: 0, above: 1, right: 3, left: 4, 315: 6, 45: 7, 225: 8, 135: 9}

// stub returns a start arrow, an exit or a note on this side of its state, with its label.
func stub(e Edge, n geom.Stadium, side float64) scene.Route {
	near := n.Border(side)
	far := near.Add(geom.Polar(side, scene.EntryLength))
	route := scene.Route{Angle: side}
	switch {
	case e.IsEntry():
		route.Course = scene.Entry
		route.Curve = geom.Polyline(far, near)
	case e.To == Exit:
		route.Course = scene.Exit
		route.Curve = geom.Polyline(near, far)
		route.Along = 1
	default:
		route.Course = scene.Beside
		far = near
	}
	if e.hasLabel() {
		route.Side = anchor(geom.Polar(side, 1), bySide)
		route.Box = hungBox(far, route.Side, e.Label)
	}
	return route
}

func (r *router) stubPreference(e Edge, side float64) float64 {
	switch {
	case e.IsEntry():
		return entryCosts[r.asRead(side)]
	case e.To == Exit:
		return exitCosts[r.asRead(side)]
	}
	return noteCosts[side]
}

// asRead turns a direction on the page into the one that it would be if the diagram read to the right.
func (r *router) asRead(angle float64) float64 {
	if r.Down {
		angle = below - angle // reflected in the diagonal
	}
	if r.Backward {
		angle = left - angle // reflected in the upright
	}
	return math.Mod(angle+360, 360)
}
