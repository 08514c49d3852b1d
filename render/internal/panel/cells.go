package panel

import (
	"math"

	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// Sizes of the cells of a tape or a stack, in points.
const (
	cellHeight = 15
	cellMargin = 3
	// baselineDrop is how far under the middle of a cell its baseline lies.
	baselineDrop = 2.8
)

// cellSetter draws the cells of a tape or a stack, all of one size.
type cellSetter struct {
	style body.Style
	width float64
}

// newCellSetter makes the cells wide enough for each of the symbols.
func newCellSetter(style body.Style, symbols []typeset.Text) cellSetter {
	return cellSetter{style: style, width: max(cellHeight, math.Ceil(widest(style, symbols)+2*cellMargin))}
}

func widest(style body.Style, texts []typeset.Text) float64 {
	width := 0.0
	for _, t := range texts {
		width = max(width, style.Setter.Set(scene.FontSize, t).Width)
	}
	return width
}

// box returns the cell so many columns right of a corner, and rows below it.
func (c cellSetter) box(corner geom.Point, column, row int) geom.Rect {
	return geom.Box(corner.X+float64(column)*c.width, corner.Y+float64(row)*cellHeight, c.width, cellHeight)
}

func (c cellSetter) outline(l *scene.Layer, box geom.Rect, when scene.Frames) {
	addShape(l, body.Rectangle(scene.Look{Name: "cell", Line: c.style.Theme.Ink, Width: theme.RuleWidth}, box), when)
}

// light marks a cell by its fill and by its border, so that it shows in grey too.
func (c cellSetter) light(l *scene.Layer, box geom.Rect, when scene.Frames) {
	const borderWidth = 1.1
	t := c.style.Theme
	look := scene.Look{Name: "lit cell", Fill: t.ActiveFill, Line: t.Active, Width: borderWidth}
	if c.style.Exercise {
		look = scene.Look{Name: "marked cell", Line: t.Ink, Width: borderWidth}
	}
	addShape(l, body.Rectangle(look, box), when)
}

func (c cellSetter) write(l *scene.Layer, symbol typeset.Text, box geom.Rect, when scene.Frames) {
	addText(l, c.style.Text(symbol, box.Center().Add(geom.Pt(0, baselineDrop)), scene.Center), when)
}

// head points up at a place on a tape's lower edge, with the state's name under it.
func (c cellSetter) head(l *scene.Layer, tip geom.Point, state typeset.Text, when scene.Frames) {
	const clearance, length, nameDrop = 1.5, 14, 24
	arrow := body.Stroke(c.style.Theme.Line(), tip.Add(geom.Pt(0, length)), tip.Add(geom.Pt(0, clearance)))
	arrow.Arrow = true
	addShape(l, arrow, when)
	addText(l, c.style.Text(state, tip.Add(geom.Pt(0, nameDrop)), scene.Center), when)
}

func addShape(l *scene.Layer, shape scene.Shape, when scene.Frames) {
	shape.Frames = when
	l.Shapes = append(l.Shapes, shape)
}

func addText(l *scene.Layer, text scene.Text, when scene.Frames) {
	text.Frames = when
	l.Texts = append(l.Texts, text)
}

// always is all frames.
var always scene.Frames

// spans calls visit with each run of frames in which a value stays the same.
func spans[T comparable](frames int, at func(frame int) T, visit func(value T, when scene.Frames)) {
	for from := 0; from < frames; {
		until := from + 1
		for until < frames && at(until) == at(from) {
			until++
		}
		when := scene.Frames{From: from}
		if until < frames {
			when.Until = until
		}
		visit(at(from), when)
		from = until
	}
}

// parts is the layers of what a run shows beneath its diagram.
type parts struct {
	// lights lie under the given and the answer. Only an exercise shows the sheet.
	givenLights, lights, given, answer, sheet scene.Layer
}

// ink returns the layers of configuration i. An exercise gives the first.
func (p *parts) ink(i int) (lights, texts *scene.Layer) {
	if i == 0 {
		return &p.givenLights, &p.given
	}
	return &p.lights, &p.answer
}

// addTo sets the parts beneath a body. Its cells have a row for each configuration.
func (p *parts) addTo(b *body.Body, style body.Style, cells [][]string) {
	part := style.NewBody("")
	part.Add(&p.givenLights, body.Given)
	part.Add(&p.lights, body.Answer)
	part.Add(&p.given, body.Given)
	part.Add(&p.answer, body.Answer)
	part.Box = part.Box.Union(p.sheet.Bounds())
	part.Sheet = []*scene.Layer{&p.sheet}
	part.Cells = cells
	if style.Exercise {
		for _, row := range cells[1:] {
			clear(row)
		}
	}
	b.AddBeneath(part, partGap)
}

// blank draws the rule on which a student writes a name that is centred at a point of its baseline.
func (p *parts) blank(style body.Style, at geom.Point, width float64) {
	const drop = 3
	from := at.Add(geom.Pt(-width/2, drop))
	addShape(&p.sheet, body.Stroke(style.Theme.Rule(), from, from.Add(geom.Pt(width, 0))), always)
}
