package render_test

import (
	"bytes"
	"strings"
	"testing"

	"fsmfig/render"
)

func TestEliminationTakesTheLabelsThatTheFigureShows(t *testing.T) {
	const machines = `nfa W { start p; final q; p -> q : a; p -> "x y" : b
		state p [label=q]; state q [label="$\rho$"] }
	`
	for row, want := range map[string]string{
		`elimination(minimize(/abc/), order="q1, q_2 q₀")`:       "(2) without q1|(3) without q2|(4) without q0",
		`elimination(determinize(A), order="{q},∅ {p}")`:         "(2) without {q}|(3) without ∅|(4) without {p}",
		`elimination(determinize(A), order="B A") [names=short]`: "(2) without B|(3) without A",
		`elimination(W, order="x y q")`:                          "(2) without x y|(3) without ρ",
	} {
		got := panels(t, machines+"figure { "+row+" }")[0].text()
		for caption := range strings.SplitSeq(want, "|") {
			if !strings.Contains(got, caption) {
				t.Errorf("%s: no %q in %q", row, caption, got)
			}
		}
	}
}

func TestEliminationWritesSetsOfSymbolsShort(t *testing.T) {
	const source = `nfa L { alphabet a..z; start p; final s; p -> p : Σ; p -> q : a..f; q -> r : not a; r -> s : a, b }
		figure { elimination(L) }`
	if got := panels(t, source)[0].text(); !strings.Contains(got, "The language is Σ*[a-f][^a](a|b).") {
		t.Error(got)
	}
}

func TestEliminationKeepsTheAuthorsMarks(t *testing.T) {
	const source = `nfa S { start p; final r; p -> q : a [style=dashed]; q -> r : b [style=dotted]
		state q [shape=box, note="middle"] }
		figure { elimination(S, order="r q") [start_text=go, finals=arrow] }`
	d := draw(t, source)
	geometry := bytes.ReplaceAll(encode(d, render.JSON), []byte(" "), nil)
	// Of the four stages, two have q and the edge to it, and one has r.
	for mark, want := range map[string]int{
		`"shape":"box"`: 2, `"middle"`: 2, `"style":"dashed"`: 2, `"style":"dotted"`: 1, `"go"`: 4, `"exit"`: 4,
	} {
		if got := bytes.Count(geometry, []byte(mark)); got != want {
			t.Errorf("%s is there %d times, want %d", mark, got, want)
		}
	}
	for i, stage := range measure(t, d).Panels[0].stages() {
		if found := stage.collisions(); found != nil {
			t.Errorf("stage %d: %q", i+1, found)
		}
	}
}
