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

// needs is what the states and labels ask of the columns, and of the rows.
type needs struct {
	graph  *Graph
	cells  []geom.Point
	across []need
	down   float64
}

func (g *Graph) needs(cells []geom.Point) *needs {
	const sameRow, nextColumns = 0.7, 2 // in steps
	n := &needs{graph: g, cells: cells, down: g.leastStep()}
	for i, p := range cells {
		for j, q := range cells[:i] {
			if math.Abs(p.Y-q.Y) < sameRow && math.Abs(p.X-q.X) < nextColumns {
				n.part(i, j, stateRoom)
			}
		}
	}
	for _, e := range g.Edges {
		if !e.IsEntry() {
			n.addEdge(e)
		}
	}
	// On the outside a label has all the room it wants.
	box := geom.Bounds(cells...)
	n.across = slices.DeleteFunc(n.across, func(n need) bool { return n.left < box.Min.X || n.right > box.Max.X })
	return n
}

func (g *Graph) leastStep() float64 { return 2*g.Radius + edgeRoom }

// part asks for room across between the outlines of two nodes.
func (n *needs) part(i, j int, room float64) {
	p, q := n.cells[i], n.cells[j]
	if p.X == q.X {
		return
	}
	g := n.graph
	distance := g.Nodes[i].Reach + g.Nodes[j].Reach + 2*g.Radius + room
	n.across = append(n.across, need{min(p.X, q.X), max(p.X, q.X), distance})
}

func (n *needs) addEdge(e route.Edge) {
	const (
		aligned = 0.3 // steps, within which two states share a row or a column
		// These are what a label needs beyond its own width.
		loopLabelRoom    = 24
		uprightLabelRoom = 16
		slopingLabelRoom = 8
		// A wider label beside an upright edge had better look for room elsewhere.
		mostUprightRoom = 110
	)
	at := n.cells[e.From]
	d := n.cells[e.To].Sub(at)
	switch {
	case e.IsLoop():
		distance := e.Label.X/2 + loopLabelRoom
		n.across = append(n.across, need{at.X, at.X + 1, distance}, need{at.X - 1, at.X, distance})
	case math.Abs(d.X) < aligned:
		n.across = append(n.across, need{at.X, at.X + 1, min(e.Label.X+uprightLabelRoom, mostUprightRoom)})
		n.down = max(n.down, (2*n.graph.Radius+e.Label.Y+labelRoom)/max(halfStep, math.Abs(d.Y)))
	case math.Abs(d.Y) < aligned:
		n.part(e.From, e.To, max(edgeRoom, e.Label.X+labelRoom))
	default:
		n.part(e.From, e.To, max(stateRoom, e.Label.X+slopingLabelRoom))
	}
}

// evenStep returns the one size of cell that meets every need.
func (n *needs) evenStep() geom.Point {
	across := n.graph.leastStep()
	for _, need := range n.across {
		across = max(across, need.distance/max(halfStep, need.right-need.left))
	}
	return geom.Pt(across, n.down)
}

// fittedColumns gives each column just the room it needs.
func (n *needs) fittedColumns(box geom.Rect) []float64 {
	column := func(x float64) int { return int(math.Round(x - box.Min.X)) }
	columns := make([]float64, column(box.Max.X)+1)
	byRight := make([][]need, len(columns))
	for _, need := range n.across {
		byRight[column(need.right)] = append(byRight[column(need.right)], need)
	}
	for i := 1; i < len(columns); i++ {
		columns[i] = columns[i-1] + n.graph.leastStep()
		for _, need := range byRight[i] {
			columns[i] = max(columns[i], columns[column(need.left)]+need.distance)
		}
	}
	return columns
}

// space turns cells into points.
func (g *Graph) space(p placement, stretch geom.Point) *Layout {
	// Even steps look best, unless a few wide things would stretch the whole by more than this.
	const mostWaste = 1.18
	needs := g.needs(p.cells)
	least := needs.evenStep()
	if p.round {
		side := g.roundStep(p.cells)
		least = geom.Pt(side, side)
	}
	// Two millimetres, so that half steps are round numbers too.
	step := scaled(least, stretch).Snapped(2 * geom.Millimetre)
	box := geom.Bounds(p.cells...)
	var columns []float64
	switch {
	case p.round:
	case p.even:
		step = step.Times(g.parting(p.cells, step))
	default:
		if fitted := needs.fittedColumns(box); least.X*box.Size().X > mostWaste*fitted[len(fitted)-1] {
			columns = fitted
		}
	}
	l := &Layout{Cells: p.cells, Step: step, Stretch: stretch}
	for i, c := range p.cells {
		center := scaled(c, step)
		if columns != nil {
			center.X = columns[int(math.Round(c.X-box.Min.X))] * stretch.X
		}
		node := geom.Stadium{Center: center.Snapped(geom.Millimetre), Reach: g.Nodes[i].Reach, Radius: g.Radius}
		l.Nodes = append(l.Nodes, node)
	}
	return l
}

// roundStep is the one step, across and down, for positions off the grid.
func (g *Graph) roundStep(cells []geom.Point) float64 {
	const shortestEdge = edgeRoom - 6 // one close pair should not enlarge everything
	step := g.leastStep()
	for _, e := range g.Edges {
		if !e.Joins() {
			continue
		}
		d := cells[e.To].Sub(cells[e.From])
		level := math.Abs(d.Unit().X)
		states := 2*g.Radius + level*(g.Nodes[e.From].Reach+g.Nodes[e.To].Reach)
		edge := max(shortestEdge, level*e.Label.X+labelRoom)
		step = max(step, (states+edge)/d.Len())
	}
	return step * g.parting(cells, geom.Pt(step, step))
}

// parting returns the factor by which a step must grow to keep all states apart.
func (g *Graph) parting(cells []geom.Point, step geom.Point) float64 {
	const (
		gap        = 14
		growth     = 1.1
		mostFactor = 12 // enough for the closest pins that are allowed
	)
	factor := 1.0
	for i, p := range cells {
		for j, q := range cells[:i] {
			x := math.Abs(p.X-q.X) * step.X
			y := math.Abs(p.Y-q.Y) * step.Y
			reach := g.Nodes[i].Reach + g.Nodes[j].Reach
			for factor < mostFactor && geom.Pt(max(0, x*factor-reach), y*factor).Len() < 2*g.Radius+gap {
				factor *= growth
			}
		}
	}
	return factor
}
