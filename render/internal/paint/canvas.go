// Package paint writes a scene as SVG, PNG, PDF, TikZ or JSON.
package paint

import (
	"cmp"
	"slices"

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
	// text paints a block. The alignment says which way it should grow if it is edited.
	text(b typeset.Block, origin geom.Point, align scene.Align, color scene.Color)
}

// textCanvas paints nothing, and is told of each text.
type textCanvas func(typeset.Block)

func (textCanvas) layer(*scene.Layer)                 {}
func (textCanvas) state(_ *scene.State, paint func()) { paint() }
func (textCanvas) path(geom.Curve, scene.Look)        {}

func (c textCanvas) text(b typeset.Block, _ geom.Point, _ scene.Align, _ scene.Color) { c(b) }

// walk paints everything that shows in a frame.
func walk(s *scene.Scene, frame int, c canvas) {
	for _, l := range s.Layers() {
		c.layer(l)
		for _, shape := range l.Shapes {
			if shape.Has(frame) {
				paintShape(c, shape)
			}
		}
		for _, g := range l.Groups {
			if g.Has(frame) {
				paintPath(c, g.Outline(), g.Look)
				paintText(c, g.Label)
			}
		}
		for _, state := range l.States {
			if state.Has(frame) {
				c.state(state, func() { paintState(c, state) })
			}
		}
		for _, e := range heavyLast(l.Edges) {
			if e.Has(frame) {
				paintRoute(c, e.Route, e.Label, e.Look)
			}
		}
		for _, t := range l.Texts {
			if t.Has(frame) {
				paintText(c, t)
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

// heavyLast orders edges so that a highlighted one covers those that share its course.
func heavyLast(edges []scene.Edge) []scene.Edge {
	return slices.SortedStableFunc(slices.Values(edges), func(a, b scene.Edge) int {
		return cmp.Compare(a.Width, b.Width)
	})
}

func paintText(c canvas, t scene.Text) { c.text(t.Block, t.Origin(), t.Align, t.Color) }

// paintPath paints a curve, and makes the waves that no canvas knows of.
func paintPath(c canvas, curve geom.Curve, look scene.Look) {
	if look.Dash == scene.Wavy {
		curve = waved(curve)
		look.Dash = scene.Solid
	}
	c.path(curve, look)
}

func paintState(c canvas, s *scene.State) {
	paintPath(c, s.Outline(), s.Look)
	if s.HasRing() {
		c.path(s.Inner().Outline(), innerLook(s))
	}
	if s.IsSplit() {
		c.path(splitRule(s), innerLook(s))
		paintText(c, s.OutputText())
	}
	if s.IsEllipsis() {
		paintEllipsis(c, s)
	} else {
		paintText(c, s.LabelText())
	}
	for _, tag := range s.Tags() {
		paintRoute(c, tag.Route, tag.Label, tag.Look)
	}
}

// innerLook is that of the lines inside a state. They stay thin in a highlighted one, and straight in a wavy one.
func innerLook(s *scene.State) scene.Look {
	look := scene.Look{Line: s.Line, Width: min(s.Width, scene.LineWidth), Dash: s.Dash}
	if look.Dash == scene.Wavy {
		look.Dash = scene.Solid
	}
	if look.Line.None() {
		look.Line = s.Text
	}
	return look
}

// splitRule returns the line across a split state.
func splitRule(s *scene.State) geom.Curve {
	return geom.Polyline(s.Inner().Border(180), s.Inner().Border(0))
}

func paintEllipsis(c canvas, s *scene.State) {
	for _, along := range []float64{-scene.EllipsisPitch, 0, scene.EllipsisPitch} {
		dot := geom.Stadium{Center: s.Center.Add(geom.Polar(s.Tilt, along)), Radius: scene.EllipsisDotRadius}
		c.path(dot.Outline(), scene.Look{Fill: s.Text})
	}
}

// paintRoute paints an arrow, if the route has one, and its label.
func paintRoute(c canvas, r scene.Route, label typeset.Block, look scene.Look) {
	if r.Curve != nil {
		paintArrow(c, r.Curve, look)
	}
	c.text(label, r.Box.Min.Sub(label.Ink.Min), scene.Center, look.Text)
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
	paintPath(c, shaft, scene.Look{Line: look.Line, Width: look.Width, Dash: look.Dash})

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
