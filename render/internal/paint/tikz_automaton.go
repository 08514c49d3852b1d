package paint

import (
	"fmt"
	"math"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file writes states and edges in the words of TikZ's automata library.

var compass = map[float64]string{0: "right", 90: "above", 180: "left", 270: "below"}

func (w *tikzWriter) automaton(l *scene.Layer) {
	// A start arrow that looks plain throughout is the state's own option.
	initial := map[string]string{}
	isOption := func(e scene.Edge) bool {
		return e.Course == scene.Entry && compass[e.Angle] != "" && e.Frames == scene.Frames{} && e.Line == w.scene.Ink && e.Width == scene.LineWidth
	}
	for _, e := range l.Edges {
		if isOption(e) {
			initial[e.To.ID] = strings.TrimSuffix("initial "+compass[e.Angle], " left")
		}
	}
	for i, s := range l.States {
		if i == 0 {
			// A double line straddles its path, so a final state's path is smaller.
			w.command(scene.Frames{}, `\tikzset{every state/.append style={minimum size=%spt}, accepting/.append style={minimum size=%spt}}`,
				number(2*s.Radius, 1), number(2*s.Radius-scene.RingGap, 1))
		}
		w.state(s, initial[s.ID])
	}
	for _, e := range l.Edges {
		if !isOption(e) {
			w.edge(e)
		}
	}
}

// node names a state after its letters and digits.
func (w *tikzWriter) node(s *scene.State) string {
	if w.nodes[s.ID] == "" {
		base := strings.Map(func(r rune) rune {
			if r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' {
				return r
			}
			return -1
		}, s.Name)
		name := base
		if base == "" || len(base) > 12 {
			name = s.ID
		} else if !w.once("node " + base) {
			name = base + "-" + s.ID
		}
		w.defined["node "+s.ID] = true
		w.nodes[s.ID] = name
	}
	return "(" + w.nodes[s.ID] + ")"
}

func (w *tikzWriter) state(s *scene.State, initial string) {
	options, width, look := []string{"state"}, 2*(s.Reach+s.Radius), s.Look
	if initial != "" {
		options = append(options, initial)
	}
	if s.Final {
		options, width = append(options, "accepting"), width-scene.RingGap
		if look.Fill.Hex() != "#ffffff" {
			options = append(options, "double="+w.color(look.Fill))
		}
	}
	if s.Reach > 0 {
		options = append(options, "wide", "minimum width="+number(width, 1)+"pt")
	}
	w.command(s.Frames, `\node%s %s at %s {%s};`, bracketed(append(options, w.look(look)...)), w.node(s), coordinate(s.Center), s.Label.TeX(w.glyph))
}

func (w *tikzWriter) edge(e scene.Edge) {
	look := w.look(e.Look)
	switch e.Course {
	case scene.Entry:
		w.command(e.Frames, `\draw%s %s -- %s;`, bracketed(append([]string{"->"}, look...)), coordinate(e.Curve[0]), w.node(e.To))
		return
	case scene.Spline:
		path := tikzPath{point: coordinate}
		trace(&path, e.Curve, 1, geom.Point{})
		at, _ := e.Curve.At(e.Along)
		e.Along = 0.5
		w.command(e.Frames, `\draw%s%s %s %s;`, bracketed(append([]string{"->"}, look...)), path.text, coordinate(at), w.label(e))
		return
	case scene.Loop:
		course := []string{"loop " + compass[e.Angle]}
		if compass[e.Angle] == "" || e.Spread != scene.LoopSpread {
			course = []string{"out=" + number(e.Angle+e.Spread, 0), "in=" + number(e.Angle-e.Spread, 0), "loop"}
		}
		if e.Reach != scene.LoopReach {
			course = append(course, "distance="+number(e.Reach, 0)+"pt")
		}
		look = append(course, look...)
	case scene.Arc:
		if e.Angle != 0 {
			bend := map[bool]string{true: "bend left", false: "bend right"}[e.Angle > 0]
			look = append([]string{strings.TrimSuffix(bend+"="+number(math.Abs(e.Angle), 1), "=30")}, look...)
		}
	}
	w.command(e.Frames, `\path[->] %s edge%s %s %s;`, w.node(e.From), bracketed(look), w.label(e), w.node(e.To))
}

func (w *tikzWriter) label(e scene.Edge) string {
	side := strings.TrimSpace(map[float64]string{-1: "above", 1: "below"}[e.Side.Y] + " " + map[float64]string{-1: "left", 1: "right"}[e.Side.X])
	options := []string{side}
	if e.Along != 0.5 {
		options = append(options, "pos="+number(e.Along, 2))
	}
	return fmt.Sprintf("node%s {%s}", bracketed(aligned(options, e.Label)), e.Label.TeX(w.glyph))
}
