package promise_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/fsm"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// meaning writes down what a file means: its values, and what its figures depict.
// It leaves out what a later release may improve: layout, tints, sentences and generated names.
type meaning struct {
	*testing.T
	program *dsl.Program
	text    strings.Builder
}

func (m *meaning) line(format string, args ...any) {
	fmt.Fprintf(&m.text, format+"\n", args...)
}

func (m *meaning) decode(data []byte, into any) {
	m.Helper()
	if err := json.Unmarshal(data, into); err != nil {
		m.Fatal(err)
	}
}

// answer notes a value as JSON. An automaton that is made by a call has numbers in place of its names.
func (m *meaning) answer(expression string) {
	result, err := m.program.Eval(m.Context(), expression, "json")
	if err != nil {
		m.Fatal(err)
	}
	m.line("%s", expression)
	if !bytes.HasPrefix(result.Text, []byte("{")) {
		m.line("  %s", bytes.TrimSpace(result.Text))
		return
	}
	var a struct {
		States, Alphabet, Start, Final []string
		Transitions                    [][3]string
	}
	m.decode(result.Text, &a)
	name := namer(a.States, isWritten(m.program.Automaton(expression)))
	var moves []string
	for _, t := range a.Transitions {
		moves = append(moves, fmt.Sprintf("%s %q %s", name(t[0]), t[1], name(t[2])))
	}
	m.line("  states %s", mapped(a.States, name))
	m.line("  alphabet %q; start %s; final %s", a.Alphabet, mapped(a.Start, name), mapped(a.Final, name))
	m.line("  moves %s", strings.Join(moves, ", "))
}

func isWritten(a *fsm.Automaton) bool {
	return a != nil && a.Operation() == ""
}

// namer keeps the names that a user wrote, and numbers the others.
func namer(states []string, written bool) func(string) string {
	return func(name string) string {
		if written {
			return name
		}
		return fmt.Sprint("#", slices.Index(states, name))
	}
}

func mapped(names []string, change func(string) string) string {
	var changed []string
	for _, name := range names {
		changed = append(changed, change(name))
	}
	return "[" + strings.Join(changed, " | ") + "]"
}

// The released keys of a figure's JSON.
type (
	geometry struct {
		Width  float64
		Frames int
		Panels []drawnPanel
	}
	drawnPanel struct {
		Kind    string
		Caption string
		States  []drawnState
		Edges   []drawnEdge
		Cells   [][]string
	}
	drawnState struct {
		Name  string
		Label string
		Fill  string
		Final bool
		Box   box
	}
	drawnEdge struct {
		From  *string
		To    string
		Color string
		Path  []point
		Label struct {
			Text string
			Box  box
		}
	}
)

// releasedOptions are those of figures and panels.
var releasedOptions = []string{
	"theme", "font", "width", "dpi", "background", "epsilon", "steps", "exercise",
	"layout", "direction", "sink", "names", "colors", "witness",
}

func settings(options render.Options) string {
	var text string
	for _, name := range releasedOptions {
		if value, isSet := options[name]; isSet {
			text += " " + name + "=" + value
		}
	}
	return text
}

func (m *meaning) figure(f *dsl.Figure) {
	drawing := draw(m.T, f)
	var g geometry
	m.decode(encode(m.T, drawing, render.JSON), &g)
	m.line("\nfigure %q %q, %d frames%s", f.Name, f.Title, max(1, g.Frames), settings(f.Options))
	if f.Options["width"] != "" {
		m.line("  %.0f pt wide", g.Width)
	}
	if f.Options["dpi"] != "" {
		picture := testkit.Must(png.Decode(bytes.NewReader(encode(m.T, drawing, render.PNG))))
		// The last pixel depends on rounding, and so on the layout.
		tens := math.Round(float64(picture.Bounds().Dx()) / 10)
		m.line("  about %.0f pixels wide, on %v", 10*tens, picture.At(0, 0))
	}
	drawn := g.Panels
	for row, panels := range f.Rows {
		for _, p := range panels {
			m.line("  row %d: %s %q%s", row+1, drawn[0].Kind, p.Caption, settings(p.Options))
			if p.Arrow {
				m.line("    after an arrow")
			}
			if !strings.Contains(drawn[0].Caption, strings.Trim(p.Caption, "$")) {
				m.line("    the caption shows as %q", drawn[0].Caption)
			}
			m.panel(p, drawn[0])
			m.hints(p, drawn[0], f.Hints[p.Automaton])
			drawn = drawn[1:]
		}
	}
}

