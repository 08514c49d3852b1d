package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// The search's costs. The unit is about one grid step of extra edge length.
const (
	crossCost = 8.5
	bentCost  = 3.2
	// narrowCost is for two links that leave a state almost together.
	narrowCost = 1.6
	// startCost is for each column to the left of a start state.
	startCost = 3.0
	// areaCost is for each cell of the bounding box, and rowCost for each row.
	areaCost = 0.2
	rowCost  = 0.25
)

// stroke is a rough picture of a link: a straight line, or three segments
// for an arc around the states in its way.
type stroke struct {
	points [4]geom.Point
	bent   bool
	absent bool
	box    geom.Rect
	cost   float64 // its own, apart from other links
}

// linkLooks is the cost of a link's length and direction.
func (s *search) linkLooks(l link) float64 {
	d := s.cells[l.b].Sub(s.cells[l.a])
	x, y, length := math.Abs(d.X), math.Abs(d.Y), d.Len()
	cost := 0.7 * (length - 1)
	switch {
	case x == 0 || y == 0:
	case x == 1 && y == 0.5:
		cost += 0.42
	case x == y:
		cost += 0.55
	default:
		cost += 0.8
	}
	// A diagram reads to the right, and then down.
	switch {
	case !l.leads:
	case d.X < 0:
		cost += 0.75
	case d.X == 0 && d.Y < 0:
		cost += 0.5
	case d.X == 0:
		cost += 0.42
	}
	if nodes := s.graph.Nodes; nodes[l.a].Hold == Near && nodes[l.b].Hold == Near {
		cost += 0.3 * (1 - d.Dot(s.hints[l.b].Sub(s.hints[l.a]).Unit())/length)
	}
	return cost
}

// blocks reports whether a state at p is in the way from a to b.
func blocks(p, a, b geom.Point) bool { return geom.SquaredDistance(p, a, b) < 0.33*0.33 }

// draw pictures link i among the links that are present, and returns it with
// its whole cost. It may stop once that exceeds enough.
func (s *search) draw(i int, enough float64) (stroke, float64) {
	l := s.links[i]
	a, b := s.cells[l.a], s.cells[l.b]
	straight := stroke{points: [4]geom.Point{a, b, a, b}, box: geom.Bounds(a, b), cost: s.linkLooks(l)}
	if straight.cost > enough {
		return straight, straight.cost
	}
	if s.obstacles(l, &straight) == 0 {
		return straight, straight.cost + s.meetings(i, &straight, enough-straight.cost)
	}
	best, least := straight, math.Inf(1)
	bulge := b.Sub(a).Unit().Left().Times(min(0.8, 0.36+0.06*a.Dist(b)))
	for _, side := range [2]float64{1, -1} {
		p, q := a.Toward(b, 0.27).Add(bulge.Times(side)), a.Toward(b, 0.73).Add(bulge.Times(side))
		arc := stroke{points: [4]geom.Point{a, p, q, b}, bent: true, box: geom.Bounds(a, p, q, b), cost: straight.cost + bentCost}
		if l.double {
			arc.cost += bentCost
		} else if a.Dist(b) > 3.5 {
			arc.cost -= bentCost / 2 // a long way back is an arc by custom
		}
		arc.cost += 2 * crossCost * float64(s.obstacles(l, &arc))
		if len(s.starts) == 1 && arc.passes(s.cells[s.starts[0]].Sub(geom.Pt(0.55, 0))) {
			arc.cost += startCost // it would take the start arrow's place
		}
		if total := arc.cost + s.meetings(i, &arc, min(least, enough)-arc.cost); total < least {
			best, least = arc, total
		}
	}
	return best, least
}

func (t *stroke) segments() int {
	if t.bent {
		return 3
	}
	return 1
}

func (t *stroke) passes(p geom.Point) bool {
	if p.X < t.box.Min.X-0.4 || p.X > t.box.Max.X+0.4 || p.Y < t.box.Min.Y-0.4 || p.Y > t.box.Max.Y+0.4 {
		return false
	}
	for k := range t.segments() {
		if blocks(p, t.points[k], t.points[k+1]) {
			return true
		}
	}
	return false
}

func (s *search) obstacles(l link, t *stroke) (count int) {
	for node, p := range s.cells {
		if t.passes(p) && node != l.a && node != l.b {
			count++
		}
	}
	return count
}

// meetings is the cost of a stroke for link i against the other links.
func (s *search) meetings(i int, t *stroke, enough float64) (cost float64) {
	l := s.links[i]
	s.work += len(s.strokes)
	for j := range s.strokes {
		u := &s.strokes[j]
		if !t.box.Meets(u.box) || u.absent || j == i {
			continue
		}
		s.work += 4 * t.segments() * u.segments()
		if cost += meeting(l, s.links[j], t, u); cost > enough {
			break
		}
	}
	return cost
}

