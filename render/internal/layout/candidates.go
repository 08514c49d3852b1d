package layout

import (
	"context"
	"math"
	"sync"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/graphviz"
)

// What a kind of placement is worth, in the search's units.
const (
	// A chain reads best in a line, even at the price of an arc back.
	chainBonus = 4
	// The picture that readers know of an expression is worth a crossing, but not a sprawl.
	spineBonus = crossCost
	// A resemblance to the source is worth almost a crossing.
	resemblanceBonus = 6
)

// The sizes of cycles that are tried on a circle, and on a rectangle.
const (
	smallestRing  = 3
	largestRing   = 12
	smallestFrame = 8
)

// candidates returns the placements that are worth routing.
func (g *Graph) candidates(ctx context.Context) ([]placement, error) {
	s := newSketch(g)
	candidates, err := s.styled(ctx)
	if err != nil {
		return nil, err
	}
	if g.Style != "auto" && g.holds(Pinned) {
		for i, p := range candidates {
			candidates[i] = placement{cells: s.withPins(p.cells), even: true}
		}
	}
	for _, p := range candidates {
		for i, cell := range p.cells {
			p.cells[i] = g.onPage(cell)
		}
	}
	return candidates, nil
}

func (s *sketch) styled(ctx context.Context) ([]placement, error) {
	g := s.graph
	switch g.Style {
	case "line":
		return []placement{s.rows(len(g.Nodes))}, nil
	case "grid":
		if g.holds(Tabular) {
			return s.tables(), nil
		}
		side := math.Ceil(math.Sqrt(float64(len(g.Nodes))))
		return []placement{s.rows(int(side))}, nil
	case "circle":
		return s.rings(), nil
	case "source":
		return []placement{s.offGrid(s.hints)}, nil
	case "dot", "neato":
		return s.untidied(graphviz.Engine(g.Style))
	}
	return s.automatic(ctx)
}

func (s *sketch) automatic(ctx context.Context) ([]placement, error) {
	g := s.graph
	if g.allPinned() {
		return []placement{{cells: s.withPins(s.hints), even: true}}, nil
	}
	held := s.held(ctx)
	if held != nil && !g.Optional && s.respectsGroups(held[0].cells) {
		return held, nil
	}
	n := len(g.Nodes)
	var frame []geom.Point
	if n >= smallestFrame && len(s.links) <= 2*n && !g.holds(Pinned) {
		frame = s.frame()
	}
	isPlainCycle := frame != nil && len(s.links) == n
	if isPlainCycle && held == nil && s.respectsGroups(frame) {
		return []placement{{cells: frame}}, nil
	}
	proposals, err := s.proposals()
	if err != nil {
		return nil, err
	}
	if frame != nil {
		proposals = append(proposals, frame)
	}
	if len(g.Groups) > 0 {
		proposals = append(proposals, s.grouped())
	}
	free := append(s.tidy(ctx, proposals, false), s.patterns()...)
	if held != nil {
		for i := range free {
			free[i].looks += resemblanceBonus
			free[i].estimate += resemblanceBonus
		}
	}
	return append(held, free...), nil
}

// held returns the placements that keep a table or rigid groups, if there are any.
func (s *sketch) held(ctx context.Context) []placement {
	switch {
	case s.graph.holds(Tabular):
		return s.tables()
	case s.graph.holds(Rigid):
		return s.tidy(ctx, s.assembled(), true)
	}
	return nil
}

// patterns returns the rings and lines that the graph suits.
func (s *sketch) patterns() []placement {
	g := s.graph
	n := len(g.Nodes)
	var patterns []placement
	if n >= smallestRing && n <= largestRing && !g.holds(Pinned) {
		patterns = s.rings()
	}
	if s.isChain() && !g.holds(Pinned) {
		patterns = append(patterns, s.favoured(s.layers(), chainBonus))
	}
	if g.Flow && n <= smallNodes {
		if cells := s.spine(); cells != nil {
			patterns = append(patterns, s.favoured(cells, spineBonus))
		}
	}
	return patterns
}

func (s *sketch) favoured(cells []geom.Point, bonus float64) placement {
	return placement{cells: cells, looks: s.judged(cells).looks - bonus}
}

// judged returns the cells with what the search makes of them as they are.
func (s *sketch) judged(cells []geom.Point) placement { return newSearch(s, cells, false, 0).result() }

// tidy searches from each starting point, several times over for small graphs.
func (s *sketch) tidy(ctx context.Context, starts [][]geom.Point, rigid bool) []placement {
	const (
		// searchWork is what all the runs on one graph may do: about a second on one core.
		searchWork = 180_000_000
		// The first runs polish the proposals. Later ones shake them up more.
		polishingHeat = 0.45
		heatPerLap    = 0.55
		hottestLap    = 2
	)
	runs, moves := s.effort(len(starts), rigid)
	results := make([]placement, runs)
	var group sync.WaitGroup
	for run := range runs {
		group.Go(func() {
			lap := min(hottestLap, run/len(starts))
			search := newSearch(s, s.withPins(starts[run%len(starts)]), rigid, uint64(run))
			search.anneal(ctx, moves, searchWork/max(2, runs), polishingHeat+heatPerLap*float64(lap))
			results[run] = search.result()
		})
	}
	group.Wait()
	return results
}

// effort returns how many runs to make, and how many moves in each.
func (s *sketch) effort(starts int, rigid bool) (runs, moves int) {
	const (
		mostRuns   = 10
		leastMoves = 1600
		// The moves grow with the pairs of nodes, until a node has more partners than can lie near it.
		movesPerPair = 40
		mostPartners = 14
		// Rigid groups have few ways to lie.
		rigidMoves        = 1500
		movesPerLargeNode = 500
	)
	n := len(s.graph.Nodes)
	switch {
	case !s.searchable():
		runs = starts
	case rigid:
		runs = 2 * starts
		moves = rigidMoves
	case n > smallNodes:
		runs = starts
		moves = movesPerLargeNode * n
	default:
		runs = max(starts, min(mostRuns, 2+n/2))
		moves = max(leastMoves, movesPerPair*n*min(n, mostPartners))
	}
	if len(s.links) > smallLinks {
		runs = min(runs, max(2, starts)) // a few long runs do more for a tangle
	}
	return runs, moves
}
