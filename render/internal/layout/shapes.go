package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// inRows fills a grid with the states in their own order, but for keeping groups together.
func inRows(s *sketch, columns int) placement {
	order, _ := s.nesting.together(slices.Sorted(slices.Values(s.order)))
	cells := make([]geom.Point, len(order))
	for place, i := range order {
		cells[i] = geom.Pt(float64(place%columns), float64(place/columns))
	}
	return placement{cells: cells}
}

// inLayers puts each node in the column of its depth, and centres each column.
func inLayers(s *sketch) []geom.Point {
	cells := make([]geom.Point, len(s.order))
	filled := map[int]float64{}
	for _, i := range s.order {
		cells[i] = geom.Pt(float64(s.depth[i]), filled[s.depth[i]])
		filled[s.depth[i]]++
	}
	for i := range cells {
		cells[i].Y -= (filled[s.depth[i]] - 1) / 2
	}
	return cells
}

// inLine sets a progression in one row. A very long one is folded, unless arcs back would then cross the rows.
func inLine(s *sketch) placement {
	const longest, widthOverHeight = 40, 3
	n := len(s.order)
	if n <= longest || n <= mostSteps && len(s.links) >= n {
		return placement{cells: inLayers(s)}
	}
	return folded(s, int(math.Ceil(math.Sqrt(widthOverHeight*float64(n)))))
}

// folded breaks a progression into rows of equal length and at most so many columns, which run to and fro.
func folded(s *sketch, columns int) placement {
	n := len(s.order)
	rows := (n + columns - 1) / columns
	columns = (n + rows - 1) / rows
	cells := make([]geom.Point, n)
	for place, i := range s.order {
		row, column := place/columns, place%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		cells[i] = geom.Pt(float64(column), float64(row))
	}
	return placement{cells: cells}
}

// offGrid scales positions so that neighbours are typically a step apart,
// and parts those that would then overlap.
func offGrid(positions []geom.Point) placement {
	const overlap = 0.6 // steps
	scale := stepScale(positions)
	cells := make([]geom.Point, len(positions))
	taken := occupancy{}
	for i, p := range positions {
		cells[i] = p.Sub(positions[0]).Times(scale)
		if slices.ContainsFunc(cells[:i], func(q geom.Point) bool { return q.Dist(cells[i]) < overlap }) {
			cells[i] = taken.nearestFree(cells[i])
		}
		taken.add(cells[i])
	}
	return placement{cells: cells, round: true}
}

// stepScale returns the factor that turns positions into steps.
func stepScale(positions []geom.Point) float64 {
	const (
		// The closest pair gets closestSteps, unless typical neighbours would then pass mostTypicalSteps.
		closestSteps     = 0.9
		mostTypicalSteps = 2.5
		// One state dragged far away must not make the page huge.
		mostStepsPerNode = 4
		tiny             = 1e-9
	)
	scale := 1.0
	if nearest := nearestDistances(positions); nearest != nil {
		typical := nearest[len(nearest)/2]
		scale = max(1/typical, min(closestSteps/nearest[0], mostTypicalSteps/typical), tiny)
	}
	size := geom.Bounds(positions...).Size()
	return min(scale, float64(mostStepsPerNode*len(positions))/max(size.X, size.Y, tiny))
}

// nearestDistances returns, sorted, the distance from each position to the nearest different one.
func nearestDistances(positions []geom.Point) []float64 {
	var nearest []float64
	for _, p := range positions {
		least := math.Inf(1)
		for _, q := range positions {
			if d := p.Dist(q); d > 0 {
				least = min(least, d)
			}
		}
		if !math.IsInf(least, 1) {
			nearest = append(nearest, least)
		}
	}
	slices.Sort(nearest)
	return nearest
}
