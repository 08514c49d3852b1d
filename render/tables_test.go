package render_test

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

func (p panelGeometry) table() string {
	var rows []string
	for _, row := range p.Cells {
		rows = append(rows, strings.Join(row, "|"))
	}
	return strings.Join(rows, " / ")
}

func TestTables(t *testing.T) {
	for panel, want := range map[string]string{
		"marking_table(M)":                "b|×0 / c|×1|×0 / d|×1|×0|≈ / e|×0|≈|×0|×0 / f|≈|×0|×1|×1|×0 / |a|b|c|d|e",
		"marking_table(A) [witness=true]": "q|ε / ∅|b|ε / |p|q",
		"marking_table(/ab|ac/)":          "1|×1 / 2|×0|×0 / 3|×1|×1|×0 / 4|×0|×0|≈|×0 / |0|1|2|3",
		"marking_table(N, witness=true)":  "2|ba / 3|a|a / 4|ε|ε|ε / |1|2|3",
		"marking_table(A, /a*b/)":         "|0|1|2 / p|≈|≈|×0 / q|×0|×0|≈",
		"transition_table(A)":             "|a|b / → p|p|q / * q|–|–",
		"transition_table(star(/a/))":     "|a|ε / → begin|∅|{q0,exit} / q0|{q1}|∅ / q1|∅|{begin} / * exit|∅|∅",
		"subset_table(N)": "|a|b / → {1}|{1,2}|{1} / {1,2}|{1,2,3}|{1,3} / " +
			"{1,2,3}|{1,2,3,4}|{1,3,4} / {1,3}|{1,2,4}|{1,4} / " +
			"* {1,2,3,4}|{1,2,3,4}|{1,3,4} / * {1,3,4}|{1,2,4}|{1,4} / * {1,2,4}|{1,2,3}|{1,3} / * {1,4}|{1,2}|{1}",
		"nerode_table(A)": "class|members|ε|b / [ε]|ε, a, aa, aaa, …|–|✓ / " +
			"[b]|b, ab, aab, aaab, …|✓|– / [ba]|ba, bb, aba, abb, …|–|–",
		"definition(A)":       "A|(Q,Σ,δ,s,F) / Q|{p,q} / Σ|{a,b} / s|p / F|{q} / δ(p,a)|p / δ(p,b)|q",
		"growth(N, 5)":        "length|0|1|2|3|4|5 / words|0|0|0|4|8|16",
		`run(N, "ab")`:        "|a|b / {1}|{1,2}|{1,3}",
		`runs(N, "baaba")`:    "||b|a|a|b|a / 1|●|●|●|○|○|○ / 2|||○|●||○ / 3||||○|●| / 4|||||○|●",
		`runs(star(/a/), "")`: "| / begin|● / q0|○ / q1| / exit|●",
	} {
		if got := panels(t, "figure { "+panel+" }")[0].table(); got != want {
			t.Errorf("%s\n got %s\nwant %s", panel, got, want)
		}
	}
}

func TestVerdicts(t *testing.T) {
	for panel, want := range map[string]string{
		`runs(N, "baaba")`:                          "baaba is accepted. 3 runs read all of it, and 1 accepts.",
		`runs(N, "babaa")`:                          "babaa is rejected. 3 runs read all of it, and none accepts.",
		`runs(plus(/a|a/), "aa")`:                   "aa is accepted.",
		`run(A, "ba")`:                              "ba is rejected.",
		"marking_table(A, /a*b/)":                   "Bisimilar: the start states p and 0 are related.",
		"marking_table(minimize(/ab|ac/), /ab|ac/)": "Not bisimilar",
		"bisimulation(M, minimize(M))":              "Bisimilar.",
		"bisimulation(A, B)":                        "start state p of the first automaton has no partner",
		"subset_table(star(A))":                     "E(begin) = {begin,p,exit}",
		// There are 2⁶⁰ of them, so they are counted and not listed.
		`runs(/(a|a)*/, "` + strings.Repeat("a", 60) + `")`: "1152921504606846976 runs",
	} {
		if got := panels(t, "figure { "+panel+" }")[0].text(); !strings.Contains(got, want) {
			t.Errorf("%.50s: no %q in %q", panel, want, got)
		}
	}
}

