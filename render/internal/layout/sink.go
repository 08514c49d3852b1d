package layout

import (
	"context"
	"maps"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// This file lays an automaton out without its sink, and then puts that to one side.

const (
	// busySink is the number of ways in from which a sink would bend any automaton out of shape.
	busySink = 6
	// widestFan is the number of arrowheads that fit on one side of a state.
	widestFan = 7
)

// hasSideSink reports whether there is a sink that the rest may take no notice of.
func hasSideSink(s *sketch) bool {
	g := s.graph
	return s.sink != none && len(g.Groups) == 0 && !g.holds(Pinned) && g.Nodes[s.sink].Hold <= Near
}

// besideSink returns the placements of the rest with the sink beside it. It returns
// nil if the rest has no structure to protect, or the search can cope with the sink.
func besideSink(ctx context.Context, s *sketch) ([]placement, error) {
	rest := newSketch(s.graph.without(s.sink))
	rest.sink = none
	waysIn := len(s.incident[s.sink])
	isLine := rest.isProgression() && !rest.isRing()
	if rest.graph.holds(Rigid) {
		isLine = geom.Bounds(rest.hints...).Size().Y == 0
	}
	if waysIn < busySink && !isLine {
		return nil, nil
	}
	bases := heldPlacements(ctx, rest)
	if bases == nil {
		bases = prescribedPlacements(rest)
	}
	if bases == nil && rest.acyclic {
		var err error
		bases, err = searchedPlacements(ctx, rest)
		if err != nil {
			return nil, err
		}
	}
	if bases == nil || rest.isRing() {
		return nil, nil
	}
	base := choose(ctx, rest, bases).source
	if base.round {
		return nil, nil
	}
	if geom.Bounds(base.cells...).Size().Y == 0 && waysIn <= widestFan {
		return sinkUnderLine(s, base.cells), nil
	}
	if rest.acyclic && !rest.graph.holds(Rigid) {
		base.cells = inFewerRows(rest, base.cells)
	}
	return []placement{sinkBehindLanes(s, base)}, nil
}

// inFewerRows moves each fork or join that has a row to itself into that of its highest
// neighbour, where nothing is in the way. Every row costs a lane, and makes edges steeper.
func inFewerRows(s *sketch, cells []geom.Point) []geom.Point {
	if !s.searchable() {
		return cells
	}
	for _, node := range slices.Backward(s.order) {
		here := cells[node]
		sharesRow := func(cell geom.Point) bool { return cell != here && cell.Y == here.Y }
		if len(s.incident[node]) < 2 || slices.ContainsFunc(cells, sharesRow) {
			continue
		}
		target := geom.Pt(here.X, math.Inf(1))
		for _, i := range s.incident[node] {
			target.Y = min(target.Y, cells[s.links[i].other(node)].Y)
		}
		moved := slices.Clone(cells)
		moved[node] = target
		if target.Y < here.Y && suitsGrid(moved) && obstructions(s, moved) <= obstructions(s, cells) {
			cells = moved
		}
	}
	return cells
}

// obstructions counts the links that cannot be straight, and the crossings if all were.
func obstructions(s *sketch, cells []geom.Point) int {
	count := straightCrossings(s, cells)
	for _, l := range s.links {
		if l.isBlocked(cells) {
			count++
		}
	}
	return count
}

// sinkUnderLine puts the sink under a line, where straight edges reach it.
func sinkUnderLine(s *sketch, line []geom.Point) (candidates []placement) {
	const stepsPerColumn = 0.3 // which keeps the outermost edges clear of the states next to them
	box := geom.Bounds(line...)
	sources := geom.Nothing
	cells := slices.Insert(slices.Clone(line), s.sink, geom.Point{})
	for _, i := range s.incident[s.sink] {
		sources = sources.Union(geom.Bounds(cells[s.links[i].a]))
	}
	drop := max(1, math.Ceil(stepsPerColumn*sources.Size().X/halfStep)*halfStep)
	for _, shift := range []float64{0, halfStep, -halfStep} {
		cells[s.sink] = geom.Pt(sources.Center().X+shift, box.Max.Y+drop).Snapped(halfStep)
		p := judge(s, cells)
		// The middle is best, unless it causes trouble.
		p.looks = math.Abs(shift) * bentCost
		p.estimate = p.looks
		candidates = append(candidates, p)
	}
	return candidates
}

// sinkBehindLanes gives each row of a placement a lane underneath, in which its edges to the sink run together.
// The lanes lead right, and then down to the sink, and so keep out of the way of everything else.
func sinkBehindLanes(s *sketch, base placement) placement {
	rows := map[float64]bool{}
	for _, cell := range base.cells {
		rows[cell.Y] = true
	}
	levels := slices.Sorted(maps.Keys(rows))
	first := slices.Index(levels, base.cells[0].Y)
	p := placement{advice: advice{}}
	for _, cell := range base.cells {
		p.cells = append(p.cells, geom.Pt(cell.X, float64(slices.Index(levels, cell.Y)-first)))
	}
	p.cells = slices.Insert(p.cells, s.sink, geom.Bounds(p.cells...).Max.Add(geom.Pt(1, 1)))
	const slope = 1.5 // the rows are far apart, and a steeper edge would run into the labels under them
	p.cells = fannedOut(s, p.cells, slope)
	if len(levels) == 1 {
		p.advice = lineAdvice(s, p.cells)
	}
	adviseStraight(s, p.advice)
	lane := route.Advice{Toward: downward, Lane: laneOffset(s)}
	for _, i := range s.incident[s.sink] {
		p.advice[[2]int{s.links[i].a, s.sink}] = lane
	}
	return p
}

// laneOffset is the distance from a row to its lane, which leaves room for the states and the labels between.
func laneOffset(s *sketch) (offset float64) {
	const labelRoom = 16
	g := s.graph
	for _, e := range g.Edges {
		if e.To == s.sink && e.Joins() {
			half := g.turned(g.shape(e.From).Bounds().Size()).Y / 2
			offset = max(offset, half+g.turned(e.Label).Y+labelRoom)
		}
	}
	return offset
}

// without returns the graph less one node and its edges. It has no groups and no notes.
func (g *Graph) without(node int) *Graph {
	rest := Graph{Radius: g.Radius, Style: g.Style, Down: g.Down, Backward: g.Backward}
	rest.Nodes = slices.Delete(slices.Clone(g.Nodes), node, node+1)
	renumbered := func(i int) int {
		if i > node {
			return i - 1
		}
		return i
	}
	for _, e := range g.Edges {
		if e.From != node && e.To != node {
			e.From = renumbered(e.From)
			e.To = renumbered(e.To)
			rest.Edges = append(rest.Edges, e)
		}
	}
	return &rest
}
