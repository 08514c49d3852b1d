package route

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

var (
	bends      = []float64{0, 20, -20, 30, -30, 40, -40, 50, -50, 60, -60, 75, -75, 90, -90}
	quickBends = []float64{0, 15, -15, 30, -30}
	// Sides for loops and start arrows, the corners last.
	sides = []float64{90, 270, 180, 0, 135, 45, 225, 315}
)

func (r *router) candidates(i int, try func(scene.Route)) {
	e := r.Edges[i]
	to := r.Nodes[e.To]
	var angles []float64
	var shape func(angle float64) scene.Route
	switch e.From {
	case Entry:
		angles, shape = sides, func(angle float64) scene.Route { return entry(to, angle) }
	case e.To:
		angles, shape = sides, func(angle float64) scene.Route { return loop(to, angle, scene.LoopReach) }
		if r.thorough && !e.Forced {
			// At a hub a slim loop can reach out to where the edges have parted.
			defer func() {
				for _, reach := range []float64{36, 64, 100} {
					for angle := 0.0; angle < 360; angle += 15 {
						try(loop(to, angle, reach))
					}
				}
			}()
		}
	default:
		from := r.Nodes[e.From]
		angles, shape = bends, func(bend float64) scene.Route { return Arc(from, to, bend) }
		if !r.thorough {
			angles = quickBends
		}
		if r.opposite[i] >= 0 {
			if angles = append([]float64{pairBend(from, to)}, angles...); !r.thorough {
				angles = []float64{angles[0], 30, 45}
			}
		}
		if curve := r.Splines[[2]int{e.From, e.To}]; len(curve) > 3 && !e.Forced {
			defer try(spline(from, to, curve))
		}
	}
	if e.Forced {
		angles = []float64{e.Angle}
	}
	for _, angle := range angles {
		try(shape(angle))
	}
}

// route gives edge i its cheapest course.
func (r *router) route(i int) (changed bool) {
	old, best := r.routes[i], math.Inf(1)
	first := r.chains[i] == nil
	r.candidates(i, func(candidate scene.Route) {
		if r.preference(i, candidate) >= best {
			return
		}
		chain := candidate.Curve.Flatten(8)
		if s := r.curveScore(i, candidate, chain, len(r.Edges), best); s.cost < best {
			best, r.routes[i], r.chains[i] = s.cost, candidate, chain
		}
	})
	if changed = first || old.Course != r.routes[i].Course || old.Angle != r.routes[i].Angle || old.Reach != r.routes[i].Reach; changed {
		r.bounds[i] = geom.Bounds(r.chains[i]...)
		r.edgeIndex.addChain(i, r.chains[i])
	}
	return changed
}

// preference is what a course costs with nothing in its way.
func (r *router) preference(i int, route scene.Route) float64 {
	e := r.Edges[i]
	if e.Forced {
		return 0
	}
	switch route.Course {
	case scene.Spline:
		return 12 * bendCost
	case scene.Entry:
		angle := route.Angle
		if r.Down {
			angle = math.Mod(630-angle, 360)
		}
		return map[float64]float64{180: 0, 90: 9, 270: 10, 0: 11, 135: 12, 225: 13, 45: 16, 315: 17}[angle]
	case scene.Loop:
		return r.loopPreference(e, route)
	}
	from, to := r.Nodes[e.From], r.Nodes[e.To]
	steep := math.Abs(route.Angle)
	if j := r.opposite[i]; j >= 0 {
		cost := math.Abs(route.Angle-pairBend(from, to)) * 0.2
		if r.chains[j] != nil && r.routes[j].Angle != route.Angle {
			cost += 5
		}
		return cost
	}
	if steep == 0 {
		return 0
	}
	// Arcs look best on the outside, and by custom a backward one runs below.
	apex, heading := route.Curve.At(0.5)
	inward := heading.Left().Times(math.Copysign(1, route.Angle)).Dot(r.middle.Sub(apex))
	cost := bendCost + steep*0.1 + max(0, steep-45)*0.3 + apex.Dist(from.Center.Toward(to.Center, 0.5))*0.06
	if inward > 0 {
		cost += 2
	}
	if route.Angle < 0 {
		cost += 0.5
	}
	// The room above a state is its loop's.
	if apex.Y < min(from.Center.Y, to.Center.Y) && slices.ContainsFunc(r.looped, func(p geom.Point) bool {
		return p.Y == from.Center.Y && (p.X-from.Center.X)*(p.X-to.Center.X) < 0
	}) {
		cost += 5
	}
	return cost
}

func (r *router) loopPreference(e Edge, route scene.Route) float64 {
	n, out := r.Nodes[e.To], geom.Polar(route.Angle, 1)
	if route.Reach > scene.LoopReach {
		return 32 + route.Reach/4
	}
	cost := 8.0
	switch route.Angle {
	case 90:
		cost = 0
	case 270:
		cost = 1
	case 0, 180:
		cost = 4 + min(12, n.Reach/2) + e.Label.X/20
	}
	if out.Dot(n.Center.Sub(r.middle)) < -8 {
		cost += 2.5
	}
	return cost
}

// curveScore scores a course against the states and the edges before limit.
// With a positive enough it stops once the cost has passed that.
func (r *router) curveScore(i int, route scene.Route, chain geom.Chain, limit int, enough float64) score {
	const nodeRoom, edgeRoom = 11, 7.5
	e, bounds := r.Edges[i], geom.Bounds(chain...).Grown(nodeRoom)
	s := score{cost: r.preference(i, route)}
	done := func() bool { return enough >= 0 && s.cost >= enough }
	for _, k := range r.nodeIndex.nearChain(chain, nodeRoom) {
		n := r.Nodes[k]
		if int(k) == e.From || int(k) == e.To || !bounds.Meets(n.Bounds()) {
			continue
		}
		gap := chain.Gap(n.Core(), n.Radius+nodeRoom) - n.Radius
		if s.crowd(gap, nodeRoom, 3.5); gap < 3 {
			s.fault()
			s.blocked++
		}
		if done() {
			return s
		}
	}
	if route.Course == scene.Arc && chain[0].Dist(chain[len(chain)-1]) < 12 {
		s.fault() // too short to hold its arrowhead
	}
	if !r.thorough && route.Course == scene.Arc {
		return s
	}
	if route.Course == scene.Loop {
		// Room for the label is part of choosing the side.
		s.cost += min(90, r.labelScore(i, r.hang(i, route, 0.5, 1, false), 90).cost)
	}
	for _, j := range r.edgeIndex.nearChain(chain, edgeRoom) {
		if int(j) == i || int(j) >= limit || r.chains[j] == nil || !bounds.Meets(r.bounds[j]) {
			continue
		}
		r.meet(&s, i, int(j), route, chain.Meet(r.chains[j], edgeRoom), edgeRoom)
		if done() {
			return s
		}
	}
	return s
}

func (r *router) meet(s *score, i, j int, route scene.Route, m geom.Meeting, room float64) {
	e, f := r.Edges[i], r.Edges[j]
	if m.Crossings == 0 {
		if s.crowd(m.Gap, room, 3); m.Gap < 3.5 {
			s.cost += 25 * (4 - m.Gap) // the lines or their heads run together
		}
		return
	}
	cost := crossingCost + 60*max(0, 0.5-m.Sine)
	if route.Course != scene.Arc || r.routes[j].Course != scene.Arc || e.From == f.From || e.To == f.To || e.From == f.To || e.To == f.From {
		cost += 30 // a crossing at a loop, or between edges of one state, is hard to read
	}
	s.cost += cost * float64(m.Crossings)
}