func meeting(l, m link, t, u *stroke) (cost float64) {
	if l.a == m.a || l.a == m.b || l.b == m.a || l.b == m.b {
		shared := l.a
		if shared != m.a && shared != m.b {
			shared = l.b
		}
		v, w := t.leaving(shared == l.a), u.leaving(shared == m.a)
		limit := 0.83 // the squared cosine of about 24°
		if l.double || m.double {
			limit = 0.6 // a pair of arcs takes more room
		}
		if dot := v.Dot(w); dot > 0 && dot*dot > limit*v.Dot(v)*w.Dot(w) {
			return narrowCost
		}
		return 0
	}
	for j := range t.segments() {
		for k := range u.segments() {
			if geom.Crosses(t.points[j], t.points[j+1], u.points[k], u.points[k+1]) {
				cost += crossCost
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

func (t *stroke) leaving(first bool) geom.Point {
	if first {
		return t.points[1].Sub(t.points[0])
	}
	return t.points[2].Sub(t.points[3])
}

// frameLooks is the cost of the diagram's outline, and of where its start
// and final states lie in it.
func (s *search) frameLooks() float64 {
	box := geom.Bounds(s.cells...)
	size := box.Size()
	cost := areaCost*(size.X+1)*(size.Y+1) + rowCost*size.Y + 0.5*max(0, size.Y-size.X)
	for _, i := range s.starts {
		cost += startCost * (s.cells[i].X - box.Min.X) / float64(len(s.starts))
	}
	for _, i := range s.finals {
		cost += 0.25 * (box.Max.X - s.cells[i].X) / float64(len(s.finals))
	}
	for _, i := range s.looped {
		cost += s.loopLooks(i)
	}
	if len(s.cells) <= smallNodes {
		cost += s.flowLooks()
	}
	return cost + s.groupLooks()
}

// flowLooks is what a person minds about the course of the arrows: they set
// out to the right, go straight on, and part and meet symmetrically.
func (s *search) flowLooks() (cost float64) {
	for node, here := range s.cells {
		var arrival geom.Point
		var leads, straight, right bool
		var fork, join int // one bit for the upper branch, and one for the lower
		if i := s.reachedBy[node]; i >= 0 {
			arrival = here.Sub(s.cells[s.links[i].a])
		}
		for _, i := range s.incident[node] {
			l := s.links[i]
			d, branch := s.cells[l.other(node)].Sub(here), 0
			switch d.Y {
			case -0.5:
				branch = 1
			case 0.5:
				branch = 2
			}
			if l.a == node && l.leads {
				leads, right = true, right || d.X > 0
				straight = straight || d.Cross(arrival) == 0 || d.X > 0 && arrival.X > 0
			}
			if l.a == node && l.leads && d.X == 1 {
				fork |= branch
			} else if l.b == node && d.X == -1 {
				join |= branch
			}
		}
		switch {
		case leads && s.depth[node] == 0 && !right:
			cost += 1.1
		case leads && !straight:
			cost += 0.15
		}
		if fork == 3 {
			cost -= 0.75
		}
		if join == 3 {
			cost -= 0.65
		}
	}
	return cost
}

// loopLooks charges for a loop with links both above and below its state.
func (s *search) loopLooks(node int) float64 {
	var up, down, left, right bool
	for _, i := range s.incident[node] {
		d := s.cells[s.links[i].other(node)].Sub(s.cells[node])
		x, y := math.Abs(d.X), math.Abs(d.Y)
		if y > x || y == x && s.links[i].double {
			up, down = up || d.Y < 0, down || d.Y > 0
		}
		if x >= y {
			left, right = left || d.X < 0, right || d.X > 0
		}
	}
	switch {
	case !up || !down:
		return 0
	case !left || !right:
		return 0.6
	}
	return 2.5
}

// groupLooks keeps rigid groups out of each other's boxes, and in order.
func (s *search) groupLooks() (cost float64) {
	s.boxes = s.boxes[:0]
	for _, members := range s.rigid {
		box := geom.Nothing
		for _, i := range members {
			box = box.Union(geom.Rect{Min: s.cells[i], Max: s.cells[i]})
		}
		for _, earlier := range s.boxes {
			switch {
			case earlier.Grown(0.9).Meets(box):
				cost += 3 * crossCost
			case box.Min.X > earlier.Max.X:
			case box.Min.Y > earlier.Max.Y:
				cost++
			default:
				cost += 2
			}
		}
		s.boxes = append(s.boxes, box)
	}
	return cost
}
