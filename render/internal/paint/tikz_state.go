package paint

import (
	"fmt"
	"strings"
	"unicode"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// This file writes states in the words of TikZ's automata library.

// longestNodeName keeps the lines that use a name readable.
const longestNodeName = 12

// isRectangle reports whether TikZ must draw an outline as a rectangle, perhaps with rounded corners.
func isRectangle(s geom.Stadium) bool { return s.Rise > 0 }

// usualRadius returns the radius that most of the round states have, or 0.
func usualRadius(states []*scene.State) float64 {
	counts := map[float64]int{}
	usual := 0.0
	for _, s := range states {
		if isRectangle(s.Stadium) || isDot(s) {
			continue
		}
		counts[s.Radius]++
		if counts[s.Radius] > counts[usual] {
			usual = s.Radius
		}
	}
	return usual
}

func isDot(s *scene.State) bool { return s.Radius == scene.DotRadius && !isRectangle(s.Stadium) }

// stateSize sets the size of the states that follow.
func (w *tikzWriter) stateSize(radius float64) {
	w.radius = radius
	if radius == 0 {
		return
	}
	// A double line straddles its path, so a final state's path is smaller.
	w.command(scene.Frames{},
		`\tikzset{every state/.append style={minimum size=%s}, accepting/.append style={minimum size=%s}}`,
		points(2*radius), points(2*radius-scene.RingGap))
}

// node returns the name of a state's node, in parentheses.
func (w *tikzWriter) node(s *scene.State) string { return "(" + w.nodeName(s) + ")" }

func (w *tikzWriter) nodeName(s *scene.State) string {
	name, known := w.nodes[s.ID]
	if !known {
		name = w.newNodeName(s)
		w.nodes[s.ID] = name
	}
	return name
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

// isCircleSplit reports whether the library's own split state looks as s does.
// It would double the rule of a final state, and leave out that of one with no outline.
func isCircleSplit(s *scene.State) bool {
	isShort := s.Label.Lines() == 1 && s.Output.Lines() == 1 && s.Label.Ink.Max.Y <= scene.NameDescent
	hasOneOutline := !s.HasRing() && !s.Line.None()
	return s.IsSplit() && isShort && !isRectangle(s.Stadium) && hasOneOutline
}

// state writes a state. Initial has the options for its start arrow, if any.
func (w *tikzWriter) state(s *scene.State, initial []string) {
	if s.Dash == scene.Wavy && s.HasRing() {
		// The style draws nothing, and tells a reader of the picture what the ring means.
		initial = append(w.style("accepting by hand"), initial...)
	}
	if s.Dash == scene.Wavy {
		s = w.wavyState(s)
	}
	options, content := w.stateContent(s)
	options = append(options, initial...)
	if s.HasRing() {
		options = append(options, "accepting")
		if !isWhite(s.Fill) {
			options = append(options, "double="+w.color(s.Fill))
		}
	}
	options = append(options, w.outlineOptions(s)...)
	options = append(options, w.look(s.Look)...)
	if s.Note != nil {
		options = append(options, w.noteOption(s.Note))
	}
	w.command(s.Frames, `\node%s %s at %s {%s};`, bracketed(options), w.node(s), coordinate(s.Center), content)
	if s.IsSplit() && !isCircleSplit(s) {
		w.shape(scene.Shape{Frames: s.Frames, Look: innerLook(s), Curve: splitRule(s)})
		w.text(s.LabelText())
		w.text(s.OutputText())
	}
	if s.Exit != nil {
		w.exit(s)
	}
}

// wavyOutline spells the waves out, as TikZ's snake drifts off its path at corners.
func (w *tikzWriter) wavyOutline(frames scene.Frames, outline geom.Curve, look scene.Look) {
	look.Dash = scene.Solid
	w.shape(scene.Shape{Frames: frames, Look: look, Curve: waved(outline)})
}

// wavyState draws the outlines of s, and returns s without them.
func (w *tikzWriter) wavyState(s *scene.State) *scene.State {
	w.wavyOutline(s.Frames, s.Outline(), s.Look)
	if s.HasRing() {
		w.shape(scene.Shape{Frames: s.Frames, Look: innerLook(s), Curve: s.Inner().Outline()})
	}
	bare := *s
	bare.Look = scene.Look{Text: s.Text}
	bare.Ringless = true
	return &bare
}

// stateContent returns the options that say what kind of state s is, and the text of its node.
func (w *tikzWriter) stateContent(s *scene.State) (kind []string, content string) {
	switch {
	case s.IsEllipsis() && s.Tilt == 0:
		return []string{"state"}, `$\cdots$`
	case s.IsEllipsis():
		return []string{"state"}, fmt.Sprintf(`\rotatebox[origin=c]{%s}{$\cdots$}`, number(s.Tilt, 0))
	case isCircleSplit(s):
		// The phantom gives all outputs one baseline.
		parts := s.Label.TeX(w.glyph) + ` \nodepart{lower}\vphantom{0}` + s.Output.TeX(w.glyph)
		return []string{"state with output", "inner sep=" + points(scene.SplitGap)}, parts
	case s.IsSplit():
		return []string{"state"}, ""
	case s.Label.Lines() > 1:
		height := "text height=" + points(scene.NameAscent+s.Label.Drop)
		return []string{"state", "align=center", height}, s.Label.TeX(w.glyph)
	}
	return []string{"state"}, s.Label.TeX(w.glyph)
}

// outlineOptions returns the options in which the outline of s differs from the usual circle.
func (w *tikzWriter) outlineOptions(s *scene.State) []string {
	size := s.Bounds().Size()
	corner := s.Radius
	if s.HasRing() {
		size = size.Sub(geom.Pt(scene.RingGap, scene.RingGap))
		corner -= scene.RingGap / 2
	}
	width := "minimum width=" + points(size.X)
	switch {
	case isDot(s):
		return w.style("dot", "minimum size="+points(size.Y), "text height=0pt", "text depth=0pt")
	case isRectangle(s.Stadium) && s.Radius == 0:
		return []string{"rectangle", width, "minimum height=" + points(size.Y)}
	case isRectangle(s.Stadium):
		return []string{"rectangle", "rounded corners=" + points(corner), width, "minimum height=" + points(size.Y)}
	}
	var options []string
	if s.Radius != w.radius {
		options = append(options, "minimum size="+points(size.Y))
	}
	if s.Reach > 0 {
		options = append(options, "wide", width)
	}
	return options
}

func (w *tikzWriter) noteOption(note *scene.Tag) string {
	options := append(w.textColor(note.Text), alignment(note.Label)...)
	return fmt.Sprintf("label={%s%s:{%s}}", bracketed(options), sideOption(note.Side), note.Label.TeX(w.glyph))
}

func (w *tikzWriter) exit(s *scene.State) {
	options := append([]string{"->"}, w.look(s.Exit.Look)...)
	w.command(s.Frames, `\draw%s %s -- %s%s;`,
		bracketed(options), w.node(s), coordinate(s.Exit.Curve.End()), w.labelNode(s.Exit.Label, s.Exit.Side))
}

func (w *tikzWriter) group(g scene.Group) {
	if g.Dash == scene.Wavy {
		w.wavyOutline(g.Frames, g.Outline(), g.Look)
	} else {
		w.fittedBox(g)
	}
	if !g.Label.Blank() {
		w.text(g.Label)
	}
}

// fittedBox fits a box round a group's states, and round the points that their loops and labels reach out to.
func (w *tikzWriter) fittedBox(g scene.Group) {
	w.require(fitLibrary)
	var contents []string
	held := geom.Nothing
	for _, s := range g.States {
		// A node must exist before another is fitted round it.
		if s.From <= g.From {
			contents = append(contents, w.node(s))
			held = held.Union(s.Bounds())
		}
	}
	padding := leastMargin(g.Box, held)
	wanted := g.Box.Grown(-padding)
	const unnoticeable = 0.5
	if wanted.Min.Dist(held.Min) > unnoticeable {
		contents = append(contents, coordinate(wanted.Min))
	}
	if wanted.Max.Dist(held.Max) > unnoticeable {
		contents = append(contents, coordinate(wanted.Max))
	}
	options := w.style("group", "draw", "rounded corners="+points(scene.GroupCorner))
	options = append(options, w.look(g.Look)...)
	options = append(options, "inner sep="+points(padding), "fit={"+strings.Join(contents, " ")+"}")
	w.command(g.Frames, `\node%s {};`, bracketed(options))
}

// leastMargin returns the narrowest of the four margins between a box and one inside it.
func leastMargin(outer, inner geom.Rect) float64 {
	if inner.Empty() {
		return 0
	}
	before := inner.Min.Sub(outer.Min)
	after := outer.Max.Sub(inner.Max)
	return max(0, min(before.X, before.Y, after.X, after.Y))
}
