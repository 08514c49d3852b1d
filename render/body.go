package render

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// role says whether an exercise shows something.
type role bool

const given, answer role = false, true

const smallSize = 9

// body is a panel without its caption, in coordinates of its own.
type body struct {
	*composer
	layers []*scene.Layer
	roles  []role
	// sheet holds what only an exercise shows.
	sheet []*scene.Layer
	// box is the room of all layers, so that a sheet and its solution agree.
	box geom.Rect
	// axis is the height that lines up with the neighbouring panels.
	axis   float64
	frames int
	cells  [][]string
	// note goes into the caption.
	note, description string
}

func (c *composer) newBody(description string) *body {
	return &body{composer: c, box: geom.Nothing, frames: 1, description: description}
}

func (b *body) add(l *scene.Layer, r role) {
	b.layers, b.roles, b.box = append(b.layers, l), append(b.roles, r), b.box.Union(l.Bounds())
}

// foot returns the middle of the lower edge.
func (b *body) foot() geom.Point {
	if b.box.Empty() {
		return geom.Point{}
	}
	return geom.Pt(b.box.Center().X, b.box.Max.Y)
}

func (c *composer) text(t typeset.Text, at geom.Point, align scene.Align) scene.Text {
	return scene.Text{Block: c.setter.Set(scene.FontSize, t), At: at, Align: align, Color: c.theme.ink}
}

// paragraph centres wrapped text, with its first baseline at a point.
func (c *composer) paragraph(t typeset.Text, size, width float64, at geom.Point) scene.Text {
	return scene.Text{Block: c.setter.Set(size, c.setter.Wrap(size, width, t)...), At: at, Align: scene.Center, Color: c.theme.ink}
}

func (b *body) textWidth() float64 { return max(230, b.box.Size().X) }

// say puts a conclusion beneath what there is.
func (b *body) say(t typeset.Text, when scene.Frames) {
	line := b.paragraph(t, scene.FontSize, b.textWidth(), b.foot().Add(geom.Pt(0, 18)))
	line.Frames = when
	b.add(&scene.Layer{Texts: []scene.Text{line}}, answer)
	b.description += " " + t.String()
}

// explain puts a key to the panel's signs beneath what there is.
func (b *body) explain(t typeset.Text) {
	line := b.paragraph(t, smallSize, b.textWidth(), b.foot().Add(geom.Pt(0, 14)))
	line.Color = b.theme.muted
	b.add(&scene.Layer{Texts: []scene.Text{line}}, given)
}

// narrate gives the panel one frame for each line, if the figure has steps.
func (b *body) narrate(lines []typeset.Text) {
	if !b.steps || len(lines) == 0 {
		return
	}
	b.frames = len(lines)
	layer := &scene.Layer{}
	for frame, t := range lines {
		line := b.paragraph(t, scene.FontSize, max(280, b.textWidth()), b.foot().Add(geom.Pt(0, 20)))
		line.Frames = only(frame, len(lines))
		layer.Texts = append(layer.Texts, line)
	}
	b.add(layer, answer)
}

// legend sets entries in as many columns as fit beneath what there is.
func (b *body) legend(entries []typeset.Text, r role) {
	if len(entries) > 0 {
		b.add(b.columns(entries, smallSize, max(b.textWidth(), 30*math.Sqrt(float64(len(entries)))), b.foot().Add(geom.Pt(0, 8))), r)
	}
}

// columns lists entries downward and then across, centred under top.
func (c *composer) columns(entries []typeset.Text, size, width float64, top geom.Point) *scene.Layer {
	const gap, indent = 16, 14
	var lines []scene.Text
	var starts []int
	widest := 0.0
	for _, entry := range entries {
		starts = append(starts, len(lines))
		for i, line := range c.setter.Wrap(size, min(width, 420), entry) {
			t := scene.Text{Block: c.setter.Set(size, line), At: geom.Pt(float64(min(i, 1))*indent, 0), Color: c.theme.ink}
			lines, widest = append(lines, t), max(widest, t.At.X+t.Width)
		}
	}
	height := math.Ceil(float64(len(lines)) / max(1, math.Floor((width+gap)/(widest+gap))))
	layer := &scene.Layer{}
	row, column := 0.0, 0.0
	for i, t := range lines {
		if _, begins := slices.BinarySearch(starts, i); begins && row >= height {
			row, column = 0, column+1
		}
		row++
		t.At = t.At.Add(geom.Pt(column*(widest+gap), row*1.4*size))
		layer.Texts = append(layer.Texts, t)
	}
	layer.Offset = top.Sub(geom.Pt(layer.Bounds().Center().X, 0))
	return layer
}

func stroke(look scene.Look, points ...geom.Point) scene.Shape {
	return scene.Shape{Look: look, Curve: geom.Polyline(points...)}
}

func rectangle(look scene.Look, r geom.Rect) scene.Shape {
	return scene.Shape{Look: look, Curve: r.Outline(), Form: scene.Rectangle}
}

func (t theme) rule() scene.Look { return scene.Look{Name: "rule", Line: t.faint, Width: 0.4} }
