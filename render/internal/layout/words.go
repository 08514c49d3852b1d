package layout

import (
	"cmp"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file draws an acyclic graph of words that share beginnings and endings, with each word along a row.

// wordTree is a spanning tree of such a graph. The other links merge one word into another.
type wordTree struct {
	*sketch
	children [][]int
	columns  []float64
	// hubs marks the nodes where many words meet. They have no row of their own, and no parent.
	hubs []bool
}

// spellsWords reports whether the graph is acyclic, has one start, and is mostly chains.
func spellsWords(s *sketch) bool {
	const smallest, largest = 8, 64 // trying the orders of the branches takes cubic time
	n := len(s.order)
	hasOneRoot := len(s.starts) <= 1 && s.isAccessible()
	if !s.acyclic || s.sink != none || !hasOneRoot {
		return false
	}
	if n < smallest || n > largest {
		return false
	}
	const mostLinksPerNode = 1.5
	return float64(len(s.links)) <= mostLinksPerNode*float64(n)
}

// wordsInRows returns the graph in rows. It moves branches out of their written order only to save crossings.
func wordsInRows(s *sketch) placement {
	t := newWordTree(s)
	least := t.crossings()
	for improved := least > 0; improved; {
		improved = false
		for _, node := range slices.Backward(t.forward) { // the first letters keep their order longest
			for distance := 1; distance < len(t.children[node]); distance++ {
				if crossings := t.moveBranch(node, distance, least); crossings < least {
					least = crossings
					improved = true
				}
			}
		}
	}
	const slope = 1.4
	p := judge(s, fannedOut(s, t.cells(), slope))
	p.slim = true
	p.advice = advice{}
	adviseStraight(s, p.advice)
	for _, l := range s.links {
		if l.isBlocked(p.cells) {
			delete(p.advice, [2]int{l.a, l.b}) // a short word skips the rest of a longer one
		}
	}
	return p
}

// beginsInOrder reports whether the start's branches lie from the top down as they were written.
func beginsInOrder(s *sketch, cells []geom.Point) bool {
	byRow := func(p, q int) int { return cmp.Compare(cells[p].Y, cells[q].Y) }
	return slices.IsSortedFunc(s.successors[s.order[0]], byRow)
}

// moveBranch moves one child of a node by this many places, if that leaves fewer crossings than least.
// It returns the crossings that there are then.
func (t *wordTree) moveBranch(node, distance, least int) int {
	written := t.children[node]
	for from, child := range written {
		for _, to := range []int{from - distance, from + distance} {
			if to < 0 || to >= len(written) {
				continue
			}
			t.children[node] = slices.Insert(slices.Delete(slices.Clone(written), from, from+1), to, child)
			if crossings := t.crossings(); crossings < least {
				return crossings
			}
		}
	}
	t.children[node] = written
	return least
}

func newWordTree(s *sketch) *wordTree {
	const hubWaysIn = 3
	n := len(s.order)
	t := &wordTree{
		sketch:   s,
		children: make([][]int, n),
		columns:  make([]float64, n),
		hubs:     make([]bool, n),
	}
	// A node hangs from the end of the longest way to it.
	parent := slices.Repeat([]int{none}, n)
	for _, p := range t.forward {
		t.hubs[p] = len(s.incident[p])-len(s.successors[p]) >= hubWaysIn
		for _, q := range s.successors[p] {
			if t.columns[p]+1 > t.columns[q] {
				t.columns[q] = t.columns[p] + 1
				parent[q] = p
			}
		}
	}
	for p, successors := range s.successors {
		for _, q := range successors {
			if parent[q] == p && !t.hubs[q] {
				t.children[p] = append(t.children[p], q)
			}
		}
	}
	t.justify()
	return t
}

// justify moves each node that merges into another word as far right as it can go, with
// what follows it. The slack then lies along the rows, and the sloping links are short.
func (t *wordTree) justify() {
	late := make([]bool, len(t.order))
	for _, p := range t.forward[1:] {
		late[p] = late[p] || len(t.children[p]) < len(t.successors[p])
		for _, q := range t.children[p] {
			late[q] = late[p]
		}
	}
	for _, p := range slices.Backward(t.forward) {
		if late[p] && len(t.successors[p]) > 0 {
			t.columns[p] = math.Inf(1)
			for _, q := range t.successors[p] {
				t.columns[p] = min(t.columns[p], t.columns[q]-1)
			}
		}
	}
}

// cells gives each leaf a row. The start and each hub lie midway between their neighbours.
func (t *wordTree) cells() []geom.Point {
	cells := make([]geom.Point, len(t.order))
	taken := occupancy{}
	for _, root := range t.forward {
		if root != t.forward[0] && !t.hubs[root] {
			continue
		}
		nodes, _ := t.addRows(root, 0, cells)
		shift := t.middleOfWaysIn(root, cells) - cells[root].Y
		isTaken := func(i int) bool { return !taken.free(cells[i].Add(geom.Pt(0, shift))) }
		for slices.ContainsFunc(nodes, isTaken) {
			shift += halfStep
		}
		for _, i := range nodes {
			cells[i].Y += shift
			taken.add(cells[i])
		}
	}
	return cells
}

// addRows places a subtree from a row downward. It returns its nodes, and the next free row.
func (t *wordTree) addRows(node int, row float64, cells []geom.Point) (nodes []int, next float64) {
	children := t.children[node]
	nodes = []int{node}
	cells[node] = geom.Pt(t.columns[node], row)
	if children == nil {
		return nodes, row + 1
	}
	for _, child := range children {
		var below []int
		below, row = t.addRows(child, row, cells)
		nodes = append(nodes, below...)
	}
	middle := (cells[children[0]].Y + cells[children[len(children)-1]].Y) / 2
	cells[node].Y = math.Round(middle/halfStep) * halfStep
	return nodes, row
}

// middleOfWaysIn returns the row midway between the nodes that lead to one, or 0 if none does.
func (t *wordTree) middleOfWaysIn(node int, cells []geom.Point) float64 {
	box := geom.Nothing
	for _, i := range t.incident[node] {
		if l := t.links[i]; l.b == node {
			box = box.Union(geom.Bounds(cells[l.a]))
		}
	}
	if box.Empty() {
		return 0
	}
	return onGrid(box.Center()).Y
}

func (t *wordTree) crossings() int { return straightCrossings(t.sketch, t.cells()) }

// straightCrossings counts the pairs of links that cross if all are straight.
func straightCrossings(s *sketch, cells []geom.Point) (count int) {
	for i, l := range s.links {
		for _, m := range s.links[:i] {
			if !m.touches(l.a) && !m.touches(l.b) && geom.Crosses(cells[l.a], cells[l.b], cells[m.a], cells[m.b]) {
				count++
			}
		}
	}
	return count
}
