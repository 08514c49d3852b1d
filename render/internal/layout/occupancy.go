package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// The grid has whole steps across and half steps down, so that a fork can
// straddle its row.

func onGrid(p geom.Point) geom.Point { return geom.Pt(math.Round(p.X), math.Round(2*p.Y)/2) }

// clash reports whether two cells are too close for two states.
func clash(p, q geom.Point) bool { return math.Abs(p.X-q.X) < 0.9 && math.Abs(p.Y-q.Y) < 0.9 }

// occupancy is a set of cells. Its zero value is empty.
type occupancy map[geom.Point][]geom.Point

func (o *occupancy) add(cell geom.Point) {
	if *o == nil {
		*o = occupancy{}
	}
	(*o)[cell.Snapped(1)] = append((*o)[cell.Snapped(1)], cell)
}

func (o *occupancy) free(cell geom.Point) bool {
	for i := range 9 {
		for _, other := range (*o)[cell.Snapped(1).Add(geom.Pt(float64(i%3-1), float64(i/3-1)))] {
			if clash(cell, other) {
				return false
			}
		}
	}
	return true
}

// nearestFree looks at ever larger squares of the grid around p.
func (o *occupancy) nearestFree(p geom.Point) geom.Point {
	center := onGrid(p)
	for radius := 0.0; ; radius++ {
		best, least := center, math.Inf(1)
		for dx := -radius; dx <= radius; dx++ {
			for dy := -radius; dy <= radius; dy += 0.5 {
				if math.Abs(dx) < radius && dy > -radius+0.5 && dy < radius-0.5 {
					dy = radius - 0.5 // the inside was seen already
				}
				if cell := center.Add(geom.Pt(dx, dy)); cell.Dist(p) < least && o.free(cell) {
					best, least = cell, cell.Dist(p)
				}
			}
		}
		if !math.IsInf(least, 1) {
			return best
		}
	}
}
