package panel

import (
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// chain is a line of texts with labelled arrows between them, which wraps. An
// exercise shows the arrows, and a rule in place of each text.
type chain struct {
	style body.Style
	width float64
	// at is where the next thing begins, on its baseline.
	at                    geom.Point
	arrows, links, blanks scene.Layer
	labels, texts         []string
	// isAnswer says that the arrows too would give the answer away.
	isAnswer bool
}

// Sizes of a chain, in points.
const (
	chainWidth   = 320
	chainGap     = 4
	chainLeading = 28
	chainIndent  = 14
	chainDrop    = 12
)

// newChain returns a chain that is to go beneath what a body has.
func newChain(b *body.Body, style body.Style) *chain {
	return &chain{style: style, width: b.TextWidth(chainWidth), labels: []string{""}}
}

// addArrow begins a new line if the arrow and the text after it would not fit.
func (c *chain) addArrow(label typeset.Text, nextWidth float64) {
	const shortest, overhang = 20, 10
	// The arrow lies on the axis of the mathematics. Its label keeps clear of the head.
	const axis, labelRise, labelShift = 2.8, 7.5, 1.5
	text := c.style.Text(label, geom.Point{}, scene.Center)
	length := max(shortest, text.Width+overhang)
	if c.at.X+length+chainGap+nextWidth > c.width {
		c.at = geom.Pt(chainIndent, c.at.Y+chainLeading)
	}
	arrow := body.Stroke(c.style.Theme.Line(), c.at.Add(geom.Pt(0, -axis)), c.at.Add(geom.Pt(length, -axis)))
	arrow.Arrow = true
	text.At = c.at.Add(geom.Pt(length/2-labelShift, -labelRise))
	c.arrows.Shapes = append(c.arrows.Shapes, arrow)
	c.arrows.Texts = append(c.arrows.Texts, text)
	c.labels = append(c.labels, text.Plain)
	c.at.X += length + chainGap
}

// addLink places a text that is aligned left.
func (c *chain) addLink(text scene.Text) {
	const overhang, drop = 2, 3
	text.At = c.at
	from := c.at.Add(geom.Pt(-overhang, drop))
	to := c.at.Add(geom.Pt(text.Width+overhang, drop))
	c.links.Texts = append(c.links.Texts, text)
	c.blanks.Shapes = append(c.blanks.Shapes, body.Stroke(c.style.Theme.Rule(), from, to))
	c.texts = append(c.texts, text.Plain)
	c.at.X += text.Width + chainGap
}

// addTo centres the chain beneath a body, and makes it the body's cells.
func (c *chain) addTo(b *body.Body) {
	box := c.arrows.Bounds().Union(c.links.Bounds())
	offset := b.Below(0).Add(geom.Pt(-box.Center().X, chainDrop-box.Min.Y))
	for _, l := range []*scene.Layer{&c.arrows, &c.links, &c.blanks} {
		l.Offset = offset
	}
	if c.isAnswer && c.style.Exercise {
		b.Add(&c.arrows, body.Answer)
		b.Add(&c.links, body.Answer)
		return
	}
	b.Add(&c.arrows, body.Given)
	b.Add(&c.links, body.Answer)
	b.Sheet = []*scene.Layer{&c.blanks}
	if c.style.Exercise {
		clear(c.texts)
	}
	b.Cells = [][]string{c.labels, c.texts}
}
