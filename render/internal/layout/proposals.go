package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/graphviz"
)

// This file asks Graphviz for placements.

const (
	// dotEdges and neatoNodes are the sizes past which those engines take seconds.
	dotEdges   = 140
	neatoNodes = 300
	// acyclicDotEdges is higher, as nothing else makes such a graph read rightward.
	acyclicDotEdges = 300

	// bareSize is the side of a bare node, and dotStep the distance at which dot sets two, in points.
	bareSize = 36
	dotStep  = 61.2
)

// bareGraph is the graph without sizes, which the grid makes irrelevant. It stays
// the same while labels are edited, and so do Graphviz's answers.
func bareGraph(s *sketch) graphviz.Graph {
	var g graphviz.Graph
	for i := range s.graph.Nodes {
		g.Nodes = append(g.Nodes, graphviz.Node{Size: geom.Pt(bareSize, bareSize), First: slices.Contains(s.starts, i)})
	}
	for _, l := range s.links {
		g.Edges = append(g.Edges, graphviz.Edge{From: l.a, To: l.b, Straight: l.inChain})
	}
	// Graphviz takes minutes to pack thousands of separate parts, so a tree joins them.
	if len(g.Nodes) > mediumNodes {
		const branching = 3
		parts := s.roots()
		for i := 1; i < len(parts); i++ {
			g.Edges = append(g.Edges, graphviz.Edge{From: parts[(i-1)/branching], To: parts[i]})
		}
	}
	return g
}

// isThin reports whether the graph is little more than a tree.
func (s *sketch) isThin() bool { return len(s.links) < len(s.order)+len(s.order)/4 }

// enginesFor lists those that suit the graph's size.
func enginesFor(s *sketch) []graphviz.Engine {
	n, m := len(s.graph.Nodes), len(s.links)
	var engines []graphviz.Engine
	isSmall := n <= smallNodes && m <= smallLinks
	isSmallTree := s.isThin() && m <= dotEdges
	if isSmall || isSmallTree || s.acyclic && m <= acyclicDotEdges {
		engines = append(engines, graphviz.Dot)
	}
	switch {
	case s.acyclic && engines != nil:
	case n > mediumNodes:
		engines = append(engines, graphviz.Sfdp)
	case n > 2:
		engines = append(engines, graphviz.Neato)
	}
	return engines
}

// proposalsFor returns the engines' answers, snapped to the grid.
func proposalsFor(s *sketch) ([][]geom.Point, error) {
	var proposals [][]geom.Point
	bare := bareGraph(s)
	for _, engine := range enginesFor(s) {
		centers, err := graphviz.Run(engine, bare)
		if err != nil {
			return nil, err
		}
		if engine == graphviz.Dot {
			proposals = append(proposals, fannedOut(s, ranked(centers), steepest))
		} else {
			proposals = append(proposals, snapped(s, upright(s, centers), roomyScale(s, centers)))
		}
	}
	// A hint of nearness is a proposal too, and so are plain layers for a small or a thin graph.
	if s.graph.holds(Near) {
		proposals = append(proposals, snapped(s, s.hints, 1))
	}
	if !s.acyclic && (len(s.order) <= smallNodes || s.isThin()) {
		proposals = append(proposals, fannedOut(s, inLayers(s), steepest))
	}
	return proposals, nil
}

// ranked snaps dot's answer to the grid. It keeps the ranks, and the order within each.
func ranked(centers []geom.Point) []geom.Point {
	order := make([]int, len(centers))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(centers[i].Y, centers[j].Y) })
	cells := make([]geom.Point, len(centers))
	lowest := map[float64]float64{}
	for _, i := range order {
		cell := onGrid(centers[i].Sub(centers[0]).Times(1 / dotStep))
		if y, found := lowest[cell.X]; found {
			cell.Y = max(cell.Y, y+1)
		}
		lowest[cell.X] = cell.Y
		cells[i] = cell
	}
	return cells
}

// fannedOut moves columns apart until no link that should point right has more than this slope.
func fannedOut(s *sketch, cells []geom.Point, slope float64) []geom.Point {
	box := geom.Bounds(cells...)
	columns := axis{first: box.Min.X, last: box.Max.X}
	widths := slices.Repeat([]float64{halfStep}, columns.line(box.Max.X))
	for _, l := range s.links {
		d := cells[l.b].Sub(cells[l.a])
		if d.X > 0 && (l.leads || l.onward) && l.b != s.sink {
			lack := math.Ceil(math.Abs(d.Y)/slope - d.X)
			from := columns.line(cells[l.a].X)
			widths[from] = max(widths[from], halfStep+lack)
		}
	}
	positions := runningSums(widths)
	spread := make([]geom.Point, len(cells))
	for i, cell := range cells {
		spread[i] = geom.Pt(positions[columns.line(cell.X)], cell.Y)
	}
	return spread
}

