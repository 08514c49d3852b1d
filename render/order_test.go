package render_test

import (
	"slices"
	"testing"
)

// branchLabels returns the labels of the edges out of the start state, from the top down.
func branchLabels(p panelGeometry) (labels []string) {
	var out []edgeGeometry
	for _, e := range p.Edges {
		if e.From != nil && *e.From == p.Edges[0].To {
			out = append(out, e)
		}
	}
	slices.SortFunc(out, func(e, f edgeGeometry) int { return int(p.state(e.To).Box[1] - p.state(f.To).Box[1]) })
	for _, e := range out {
		labels = append(labels, e.Label.Text)
	}
	return labels
}

func TestBranchesLieInTheOrderWritten(t *testing.T) {
	const arms = "dfa Arms { start s; final x2, y2, z2; s -> z -> z2 : z; s -> x -> x2 : x; s -> y -> y2 : y }\n"
	for _, panel := range []string{"Arms", "trim(Arms)", "minimize(Arms)", "minimize(/zoo|xis|yet/)", "/zoo|xis|yet/"} {
		p := panels(t, arms+"figure { "+panel+" [sink=hide] }")[0]
		if labels := branchLabels(p); !slices.Equal(labels, []string{"z", "x", "y"}) {
			t.Errorf("the branches of %s are %q", panel, labels)
		}
	}
}

func TestACopyKeepsTheCoursesOfItsModel(t *testing.T) {
	for _, model := range []string{"complete(minimize(/one|four|eleven/))", "thompson(/(a|b|c)*/)"} {
		both := panels(t, "X = "+model+"\nfigure { X [names=none], rename(X) [names=none] }")
		for i, e := range both[0].Edges {
			if copied := both[1].Edges[i]; len(copied.Path) != len(e.Path) {
				t.Errorf("in a copy of %s, edge %d has %d points, not %d", model, i, len(copied.Path), len(e.Path))
			}
		}
	}
}
