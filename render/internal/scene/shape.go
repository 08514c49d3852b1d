package scene

import (
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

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
	// A line takes this much, in ems, even if its letters are short.
	const ascent, height = 0.7, 0.9
	firstLine := geom.Box(0, -ascent*t.Size, t.Width, height*t.Size)
	return t.Ink.Union(firstLine).Moved(t.Origin())
}
