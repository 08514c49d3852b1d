package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file has the placements that follow a fixed pattern.

// rows fills a grid with the states in their own order.
func (s *sketch) rows(columns int) placement {
	cells := make([]geom.Point, len(s.order))
	for i := range cells {
		cells[i] = geom.Pt(float64(i%columns), float64(i/columns))
	}
	return placement{cells: cells}
}

// authors keeps the positions of an imported file.
func (s *sketch) authors() placement { return s.offGrid(s.hints) }

// offGrid scales positions so that neighbours are typically a step apart,
// and parts those that would then overlap.
func (s *sketch) offGrid(positions []geom.Point) placement {
	var nearest []float64
	for i, p := range positions {
		least := math.Inf(1)
		for j, q := range positions {
			if d := p.Dist(q); i != j && d > 0 {
				least = min(least, d)
			}
		}
		if !math.IsInf(least, 1) {
			nearest = append(nearest, least)
		}
	}
	scale := 1.0
	if slices.Sort(nearest); nearest != nil {
		typical := nearest[len(nearest)/2]
		scale = max(1/typical, min(0.9/nearest[0], 2.5/typical), 1e-9)
	}
	// One state dragged far away must not make a page of miles.
	size := geom.Bounds(positions...).Size()
	scale = min(scale, float64(4*len(positions))/max(size.X, size.Y, 1e-9))
	cells := make([]geom.Point, len(positions))
	var taken occupancy
	for i, p := range positions {
		cells[i] = p.Sub(positions[0]).Times(scale)
		if slices.ContainsFunc(cells[:i], func(q geom.Point) bool { return q.Dist(cells[i]) < 0.6 }) {
			cells[i] = taken.nearestFree(cells[i])
		}
		taken.add(cells[i])
	}
	return placement{cells: cells, round: true}
}

// rings puts the states on a circle, clockwise from the start on the left.
func (s *sketch) rings() []placement {
	order := s.ringOrder()
	n := float64(len(order))
	radius := 0.55 / math.Sin(math.Pi/max(2, n))
	var rings []placement
	// With a side at the top or bottom, a polygon stands more firmly.
	for _, first := range []float64{180, 90 + 360/n*math.Round(n/4), 90 + 180/n + 360/n*math.Round(n/4-0.5)} {
		p := placement{cells: make([]geom.Point, len(order)), round: true}
		for k, i := range order {
			p.cells[i] = geom.Polar(first-360*float64(k)/n, radius)
		}
		p.looks = 0.25 * n
		for _, l := range s.links {
			p.looks += 0.2 + 0.7*(p.cells[l.a].Dist(p.cells[l.b])-1.1)
		}
		for k, i := range order {
			if !s.linked(i, order[(k+1)%len(order)]) {
				p.looks += 2.5 // a ring with a gap has no reason to be round
			}
		}
		p.looks += startCost*(p.cells[order[0]].X-geom.Bounds(p.cells...).Min.X) + areaCost*(2*radius+1)*(2*radius+1)
		p.estimate = p.looks + crossCost*float64(s.chordCrossings(order))
		rings = append(rings, p)
	}
	return rings
}

// frame puts a cycle through all the states round a rectangle, clockwise. It
// returns nil if it finds no such cycle.
func (s *sketch) frame() []geom.Point {
	order := s.ringOrder()
	n := len(order)
	for k, i := range order {
		if !s.linked(i, order[(k+1)%n]) {
			return nil
		}
	}
	height := max(1, (n-6)/6)
	width := (n+1)/2 - height
	cells := make([]geom.Point, n)
	for k, i := range order {
		// An odd cycle leaves its gap in the lower side.
		if n%2 == 1 && k >= width+height+(width+1)/2 {
			k++
		}
		x, y := min(k, width)-max(0, min(k-width-height, width)), max(0, min(k-width, height))-max(0, k-2*width-height)
		cells[i] = geom.Pt(float64(x), float64(y))
	}
	return cells
}

// ringOrder follows the links depth-first, then moves single states while
// that saves crossings or closes gaps.
func (s *sketch) ringOrder() []int {
	var order []int
	seen := make([]bool, len(s.order))
	var visit func(int)
	visit = func(i int) {
		if !seen[i] {
			seen[i], order = true, append(order, i)
			for _, l := range s.incident[i] {
				visit(s.links[l].other(i))
			}
		}
	}
	for _, i := range s.order {
		visit(i)
	}
	cost := func(order []int) int {
		total := 2 * s.chordCrossings(order)
		for k, i := range order {
			if !s.linked(i, order[(k+1)%len(order)]) {
				total++
			}
		}
		return total
	}
	if len(order) > smallNodes || len(s.links) > 100 {
		return order
	}
	for least, improved := cost(order), true; improved; {
		improved = false
		for from := 1; from < len(order); from++ {
			for to := 1; to < len(order); to++ {
				moved := slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])
				if c := cost(moved); c < least {
					order, least, improved = moved, c, true
				}
			}
		}
	}
	return order
}

func (s *sketch) chordCrossings(order []int) (crossings int) {
	place := make([]int, len(order))
	for k, i := range order {
		place[i] = k
	}
	for i, l := range s.links {
		low, high := min(place[l.a], place[l.b]), max(place[l.a], place[l.b])
		for _, m := range s.links[:i] {
			p, q := min(place[m.a], place[m.b]), max(place[m.a], place[m.b])
			if low < p && p < high && high < q || p < low && low < q && q < high {
				crossings++
			}
		}
	}
	return crossings
}

// tables keeps a product's rows and columns, either way round, and swaps
// whole rows or columns while that helps.
func (s *sketch) tables() []placement {
	var tables []placement
	for _, flip := range []bool{false, true} {
		cells := slices.Clone(s.hints)
		for i, c := range cells {
			if flip {
				cells[i] = geom.Pt(c.Y, c.X)
			}
		}
		best := newSearch(s, cells, false, 0).result()
		tables = append(tables, best)
		size := geom.Bounds(cells...).Max
		for improved := true; improved; {
			improved = false
			for _, axis := range []geom.Point{geom.Pt(1, 0), geom.Pt(0, 1)} {
				for i := 1.0; i <= size.Dot(axis); i++ {
					for j := i + 1; j <= size.Dot(axis); j++ {
						swapped := slices.Clone(cells)
						for k, c := range swapped {
							if at := c.Dot(axis); at == i || at == j {
								swapped[k] = c.Add(axis.Times(i + j - 2*at))
							}
						}
						if p := newSearch(s, swapped, false, 0).result(); p.estimate < best.estimate-crossCost/2 {
							cells, best, improved = swapped, p, true
						}
					}
				}
			}
		}
		tables = append(tables, placement{cells: slices.Clone(best.cells), looks: best.looks, estimate: best.estimate})
	}
	return tables
}
