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

// block is a placed part of a spine.
type block struct {
	nodes []int
	box   geom.Rect
	join  int // the node that follows it, or none
}

// longestSpine is the number of columns past which a folded picture fits a page better.
const longestSpine = 15

// spine returns nil unless the edges to later nodes nest as an expression's do.
func (s *sketch) spine() []geom.Point {
	b := newSpine(s)
	whole := b.sequence(0)
	distinct := slices.Compact(slices.Sorted(slices.Values(whole.nodes)))
	placesEachOnce := len(whole.nodes) == len(b.cells) && len(distinct) == len(b.cells)
	if !placesEachOnce || whole.box.Size().X >= longestSpine {
		return nil
	}
	return b.cells
}

// newSpine parts the links into steps, and arcs that skip a path of steps.
func newSpine(s *sketch) *spine {
	n := len(s.graph.Nodes)
	b := &spine{
		next:     make([][]int, n),
		previous: make([][]int, n),
		arcs:     make([]int, n),
		cells:    make([]geom.Point, n),
	}
	forward := make([][]int, n)
	for _, l := range s.links {
		ends := spanOf(l.a, l.b)
		forward[ends.low] = append(forward[ends.low], ends.high)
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
				continue
			}
			b.next[p] = append(b.next[p], q)
			b.previous[q] = append(b.previous[q], p)
		}
	}
	return b
}

// sequence places nodes from the origin up to the join that ends them.
func (b *spine) sequence(node int) block {
	const nodesPerHalfStep = 4 // of an arc's height
	var whole block
	room := 0.0
	for x := 0.0; node != none; x = whole.box.Max.X + 1 {
		b.cells[node] = geom.Pt(x, 0)
		whole.nodes = append(whole.nodes, node)
		whole.box = whole.box.Union(geom.Bounds(b.cells[node]))
		room = max(room, math.Ceil(float64(b.arcs[node])/nodesPerHalfStep)*halfStep)
		next := b.next[node]
		whole.join = none
		node = none
		switch {
		case len(next) > 1:
			inner := b.alternatives(next, x+1)
			whole.nodes = append(whole.nodes, inner.nodes...)
			whole.box = whole.box.Union(inner.box)
			node = inner.join
		case len(next) == 1 && len(b.previous[next[0]]) == 1:
			node = next[0]
		case len(next) == 1:
			whole.join = next[0]
		}
	}
	whole.box.Min.Y -= room
	whole.box.Max.Y += room
	return whole
}

// alternatives places the sequences that begin at heads one above another, from column x.
func (b *spine) alternatives(heads []int, x float64) block {
	branches := make([]block, len(heads))
	rows := make([]float64, len(heads))
	width := 0.0
	for i, head := range heads {
		branches[i] = b.sequence(head)
		width = max(width, branches[i].box.Max.X)
		if i > 0 {
			rows[i] = rows[i-1] + branches[i-1].box.Max.Y + 1 - branches[i].box.Min.Y
		}
	}
	last := len(heads) - 1
	whole := block{box: geom.Nothing, join: branches[last].join}
	for i, branch := range branches {
		shift := geom.Pt(x+math.Floor((width-branch.box.Max.X)/2), rows[i]-math.Round(rows[last])/2)
		for _, node := range branch.nodes {
			b.cells[node] = b.cells[node].Add(shift)
		}
		whole.nodes = append(whole.nodes, branch.nodes...)
		whole.box = whole.box.Union(branch.box.Moved(shift))
	}
	return whole
}
