package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file has the placements that keep pins, rigid parts and tables.

// The directions of the grid.
var (
	rightward = geom.Pt(1, 0)
	downward  = geom.Pt(0, 1)
)

// withPins returns the cells with every pinned node in its place, and the
// others moved along with them and out of their way.
func withPins(s *sketch, cells []geom.Point) []geom.Point {
	cells = slices.Clone(cells)
	var pinned, loose []int
	var shift geom.Point
	for i, n := range s.graph.Nodes {
		if n.Hold == Pinned {
			pinned = append(pinned, i)
			shift = shift.Add(s.hints[i].Sub(cells[i]))
		} else {
			loose = append(loose, i)
		}
	}
	if pinned == nil {
		return cells
	}
	shift = shift.Times(1 / float64(len(pinned))).Snapped(1)
	taken := occupancy{}
	for _, i := range pinned {
		cells[i] = s.hints[i]
		taken.add(cells[i])
	}
	for _, i := range loose {
		cells[i] = cells[i].Add(shift)
		if !taken.free(cells[i]) {
			cells[i] = taken.nearestFree(cells[i])
		}
		taken.add(cells[i])
	}
	return cells
}

// assembled sets the rigid parts side by side, and one above another.
func assembled(s *sketch) [][]geom.Point {
	return [][]geom.Point{assembledAlong(s, rightward, false), assembledAlong(s, downward, s.graph.Mirror)}
}

// assembledAlong sets the rigid parts one after another, and the free nodes before them.
func assembledAlong(s *sketch, direction geom.Point, mirrored bool) []geom.Point {
	cells := slices.Clone(s.hints)
	taken := occupancy{}
	var corner geom.Point
	for _, members := range rigidParts(s) {
		if mirrored {
			for _, i := range members {
				cells[i].X = -cells[i].X
			}
		}
		box := boundsOf(cells, members)
		for _, i := range members {
			cells[i] = cells[i].Sub(box.Min).Add(corner)
			taken.add(cells[i])
		}
		room := geom.Pt(math.Ceil(box.Size().X+1), math.Ceil(box.Size().Y+1))
		corner = corner.Add(scaled(direction, room))
	}
	for i, n := range s.graph.Nodes {
		if n.Hold != Rigid {
			cells[i] = taken.nearestFree(geom.Pt(-1, 0))
			taken.add(cells[i])
		}
	}
	return cells
}

// boundsOf returns the box of some nodes' cells.
func boundsOf(cells []geom.Point, nodes []int) geom.Rect {
	box := geom.Nothing
	for _, i := range nodes {
		box = box.Union(geom.Rect{Min: cells[i], Max: cells[i]})
	}
	return box
}

// rigidParts lists the members of each rigid part.
func rigidParts(s *sketch) [][]int {
	var parts [][]int
	for i, n := range s.graph.Nodes {
		if n.Hold != Rigid {
			continue
		}
		for len(parts) <= n.Part {
			parts = append(parts, nil)
		}
		parts[n.Part] = append(parts[n.Part], i)
	}
	return slices.DeleteFunc(parts, func(members []int) bool { return members == nil })
}

// repeatedParts returns the picture of a star, if the graph is one: a rigid part, a new start that leads into it,
// and a new end that hangs on the start alone. The start stands before the part, and the end under the start.
func repeatedParts(s *sketch) (p placement, ok bool) {
	parts := rigidParts(s)
	if len(parts) != 1 || len(parts[0]) != len(s.order)-2 || len(s.starts) != 1 {
		return placement{}, false
	}
	isNew := func(i int) bool { return s.graph.Nodes[i].Hold == Free }
	start := s.starts[0]
	ends := slices.DeleteFunc(slices.Clone(s.successors[start]), func(i int) bool { return !isNew(i) })
	entries := slices.DeleteFunc(slices.Clone(s.successors[start]), isNew)
	if !isNew(start) || len(ends) != 1 || len(s.incident[ends[0]]) != 1 || len(entries) == 0 {
		return placement{}, false
	}
	cells := slices.Clone(s.hints)
	box := boundsOf(cells, parts[0])
	row := boundsOf(cells, entries).Center().Y
	gap := 1.0
	returns := len(s.incident[start]) - len(s.successors[start])
	if box.Size().Y > 0 && returns > 1 {
		// Several arcs must come round the part, and further if they enter it at a corner.
		gap += halfStep + min(halfStep, math.Abs(row-box.Center().Y))
	}
	cells[start] = geom.Pt(box.Min.X-gap, row)
	cells[ends[0]] = cells[start].Add(downward)
	p = judge(s, cells)
	if box.Size().Y == 0 {
		p.advice = rowAdvice(s, append([]int{start}, parts[0]...), cells, 0)
	}
	return p, true
}

// tablePlacements keeps a product's rows and columns, either way round, both in their own order and in a better one.
func tablePlacements(s *sketch) []placement {
	transposed := make([]geom.Point, len(s.hints))
	for i, c := range s.hints {
		transposed[i] = geom.Pt(c.Y, c.X)
	}
	var tables []placement
	for _, cells := range [][]geom.Point{s.hints, transposed} {
		tables = append(tables, judge(s, cells), reordered(s, cells))
	}
	for i := range tables {
		tables[i].estimate = 0 // the search misjudges a table's many long edges, so every one is routed
	}
	return tables
}

// reordered swaps whole rows or columns, but not the first, while that helps.
func reordered(s *sketch, cells []geom.Point) placement {
	const leastGain = crossCost / 2 // the operands' own order is worth this much
	best := judge(s, cells)
	size := geom.Bounds(cells...).Max
	for improved := true; improved; {
		improved = false
		for _, axis := range []geom.Point{rightward, downward} {
			for i := 1.0; i <= size.Dot(axis); i++ {
				for j := i + 1; j <= size.Dot(axis); j++ {
					swapped := withLinesSwapped(cells, axis, i, j)
					if p := judge(s, swapped); p.estimate < best.estimate-leastGain {
						cells = swapped
						best = p
						improved = true
					}
				}
			}
		}
	}
	return placement{cells: best.cells, looks: best.looks, estimate: best.estimate}
}

// withLinesSwapped exchanges the cells at i and j on an axis.
func withLinesSwapped(cells []geom.Point, axis geom.Point, i, j float64) []geom.Point {
	swapped := slices.Clone(cells)
	for k, c := range cells {
		if at := c.Dot(axis); at == i || at == j {
			swapped[k] = c.Add(axis.Times(i + j - 2*at))
		}
	}
	return swapped
}
