package render_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// The language is the shortest way to describe a figure, so the tests use it.
const automata = `
dfa M {
  state a, b, c, d, e, f; start a; final b, e
  a -> b -> c -> f -> e -> d -> a : 1
  a -> a : 0; c -> b -> b : 0; f -> f : 0; d -> e -> e : 0
}
nfa N { start 1; final 4; 1 -> 1 : a, b; 1 -> 2 : a; 2 -> 3 -> 4 : a, b }
dfa A { start p; final q; p -> p : a; p -> q : b }
dfa B { start r; final t; r -> s -> t -> r : a }
`

func figure(t *testing.T, source string) *dsl.Figure {
	t.Helper()
	p, err := dsl.Run(t.Context(), "x.fsm", []byte(automata+source), dsl.Config{})
	if err != nil {
		t.Fatal(err)
	}
	return p.Figures[0]
}

func draw(t *testing.T, source string) *render.Drawing {
	t.Helper()
	d, err := render.Draw(t.Context(), figure(t, source).Figure)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func panels(t *testing.T, source string) []panelGeometry {
	t.Helper()
	return measure(t, draw(t, source)).Panels
}

func encode(d *render.Drawing, f render.Format) []byte { return testkit.Must(d.Encode(f))[0] }

// families lists the states of a panel by fill, without the plain ones.
func (p panelGeometry) families() map[string]string {
	names := map[string]string{}
	for _, s := range p.States {
		if s.Fill != "#ffffff" {
			names[s.Fill] += s.Name
		}
	}
	return names
}

// offset returns where one state lies from another.
func (p panelGeometry) offset(from, to string) point {
	a, b := p.state(from).Box.center(), p.state(to).Box.center()
	return point{math.Round(b[0] - a[0]), math.Round(b[1] - a[1])}
}

func (p panelGeometry) edge(from, to string) edgeGeometry {
	return p.Edges[slices.IndexFunc(p.Edges, func(e edgeGeometry) bool {
		return e.To == to && (e.From == nil) == (from == "") && (from == "" || *e.From == from)
	})]
}

func (p panelGeometry) text() string {
	var texts []string
	for _, t := range p.Texts {
		texts = append(texts, t.Text)
	}
	return strings.Join(texts, "|")
}

func TestGoldenScenes(t *testing.T) {
	testkit.NeedPlainArithmetic(t)
	for name, source := range map[string]string{
		"minimization": `figure { M "Before" => minimize(M) "After"; marking_table(M) }`,
		"star":         `figure [theme=print] { A, B => star(concat(A, B)) }`,
	} {
		d := draw(t, source)
		inLines := bytes.ReplaceAll(encode(d, render.JSON), []byte("},{"), []byte("},\n{"))
		testkit.Golden(t, "testdata/"+name+".json", inLines)
		testkit.Golden(t, "testdata/"+name+".tikz", encode(d, render.TikZ))
	}
}

func TestACycleIsARectangleAndAChainALine(t *testing.T) {
	both := panels(t, "figure { M => minimize(M) }")
	p := both[0]
	if line := both[1]; line.offset("{a,f}", "{b,e}")[1] != 0 || line.offset("{a,f}", "{c,d}")[1] != 0 {
		t.Errorf("the chain is no line: %+v", line.States)
	}
	step := p.offset("a", "b")[0]
	for name, want := range map[string]point{"b": {1, 0}, "c": {2, 0}, "f": {2, 1}, "e": {1, 1}, "d": {0, 1}} {
		if got := p.offset("a", name); math.Hypot(got[0]-want[0]*step, got[1]-want[1]*step) > 2 {
			t.Errorf("%s lies at %v", name, got)
		}
	}
}

func TestMergedStatesShareAColour(t *testing.T) {
	for _, theme := range []string{"color", "print", "dark"} {
		p := panels(t, "figure [theme="+theme+"] { M => minimize(M) => reverse(minimize(M)) }")
		for fill, members := range p[0].families() {
			want := "{" + members[:1] + "," + members[1:] + "}"
			if p[1].families()[fill] != want || p[2].families()[fill] != want {
				t.Errorf("%s: %v, %v and %v", theme, p[0].families(), p[1].families(), p[2].families())
			}
		}
		if len(p[0].families()) != 3 {
			t.Errorf("%s: %v", theme, p[0].families())
		}
	}
	if p := panels(t, "figure [colors=none] { M => minimize(M) }"); len(p[0].families())+len(p[1].families()) > 0 {
		t.Error("colors=none left a colour")
	}
	if p := panels(t, "figure { M => minimize(M); M => reverse(M) }"); len(p[3].families()) > 0 {
		t.Errorf("reversal merges nothing, and has %v", p[3].families())
	}
}

func TestOperandsAreTintedAndAddedMovesStandOut(t *testing.T) {
	p := panels(t, "figure { A, B => concat(A, B, A) => star(concat(A, B, A)) }")
	joined := p[2].families()
	likeOperands := joined[p[0].States[0].Fill] == "pq" && joined[p[1].States[0].Fill] == "rst"
	if len(joined) != 3 || !likeOperands || fmt.Sprint(joined) != fmt.Sprint(p[3].families()) {
		t.Errorf("%v, and after star %v", joined, p[3].families())
	}
	for i, wantAdded := range map[int]int{2: 2, 3: 3} {
		added := slices.DeleteFunc(p[i].Edges, func(e edgeGeometry) bool { return e.Color == "#000000" })
		if len(added) != wantAdded {
			t.Errorf("panel %d has %d marked edges", i, len(added))
		}
	}
}

func TestAResultResemblesItsSource(t *testing.T) {
	direction := func(p point) point { return point{math.Round(4 * math.Atan2(p[1], math.Abs(p[0])) / math.Pi), 0} }
	for _, operation := range []string{
		"reverse(M)", "remove_epsilon(M)", "complement(M)", "star(M)", "concat(M, B)", "union(B, M)",
	} {
		p := panels(t, "figure { M => "+operation+" }")
		for _, name := range []string{"b", "c", "d", "e", "f"} {
			if before, after := p[0].offset("a", name), p[1].offset("a", name); direction(before) != direction(after) {
				t.Errorf("%s moves %s from %v to %v", operation, name, before, after)
			}
		}
	}
	p := panels(t, `dfa C { start x; x -> y -> x : b; x -> x : a; y -> y : a }
		dfa D { start r; r -> s -> t -> r : a; r -> r : b; s -> s : b; t -> t : b }
		figure { intersect(D, C) }`)[0]
	across, down := p.offset("(r,x)", "(t,x)"), p.offset("(r,x)", "(r,y)")
	if across[0]*down[0]+across[1]*down[1] != 0 || p.offset("(t,x)", "(t,y)") != down {
		t.Errorf("the product is no grid: %v and %v", across, down)
	}
}

func TestHints(t *testing.T) {
	p := panels(t, `nfa H {
		start p; p -> q : a [bend=left, side=right]; q -> r : b [color=#123456]; r -> r : c; r -> s -> p : d
		state p [at=(0, 0), arrow=below, label="$x_1$"]; state q [at=(2, 0), color=#abcdef]
		state r [at=(2, 1), loop=right, highlight=true]
	}
	figure { H }`)[0]
	bent, r := p.edge("p", "q"), p.state("r").Box
	across, up := p.offset("p", "q"), p.offset("q", "r")
	for what, holds := range map[string]bool{
		"at":        across[1] == 0 && up[0] == 0 && up[1] < 0 && across[0] > 100,
		"label":     p.state("p").Label == "x_1",
		"arrow":     p.edge("", "p").Path[0][1] > p.edge("", "p").Path[3][1],
		"loop":      p.edge("r", "r").Path[1][0] > r[0]+r[2],
		"bend":      bent.Path[1][1] < bent.Path[0][1]-5,
		"side":      bent.Label.Box[1] > (bent.Path[0][1]+3*bent.Path[1][1])/4,
		"color":     p.state("q").Fill == "#abcdef" && p.edge("q", "r").Color == "#123456",
		"highlight": p.state("r").Fill != p.state("s").Fill,
		"collision": p.collisions() == nil,
	} {
		if !holds {
			t.Errorf("%s: %+v", what, p)
		}
	}
}

func TestEveryLayoutIsCleanAndItsOwn(t *testing.T) {
	seen := map[string]string{}
	for _, options := range []string{
		"layout=auto", "layout=dot", "layout=neato", "layout=circle", "layout=line", "layout=grid",
		"direction=down", "layout=line, direction=down",
	} {
		p := panels(t, "figure { minimize(/a(bc)*d|bab*/) ["+options+"] }")[0]
		places := fmt.Sprint(p.States)
		if found := p.collisions(); found != nil || seen[places] != "" {
			t.Errorf("%s: %q, and the same as %q", options, found, seen[places])
		}
		seen[places] = options
	}
}

func TestSourceLayoutKeepsTheAuthorsPositions(t *testing.T) {
	a := specimen.Parse("p", "r", "p a q, q a r")
	hints := &render.Hints{Source: map[fsm.State][2]float64{0: {300, 0}, 1: {200, 100}, 2: {100, 0}}}
	p := panelsOf(t, render.Figure{
		Rows:    [][]render.Panel{{{Automaton: a}}},
		Hints:   map[*fsm.Automaton]*render.Hints{a: hints},
		Options: render.Options{"layout": "source"},
	})[0]
	q, r := p.offset("p", "q"), p.offset("p", "r")
	if q[0] >= 0 || math.Abs(q[0]-q[1]) > 3 || math.Abs(r[0]-2*q[0]) > 4 || r[1] != 0 {
		t.Errorf("q at %v, r at %v", q, r)
	}
}

func TestNamesSinksAndLongLabels(t *testing.T) {
	p := panels(t, `nfa W { start "`+strings.Repeat("long ", 12)+`"; x -> x : 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, eps, "a,b" }
		figure [epsilon="λ"] { complete(A) "Full" [sink=hide], minimize(M) [names=short], A [names=none], W }`)
	for what, holds := range map[string]bool{
		"sink":  len(p[0].States) == 2 && p[0].Caption == "Full (sink omitted)",
		"short": p[1].state("{a,f}").Label == "A" && strings.Contains(p[1].text(), "A = {a,f}"),
		"none":  p[2].state("p").Label == "",
		"long":  p[3].States[0].Label == "A" && strings.Contains(p[3].text(), "A = long long"),
		"brief": p[3].state("x").Label == "x",
		"runs":  p[3].edge("x", "x").Label.Text == "0–9, λ, a,b",
	} {
		if !holds {
			t.Errorf("%s: %+v", what, p)
		}
	}
}

func TestClosePinsArePartedOrRefused(t *testing.T) {
	const source = "nfa H { start p; p -> q : a; state p [at=(0, 0)]; state q [at=(%v, 0)] }\nfigure { H }"
	if found := panels(t, fmt.Sprintf(source, 0.1))[0].collisions(); found != nil {
		t.Error(found)
	}
	_, err := render.Draw(t.Context(), figure(t, fmt.Sprintf(source, 0.0001)).Figure)
	if err == nil || !strings.Contains(err.Error(), "p and q") {
		t.Error(err)
	}
}

func TestManySeparateStatesAllGetAPlace(t *testing.T) {
	p := panels(t, "figure { trim(union("+strings.Repeat("/ε/, ", 600)+")) }")[0]
	if len(p.States) != 600 || len(p.Edges) != 600 {
		t.Errorf("%d states and %d start arrows", len(p.States), len(p.Edges))
	}
}

func TestWidth(t *testing.T) {
	wide, narrow := draw(t, "figure [width=5in] { M }"), draw(t, "figure [width=2cm] { M }")
	if g := measure(t, wide); g.Width != 360 || g.FontSize < 12 || wide.Warnings() != nil {
		t.Errorf("%v pt wide with type of %v pt: %q", g.Width, g.FontSize, wide.Warnings())
	}
	if !strings.Contains(fmt.Sprint(narrow.Warnings()), "under the 6 pt") {
		t.Error(narrow.Warnings())
	}
}

func TestWhatCannotBeReadIsRefused(t *testing.T) {
	const large = "minimize(/(a|b)*a(a|b){6}/)"
	for _, panel := range []string{
		"/a{3000}/", "marking_table(" + large + ")", "transition_table(" + large + ")",
		"subset_table(/(a|b)*a(a|b){40}/)", "nerode_table(" + large + ")",
		"definition(" + large + ")", "runs(" + large + `, "a")`,
		`run(A, "` + strings.Repeat("a", 201) + `")`, "growth(A, 101)",
	} {
		_, err := render.Draw(t.Context(), figure(t, "figure { A\n A, "+panel+" }").Figure)
		at, ok := errors.AsType[*render.PanelError](err)
		if !ok || at.Row != 1 || at.Column != 1 || !strings.Contains(err.Error(), "too large to read") {
			t.Errorf("%.40s: %v", panel, err)
		}
	}
	_, err := draw(t, "figure [dpi=9600] { M }").Encode(render.PNG)
	if err == nil || !strings.Contains(err.Error(), "dpi") {
		t.Errorf("a huge PNG: %v", err)
	}
}

func TestEveryPanelTakesDegenerateAutomata(t *testing.T) {
	for _, a := range []string{"Z", "Lone", "/∅/", "/ε/", "trim(/∅/)", "thompson(/(ε*)*/)"} {
		for _, options := range []string{
			"", "steps=true", "exercise=true", "sink=hide, names=short, layout=circle",
			"fit=(1cm, 1cm), size=72pt, narrate=false",
		} {
			source := strings.ReplaceAll(`nfa Z {}; nfa Lone { p -> p : a }
				figure [`+options+`] { X => determinize(X) => minimize(X) => star(X), transition_table(X)
				subset_table(X), marking_table(X) [witness=true], marking_table(X, A)
				bisimulation(X, A), bisimulation(A, X), bisimulation(X, X), nerode_table(X)
				run(X, "ax"), runs(X, ""), growth(X, 0), definition(X) }`, "X", a)
			d := draw(t, source)
			g := measure(t, d)
			hasNaN := bytes.Contains(encode(d, render.SVG), []byte("NaN"))
			if len(g.Panels) != 16 || hasNaN || bytes.Contains(encode(d, render.TikZ), []byte("Inf")) {
				t.Errorf("%s with %s: %d panels", a, options, len(g.Panels))
			}
		}
	}
}
