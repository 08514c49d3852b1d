package paint

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file shows text in a PDF. A viewer guesses words from where glyphs stand, and would
// part q from its subscript, so such a word also says how it is spelt.

// Gaps between glyphs, in ems.
const (
	// thinGap is less than the room after a comma, and more than kerning adds.
	thinGap = 0.1
	// wordGap is less than the room around an operator, and more than that after a comma.
	wordGap = 0.2
)

func (c *pdfCanvas) text(b typeset.Block, origin geom.Point, _ scene.Align, color scene.Color) {
	if b.Blank() {
		return
	}
	origin = origin.Add(c.offset)
	var written []typeset.Glyph
	for _, g := range b.Glyphs {
		code, isWritten := c.fonts.codes[characterOf(g)]
		if isWritten {
			written = append(written, g)
		}
		if (!isWritten || code.font.blank) && !g.Blank() {
			c.setFill(glyphColor(g, color))
			traceGlyph(c, g, origin, 1)
			c.do("f")
		}
	}
	t := pdfText{canvas: c, origin: origin, color: color}
	c.do("BT")
	for _, word := range words(written, b) {
		t.word(word, b.Size)
	}
	t.endArray()
	c.do("ET")
}

// words parts glyphs of a block at spaces, each of which is a word, and at the gaps that stand for spaces.
func words(glyphs []typeset.Glyph, b typeset.Block) [][]typeset.Glyph {
	// The comma of {p,q} has as much room as that of the list a, b.
	listsWithSpaces := strings.Contains(b.Plain, ", ")
	var all [][]typeset.Glyph
	var left, right float64 // of the last word
	for i, g := range glyphs {
		begins := i == 0
		if !begins {
			before := glyphs[i-1]
			gap := (g.At.X - right) / b.Size
			isApart := gap > wordGap || gap > thinGap && before.Text == "," && listsWithSpaces
			goesBack := g.At.X < left-b.Size/2
			turns := readsLeft(g) != readsLeft(before)
			jumps := isApart || goesBack || g.Line != before.Line
			isAtSpace := g.Text == " " || before.Text == " "
			begins = jumps || turns || isAtSpace
		}
		if begins {
			all = append(all, nil)
			left = g.At.X
			right = g.At.X
		}
		all[len(all)-1] = append(all[len(all)-1], g)
		right = max(right, glyphEnd(g))
	}
	return all
}

func readsLeft(g typeset.Glyph) bool   { return g.Run != nil && g.Run.RightToLeft }
func glyphEnd(g typeset.Glyph) float64 { return g.At.X + g.Advance*g.Size }

// isEven reports whether a word's glyphs simply follow each other.
func isEven(word []typeset.Glyph) bool {
	for i, g := range word[1:] {
		before := word[i]
		gap := math.Abs(g.At.X-glyphEnd(before)) / g.Size
		if g.Run != nil || g.Size != before.Size || g.At.Y != before.At.Y || gap > thinGap {
			return false
		}
	}
	return true
}

// pdfText writes the glyphs of one block.
type pdfText struct {
	canvas *pdfCanvas
	origin geom.Point
	color  scene.Color

	font *pdfFont
	size float64
	// pen is where the next glyph of the open array would stand.
	pen     geom.Point
	inArray bool
}

func (t *pdfText) word(word []typeset.Glyph, size float64) {
	// Viewers differ on the order in which a spelling that reads to the left is given.
	needsSpelling := !isEven(word) && !slices.ContainsFunc(word, readsLeft)
	if needsSpelling {
		var spelt strings.Builder
		for _, g := range word {
			spelt.WriteString(characterOf(g).text)
		}
		t.endArray()
		fmt.Fprintf(&t.canvas.out, "/Span << /ActualText %s >> BDC\n", pdfString(spelt.String()))
	}
	for _, g := range word {
		t.glyph(g)
	}
	if needsSpelling {
		t.endArray()
		// Poppler gives the word the size that holds at its end.
		t.setFont(t.font, size*t.font.face.Scale)
		t.canvas.do("EMC")
	}
}

func (t *pdfText) setFont(font *pdfFont, size float64) {
	if font != t.font || size != t.size {
		t.endArray()
		t.font = font
		t.size = size
		fmt.Fprintf(&t.canvas.out, "%s %s Tf\n", font.resource, pdfNumbers(size))
	}
}

func (t *pdfText) glyph(g typeset.Glyph) {
	out := &t.canvas.out
	character := characterOf(g)
	code := t.canvas.fonts.codes[character]
	t.setFont(code.font, g.Size*code.font.face.Scale)
	at := t.origin.Add(g.At)
	color := glyphColor(g, t.color)
	if color != t.canvas.fill || at.Y != t.pen.Y {
		t.endArray()
	}
	if !t.inArray {
		t.canvas.setFill(color)
		t.canvas.do("Tm", 1, 0, 0, -1, at.X, at.Y)
		out.WriteString("[")
		t.inArray = true
		t.pen = at
	}
	back := math.Round((t.pen.X - at.X) / t.size * pdfUnits)
	if back != 0 {
		out.WriteString(pdfNumbers(back))
	}
	fmt.Fprintf(out, "<%04X>", code.number)
	t.pen.X += (code.font.width(character) - back) / pdfUnits * t.size
}

func (t *pdfText) endArray() {
	if t.inArray {
		t.canvas.do("] TJ")
		t.inArray = false
	}
}
