package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// This file is the search's rough picture of the links, and what their meetings cost.

// The search's costs. The unit is about one grid step of extra edge length.
const (
	crossCost = 8.5
	bentCost  = 3.2
	// narrowCost is for two links that leave a state almost together.
	narrowCost = 1.6
	// enclosingCost is for an arc that takes the start arrow's place.
	enclosingCost = 1.5 * crossCost
	// blockedCost is for an arc that runs through a state.
	blockedCost = 2 * crossCost
)

// stroke is a rough picture of a link: a straight line, or three segments
// for an arc around the states in its way.
type stroke struct {
	points [4]geom.Point
	bent   bool
	absent bool
	box    geom.Rect
	cost   float64 // its own, apart from other links
	load   float64 // the cost of its meetings with them
}

// stateRoom is a state's radius and a margin, in steps.
const stateRoom = 0.33

// blocks reports whether a state at p is in the way from a to b.
func blocks(p, a, b geom.Point) bool { return geom.SquaredDistance(p, a, b) < stateRoom*stateRoom }

// bendLooks is the cost of having to bend a link, which is 0 if no state is in its way.
func (s *search) bendLooks(l *link) float64 {
	const longWay = 3.5 // a way back that is longer than this is an arc by custom
	a, b := s.cells[l.a], s.cells[l.b]
	switch {
	case !l.isBlocked(s.cells):
		return 0
	case l.double:
		return 2 * bentCost
	case a.Dist(b) > longWay && (!l.leads || s.acyclic):
		return bentCost / 2
	}
	return bentCost
}

// isBlocked reports whether a state lies in the straight way between the link's ends.
func (l link) isBlocked(cells []geom.Point) bool {
	a, b := cells[l.a], cells[l.b]
	near := geom.Span(a, b).Grown(stateRoom)
	for node, p := range cells {
		if near.Meets(geom.Rect{Min: p, Max: p}) && !l.touches(node) && blocks(p, a, b) {
			return true
		}
	}
	return false
}

// draw pictures link i among the links that are present, and returns it with its whole
// cost, which includes its looks and its bend. It may stop once that exceeds enough.
func (s *search) draw(i int, looks, bend, enough float64) (stroke, float64) {
	l := &s.links[i]
	if bend == 0 {
		a, b := s.cells[l.a], s.cells[l.b]
		straight := stroke{points: [4]geom.Point{a, b, a, b}, box: geom.Span(a, b), cost: looks}
		return straight, looks + s.meetings(i, &straight, enough-looks)
	}
	var best stroke
	least := math.Inf(1)
	for _, side := range [2]float64{1, -1} {
		arc := s.arc(l, side, looks+bend)
		total := arc.cost
		if spare := min(least, enough) - total; spare >= 0 {
			total += s.meetings(i, &arc, spare)
		}
		if total < least {
			best = arc
			least = total
		}
	}
	return best, least
}

// arc pictures a link bent to the left (1) or the right (-1).
func (s *search) arc(l *link, side, looks float64) stroke {
	const (
		// The shape follows the arcs that the router usually picks.
		leastRise, risePerStep, mostRise = 0.36, 0.06, 0.8
		firstBend, secondBend            = 0.27, 0.73
		// startArrow is how far to the left of its state a start arrow lies.
		startArrow = 0.55
	)
	a, b := s.cells[l.a], s.cells[l.b]
	rise := min(mostRise, leastRise+risePerStep*a.Dist(b))
	bulge := b.Sub(a).Unit().Left().Times(rise).Times(side)
	p := a.Toward(b, firstBend).Add(bulge)
	q := a.Toward(b, secondBend).Add(bulge)
	box := geom.Span(a, p).Union(geom.Span(q, b))
	arc := stroke{points: [4]geom.Point{a, p, q, b}, bent: true, box: box, cost: looks}
	arc.cost += blockedCost * float64(s.obstacles(l, &arc))
	if len(s.starts) == 1 && arc.passes(s.cells[s.starts[0]].Sub(geom.Pt(startArrow, 0))) {
		arc.cost += enclosingCost
	}
	return arc
}

func (t *stroke) segments() int {
	if t.bent {
		return 3
	}
	return 1
}

// passes reports whether a state at p would be in the stroke's way.
func (t *stroke) passes(p geom.Point) bool {
	return t.box.Grown(stateRoom).Meets(geom.Rect{Min: p, Max: p}) && t.runsInto(p)
}

func (t *stroke) runsInto(p geom.Point) bool {
	for k := range t.segments() {
		if blocks(p, t.points[k], t.points[k+1]) {
			return true
		}
	}
	return false
}

func (s *search) obstacles(l *link, t *stroke) (count int) {
	near := t.box.Grown(stateRoom)
	for node, p := range s.cells {
		if near.Meets(geom.Rect{Min: p, Max: p}) && !l.touches(node) && t.runsInto(p) {
			count++
		}
	}
	return count
}

// meetings is the cost of a stroke for link i against the other links.
func (s *search) meetings(i int, t *stroke, enough float64) (cost float64) {
	const workPerSegmentPair = 4 // as against one comparison of boxes
	l := &s.links[i]
	s.work += len(s.strokes)
	for j := range s.strokes {
		u := &s.strokes[j]
		if !t.box.Meets(u.box) || u.absent || j == i {
			continue
		}
		s.work += workPerSegmentPair * t.segments() * u.segments()
		cost += meeting(l, &s.links[j], t, u)
		if cost > enough {
			break
		}
	}
	return cost
}

// account adds the meetings of stroke i to the loads of both parties, or takes them off if sign is -1.
func (s *search) account(i int, sign float64) {
	t := &s.strokes[i]
	s.work += len(s.strokes)
	for j := range s.strokes {
		if u := &s.strokes[j]; t.box.Meets(u.box) && !u.absent && j != i {
			cost := sign * meeting(&s.links[i], &s.links[j], t, u)
			t.load += cost
			u.load += cost
		}
	}
}

// meeting is the cost of the strokes t and u, of the links l and m, against each other.
func meeting(l, m *link, t, u *stroke) (cost float64) {
	if m.touches(l.a) {
		return parting(t.leaving(true), u.leaving(l.a == m.a), l, m)
	}
	if m.touches(l.b) {
		return parting(t.leaving(false), u.leaving(l.b == m.a), l, m)
	}
	for j := range t.segments() {
		for k := range u.segments() {
			if geom.Crosses(t.points[j], t.points[j+1], u.points[k], u.points[k+1]) {
				cost += crossCost * min(l.weight, m.weight)
			}
		}
	}
	if l.double {
		cost *= 2
	}
	if m.double {
		cost *= 2
	}
	return cost
}

// parting is the cost of two links that leave one state in the directions v and w.
func parting(v, w geom.Point, l, m *link) float64 {
	// These are squared cosines: of 24°, of 39° for a pair of arcs, which takes
	// more room, and of 16° in a fan of edges that all point one way.
	const narrow, narrowForPair, narrowForFan = 0.83, 0.6, 0.92
	limit := narrow
	switch {
	case l.double || m.double:
		limit = narrowForPair
	case l.onward && m.onward:
		limit = narrowForFan
	}
	if dot := v.Dot(w); dot > 0 && dot*dot > limit*v.Dot(v)*w.Dot(w) {
		return narrowCost
	}
	return 0
}

// leaving returns the stroke's direction out of its first or its last state.
func (t *stroke) leaving(first bool) geom.Point {
	if first {
		return t.points[1].Sub(t.points[0])
	}
	return t.points[2].Sub(t.points[3])
}
