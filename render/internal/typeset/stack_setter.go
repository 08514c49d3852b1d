package typeset

import "fsmfig/render/internal/geom"

// This file sets stacks as TeX does within a line of text, so that the TikZ output has the same sizes.

// AxisHeight is that of a fraction's bar above the baseline, in ems. Formulas are centred on it.
const AxisHeight = 0.25

// Lengths in ems, from the parameters of Computer Modern and of LaTeX's array.
const (
	numeratorRise   = 0.394
	binomialRise    = 0.444
	denominatorDrop = 0.345
	// absentDelimiter is the room that a missing delimiter takes.
	absentDelimiter = 0.11
	// limitGap parts a script from what it stands above or below.
	limitGap = 0.15

	columnGap = 0.9
	// smallRowShare is the height of a small array's rows, as a share of the usual one.
	smallRowShare = 0.6
	// strutAscent is the share of a row's height that lies above its baseline.
	strutAscent = 0.7
)

// stacked appends a stack to b.
func (s *Setter) stacked(b *Block, st *stack, size float64, script bool) {
	var body Block
	switch st.kind {
	case fraction, binomial:
		body = s.fraction(st, size)
	case array, smallArray:
		body = s.array(st, size, script)
	case overset, underset:
		body = s.annotated(st, size, script)
	case struckThrough:
		body = s.row(st.base(), size, script)
		slash := mathFace.outline('/')
		body.add(slash, geom.Pt((body.Width-slash.Advance*size)/2, 0), size)
	case radical:
		body = underRoot(s.row(st.rows[0][0], size, script), size)
	case phantom:
		body = Block{Ink: geom.Nothing, Width: s.row(st.rows[0][0], size, script).Width}
	case filledBar:
		body = setBar(st.box, size, script)
	case fence:
		body = s.row(st.rows[0][0], size, script)
	}
	if !st.hasDelimiterRoom() {
		b.append(body)
		return
	}
	step := delimiterStep(body, size)
	if st.kind == binomial {
		step = 1 // TeX gives these a fixed size
	}
	b.append(delimiter(st.left, step, size))
	b.append(body)
	b.append(delimiter(st.right, step, size))
}

func (s *stack) hasDelimiterRoom() bool {
	hasDelimiter := s.left != 0 || s.right != 0
	return hasDelimiter || s.kind == fraction || s.kind == binomial || s.kind == fence
}

// centred puts each part in the middle of the widest, with its baseline at its level.
func centred(parts []Block, levels ...float64) Block {
	whole := Block{Ink: geom.Nothing}
	for _, part := range parts {
		whole.Width = max(whole.Width, part.Width)
	}
	for i, part := range parts {
		whole.include(part, geom.Pt((whole.Width-part.Width)/2, levels[i]))
	}
	return whole
}

func (s *Setter) fraction(st *stack, size float64) Block {
	above := s.row(st.rows[0][0], size*scriptScale, true)
	below := s.row(st.rows[1][0], size*scriptScale, true)
	usualRise := numeratorRise
	if st.kind == binomial {
		usualRise = binomialRise
	}
	// Each part keeps a rule's thickness away from the bar.
	const clearance = 1.5 * ruleThickness
	rise := max(usualRise*size, (AxisHeight+clearance)*size+above.depth())
	drop := max(denominatorDrop*size, (clearance-AxisHeight)*size+below.height())
	whole := centred([]Block{above, below}, -rise, drop)
	if st.kind == fraction {
		bar := geom.Box(0, -AxisHeight-ruleThickness/2, whole.Width/size, ruleThickness)
		whole.add(rule(bar), geom.Point{}, size)
	}
	return whole
}

// annotated sets a script above or below its base.
func (s *Setter) annotated(st *stack, size float64, script bool) Block {
	base := s.row(st.base(), size, script)
	if st.kind == overset {
		above := s.row(st.rows[0][0], size*scriptScale, true)
		return centred([]Block{base, above}, 0, -base.height()-limitGap*size-above.depth())
	}
	below := s.row(st.rows[1][0], size*scriptScale, true)
	return centred([]Block{base, below}, 0, base.depth()+limitGap*size+below.height())
}

// gap returns the room between the columns of an array, in ems.
func (s *stack) gap() float64 {
	if s.kind == smallArray {
		return float64(thickSpace) / muPerEm
	}
	return columnGap
}

// alignment returns l, c or r.
func (s *stack) alignment(column int) byte {
	if column < len(s.columns) {
		return s.columns[column]
	}
	return 'c'
}

// indents has the share of a column's spare room that goes before a cell.
var indents = map[byte]float64{'l': 0, 'c': 0.5, 'r': 1}

func (s *Setter) array(st *stack, size float64, script bool) Block {
	cellSize := size
	strut := Leading * size
	if st.kind == smallArray || script {
		cellSize *= scriptScale
		strut *= smallRowShare
		script = true
	}
	cells, widths := s.cells(st, cellSize, script)

	grid := Block{Ink: geom.Nothing}
	bottom := 0.0
	for _, row := range cells {
		height := strutAscent * strut
		depth := strut - height
		for _, c := range row {
			height = max(height, c.height())
			depth = max(depth, c.depth())
		}
		left := 0.0
		for column, c := range row {
			indent := indents[st.alignment(column)] * (widths[column] - c.Width)
			grid.include(c, geom.Pt(left+indent, bottom+height))
			grid.Width = max(grid.Width, left+widths[column])
			left += widths[column] + st.gap()*size
		}
		bottom += height + depth
	}
	return centred([]Block{grid}, -AxisHeight*size-bottom/2)
}

// cells sets each cell of an array, and returns the width of each column.
func (s *Setter) cells(st *stack, size float64, script bool) (cells [][]Block, widths []float64) {
	for _, row := range st.rows {
		var set []Block
		for column, c := range row {
			set = append(set, s.row(c, size, script))
			if column == len(widths) {
				widths = append(widths, 0)
			}
			widths[column] = max(widths[column], set[column].Width)
		}
		cells = append(cells, set)
	}
	return cells, widths
}
