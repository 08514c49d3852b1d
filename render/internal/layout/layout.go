// Package layout places the states of one diagram. Graphviz proposes, a
// seeded search tidies each proposal on a grid, and the router's score picks
// the winner. Every effort is a fixed count, so the result never depends on a clock.
package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/memo"
	"fsmfig/render/internal/route"
)

// Node is a state to place. Cells are in grid steps, with y downward.
type Node struct {
	Reach float64 // half of what its width has over its height
	Final bool
	// Cell is where its source lay, or where it is pinned.
	Cell geom.Point
	Hold Hold
	// Group numbers the Rigid nodes that move as one.
	Group int
}

// Hold says how firmly a node keeps its Cell.
type Hold uint8

// The holds.
const (
	Free Hold = iota
	// Near nodes would like to lie to each other as their cells do.
	Near
	// Rigid nodes keep their places within their group.
	Rigid
	// Tabular nodes keep their rows and columns, which may be reordered.
	Tabular
	// Pinned nodes stay where they are.
	Pinned
)

// Graph is a request for a layout.
type Graph struct {
	Nodes  []Node
	Edges  []route.Edge
	Radius float64
	// Style is a value of the layout option.
	Style string
	Down  bool
	// Mirror allows Rigid nodes to be flipped along the reading direction.
	Mirror bool
	// Optional lets a free layout win if it is much better than the held one.
	Optional bool
	// Flow says that the nodes are numbered as an expression reads.
	Flow bool
	// Stretch is the least widening of the grid, to match a source's.
	Stretch geom.Point
}

// Layout is a placed and routed graph. Callers must not change it.
type Layout struct {
	route.Result
	Nodes   []geom.Stadium
	Cells   []geom.Point
	Step    geom.Point // the size of a cell
	Stretch geom.Point
}

// placement is a candidate: a cell for each node, and what its looks cost
// apart from routing.
type placement struct {
	cells []geom.Point
	// even forbids columns of different widths.
	even bool
	// round marks positions off the grid, which must keep their proportions.
	round bool
	looks float64
	// estimate is the search's guess at the whole cost.
	estimate float64
}

// Sizes at which the method changes, chosen so that each stays within about a second.
const (
	smallNodes  = 32 // several proposals, fully searched
	mediumNodes = 130
	mediumLinks = 1200
)

var layouts = memo.New[*Layout](64)

// Place lays a graph out.
func Place(ctx context.Context, g *Graph) (*Layout, error) {
	if len(g.Nodes) == 0 {
		return &Layout{Result: route.Result{Bounds: geom.Nothing}}, nil
	}
	return layouts.Get(fmt.Sprint(*g), func() (*Layout, error) {
		candidates, err := g.candidates(ctx)
		if err != nil {
			return nil, err
		}
		best := g.choose(ctx, candidates)
		return best, ctx.Err()
	})
}

// choose routes the most promising candidates, and keeps the cheapest.
func (g *Graph) choose(ctx context.Context, candidates []placement) *Layout {
	slices.SortStableFunc(candidates, func(a, b placement) int { return cmp.Compare(a.estimate, b.estimate) })
	candidates = slices.CompactFunc(candidates, func(a, b placement) bool { return slices.Equal(a.cells, b.cells) })
	var best *Layout
	least := math.Inf(1)
	for i, p := range candidates {
		// Routing is quadratic, so a tangle gets few tries.
		if i >= 10 && best.Faults == 0 || i > 0 && (i*len(g.Edges)*len(g.Edges) > 30_000 || ctx.Err() != nil) {
			break
		}
		if l, cost := g.fit(ctx, p, least); cost < least || best == nil {
			best, least = l, cost
		}
	}
	return best
}

// fit routes a placement, widening its grid for as long as that pays.
func (g *Graph) fit(ctx context.Context, p placement, ceiling float64) (*Layout, float64) {
	// looksCost converts the search's units to the router's.
	const looksCost = 7
	measure := func(stretch geom.Point, splines map[[2]int]geom.Curve, ceiling float64) (*Layout, float64) {
		l := g.space(p, stretch)
		l.Result = route.Solve(ctx, route.Problem{Nodes: l.Nodes, Edges: g.Edges, Down: g.Down, Splines: splines}, ceiling-looksCost*p.looks)
		sprawl := (stretch.X*stretch.Y - 1) * (12 + 3*float64(len(g.Nodes)))
		return l, l.Cost + looksCost*p.looks + sprawl
	}
	best, least := measure(geom.Pt(max(1, g.Stretch.X), max(1, g.Stretch.Y)), nil, math.Inf(1))
	rounds := 9
	if len(g.Nodes) > smallNodes || len(g.Edges) > 110 {
		rounds = min(5, 600/max(1, len(g.Edges)))
	}
	stretch := best.Stretch
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		// Widening mends faults, but hardly a placement that is far behind without them.
		if hope := least - float64(best.Faults)*route.FaultCost; 0.7*hope > ceiling || best.Faults == 0 && best.Crowding < 4 {
			break
		}
		tries := []geom.Point{geom.Pt(1.16, 1.16), geom.Pt(1.2, 1), geom.Pt(1, 1.2)}
		if round >= 2 || p.round || p.even || len(g.Nodes) > smallNodes {
			tries = tries[:1]
		}
		from, improved := stretch, false
		stretch = geom.Pt(from.X*tries[0].X, from.Y*tries[0].Y)
		for _, by := range tries {
			if l, cost := measure(geom.Pt(from.X*by.X, from.Y*by.Y), nil, least); cost < least {
				best, least, stretch, improved = l, cost, l.Stretch, true
			}
		}
		if !improved && best.Faults == 0 {
			break
		}
	}
	if best.Blocked > 0 && len(g.Nodes) <= smallNodes && len(g.Edges) <= 110 && least-float64(best.Faults)*route.FaultCost < ceiling {
		if l, cost := measure(best.Stretch, g.splines(best), least); cost < least {
			return l, cost
		}
	}
	return best, least
}
