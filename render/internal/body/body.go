package body

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Role says whether an exercise shows something.
type Role uint8

// The roles.
const (
	Given Role = iota
	Answer
)

// Body is a panel without its caption, in coordinates of its own.
type Body struct {
	Layers []*scene.Layer
	// Sheet holds what only an exercise shows.
	Sheet []*scene.Layer
	// Box is the room of all layers, so that a sheet and its solution agree.
	Box geom.Rect
	// Axis is the height that lines up with the neighbouring panels.
	Axis   float64
	Frames int
	// Cells is the body as a table of plain text, for JSON and DOT.
	Cells [][]string
	// Note goes into the caption. Description is for screen readers.
	Note, Description string

	style Style
	roles []Role // by layer
}

// NewBody returns an empty body.
func (s Style) NewBody(description string) *Body {
	return &Body{style: s, Box: geom.Nothing, Frames: 1, Description: description}
}

// Add paints a layer over what there is.
func (b *Body) Add(l *scene.Layer, r Role) {
	b.Layers = append(b.Layers, l)
	b.roles = append(b.roles, r)
	b.Box = b.Box.Union(l.Bounds())
}

// Below returns the point at a distance under the middle of the lower edge.
func (b *Body) Below(distance float64) geom.Point {
	if b.Box.Empty() {
		return geom.Pt(0, distance)
	}
	return geom.Pt(b.Box.Center().X, b.Box.Max.Y+distance)
}

// CenterAxis lines the middle of what there is up with the neighbouring panels.
func (b *Body) CenterAxis() {
	if !b.Box.Empty() {
		b.Axis = b.Box.Center().Y
	}
}

// The widths in points that text may take under a narrower body.
const (
	sentenceWidth  = 230
	narrationWidth = 280
)

// The distances from a body to the first baseline or the top of what is set beneath it.
const (
	conclusionDrop = 18
	keyDrop        = 14
	narrationDrop  = 20
	legendDrop     = 8
)

// TextWidth returns the width of text beneath what there is, which is at least a usual one if that fits.
func (b *Body) TextWidth(usual float64) float64 { return max(b.style.Within(usual), b.Box.Size().X) }

// Say puts a conclusion beneath what there is. A silent panel keeps it only if it has nothing else.
func (b *Body) Say(t typeset.Text, when scene.Frames) {
	b.Describe(t)
	if b.style.Silent && !b.Box.Empty() {
		return
	}
	line := b.style.Paragraph(t, scene.FontSize, b.TextWidth(sentenceWidth), b.Below(conclusionDrop))
	line.Frames = when
	b.Add(&scene.Layer{Texts: []scene.Text{line}}, Answer)
}

// Describe adds a sentence for screen readers.
func (b *Body) Describe(t typeset.Text) { b.Description += " " + t.String() }

// Explain puts a key to the panel's signs beneath what there is.
func (b *Body) Explain(t typeset.Text) {
	if b.style.Silent {
		return
	}
	line := b.style.Paragraph(t, SmallSize, b.TextWidth(sentenceWidth), b.Below(keyDrop))
	line.Color = b.style.Theme.Muted
	b.Add(&scene.Layer{Texts: []scene.Text{line}}, Given)
}

// Narrate gives the panel one frame for each line, if the figure has steps.
func (b *Body) Narrate(lines []typeset.Text) {
	if !b.style.Steps || len(lines) == 0 {
		return
	}
	b.Frames = len(lines)
	if b.style.Silent {
		return
	}
	layer := &scene.Layer{}
	for frame, t := range lines {
		line := b.style.Paragraph(t, scene.FontSize, b.TextWidth(narrationWidth), b.Below(narrationDrop))
		line.Frames = Only(frame, len(lines))
		layer.Texts = append(layer.Texts, line)
	}
	b.Add(layer, Answer)
}

// Legend sets entries in as many columns as fit beneath what there is.
func (b *Body) Legend(entries []typeset.Text, r Role) {
	if len(entries) == 0 {
		return
	}
	// A long legend grows in both directions.
	const widthPerRoot = 30
	width := b.TextWidth(max(sentenceWidth, widthPerRoot*math.Sqrt(float64(len(entries)))))
	b.Add(b.style.Columns(entries, SmallSize, width, b.Below(legendDrop)), r)
}

// Blank leaves only a frame of the body's size.
func (b *Body) Blank() {
	look := scene.Look{Name: "blank", Line: b.style.Theme.Faint, Width: scene.LineWidth, Dash: scene.Dashed}
	b.Layers = []*scene.Layer{{Shapes: []scene.Shape{Rectangle(look, b.Box)}}}
	b.roles = []Role{Given}
	b.Cells = nil
	b.Note = ""
	b.Description = b.style.Words.Plain(phrase.LeftBlank)
}

// RemoveAnswers leaves what is given, and adds the sheet. The size stays.
func (b *Body) RemoveAnswers() {
	var kept []*scene.Layer
	for i, l := range b.Layers {
		if b.roles[i] == Given {
			kept = append(kept, l)
		}
	}
	kept = append(kept, b.Sheet...)
	b.Layers = kept
	b.roles = make([]Role, len(kept))
	b.Description = b.style.Words.Plain(phrase.ToBeFilledIn)
}
