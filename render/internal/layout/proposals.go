package layout

import (
	"fmt"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/graphviz"
	"fsmfig/render/internal/route"
)

// dotEdges and neatoNodes are the sizes past which those engines take seconds.
const dotEdges, neatoNodes = 140, 300

// bare is the graph without sizes, which the grid makes irrelevant. It stays
// the same while labels are edited, and so do Graphviz's answers.
func (s *sketch) bare() graphviz.Graph {
	var g graphviz.Graph
	for i := range s.graph.Nodes {
		g.Nodes = append(g.Nodes, graphviz.Node{Size: geom.Pt(36, 36), First: slices.Contains(s.starts, i)})
	}
	for _, l := range s.links {
		g.Edges = append(g.Edges, graphviz.Edge{From: l.a, To: l.b})
	}
	// Graphviz takes minutes to pack thousands of separate parts, so a tree joins them.
	if len(g.Nodes) > mediumNodes {
		parts := s.parts()
		for i := 1; i < len(parts); i++ {
			g.Edges = append(g.Edges, graphviz.Edge{From: parts[(i-1)/3], To: parts[i]})
		}
	}
	return g
}

// proposals asks the engines that suit the graph's size, and snaps their answers to the grid.
func (s *sketch) proposals() ([][]geom.Point, error) {
	n, m := len(s.graph.Nodes), len(s.links)
	var engines []graphviz.Engine
	if n <= smallNodes && m <= 70 || m < n+n/4 && m <= dotEdges {
		engines = append(engines, graphviz.Dot)
	}
	switch {
	case n > mediumNodes:
		engines = append(engines, graphviz.Sfdp)
	case n > 2:
		engines = append(engines, graphviz.Neato)
	}
	if n >= 5 && n <= 12 && m >= n && m <= 24 {
		engines = append(engines, graphviz.Circo)
	}
	var proposals [][]geom.Point
	bare := s.bare()
	for _, engine := range engines {
		l, err := graphviz.Run(engine, bare)
		if err != nil {
			return nil, err
		}
		if engine == graphviz.Dot {
			proposals = append(proposals, s.snapped(l.Centers, 1.0/61.2))
		} else {
			proposals = append(proposals, s.snapped(s.upright(l.Centers), s.roomy(l.Centers)))
		}
	}
	// A hint of nearness is a proposal too, and so are plain layers for a long thin graph.
	if s.graph.holds(Near) {
		proposals = append(proposals, s.snapped(s.hints, 1))
	}
	if n > smallNodes && m < n+n/4 {
		proposals = append(proposals, s.layers())
	}
	return proposals, nil
}

// roomy returns the scale at which a typical link is a little over a step
// long, and the states fill at most a part of the cells.
func (s *sketch) roomy(centers []geom.Point) float64 {
	n := float64(len(centers))
	lengths := []float64{72}
	for _, l := range s.links {
		lengths = append(lengths, centers[l.a].Dist(centers[l.b]))
	}
	slices.Sort(lengths)
	scale := 1.2 / max(1, lengths[len(lengths)/2])
	if size := geom.Bounds(centers...).Size(); n > smallNodes && len(s.links) >= len(centers) {
		scale = max(scale, math.Sqrt(n*min(7, 2.5*float64(len(s.links))/n)/(max(size.X, size.Y)*max(size.X, size.Y)+1)))
	}
	return scale
}

// upright turns a drawing so that it leads rightward from the start, with
// as many links as can be along the axes.
func (s *sketch) upright(centers []geom.Point) []geom.Point {
	away := geom.Bounds(centers...).Center().Sub(centers[s.order[0]]).Angle()
	best, least := away, math.Inf(1)
	for angle := away - 45; angle <= away+45; angle += 3 {
		skew := 0.0
		for _, l := range s.links {
			skew += math.Abs(math.Sin((centers[l.b].Sub(centers[l.a]).Angle() - angle) * math.Pi / 90))
		}
		if skew < least {
			best, least = angle, skew
		}
	}
	axis := geom.Polar(best, 1)
	turned := make([]geom.Point, len(centers))
	for i, c := range centers {
		turned[i] = geom.Pt(c.Dot(axis), axis.Cross(c))
	}
	return turned
}

func (s *sketch) snapped(centers []geom.Point, scale float64) []geom.Point {
	cells := make([]geom.Point, len(centers))
	var taken occupancy
	for _, i := range s.order {
		cells[i] = taken.nearestFree(centers[i].Sub(centers[s.order[0]]).Times(scale))
		taken.add(cells[i])
	}
	return cells
}

// layers puts each node in the column of its depth.
func (s *sketch) layers() []geom.Point {
	cells, filled := make([]geom.Point, len(s.order)), map[int]float64{}
	for _, i := range s.order {
		cells[i] = geom.Pt(float64(s.depth[i]), filled[s.depth[i]])
		filled[s.depth[i]]++
	}
	return cells
}

// untidied is an engine's own placement, with room for our states and labels.
func (s *sketch) untidied(engine graphviz.Engine) ([]placement, error) {
	g := s.graph
	if engine == graphviz.Dot && len(s.links) > max(dotEdges, len(g.Nodes)) || len(g.Nodes) > neatoNodes {
		return nil, fmt.Errorf("layout=%s would take too long: its limit is %d states, and for dot %d edges; use layout=auto", engine, neatoNodes, dotEdges)
	}
	var sized graphviz.Graph
	for i, n := range g.Nodes {
		sized.Nodes = append(sized.Nodes, graphviz.Node{Size: g.turned(geom.Pt(n.Reach+g.Radius, g.Radius).Times(2)), First: slices.Contains(s.starts, i)})
	}
	for _, e := range g.Edges {
		if e.From != route.Entry && e.From != e.To {
			edge := graphviz.Edge{From: e.From, To: e.To}
			if len(g.Edges) <= dotEdges/2 {
				edge.Label = g.turned(e.Label)
			}
			sized.Edges = append(sized.Edges, edge)
		}
	}
	l, err := graphviz.Run(engine, sized)
	if err != nil {
		return nil, err
	}
	if engine == graphviz.Neato {
		return []placement{s.offGrid(s.upright(l.Centers))}, nil
	}
	return []placement{s.offGrid(l.Centers)}, nil
}

// splines asks Graphviz to route around the states. Without them the arcs stand.
func (g *Graph) splines(l *Layout) map[[2]int]geom.Curve {
	var fixed graphviz.Graph
	for _, n := range l.Nodes {
		fixed.Nodes = append(fixed.Nodes, graphviz.Node{Size: n.Bounds().Size(), At: n.Center})
	}
	for _, e := range g.Edges {
		if e.From != route.Entry && e.From != e.To {
			fixed.Edges = append(fixed.Edges, graphviz.Edge{From: e.From, To: e.To})
		}
	}
	answer, err := graphviz.Run(graphviz.Fixed, fixed)
	if err != nil {
		return nil
	}
	return answer.Splines
}
