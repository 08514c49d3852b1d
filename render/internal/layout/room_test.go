package layout

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// decorate gives a graph other shapes, notes, exits, start text, and labels of every size.
func decorate(r *rand.Rand, g *Graph) {
	shapes := []Node{{}, {}, {Radius: 2.5}, {Radius: 20}, {Reach: 22, Rise: 9, Sharp: true}, {Reach: 15, Rise: 7}}
	labels := []geom.Point{{}, {X: 6, Y: 8}, {X: 6, Y: 8}, {X: 55, Y: 10}, {X: 50, Y: 36}}
	for i := range g.Edges {
		g.Edges[i].Label = pick(r, labels)
	}
	for i := range g.Nodes {
		g.Nodes[i] = pick(r, shapes)
		if r.IntN(3) == 0 {
			to := pick(r, []int{route.Exit, route.Note})
			g.Edges = append(g.Edges, route.Edge{From: i, To: to, Label: pick(r, labels[1:])})
		}
	}
}

// labelBoxes returns the boxes of the labels of the edges and the groups, and those of the notes.
func labelBoxes(g *Graph, l *Layout) []geom.Rect {
	boxes := slices.Clone(l.Notes)
	for i, e := range g.Edges {
		if e.Label != (geom.Point{}) {
			boxes = append(boxes, l.Routes[i].Box)
		}
	}
	for k, group := range g.Groups {
		if group.Label != (geom.Point{}) {
			boxes = append(boxes, l.Groups[k].Label)
		}
	}
	return boxes
}

// checkRoom looks for collisions by plain comparisons of all pairs.
func checkRoom(t *testing.T, g *Graph, l *Layout) {
	t.Helper()
	boxes := labelBoxes(g, l)
	for i, box := range boxes {
		if slices.ContainsFunc(boxes[:i], box.Meets) {
			t.Errorf("the label at %v meets another", box)
		}
		if slices.ContainsFunc(l.Nodes, func(n geom.Stadium) bool { return box.Gap(n.Core()) <= n.Radius }) {
			t.Errorf("the label at %v is on a state", box)
		}
		if l.Bounds.Union(box) != l.Bounds {
			t.Errorf("the label at %v is out of bounds", box)
		}
	}
	for i, e := range g.Edges {
		if e.To == route.Note {
			continue
		}
		chain := l.Routes[i].Curve.Flatten(20)
		if slices.ContainsFunc(boxes, func(box geom.Rect) bool { return chain.Gap(box, 1) == 0 }) {
			t.Errorf("edge %d runs through a label", i)
		}
		for k, n := range l.Nodes {
			if k != e.From && k != e.To && chain.Gap(n.Core(), 99) <= n.Radius {
				t.Errorf("edge %d runs through node %d", i, k)
			}
		}
	}
}

func checkGroups(t *testing.T, g *Graph, l *Layout) {
	t.Helper()
	for k, group := range g.Groups {
		box := l.Groups[k].Box
		for i, n := range l.Nodes {
			isMember := slices.Contains(group.Nodes, i)
			if isMember && box.Union(n.Bounds()) != box || !isMember && box.Gap(n.Core()) <= n.Radius {
				t.Errorf("node %d at %v does not suit the box %v of %v", i, n.Center, box, group.Nodes)
			}
		}
		for _, label := range labelBoxes(g, l) {
			if box.Meets(label) && box.Union(label) != box {
				t.Errorf("the label at %v is on the border of %v", label, box)
			}
		}
	}
}

func TestMarksAndShapesHaveRoom(t *testing.T) {
	for seed := range 20 {
		r := seeded(seed)
		g := randomGraph(r, 2+r.IntN(7), r.IntN(6))
		decorate(r, g)
		g.Down = seed%4 == 1
		g.Backward = seed%3 == 1
		g.Notes = []Note{{Size: geom.Pt(40, 10), Cell: geom.Pt(1, float64(-r.IntN(2))), Pinned: seed%2 == 0}}
		checkRoom(t, g, placed(t, g))
	}
}

