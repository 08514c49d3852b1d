package layout

import (
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/graphviz"
)

// This file decides which placements a graph is offered.

// What a kind of placement is worth, in the search's units.
const (
	// Blocks are worth a few longer edges, even where they do not explain the whole graph.
	blocksBonus = 2
	// Words in rows are worth an arc and a crossing.
	wordsBonus = bentCost + crossCost
	// A star's own picture is worth a crossing, or a few arcs back.
	starBonus = crossCost
	// A mirror line is worth a crossing, and some length for each state.
	mirrorBonus        = crossCost
	mirrorBonusPerNode = 0.5
)

const (
	// A cycle is tried on a circle from smallestRing to largestRing states, and on a rectangle from smallestFrame.
	smallestRing  = 3
	largestRing   = 12
	smallestFrame = 8
	// tangleLinksPerNode is more than any graph has that can be drawn without crossings.
	tangleLinksPerNode = 3
)

// candidates returns the placements that are worth routing. They are meaningful if
// they show the graph's structure or its origins, and no other was sought.
func (s *sketch) candidates(ctx context.Context) (candidates []placement, meaningful bool, err error) {
	g := s.graph
	if g.Style != "auto" {
		candidates, err = s.styled()
		if g.holds(Pinned) {
			for i, p := range candidates {
				candidates[i] = placement{cells: s.withPins(p.cells)}
			}
		}
		return candidates, false, err
	}
	if g.allPinned() {
		return []placement{{cells: slices.Clone(s.hints)}}, false, nil
	}
	if s.hasSideSink() {
		candidates, err = s.besideSink(ctx)
		if candidates != nil || err != nil {
			return candidates, true, err
		}
	}
	if held := s.respectful(s.held(ctx)); held != nil {
		return held, true, nil
	}
	if candidates = s.respectful(s.prescribed()); candidates != nil && !g.holds(Pinned) {
		return candidates, true, nil
	}
	candidates, err = s.searched(ctx)
	return candidates, false, err
}

// respectful keeps the placements in which no state intrudes on a group.
func (s *sketch) respectful(candidates []placement) (kept []placement) {
	for _, p := range candidates {
		if s.respectsGroups(p.cells) {
			kept = append(kept, p)
		}
	}
	return kept
}

func (s *sketch) styled() ([]placement, error) {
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
	}
	return s.untidied(graphviz.Engine(g.Style))
}

// held returns the placements that keep a table or rigid parts, if there are any.
func (s *sketch) held(ctx context.Context) []placement {
	switch {
	case s.graph.holds(Tabular):
		return s.tables()
	case s.graph.holds(Rigid):
		return s.rigidCandidates(ctx)
	}
	return nil
}

func (s *sketch) rigidCandidates(ctx context.Context) []placement {
	p, isStar := s.repeated()
	switch {
	case !isStar:
		return s.tidyRigid(ctx)
	case p.advice != nil:
		return []placement{p} // the arcs back along a row cross nothing new
	}
	// The search misjudges long arcs back, so the router always gets to see them.
	others := s.tidyRigid(ctx)
	p = p.less(starBonus)
	p.framed = true
	for _, other := range others {
		p.estimate = min(p.estimate, other.estimate)
	}
	return append([]placement{p}, others...)
}

// prescribed returns the placements that the graph's structure asks for, if it has one.
func (s *sketch) prescribed() []placement {
	switch {
	case s.graph.Flow:
	case s.isRing():
		return s.cycles()
	case s.isProgression():
		return []placement{s.line()}
	}
	if cells := s.lattice(); cells != nil && !s.acyclic {
		return []placement{{cells: cells}}
	}
	p, apt, ok := s.blocks()
	if !ok {
		return nil
	}
	if s.graph.Flow || apt && (len(s.order) > smallNodes || s.isMirrored(p.cells) || !s.hasTwins()) {
		return []placement{p}
	}
	return nil
}

// cycles returns the pictures of a ring: a rectangle, or a regular polygon.
func (s *sketch) cycles() []placement {
	const square, hexagon = 4, 6 // these fill a rectangle too
	n := len(s.order)
	isPlain := len(s.links) == n
	switch {
	case isPlain && (n >= smallestFrame || n == square || n == hexagon):
		return []placement{{cells: s.frame()}}
	case n > smallNodes:
		return nil
	}
	return s.rings()
}

