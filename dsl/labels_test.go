package dsl_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// edgeLabels returns the distinct labels in the last panel of a source's figure, sorted.
func edgeLabels(t *testing.T, source string) string {
	t.Helper()
	drawing, _, err := run(t, source).Figures[0].Draw(t.Context())
	var figure struct {
		Panels []struct {
			Edges []struct{ Label struct{ Text string } }
		}
	}
	if err := json.Unmarshal(testkit.Must(testkit.Must(drawing, err).Encode(render.JSON))[0], &figure); err != nil {
		t.Fatal(err)
	}
	var labels []string
	for _, e := range figure.Panels[len(figure.Panels)-1].Edges {
		if e.Label.Text != "" {
			labels = append(labels, e.Label.Text)
		}
	}
	slices.Sort(labels)
	return strings.Join(slices.Compact(labels), " | ")
}

func TestEdgesPrintAsWrittenOrShort(t *testing.T) {
	const sets = "alphabet a..z, 0..9; symbols digit = 0..9; symbols letter = a..z\n"
	for _, c := range []struct{ source, want string }{
		{"nfa A { start p; p -> q : b, eps; p -> q : a, b }", "b, ε, a"},
		{"nfa A { start p; p -> q : a, b, c, d }", "a, b, c, d"},
		{sets + "nfa A { start p; p -> q : x..z, digit; q -> q : any; p -> p : else }", "else | x..z, digit | Σ"},
		{sets + "nfa A { start p; p -> q : not b, a; q -> p : not digit }", "Σ∖digit | Σ∖{b,a}"},
		{"figure { minimize(/(a|b)*/) }", "a, b"},
		{"figure { complete(minimize(/a[b-f]|cd/)) }", "a | b–f | c | d | Σ | Σ∖{a,c} | Σ∖{d}"},
		{"alphabet a..h; figure { complete(minimize(/ab/)) }", "a | b | b–h | Σ | Σ∖{b}"},
		{sets + "figure { minimize(/[0-9a][a-z][a-df-hj-z]/) }", "digit, a | letter | letter∖{e,i}"},
		{"dfa A { symbols bit = 0, 1; start p; p -> q : bit }; figure { reverse(A) }", "bit"},
		{"alphabet Σ, a, b; figure { minimize(/.*/) }", "a, b, Σ"},
	} {
		if got := edgeLabels(t, c.source); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}