func TestARunLightsItsPath(t *testing.T) {
	p := panels(t, `figure { run(M, "11") }`)[0]
	var lit []string
	for _, e := range p.Edges {
		if e.From != nil && e.Color != "#000000" {
			lit = append(lit, *e.From+e.To)
		}
	}
	if strings.Join(lit, " ") != "ab bc" || len(p.families()) != 1 || p.state("c").Fill == "#ffffff" {
		t.Errorf("edges %q, states %v", lit, p.families())
	}
}

func TestTablesTakeTheDiagramsColours(t *testing.T) {
	for _, table := range []string{
		"marking_table(M)", "nerode_table(M)", "transition_table(M) => minimize(M)", "bisimulation(M, minimize(M))",
	} {
		d := draw(t, "figure { M, "+table+" }")
		families := measure(t, d).Panels[0].families()
		for fill := range families {
			if bytes.Count(encode(d, render.SVG), []byte(fill)) <= 2 {
				t.Errorf("%s lacks %s", table, fill)
			}
		}
		if len(families) != 3 {
			t.Errorf("%s: %v", table, families)
		}
	}
}

var statePath = regexp.MustCompile(`data-id="(\w+)"[^>]*>\n<path d="([^"]*)"`)

func TestStepsMoveNothing(t *testing.T) {
	for row, want := range map[string][]string{
		"M => minimize(M), marking_table(M)": {
			"Round 0 marks the 8 pairs", "Round 1 marks {a,c}, {a,d}, {c,f}, {d,f}.", "Round 2 marks nothing",
		},
		"A => determinize(A), subset_table(A)": {
			"Row 1, from {p}: {q} is new.", "Row 2", "Row 3, from ∅: nothing new.",
		},
		`run(N, "ab"), runs(N, "ab")`: {"Start in {1}.", "Read a and go to {1,2}.", "ab is rejected."},
		`A "one" => reverse(A) "two"`: {"one", "two"},
	} {
		frames := testkit.Must(draw(t, "figure [steps=true] { "+row+" }").Encode(render.SVG))
		places := map[string]string{}
		if len(frames) != len(want) {
			t.Fatalf("%s: %d frames", row, len(frames))
		}
		for i, frame := range frames {
			head, _, _ := bytes.Cut(frame, []byte("\n"))
			line := []byte(`aria-label="` + want[i])
			cameEarlier := i > 0 && bytes.Contains(frames[i-1], line)
			if !bytes.HasPrefix(frames[0], head) || !bytes.Contains(frame, line) || cameEarlier {
				t.Errorf("%s: frame %d has another size, or is not the first with %q", row, i, want[i])
			}
			for _, state := range statePath.FindAllStringSubmatch(string(frame), -1) {
				if old, seen := places[state[1]]; seen && old != state[2] {
					t.Errorf("%s: %s moves in frame %d", row, state[1], i)
				}
				places[state[1]] = state[2]
			}
		}
	}
}

func TestAnExerciseGivesNothingAway(t *testing.T) {
	const rows = `{ M => minimize(M), marking_table(M), transition_table(minimize(M)), nerode_table(M)
		N, subset_table(N), run(N, "aab"), runs(N, "aab"), growth(N, 9), definition(N), bisimulation(A, /a*b/) }`
	sheet, solution := draw(t, "figure [exercise=true] "+rows), draw(t, "figure "+rows)
	a, b := measure(t, sheet), measure(t, solution)
	if a.Width != b.Width || a.Height != b.Height || a.Panels[0].States[1].Box != b.Panels[0].States[1].Box {
		t.Error("the sheet and the solution are laid out differently")
	}
	answers := regexp.MustCompile(`(?i)a,f|1,2|≈|approx|×|times|Round \d|aab is|isimilar|\b256\b[^.\d]|` +
		`words of each|c6e6f8|f5d794|0063a3|data-kin|\[ε\]|Δ\(1`)
	withoutNumbers := regexp.MustCompile(` d="[^"]*"|transform="[^"]*"|\[[\d.,-]+\]|\(-?[\d.]+,-?[\d.]+\)`)
	for _, f := range []render.Format{render.SVG, render.JSON, render.DOT, render.TikZ} {
		found := answers.FindAll(withoutNumbers.ReplaceAll(encode(sheet, f), nil), 3)
		if found != nil || !answers.Match(encode(solution, f)) {
			t.Errorf("%s gives away %q", f, found)
		}
	}
	p := panels(t, "figure [exercise=true] { transition_table(A) => A }")
	if !strings.Contains(p[0].table(), "→ p|p|q") || len(p[1].States) > 0 {
		t.Errorf("a table before an arrow is the question: %+v", p)
	}
}
