package render_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const marked = `nfa K {
  start p; final u
  p -> q : a, b [style=dashed]; q -> r : b [pos=0.25, style=wavy]
  r -> s : a [label=("x > 1", "reset")]
  s -> t : a [style=bold]; t -> u : a [label=""]; q -> q : a [style=wavy]
  state p [shape=box, note="$x\leq 3$"]; state q [output=1]; state r [shape=dot]
  state s [shape=none, exit="out"]; state t [elide=true]; state u [label=("two", "lines"), style=dotted]
  group p, q, r [label="$M_1$"]; group q [style=dashed, color=blue]; note "a remark"
}
`

const markedInFull = marked + `figure [dpi=144, start_text="go"] { K }`

func expectParts(t *testing.T, output []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(string(output), part) {
			t.Errorf("%s is missing from\n%s", part, output)
		}
	}
}

func TestMarksInJSON(t *testing.T) {
	p := measure(t, draw(t, markedInFull)).Panels[0]
	var states, edges, texts, groups []string
	for _, s := range p.States {
		states = append(states, fmt.Sprintf("%s %q %s%s%s%s", s.Name, s.Label, s.Shape, s.Output, s.Style, s.Elided))
	}
	for _, e := range p.Edges {
		if e.Label != nil {
			edges = append(edges, fmt.Sprintf("%q %s", e.Label.Text, e.Style))
		}
	}
	for _, text := range p.Texts {
		texts = append(texts, fmt.Sprint(text.Text, " ", text.State != nil))
	}
	for _, g := range p.Groups {
		groups = append(groups, fmt.Sprint(g.Label, g.States, g.Style))
	}
	slices.Sort(edges)
	for want, got := range map[string][]string{
		`p "p" box[]|q "q" 1[]|r "" dot[]|s "s" none[]|t "…" none[t]|u "two\nlines" dotted[]`: states,
		`"a" bold|"a" wavy|"a, b" dashed|"b" wavy|"go" |"x > 1\nreset" `:                      edges,
		"x≤3 true|out true|a remark false":                                                    texts,
		"M_1[p q r]|[q]dashed":                                                                groups,
	} {
		if strings.Join(got, "|") != want {
			t.Errorf("got %s, want %s", strings.Join(got, "|"), want)
		}
	}
	e := p.edge("q", "r")
	if share := (e.Label.Box.center()[0] - e.Path[0][0]) / (e.Path[3][0] - e.Path[0][0]); math.Abs(share-0.25) > 0.02 {
		t.Errorf("pos=0.25 puts the label at %.2f", share)
	}
}

func TestMarksInTikZ(t *testing.T) {
	d := draw(t, markedInFull)
	expectParts(t, encode(d, render.TikZ), "densely dashed", "fit={(p) (q) (r)", `:{$x\leq 3$}}`, "pos=0.25",
		"state with output", "initial text={go}", `{$\cdots$}`, "decoration={snake", `two\\{}lines`)
	testkit.NeedTeX(t)
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	folder := t.TempDir()
	pdflatex(t, folder, encode(d, render.TeX))
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "main.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.03)
}

func TestMarksInSVGAndPDF(t *testing.T) {
	testkit.Need(t, "rsvg-convert")
	testkit.Need(t, "pdftoppm")
	d := draw(t, markedInFull)
	folder := t.TempDir()
	testkit.Write(t, folder, "f.svg", encode(d, render.SVG))
	testkit.Write(t, folder, "f.pdf", encode(d, render.PDF))
	testkit.Run(t, folder, "rsvg-convert", "-d", "144", "-p", "144", "-o", "svg.png", "f.svg")
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "f.pdf", "pdf")
	expectSamePicture(t, d, filepath.Join(folder, "svg.png"), 0.001)
	expectSamePicture(t, d, filepath.Join(folder, "pdf.png"), 0.001)
}

func TestMarksInDOT(t *testing.T) {
	source := encode(draw(t, marked+`figure [start_text="go", direction=up] { K }`), render.DOT)
	expectParts(t, source, "rankdir=BT", "shape=box", "shape=point", "style=dashed", `label="x > 1\nreset"`)
	testkit.Need(t, "dot")
	folder := t.TempDir()
	drawn := testkit.Run(t, folder, "dot", "-Tsvg", testkit.Write(t, folder, "f.dot", source))
	expectParts(t, []byte(drawn), ">M_1<", ">x≤3<", ">out<", ">go<", ">a remark<", ">lines<", ">…<")
	if strings.Count(drawn, `class="cluster"`) != 2 || strings.Contains(drawn, "Warning") {
		t.Error(drawn)
	}
}

func TestDirections(t *testing.T) {
	for direction, want := range map[string]point{"right": {1, 0}, "left": {-1, 0}, "down": {0, 1}, "up": {0, -1}} {
		p := panels(t, "figure [finals=arrow, direction="+direction+"] { A }")[0]
		exit := p.state("q").Exit
		outward := point{exit[3][0] - exit[0][0], exit[3][1] - exit[0][1]}
		for _, step := range []point{p.offset("p", "q"), outward} {
			if length := math.Hypot(step[0], step[1]); step[0]*want[0]+step[1]*want[1] < 0.99*length {
				t.Errorf("direction=%s goes %v", direction, step)
			}
		}
	}
}

func TestAPanelsLabelAndStack(t *testing.T) {
	p := panels(t, `figure { N [stack=true, label="x"] }`)[0]
	if got := p.edge("1", "1").Label.Text; got != "a\nb" || p.state("1").Label != "x" {
		t.Errorf("the loop shows %q, and its state %q", got, p.state("1").Label)
	}
}

