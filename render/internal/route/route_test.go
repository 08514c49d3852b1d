package route

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

var letter = geom.Pt(6, 8)

// row returns n circles side by side.
func row(n int) []geom.Stadium {
	nodes := make([]geom.Stadium, n)
	for i := range nodes {
		nodes[i] = geom.Stadium{Center: geom.Pt(60*float64(i), 0), Radius: 13.5}
	}
	return nodes
}

func edge(from, to int) Edge { return Edge{From: from, To: to, Label: letter} }

// solved routes a problem that must have no fault.
func solved(t *testing.T, p Problem) Result {
	t.Helper()
	result := Solve(t.Context(), p, unlimited)
	if result.Faults > 0 {
		t.Fatalf("%d faults in %+v", result.Faults, result.Routes)
	}
	return result
}

func TestAFreeEdgeIsStraightWithItsLabelAbove(t *testing.T) {
	route := solved(t, Problem{Nodes: row(2), Edges: []Edge{edge(0, 1)}}).Routes[0]
	if route.Angle != 0 || route.Box.Max.Y >= 0 || math.Abs(route.Box.Center().X-30) > 1e-9 {
		t.Errorf("%+v", route)
	}
}

func TestOppositeEdgesBendAlike(t *testing.T) {
	routes := solved(t, Problem{Nodes: row(2), Edges: []Edge{edge(0, 1), edge(1, 0)}}).Routes
	if routes[0].Angle <= 0 || routes[0].Angle != routes[1].Angle {
		t.Errorf("the bends are %v and %v", routes[0].Angle, routes[1].Angle)
	}
}

func TestAnEdgeBackPassesBelowTheStatesBetween(t *testing.T) {
	nodes := row(3)
	route := solved(t, Problem{Nodes: nodes, Edges: []Edge{edge(0, 1), edge(1, 2), edge(2, 0)}}).Routes[2]
	if apex, _ := route.Curve.At(midway); apex.Y <= nodes[1].Bounds().Max.Y {
		t.Errorf("the apex is at %v", apex)
	}
}

func TestLoopsAndStartArrowsTakeTheirUsualSides(t *testing.T) {
	p := Problem{Nodes: row(1), Edges: []Edge{{From: Entry, To: 0}, edge(0, 0)}}
	if routes := solved(t, p).Routes; routes[0].Angle != left || routes[1].Angle != above {
		t.Errorf("the start arrow is at %v, and the loop at %v", routes[0].Angle, routes[1].Angle)
	}
	p.Down = true
	if routes := solved(t, p).Routes; routes[0].Angle != above || routes[1].Angle == above {
		t.Errorf("downward, the start arrow is at %v, and the loop at %v", routes[0].Angle, routes[1].Angle)
	}
}

func TestAForcedCourseStandsAndItsCollisionCounts(t *testing.T) {
	forced := Edge{From: 0, To: 2, Label: letter, Forced: true, Side: rightSide}
	result := Solve(t.Context(), Problem{Nodes: row(3), Edges: []Edge{forced}}, unlimited)
	if route := result.Routes[0]; route.Angle != 0 || route.Side.Y != 1 || result.Faults == 0 {
		t.Errorf("%d faults in %+v", result.Faults, route)
	}
}

func TestSolveGivesUpAtTheCeiling(t *testing.T) {
	result := Solve(t.Context(), Problem{Nodes: row(3), Edges: []Edge{edge(0, 2)}}, 1)
	if !math.IsInf(result.Cost, 1) {
		t.Errorf("an arc costs %v", result.Cost)
	}
}

func TestTheIndexFindsWhatAScanFinds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	randomBox := func() geom.Rect {
		return geom.Box(1200*random.Float64()-100, 1200*random.Float64()-100, 90*random.Float64(), 30)
	}
	boxes := make([]geom.Rect, 300)
	x := newIndex(geom.Box(0, 0, 1000, 1000), len(boxes))
	for i := range boxes {
		boxes[i] = randomBox()
		x.add(i, boxes[i])
	}
	for range 200 {
		query := randomBox()
		near := slices.Clone(x.near(query))
		chain := geom.Chain{query.Min, randomBox().Max}
		nearChain := x.nearChain(chain, 5)
		for i, box := range boxes {
			if box.Meets(query) && !slices.Contains(near, i) {
				t.Fatalf("%v is not found near %v", box, query)
			}
			if chain.Gap(box, 5) < 5 && !slices.Contains(nearChain, i) {
				t.Fatalf("%v is not found near %v", box, chain)
			}
		}
	}
}

