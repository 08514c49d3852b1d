package graphviz

import (
	"testing"

	"fsmfig/internal/specimen"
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
