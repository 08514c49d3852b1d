package dsl_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

func TestAnArrowWithTwoHeadsGoesBothWays(t *testing.T) {
	for short, long := range map[string]string{
		"dfa A { start p; p <-> q : a, b }":               "dfa A { start p; p -> q -> p : a, b }",
		"nfa A { start p; p->q<->r, s : a }":              "nfa A { start p; p -> q -> r, s -> q : a }",
		"dfa A { start p; p <-> p : a }":                  "dfa A { start p; p -> p : a }",
		"nfa A { start p; if <-> start <-> <p> : a }":     "nfa A { start p; if -> start -> <p> -> start -> if : a }",
		"diagram A { final <-> q; for <-> q }":            "diagram A { final -> q -> final; for -> q -> for }",
		"diagram A { q[0]..q[1] <-> [2] [style=dashed] }": "diagram A { q_0, q_1 -> 2 -> q_0, q_1 [style=dashed] }",
		"mealy A { start p; p <-> q : a -> b }":           "mealy A { start p; p -> q -> p : a / b }",
	} {
		checkSameMachine(t, short, long)
	}
}

func TestNIsAHeadThatStays(t *testing.T) {
	checkSameMachine(t, "turing A { start p; p -> q : a / b, N, b / n, c / N, R }",
		`turing A { start p; p -> q : a / b, S, b / S, c / "N", R }`)
}

// checkSameMachine compares the machines A of two sources.
func checkSameMachine(t *testing.T, source, other string) {
	t.Helper()
	got := eval(t, run(t, source), "A", "fsm")
	if want := eval(t, run(t, other), "A", "fsm"); got != want {
		t.Errorf("%s is\n%s\nwant\n%s", source, got, want)
	}
	checkFormatting(t, []byte(source))
}

func TestParallelEdgesOfADiagramKeepTheirOptions(t *testing.T) {
	const source = `diagram A {
		p -> q : a; p -> q : b [style=dashed]; p -> q : c; p -> q : d [color=red]; p -> q : d [style=dotted]
		q -> q : e [style=bold]; q -> q : f [style=bold]
	}`
	want := []string{"a\nc ", "b dashed", "d dotted", "e\nf bold"}
	for _, text := range []string{source, eval(t, run(t, source), "A", "fsm")} {
		if got := drawnEdges(t, text); !slices.Equal(got, want) {
			t.Errorf("%s has the arrows %q, want %q", text, got, want)
		}
	}
}

func TestParallelArrowsHaveALimit(t *testing.T) {
	p := run(t, "diagram A { for i in 1..9 { p -> q : [i] [bend=i] } }")
	if _, _, err := p.Figures[0].Draw(t.Context()); err == nil || !strings.Contains(err.Error(), "limit of 8") {
		t.Errorf("got %v", err)
	}
}

// drawnEdges returns the label and the style of each arrow.
func drawnEdges(t *testing.T, source string) []string {
	t.Helper()
	drawing, _, err := run(t, source).Figures[0].Draw(t.Context())
	var figure struct {
		Panels []struct {
			Edges []struct {
				Style string
				Label struct{ Text string }
			}
		}
	}
	if err := json.Unmarshal(testkit.Must(testkit.Must(drawing, err).Encode(render.JSON))[0], &figure); err != nil {
		t.Fatal(err)
	}
	var arrows []string
	for _, e := range figure.Panels[0].Edges {
		arrows = append(arrows, e.Label.Text+" "+e.Style)
	}
	return arrows
}
