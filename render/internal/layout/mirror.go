package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file finds a graph's twofold symmetry, and places it about a mirror line.

// symmetry keeps each node at the image of its twin.
type symmetry struct {
	twins []int // none for a node that lies where it likes
	// The image of a cell is scaled, and then shifted across.
	scale geom.Point
	shift float64
}

func (m *symmetry) image(cell geom.Point) geom.Point {
	return scaled(cell, m.scale).Add(geom.Pt(m.shift, 0))
}

// The scales of a level mirror, an upright one, and a half turn.
var levelMirror, uprightMirror, halfTurn = geom.Pt(1, -1), geom.Pt(-1, 1), geom.Pt(-1, -1)

// Up to mostCompared states, each way to draw a graph end to end is tried beside a free search.
// Past mostEndToEnd the shape is lost among the crossings.
const mostCompared, mostEndToEnd = 12, 16

// endToEnd returns the ways to draw a small graph whose start has a twin at the far end, as the states
// "all zeros" and "all ones" have in a de Bruijn graph. The likeliest comes first.
func endToEnd(s *sketch) []*symmetry {
	n := len(s.order)
	if n > mostEndToEnd || n%2 == 1 || len(s.starts) != 1 {
		return nil
	}
	t := newTwinSearch(s, 0)
	t.movesStart = true
	t.extend(0, 0)
	if t.best == nil {
		return nil
	}
	return []*symmetry{{t.best, halfTurn, 1}, {t.best, halfTurn, 0}, {t.best, uprightMirror, 1}}
}

// registerSymmetry returns the half turn of a larger shift register, such as a de Bruijn graph or a test of
// divisibility in binary, or else nil. A free search finds no shape in one. Other graphs lose by a forced turn.
func registerSymmetry(s *sketch) *symmetry {
	if len(s.order) <= mostCompared || len(s.graph.Groups) > 0 || !s.isShiftRegister() {
		return nil
	}
	if ways := endToEnd(s); ways != nil {
		return ways[0]
	}
	return nil
}

// twinSearch looks for an automorphism that swaps states in pairs.
type twinSearch struct {
	*sketch
	twin      []int // none where not yet chosen
	best      []int
	mostFixed int // the number of states that a better answer may leave in place
	steps     int // that are left
	// movesStart lets twins lie at different distances from the start.
	movesStart bool
}

// findTwins returns each node's mirror image, or nil unless at least half of them have another node for that.
func findTwins(s *sketch) []int {
	t := newTwinSearch(s, len(s.order)/2)
	t.extend(0, 0)
	return t.best
}

func hasMirrorImage(s *sketch) bool { return findTwins(s) != nil || findCoreTwins(s, 0) != nil }

// paired counts the nodes that have another for a twin.
func paired(twins []int) (count int) {
	for i, twin := range twins {
		if twin != i && twin != none {
			count++
		}
	}
	return count
}

// findCoreTwins cuts off the graph's tails one by one, up to a third of its nodes, until more than
// so many of the rest have twins. The tails have none. It returns nil if that never happens.
func findCoreTwins(s *sketch, toBeat int) []int {
	const smallest = 5
	n := len(s.order)
	if s.acyclic || n > smallNodes || len(s.graph.Groups) > 0 {
		return nil
	}
	core := s
	nodes := slices.Sorted(slices.Values(s.order))
	keepsTwoThirds := func(left int) bool { return 3*left >= 2*n }
	for len(nodes) > smallest && keepsTwoThirds(len(nodes)-1) {
		tail := core.lastTail()
		if tail == none {
			break
		}
		core = newSketch(core.graph.without(tail))
		nodes = slices.Delete(nodes, tail, tail+1)
		if found := findTwins(core); paired(found) > toBeat {
			twins := slices.Repeat([]int{none}, n)
			for k, twin := range found {
				twins[nodes[k]] = nodes[twin]
			}
			return twins
		}
	}
	return nil
}

// lastTail returns the sink, or else the last state to be reached that has no way out, or else none.
func (s *sketch) lastTail() int {
	if s.sink != none {
		return s.sink
	}
	for _, i := range slices.Backward(s.order) {
		if len(s.successors[i]) == 0 && s.depth[i] > 0 {
			return i
		}
	}
	return none
}

func newTwinSearch(s *sketch, mostFixed int) *twinSearch {
	const steps = 20_000 // a symmetry that takes longer to find is none that a reader would see
	return &twinSearch{sketch: s, twin: slices.Repeat([]int{none}, len(s.order)), mostFixed: mostFixed, steps: steps}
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
	return sameDegrees && (t.movesStart || t.depth[p] == t.depth[q]) && t.loops[p] == t.loops[q]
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

func reflected(cell geom.Point) geom.Point { return scaled(cell, levelMirror) }

// symmetrized returns cells like the given ones that have a symmetry.
func symmetrized(s *sketch, cells []geom.Point, m *symmetry) []geom.Point {
	result := make([]geom.Point, len(cells))
	done := make([]bool, len(cells))
	taken := occupancy{}
	for _, p := range s.order {
		q := m.twins[p]
		if q == none || done[q] {
			continue
		}
		cell := allowedCell(s, p, onGrid(cells[p].Toward(m.image(cells[q]), 0.5)), m)
		away := geom.Pt(m.scale.X, 0)
		if p != q && m.scale == levelMirror {
			away = geom.Pt(0, math.Copysign(halfStep, cell.Y))
		}
		for !taken.free(cell) || p != q && clash(cell, m.image(cell)) {
			cell = cell.Add(away)
		}
		result[q] = m.image(cell)
		result[p] = cell
		taken.add(result[p])
		taken.add(result[q])
		done[p] = true
	}
	for _, p := range s.order {
		if m.twins[p] != none {
			continue
		}
		beside := cells[p]
		if i := s.reachedBy[p]; i != none {
			beside = result[s.links[i].a].Add(rightward)
		}
		result[p] = taken.nearestFree(beside)
		taken.add(result[p])
	}
	return result
}

// allowedCell keeps in row 0 a node that is its own twin, and the two ends of a graph that is drawn end to end.
func allowedCell(s *sketch, node int, cell geom.Point, m *symmetry) geom.Point {
	start := s.order[0]
	isEnd := m.scale != levelMirror && (node == start || node == m.twins[start])
	if isEnd || m.twins[node] == node {
		cell.Y = 0
	}
	return cell
}

// isMirrored reports whether a level or an upright line mirrors the placement. The start must be on the left.
func isMirrored(s *sketch, cells []geom.Point) bool {
	box := geom.Bounds(cells...)
	if cells[s.order[0]].X > box.Min.X+tolerance {
		return false
	}
	center := box.Center()
	return mapsOntoItself(s, cells, center, levelMirror) || mapsOntoItself(s, cells, center, uprightMirror)
}

// mapsOntoItself reports whether scaling about a centre moves some states, and keeps the picture of the graph.
func mapsOntoItself(s *sketch, cells []geom.Point, center, by geom.Point) bool {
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
