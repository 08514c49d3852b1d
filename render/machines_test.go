package render_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const machines = `
mealy Me { start p; p -> q : a/0, b/1; q -> r : a/eps; r -> q : a/0, b/1 }
moore Mo { start p; state p [output=0]; state q [output=1]; p -> q -> p : a }
pda P { start p; final f; stack Z; p -> p : a, eps / A; p -> q -> q : b, A / eps; q -> f : eps, Z / Z }
turing T { start p; final f; p -> p : a / b, R; p -> f : _ / _, L }
buchi Bu { start p; final q; p -> p : a, b; p -> q -> q : a }
diagram D { idle -> busy; busy -> idle : "x > 2"; busy -> idle : done }
`

const machineRuns = `run(Me, "aa"), run(Mo, "a"); run(P, "ab"), run(T, "a"), run(Bu, "b", "a")`

func machinePanels(t *testing.T, row string) []panelGeometry {
	t.Helper()
	return panels(t, machines+"figure { "+row+" }")
}

func TestARuleHasALine(t *testing.T) {
	for _, c := range []struct{ panel, from, to, want string }{
		{"Me", "p", "q", "a/0\nb/1"},
		{"Me [rules=arrow]", "q", "r", "a → ε"},
		{"P", "p", "p", "a, ε/A"},
		{"P [rules=arrow]", "q", "f", "ε, Z → Z"},
		{"T", "p", "f", "_/_, L"},
		{"Bu", "p", "p", "a, b"},
		{"D", "busy", "idle", "x > 2\ndone"},
	} {
		if got := machinePanels(t, c.panel)[0].edge(c.from, c.to).Label.Text; got != c.want {
			t.Errorf("%s: got %q, want %q", c.panel, got, c.want)
		}
	}
	if label := machinePanels(t, "D")[0].edge("idle", "busy").Label; label != nil {
		t.Errorf("a bare edge has the label %q", label.Text)
	}
}