func (m *meaning) panel(p render.Panel, drawn drawnPanel) {
	var names, finals, labels, edges []string
	for _, s := range drawn.States {
		names = append(names, s.Name)
		labels = append(labels, s.Label)
		if s.Final {
			finals = append(finals, s.Name)
		}
	}
	name := namer(names, isWritten(p.Automaton))
	for _, e := range drawn.Edges {
		if e.From == nil {
			edges = append(edges, "→ "+name(e.To))
		} else {
			edges = append(edges, fmt.Sprintf("%s %q %s", name(*e.From), withoutSpaces(e.Label.Text), name(e.To)))
		}
	}
	slices.Sort(edges)
	if names != nil {
		m.line("    states %s; final %s", mapped(names, name), mapped(finals, name))
		m.line("    edges %s", strings.Join(edges, ", "))
	}
	if p.Options["names"] == "none" || p.Options["names"] == "full" {
		m.line("    labels %q", labels)
	}
	for _, row := range drawn.Cells {
		m.line("    cells %s", mapped(row, withoutSpaces))
	}
}

func withoutSpaces(text string) string {
	return strings.Join(strings.Fields(text), "")
}

// A point has y downward. A box is x, y, width and height.
type (
	point [2]float64
	box   [4]float64
)

func (b box) centre() point {
	return point{b[0] + b[2]/2, b[1] + b[3]/2}
}

// compass names the main direction from one point to another.
func compass(from, to point) string {
	dx := to[0] - from[0]
	dy := to[1] - from[1]
	isLevel := math.Abs(dx) > math.Abs(dy)
	switch {
	case isLevel && dx > 0:
		return "right"
	case isLevel:
		return "left"
	case dy > 0:
		return "below"
	}
	return "above"
}

// side tells where a point is, looking along an edge from its beginning to its end.
func (e drawnEdge) side(p point) string {
	from := e.Path[0]
	to := e.Path[len(e.Path)-1]
	dx := to[0] - from[0]
	dy := to[1] - from[1]
	toTheRight := (dx*(p[1]-from[1]) - dy*(p[0]-from[0])) / math.Hypot(dx, dy)
	const rounding = 0.1
	switch {
	case toTheRight > rounding:
		return "right"
	case toTheRight < -rounding:
		return "left"
	}
	return "straight"
}

// hints notes how the options of a written automaton's states and edges show in its diagram.
func (m *meaning) hints(p render.Panel, drawn drawnPanel, hints *render.Hints) {
	if hints == nil || p.Kind != render.Diagram || !isWritten(p.Automaton) {
		return
	}
	states := map[string]fsm.State{}
	for s := range p.Automaton.States() {
		states[p.Automaton.Name(s)] = s
	}
	for _, s := range drawn.States {
		m.stateHints(s, drawn, hints.States[states[s.Name]])
	}
	for _, e := range drawn.Edges {
		if e.From != nil {
			m.edgeHints(e, hints.Edges[[2]fsm.State{states[*e.From], states[e.To]}])
		}
	}
}

func (m *meaning) stateHints(s drawnState, drawn drawnPanel, options render.Options) {
	if options["label"] != "" {
		m.line("    %s shows %q", s.Name, s.Label)
	}
	if strings.HasPrefix(options["color"], "#") {
		m.line("    %s is filled with %s", s.Name, s.Fill)
	} else if options["color"] != "" || options["highlight"] != "" {
		m.line("    %s is tinted: %t", s.Name, s.Fill != "#ffffff")
	}
	if first := drawn.States[0]; options["at"] != "" && s != first {
		m.line("    %s from %s: %s", s.Name, first.Name, compass(first.Box.centre(), s.Box.centre()))
	}
	for _, e := range drawn.Edges {
		switch {
		case e.To != s.Name:
		case e.From == nil && options["arrow"] != "":
			m.line("    the arrow of %s: %s", s.Name, compass(s.Box.centre(), e.Path[0]))
		case e.From != nil && *e.From == s.Name && options["loop"] != "":
			m.line("    the loop of %s: %s", s.Name, compass(s.Box.centre(), e.Path[1]))
		}
	}
}

func (m *meaning) edgeHints(e drawnEdge, options render.Options) {
	name := *e.From + " → " + e.To
	if options["bend"] != "" {
		m.line("    the bend of %s: %s", name, e.side(e.Path[1]))
	}
	if options["side"] != "" {
		m.line("    the label of %s: %s", name, e.side(e.Label.Box.centre()))
	}
	if strings.HasPrefix(options["color"], "#") {
		m.line("    %s is drawn in %s", name, e.Color)
	} else if options["color"] != "" || options["highlight"] != "" {
		m.line("    %s is coloured: %t", name, e.Color != "#000000")
	}
}
