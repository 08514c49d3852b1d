package render_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const (
	suffixesOfA = "suffix_table(A, words(/a*b?/, 2), words(/b?/, 1))"
	allWorking  = `partition_table(M); elimination(A); pumping(M, "10111"); ` + suffixesOfA
)

func TestWorkingTables(t *testing.T) {
	const head = "round|blocks|split / "
	for panel, want := range map[string]string{
		"partition_table(M)": head + "0|{a,c,d,f} {b,e}|final or not / 1|{a,f} {c,d} {b,e}|{a,c,d,f} on 0 / " +
			"2|{a,f} {c,d} {b,e}|none (stable)",
		"partition_table(A)": head + "0|{p,∅} {q}|final or not / 1|{p} {∅} {q}|{p,∅} on b / " +
			"2|{p} {∅} {q}|none (stable)",
		"partition_table(N)": head + "0|{1,2,3} {4}|final or not / 1|{1,2} {3} {4}|{1,2,3} on a / " +
			"2|{1} {2} {3} {4}|{1,2} on a / 3|{1} {2} {3} {4}|none (stable)",
		"partition_table(left_quotient(A, /b/))": head + "0|{q} {∅}|final or not / 1|{q} {∅}|none (stable)",
		suffixesOfA:                              `u \ v|ε|b / ε|–|✓ / a|–|✓ / b|✓|– / aa|–|✓ / ab|✓|–`,
		`pumping(A, "aab")`:                      "|a|a|b / p|p|p|q",
	} {
		if got := panels(t, "figure { "+panel+" }")[0].table(); got != want {
			t.Errorf("%s\n got %s\nwant %s", panel, got, want)
		}
	}
}

func TestBlocksOfSubsetsHaveLetters(t *testing.T) {
	both := panels(t, "figure { A => determinize(A), partition_table(determinize(A)) }")[1:]
	if got := both[1].Cells[1][1]; got != "{A,∅} {B}" || both[0].States[0].Label != "A" {
		t.Errorf("round 0 is %s, and the diagram begins with %s", got, both[0].States[0].Label)
	}
}

func TestWorkingOfOtherMachines(t *testing.T) {
	const machines = `
		mealy Me { start p; p -> q : a/0; q -> r : a/0; r -> t : a/1; t -> q : a/0 }
		moore Mo { start p; state p, r [output=0]; state q [output=1]; p -> q -> r -> q : a }
		pda P { start p; final f; stack Z; p -> p : a, eps / A; p -> q : eps, eps / eps
			q -> q : b, A / eps; q -> f : eps, Z / eps }
		turing T { start p; final f; blank _; p -> q : a / a, R; q -> f : b / b, R }
	`
	for panel, want := range map[string]string{
		"partition_table(Me)": "0|{p,q,t} {r}|by output / 1|{p,t} {q} {r}|{p,q,t} on a / 2|{p,t} {q} {r}|none",
		"partition_table(Mo)": "0|{p,r} {q}|by output / 1|{p,r} {q}|none",

		"suffix_table(T, words(/a*/, 2), words(/b?/, 1))": "ε|–|– / a|–|✓ / aa|–|–",
	} {
		if got := panels(t, machines+"figure { "+panel+" }")[0].table(); !strings.Contains(got, want) {
			t.Errorf("%s\n got %s\nwant %s", panel, got, want)
		}
	}
	// For aⁿbⁿ, the prefixes and suffixes up to length k give the identity matrix.
	for k := 1; k <= 6; k++ {
		figure := fmt.Sprintf("figure { suffix_table(P, words(/a*/, %d), words(/b*/, %[1]d)) }", k)
		p := panels(t, machines+figure)[0]
		for i, row := range p.Cells[1:] {
			if len(row) != k+2 || row[i+1] != "✓" || strings.Count(strings.Join(row, ""), "✓") != 1 {
				t.Errorf("k = %d: row %d is %q", k, i, row)
			}
		}
		if want := fmt.Sprintf("a DFA needs at least %d states", k+1); !strings.Contains(p.text(), want) {
			t.Errorf("k = %d: no %q in %q", k, want, p.text())
		}
	}
}

