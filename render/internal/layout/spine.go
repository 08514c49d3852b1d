package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// spine is the textbook picture of Thompson's construction: sequences in a
// line, alternatives one above another, and an arc for each skip or repeat.
type spine struct {
	next, previous [][]int
	// arcs has, by node, the span of the longest arc that leaves it.
	arcs  []int
	cells []geom.Point
}

// longestSpine is the number of columns past which a folded picture fits a page better.
const longestSpine = 15

// spine returns nil unless the edges to later nodes nest as an expression's do.
func (s *sketch) spine() []geom.Point {
	n := len(s.graph.Nodes)
	b := spine{next: make([][]int, n), previous: make([][]int, n), arcs: make([]int, n), cells: make([]geom.Point, n)}
	forward := make([][]int, n)
	for _, l := range s.links {
		forward[min(l.a, l.b)] = append(forward[min(l.a, l.b)], max(l.a, l.b))
	}
	// reaches[p][q] says that a path of two or more links leads from p to q.
	reaches := make([][]bool, n)
	for p := n - 1; p >= 0; p-- {
		reaches[p] = make([]bool, n)
		for _, q := range forward[p] {
			for r := range n {
				reaches[p][r] = reaches[p][r] || reaches[q][r] || slices.Contains(forward[q], r)
			}
		}
		for _, q := range slices.Sorted(slices.Values(forward[p])) {
			if reaches[p][q] {
				b.arcs[p] = q - p
			} else {
				b.next[p], b.previous[q] = append(b.next[p], q), append(b.previous[q], p)
			}
		}
	}
	if placed, box, _ := b.sequence(0); len(placed) != n || len(slices.Compact(slices.Sorted(slices.Values(placed)))) != n || box.Size().X >= longestSpine {
		return nil
	}
	return b.cells
}

// sequence places nodes from the origin up to the join that ends them, and returns that, or -1.
func (b *spine) sequence(node int) (placed []int, box geom.Rect, join int) {
	room := 0.0
	for x := 0.0; ; x = box.Max.X + 1 {
		b.cells[node], placed = geom.Pt(x, 0), append(placed, node)
		box, room = box.Union(geom.Bounds(b.cells[node])), max(room, math.Ceil(float64(b.arcs[node])/4)/2)
		switch next := b.next[node]; len(next) {
		case 0:
			join = -1
		case 1:
			if join = next[0]; len(b.previous[join]) == 1 {
				node = join
				continue
			}
		default:
			inner, extent, end := b.alternatives(next, x+1)
			if placed, box, join = append(placed, inner...), box.Union(extent), end; end >= 0 {
				node = end
				continue
			}
		}
		box.Min.Y, box.Max.Y = box.Min.Y-room, box.Max.Y+room
		return placed, box, join
	}
}

func (b *spine) alternatives(heads []int, x float64) (placed []int, whole geom.Rect, join int) {
	branches, boxes := make([][]int, len(heads)), make([]geom.Rect, len(heads))
	width, rows := 0.0, make([]float64, len(heads))
	for i, head := range heads {
		branches[i], boxes[i], join = b.sequence(head)
		if width = max(width, boxes[i].Max.X); i > 0 {
			rows[i] = rows[i-1] + boxes[i-1].Max.Y + 1 - boxes[i].Min.Y
		}
	}
	whole = geom.Nothing
	for i, branch := range branches {
		shift := geom.Pt(x+math.Floor((width-boxes[i].Max.X)/2), rows[i]-math.Round(rows[len(rows)-1])/2)
		for _, node := range branch {
			b.cells[node] = b.cells[node].Add(shift)
		}
		placed, whole = append(placed, branch...), whole.Union(boxes[i].Moved(shift))
	}
	return placed, whole, join
}
