package paint

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file writes edges in the words of TikZ's automata library.

// compass has TikZ's words for the angles that have one.
var compass = map[float64]string{0: "right", 90: "above", 180: "left", 270: "below"}

// What TikZ takes when an option is left out.
const (
	defaultBend  = 30
	defaultAlong = 0.5
)

// automaton writes the states, groups and edges of a layer.
func (w *tikzWriter) automaton(l *scene.Layer) {
	w.stateSize(usualRadius(l.States))
	initial := map[string][]string{} // by state ID
	for _, e := range l.Edges {
		if w.isInitialOption(e) {
			initial[e.To.ID] = w.initialOptions(e)
		}
	}
	for _, s := range l.States {
		w.state(s, initial[s.ID])
	}
	for _, g := range l.Groups {
		w.group(g)
	}
	for _, e := range heavyLast(l.Edges) {
		if !w.isInitialOption(e) {
			w.edge(e)
		}
	}
}

// isInitialOption reports whether e is a start arrow that its state's initial option can draw.
func (w *tikzWriter) isInitialOption(e scene.Edge) bool {
	looksPlain := e.Line == w.scene.Ink && e.Width == scene.LineWidth && e.Dash == scene.Solid
	showsAlways := e.Frames == scene.Frames{}
	entersSquarely := e.Course == scene.Entry && compass[e.Angle] != ""
	return entersSquarely && looksPlain && showsAlways && e.Label.Lines() <= 1
}

func (w *tikzWriter) initialOptions(e scene.Edge) []string {
	options := []string{strings.TrimSuffix("initial "+compass[e.Angle], " left")}
	if !e.Label.Blank() {
		options = append(options, "initial text={"+e.Label.TeX(w.glyph)+"}")
	}
	return options
}

func (w *tikzWriter) edge(e scene.Edge) {
	anchor, _ := e.Curve.At(e.Along)
	if e.Dash == scene.Wavy && (e.Course == scene.Spline || e.Course == scene.Loop) {
		// TikZ's snake drifts off a path that turns sharply.
		e.Course = scene.Spline
		shaft := waved(e.Curve.Shortened(scene.TipLength))
		e.Curve = slices.Concat(shaft, geom.Polyline(shaft.End(), e.Curve.End())[1:])
		e.Dash = scene.Solid
	}
	look := append(w.look(e.Look), wavyEnds(e.Look)...)
	arrow := bracketed(append([]string{"->"}, look...))
	switch e.Course {
	case scene.Entry:
		tail := coordinate(e.Curve[0]) + w.labelNode(e.Label, e.Side)
		w.command(e.Frames, `\draw%s %s -- %s;`, arrow, tail, w.node(e.To))
	case scene.Spline:
		w.command(e.Frames, `\draw%s %s;`, arrow, curvePath(e.Curve))
		if !e.Label.Blank() {
			w.command(e.Frames, `\path%s %s%s;`,
				bracketed(w.textColor(e.Text)), coordinate(anchor), w.labelNode(e.Label, e.Side))
		}
	case scene.Loop:
		w.transition(e, append(loopOptions(e.Route), look...))
	default:
		w.transition(e, append(bendOptions(e.Angle), look...))
	}
}

func (w *tikzWriter) transition(e scene.Edge, options []string) {
	var position []string
	if e.Along != defaultAlong {
		position = []string{"pos=" + number(e.Along, 2)}
	}
	label := w.labelNode(e.Label, e.Side, position...)
	w.command(e.Frames, `\path[->] %s edge%s%s %s;`, w.node(e.From), bracketed(options), label, w.node(e.To))
}

func loopOptions(r scene.Route) []string {
	options := []string{"loop " + compass[r.Angle]}
	if compass[r.Angle] == "" || r.Spread != scene.LoopSpread {
		options = []string{"out=" + number(r.Angle+r.Spread, 0), "in=" + number(r.Angle-r.Spread, 0), "loop"}
	}
	if r.Reach != scene.LoopReach {
		options = append(options, "distance="+number(r.Reach, 0)+"pt")
	}
	return options
}

func bendOptions(angle float64) []string {
	if angle == 0 {
		return nil
	}
	option := "bend left"
	if angle < 0 {
		option = "bend right"
	}
	if degrees := number(math.Abs(angle), 1); degrees != number(defaultBend, 1) {
		option += "=" + degrees
	}
	return []string{option}
}

// labelNode returns a space and a node at one side of a path's point, or nothing for a blank label.
func (w *tikzWriter) labelNode(label typeset.Block, side geom.Point, further ...string) string {
	if label.Blank() {
		return ""
	}
	options := slices.Concat([]string{sideOption(side)}, further, alignment(label))
	return fmt.Sprintf(" node%s {%s}", bracketed(options), label.TeX(w.glyph))
}

// sideOption spells one of eight directions, such as "above left".
func sideOption(side geom.Point) string {
	var words []string
	if side.Y < 0 {
		words = append(words, "above")
	}
	if side.Y > 0 {
		words = append(words, "below")
	}
	if side.X < 0 {
		words = append(words, "left")
	}
	if side.X > 0 {
		words = append(words, "right")
	}
	return strings.Join(words, " ")
}
