package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file finds a graph's twofold symmetry, and places it about a mirror line.

// twinSearch looks for an automorphism that swaps states in pairs and keeps their distances from the start.
type twinSearch struct {
	*sketch
	twin      []int // none where not yet chosen
	best      []int
	mostFixed int // the number of states that a better answer may leave in place
	steps     int // that are left
}

// findTwins returns each node's mirror image, or nil unless at least half of them have another node for that.
func (s *sketch) findTwins() []int {
	const steps = 20_000 // a symmetry that takes longer to find is none that a reader would see
	n := len(s.order)
	t := twinSearch{sketch: s, twin: slices.Repeat([]int{none}, n), mostFixed: n / 2, steps: steps}
	t.extend(0, 0)
	return t.best
}

// extend chooses twins for the nodes from this place in the order on.
func (t *twinSearch) extend(place, fixed int) {
	if fixed > t.mostFixed {
		return
	}
	if place == len(t.order) {
		t.best = slices.Clone(t.twin)
		t.mostFixed = fixed - 1
		return
	}
	p := t.order[place]
	if t.twin[p] != none {
		t.extend(place+1, fixed)
		return
	}
	// The last like branch is tried first, which keeps the branches in their order.
	for _, q := range slices.Backward(t.order[place:]) {
		if t.twin[q] != none || !t.alike(p, q) || t.steps == 0 {
			continue
		}
		t.steps--
		t.twin[p] = q
		t.twin[q] = p
		if t.keepsLinks(p) && t.keepsLinks(q) {
			if p == q {
				t.extend(place+1, fixed+1)
			} else {
				t.extend(place+1, fixed)
			}
		}
		t.twin[p] = none
		t.twin[q] = none
	}
}

func (t *twinSearch) alike(p, q int) bool {
	sameDegrees := len(t.incident[p]) == len(t.incident[q]) && len(t.successors[p]) == len(t.successors[q])
	return sameDegrees && t.depth[p] == t.depth[q] && t.loops[p] == t.loops[q]
}

// keepsLinks reports whether the edges between p and the nodes that have twins have their images.
func (t *twinSearch) keepsLinks(p int) bool {
	for _, i := range t.incident[p] {
		q := t.links[i].other(p)
		if t.twin[q] == none {
			continue
		}
		if t.leadsTo(p, q) != t.leadsTo(t.twin[p], t.twin[q]) || t.leadsTo(q, p) != t.leadsTo(t.twin[q], t.twin[p]) {
			return false
		}
	}
	return true
}

func reflected(cell geom.Point) geom.Point { return geom.Pt(cell.X, -cell.Y) }

// symmetrized returns cells like the given ones, with twins mirrored in row 0.
func (s *sketch) symmetrized(cells []geom.Point, twins []int) []geom.Point {
	result := make([]geom.Point, len(cells))
	done := make([]bool, len(cells))
	taken := occupancy{}
	for _, p := range s.order {
		q := twins[p]
		if done[q] {
			continue
		}
		cell := onGrid(cells[p].Toward(reflected(cells[q]), 0.5))
		away := rightward
		if p != q {
			away = geom.Pt(0, math.Copysign(halfStep, cell.Y))
		}
		for !taken.free(cell) || p != q && cell.Y == 0 {
			cell = cell.Add(away)
		}
		result[q] = reflected(cell)
		result[p] = cell
		taken.add(result[p])
		taken.add(result[q])
		done[p] = true
	}
	return result
}

// isMirrored reports whether a level or an upright line mirrors the placement. The start must be on the left.
func (s *sketch) isMirrored(cells []geom.Point) bool {
	box := geom.Bounds(cells...)
	if cells[s.order[0]].X > box.Min.X+tolerance {
		return false
	}
	center := box.Center()
	return s.mapsOntoItself(cells, center, geom.Pt(1, -1)) || s.mapsOntoItself(cells, center, geom.Pt(-1, 1))
}

// mapsOntoItself reports whether scaling about a centre moves some states, and keeps the picture of the graph.
func (s *sketch) mapsOntoItself(cells []geom.Point, center, by geom.Point) bool {
	image := make([]int, len(cells))
	moves := false
	for i, cell := range cells {
		target := center.Add(scaled(cell.Sub(center), by))
		image[i] = slices.IndexFunc(cells, func(c geom.Point) bool { return c.Dist(target) < tolerance })
		if image[i] == none || s.loops[i] != s.loops[image[i]] {
			return false
		}
		moves = moves || image[i] != i
	}
	return moves && s.isAutomorphism(image)
}
