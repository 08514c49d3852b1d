package layout

import (
	"slices"

	"fsmfig/render/internal/geom"
)

// Note is free text in a diagram. A pinned one is centred on its Cell, and the others stand under the diagram.
type Note struct {
	Size, Cell geom.Point
	Pinned     bool
}

// pinnedNotes returns the cell of each pinned note, and its shape at the origin.
func (g *Graph) pinnedNotes() (cells []geom.Point, shapes []geom.Stadium) {
	for _, n := range g.Notes {
		if n.Pinned {
			cells = append(cells, n.Cell)
			shapes = append(shapes, geom.Stadium{Reach: n.Size.X / 2, Rise: n.Size.Y / 2})
		}
	}
	return cells, shapes
}

// clearOfNotes returns a placement whose states leave the pinned notes their cells. With no pinned
// state the automaton moves down as a whole, and otherwise each state in the way moves alone.
func (g *Graph) clearOfNotes(p placement) placement {
	noteCells, _ := g.pinnedNotes()
	if noteCells == nil {
		return p
	}
	p.even = true
	p.cells = slices.Clone(p.cells)
	taken := occupancy{}
	for _, cell := range noteCells {
		taken.add(cell)
	}
	if !g.holds(Pinned) {
		for slices.ContainsFunc(p.cells, func(cell geom.Point) bool { return !taken.free(cell) }) {
			shiftAll(p.cells, downward)
		}
		return p
	}
	var inTheWay []int
	for i, cell := range p.cells {
		if g.Nodes[i].Hold != Pinned && !taken.free(cell) {
			inTheWay = append(inTheWay, i)
		}
	}
	for _, cell := range p.cells {
		taken.add(cell)
	}
	for _, i := range inTheWay {
		p.cells[i] = taken.nearestFree(p.cells[i])
		taken.add(p.cells[i])
	}
	return p
}

func shiftAll(cells []geom.Point, by geom.Point) {
	for i := range cells {
		cells[i] = cells[i].Add(by)
	}
}

// obstacles returns what the edges must keep clear of: the states, and then the pinned notes.
func (g *Graph) obstacles(l *Layout) []geom.Stadium {
	cells, shapes := g.pinnedNotes()
	for i, cell := range cells {
		shapes[i].Center = scaled(cell, l.Step)
	}
	return append(slices.Clip(l.Nodes), shapes...)
}

// addNotes gives every note its box in a routed layout.
func (g *Graph) addNotes(l *Layout) {
	const gap = 8
	middle := l.Bounds.Center().X
	for _, n := range g.Notes {
		box := geom.Around(scaled(n.Cell, l.Step), n.Size)
		if !n.Pinned {
			box = geom.Box(middle-n.Size.X/2, l.Bounds.Max.Y+gap, n.Size.X, n.Size.Y)
		}
		l.Notes = append(l.Notes, box)
		l.Bounds = l.Bounds.Union(box)
	}
}
