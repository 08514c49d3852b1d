package typeset

import "fsmfig/render/internal/geom"

// delimiterSizes is the number of sizes that TeX has glyphs for. Past them, delimiters grow no wider.
const delimiterSizes = 5

// The widths of each size of a delimiter, in ems.
var (
	roundWidths  = [delimiterSizes]float64{0.389, 0.458, 0.597, 0.736, 0.792}
	squareWidths = [delimiterSizes]float64{0.278, 0.417, 0.472, 0.528, 0.583}
	curlyWidths  = [delimiterSizes]float64{0.5, 0.583, 0.667, 0.75, 0.806}
	barWidths    = [delimiterSizes]float64{0.278, 0.333, 0.333, 0.333, 0.333}

	delimiterWidths = map[rune][delimiterSizes]float64{
		'(': roundWidths, ')': roundWidths, '⟨': roundWidths, '⟩': roundWidths,
		'[': squareWidths, ']': squareWidths, '{': curlyWidths, '}': curlyWidths, '|': barWidths,
	}
)

// delimiterHeight returns the height of a size in ems: 1, 1.2, 1.8, 2.4 and so on.
func delimiterHeight(step int) float64 {
	const increment = 0.6
	if step == 0 {
		return 1
	}
	return increment * float64(step+1)
}

// delimiterStep returns the least size that holds a formula.
func delimiterStep(body Block, size float64) int {
	const coverage = 0.95 // as in TeX, a delimiter may fall a little short
	needed := 2 * coverage * max(body.height()/size-AxisHeight, body.depth()/size+AxisHeight)
	step := 0
	for delimiterHeight(step) < needed {
		step++
	}
	return step
}

// delimiter sets a delimiter of a size, centred on the axis. The character 0 is an empty space.
func delimiter(char rune, step int, size float64) Block {
	b := Block{Ink: geom.Nothing, Width: absentDelimiter * size}
	if char == 0 {
		return b
	}
	widths := delimiterWidths[char]
	width := widths[min(step, delimiterSizes-1)]
	height := delimiterHeight(step)
	usual := mathFace.outline(char)
	if step == 0 {
		b.add(usual, geom.Point{}, size)
		b.Width = width * size
		return b
	}
	grow := stretching(width/widths[0], height)
	if widths == squareWidths || widths == barWidths {
		grow = lengthening(usual, width, height)
	}
	grown := &Outline{Char: char, Advance: width, typed: usual.typed}
	for _, contour := range usual.Contours {
		grown.Contours = append(grown.Contours, contour.Map(grow))
	}
	grown.Ink = inkOf(grown.Contours)
	b.add(grown, geom.Point{}, size)
	b.Width = width * size
	return b
}

// stretching scales a glyph about the axis.
func stretching(wider, taller float64) func(geom.Point) geom.Point {
	return func(p geom.Point) geom.Point { return geom.Pt(p.X*wider, (p.Y+AxisHeight)*taller-AxisHeight) }
}

// lengthening moves the halves of a straight delimiter apart, so that its strokes keep their thickness.
func lengthening(usual *Outline, width, height float64) func(geom.Point) geom.Point {
	right := (width - usual.Advance) / 2
	apart := (height - usual.Ink.Size().Y) / 2
	return func(p geom.Point) geom.Point {
		if p.Y < -AxisHeight {
			return p.Add(geom.Pt(right, -apart))
		}
		return p.Add(geom.Pt(right, apart))
	}
}
