package route

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// The curves follow TikZ's rules, so that its bend and loop options redraw them.

// Arc joins two outlines, leaving at bend degrees to the left of the straight line.
func Arc(from, to geom.Stadium, bend float64) scene.Route {
	const handle = 0.3915 // of the distance, TikZ's constant
	heading := to.Center.Sub(from.Center).Angle()
	start, end := from.Border(heading+bend), to.Border(heading+180-bend)
	if bend == 0 {
		return scene.Route{Curve: geom.Polyline(start, end)}
	}
	heading, reach := end.Sub(start).Angle(), handle*start.Dist(end)
	return scene.Route{Angle: bend, Curve: geom.Curve{start, start.Add(geom.Polar(heading+bend, reach)), end.Add(geom.Polar(heading+180-bend, reach)), end}}
}

func loop(n geom.Stadium, angle, reach float64) scene.Route {
	spread := float64(scene.LoopSpread)
	if reach > scene.LoopReach {
		spread = 9
	}
	// At the far end of a wide state the usual angles would straddle it.
	if far := n.Border(angle).Dist(n.Center); far > 1.3*n.Radius {
		spread = math.Round(max(6, spread*1.3*n.Radius/far))
	}
	start, end := n.Border(angle+spread), n.Border(angle-spread)
	return scene.Route{Course: scene.Loop, Angle: angle, Spread: spread, Reach: reach, Curve: geom.Curve{
		start, start.Add(geom.Polar(angle+spread, reach)), end.Add(geom.Polar(angle-spread, reach)), end,
	}}
}

func entry(n geom.Stadium, angle float64) scene.Route {
	tip := n.Border(angle)
	return scene.Route{Course: scene.Entry, Angle: angle, Curve: geom.Polyline(tip.Add(geom.Polar(angle, scene.EntryLength)), tip)}
}

// spline moves the ends of one of Graphviz's curves onto our outlines.
func spline(from, to geom.Stadium, curve geom.Curve) scene.Route {
	curve = slices.Clone(curve)
	last := len(curve) - 1
	curve[0], curve[last] = from.Border(curve[0].Sub(from.Center).Angle()), to.Border(curve[last].Sub(to.Center).Angle())
	return scene.Route{Course: scene.Spline, Curve: curve}
}

// pairBend parts two opposite edges enough to tell them apart, and no more.
func pairBend(from, to geom.Stadium) float64 {
	heading := to.Center.Sub(from.Center).Angle()
	start, end := from.Border(heading), to.Border(heading+180)
	radius := (start.Dist(from.Center) + end.Dist(to.Center)) / 2
	degrees := min(5.2/radius, 30/start.Dist(end)) * 180 / math.Pi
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
