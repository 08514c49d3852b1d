package body

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Cell is an entry of a table. The zero value is an empty one that is given.
type Cell struct {
	Text typeset.Text
	Role Role
	When scene.Frames
	Mark Mark
	Fill scene.Color
	// Fresh lights the cell in the frame in which it appears.
	Fresh bool
	Boxed bool
}

// Mark goes before a state's name: → for start, * for final.
type Mark struct{ Start, Final bool }

// Text returns the mark as it is set.
func (m Mark) Text() typeset.Text {
	var signs string
	if m.Start {
		signs += "→"
	}
	if m.Final {
		signs += "∗"
	}
	return typeset.Math(signs)
}

// prefix returns the mark as it is typed before a name.
func (m Mark) prefix() string {
	var signs string
	if m.Start {
		signs += "→ "
	}
	if m.Final {
		signs += "* "
	}
	return signs
}

// Grid is a table. A ruled one has a line under its first row and after each
// of the columns in Dividers. Otherwise its cells are of one size.
type Grid struct {
	Rows     [][]Cell
	Ruled    bool
	Dividers []int
	// Left lists the columns that are aligned left.
	Left []int
}

// Measured is a grid with its texts set.
type Measured struct {
	// Xs and Ys are the edges of the columns and rows, from 0.
	Xs, Ys []float64

	grid          Grid
	blocks, marks [][]typeset.Block
	// markWidth is the room before the names of the first column.
	markWidth float64
}

// Sizes in points.
const (
	cellPad     = 7
	markGap     = 3
	ruledHeight = 6 * geom.Millimetre
	boxSide     = 7 * geom.Millimetre
)

// cellWidths are those at which a cell's text wraps. The later ones are for a table that does not fit.
var cellWidths = []float64{220, 140, 90}

// Cell returns the box of one cell.
func (m Measured) Cell(row, column int) geom.Rect {
	return geom.Rect{Min: geom.Pt(m.Xs[column], m.Ys[row]), Max: geom.Pt(m.Xs[column+1], m.Ys[row+1])}
}

// Size returns the width and height of the table.
func (m Measured) Size() geom.Point { return geom.Pt(m.Xs[len(m.Xs)-1], m.Ys[len(m.Ys)-1]) }

// Measure sets the texts of a grid, and finds the edges of its rows and columns.
func (s Style) Measure(g Grid) Measured {
	var m Measured
	for _, cellWidth := range cellWidths {
		m = s.measure(g, cellWidth)
		if s.Fits(m.Size().X) {
			break
		}
	}
	return m
}

func (s Style) measure(g Grid, cellWidth float64) Measured {
	m := Measured{grid: g, Xs: []float64{0}, Ys: []float64{0}}
	for _, row := range g.Rows {
		m.addRow(s.Setter, row, cellWidth)
	}
	if m.markWidth > 0 {
		m.markWidth += markGap
	}
	widths := m.textWidths()
	for j, width := range widths {
		switch {
		case j == 0:
			width += 2*cellPad + m.markWidth
		case g.Ruled:
			width += 2 * cellPad
		default:
			width = slices.Max(widths[1:]) + cellPad
		}
		m.Xs = append(m.Xs, m.Xs[j]+wholeMillimetres(max(width, boxSide)))
	}
	return m
}

func wholeMillimetres(length float64) float64 {
	const rounding = 1e-6
	return math.Ceil(length/geom.Millimetre-rounding) * geom.Millimetre
}

func (m *Measured) addRow(setter *typeset.Setter, row []Cell, cellWidth float64) {
	var blocks, marks []typeset.Block
	extra := 0.0 // the most that a cell takes over one usual line
	for _, entry := range row {
		block := setter.Set(scene.FontSize, setter.Wrap(scene.FontSize, cellWidth, entry.Text)...)
		mark := setter.Set(scene.FontSize, entry.Mark.Text())
		blocks = append(blocks, block)
		marks = append(marks, mark)
		above, below := block.Excess()
		extra = max(extra, block.Drop+2*max(above, below))
		m.markWidth = max(m.markWidth, mark.Width)
	}
	m.blocks = append(m.blocks, blocks)
	m.marks = append(m.marks, marks)
	height := boxSide
	if m.grid.Ruled {
		height = ruledHeight
	}
	m.Ys = append(m.Ys, m.Ys[len(m.Ys)-1]+height+extra)
}

// textWidths returns the widest text of each column.
func (m Measured) textWidths() []float64 {
	var widths []float64
	for _, blocks := range m.blocks {
		for j, block := range blocks {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], block.Width)
		}
	}
	return widths
}
