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

// candidatesFor returns the placements that are worth routing. They are meaningful if
// they show the graph's structure or its origins, and no other was sought.
func candidatesFor(ctx context.Context, s *sketch) (candidates []placement, meaningful bool, err error) {
	g := s.graph
	if g.Style != "auto" {
		candidates, err = styledPlacements(s)
		if g.holds(Pinned) {
			for i, p := range candidates {
				candidates[i] = placement{cells: withPins(s, p.cells)}
			}
		}
		return candidates, false, err
	}
	if g.allPinned() {
		return []placement{{cells: slices.Clone(s.hints)}}, false, nil
	}
	if hasSideSink(s) {
		candidates, err = besideSink(ctx, s)
		if candidates != nil || err != nil {
			return candidates, true, err
		}
	}
	if held := respectful(s, heldPlacements(ctx, s)); held != nil {
		return held, true, nil
	}
	candidates = respectful(s, prescribedPlacements(s))
	if candidates != nil && !g.holds(Pinned) {
		return candidates, true, nil
	}
	candidates, err = searchedPlacements(ctx, s)
	return candidates, false, err
}

// respectful keeps the placements in which no state intrudes on a group.
func respectful(s *sketch, candidates []placement) (kept []placement) {
	for _, p := range candidates {
		if s.respectsGroups(p.cells) {
			kept = append(kept, p)
		}
	}
	return kept
}

func styledPlacements(s *sketch) ([]placement, error) {
	g := s.graph
	switch g.Style {
	case "line":
		return []placement{inRows(s, len(g.Nodes))}, nil
	case "grid":
		if g.holds(Tabular) {
			return tablePlacements(s), nil
		}
		side := math.Ceil(math.Sqrt(float64(len(g.Nodes))))
		return []placement{inRows(s, int(side))}, nil
	case "circle":
		return onCircles(s), nil
	case "source":
		return []placement{offGrid(s.hints)}, nil
	}
	return untidied(s, graphviz.Engine(g.Style))
}

// heldPlacements returns the placements that keep a table or rigid parts, if there are any.
func heldPlacements(ctx context.Context, s *sketch) []placement {
	switch {
	case s.graph.holds(Tabular):
		return tablePlacements(s)
	case s.graph.holds(Rigid):
		return rigidCandidates(ctx, s)
	}
	return nil
}

func rigidCandidates(ctx context.Context, s *sketch) []placement {
	p, isStar := repeatedParts(s)
	switch {
	case !isStar:
		return tidyRigid(ctx, s)
	case p.advice != nil:
		return []placement{p} // the arcs back along a row cross nothing new
	}
	// The search misjudges long arcs back, so the router always gets to see them.
	others := tidyRigid(ctx, s)
	p = p.less(starBonus)
	p.framed = true
	for _, other := range others {
		p.estimate = min(p.estimate, other.estimate)
	}
	return append([]placement{p}, others...)
}

// prescribedPlacements returns the placements that the graph's structure asks for, if it has one.
func prescribedPlacements(s *sketch) []placement {
	switch {
	case s.graph.Flow:
	case s.isRing():
		return cyclePlacements(s)
	case s.isProgression():
		return []placement{inLine(s)}
	case isSchematicRing(s):
		return inOrderOnCircles(s, writtenOrder(s))
	}
	if cells := findLattice(s); cells != nil && !s.acyclic {
		return []placement{{cells: cells}}
	}
	p, apt, ok := inBlocks(s)
	if !ok {
		return nil
	}
	if s.graph.Flow || apt && !hidesSymmetry(s, p.cells) {
		return []placement{p}
	}
	return nil
}

// hidesSymmetry reports whether a small graph has a mirror line that the cells do not show.
func hidesSymmetry(s *sketch, cells []geom.Point) bool {
	return len(s.order) <= smallNodes && !isMirrored(s, cells) && hasMirrorImage(s)
}