func TestAGroupHoldsOnlyItsOwnStates(t *testing.T) {
	for seed := range 20 {
		r := seeded(seed)
		g := randomGraph(r, 6+r.IntN(5), r.IntN(5))
		if seed%2 == 1 {
			decorate(r, g)
		}
		nodes := r.Perm(len(g.Nodes))
		label := geom.Pt(16, 10)
		g.Groups = []Group{{Nodes: nodes[:2], Label: label}, {Nodes: nodes[:4], Label: label}, {Nodes: nodes[4:6]}}
		l := placed(t, g)
		checkRoom(t, g, l)
		checkGroups(t, g, l)
		inner, outer, other := l.Groups[0].Box, l.Groups[1].Box, l.Groups[2].Box
		if outer.Union(inner.Grown(1)) != outer || outer.Meets(other) {
			t.Errorf("seed %d: the boxes are %v", seed, l.Groups)
		}
	}
}

func TestEveryDirectionTurnsTheStartArrowAndTheExit(t *testing.T) {
	for _, direction := range []geom.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		g := newGraph(3).path(0, 1, 2)
		g.Edges = append(g.Edges, route.Edge{From: 2, To: route.Exit})
		g.Down = direction.Y != 0
		g.Backward = direction.X+direction.Y < 0
		for i, r := range placed(t, g).Routes {
			if _, heading := r.Curve.At(0.5); heading.Dist(direction) > 1e-6 {
				t.Errorf("toward %v, edge %d heads %v", direction, i, heading)
			}
		}
	}
}

func TestALabelKeepsTheAskedPlace(t *testing.T) {
	g := newGraph(2).path(0, 1)
	g.Edges[1].Along = 0.3
	if along := placed(t, g).Routes[1].Along; along != 0.3 {
		t.Errorf("the label is at %v", along)
	}
}

// oddGraph returns a request with any mixture of features, and with any number of start states and parts.
func oddGraph(r *rand.Rand) *Graph {
	n := 1 + r.IntN(9)
	g := &Graph{Nodes: make([]Node, n), Radius: 13.5}
	for range r.IntN(2 * n) {
		g.Edges = append(g.Edges, route.Edge{From: r.IntN(n), To: r.IntN(n)})
	}
	if r.IntN(3) == 0 {
		g.path(append(upTo(n), n-1)...)
	}
	if r.IntN(3) == 0 {
		g.addSink()
	}
	for _, start := range r.Perm(n)[:min(n, r.IntN(3))] {
		g.Edges = append(g.Edges, route.Edge{From: route.Entry, To: start})
	}
	decorate(r, g)
	hold := pick(r, []Hold{Free, Free, Free, Near, Rigid, Pinned})
	for i, cell := range r.Perm(16)[:r.IntN(n+1)] {
		g.Nodes[i].Hold = hold
		g.Nodes[i].Cell = geom.Pt(float64(cell%4), float64(cell/4))
	}
	if r.IntN(4) == 0 {
		g.Groups = []Group{{Nodes: r.Perm(n)[:1+r.IntN(n)]}}
	}
	g.Style = pick(r, []string{"auto", "auto", "auto", "auto", "line", "grid", "circle", "source", "dot"})
	g.MaxWidth = pick(r, []float64{0, 0, 1, 150})
	g.Flow = r.IntN(5) == 0
	g.Down = r.IntN(4) == 0
	g.Backward = r.IntN(4) == 0
	return g
}

func TestAnyRequestGetsStatesThatLieApart(t *testing.T) {
	for seed := range 40 {
		g := oddGraph(seeded(seed))
		l, err := Place(t.Context(), g)
		if err != nil {
			t.Fatal(err)
		}
		if size := l.Bounds.Size(); !(size.X > 0 && size.X+size.Y < 1e5) || len(l.Routes) != len(g.Edges) {
			t.Fatalf("seed %d: %d routes in %v", seed, len(l.Routes), l.Bounds)
		}
		for i, n := range l.Nodes {
			if slices.ContainsFunc(l.Nodes[:i], func(other geom.Stadium) bool { return n.Gap(other) <= 0 }) {
				t.Errorf("seed %d, %s: node %d touches another, at %v", seed, g.Style, i, l.Cells)
			}
		}
	}
}
