package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// The curves follow TikZ's rules, so that its bend and loop options redraw them.

// Arc joins two outlines, leaving at bend degrees to the left of the straight line.
func Arc(from, to geom.Stadium, bend float64) scene.Route {
	const handle = 0.3915 // of the distance, TikZ's constant
	heading := to.Center.Sub(from.Center).Angle()
	start := from.Border(heading + bend)
	end := to.Border(heading + 180 - bend)
	if bend == 0 {
		return scene.Route{Curve: geom.Polyline(start, end)}
	}
	heading = end.Sub(start).Angle()
	reach := handle * start.Dist(end)
	first := start.Add(geom.Polar(heading+bend, reach))
	second := end.Add(geom.Polar(heading+180-bend, reach))
	return scene.Route{Angle: bend, Curve: geom.Curve{start, first, second, end}}
}

// loop returns a loop that points in the direction angle.
func loop(n geom.Stadium, angle, reach float64) scene.Route {
	const (
		slimSpread  = 9 // degrees, for a loop that reaches out between edges
		leastSpread = 6
		farEnd      = 1.3 // radii from the centre
	)
	spread := float64(scene.LoopSpread)
	if reach > scene.LoopReach {
		spread = slimSpread
	}
	// At the far end of a wide state the usual angles would straddle it.
	if far := n.Border(angle).Dist(n.Center); far > farEnd*n.Radius {
		spread = math.Round(max(leastSpread, spread*farEnd*n.Radius/far))
	}
	start := n.Border(angle + spread)
	end := n.Border(angle - spread)
	first := start.Add(geom.Polar(angle+spread, reach))
	second := end.Add(geom.Polar(angle-spread, reach))
	return scene.Route{
		Course: scene.Loop,
		Angle:  angle,
		Spread: spread,
		Reach:  reach,
		Curve:  geom.Curve{start, first, second, end},
	}
}

// entry returns a start arrow that comes from the direction angle.
func entry(n geom.Stadium, angle float64) scene.Route {
	tip := n.Border(angle)
	tail := tip.Add(geom.Polar(angle, scene.EntryLength))
	return scene.Route{Course: scene.Entry, Angle: angle, Curve: geom.Polyline(tail, tip)}
}

// pairBend parts two opposite edges enough to tell them apart, and no more.
func pairBend(from, to geom.Stadium) float64 {
	const (
		endOffset = 5.2 // points between each end and the straight line, which parts the arrowheads
		mostRise  = 30  // the bend in radians times the length, which keeps a long pair slim
	)
	heading := to.Center.Sub(from.Center).Angle()
	start := from.Border(heading)
	end := to.Border(heading + 180)
	radius := (start.Dist(from.Center) + end.Dist(to.Center)) / 2
	degrees := min(endOffset/radius, mostRise/start.Dist(end)) * 180 / math.Pi
	// A person would write a round number.
	switch {
	case degrees > 18:
		return 20
	case degrees > 12.5:
		return 15
	case degrees > 8.5:
		return 10
	}
	return 7
}
