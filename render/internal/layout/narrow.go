package layout

import (
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file finds a layout that stays within a width.

// narrowing keeps the best of the layouts that have been tried for a width.
type narrowing struct {
	limit float64
	best  *Layout
	cost  float64
}

// offer keeps a layout if it is better: sounder, or less over the limit, or else cheaper.
func (n *narrowing) offer(l *Layout, cost float64) {
	const heightCost = 0.35 // for each point, which keeps a page from being spent on one diagram
	cost += heightCost * l.Bounds.Size().Y
	rank := func(l *Layout, cost float64) []float64 {
		return []float64{float64(l.Faults), max(0, l.Bounds.Size().X-n.limit), cost}
	}
	if n.best == nil || slices.Compare(rank(l, cost), rank(n.best, n.cost)) < 0 {
		n.best = l
		n.cost = cost
	}
}

func (n *narrowing) fits() bool { return n.best.Bounds.Size().X <= n.limit }

// narrowed returns the ordinary layout if it fits. Otherwise it tries tighter gaps,
// and then weighs reading downward against a placement with fewer columns.
func (g *Graph) narrowed(ctx context.Context) (*Layout, error) {
	plain := *g
	plain.MaxWidth = 0
	ordinary, err := Place(ctx, &plain)
	if err != nil {
		return nil, err
	}
	n := &narrowing{limit: g.MaxWidth}
	n.offer(ordinary, 0)
	if n.fits() {
		return ordinary, nil
	}
	plain.Stretch = geom.Point{}
	tight := ordinary.source
	tight.tight = true
	n.offer(plain.fit(ctx, tight, math.Inf(1)).Layout, 0)
	noteCells, _ := g.pinnedNotes()
	isFree := g.Style == "auto" && !g.holds(Pinned) && noteCells == nil
	if n.fits() || !isFree || ctx.Err() != nil {
		return n.best, ctx.Err()
	}
	tightest := n.best
	if !g.Down {
		plain.turnDown(ctx, n, ordinary.source)
	}
	err = plain.squeeze(ctx, n, tightest)
	if err != nil {
		return nil, err
	}
	return n.best, ctx.Err()
}

// turnDown offers a placement turned to read downward.
func (g *Graph) turnDown(ctx context.Context, n *narrowing, p placement) {
	const turnedCost = 40
	turned := *g
	turned.Down = true
	turned.Backward = false
	for _, tight := range []bool{false, true} {
		p.tight = tight
		t := turned.fit(ctx, p, math.Inf(1))
		n.offer(t.Layout, t.Cost+turnedCost)
		if t.Bounds.Size().X <= n.limit {
			return
		}
	}
}

// squeeze offers placements with fewer steps across than a layout that is too wide, and fewer again until one fits.
func (g *Graph) squeeze(ctx context.Context, n *narrowing, wide *Layout) error {
	const (
		mostRounds = 3
		// A picture that shows the graph's structure is worth this much to keep, even turned downward.
		structureCost = 150
	)
	s := newSketch(g)
	if !s.searchable() || g.holds(Tabular) && n.fits() || (g.Flow || s.acyclic && !s.isProgression()) && n.fits() {
		return nil
	}
	s.acyclic = false
	for range mostRounds {
		steps := geom.Bounds(wide.Cells...).Size().X
		spare := (n.limit - wide.Bounds.Size().X) / max(1, geom.Bounds(centers(wide)...).Size().X) * steps
		fewer := max(halfStep, math.Floor(steps+spare))
		if fewer >= steps {
			return nil
		}
		s.widest = g.turned(geom.Pt(fewer, 0))
		candidates, err := s.within(ctx, wide.source, fewer)
		if err != nil {
			return err
		}
		for i := range candidates {
			candidates[i].tight = true
		}
		t := s.choose(ctx, candidates)
		cost := t.Cost
		if g.holds(Rigid) || s.isProgression() && len(s.links) >= len(s.order) && !s.isRing() {
			cost += structureCost
		}
		n.offer(t.Layout, cost)
		wide = t.Layout
		if wide.Bounds.Size().X <= n.limit {
			return nil
		}
	}
	return nil
}

// within returns placements that span at most so many steps across the page.
func (s *sketch) within(ctx context.Context, wide placement, steps float64) ([]placement, error) {
	isChain := s.isProgression() && len(s.links) < len(s.order)
	if isChain && !s.graph.Down && s.respectsGroups(s.folded(s.layers(), int(steps)+1).cells) {
		return []placement{s.folded(s.layers(), int(steps)+1)}, nil
	}
	starts, err := s.proposals()
	if err != nil {
		return nil, err
	}
	starts = append(starts, wide.cells)
	for i, cells := range starts {
		starts[i] = s.squeezed(cells)
	}
	if len(s.graph.Groups) > 0 {
		starts = append(starts, s.grouped())
	}
	return s.tidy(ctx, starts, nil), nil
}

// squeezed scales cells to the widest that is allowed, and parts those that then clash along the other axis.
func (s *sketch) squeezed(cells []geom.Point) []geom.Point {
	across := s.widest.Unit()
	along := geom.Pt(across.Y, across.X)
	box := geom.Bounds(cells...)
	scale := min(1, s.widest.Len()/max(1, box.Size().Dot(across)))
	result := make([]geom.Point, len(cells))
	taken := occupancy{}
	for _, i := range s.order {
		cell := onGrid(scaled(cells[i].Sub(box.Min), across.Times(scale).Add(along.Times(1/math.Sqrt(scale)))))
		for !taken.free(cell) {
			cell = cell.Add(along)
		}
		result[i] = cell
		taken.add(cell)
	}
	return result
}

func centers(l *Layout) []geom.Point {
	points := make([]geom.Point, len(l.Nodes))
	for i, n := range l.Nodes {
		points[i] = n.Center
	}
	return points
}

// foldedColumns makes a folded line of n states about three times as wide as high.
func foldedColumns(n int) int { return int(math.Ceil(math.Sqrt(3 * float64(n)))) }

// folded breaks a line into rows of equal length and at most so many columns, which run to and fro.
func (s *sketch) folded(line []geom.Point, columns int) placement {
	rows := (len(line) + columns - 1) / columns
	columns = (len(line) + rows - 1) / rows
	cells := make([]geom.Point, len(line))
	for i, cell := range line {
		row, column := int(cell.X)/columns, int(cell.X)%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		cells[i] = geom.Pt(float64(column), float64(row))
	}
	return placement{cells: cells}
}
