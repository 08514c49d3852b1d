package layout

import (
	"slices"

	"fsmfig/render/internal/geom"
)

// This file recognizes a table that was written out by hand, such as a ladder or a pair of counters.

// findLattice returns the graph in rows and columns with the start at a corner, if every link then lies in a row
// or a column, and all neighbours are linked. It has at least two rows, and more than one square.
func findLattice(s *sketch) []geom.Point {
	const smallest = 6
	n := len(s.order)
	corner := s.order[0]
	if n < smallest || n > mediumNodes || len(s.successors[corner]) != 2 {
		return nil
	}
	next := s.successors[corner]
	for _, ways := range [][2]int{{next[0], next[1]}, {next[1], next[0]}} {
		if cells := latticeFrom(s, corner, ways[0], ways[1]); cells != nil {
			if size := geom.Bounds(cells...).Size(); size.X >= size.Y {
				return cells
			}
		}
	}
	return nil
}

// latticeFrom grows a lattice from its corner, the node to the right of that, and the one below it.
func latticeFrom(s *sketch, corner, right, below int) []geom.Point {
	placed := make([]bool, len(s.order))
	placed[corner] = true
	placed[right] = true
	placed[below] = true
	diagonal := closeSquare(s, right, below, placed)
	if diagonal == none {
		return nil
	}
	top, second := growStrip(s, []int{corner, right}, []int{below, diagonal}, placed)
	left, inner := growStrip(s, []int{corner, below}, []int{right, diagonal}, placed)
	if len(top)*len(left) != len(s.order) {
		return nil
	}
	rows := [][]int{top, second}
	for y := 2; y < len(left); y++ {
		row := []int{left[y], inner[y]}
		for x := 2; x < len(top); x++ {
			node := closeSquare(s, row[x-1], rows[y-1][x], placed)
			if node == none {
				return nil
			}
			row = append(row, node)
		}
		rows = append(rows, row)
	}
	cells := make([]geom.Point, len(s.order))
	for y, row := range rows {
		for x, node := range row {
			cells[node] = geom.Pt(float64(x), float64(y))
		}
	}
	isDiagonal := func(l link) bool { return cells[l.a].X != cells[l.b].X && cells[l.a].Y != cells[l.b].Y }
	if slices.ContainsFunc(s.links, isDiagonal) {
		return nil
	}
	return cells
}

// closeSquare places a node that both p and q lead to, and returns it, or none.
func closeSquare(s *sketch, p, q int, placed []bool) int {
	for _, node := range s.successors[p] {
		if !placed[node] && s.leadsTo(q, node) {
			placed[node] = true
			return node
		}
	}
	return none
}

// growStrip lengthens two lines that lie side by side, a square at a time.
func growStrip(s *sketch, first, second []int, placed []bool) (longerFirst, longerSecond []int) {
	for _, next := range s.successors[first[len(first)-1]] {
		if placed[next] {
			continue
		}
		if beside := closeSquare(s, next, second[len(second)-1], placed); beside != none {
			placed[next] = true
			return growStrip(s, append(first, next), append(second, beside), placed)
		}
	}
	return first, second
}
