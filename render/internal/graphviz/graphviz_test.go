package graphviz

import (
	"testing"

	"fsmfig/internal/dev/specimen"
	"fsmfig/render/internal/geom"
)

func randomGraph(seed, n int) (g Graph) {
	r := specimen.Seeded(seed)
	for i := range n {
		g.Nodes = append(g.Nodes, Node{Size: geom.Pt(36, 36)})
		if to := r.IntN(n); to != i {
			g.Edges = append(g.Edges, Edge{From: i, To: to})
		}
		if i > 0 && i%17 != 0 {
			g.Edges = append(g.Edges, Edge{From: r.IntN(i), To: i})
		}
	}
	return g
}

// Files are drawn in parallel, so the order of calls is not fixed.
func TestAnswersDoNotDependOnEarlierCalls(t *testing.T) {
	for engine, n := range map[Engine]int{Dot: 14, Neato: 20, Circo: 9, Sfdp: 140} {
		for seed := range 12 {
			var answers [2]string
			for i := range answers {
				for _, other := range []Engine{Sfdp, Neato}[i:] {
					if _, err := render(other, randomGraph(seed+i, 5+seed+i).source(other)); err != nil {
						t.Fatal(err)
					}
				}
				var err error
				if answers[i], err = render(engine, randomGraph(seed, n).source(engine)); err != nil {
					t.Fatal(err)
				}
			}
			if answers[0] != answers[1] {
				t.Errorf("%s answers graph %d in two ways", engine, seed)
			}
		}
	}
}

func inARow(gap float64) Graph {
	g := Graph{Edges: []Edge{{From: 0, To: 2}}}
	for i := range 3 {
		g.Nodes = append(g.Nodes, Node{Size: geom.Pt(30, 30), At: geom.Pt(100+float64(i)*(30+gap), 50)})
	}
	return g
}

func TestASplineGoesRoundAState(t *testing.T) {
	g := inARow(40)
	l, err := Run(Fixed, g)
	curve := l.Splines[[2]int{0, 2}]
	if err != nil || curve == nil {
		t.Fatal(err, l)
	}
	if gap := curve.Flatten(20).Gap(geom.Bounds(g.Nodes[1].At), 100); gap < 15 || curve[0].Dist(g.Nodes[0].At) > 17 {
		t.Errorf("%v passes %.1f from the centre of the state between", curve, gap)
	}
}

// Touching states make Graphviz warn, and the library takes a warning for an error.
func TestAWarningDoesNotBreakLaterCalls(t *testing.T) {
	_, warning := Run(Fixed, inARow(1))
	if l, err := Run(Dot, randomGraph(99, 6)); err != nil || len(l.Centers) != 6 {
		t.Errorf("after %v: %v", warning, err)
	}
}
