package paint

import (
	"fmt"
	"strconv"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// This file spells lengths, curves and glyphs for TikZ, whose y runs upward.

func points(length float64) string { return number(length, 1) + "pt" }

func centimetres(length float64) string { return number(length/geom.Millimetre/10, 2) }

func coordinate(p geom.Point) string { return "(" + centimetres(p.X) + "," + centimetres(-p.Y) + ")" }

// emCoordinate spells a point of a glyph, to a thousandth of an em.
func emCoordinate(p geom.Point) string { return "(" + number(p.X, 3) + "," + number(-p.Y, 3) + ")" }

// tikzPath is a pen that writes path operations.
type tikzPath struct {
	words []string
	point func(geom.Point) string
}

func (p *tikzPath) add(words ...string)  { p.words = append(p.words, words...) }
func (p *tikzPath) moveTo(to geom.Point) { p.add(p.point(to)) }
func (p *tikzPath) lineTo(to geom.Point) { p.add("--", p.point(to)) }
func (p *tikzPath) closePath()           { p.add("-- cycle") }
func (p *tikzPath) String() string       { return strings.Join(p.words, " ") }

func (p *tikzPath) cubicTo(first, second, end geom.Point) {
	p.add(".. controls", p.point(first), "and", p.point(second), "..", p.point(end))
}

func curvePath(c geom.Curve) string {
	path := tikzPath{point: coordinate}
	trace(&path, c, 1, geom.Point{})
	return path.String()
}

// glyph returns a macro that draws a character which pdflatex has no font for.
func (w *tikzWriter) glyph(o *typeset.Outline) string {
	if o.Ink.Empty() {
		return "{}"
	}
	macro, known := w.glyphs[o]
	if !known {
		macro = glyphMacro(len(w.glyphs), o.Char)
		w.glyphs[o] = macro
		w.definitions = append(w.definitions, fmt.Sprintf(`\def%s{%s}`, macro, glyphPicture(o)))
	}
	return macro + "{}"
}

// glyphMacro spells n, and the code by which the character is read back, with the letters A to J for digits.
func glyphMacro(n int, char rune) string {
	letterFor := func(digit rune) rune { return 'A' + digit - '0' }
	return `\fsmglyph` + strings.Map(letterFor, strconv.Itoa(n)) + "u" + strings.Map(letterFor, strconv.Itoa(int(char)))
}

// glyphPicture draws an outline in the size and colour of the text around it.
func glyphPicture(o *typeset.Outline) string {
	path := tikzPath{point: emCoordinate}
	traceGlyph(&path, typeset.Glyph{Outline: o, Size: 1}, geom.Point{}, 1)
	bottomLeft := emCoordinate(geom.Pt(0, o.Ink.Max.Y))
	topRight := emCoordinate(geom.Pt(max(o.Advance, 0), o.Ink.Min.Y))
	box := fmt.Sprintf(`\useasboundingbox %s rectangle %s;`, bottomLeft, topRight)
	return fmt.Sprintf(`\tikz[baseline=0pt, x=1em, y=1em]{%s \fill[color=., -, draw=none] %s;}`, box, path.String())
}
