package page

import (
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// Sizes of an arrow between panels, in points.
const (
	shortestArrow   = 34
	arrowLineWidth  = 0.55
	arrowLabelWidth = 72
	// An arrow is longer than its label by arrowOverhang, and lies arrowLabelRise under its last baseline.
	arrowOverhang  = 8
	arrowLabelRise = 7
)

// Sizes of an arrow that points down.
const (
	shortestDownArrow   = 22
	downArrowLabelWidth = 110
	// downArrowLabelGap lies between the middle of the arrow and its label.
	downArrowLabelGap = 9
)

// addArrow draws the arrow that leads to p from x, under its label, and returns where it ends.
func (r *row) addArrow(x float64, p Panel) (tip float64) {
	label := r.style.Paragraph(p.Via, body.SmallSize, arrowLabelWidth, geom.Point{})
	tip = x + max(shortestArrow, label.Width+arrowOverhang)
	// The label is a point left of the middle, as the head takes room on the right.
	_, below := label.Excess()
	label.At = geom.Pt((x+tip)/2-1, -arrowLabelRise-label.Drop-below)
	r.addLabelled(doubleArrow(x, tip), label, p.entrance)
	return tip
}

// newDownArrow returns a row that is only the arrow to p, in its middle, with the label on its right.
func newDownArrow(style body.Style, p Panel) *row {
	// A line looks centred when its baseline is this many ems under the middle.
	const baselineDrop = 0.25
	labelWidth := min(downArrowLabelWidth, style.Room/2-downArrowLabelGap)
	label := style.Paragraph(p.Via, body.SmallSize, labelWidth, geom.Point{})
	length := max(shortestDownArrow, label.Bounds().Size().Y)
	label.Align = scene.Left
	label.At = geom.Pt(downArrowLabelGap, (length-label.Drop)/2+baselineDrop*body.SmallSize)
	strokes := doubleArrow(0, length)
	for i, stroke := range strokes {
		strokes[i] = stroke.Map(func(p geom.Point) geom.Point { return geom.Pt(p.Y, p.X) })
	}
	r := &row{style: style}
	r.addLabelled(strokes, label, p.entrance)
	r.box = r.between.Bounds()
	r.box.Min.X = -r.box.Max.X
	return r
}

func (r *row) addLabelled(strokes []geom.Curve, label scene.Text, entrance int) {
	when := scene.Frames{From: entrance}
	label.Color = r.style.Theme.Muted
	label.Frames = when
	if label.Plain != "" {
		r.between.Texts = append(r.between.Texts, label)
	}
	look := scene.Look{Name: "becomes", Line: r.style.Theme.Muted, Width: arrowLineWidth}
	for _, curve := range strokes {
		r.between.Shapes = append(r.between.Shapes, scene.Shape{Frames: when, Look: look, Curve: curve})
	}
}

// doubleArrow returns the strokes of ⟹ along y = 0: on each side a shaft, and a barb that curves into the tip.
func doubleArrow(tail, tip float64) []geom.Curve {
	const halfGap, shaftInset, head = 1.3, 2.9, 5.5
	// A barb starts halfHeight from the axis, and these are its control points, from its start and from the tip.
	const halfHeight, outerX, outerY, innerX, innerY = 4.3, 1.2, 2, 2.4, 0.6
	var strokes []geom.Curve
	for _, side := range []float64{-1, 1} {
		shaft := geom.Polyline(geom.Pt(tail, side*halfGap), geom.Pt(tip-shaftInset, side*halfGap))
		barb := geom.Curve{
			geom.Pt(tip-head, side*halfHeight),
			geom.Pt(tip-head+outerX, side*outerY),
			geom.Pt(tip-innerX, side*innerY),
			geom.Pt(tip, 0),
		}
		strokes = append(strokes, shaft, barb)
	}
	return strokes
}
