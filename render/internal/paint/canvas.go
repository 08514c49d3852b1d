// Package paint writes a scene as SVG, PNG, PDF, TikZ or JSON.
package paint

import (
	"strconv"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// canvas is what SVG, PNG and PDF have in common. One walk feeds all three.
type canvas interface {
	// layer sets the origin of what follows.
	layer(l *scene.Layer)
	// state brackets the painting of one state.
	state(s *scene.State, paint func())
	path(c geom.Curve, look scene.Look)
	text(b typeset.Block, origin geom.Point, color scene.Color)
}

func walk(s *scene.Scene, frame int, c canvas) {
	for _, l := range s.Layers() {
		c.layer(l)
		for _, shape := range l.Shapes {
			if shape.Has(frame) && shape.Arrow {
				arrow(c, shape.Curve, shape.Look)
			} else if shape.Has(frame) {
				c.path(shape.Curve, shape.Look)
			}
		}
		for _, state := range l.States {
			if state.Has(frame) {
				c.state(state, func() { paintState(c, state) })
			}
		}
		for _, e := range l.Edges {
			if e.Has(frame) {
				arrow(c, e.Curve, e.Look)
				c.text(e.Label, e.Box.Min.Sub(e.Label.Ink.Min), e.Text)
			}
		}
		for _, t := range l.Texts {
			if t.Has(frame) {
				c.text(t.Block, t.Origin(), t.Color)
			}
		}
	}
}

func paintState(c canvas, s *scene.State) {
	c.path(s.Outline(), s.Look)
	if s.Final {
		inner, look := s.Stadium, s.Look
		inner.Radius -= scene.RingGap
		look.Fill, look.Width = scene.Color{}, min(look.Width, scene.LineWidth)
		c.path(inner.Outline(), look)
	}
	c.text(s.Label, s.Center.Add(geom.Pt(-s.Label.Width/2, labelDrop(s.Label))), s.Text)
}

// labelDrop is how far below a state's centre the first baseline of its name
// lies. Names share a baseline, whatever their ascenders and descenders.
func labelDrop(b typeset.Block) float64 {
	return b.Size * (0.25 - typeset.Leading*float64(b.Lines()-1)/2)
}

// arrow paints a curve with a swept-back head, whose tip is the curve's end.
func arrow(c canvas, curve geom.Curve, look scene.Look) {
	const notch = 0.7
	size := tipScale(look)
	length, tip := scene.TipLength*size, curve.End()
	shaft := curve.Shortened(length*notch - 0.2)
	back := shaft.End().Sub(tip).Unit()
	base, wing := tip.Add(back.Times(length)), back.Left().Times(scene.TipWidth*size/2)
	c.path(shaft, scene.Look{Line: look.Line, Width: look.Width, Dash: look.Dash})
	c.path(geom.Polyline(tip, base.Add(wing), tip.Add(back.Times(length*notch)), base.Sub(wing), tip), scene.Look{Fill: look.Line})
}

// tipScale lets the head grow with a heavy line.
func tipScale(look scene.Look) float64 { return 1 + 0.3*(look.Width-scene.LineWidth) }

func isClosed(c geom.Curve) bool { return len(c) > 4 && c[0].Dist(c.End()) < 1e-6 }

// pen is a device that builds a path piece by piece.
type pen interface {
	MoveTo(x, y float64)
	LineTo(x, y float64)
	CubicTo(x1, y1, x2, y2, x3, y3 float64)
	ClosePath()
}

// trace draws c, scaled and then moved.
func trace(p pen, c geom.Curve, scale float64, offset geom.Point) {
	at := func(i int) geom.Point { return c[i].Times(scale).Add(offset) }
	p.MoveTo(at(0).X, at(0).Y)
	for i := range c.Pieces() {
		if first, second, end := at(3*i+1), at(3*i+2), at(3*i+3); c.IsLine(i) {
			p.LineTo(end.X, end.Y)
		} else {
			p.CubicTo(first.X, first.Y, second.X, second.Y, end.X, end.Y)
		}
	}
	if isClosed(c) {
		p.ClosePath()
	}
}

// traceGlyph draws the outline of g, which belongs to a block at origin.
func traceGlyph(p pen, g typeset.Glyph, origin geom.Point, scale float64) {
	for _, contour := range g.Contours {
		trace(p, contour, g.Size*scale, origin.Add(g.At).Times(scale))
	}
}

func scaled(lengths []float64, scale float64) []float64 {
	for i := range lengths {
		lengths[i] *= scale
	}
	return lengths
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
