package render

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// cell is an entry of a table. The zero value is an empty one that is given.
type cell struct {
	text typeset.Text
	role role
	when scene.Frames
	// mark goes before a state's name: → for start, * for final.
	mark string
	fill scene.Color
	// fresh lights the cell in the frame in which it appears.
	fresh bool
	boxed bool
}

// grid is a table. A ruled one has a line under its first row and after each
// of the columns in dividers. Otherwise its cells are boxed, and of one size.
type grid struct {
	rows     [][]cell
	ruled    bool
	dividers []int
	// left lists the columns that are aligned left.
	left []int
}

// measured is a grid with its texts set, and the edges of its rows and columns.
type measured struct {
	blocks, marks [][]typeset.Block
	xs, ys        []float64
	markWidth     float64
}

const cellPad = 7

func (m measured) cell(row, column int) geom.Rect {
	return geom.Rect{Min: geom.Pt(m.xs[column], m.ys[row]), Max: geom.Pt(m.xs[column+1], m.ys[row+1])}
}

func (c *composer) measure(g grid) measured {
	const rowHeight, boxSide, wrapWidth = 6 * geom.Millimetre, 7 * geom.Millimetre, 220
	m := measured{xs: []float64{0}, ys: []float64{0}}
	var widths []float64
	for _, row := range g.rows {
		var blocks, marks []typeset.Block
		lines := 1
		for j, entry := range row {
			block := c.setter.Set(scene.FontSize, c.setter.Wrap(scene.FontSize, wrapWidth, entry.text)...)
			mark := c.setter.Set(scene.FontSize, typeset.Math(entry.mark))
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j], lines, m.markWidth = max(widths[j], block.Width), max(lines, block.Lines()), max(m.markWidth, mark.Width)
			blocks, marks = append(blocks, block), append(marks, mark)
		}
		height := boxSide
		if g.ruled {
			height = rowHeight
		}
		m.blocks, m.marks = append(m.blocks, blocks), append(m.marks, marks)
		m.ys = append(m.ys, m.ys[len(m.ys)-1]+height+float64(lines-1)*typeset.Leading*scene.FontSize)
	}
	if m.markWidth > 0 {
		m.markWidth += 3
	}
	for j, width := range widths {
		switch {
		case j == 0:
			width += 2*cellPad + m.markWidth
		case g.ruled:
			width += 2 * cellPad
		default:
			width = slices.Max(widths[1:]) + cellPad
		}
		m.xs = append(m.xs, m.xs[j]+math.Ceil(max(width, boxSide)/geom.Millimetre-1e-6)*geom.Millimetre)
	}
	return m
}

// table adds a grid to an empty body.
func (b *body) table(g grid, frames int) measured {
	m := b.measure(g)
	fills, texts := &scene.Layer{}, map[role]*scene.Layer{given: {}, answer: {}}
	for i, row := range g.rows {
		var plainRow []string
		for j, entry := range row {
			box := m.cell(i, j)
			if entry.fresh && b.steps {
				shape := rectangle(scene.Look{Name: "fresh", Fill: b.theme.activeFill}, box)
				shape.Frames = scene.Frames{From: entry.when.From, Until: entry.when.From + 1}
				if entry.when.From < frames-1 {
					fills.Shapes = append(fills.Shapes, shape)
				}
			}
			if !entry.fill.None() {
				shape := rectangle(scene.Look{Fill: entry.fill}, box)
				shape.Frames = entry.when
				fills.Shapes = append(fills.Shapes, shape)
			}
			if entry.boxed {
				texts[given].Shapes = append(texts[given].Shapes, rectangle(scene.Look{Name: "cell", Line: b.theme.ink, Width: 0.4}, box))
			}
			texts[entry.role].Texts = append(texts[entry.role].Texts, b.entry(g, m, i, j)...)
			plainRow = append(plainRow, m.plain(i, j, entry.role == answer && b.exercise))
		}
		b.cells = append(b.cells, plainRow)
	}
	whole := geom.Rect{Max: geom.Pt(m.xs[len(m.xs)-1], m.ys[len(m.ys)-1])}
	if g.ruled {
		texts[given].Shapes = b.rules(g, m, whole.Max)
	}
	b.add(fills, answer)
	b.add(texts[given], given)
	b.add(texts[answer], answer)
	b.box, b.axis = b.box.Union(whole), whole.Center().Y
	return m
}

func (m measured) plain(i, j int, blank bool) string {
	switch mark := m.marks[i][j].Plain; {
	case blank:
		return ""
	case mark != "":
		return map[string]string{startMark: "→", finalMark: "*", startMark + finalMark: "→ *"}[mark] + " " + m.blocks[i][j].Plain
	}
	return m.blocks[i][j].Plain
}

const startMark, finalMark = "→", "∗"

func (c *composer) entry(g grid, m measured, i, j int) []scene.Text {
	box, block := m.cell(i, j), m.blocks[i][j]
	baseline := box.Center().Y + scene.FontSize*(0.27-typeset.Leading*float64(block.Lines()-1)/2)
	t := scene.Text{Frames: g.rows[i][j].when, Block: block, At: geom.Pt(box.Center().X, baseline), Align: scene.Center, Color: c.theme.ink}
	mark := t
	mark.Block, mark.Align, mark.At.X = m.marks[i][j], scene.Right, box.Min.X+cellPad+m.markWidth-3
	switch {
	case j == 0 && !g.ruled:
		t.At.X, t.Align = box.Max.X-cellPad, scene.Right
	case j == 0 && m.markWidth > 0:
		t.At.X, t.Align = box.Min.X+cellPad+m.markWidth, scene.Left
	case slices.Contains(g.left, j):
		t.At.X, t.Align = box.Min.X+cellPad, scene.Left
	}
	return slices.DeleteFunc([]scene.Text{mark, t}, func(t scene.Text) bool { return len(t.Glyphs) == 0 })
}

func (c *composer) rules(g grid, m measured, size geom.Point) []scene.Shape {
	var shapes []scene.Shape
	for _, y := range m.ys[2:] {
		shapes = append(shapes, stroke(c.theme.rule(), geom.Pt(0, y), geom.Pt(size.X, y)))
	}
	shapes = append(shapes, stroke(c.theme.line(), geom.Pt(0, m.ys[1]), geom.Pt(size.X, m.ys[1])))
	for _, j := range g.dividers {
		shapes = append(shapes, stroke(c.theme.line(), geom.Pt(m.xs[j+1], 0), geom.Pt(m.xs[j+1], size.Y)))
	}
	return shapes
}
