// Package scene is a finished figure: shapes, curves and measured text, each
// tagged with what it depicts. Painters read it and decide nothing.
package scene

import (
	"fmt"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// Sizes in points.
const (
	FontSize  = 11
	LineWidth = 0.65
	// RingGap separates the two outlines of a final state.
	RingGap = 2.2
	// TipLength and TipWidth are those of an arrowhead.
	TipLength = 5.6
	TipWidth  = 4.2
)

// Color is an opaque colour with a name for TikZ. The zero value paints nothing.
type Color struct {
	Name    string
	R, G, B uint8
}

// None reports whether c paints nothing.
func (c Color) None() bool { return c.Name == "" }

// Hex spells c as #rrggbb, or "none".
func (c Color) Hex() string {
	if c.None() {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

// Dash is a pattern of a line.
type Dash uint8

// The patterns.
const (
	Solid Dash = iota
	Dashed
	Dotted
	DashDotted
)

// Pattern returns the lengths that are drawn and skipped in turn.
func (d Dash) Pattern() []float64 { return [][]float64{nil, {3, 2}, {0.9, 1.5}, {4, 1.5, 0.9, 1.5}}[d] }

// Look is how something is painted. Its name, if any, becomes a TikZ style.
type Look struct {
	Name             string
	Fill, Line, Text Color
	Width            float64
	Dash             Dash
}

// Frames is the range of frames, counted from 0, in which something shows.
// The zero value is all of them.
type Frames struct {
	From  int
	Until int // 0 for no end
}

// Has reports whether the range includes a frame.
func (f Frames) Has(frame int) bool { return frame >= f.From && (f.Until == 0 || frame < f.Until) }

// State is a state of a diagram. One whose look changes appears once for each look.
type State struct {
	Frames
	Look
	geom.Stadium
	ID    string // unique in the scene
	Name  string // in its automaton
	Final bool
	Label typeset.Block
	Cell  geom.Point // its place in grid steps, with y upward
	Kin   []string   // the IDs of its origins and images
}

// Course says how an edge runs, in TikZ's terms.
type Course uint8

// The courses.
const (
	// Arc leaves at Angle to the left of the straight line, which may be 0.
	Arc Course = iota
	// Loop points in the direction Angle, with its ends Spread to each side
	// and its control points Reach away.
	Loop
	// Entry is a start arrow that comes from the direction Angle.
	Entry
	// Spline has no description but its curve.
	Spline
)

// The usual sizes of loops and start arrows.
const (
	LoopReach   = 22
	LoopSpread  = 15
	EntryLength = 15
)

// LabelGap separates a label's box from the point it hangs on.
const LabelGap = 3

// Route is the geometry of an edge and its label.
type Route struct {
	Course               Course
	Angle, Spread, Reach float64
	Curve                geom.Curve // from outline to outline
	// The label's ink fills Box. It hangs on the curve at parameter Along,
	// toward Side, whose coordinates are -1, 0 or 1.
	Box   geom.Rect
	Along float64
	Side  geom.Point
}

// Edge is a start arrow, or the transitions from one state to another.
type Edge struct {
	Frames
	Look
	Route
	From, To *State // From is nil for a start arrow
	Label    typeset.Block
}

// Form tells TikZ which shape a curve is.
type Form uint8

// The forms.
const (
	Path Form = iota
	Rectangle
	Circle
)

// Shape is a line or an area that is no part of an automaton.
type Shape struct {
	Frames
	Look
	Curve geom.Curve
	Form  Form
	Arrow bool
}

// Align says which point of its first baseline a text is placed by.
type Align float64

// The alignments, as fractions of the width.
const (
	Left   Align = 0
	Center Align = 0.5
	Right  Align = 1
)

// Text is a caption, a table entry or the like.
type Text struct {
	Frames
	typeset.Block
	At    geom.Point
	Align Align
	Color Color
}

// Origin returns where the text's block begins.
func (t Text) Origin() geom.Point { return geom.Pt(t.At.X-float64(t.Align)*t.Width, t.At.Y) }

// Bounds returns the room that t takes.
func (t Text) Bounds() geom.Rect {
	return t.Ink.Union(geom.Box(0, -0.7*t.Size, t.Width, 0.9*t.Size)).Moved(t.Origin())
}

// Layer is a group of things with one origin, painted in the order of its fields.
type Layer struct {
	Offset geom.Point
	Shapes []Shape
	States []*State
	Edges  []Edge
	Texts  []Text
	// Automaton names the written automaton that the states belong to, and
	// Step is the size of its grid. The preview uses them to move states.
	Automaton string
	Step      geom.Point
}

// Bounds returns the extent of l in its panel, over all frames.
func (l *Layer) Bounds() geom.Rect {
	r := geom.Nothing
	for _, s := range l.Shapes {
		r = r.Union(geom.Bounds(s.Curve.Flatten(12)...))
	}
	for _, s := range l.States {
		r = r.Union(s.Bounds())
	}
	for _, e := range l.Edges {
		if r = r.Union(geom.Bounds(e.Curve.Flatten(12)...)); e.From != nil {
			r = r.Union(e.Box)
		}
	}
	for _, t := range l.Texts {
		r = r.Union(t.Bounds())
	}
	return r.Moved(l.Offset)
}

// Panel is one diagram or table, with its caption.
type Panel struct {
	Kind    string
	Caption string
	Box     geom.Rect
	Layers  []*Layer
	Cells   [][]string
}

// Scene is a figure.
type Scene struct {
	Title, Description string
	// Size is before Scale, like every other length.
	Size   geom.Point
	Scale  float64
	Frames int
	Sans   bool
	// Ink is the colour of plain lines and text.
	Background, Ink Color
	Panels          []*Panel
	// Between holds the title and the arrows between panels.
	Between *Layer
}

// Layers returns every layer in painting order.
func (s *Scene) Layers() []*Layer {
	var layers []*Layer
	for _, p := range s.Panels {
		layers = append(layers, p.Layers...)
	}
	return append(layers, s.Between)
}

// Delay keeps everything in l from showing before a frame.
func (l *Layer) Delay(frame int) {
	for i := range l.Shapes {
		l.Shapes[i].From = max(l.Shapes[i].From, frame)
	}
	for _, s := range l.States {
		s.From = max(s.From, frame)
	}
	for i := range l.Edges {
		l.Edges[i].Frames.From = max(l.Edges[i].Frames.From, frame)
	}
	for i := range l.Texts {
		l.Texts[i].From = max(l.Texts[i].From, frame)
	}
}
