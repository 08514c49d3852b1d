package paint

import (
	"strconv"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// pen is a device that builds a path piece by piece.
type pen interface {
	moveTo(p geom.Point)
	lineTo(p geom.Point)
	cubicTo(first, second, end geom.Point)
	closePath()
}

// isClosed reports whether c has several pieces, and ends where it began.
func isClosed(c geom.Curve) bool {
	const roundingError = 1e-6
	return c.Pieces() > 1 && c[0].Dist(c.End()) < roundingError
}

// trace draws c, scaled and then moved.
func trace(p pen, c geom.Curve, scale float64, offset geom.Point) {
	at := func(i int) geom.Point { return c[i].Times(scale).Add(offset) }
	p.moveTo(at(0))
	for i := range c.Pieces() {
		if c.IsLine(i) {
			p.lineTo(at(3*i + 3))
		} else {
			p.cubicTo(at(3*i+1), at(3*i+2), at(3*i+3))
		}
	}
	if isClosed(c) {
		p.closePath()
	}
}

// traceGlyph draws the outline of g, which belongs to a block at origin.
func traceGlyph(p pen, g typeset.Glyph, origin geom.Point, scale float64) {
	for _, contour := range g.Contours {
		trace(p, contour, g.Size*scale, origin.Add(g.At).Times(scale))
	}
}

// number spells x with at most this many decimals.
func number(x float64, decimals int) string {
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return text
}
