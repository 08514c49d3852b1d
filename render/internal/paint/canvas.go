// Package paint writes a scene as SVG, PNG, PDF, TikZ or JSON.
package paint

import (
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

// walk paints everything that shows in a frame.
func walk(s *scene.Scene, frame int, c canvas) {
	for _, l := range s.Layers() {
		c.layer(l)
		for _, shape := range l.Shapes {
			if shape.Has(frame) {
				paintShape(c, shape)
			}
		}
		for _, state := range l.States {
			if state.Has(frame) {
				c.state(state, func() { paintState(c, state) })
			}
		}
		for _, e := range l.Edges {
			if e.Has(frame) {
				paintEdge(c, e)
			}
		}
		for _, t := range l.Texts {
			if t.Has(frame) {
				c.text(t.Block, t.Origin(), t.Color)
			}
		}
	}
}

func paintShape(c canvas, s scene.Shape) {
	if s.Arrow {
		paintArrow(c, s.Curve, s.Look)
		return
	}
	c.path(s.Curve, s.Look)
}

func paintState(c canvas, s *scene.State) {
	c.path(s.Outline(), s.Look)
	if s.Final {
		paintRing(c, s)
	}
	origin := s.Center.Add(geom.Pt(-s.Label.Width/2, labelDrop(s.Label)))
	c.text(s.Label, origin, s.Text)
}

// paintRing paints the inner outline of a final state. It stays thin in a highlighted one.
func paintRing(c canvas, s *scene.State) {
	inner := s.Stadium
	inner.Radius -= scene.RingGap
	look := scene.Look{Line: s.Line, Width: min(s.Width, scene.LineWidth), Dash: s.Dash}
	c.path(inner.Outline(), look)
}

// labelDrop is how far below a state's centre the first baseline of its name
// lies. Names share a baseline, whatever their ascenders and descenders.
func labelDrop(b typeset.Block) float64 {
	return typeset.AxisHeight*b.Size - b.Drop/2
}

func paintEdge(c canvas, e scene.Edge) {
	paintArrow(c, e.Curve, e.Look)
	c.text(e.Label, e.Box.Min.Sub(e.Label.Ink.Min), e.Text)
}

const (
	// notchDepth is how far behind an arrowhead's tip its notch lies, as a share of its length.
	notchDepth = 0.7
	// shaftOverlap takes the line into the head, so that no hairline shows between them.
	shaftOverlap = 0.2
	// tipGrowth is how much larger a head is for each point of extra line width.
	tipGrowth = 0.3
)

// paintArrow paints a curve with a swept-back head, whose tip is the curve's end.
func paintArrow(c canvas, curve geom.Curve, look scene.Look) {
	size := 1 + tipGrowth*(look.Width-scene.LineWidth)
	length := scene.TipLength * size
	shaft := curve.Shortened(length*notchDepth - shaftOverlap)
	c.path(shaft, scene.Look{Line: look.Line, Width: look.Width, Dash: look.Dash})

	tip := curve.End()
	back := shaft.End().Sub(tip).Unit()
	base := tip.Add(back.Times(length))
	notch := tip.Add(back.Times(length * notchDepth))
	wing := back.Left().Times(scene.TipWidth * size / 2)
	c.path(geom.Polyline(tip, base.Add(wing), notch, base.Sub(wing), tip), scene.Look{Fill: look.Line})
}

// glyphColor returns the author's colour for a glyph, or else that of its block.
func glyphColor(g typeset.Glyph, usual scene.Color) scene.Color {
	if g.Color.A == 0 {
		return usual
	}
	return scene.Color{Name: "own", R: g.Color.R, G: g.Color.G, B: g.Color.B}
}

// dashPattern returns the lengths of a dash on a device with this many units to the point.
func dashPattern(d scene.Dash, scale float64) []float64 {
	lengths := d.Pattern()
	for i := range lengths {
		lengths[i] *= scale
	}
	return lengths
}
