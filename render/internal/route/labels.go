package route

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

var (
	alongs      = []float64{0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8, 0.15, 0.85, 0.1}
	quickAlongs = []float64{0.5, 0.35, 0.65, 0.2, 0.8}
	loopAlongs  = []float64{0.5, 0.3, 0.7}
)

// hang puts the label of edge i beside a point of its route, by one of the
// eight anchors that TikZ has. side is 1 for the left and -1 for the right.
func (r *router) hang(i int, route scene.Route, along, side float64, corner bool) scene.Route {
	at, heading := route.Curve.At(along)
	normal := heading.Left().Times(side)
	// Up to this slope a line passes under the middle of a label's side.
	flat := 0.38
	if corner {
		flat = 0.05
	}
	sign := func(x float64) float64 {
		if math.Abs(x) < flat {
			return 0
		}
		return math.Copysign(1, x)
	}
	size := r.Edges[i].Label
	route.Along, route.Side = along, geom.Pt(sign(normal.X), sign(normal.Y))
	route.Box = geom.Around(at.Add(geom.Pt(route.Side.X*(size.X/2+scene.LabelGap), route.Side.Y*(size.Y/2+scene.LabelGap))), size)
	return route
}

// label gives edge i's label its cheapest place.
func (r *router) label(i int) (changed bool) {
	old, best := r.routes[i], math.Inf(1)
	places, sides := alongs, []float64{1, -1}
	switch {
	case old.Course == scene.Loop:
		places, sides = loopAlongs, sides[:1]
	case len(r.Edges) > hopelessEdges:
		places, sides = places[:1], sides[:1]
	case !r.thorough:
		places = quickAlongs
	}
	if side := r.Edges[i].Side; side != 0 && old.Course != scene.Loop {
		sides = []float64{side}
	}
	for _, along := range places {
		for _, side := range sides {
			plain, cornered := r.hang(i, old, along, side, false), r.hang(i, old, along, side, true)
			for k, candidate := range []scene.Route{plain, cornered} {
				if k > 0 && cornered.Side == plain.Side {
					break
				}
				if s := r.labelScore(i, candidate, best); s.cost < best {
					best, r.routes[i] = s.cost, candidate
				}
			}
		}
	}
	if changed = !r.labelled[i] || old.Box != r.routes[i].Box; changed {
		r.labelled[i] = true
		r.labelIndex.add(i, r.routes[i].Box)
	}
	return changed
}

// labelPreference is what a place costs with nothing near it.
func (r *router) labelPreference(route scene.Route) float64 {
	if route.Course == scene.Loop {
		return math.Abs(route.Along-0.5) * 40
	}
	middle, heading := route.Curve.At(0.5)
	offset := route.Box.Center().Sub(middle)
	cost := 12 * math.Abs(offset.Dot(heading)) / route.Curve[0].Dist(route.Curve.End())
	at, heading := route.Curve.At(route.Along)
	out := heading.Left()
	if out.Dot(route.Side) < 0 {
		out = out.Times(-1)
	}
	switch {
	case route.Angle != 0:
		if out.Dot(heading.Left())*route.Angle < 0 {
			cost += 4 // inside the arc
		}
	case out.Dot(at.Sub(r.middle)) < -12:
		cost += 1.2 // toward the middle of the diagram
	case out.Y > 0.3 || out.X < -0.95:
		cost += 0.6
	}
	return cost
}

// labelScore scores a label's place. With a positive enough it stops once the
// cost has passed that.
func (r *router) labelScore(i int, route scene.Route, enough float64) score {
	const nodeRoom, labelRoom, margin = 5, 9, 4
	s, box := score{cost: r.labelPreference(route)}, route.Box
	done := func() bool { return enough >= 0 && s.cost >= enough }
	if done() {
		return s
	}
	ownChain := r.chains[i]
	if route.Course != scene.Arc || route.Angle != 0 {
		ownChain = route.Curve.Flatten(10)
	}
	own := ownChain.Gap(box, 12)
	if s.crowd(own, 2.4, 3); own < 1.3 || (geom.Chain{route.Curve.End(), route.Curve.End()}).Gap(box, 4) < 4 {
		s.fault()
	}
	for _, k := range r.nodeIndex.near(box.Grown(nodeRoom)) {
		if n := r.Nodes[k]; box.Grown(nodeRoom).Meets(n.Bounds()) {
			gap := box.Gap(n.Core()) - n.Radius
			if s.crowd(gap, nodeRoom, 2); gap < 1.8 {
				s.fault()
			}
		}
	}
	for _, j := range r.labelIndex.near(box.Grown(labelRoom)) {
		if int(j) != i && r.labelled[j] && box.Grown(labelRoom).Meets(r.routes[j].Box) {
			gap := box.Gap(r.routes[j].Box)
			if s.crowd(gap, labelRoom, 2); gap < 2.5 {
				s.fault()
			}
		}
	}
	if len(r.Edges) > hopelessEdges {
		return s
	}
	// A reader gives a label to the nearest edge, so its own must be clearly that.
	horizon := own + margin
	reach := box.Grown(horizon)
	for _, j := range r.edgeIndex.near(reach) {
		if done() {
			break
		}
		if int(j) != i && r.chains[j] != nil && reach.Meets(r.bounds[j]) {
			gap := r.chains[j].Gap(box, horizon)
			if s.crowd(gap, horizon, 2.5); gap < own+0.7 {
				s.fault()
			}
		}
	}
	return s
}
