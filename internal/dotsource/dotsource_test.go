package dotsource_test

import (
	"testing"

	"fsmfig/internal/dotsource"
)

func TestStatements(t *testing.T) {
	g := dotsource.Graph{
		Nodes: []dotsource.Node{
			{Name: "__start", Label: "__start", Start: true},
			{Name: `q"`, Label: "a&b", Final: true, Fill: "#ffcc00"},
		},
		Arrows: []dotsource.Arrow{
			{From: "__start", To: "__start", Symbols: []string{"", "a"}},
			{From: "__start", To: `q"`, Symbols: []string{"eps"}, LooksLikeEpsilon: true},
			{From: `q"`, To: `q"`, Symbols: []string{"a", "b"}, Label: "Σ"},
			{From: `q"`, To: "__start", Label: "x > 1"},
		},
	}
	const want = `  "__start";
  "q\"" [label="a&amp;b", shape=doublecircle, style=filled, fillcolor="#ffcc00"];
  "__start_0" [shape=none, label="", width=0, height=0];
  "__start_0" -> "__start";
  "__start" -> "__start" [label="ε, a"];
  "__start" -> "q\"" [label="eps", symbols="[\"eps\"]"];
  "q\"" -> "q\"" [label="Σ", symbols="[\"a\",\"b\"]", symbols_label="Σ"];
  "q\"" -> "__start" [label="x > 1"];
`
	if got := g.Statements(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
