package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file sets the states round a circle or a rectangle.

// ringSide is the distance between neighbours on a circle, in steps.
const ringSide = 1.1

// onCircles puts the states on a circle, clockwise from the start on the left.
func onCircles(s *sketch) []placement { return inOrderOnCircles(s, ringOrder(s)) }

// isSchematicRing reports whether the nodes form a cycle as they were written, and an ellipsis is
// among them. The ellipsis hides the turn that would map the whole ring to itself.
func isSchematicRing(s *sketch) bool {
	n := len(s.order)
	hasEllipsis := slices.ContainsFunc(s.graph.Nodes, func(node Node) bool { return node.Ellipsis })
	isRound := n >= smallestRing && n <= largestRing && !s.acyclic
	return hasEllipsis && isRound && s.ringGaps(writtenOrder(s)) == 0
}

func writtenOrder(s *sketch) []int { return slices.Sorted(slices.Values(s.order)) }

func inOrderOnCircles(s *sketch, order []int) []placement {
	n := float64(len(order))
	cornerAtTop := 90 + 360/n*math.Round(n/4)
	sideAtTop := 90 + 180/n + 360/n*math.Round(n/4-0.5)
	return []placement{onCircle(s, order, 180), onCircle(s, order, cornerAtTop), onCircle(s, order, sideAtTop)}
}

// onCircle puts the first state at this angle.
func onCircle(s *sketch, order []int, first float64) placement {
	const (
		offGridCost = 0.25 // for each state
		slopeCost   = 0.2  // for each link
		gapCost     = 2.5  // a ring with a gap has no reason to be round
	)
	n := float64(len(order))
	radius := ringSide / 2 / math.Sin(math.Pi/max(2, n))
	cells := make([]geom.Point, len(order))
	for k, i := range order {
		cells[i] = geom.Polar(first-360*float64(k)/n, radius)
	}
	looks := offGridCost * n
	for _, l := range s.links {
		looks += slopeCost + lengthCost*(cells[l.a].Dist(cells[l.b])-ringSide)
	}
	for range s.ringGaps(order) {
		looks += gapCost
	}
	side := 2*radius + 1
	looks += startCost*(cells[order[0]].X-geom.Bounds(cells...).Min.X) + areaCost*side*side
	looks += tallLooks(geom.Bounds(cells...).Size())
	estimate := looks + crossCost*float64(chordCrossings(s, order))
	return placement{cells: cells, round: true, looks: looks, estimate: estimate}
}

// onRectangle puts a cycle through all the states round a rectangle, clockwise. It
// returns nil if it finds no such cycle.
func onRectangle(s *sketch) []geom.Point {
	const statesPerRow = 6 // which keeps the rectangle at least twice as wide as high
	order := ringOrder(s)
	if s.ringGaps(order) > 0 {
		return nil
	}
	n := len(order)
	height := max(1, n/statesPerRow-1)
	width := (n+1)/2 - height
	cells := make([]geom.Point, n)
	for k, i := range order {
		// An odd cycle leaves its gap in the lower side.
		if n%2 == 1 && k >= width+height+(width+1)/2 {
			k++
		}
		cells[i] = roundRectangle(k, width, height)
	}
	return cells
}

// roundRectangle returns the cell that lies k steps clockwise from the top left corner.
func roundRectangle(k, width, height int) geom.Point {
	right := min(k, width)
	down := max(0, min(k-width, height))
	left := max(0, min(k-width-height, width))
	up := max(0, k-2*width-height)
	return geom.Pt(float64(right-left), float64(down-up))
}

// ringOrder follows the links depth-first, then moves single states while
// that saves crossings or closes gaps.
func ringOrder(s *sketch) []int {
	const mostLinks = 100 // each move compares all pairs of links
	order := s.depthFirst()
	if len(order) > smallNodes || len(s.links) > mostLinks {
		return order
	}
	least := ringCost(s, order)
	for improved := true; improved; {
		improved = false
		for from := 1; from < len(order); from++ {
			for to := 1; to < len(order); to++ {
				rest := slices.Delete(slices.Clone(order), from, from+1)
				moved := slices.Insert(rest, to, order[from])
				if cost := ringCost(s, moved); cost < least {
					order = moved
					least = cost
					improved = true
				}
			}
		}
	}
	return order
}

// depthFirst orders the nodes by following links either way.
func (s *sketch) depthFirst() []int {
	var order []int
	seen := make([]bool, len(s.order))
	var visit func(int)
	visit = func(i int) {
		if seen[i] {
			return
		}
		seen[i] = true
		order = append(order, i)
		for _, l := range s.incident[i] {
			visit(s.links[l].other(i))
		}
	}
	for _, i := range s.order {
		visit(i)
	}
	return order
}

// ringCost counts a crossing as two gaps.
func ringCost(s *sketch, order []int) int { return 2*chordCrossings(s, order) + s.ringGaps(order) }

// ringGaps counts the neighbours on a ring that no link joins.
func (s *sketch) ringGaps(order []int) (gaps int) {
	for k, i := range order {
		if !s.linked(i, order[(k+1)%len(order)]) {
			gaps++
		}
	}
	return gaps
}

// span is the part of an order that lies between the ends of a link.
type span struct{ low, high int }

func spanOf(p, q int) span { return span{min(p, q), max(p, q)} }

// interleaves reports whether each span holds just one end of the other.
func (s span) interleaves(t span) bool {
	if t.low < s.low {
		s, t = t, s
	}
	return s.low < t.low && t.low < s.high && s.high < t.high
}

func chordCrossings(s *sketch, order []int) (crossings int) {
	place := placesIn(order)
	for i, l := range s.links {
		chord := spanOf(place[l.a], place[l.b])
		for _, m := range s.links[:i] {
			if chord.interleaves(spanOf(place[m.a], place[m.b])) {
				crossings++
			}
		}
	}
	return crossings
}
