package paint

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file writes states and edges in the words of TikZ's automata library.

// compass has TikZ's words for the angles that have one.
var compass = map[float64]string{0: "right", 90: "above", 180: "left", 270: "below"}

// What TikZ takes when an option is left out.
const (
	defaultBend  = 30
	defaultAlong = 0.5
)

// longestNodeName keeps the lines that use a name readable.
const longestNodeName = 12

func (w *tikzWriter) automaton(l *scene.Layer) {
	if len(l.States) > 0 {
		w.stateSize(l.States[0].Radius)
	}
	initial := map[string]string{} // by state ID
	for _, e := range l.Edges {
		if w.isInitialOption(e) {
			initial[e.To.ID] = strings.TrimSuffix("initial "+compass[e.Angle], " left")
		}
	}
	for _, s := range l.States {
		w.state(s, initial[s.ID])
	}
	for _, e := range l.Edges {
		if !w.isInitialOption(e) {
			w.edge(e)
		}
	}
}

// isInitialOption reports whether e is a start arrow that its state's initial option can draw.
func (w *tikzWriter) isInitialOption(e scene.Edge) bool {
	looksPlain := e.Line == w.scene.Ink && e.Width == scene.LineWidth
	showsAlways := e.Frames == scene.Frames{}
	return e.Course == scene.Entry && compass[e.Angle] != "" && looksPlain && showsAlways
}

// stateSize sets the size of the states that follow.
func (w *tikzWriter) stateSize(radius float64) {
	// A double line straddles its path, so a final state's path is smaller.
	w.command(scene.Frames{},
		`\tikzset{every state/.append style={minimum size=%s}, accepting/.append style={minimum size=%s}}`,
		points(2*radius), points(2*radius-scene.RingGap))
}

// node returns the name of a state's node, in parentheses.
func (w *tikzWriter) node(s *scene.State) string {
	name, known := w.nodes[s.ID]
	if !known {
		name = w.newNodeName(s)
		w.nodes[s.ID] = name
	}
	return "(" + name + ")"
}

// newNodeName names a state after its letters and digits.
func (w *tikzWriter) newNodeName(s *scene.State) string {
	base := strings.Map(keepAlphanumeric, s.Name)
	name := base
	switch {
	case base == "" || len(base) > longestNodeName:
		name = s.ID
	case w.takenNames[base]:
		name = base + "-" + s.ID
	default:
		w.takenNames[base] = true
	}
	w.takenNames[s.ID] = true
	return name
}

func keepAlphanumeric(r rune) rune {
	if r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
		return r
	}
	return -1
}

func (w *tikzWriter) state(s *scene.State, initial string) {
	options := []string{"state"}
	if initial != "" {
		options = append(options, initial)
	}
	width := 2 * (s.Reach + s.Radius)
	if s.Final {
		width -= scene.RingGap
		options = append(options, "accepting")
		if !isWhite(s.Fill) {
			options = append(options, "double="+w.color(s.Fill))
		}
	}
	if s.Reach > 0 {
		options = append(options, "wide", "minimum width="+points(width))
	}
	options = append(options, w.look(s.Look)...)
	w.command(s.Frames, `\node%s %s at %s {%s};`,
		bracketed(options), w.node(s), coordinate(s.Center), s.Label.TeX(w.glyph))
}

func (w *tikzWriter) edge(e scene.Edge) {
	look := w.look(e.Look)
	arrow := bracketed(append([]string{"->"}, look...))
	switch e.Course {
	case scene.Entry:
		w.command(e.Frames, `\draw%s %s -- %s;`, arrow, coordinate(e.Curve[0]), w.node(e.To))
	case scene.Spline:
		at, _ := e.Curve.At(e.Along)
		e.Along = defaultAlong
		w.command(e.Frames, `\draw%s %s %s %s;`, arrow, curvePath(e.Curve), coordinate(at), w.label(e))
	case scene.Loop:
		w.transition(e, append(loopOptions(e.Route), look...))
	case scene.Arc:
		w.transition(e, append(bendOptions(e.Angle), look...))
	}
}

func (w *tikzWriter) transition(e scene.Edge, options []string) {
	w.command(e.Frames, `\path[->] %s edge%s %s %s;`, w.node(e.From), bracketed(options), w.label(e), w.node(e.To))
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

func (w *tikzWriter) label(e scene.Edge) string {
	options := []string{sideOption(e.Side)}
	if e.Along != defaultAlong {
		options = append(options, "pos="+number(e.Along, 2))
	}
	options = append(options, alignment(e.Label)...)
	return fmt.Sprintf("node%s {%s}", bracketed(options), e.Label.TeX(w.glyph))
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
