package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// halfStep is the grain of the grid downward, which lets a fork straddle its row. Across it has whole steps.
const halfStep = 0.5

// almostAStep is the distance under which two cells are too close.
const almostAStep = 0.9

func onGrid(p geom.Point) geom.Point { return geom.Pt(math.Round(p.X), math.Round(2*p.Y)/2) }

// suitsGrid reports whether all the cells are on half steps, and none clash. Those inherited from pins need not be.
func suitsGrid(cells []geom.Point) bool {
	taken := occupancy{}
	for _, cell := range cells {
		if cell.Snapped(halfStep).Dist(cell) > tolerance || !taken.free(cell) {
			return false
		}
		taken.add(cell)
	}
	return true
}

// clash reports whether two cells are too close for two states.
func clash(p, q geom.Point) bool {
	return math.Abs(p.X-q.X) < almostAStep && math.Abs(p.Y-q.Y) < almostAStep
}

// occupancy is a set of cells, filed under the nearest whole steps.
type occupancy map[geom.Point][]geom.Point

func (o occupancy) add(cell geom.Point) {
	key := cell.Snapped(1)
	o[key] = append(o[key], cell)
}

func (o occupancy) free(cell geom.Point) bool {
	key := cell.Snapped(1)
	for dx := -1.0; dx <= 1; dx++ {
		for dy := -1.0; dy <= 1; dy++ {
			for _, other := range o[key.Add(geom.Pt(dx, dy))] {
				if clash(cell, other) {
					return false
				}
			}
		}
	}
	return true
}

// nearestFree looks at ever larger squares of the grid around p.
func (o occupancy) nearestFree(p geom.Point) geom.Point {
	for radius := 0.0; ; radius++ {
		if cell, found := o.nearestFreeOnSquare(p, radius); found {
			return cell
		}
	}
}

func (o occupancy) nearestFreeOnSquare(p geom.Point, radius float64) (nearest geom.Point, found bool) {
	center := onGrid(p)
	inner := radius - halfStep
	for dx := -radius; dx <= radius; dx++ {
		for dy := -radius; dy <= radius; dy += halfStep {
			if math.Abs(dx) < radius && math.Abs(dy) < inner {
				dy = inner // the inside belongs to smaller squares
			}
			cell := center.Add(geom.Pt(dx, dy))
			isNearer := !found || cell.Dist(p) < nearest.Dist(p)
			if isNearer && o.free(cell) {
				nearest = cell
				found = true
			}
		}
	}
	return nearest, found
}