func TestAnArchPassesWhatNoBendCan(t *testing.T) {
	nodes := row(3)
	for _, y := range []float64{-100, -50, 50, 100} {
		nodes = append(nodes, geom.Stadium{Center: geom.Pt(60, y), Radius: 22})
	}
	nodes[1].Radius = 22
	route := solved(t, Problem{Nodes: nodes, Edges: []Edge{edge(0, 2)}}).Routes[0]
	if apex, _ := route.Curve.At(midway); route.Course != scene.Spline || math.Abs(apex.Y) <= 122 {
		t.Errorf("%+v", route)
	}
}

func TestArcsOfOneBendShareAnArrowhead(t *testing.T) {
	p := Problem{Nodes: row(8)}
	for from := 2; from < len(p.Nodes); from++ {
		p.Edges = append(p.Edges, edge(from, 0))
		p.Advice = append(p.Advice, Advice{Toward: geom.Pt(0, -1), Bend: 40})
	}
	routes := solved(t, p).Routes
	for _, route := range routes {
		if tip := route.Curve.End(); tip.Y >= 0 || tip.Dist(routes[0].Curve.End()) > 1e-9 {
			t.Errorf("an arc of bend %v ends at %v", route.Angle, tip)
		}
	}
}

func TestEdgesInALaneRunTogetherButKeepTheirLabels(t *testing.T) {
	const lane = 40
	p := Problem{Nodes: append(row(4), geom.Stadium{Center: geom.Pt(240, 80), Radius: 13.5})}
	for from := range 4 {
		p.Edges = append(p.Edges, edge(from, 4))
		p.Advice = append(p.Advice, Advice{Toward: geom.Pt(0, 1), Lane: lane})
	}
	for from, route := range solved(t, p).Routes {
		inLane := geom.Bounds(geom.Pt(210, lane))
		if flatten(route).Gap(inLane, 1) > 1e-6 || route.Box.Center().Dist(p.Nodes[from].Center) > 30 {
			t.Errorf("from %d: %+v", from, route)
		}
	}
}

func TestStubsTakeFreeSidesAndCarryTheirLabels(t *testing.T) {
	word := geom.Pt(30, 9)
	stubs := []Edge{{From: Entry, Label: word}, {To: Exit, Label: word}, {To: Note, Label: word}}
	p := Problem{Nodes: row(1), Edges: stubs}
	routes := solved(t, p).Routes
	entry, exit, note := routes[0], routes[1], routes[2]
	if entry.Box.Max.X >= entry.Curve[0].X || exit.Box.Min.X <= exit.Curve.End().X || note.Box.Min.Y <= 13.5 {
		t.Errorf("%+v", routes)
	}
}

func TestAFrameThatHoldsAStrangerIsAFault(t *testing.T) {
	p := Problem{Nodes: row(3), Groups: []Group{{Nodes: []int{0, 1}}}}
	if box := solved(t, p).Groups[0].Box; box != p.Nodes[0].Bounds().Union(p.Nodes[1].Bounds()).Grown(FramePadding) {
		t.Errorf("the box is %v", box)
	}
	p.Groups[0].Nodes = []int{0, 2}
	if Solve(t.Context(), p, unlimited).Faults == 0 {
		t.Error("the state between passes for an outsider")
	}
}

func TestAnArcMakesWayForALoop(t *testing.T) {
	nodes := []geom.Stadium{row(1)[0], row(3)[2], row(5)[4], {Center: geom.Pt(120, -60), Radius: 13.5}}
	edges := []Edge{edge(1, 1), edge(0, 1), edge(1, 2), edge(0, 2), edge(1, 3), edge(0, 3), edge(3, 2)}
	if angle := solved(t, Problem{Nodes: nodes, Edges: edges}).Routes[0].Angle; angle != below {
		t.Errorf("the loop points to %v°", angle)
	}
}
