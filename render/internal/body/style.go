// Package body builds the inside of a panel from layers, tables and lines of
// text. It knows no machine.
package body

import (
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// SmallSize is the type size of legends and keys, in points.
const SmallSize = 9

// Style is how the panels of one figure are set.
type Style struct {
	Setter *typeset.Setter
	Theme  theme.Theme
	Words  phrase.Book
	// Steps asks for frames, and Exercise for blanks in place of the answers.
	Steps, Exercise bool
	// Silent leaves out the sentences under a panel.
	Silent bool
	// Room, unless it is 0, is the width in points that a panel should stay within.
	Room float64
}

// Within returns a width, or the room if that is less.
func (s Style) Within(width float64) float64 {
	if s.Room == 0 {
		return width
	}
	return min(width, s.Room)
}

// Fits reports whether a width is within the room.
func (s Style) Fits(width float64) bool { return s.Room == 0 || width <= s.Room }

// From returns the frames from this one on, or all if the figure has no steps.
func (s Style) From(frame int) scene.Frames {
	if !s.Steps {
		return scene.Frames{}
	}
	return scene.Frames{From: frame}
}

// Only returns one of a panel's frames. Its last stays while other panels go on.
func Only(frame, frames int) scene.Frames {
	if frame == frames-1 {
		return scene.Frames{From: frame}
	}
	return scene.Frames{From: frame, Until: frame + 1}
}

// Text sets one line in the usual type.
func (s Style) Text(t typeset.Text, at geom.Point, align scene.Align) scene.Text {
	return scene.Text{Block: s.Setter.Set(scene.FontSize, t), At: at, Align: align, Color: s.Theme.Ink}
}

// Paragraph centres wrapped text, with its first baseline at a point, or lower if that line is tall.
func (s Style) Paragraph(t typeset.Text, size, width float64, at geom.Point) scene.Text {
	lines := s.Setter.Wrap(size, width, t)
	block := s.Setter.Set(size, lines...)
	above, _ := block.Excess()
	return scene.Text{Block: block, At: at.Add(geom.Pt(0, above)), Align: scene.Center, Color: s.Theme.Ink}
}

// Columns lists entries downward and then across, centred under top.
func (s Style) Columns(entries []typeset.Text, size, width float64, top geom.Point) *scene.Layer {
	const gap, leading = 16, 1.4
	var hanging [][]scene.Text
	lines := 0
	widest := 0.0
	pitch := leading * size
	for _, entry := range entries {
		texts := s.hanging(entry, size, width)
		for _, t := range texts {
			widest = max(widest, t.At.X+t.Width)
			above, below := t.Excess()
			pitch = max(pitch, leading*size+above+below)
		}
		hanging = append(hanging, texts)
		lines += len(texts)
	}
	columns := max(1, math.Floor((width+gap)/(widest+gap)))
	height := math.Ceil(float64(lines) / columns)

	layer := &scene.Layer{}
	var row, column float64
	for _, texts := range hanging {
		if row >= height {
			row = 0
			column++
		}
		for _, t := range texts {
			row++
			t.At = t.At.Add(geom.Pt(column*(widest+gap), row*pitch))
			layer.Texts = append(layer.Texts, t)
		}
	}
	layer.Offset = top.Sub(geom.Pt(layer.Bounds().Center().X, 0))
	return layer
}

// hanging wraps an entry, and indents its later lines.
func (s Style) hanging(entry typeset.Text, size, width float64) []scene.Text {
	const indent, longestLine = 14, 420
	var texts []scene.Text
	for i, line := range s.Setter.Wrap(size, s.entryWidth(min(width, longestLine), indent), entry) {
		t := scene.Text{Block: s.Setter.Set(size, line), Color: s.Theme.Ink}
		if i > 0 {
			t.At.X = indent
		}
		texts = append(texts, t)
	}
	return texts
}

// entryWidth keeps the indented lines of an entry within the room.
func (s Style) entryWidth(width, indent float64) float64 {
	if s.Fits(width + indent) {
		return width
	}
	return max(width, s.Room) - indent
}

// Stroke returns a line through points.
func Stroke(look scene.Look, points ...geom.Point) scene.Shape {
	return scene.Shape{Look: look, Curve: geom.Polyline(points...)}
}

// Rectangle returns the shape of r.
func Rectangle(look scene.Look, r geom.Rect) scene.Shape {
	return scene.Shape{Look: look, Curve: r.Outline(), Form: scene.Rectangle}
}

// Disc returns the shape of a round s.
func Disc(look scene.Look, s geom.Stadium) scene.Shape {
	return scene.Shape{Look: look, Curve: s.Outline(), Form: scene.Circle}
}
