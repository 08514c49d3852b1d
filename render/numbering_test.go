package render_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"testing"
)

func TestTheBranchesOfAForkAreNumberedFromTheTop(t *testing.T) {
	for _, words := range []string{"to|in|int|at|on", "ant|bee|cat|cow|ape", "one|two|three|four|five", "ab|cd|eb"} {
		p := panels(t, "figure { minimize(/"+words+"/) }")[0]
		start := p.States[slices.IndexFunc(p.States, func(s stateGeometry) bool { return s.Label == "q0" })]
		var branches []stateGeometry
		for _, s := range p.States {
			leadsHere := func(e edgeGeometry) bool { return e.From != nil && *e.From == start.Name && e.To == s.Name }
			if slices.ContainsFunc(p.Edges, leadsHere) {
				branches = append(branches, s)
			}
		}
		slices.SortFunc(branches, func(a, b stateGeometry) int { return cmp.Compare(a.Box[1], b.Box[1]) })
		for i, s := range branches {
			if want := fmt.Sprint("q", i+1); s.Label != want {
				t.Errorf("%s: branch %d from the top is %s", words, i+1, s.Label)
			}
		}
	}
}

func TestEveryFigureNumbersAnAutomatonAlike(t *testing.T) {
	const machine = "minimize(/one|two|three|four|five/)"
	labels := func(options string) map[string]string {
		byName := map[string]string{}
		for _, s := range panels(t, "figure ["+options+"] { "+machine+" }")[0].States {
			byName[s.Name] = s.Label
		}
		return byName
	}
	want := labels("layout=auto")
	for _, options := range []string{"layout=circle", "direction=down", "fit=6cm"} {
		got := labels(options)
		if !maps.Equal(got, want) {
			t.Errorf("with %s the labels are %v, not %v", options, got, want)
		}
	}
}