// searched returns what the search makes of Graphviz's proposals, and the patterns that might suit the graph.
func (s *sketch) searched(ctx context.Context) ([]placement, error) {
	starts, err := s.proposals()
	if err != nil {
		return nil, err
	}
	n := len(s.order)
	if len(s.graph.Groups) > 0 {
		starts = append(starts, s.grouped())
	}
	if s.graph.holds(Pinned) {
		return s.tidy(ctx, starts, nil), nil
	}
	if m := s.registerSymmetry(); m != nil {
		return s.tidy(ctx, starts, m), nil
	}
	var candidates []placement
	if p, apt, ok := s.blocks(); ok && s.searchable() && (apt || s.acyclic) {
		candidates = append(candidates, s.favoured(p, blocksBonus))
	} else if ok && s.searchable() {
		starts = append(starts, s.snapped(p.cells, 1))
	}
	mayBeRound := n >= smallestRing && n <= largestRing && !s.acyclic
	if mayBeRound && s.ringGaps(s.ringOrder()) == 0 {
		candidates = append(candidates, s.respectful(s.rings())...)
	}
	candidates = append(candidates, s.tidy(ctx, starts, nil)...)
	var words []placement
	if s.spellsWords() {
		words = s.respectful([]placement{asGoodAsAny(s.words(), candidates)})
		candidates = append(candidates, words...)
	}
	isTangle := len(s.links) > tangleLinksPerNode*n // which shows no symmetry, however it is placed
	if s.searchable() && !isTangle {
		candidates = s.withSymmetry(ctx, starts, candidates)
	}
	// Only a crossing is reason enough to set words out of their order.
	if words != nil && s.beginsInOrder(words[0].cells) && s.straightCrossings(words[0].cells) == 0 {
		candidates = slices.DeleteFunc(candidates, func(p placement) bool { return !s.beginsInOrder(p.cells) })
	}
	return candidates, nil
}

// withSymmetry adds the placements that show a symmetry of the graph, and favours all that do.
func (s *sketch) withSymmetry(ctx context.Context, starts [][]geom.Point, candidates []placement) []placement {
	bonus := mirrorBonus + mirrorBonusPerNode*float64(len(s.order))
	twins := s.findTwins()
	if twins == nil {
		var ways []*symmetry
		if len(s.order) <= mostCompared {
			ways = s.endToEnd()
		}
		for _, m := range ways {
			for _, p := range s.tidy(ctx, starts, m) {
				candidates = append(candidates, p.less(bonus))
			}
		}
		return append(candidates, s.nearlyMirrored(ctx, starts, nil)...)
	}
	candidates = append(candidates, s.tidy(ctx, starts, &symmetry{twins: twins, scale: levelMirror})...)
	for i, p := range candidates {
		if s.isMirrored(p.cells) {
			candidates[i] = p.less(bonus)
		}
	}
	return append(candidates, s.nearlyMirrored(ctx, starts, twins)...)
}

// nearlyMirrored returns placements that mirror all but the graph's tails, if that pairs more
// states than the twins of the whole do. Such a mirror is worth some length, but no crossing.
func (s *sketch) nearlyMirrored(ctx context.Context, starts [][]geom.Point, whole []int) []placement {
	twins := s.findCoreTwins(paired(whole))
	if twins == nil {
		return nil
	}
	candidates := s.tidy(ctx, starts, &symmetry{twins: twins, scale: levelMirror})
	for i, p := range candidates {
		candidates[i] = p.less(mirrorBonusPerNode * float64(paired(twins)))
	}
	return candidates
}

// less returns p with a bonus taken off its costs.
func (p placement) less(bonus float64) placement {
	p.looks -= bonus
	p.estimate -= bonus
	return p
}

// asGoodAsAny discounts a placement whose merit the search cannot see, so that only its routes can lose.
func asGoodAsAny(p placement, others []placement) placement {
	for _, other := range others {
		p.looks = min(p.looks, other.looks-wordsBonus)
		p.estimate = min(p.estimate, other.estimate)
	}
	return p
}

// favoured returns p with what the search makes of it, less a bonus.
func (s *sketch) favoured(p placement, bonus float64) placement {
	judged := s.judged(p.cells)
	p.looks = judged.looks
	p.estimate = judged.estimate
	return p.less(bonus)
}

// judged returns the cells with what the search makes of them as they are.
func (s *sketch) judged(cells []geom.Point) placement { return newSearch(s, cells, 0).result() }