// roomyScale returns the scale at which a typical link is a little over a step
// long, and the states fill at most a part of the cells.
func roomyScale(s *sketch, centers []geom.Point) float64 {
	const (
		usualLength      = 72 // Graphviz's own, which stands in where there is no link
		typicalSteps     = 1.2
		cellsPerLink     = 2.5
		mostCellsPerNode = 7
	)
	lengths := []float64{usualLength}
	for _, l := range s.links {
		lengths = append(lengths, centers[l.a].Dist(centers[l.b]))
	}
	slices.Sort(lengths)
	scale := typicalSteps / max(1, lengths[len(lengths)/2])
	if len(centers) <= smallNodes || len(s.links) < len(centers) {
		return scale
	}
	n := float64(len(centers))
	cells := n * min(mostCellsPerNode, cellsPerLink*float64(len(s.links))/n)
	size := geom.Bounds(centers...).Size()
	side := max(size.X, size.Y)
	return max(scale, math.Sqrt(cells/(side*side+1)))
}

// upright turns a drawing so that it leads rightward from the start, with
// as many links as can be along the axes.
func upright(s *sketch, centers []geom.Point) []geom.Point {
	const (
		turn     = 3  // degrees between tries
		mostTurn = 45 // the skew repeats every quarter turn
	)
	away := geom.Bounds(centers...).Center().Sub(centers[s.order[0]]).Angle()
	best := away
	least := math.Inf(1)
	for angle := away - mostTurn; angle <= away+mostTurn; angle += turn {
		if skew := skewOf(s, centers, angle); skew < least {
			best = angle
			least = skew
		}
	}
	axis := geom.Polar(best, 1)
	turned := make([]geom.Point, len(centers))
	for i, c := range centers {
		turned[i] = geom.Pt(c.Dot(axis), axis.Cross(c))
	}
	return turned
}

// skewOf is 0 if every link lies at this angle or at right angles to it.
func skewOf(s *sketch, centers []geom.Point, angle float64) (skew float64) {
	for _, l := range s.links {
		off := centers[l.b].Sub(centers[l.a]).Angle() - angle
		skew += math.Abs(math.Sin(off * math.Pi / 90))
	}
	return skew
}

func snapped(s *sketch, centers []geom.Point, scale float64) []geom.Point {
	cells := make([]geom.Point, len(centers))
	taken := occupancy{}
	for _, i := range s.order {
		cells[i] = taken.nearestFree(centers[i].Sub(centers[s.order[0]]).Times(scale))
		taken.add(cells[i])
	}
	return cells
}

// untidied is an engine's own placement, with room for our states and labels.
func untidied(s *sketch, engine graphviz.Engine) ([]placement, error) {
	n := len(s.graph.Nodes)
	tooDense := engine == graphviz.Dot && len(s.links) > max(dotEdges, n)
	if tooDense || n > neatoNodes {
		const message = "layout=%s would take too long: its limit is %d states, and for dot %d edges; use layout=auto"
		return nil, fmt.Errorf(message, engine, neatoNodes, dotEdges)
	}
	centers, err := graphviz.Run(engine, sizedGraph(s))
	if err != nil {
		return nil, err
	}
	if engine == graphviz.Neato {
		centers = upright(s, centers)
	}
	return []placement{offGrid(centers)}, nil
}

// sizedGraph is the graph with the sizes of its states and labels.
func sizedGraph(s *sketch) graphviz.Graph {
	g := s.graph
	var sized graphviz.Graph
	for i := range g.Nodes {
		size := g.shape(i).Bounds().Size()
		sized.Nodes = append(sized.Nodes, graphviz.Node{Size: g.turned(size), First: slices.Contains(s.starts, i)})
	}
	for _, e := range g.Edges {
		if !e.Joins() {
			continue
		}
		edge := graphviz.Edge{From: e.From, To: e.To}
		if len(g.Edges) <= dotEdges/2 { // dot makes a node of each label
			edge.Label = g.turned(e.Label)
		}
		sized.Edges = append(sized.Edges, edge)
	}
	return sized
}
