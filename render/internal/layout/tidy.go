package layout

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"fsmfig/render/internal/geom"
)

// This file shares the search's effort among its starting points.

// The temperatures that searches start from.
const (
	polishingHeat = 1.3
	shakingHeat   = 4.0
	// A large graph has only one run from each start, in which it must undo crossings.
	meltingHeat = 10.0
)

// searchWork is what all the runs on one graph may do: about half a second on one core.
const searchWork = 120_000_000

// tidy searches from each starting point. A small graph gets several short runs
// from each, and the best of them go on. Every placement has the symmetry, if one is given.
func tidy(ctx context.Context, s *sketch, starts [][]geom.Point, m *symmetry) []placement {
	runs, moves := searchEffort(s, len(starts))
	if m != nil {
		moves /= 2 // only half the nodes are free
	}
	firstMoves := moves
	const dozen = 12
	if len(s.order) > dozen && runs > len(starts) && !s.acyclic {
		firstMoves /= 2 // enough to tell which runs should go on
	}
	searches := make([]*search, runs)
	inParallel(runs, func(run int) {
		cells := withPins(s, starts[run%len(starts)])
		if m != nil {
			cells = symmetrized(s, cells, m)
		}
		plan := schedule{moves: firstMoves, work: searchWork / (2 * max(2, runs)), hottest: polishingHeat}
		switch {
		case len(s.order) > smallNodes && !s.acyclic && !s.isThin():
			plan.hottest = meltingHeat
		case run >= len(starts):
			plan.hottest = shakingHeat
		}
		searches[run] = newSearch(s, cells, uint64(run))
		searches[run].symmetry = m
		searches[run].anneal(ctx, plan)
	})
	const finalists = 2
	slices.SortStableFunc(searches, func(a, b *search) int { return cmp.Compare(a.total, b.total) })
	inParallel(min(finalists, runs), func(run int) {
		plan := schedule{moves: 2 * moves, work: searchWork / (2 * finalists), hottest: polishingHeat}
		searches[run].anneal(ctx, plan)
	})
	return results(searches)
}

// searchEffort returns how many runs to make, and how many moves in each.
func searchEffort(s *sketch, starts int) (runs, moves int) {
	// Three times the moves find placements that cost about 4% less.
	const mostRuns, movesPerNode = 6, 120
	n := len(s.order)
	moves = n * movesPerNode
	if s.acyclic && n <= smallNodes {
		moves *= 2 // most of its moves turn an edge round, and are refused at once
	}
	if n > smallNodes || len(s.links) > smallLinks {
		return starts, moves // a few long runs do more for a tangle
	}
	return max(starts, min(mostRuns, n)), moves
}

// tidyRigid moves the rigid parts as wholes, and the other nodes round them.
func tidyRigid(ctx context.Context, s *sketch) []placement {
	const moves = 800 // rigid parts have few ways to lie
	starts := assembled(s)
	searches := make([]*search, 2*len(starts))
	inParallel(len(searches), func(run int) {
		plan := schedule{moves: moves, work: searchWork / len(searches), hottest: polishingHeat}
		if run >= len(starts) {
			plan.hottest = shakingHeat
		}
		searches[run] = newSearch(s, withPins(s, starts[run%len(starts)]), uint64(run))
		searches[run].keepRigid()
		searches[run].anneal(ctx, plan)
	})
	return results(searches)
}

func results(searches []*search) []placement {
	placements := make([]placement, len(searches))
	for i, s := range searches {
		placements[i] = s.result()
	}
	return placements
}

// inParallel calls do with each number under n, and waits for them all.
func inParallel(n int, do func(int)) {
	var group sync.WaitGroup
	for i := range n {
		group.Go(func() { do(i) })
	}
	group.Wait()
}
