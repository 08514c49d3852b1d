package layout

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file turns cells into points.

// grain is what steps are rounded to: two millimetres, so that half steps are round numbers too.
const grain = 2 * geom.Millimetre

// spacer has the sizes of a placement's grid, before it is stretched.
type spacer struct {
	graph *Graph
	// source reads to the right, and the placement lies as on the page.
	source placement
	placement
	needs *needs
	step  geom.Point
	// columns and rows are the positions of the lines of an uneven axis, or nil.
	columns, rows []float64
}

// newSpacer turns a placement to the page, and measures it.
func (g *Graph) newSpacer(source placement) *spacer {
	p := source
	p.cells = make([]geom.Point, len(source.cells))
	for i, cell := range source.cells {
		p.cells[i] = g.onPage(cell)
	}
	p.even = g.holds(Pinned)
	p = g.clearOfNotes(p)
	s := &spacer{graph: g, source: source, placement: p, needs: g.needs(p)}
	if p.round {
		side := s.roundStep()
		s.step = geom.Pt(side, side)
		return s
	}
	s.step = geom.Pt(s.needs.across.evenStep(), s.needs.down.evenStep())
	if !p.even {
		s.columns = s.unevenLines(&s.needs.across, s.step.X)
		s.rows = s.unevenLines(&s.needs.down, s.step.Y)
	}
	return s
}

// unevenLines returns nil if even steps will do. They look best, unless a few wide things stretch them all.
func (s *spacer) unevenLines(a *axis, step float64) []float64 {
	const mostWaste = 1.18
	fitted := a.fitted()
	length := fitted[len(fitted)-1]
	even := step * (a.last - a.first)
	if even > mostWaste*length || s.tight && even > length+grain {
		return fitted
	}
	return nil
}

// space places the nodes on the grid, widened by a factor each way.
func (s *spacer) space(stretch geom.Point) *Layout {
	step := scaled(s.step, stretch).Snapped(grain)
	if s.even || s.round {
		step = step.Times(s.parting(step))
	}
	l := &Layout{Cells: s.cells, Step: step, stretch: stretch, Down: s.graph.Down, source: s.source}
	for i, cell := range s.cells {
		center := scaled(cell, step)
		if s.columns != nil {
			center.X = s.columns[s.needs.across.line(cell.X)] * stretch.X
		}
		if s.rows != nil {
			center.Y = s.rows[s.needs.down.line(cell.Y)] * stretch.Y
		}
		node := s.graph.shape(i)
		node.Center = center.Snapped(geom.Millimetre)
		l.Nodes = append(l.Nodes, node)
	}
	return l
}

// keepsProportions reports whether the grid may only be widened both ways at once.
func (s *spacer) keepsProportions() bool { return s.round || s.even || s.framed }

// mayFlatten reports whether the diagram reads across the page, and nothing fixes its proportions.
func (s *spacer) mayFlatten() bool {
	g := s.graph
	isFixed := s.tight || s.even || s.round
	isGiven := g.Style != "auto" || g.holds(Rigid) || g.holds(Tabular)
	return !isFixed && !isGiven && !g.Down
}

// flattening returns the widening that makes a diagram as wide as it is tall, if a moderate one does, or else 1.
// The edges of a tall diagram are steep, and do not show which way it reads.
func (s *spacer) flattening() float64 {
	const (
		mostFactor = 1.8
		mostPoints = 130  // about two columns
		margin     = 1.04 // for rounding to the grain
	)
	if !s.mayFlatten() {
		return 1
	}
	size := s.space(geom.Pt(1, 1)).span()
	if size.Y <= size.X || size.Y > min(mostFactor*size.X, size.X+mostPoints) {
		return 1
	}
	return margin * size.Y / size.X
}

// span returns the size of the box of the nodes' centres.
func (l *Layout) span() geom.Point {
	box := geom.Nothing
	for _, n := range l.Nodes {
		box = box.Union(geom.Bounds(n.Center))
	}
	return box.Size()
}

// roundStep is the one step, across and down, for positions off the grid.
func (s *spacer) roundStep() float64 {
	const shortening = 6 // one close pair should not enlarge everything
	n := s.needs
	step := n.across.leastStep
	for _, e := range s.graph.Edges {
		if !e.Joins() {
			continue
		}
		d := s.cells[e.To].Sub(s.cells[e.From])
		states := s.graph.shape(e.From).HalfExtent(d.Unit()) + s.graph.shape(e.To).HalfExtent(d.Unit())
		label := math.Abs(d.Unit().X)*e.Label.X + n.gaps.label
		step = max(step, (states+max(n.gaps.edge-shortening, label))/d.Len())
	}
	return step
}

// parting returns the factor by which a step must grow to keep all states and pinned notes apart.
func (s *spacer) parting(step geom.Point) float64 {
	const (
		gap        = 14
		growth     = 1.1
		mostFactor = 12 // enough for the closest pins that are allowed
	)
	noteCells, noteShapes := s.graph.pinnedNotes()
	cells := append(slices.Clip(s.cells), noteCells...)
	shapes := make([]geom.Stadium, len(s.cells), len(cells))
	for i := range shapes {
		shapes[i] = s.graph.shape(i)
	}
	shapes = append(shapes, noteShapes...)
	factor := 1.0
	for i, shape := range shapes {
		for j, other := range shapes[:i] {
			offset := scaled(cells[j].Sub(cells[i]), step)
			other.Center = offset.Times(factor)
			for offset != (geom.Point{}) && factor < mostFactor && shape.Gap(other) < gap {
				factor *= growth
				other.Center = offset.Times(factor)
			}
		}
	}
	return factor
}
