package layout

import (
	"cmp"
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// This file routes the candidates, and picks the winner.

// looksCost converts the search's units to the router's.
const looksCost = 7

// trial is a routed candidate.
type trial struct {
	*Layout
	cost float64 // of routes, looks and sprawl
}

// costWithoutFaults is the best that widening can hope for.
func (t trial) costWithoutFaults() float64 { return t.cost - float64(t.Faults)*route.FaultCost }

// choose routes the most promising candidates, and keeps the cheapest.
func choose(ctx context.Context, s *sketch, candidates []placement) trial {
	const (
		enoughTries = 4
		// The search's estimates are rarely out by more than this.
		doubt = 0.8 * crossCost
		// Routing is quadratic in the edges, so a tangle gets few tries.
		routingWork = 30_000
	)
	g := s.graph
	slices.SortStableFunc(candidates, func(a, b placement) int { return cmp.Compare(a.estimate, b.estimate) })
	candidates = slices.CompactFunc(candidates, func(a, b placement) bool { return slices.Equal(a.cells, b.cells) })
	var best trial
	ceiling := math.Inf(1)
	for tries, p := range candidates {
		if tries > 0 {
			unpromising := tries >= enoughTries || p.estimate > candidates[0].estimate+doubt
			exhausted := tries*len(g.Edges)*len(g.Edges) > routingWork || ctx.Err() != nil
			if unpromising && best.Faults == 0 || exhausted {
				break
			}
		}
		if p.advice == nil && len(g.guide.advice) > 0 {
			p.advice = g.guide.advice
			p.slim = g.guide.slim
		} else if p.advice == nil {
			p.advice = lineAdvice(s, p.cells)
		}
		if t := g.fit(ctx, p, ceiling); tries == 0 || t.cost < ceiling {
			best = t
			ceiling = t.cost
		}
	}
	return best
}

// widenings are the ways to widen a grid: both ways, across, and down.
var widenings = []geom.Point{{X: 1.16, Y: 1.16}, {X: 1.2, Y: 1}, {X: 1, Y: 1.2}}

// fit routes a placement, widening its grid for as long as that pays.
func (g *Graph) fit(ctx context.Context, p placement, ceiling float64) trial {
	const (
		// Widening mends faults, but saves little of the other costs.
		unsavedShare   = 0.7
		oneSidedRounds = 2
	)
	spacer := g.newSpacer(p)
	stretch := geom.Pt(max(spacer.flattening(), g.stretch.X), max(1, g.stretch.Y))
	best := g.measure(ctx, spacer, stretch, math.Inf(1))
	for round := 0; round < g.wideningRounds() && ctx.Err() == nil; round++ {
		hopeless := unsavedShare*best.costWithoutFaults() > ceiling
		roomy := best.Faults == 0 && best.Crowding < g.sprawl(widenings[1])
		if hopeless || roomy || p.tight && best.Faults == 0 {
			break
		}
		tries := widenings
		if round >= oneSidedRounds || spacer.keepsProportions() || len(g.Nodes) > smallNodes {
			tries = tries[:1]
		}
		from := stretch
		stretch = scaled(from, tries[0])
		improved := false
		for _, by := range tries {
			if t := g.measure(ctx, spacer, scaled(from, by), best.cost); t.cost < best.cost {
				best = t
				stretch = t.stretch
				improved = true
			}
		}
		if !improved && best.Faults == 0 {
			break
		}
	}
	return best
}

// wideningRounds gives a large graph fewer rounds, as each routes all its edges again.
func (g *Graph) wideningRounds() int {
	const smallRounds, largeRounds, smallEdges, edgesToRoute = 9, 5, 110, 600
	if len(g.Nodes) <= smallNodes && len(g.Edges) <= smallEdges {
		return smallRounds
	}
	return min(largeRounds, edgesToRoute/max(1, len(g.Edges)))
}

// measure routes a placement on a grid of one size. Its cost is infinite if it is sure to pass the ceiling.
func (g *Graph) measure(ctx context.Context, p *spacer, stretch geom.Point, ceiling float64) trial {
	l := p.space(stretch)
	problem := route.Problem{
		Nodes:    g.obstacles(l),
		Edges:    g.Edges,
		Advice:   g.adviceByEdge(p.advice),
		Groups:   g.Groups,
		Down:     g.Down,
		Backward: g.Backward,
	}
	l.Result = route.Solve(ctx, problem, ceiling-looksCost*p.looks)
	g.addNotes(l)
	cost := l.Cost + looksCost*p.looks + g.sprawl(stretch)
	if size := l.span(); p.mayFlatten() && size.Y > size.X {
		cost += looksCost * tallCost
	}
	return trial{Layout: l, cost: cost}
}

// sprawl is the cost of widening the grid.
func (g *Graph) sprawl(stretch geom.Point) float64 {
	// These are the price of doubling the area.
	const sprawlCost, sprawlCostPerNode = 12, 3
	return (stretch.X*stretch.Y - 1) * (sprawlCost + sprawlCostPerNode*float64(len(g.Nodes)))
}

// scaled multiplies p by a factor for each axis.
func scaled(p, by geom.Point) geom.Point { return geom.Pt(p.X*by.X, p.Y*by.Y) }
