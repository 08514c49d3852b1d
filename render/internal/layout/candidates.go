package layout

import (
	"context"
	"math"
	"slices"
	"sync"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/graphviz"
)

func (g *Graph) holds(hold Hold) bool {
	return slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold == hold })
}

// turned swaps the axes if the diagram reads downward. The search always
// works on a diagram that reads to the right.
func (g *Graph) turned(cell geom.Point) geom.Point {
	if g.Down {
		return geom.Pt(cell.Y, cell.X)
	}
	return cell
}

func (g *Graph) candidates(ctx context.Context) ([]placement, error) {
	s := newSketch(g)
	var candidates []placement
	var err error
	switch g.Style {
	case "line":
		candidates = []placement{s.rows(len(g.Nodes))}
	case "grid":
		if candidates = []placement{s.rows(int(math.Ceil(math.Sqrt(float64(len(g.Nodes))))))}; g.holds(Tabular) {
			candidates = s.tables()
		}
	case "circle":
		candidates = s.rings()
	case "source":
		candidates = []placement{s.authors()}
	case "dot", "neato":
		candidates, err = s.untidied(graphviz.Engine(g.Style))
	default:
		candidates, err = s.automatic(ctx)
	}
	if g.Style != "auto" && g.holds(Pinned) {
		for i, p := range candidates {
			candidates[i] = placement{cells: s.withPins(p.cells), even: true}
		}
	}
	for _, p := range candidates {
		for i, cell := range p.cells {
			p.cells[i] = g.turned(cell)
		}
	}
	return candidates, err
}

func (s *sketch) automatic(ctx context.Context) ([]placement, error) {
	g := s.graph
	var held []placement
	switch {
	case !slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold != Pinned }):
		return []placement{{cells: s.withPins(make([]geom.Point, len(g.Nodes))), even: true}}, nil
	case g.holds(Tabular):
		held = s.tables()
	case g.holds(Rigid):
		held = s.tidy(ctx, s.assembled(), true)
	}
	if held != nil && !g.Optional {
		return held, nil
	}
	var frame []geom.Point
	if n := len(g.Nodes); n >= 8 && len(s.links) <= 2*n && !g.holds(Pinned) {
		if frame = s.frame(); frame != nil && len(s.links) == n && held == nil {
			return []placement{{cells: frame}}, nil
		}
	}
	proposals, err := s.proposals()
	if err != nil {
		return nil, err
	}
	if frame != nil {
		proposals = append(proposals, frame)
	}
	free := s.tidy(ctx, proposals, false)
	if len(g.Nodes) >= 3 && len(g.Nodes) <= 12 && !g.holds(Pinned) {
		free = append(free, s.rings()...)
	}
	if s.isChain() && !g.holds(Pinned) {
		// A chain reads best in a line, even at the price of an arc back.
		cells := s.layers()
		free = append(free, placement{cells: cells, looks: newSearch(s, cells, false, 0).result().looks - 4})
	}
	if g.Flow && len(g.Nodes) <= smallNodes {
		// The picture that readers know is worth an arc or two, but not a sprawl.
		if cells := s.spine(); cells != nil {
			free = append(free, placement{cells: cells, looks: newSearch(s, cells, false, 0).result().looks - 8.5})
		}
	}
	if held != nil {
		// A resemblance is worth about a crossing.
		for i := range free {
			free[i].looks += 6
			free[i].estimate += 6
		}
	}
	return append(held, free...), nil
}

// searchWork is what all the runs on one graph may do: about a second on one core.
const searchWork = 180_000_000

// tidy searches from each starting point, several times over for small graphs.
func (s *sketch) tidy(ctx context.Context, starts [][]geom.Point, rigid bool) []placement {
	n := len(s.graph.Nodes)
	runs, moves := max(len(starts), min(10, 2+n/2)), max(1600, 40*n*min(n, 14))
	switch {
	case !s.searchable():
		runs, moves = len(starts), 0
	case rigid:
		runs, moves = 2*len(starts), min(moves, 1500)
	case n > smallNodes:
		runs, moves = len(starts), 500*n
	}
	if len(s.links) > 70 {
		runs = min(runs, max(2, len(starts))) // a few long runs do more for a tangle
	}
	results := make([]placement, runs)
	var group sync.WaitGroup
	for run := range runs {
		group.Go(func() {
			search := newSearch(s, s.withPins(starts[run%len(starts)]), rigid, uint64(run))
			// The first runs polish the proposals. Later ones shake them up more.
			search.anneal(ctx, moves, searchWork/max(2, runs), 0.45+0.55*float64(min(2, run/len(starts))))
			results[run] = search.result()
		})
	}
	group.Wait()
	return results
}

// withPins returns the cells with every pinned node in its place, and the
// others moved along with them and out of their way.
func (s *sketch) withPins(cells []geom.Point) []geom.Point {
	cells = slices.Clone(cells)
	var pinned, loose []int
	var shift geom.Point
	for i, n := range s.graph.Nodes {
		if n.Hold == Pinned {
			pinned, shift = append(pinned, i), shift.Add(s.hints[i].Sub(cells[i]))
		} else {
			loose = append(loose, i)
		}
	}
	if pinned == nil {
		return cells
	}
	shift = shift.Times(1 / float64(len(pinned))).Snapped(1)
	var taken occupancy
	for _, i := range pinned {
		cells[i] = s.hints[i]
		taken.add(cells[i])
	}
	for _, i := range loose {
		if cells[i] = cells[i].Add(shift); !taken.free(cells[i]) {
			cells[i] = taken.nearestFree(cells[i])
		}
		taken.add(cells[i])
	}
	return cells
}

// assembled sets the rigid groups side by side, or one above another, and
// puts each free node beside its neighbours.
func (s *sketch) assembled() [][]geom.Point {
	var starts [][]geom.Point
	variants := []geom.Point{geom.Pt(1, 0), geom.Pt(0, 1)}
	for variant, along := range variants {
		cells := slices.Clone(s.hints)
		var taken occupancy
		var next geom.Point
		groups := s.groups()
		for _, members := range groups {
			box := geom.Nothing
			for _, i := range members {
				if s.graph.Mirror && variant == 1 {
					cells[i].X = -cells[i].X
				}
				box = box.Union(geom.Bounds(cells[i]))
			}
			for _, i := range members {
				cells[i] = cells[i].Sub(box.Min).Add(next)
				taken.add(cells[i])
			}
			next = next.Add(geom.Pt(along.X*math.Ceil(box.Size().X+1), along.Y*math.Ceil(box.Size().Y+1)))
		}
		for i, n := range s.graph.Nodes {
			if n.Hold != Rigid {
				cells[i] = taken.nearestFree(geom.Pt(-1, 0))
				taken.add(cells[i])
			}
		}
		starts = append(starts, cells)
	}
	return starts
}

// groups lists the members of each rigid group.
func (s *sketch) groups() [][]int {
	var groups [][]int
	for i, n := range s.graph.Nodes {
		if n.Hold == Rigid {
			for len(groups) <= n.Group {
				groups = append(groups, nil)
			}
			groups[n.Group] = append(groups[n.Group], i)
		}
	}
	return slices.DeleteFunc(groups, func(members []int) bool { return members == nil })
}