func TestWorkingConclusions(t *testing.T) {
	for panel, want := range map[string]string{
		"partition_table(left_quotient(A, /b/))":             "Left out as unreachable: p.",
		"elimination(A)":                                     "The language is a*b.",
		"elimination(/∅/)":                                   "The language is ∅.",
		"elimination(determinize(/(a|b)*a/))":                "Simplified, the language is",
		`pumping(M, "10111")`:                                "With x = 1, y = 0 and z = 111,",
		`pumping(thompson(/a(bc)*/), "abcbc")`:               "With x = a, y = bc and z = bc,",
		suffixesOfA:                                          "2 different rows: a DFA needs at least 2 states.",
		"suffix_table(A, words(/b*/, 2), words(/b?/, 1))":    "3 different rows: a complete DFA needs",
		"suffix_table(A, words(/a*/, 20), words(/a*b/, 20))": "these suffixes tell no prefixes apart",
	} {
		if got := panels(t, "figure { "+panel+" }")[0].text(); !strings.Contains(got, want) {
			t.Errorf("%s: no %q in %q", panel, want, got)
		}
	}
}

func TestEliminationKeepsItsStatesInPlace(t *testing.T) {
	p := panels(t, `figure { elimination(A, order="q") }`)[0]
	var labels []string
	for _, e := range p.Edges {
		if e.From != nil {
			labels = append(labels, *e.From+" "+e.Label.Text+" "+e.To)
		}
	}
	const want = "p a p, p b q, q ε f, s ε p, p a p, p b f, s ε p, s a*b f"
	if got := strings.Join(labels, ", "); got != want {
		t.Errorf("the edges are %s", got)
	}
	var marked []string
	for _, s := range p.States {
		if s.Box[0] != p.state(s.Name).Box[0] {
			t.Errorf("%s leaves its column", s.Name)
		}
		if s.Fill != "#ffffff" {
			marked = append(marked, s.Name)
		}
	}
	if !slices.Equal(marked, []string{"q", "p"}) {
		t.Errorf("the marked states are %q", marked)
	}
}

// stages cuts an elimination into its diagrams, each of which begins with the state s and the arrow to it.
func (p panelGeometry) stages() []panelGeometry {
	var stages []panelGeometry
	for _, s := range p.States {
		if s.Name == "s" {
			stages = append(stages, panelGeometry{})
		}
		stages[len(stages)-1].States = append(stages[len(stages)-1].States, s)
	}
	stage := -1
	for _, e := range p.Edges {
		if e.From == nil {
			stage++
		}
		stages[stage].Edges = append(stages[stage].Edges, e)
	}
	return stages
}

func TestNoStageOfEliminationCollides(t *testing.T) {
	for seed := range *samples {
		r := specimen.Seeded(seed)
		for _, a := range []*fsm.Automaton{specimen.RandomDFA(r, 2+r.IntN(3)), specimen.Random(r, 3+r.IntN(3), 7)} {
			p := panelsOf(t, render.Figure{Rows: [][]render.Panel{{{Kind: render.Elimination, Automaton: a}}}})[0]
			stages := p.stages()
			if len(stages) != a.NumStates()+1 {
				t.Errorf("seed %d: %d stages for %d states", seed, len(stages), a.NumStates())
			}
			for i, stage := range stages {
				if found := stage.collisions(); found != nil {
					t.Errorf("seed %d, stage %d of %d: %q", seed, i+1, len(stages), found)
				}
			}
		}
	}
}

func TestPumpingColoursThreeParts(t *testing.T) {
	p := panels(t, `figure { pumping(/a(bc)*d/, "abcbcd") }`)[0]
	byColor := map[string]string{}
	for _, e := range p.Edges {
		if e.From != nil {
			byColor[e.Color] += e.Label.Text
		}
	}
	// x = ab, y = cb and z = cd, whose c keeps the colour of y. The run does not go straight from a to d.
	if got := fmt.Sprint(byColor); got != "map[#000000:d #0063a3:ab #007a59:d #c24e00:cb]" {
		t.Errorf("the edges by colour are %s", got)
	}
}

func frames(t *testing.T, row string, f render.Format) [][]byte {
	t.Helper()
	return testkit.Must(draw(t, "figure [steps=true] { "+row+" }").Encode(f))
}

