package graphviz

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
)

func randomGraph(seed, n int) (g Graph) {
	r := rand.New(rand.NewPCG(uint64(seed), 0))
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
	for engine, n := range map[Engine]int{Dot: 14, Neato: 20, Sfdp: 140} {
		for seed := range 3 {
			var answers [2]string
			for i := range answers {
				for _, other := range []Engine{Sfdp, Neato}[i:] {
					if _, err := render(other, randomGraph(seed+i, 5+seed+i).source(other)); err != nil {
						t.Fatal(err)
					}
				}
				answer, err := render(engine, randomGraph(seed, n).source(engine))
				if err != nil {
					t.Fatal(err)
				}
				answers[i] = answer
			}
			if answers[0] != answers[1] {
				t.Errorf("%s answers graph %d in two ways", engine, seed)
			}
		}
	}
}

func TestAFailureDoesNotBreakLaterCalls(t *testing.T) {
	_, failure := render(Dot, "digraph{0->")
	if failure == nil {
		t.Fatal("half a graph was laid out")
	}
	centers, err := Run(Dot, randomGraph(99, 6))
	if err != nil || len(centers) != 6 {
		t.Errorf("after %v: %v", failure, err)
	}
}

func TestDotRanksAChainFromLeftToRight(t *testing.T) {
	g := Graph{
		Nodes: slices.Repeat([]Node{{Size: geom.Pt(36, 36)}}, 3),
		Edges: []Edge{{From: 2, To: 0}, {From: 0, To: 1}},
	}
	centers, err := Run(Dot, g)
	if err != nil {
		t.Fatal(err)
	}
	if centers[2].X >= centers[0].X || centers[0].X >= centers[1].X {
		t.Errorf("the chain 2, 0, 1 lies at %v", centers)
	}
}

func TestAnAnswerMustPlaceEveryNode(t *testing.T) {
	for _, plain := range []string{"", "node 0 1 1\n", "node 0 1 1\nnode 1 nan 1\n", "node 0 1 1\nnode 7 1 1\n"} {
		if _, err := parsePlain(plain, 2); err == nil {
			t.Errorf("%q passes for the places of two nodes", plain)
		}
	}
}
