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
	rank  []float64
}

// offer keeps a layout if it is better: sounder, or less over the limit, or else cheaper.
func (n *narrowing) offer(l *Layout, cost float64) {
	const heightCost = 0.35 // for each point, which keeps a page from being spent on one diagram
	size := l.Bounds.Size()
	rank := []float64{float64(l.Faults), max(0, size.X-n.limit), cost + heightCost*size.Y}
	if n.best == nil || slices.Compare(rank, n.rank) < 0 {
		n.best = l
		n.rank = rank
	}
}

func (n *narrowing) fits(l *Layout) bool { return l.Bounds.Size().X <= n.limit }

// narrowed returns the ordinary layout if it fits. Otherwise it tries tighter gaps, and then
// weighs reading downward against a placement with fewer columns.
func (g *Graph) narrowed(ctx context.Context) (*Layout, error) {
	plain := *g
	plain.MaxWidth = 0
	ordinary, err := Place(ctx, &plain)
	if err != nil {
		return nil, err
	}
	n := &narrowing{limit: g.MaxWidth}
	n.offer(ordinary, 0)
	if n.fits(ordinary) {
		return ordinary, nil
	}
	plain.stretch = geom.Point{}
	p := ordinary.source
	p.tight = true
	n.offer(plain.fit(ctx, p, math.Inf(1)).Layout, 0)
	tightest := n.best
	noteCells, _ := g.pinnedNotes()
	isAuthors := g.Style != "auto" || g.holds(Pinned) || noteCells != nil
	if n.fits(tightest) || isAuthors {
		return tightest, ctx.Err()
	}
	if !g.Down && !g.Backward {
		const turnedCost = 40
		turned := plain
		turned.Down = true
		t := turned.fit(ctx, p, math.Inf(1))
		n.offer(t.Layout, t.cost+turnedCost)
	}
	err = squeeze(ctx, newSketch(&plain), n, tightest)
	if err != nil {
		return nil, err
	}
	return n.best, ctx.Err()
}

// squeeze offers placements with fewer steps across than a layout that is too wide, until one fits. It leaves
// alone a picture that shows the graph's structure, unless that is a plain chain, which folds well.
func squeeze(ctx context.Context, s *sketch, n *narrowing, wide *Layout) error {
	const mostRounds = 3
	keepsShape := wide.source.meaningful || s.acyclic && n.fits(n.best) || !s.searchable()
	if keepsShape && !folds(s) {
		return nil
	}
	s.acyclic = false // some edges will have to point down
	for range mostRounds {
		steps := geom.Bounds(wide.Cells...).Size().X
		if steps <= 1 || n.fits(wide) {
			break
		}
		excess := wide.Bounds.Size().X - n.limit
		meanStep := wide.span().X / steps
		fewer := max(1, math.Floor(steps-excess/meanStep))
		candidates, err := placementsWithin(ctx, s, wide.source, fewer)
		if err != nil {
			return err
		}
		for i := range candidates {
			candidates[i].tight = true
		}
		t := choose(ctx, s, candidates)
		n.offer(t.Layout, t.cost)
		wide = t.Layout
	}
	return nil
}

// folds reports whether the graph is a line with no arcs, that reads across the page.
func folds(s *sketch) bool {
	return s.isProgression() && len(s.links) < len(s.order) && !s.graph.Down && len(s.graph.Groups) == 0
}

// placementsWithin returns placements that span at most so many steps across the page.
func placementsWithin(ctx context.Context, s *sketch, wide placement, steps float64) ([]placement, error) {
	s.widest = s.graph.turned(geom.Pt(steps, 0))
	if folds(s) {
		return []placement{folded(s, int(steps)+1)}, nil
	}
	starts, err := proposalsFor(s)
	if err != nil {
		return nil, err
	}
	starts = append(starts, wide.cells)
	for i, cells := range starts {
		starts[i] = squeezed(s, cells)
	}
	if len(s.graph.Groups) > 0 {
		starts = append(starts, groupedLayers(s))
	}
	return tidy(ctx, s, starts, nil), nil
}

// squeezed scales cells to the widest that is allowed, and parts those that then clash along the other axis.
func squeezed(s *sketch, cells []geom.Point) []geom.Point {
	across := s.widest.Unit()
	along := geom.Pt(across.Y, across.X)
	box := geom.Bounds(cells...)
	shrinking := min(1, s.widest.Len()/max(1, box.Size().Dot(across)))
	scale := across.Times(shrinking).Add(along.Times(1 / math.Sqrt(shrinking)))
	result := make([]geom.Point, len(cells))
	taken := occupancy{}
	for _, i := range s.order {
		cell := onGrid(scaled(cells[i].Sub(box.Min), scale))
		for !taken.free(cell) {
			cell = cell.Add(along)
		}
		result[i] = cell
		taken.add(cell)
	}
	return result
}