// cyclePlacements returns the pictures of a ring: a rectangle, or a regular polygon.
func cyclePlacements(s *sketch) []placement {
	const square, hexagon = 4, 6 // these fill a rectangle too
	n := len(s.order)
	isPlain := len(s.links) == n
	switch {
	case isPlain && (n >= smallestFrame || n == square || n == hexagon):
		return []placement{{cells: onRectangle(s)}}
	case n > smallNodes:
		return nil
	}
	return onCircles(s)
}

// searchedPlacements returns what the search makes of Graphviz's proposals, and the patterns that might suit the graph.
func searchedPlacements(ctx context.Context, s *sketch) ([]placement, error) {
	starts, err := proposalsFor(s)
	if err != nil {
		return nil, err
	}
	n := len(s.order)
	if len(s.graph.Groups) > 0 {
		starts = append(starts, groupedLayers(s))
	}
	if s.graph.holds(Pinned) {
		return tidy(ctx, s, starts, nil), nil
	}
	if m := registerSymmetry(s); m != nil {
		return tidy(ctx, s, starts, m), nil
	}
	var candidates []placement
	if p, apt, ok := inBlocks(s); ok && s.searchable() && (apt || s.acyclic) {
		candidates = append(candidates, favoured(s, p, blocksBonus))
	} else if ok && s.searchable() {
		starts = append(starts, snapped(s, p.cells, 1))
	}
	mayBeRound := n >= smallestRing && n <= largestRing && !s.acyclic
	if mayBeRound && s.ringGaps(ringOrder(s)) == 0 {
		candidates = append(candidates, respectful(s, onCircles(s))...)
	}
	candidates = append(candidates, tidy(ctx, s, starts, nil)...)
	var words []placement
	if spellsWords(s) {
		words = respectful(s, []placement{asGoodAsAny(wordsInRows(s), candidates)})
		candidates = append(candidates, words...)
	}
	isTangle := len(s.links) > tangleLinksPerNode*n // which shows no symmetry, however it is placed
	if s.searchable() && !isTangle {
		candidates = withSymmetry(ctx, s, starts, candidates)
	}
	// Only a crossing is reason enough to set words out of their order.
	if words != nil && beginsInOrder(s, words[0].cells) && straightCrossings(s, words[0].cells) == 0 {
		candidates = slices.DeleteFunc(candidates, func(p placement) bool { return !beginsInOrder(s, p.cells) })
	}
	return candidates, nil
}

// withSymmetry adds the placements that show a symmetry of the graph, and favours all that do.
func withSymmetry(ctx context.Context, s *sketch, starts [][]geom.Point, candidates []placement) []placement {
	bonus := mirrorBonus + mirrorBonusPerNode*float64(len(s.order))
	twins := findTwins(s)
	if twins == nil {
		var ways []*symmetry
		if len(s.order) <= mostCompared {
			ways = endToEnd(s)
		}
		for _, m := range ways {
			for _, p := range tidy(ctx, s, starts, m) {
				candidates = append(candidates, p.less(bonus))
			}
		}
		return append(candidates, nearlyMirrored(ctx, s, starts, nil)...)
	}
	candidates = append(candidates, tidy(ctx, s, starts, &symmetry{twins: twins, scale: levelMirror})...)
	for i, p := range candidates {
		if isMirrored(s, p.cells) {
			candidates[i] = p.less(bonus)
		}
	}
	return append(candidates, nearlyMirrored(ctx, s, starts, twins)...)
}

// nearlyMirrored returns placements that mirror all but the graph's tails, if that pairs more
// states than the twins of the whole do. Such a mirror is worth some length, but no crossing.
func nearlyMirrored(ctx context.Context, s *sketch, starts [][]geom.Point, whole []int) []placement {
	twins := findCoreTwins(s, paired(whole))
	if twins == nil {
		return nil
	}
	candidates := tidy(ctx, s, starts, &symmetry{twins: twins, scale: levelMirror})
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
func favoured(s *sketch, p placement, bonus float64) placement {
	judged := judge(s, p.cells)
	p.looks = judged.looks
	p.estimate = judged.estimate
	return p.less(bonus)
}

// judge returns the cells with what the search makes of them as they are.
func judge(s *sketch, cells []geom.Point) placement { return newSearch(s, cells, 0).result() }
