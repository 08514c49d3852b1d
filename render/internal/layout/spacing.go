package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// Room between outlines, in points.
const (
	edgeRoom  = 33 // along an edge
	stateRoom = 22 // between states that no edge joins
	labelRoom = 18 // that an edge has over its label
)

// need is the least distance across between two columns.
type need struct{ left, right, distance float64 }

// needs lists what the states and labels ask of the columns, and of the rows.
func (g *Graph) needs(cells []geom.Point) (across []need, down float64) {
	down = 2*g.Radius + edgeRoom
	apart := func(i, j int, room float64) {
		if p, q := cells[i], cells[j]; p.X != q.X {
			across = append(across, need{min(p.X, q.X), max(p.X, q.X), g.Nodes[i].Reach + g.Nodes[j].Reach + 2*g.Radius + room})
		}
	}
	for i, p := range cells {
		for j, q := range cells[:i] {
			if math.Abs(p.Y-q.Y) < 0.7 && math.Abs(p.X-q.X) < 2 {
				apart(i, j, stateRoom)
			}
		}
	}
	for _, e := range g.Edges {
		if e.From == route.Entry {
			continue
		}
		at, d := cells[e.From], cells[e.To].Sub(cells[e.From])
		switch {
		case e.From == e.To:
			across = append(across, need{at.X, at.X + 1, e.Label.X/2 + 24}, need{at.X - 1, at.X, e.Label.X/2 + 24})
		case math.Abs(d.X) < 0.3:
			// Its label stands beside it, and on the outside it has all the room it wants.
			across = append(across, need{at.X, at.X + 1, min(e.Label.X+16, 110)})
			down = max(down, (2*g.Radius+e.Label.Y+labelRoom)/max(0.5, math.Abs(d.Y)))
		case math.Abs(d.Y) < 0.3:
			apart(e.From, e.To, max(edgeRoom, e.Label.X+labelRoom))
		default:
			apart(e.From, e.To, max(stateRoom, e.Label.X+8))
		}
	}
	return across, down
}

// space turns cells into points.
func (g *Graph) space(p placement, stretch geom.Point) *Layout {
	needs, down := g.needs(p.cells)
	box := geom.Bounds(p.cells...)
	needs = slices.DeleteFunc(needs, func(n need) bool { return n.left < box.Min.X || n.right > box.Max.X })
	least := 2*g.Radius + edgeRoom
	across := least
	for _, n := range needs {
		across = max(across, n.distance/max(0.5, n.right-n.left))
	}
	if p.round {
		across = g.roundStep(p.cells)
		down = across
	}
	// Two millimetres, so that half steps are round numbers too.
	step := geom.Pt(across*stretch.X, down*stretch.Y).Snapped(2 * geom.Millimetre)
	l := &Layout{Cells: p.cells, Step: step, Stretch: stretch}
	x := func(cell float64) float64 { return cell * step.X }
	if !p.even && !p.round {
		columns := fittedColumns(needs, box, least)
		// Even steps look best, unless a few wide things would stretch them all.
		if width := columns[len(columns)-1]; across*box.Size().X > 1.18*width {
			x = func(cell float64) float64 { return columns[int(math.Round(cell-box.Min.X))] * stretch.X }
		}
	}
	if p.even && !p.round {
		step = step.Times(g.parting(p.cells, step))
		l.Step = step
	}
	for i, c := range p.cells {
		l.Nodes = append(l.Nodes, geom.Stadium{Center: geom.Pt(x(c.X), c.Y*step.Y).Snapped(geom.Millimetre), Reach: g.Nodes[i].Reach, Radius: g.Radius})
	}
	return l
}

// fittedColumns gives each column just the room it needs.
func fittedColumns(needs []need, box geom.Rect, least float64) []float64 {
	columns := make([]float64, int(math.Round(box.Size().X))+1)
	column := func(x float64) int { return int(math.Round(x - box.Min.X)) }
	byRight := make([][]need, len(columns))
	for _, n := range needs {
		byRight[column(n.right)] = append(byRight[column(n.right)], n)
	}
	for i := 1; i < len(columns); i++ {
		columns[i] = columns[i-1] + least
		for _, n := range byRight[i] {
			columns[i] = max(columns[i], columns[column(n.left)]+n.distance)
		}
	}
	return columns
}

// roundStep is the one step, across and down, for positions off the grid.
func (g *Graph) roundStep(cells []geom.Point) float64 {
	step := 2*g.Radius + edgeRoom
	for _, e := range g.Edges {
		if e.From != route.Entry && e.From != e.To {
			d := cells[e.To].Sub(cells[e.From])
			level := math.Abs(d.Unit().X)
			step = max(step, (2*g.Radius+level*(g.Nodes[e.From].Reach+g.Nodes[e.To].Reach)+max(edgeRoom-6, level*e.Label.X+labelRoom))/d.Len())
		}
	}
	return step * g.parting(cells, geom.Pt(step, step))
}

// parting returns the factor by which a step must grow to keep all states apart.
func (g *Graph) parting(cells []geom.Point, step geom.Point) float64 {
	const gap = 14
	factor := 1.0
	for i, p := range cells {
		for j, q := range cells[:i] {
			x, y := math.Abs(p.X-q.X)*step.X, math.Abs(p.Y-q.Y)*step.Y
			reach := g.Nodes[i].Reach + g.Nodes[j].Reach
			for factor < 12 && geom.Pt(max(0, x*factor-reach), y*factor).Len() < 2*g.Radius+gap {
				factor *= 1.1
			}
		}
	}
	return factor
}