func TestWorkingHasAFrameForEachStep(t *testing.T) {
	for row, want := range map[string][]string{
		"M, partition_table(M)": {
			"Round 0 parts", "Round 1: on 0, state a goes to {a,c,d,f}, but c goes to {b,e}.", "Round 2 splits nothing",
		},
		`elimination(A, order="p q")`: {"Add a new start state s", "Each path through p", "The language is"},
		`pumping(M, "10111")`:         {"x = 1 leads", "y = 0 leads back to b", "z = 111 ends in the final state e."},
		suffixesOfA: {
			"Try each suffix", "These suffixes do not tell a from ε.", "The row of b is new.",
			"These suffixes do not tell aa", "2 different rows",
		},
	} {
		all := frames(t, row, render.SVG)
		if len(all) != len(want) {
			t.Fatalf("%s: %d frames", row, len(all))
		}
		places := map[string]string{}
		for i, frame := range all {
			line := []byte(`aria-label="` + want[i])
			if !bytes.Contains(frame, line) || i > 0 && bytes.Contains(all[i-1], line) {
				t.Errorf("%s: frame %d is not the first with %q", row, i, want[i])
			}
			for _, state := range statePath.FindAllStringSubmatch(string(frame), -1) {
				_, number, _ := strings.Cut(state[1], "s")
				if old, seen := places[number]; seen && old != state[2] {
					t.Errorf("%s: state %s moves in frame %d", row, number, i)
				}
				places[number] = state[2]
			}
		}
	}
}

func TestColoursSplitWithTheBlocks(t *testing.T) {
	fills := panels(t, "figure { M, partition_table(M) }")[0].families()
	for round, frame := range frames(t, "M, partition_table(M)", render.SVG) {
		shown := 0
		for fill := range fills {
			if bytes.Contains(frame, []byte(fill)) {
				shown++
			}
		}
		if want := []int{2, 3, 3}[round]; shown != want {
			t.Errorf("round %d has %d colours, want %d", round, shown, want)
		}
	}
}

func TestASuffixTableMergesNoStatesThatDiffer(t *testing.T) {
	// The one suffix parts M's three classes into two kinds of row.
	d := draw(t, "figure { M, suffix_table(M, words(/1*/, 2), words(/ε/, 0)) }")
	p := measure(t, d).Panels[0]
	svg := encode(d, render.SVG)
	for state, want := range map[string]int{"a": 4, "b": 3, "c": 2} {
		if got := bytes.Count(svg, []byte(p.state(state).Fill)); got != want {
			t.Errorf("the colour of %s is used %d times, want %d", state, got, want)
		}
	}
}

func TestWorkingAsAnExercise(t *testing.T) {
	sheet := draw(t, "figure [exercise=true] { "+allWorking+" }")
	solution := draw(t, "figure { "+allWorking+" }")
	if a, b := measure(t, sheet), measure(t, solution); a.Width != b.Width || a.Height != b.Height {
		t.Error("the sheet and the solution are laid out differently")
	}
	answers := regexp.MustCompile(`\{a,f|a\*b|a\{\}\^|language is|y = |y=0|different rows|007a59|c6e6f8|"–"|>– <`)
	for _, f := range []render.Format{render.SVG, render.JSON, render.DOT, render.TikZ} {
		if found := answers.FindAll(encode(sheet, f), 3); found != nil || !answers.Match(encode(solution, f)) {
			t.Errorf("%s gives away %q", f, found)
		}
	}
}

func TestWorkingFitsAColumn(t *testing.T) {
	const legible = 8
	wide := "partition_table(determinize(N)); suffix_table(A, words(/a*/, 2), words(/a*b/, 9))"
	g := measure(t, draw(t, "figure [fit=8.5cm] { "+allWorking+"; "+wide+" }"))
	if g.FontSize < legible {
		t.Errorf("the type is %v pt", g.FontSize)
	}
}

func TestWorkingThatIsRefused(t *testing.T) {
	for panel, want := range map[string]string{
		`pumping(A, "ba")`:                                   `"ba" is rejected`,
		`pumping(A, "b")`:                                    `"b" is too short to pump`,
		`elimination(A, order="p, p")`:                       "the order has p twice",
		`elimination(/ab/, order="1 q")`:                     "has q, which is no state; the states are 0, 1 and 2",
		`elimination(minimize(/ab/), order="q7")`:            "the states are q0, q1 and q2",
		"elimination(/a{20}/)":                               "ask for regex(…)",
		"elimination(minimize(/[ab]*a[ab]{3}/))":             "try another order=",
		"partition_table(/a{50}/)":                           "show a smaller automaton",
		"suffix_table(A, words(/[ab]*/, 6), words(/a/, 1))":  "127 prefixes",
		"suffix_table(A, words(/a/, 1), words(/[ab]*/, 6))":  "127 suffixes",
		"suffix_table(A, words(/a/, 1), words(/a{50}/, 50))": "50 symbols in one word",
		"suffix_table(A, words(/a/, 1), words(/a{50}/, 10))": "a list here is empty",
	} {
		_, err := render.Draw(t.Context(), figure(t, "figure { "+panel+" }").Figure)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", panel, err, want)
		}
	}
}
