package layout

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

// newGraph returns n states, of which the first is the start, with no edge yet.
func newGraph(n int) *Graph {
	return &Graph{Nodes: make([]Node, n), Edges: []route.Edge{{From: route.Entry}}, Radius: 13.5, Style: "auto"}
}

// path adds the edges that are missing between each node and the next.
func (g *Graph) path(nodes ...int) *Graph {
	for i, to := range nodes[1:] {
		e := route.Edge{From: nodes[i], To: to, Label: geom.Pt(6, 8)}
		if !slices.Contains(g.Edges, e) {
			g.Edges = append(g.Edges, e)
		}
	}
	return g
}

// randomGraph returns a tree from the start, with some more edges.
func randomGraph(r *rand.Rand, n, more int) *Graph {
	g := newGraph(n)
	for i := 1; i < n; i++ {
		g.path(r.IntN(i), i)
	}
	for range more {
		g.path(r.IntN(n), r.IntN(n))
	}
	return g
}

// placed lays out a graph that must come out with no fault.
func placed(t *testing.T, g *Graph) *Layout {
	t.Helper()
	l, err := Place(t.Context(), g)
	if err != nil {
		t.Fatal(err)
	}
	if l.Faults > 0 {
		t.Errorf("%d faults at %v, for %v", l.Faults, l.Cells, g.Edges)
	}
	return l
}

func TestAChainFollowsTheDirection(t *testing.T) {
	for _, direction := range []geom.Point{rightward, downward} {
		g := newGraph(4).path(0, 1, 2, 3)
		g.Down = direction == downward
		l := placed(t, g)
		for i, cell := range l.Cells {
			if cell.Sub(l.Cells[0]) != direction.Times(float64(i)) {
				t.Errorf("toward %v, the cells are %v", direction, l.Cells)
			}
		}
	}
}

func TestEveryStyleKeepsStatesApart(t *testing.T) {
	for seed, style := range []string{"auto", "line", "grid", "circle", "source", "dot", "neato"} {
		g := randomGraph(seeded(seed), 7, 3)
		g.Style = style
		g.Nodes[2].Reach = 30
		l, err := Place(t.Context(), g)
		if err != nil {
			t.Fatal(err)
		}
		for i, n := range l.Nodes {
			for _, other := range l.Nodes[:i] {
				if n.Core().Gap(other.Core()) <= 2*g.Radius {
					t.Errorf("layout=%s: %v touches %v", style, n, other)
				}
			}
		}
	}
}

func TestPinsStay(t *testing.T) {
	g := randomGraph(seeded(1), 6, 2)
	pins := map[int]geom.Point{1: geom.Pt(3, -1), 4: geom.Pt(0.5, 2.25)}
	for i, cell := range pins {
		g.Nodes[i] = Node{Cell: cell, Hold: Pinned}
	}
	l := placed(t, g)
	for i, cell := range pins {
		if l.Cells[i] != cell {
			t.Errorf("node %d is at %v, not %v", i, l.Cells[i], cell)
		}
	}
}

func TestRigidPartsKeepTheirShapes(t *testing.T) {
	shape := []geom.Point{{}, {X: 1, Y: -0.5}, {X: 1, Y: 0.5}}
	g := newGraph(6).path(0, 1, 2, 0).path(2, 3, 4, 5, 3)
	for i := range g.Nodes {
		g.Nodes[i] = Node{Cell: shape[i%3], Hold: Rigid, Part: i / 3}
	}
	l := placed(t, g)
	for i, cell := range l.Cells {
		if cell.Sub(l.Cells[i-i%3]) != shape[i%3] {
			t.Fatalf("the cells are %v", l.Cells)
		}
	}
}

func TestALongLabelWidensItsEdge(t *testing.T) {
	g := newGraph(3).path(0, 1, 2)
	g.Edges[1].Label.X = 150
	l := placed(t, g)
	if length := l.Routes[1].Curve[0].Dist(l.Routes[1].Curve.End()); length < 150 {
		t.Errorf("the edge is %.0f long", length)
	}
}

func TestACancelledLayoutIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Place(ctx, randomGraph(seeded(99), 9, 5)); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func TestNearestFreeIsFreeAndNoFartherThanNeeded(t *testing.T) {
	r := seeded(1)
	taken := occupancy{}
	var cells []geom.Point
	for range 40 {
		wish := onGrid(geom.Pt(6*r.Float64(), 6*r.Float64()))
		cell := taken.nearestFree(wish)
		if slices.ContainsFunc(cells, func(c geom.Point) bool { return clash(c, cell) }) {
			t.Fatalf("%v is taken", cell)
		}
		wasFree := !slices.ContainsFunc(cells, func(c geom.Point) bool { return clash(c, wish) })
		if wasFree && cell != wish {
			t.Fatalf("%v was free, but %v was chosen", wish, cell)
		}
		taken.add(cell)
		cells = append(cells, cell)
	}
}

// The search keeps its total by differences. Summing its strokes afresh must give the same.
func TestTheSearchKeepsItsTotalRight(t *testing.T) {
	for seed := range 10 {
		base := newSketch(randomGraph(seeded(seed), 10, 8))
		s := newSearch(base, inLayers(base), uint64(seed))
		for range 500 {
			s.propose()
			s.try(2)
		}
		total := s.frameLooks()
		for node := range s.cells {
			total += s.nodeLooks(node)
		}
		for i := range s.links {
			total += s.strokes[i].cost
			for j := range i {
				total += meeting(&s.links[i], &s.links[j], &s.strokes[i], &s.strokes[j])
			}
		}
		if math.Abs(total-s.total) > 1e-6 {
			t.Errorf("seed %d: the total is %v, and afresh %v", seed, s.total, total)
		}
	}
}
