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
		dotRadius   = 6
	)
	spread := float64(scene.LoopSpread)
	if reach > scene.LoopReach {
		spread = slimSpread
	}
	// At the far end of a wide state the usual angles would straddle it.
	lesserHalf := min(n.Reach, n.Rise) + n.Radius
	if far := n.Border(angle).Dist(n.Center); far > farEnd*lesserHalf {
		spread = math.Round(max(leastSpread, spread*farEnd*lesserHalf/far))
	}
	// On a dot they would leave no room for the arrowhead.
	if lesserHalf < dotRadius {
		spread *= 2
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

// arch joins two outlines by a course that rises to a height on the left of the straight line, or
// on its right if the height is negative, and runs level there. It passes what no Arc can.
func arch(from, to geom.Stadium, height float64) scene.Route {
	const (
		// An arch sets out at the slope that gains its height in climb points, and upright if that is steep.
		climb      = 24
		steepAngle = 68
		// shoulder is the length over which it then levels out.
		shoulder = 36
		// handle puts each control point this far toward the corner of the shoulder.
		handle = 0.72
	)
	chord := to.Center.Sub(from.Center)
	along := chord.Unit()
	up := along.Left().Times(math.Copysign(1, height))
	rise := math.Abs(height)
	angle := math.Atan2(rise, climb) * 180 / math.Pi
	inset := float64(climb)
	if angle > steepAngle {
		angle = 90
		inset = 0
	}
	angle = math.Copysign(angle, height)
	level := min(shoulder, chord.Len()/2-inset-1)

	start := from.Border(chord.Angle() + angle)
	firstCorner := from.Center.Add(up.Times(rise)).Add(along.Times(inset))
	firstTop := firstCorner.Add(along.Times(level))
	end := to.Border(chord.Angle() + 180 - angle)
	lastCorner := to.Center.Add(up.Times(rise)).Sub(along.Times(inset))
	lastTop := lastCorner.Sub(along.Times(level))

	curve := geom.Curve{start, start.Toward(firstCorner, handle), firstTop.Toward(firstCorner, handle)}
	curve = append(curve, geom.Polyline(firstTop, lastTop)...)
	curve = append(curve, lastTop.Toward(lastCorner, handle), end.Toward(lastCorner, handle), end)
	return scene.Route{Course: scene.Spline, Angle: angle, Reach: rise, Curve: curve}
}

// lane returns the course that Advice.Lane describes. It sets out slant degrees off the direction toward.
func lane(from, to geom.Stadium, advice Advice, slant float64) scene.Route {
	const (
		corner = 9
		handle = 0.55 // of a quarter circle
	)
	toward := advice.Toward
	heading := toward.Angle() + slant
	start := from.Border(heading)
	out := geom.Polar(heading, 1)
	firstTurn := from.Center.Add(out.Times(advice.Lane / out.Dot(toward)))
	end := to.Border(toward.Angle() + 180)
	secondTurn := end.Sub(toward.Times(end.Sub(firstTurn).Dot(toward)))
	curve := geom.Curve{start}
	turn := func(at, next geom.Point) {
		before := at.Add(curve.End().Sub(at).Unit().Times(corner))
		after := at.Add(next.Sub(at).Unit().Times(corner))
		curve = append(curve, geom.Polyline(curve.End(), before)[1:]...)
		curve = append(curve, before.Toward(at, handle), after.Toward(at, handle), after)
	}
	turn(firstTurn, secondTurn)
	turn(secondTurn, end)
	curve = append(curve, geom.Polyline(curve.End(), end)[1:]...)
	return scene.Route{Course: scene.Spline, Angle: slant, Reach: advice.Lane, Curve: curve}
}

// flatten returns the chain that stands for a route's curve. A note's is empty, but not nil.
func flatten(route scene.Route) geom.Chain {
	const curveSteps, pieceSteps = 8, 4
	switch route.Course {
	case scene.Beside:
		return geom.Chain{}
	case scene.Spline:
		chain := geom.Chain{route.Curve[0]}
		for i := range route.Curve.Pieces() {
			chain = append(chain, route.Curve[3*i : 3*i+4].Flatten(pieceSteps)[1:]...)
		}
		return chain
	}
	return route.Curve.Flatten(curveSteps)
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
	for _, bend := range roundBends {
		if degrees > bend.above {
			return bend.degrees
		}
	}
	return slightestBend
}

// roundBends are the angles that a person would write, each with the exact angle above which it is taken.
var roundBends = []struct{ above, degrees float64 }{{18, 20}, {12.5, 15}, {8.5, 10}}

// slightestBend stands for any exact angle below those.
const slightestBend = 7