func TestASetOfSymbolsSharesALine(t *testing.T) {
	for source, want := range map[string]string{
		"mealy X { alphabet a..z; start p; p -> p : Σ/0 }; figure { X }":                     "Σ/0",
		"mealy X { alphabet a..z; start p; p -> p : a/1, else/0 }; figure { X }":             "a/1\nb–z/0",
		"mealy X { alphabet a..z; start p; p -> p : Σ/0 }; figure { minimize(X) }":           "Σ/0",
		"mealy X { start p; p -> p : a, b, c / 0 }; figure { minimize(X) }":                  "a/0\nb/0\nc/0",
		"pda X { start p; final p; p -> p : 0..9, x, eps / A }; figure { X }":                "{0..9,x}, ε/A",
		"turing X { start p; p -> p : a / R }; figure { X }":                                 "a/R",
		"turing X { start p; p -> p : a / R, b / b, L }; figure { X }":                       "a/R\nb/b, L",
		"turing X { start p; p -> p : 0..9 / R }; figure { X }":                              "0..9/R",
		"turing X { start p; p -> p : 0..9 / 0, L }; figure { X }":                           "0..9/0, L",
		"mealy X { start p; for i in 1..40 { p -> p : [i] / [i] } }; figure { minimize(X) }": "R_1",
	} {
		if got := panels(t, source)[0].edge("p", "p").Label.Text; got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestMachinesHaveTablesAndRuns(t *testing.T) {
	for panel, want := range map[string]string{
		"transition_table(Me)":            "|a|b / → p|q/0|q/1 / q|r/ε|– / r|q/0|q/1",
		"transition_table(Mo)":            "|a|output / → p|q|0 / q|p|1",
		"transition_table(P)":             "|a, ε|b, A|ε, Z / → p|{(p,A)}|{(q,ε)}|∅ / q|∅|{(q,ε)}|{(f,Z)} / * f|∅|∅|∅",
		"transition_table(T)":             "|a|b|_ / → p|(p,b,R)|–|(f,_,L) / * f|–|–|–",
		"marking_table(Me)":               "q|×0 / r|≈|×0 / |p|q",
		"marking_table(Me, witness=true)": "q|a / r|≈|a / |p|q",
		"marking_table(Mo, Mo)":           "|p|q / p|≈|×0 / q|×0|≈",
		"definition(Mo)": "Mo|(Q,Σ,Γ,δ,λ,s) / Q|{p,q} / Σ|{a} / Γ|{0,1} / s|p / " +
			"δ(p,a)|q / δ(q,a)|p / λ(p)|0 / λ(q)|1",
		`run(Me, "aa")`:     "input||a|a / state|p|q|r / output||0|ε",
		`run(Me, "ab")`:     "input||a|b / state|p|q| / output||0|",
		`run(Mo, "a")`:      "input||a / state|p|q / output|0|1",
		`run(P, "ab")`:      "p|ab|Z / p|b|AZ / q|ε|Z / f|ε|Z",
		`run(T, "a")`:       "p|[a]|_ / p|b|[_] / f|[b]|_",
		`run(Bu, "b", "a")`: "|b|a|a / p|p|q|q",
		`run(Bu, "", "c")`:  "|c / {p}|∅",
	} {
		if got := machinePanels(t, panel)[0].table(); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", panel, got, want)
		}
	}
}

func TestMachinesRunsConclude(t *testing.T) {
	for panel, want := range map[string]string{
		`run(Me, "aab")`:    "The output is 01.",
		`run(Me, "ab")`:     "There is no output, as q has no move on b.",
		`run(P, "aab")`:     "aab is rejected.|No run ends in a final state.",
		`run(P, "ba")`:      "The input is ba.|ba is rejected.|No run reads all of it.",
		`run(T, "ab")`:      "ab is rejected.|The machine halts, as p has no move on b.",
		`run(Bu, "b", "a")`: "ba^ω is accepted.|The run passes q infinitely often.",
		`run(Bu, "", "ab")`: "(ab)^ω is rejected.|No run passes a final state infinitely often.",
	} {
		if got := machinePanels(t, panel)[0].text(); !strings.HasSuffix(got, want) {
			t.Errorf("%s: got %q, want %q", panel, got, want)
		}
	}
}

func TestMergedAndSplitStatesShareAColour(t *testing.T) {
	for row, want := range map[string][2]string{
		"Me => minimize(Me)": {"pr", "{p,r}"},
		"Me => moore(Me)":    {"q", "qq'"},
	} {
		p := machinePanels(t, row)
		before := p[0].families()
		after := p[1].families()
		for fill := range before {
			if got := [2]string{before[fill], after[fill]}; got != want {
				t.Errorf("%s: got %q, want %q", row, got, want)
			}
		}
		if len(before) != 1 || len(after) != 1 {
			t.Errorf("%s: the colours are %v and %v", row, before, after)
		}
	}
}

func TestAMachineHasAFrameForEachMove(t *testing.T) {
	for panel, moves := range map[string]int{
		`run(Me, "aab")`: 3, `run(Mo, "a")`: 1, `run(P, "aabb")`: 5, `run(T, "aa")`: 3, `run(Bu, "b", "a")`: 3,
	} {
		frames := testkit.Must(draw(t, machines+"figure [steps=true] { "+panel+" }").Encode(render.SVG))
		if len(frames) != moves+1 {
			t.Fatalf("%s: %d frames", panel, len(frames))
		}
		head, _, _ := bytes.Cut(frames[0], []byte("\n"))
		places := fmt.Sprint(statePlaces(frames[0]))
		for i, frame := range frames[1:] {
			hasMoved := !bytes.HasPrefix(frame, head) || fmt.Sprint(statePlaces(frame)) != places
			if hasMoved || bytes.Equal(frame, frames[i]) {
				t.Errorf("%s: frame %d has moved, or is like the one before", panel, i+1)
			}
		}
	}
}

func statePlaces(svg []byte) map[string]string {
	places := map[string]string{}
	for _, state := range statePath.FindAllStringSubmatch(string(svg), -1) {
		places[state[1]] = state[2]
	}
	return places
}

func TestAMachinesExerciseGivesNothingAway(t *testing.T) {
	sheet := draw(t, machines+"figure [exercise=true] { "+machineRuns+" }")
	solution := draw(t, machines+"figure { "+machineRuns+" }")
	a := measure(t, sheet)
	b := measure(t, solution)
	if a.Width != b.Width || a.Height != b.Height {
		t.Error("the sheet and the solution are laid out differently")
	}
	answers := regexp.MustCompile(`accepted|output is|infinitely|0063a3|AZ|\[b\]`)
	for _, f := range []render.Format{render.SVG, render.JSON, render.DOT} {
		if found := answers.FindAll(encode(sheet, f), 3); found != nil || !answers.Match(encode(solution, f)) {
			t.Errorf("%s gives away %q", f, found)
		}
	}
}

func TestMachinesInTikZLookLikeThePNG(t *testing.T) {
	testkit.NeedTeX(t)
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	d := draw(t, machines+"figure [dpi=144] { "+machineRuns+"; D }")
	folder := t.TempDir()
	pdflatex(t, folder, encode(d, render.TeX))
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "main.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.03)
}

func TestAPanelRefusesAKindThatItCannotShow(t *testing.T) {
	for _, kind := range []render.Kind{render.SubsetTable, render.MarkingTable, render.Growth} {
		f := render.Figure{Rows: [][]render.Panel{{{Kind: kind, Machine: specimen.Balanced()}}}}
		if _, err := render.Draw(t.Context(), f); err == nil || !strings.Contains(err.Error(), "no meaning") {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestEveryPanelTakesDegenerateMachines(t *testing.T) {
	const reads = `transition_table(X), definition(X), run(X, ""), run(X, "ac")`
	const compares = reads + ", marking_table(X), marking_table(X, X, witness=true), partition_table(X), minimize(X)"
	for block, row := range map[string]string{
		"mealy X { start p }":                                 compares + ", moore(X)",
		"moore X { start p; p -> q : a }":                     compares + ", mealy(X)",
		"mealy X { }":                                         "minimize(X), moore(X), definition(X), marking_table(X)",
		"pda X [accept=stack] { start p }":                    reads,
		"pda X { start p, q; p -> p : eps, eps / A }":         reads,
		"turing X { start p }":                                reads,
		"turing X { start p, q; final q; p -> p : a / a, L }": reads,
		"buchi X { start p }":                                 `definition(X), run(X, "", "a"), bisimulation(X, X)`,
		"diagram X { }":                                       "X",
	} {
		for _, mode := range []string{"steps=true", "exercise=true", "names=none, fit=2cm"} {
			got := panels(t, fmt.Sprintf("%s\nfigure [%s] { X, %s }", block, mode, row))
			if want := 1 + strings.Count(row, "(X"); len(got) < want {
				t.Errorf("%s, %s: %d panels, want %d", block, mode, len(got), want)
			}
		}
	}
}

// randomRules joins up to eight states, all accessible, by rules whose middle parts a function spells.
func randomRules(r *rand.Rand, middle func() string) string {
	n := 2 + r.IntN(7)
	var rules []string
	for i := range 2*n + r.IntN(n) {
		from := r.IntN(n)
		to := []int{from, r.IntN(n)}[r.IntN(2)]
		if i < n-1 {
			from = r.IntN(i + 1)
			to = i + 1
		}
		rules = append(rules, fmt.Sprintf("q%d %s q%d", from, middle(), to))
	}
	return strings.Join(rules, ",")
}

func TestRulesDoNotCollide(t *testing.T) {
	families := map[string]func(r *rand.Rand) fsm.Machine{
		"mealy": func(r *rand.Rand) fsm.Machine { return specimen.RandomTransducer(r, "mealy", 2+r.IntN(9), 0) },
		"moore": func(r *rand.Rand) fsm.Machine { return specimen.RandomTransducer(r, "moore", 2+r.IntN(9), 0) },
		"pushdown": func(r *rand.Rand) fsm.Machine {
			word := func(letters string, n int) string {
				return "ε" + strings.Join(specimen.RandomWord(r, letters, n), "")
			}
			middle := func() string { return word("ab", 1) + " " + word("AZ", 1) + " " + word("ABZ", 4) }
			return specimen.Pushdown("q0", "q1", "Z", randomRules(r, middle))
		},
		"turing": func(r *rand.Rand) fsm.Machine {
			symbols := []string{"0", "1", "_", "X", "mark"}
			middle := func() string { return symbols[r.IntN(5)] + " " + symbols[r.IntN(5)] + " R" }
			return specimen.Turing("q0", "q1", randomRules(r, middle))
		},
	}
	for name, family := range families {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := range *samples {
				options := render.Options{
					"rules":     []string{"slash", "arrow"}[seed%2],
					"direction": []string{"right", "right", "down"}[seed%3],
				}
				rows := [][]render.Panel{{{Machine: family(specimen.Seeded(seed))}}}
				if found := panelsOf(t, render.Figure{Rows: rows, Options: options})[0].collisions(); found != nil {
					t.Errorf("seed %d: %q", seed, found)
				}
			}
		})
	}
}