const twoRuns = `nfa E {
  state 0..7; start 0, 2; final 7
  0 -> 1 -> 2 -> 3 -> 4 -> 5 -> 6 -> 7 : a; 0 -> 2 : b; 2 -> 2 : b
  state 1, 2, 3, 5, 6, 7 [elide=true]
}
`

func TestEachRunOfElidedStatesIsOneEllipsis(t *testing.T) {
	p := panels(t, twoRuns+"figure { E }")[0]
	if len(p.States) != 4 || fmt.Sprint(p.state("1").Elided, p.state("5").Elided) != "[1 2 3] [5 6 7]" {
		t.Fatalf("the states are %+v", p.States)
	}
	// There is one start arrow, and nothing within an ellipsis.
	if len(p.Edges) != 4 || p.edge("0", "1").Label.Text != "a, b" || p.Caption != "" {
		t.Errorf("the edges are %+v, and the caption is %q", p.Edges, p.Caption)
	}
	if last := p.state("5"); !last.Final || last.Exit == nil {
		t.Errorf("nothing shows that %v accepts", last.Elided)
	}
	f := figure(t, twoRuns+"figure { E }")
	if positions := testkit.Must(render.Positions(t.Context(), f.Rows[0][0].Automaton, f.Hints)); len(positions) != 8 {
		t.Errorf("an export has only the positions %v", positions)
	}
}

func TestARunLightsAnEllipsis(t *testing.T) {
	p := panels(t, twoRuns+`figure { run(E, "b") }`)[0]
	if p.state("1").Fill == "none" || p.state("5").Fill != "none" {
		t.Errorf("the states are %+v", p.States)
	}
}

const stepped = `dfa S {
  start p; final r
  p -> q : a [highlight=2..3]; q -> r : b
  state q [appear=2]; state r [appear=4]
}
`

func TestTheAuthorsSteps(t *testing.T) {
	const lit = `stroke="#0063a3"`
	tally := func(source string) (frames []string) {
		for _, svg := range testkit.Must(draw(t, stepped+source).Encode(render.SVG)) {
			states := strings.Count(string(svg), `class="state"`)
			frames = append(frames, fmt.Sprint(states, strings.Contains(string(svg), `aria-label="b"`),
				strings.Contains(string(svg), lit)))
		}
		return frames
	}
	for source, want := range map[string]string{
		"figure [steps=true] { S }": "[1 false false 2 false true 2 false true 3 true false]",
		"figure { S }":              "[3 true false]",
		`dfa L { start p; p -> q : b; state q [appear=2..3]; state p [highlight="1, 3..4"] }
		figure [steps=true] { L }`: "[1 false true 2 true false 2 true true 1 false true]",
	} {
		if got := fmt.Sprint(tally(source)); got != want {
			t.Errorf("%s has the frames %s, want %s", source, got, want)
		}
	}
	ending := draw(t, "dfa H { start p; state p [highlight=2..3] }\nfigure [steps=true] { H }")
	if tikz := string(encode(ending, render.TikZ)); !strings.Contains(tikz, "<2-3>") || strings.Contains(tikz, "<4-") {
		t.Errorf("want three overlays:\n%s", tikz)
	}
}

func TestGroupsThatCrossAreRefused(t *testing.T) {
	f := figure(t, "figure { B }").Figure
	f.Hints[f.Rows[0][0].Automaton].Groups = []render.Group{{States: []fsm.State{0, 1}}, {States: []fsm.State{1, 2, 9}}}
	if _, err := render.Draw(t.Context(), f); err == nil || !strings.Contains(err.Error(), "share the state s") {
		t.Error(err)
	}
}

func TestATextPanel(t *testing.T) {
	text := render.Panel{Kind: render.Text, Parts: []render.Part{
		{Text: "It has $2^{"}, {Text: "10"}, {Text: "}$ words\nin "},
		{Regex: testkit.Must(fsm.ParseRegex("(a|b)*", fsm.PlusRepeat))},
		{Text: ": "}, {Words: []fsm.Word{{}, {"a", "b"}}},
	}}
	d := testkit.Must(render.Draw(t.Context(), render.Figure{Rows: [][]render.Panel{{text}}}))
	if p := measure(t, d).Panels[0]; p.Kind != "text" || p.Texts[0].Text != "It has 2^10 words\nin (a|b)*: ε, ab" {
		t.Errorf("got %+v", p)
	}
	expectParts(t, encode(d, render.TikZ), `It has $2^{10}$ words\\{}in`)
	expectParts(t, encode(d, render.DOT), `It has 2^10 words\nin`)
}

func TestWhatOneTypesIsWhatOneMeans(t *testing.T) {
	tikz := encode(draw(t, `dfa W { start a; a -> ab -> aba : a; aba -> sink : b }
		dfa X { start bad; bad -> good -> fine : a, b, d; fine -> fine : "send(x,y)" }
		figure { W, X }`), render.TikZ)
	expectParts(t, tikz, "{$a$}", "{$ab$}", "{$aba$}", "{sink}", "{bad}", `{$\mathrm{send}(x,y)$}`)
}

func TestMatricesHaveRoomInTables(t *testing.T) {
	const zeros, ones = `"$\begin{bmatrix}0\\0\end{bmatrix}$"`, `"$\begin{bmatrix}1\\1\end{bmatrix}$"`
	automaton := fmt.Sprintf("dfa V { start %[1]s; %[1]s -> %[2]s -> %[1]s : %[1]s, %[2]s }\n", zeros, ones)
	for _, p := range panels(t, automaton+"figure { transition_table(V) "+ones+", definition(V) }") {
		if found := p.markCollisions(); found != nil {
			t.Errorf("%s: %q", p.Kind, found)
		}
	}
}
