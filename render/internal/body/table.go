package body

import (
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// Table adds a grid to an empty body. Its fresh cells are not lit in the last of the frames.
func (b *Body) Table(g Grid, frames int) Measured {
	m := b.style.Measure(g)
	fills := &scene.Layer{}
	layers := [...]*scene.Layer{Given: {}, Answer: {}}
	boxLook := scene.Look{Name: "cell", Line: b.style.Theme.Ink, Width: theme.RuleWidth}
	for i, row := range g.Rows {
		var plain []string
		for j, entry := range row {
			fills.Shapes = append(fills.Shapes, b.style.fills(entry, m.Cell(i, j), frames)...)
			if entry.Boxed {
				layers[Given].Shapes = append(layers[Given].Shapes, Rectangle(boxLook, m.Cell(i, j)))
			}
			layers[entry.Role].Texts = append(layers[entry.Role].Texts, b.style.entry(m, i, j)...)
			plain = append(plain, b.style.plain(entry, m.blocks[i][j]))
		}
		b.Cells = append(b.Cells, plain)
	}
	if g.Ruled {
		layers[Given].Shapes = b.style.rules(m)
	}
	b.Add(fills, Answer)
	b.Add(layers[Given], Given)
	b.Add(layers[Answer], Answer)
	whole := geom.Rect{Max: m.Size()}
	b.Box = b.Box.Union(whole)
	b.Axis = whole.Center().Y
	return m
}

// fills returns what lies behind a cell's text.
func (s Style) fills(entry Cell, box geom.Rect, frames int) []scene.Shape {
	var shapes []scene.Shape
	if entry.Fresh && s.Steps && entry.When.From < frames-1 {
		light := Rectangle(scene.Look{Name: "fresh", Fill: s.Theme.ActiveFill}, box)
		light.Frames = Only(entry.When.From, frames)
		shapes = append(shapes, light)
	}
	if !entry.Fill.None() {
		tint := Rectangle(scene.Look{Fill: entry.Fill}, box)
		tint.Frames = entry.When
		shapes = append(shapes, tint)
	}
	return shapes
}

func (s Style) plain(entry Cell, block typeset.Block) string {
	if entry.Role == Answer && s.Exercise {
		return ""
	}
	return entry.Mark.prefix() + block.Plain
}

// entry returns the mark and the text of a cell, where it has them.
func (s Style) entry(m Measured, i, j int) []scene.Text {
	// A line looks centred when its baseline is this many ems under the middle.
	const baselineDrop = 0.27
	box := m.Cell(i, j)
	block := m.blocks[i][j]
	baseline := box.Center().Y + scene.FontSize*baselineDrop - block.Drop/2
	text := scene.Text{Frames: m.grid.Rows[i][j].When, Block: block, At: geom.Pt(0, baseline), Color: s.Theme.Ink}
	mark := text
	text.At.X, text.Align = m.alignment(box, j)
	mark.Block = m.marks[i][j]
	mark.At.X = box.Min.X + cellPad + m.markWidth - markGap
	mark.Align = scene.Right
	return slices.DeleteFunc([]scene.Text{mark, text}, func(t scene.Text) bool { return t.Blank() })
}

func (m Measured) alignment(box geom.Rect, column int) (x float64, align scene.Align) {
	switch {
	case column == 0 && !m.grid.Ruled:
		return box.Max.X - cellPad, scene.Right
	case column == 0 && m.markWidth > 0:
		return box.Min.X + cellPad + m.markWidth, scene.Left
	case slices.Contains(m.grid.Left, column):
		return box.Min.X + cellPad, scene.Left
	}
	return box.Center().X, scene.Center
}

func (s Style) rules(m Measured) []scene.Shape {
	size := m.Size()
	var shapes []scene.Shape
	for _, y := range m.Ys[2:] {
		shapes = append(shapes, Stroke(s.Theme.Rule(), geom.Pt(0, y), geom.Pt(size.X, y)))
	}
	underHeader := m.Ys[1]
	shapes = append(shapes, Stroke(s.Theme.Line(), geom.Pt(0, underHeader), geom.Pt(size.X, underHeader)))
	for _, column := range m.grid.Dividers {
		x := m.Xs[column+1]
		shapes = append(shapes, Stroke(s.Theme.Line(), geom.Pt(x, 0), geom.Pt(x, size.Y)))
	}
	return shapes
}
