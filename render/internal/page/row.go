package page

import (
	"math"

	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// Distances in points.
const (
	panelGap   = 30
	arrowGap   = 13
	captionGap = 19
	// captionWidth is what a caption may take under a narrower body.
	captionWidth = 150
)

// row is a line of panels, laid out from x = 0 with its axis at y = 0.
type row struct {
	style   body.Style
	panels  []placedPanel
	between scene.Layer
	box     geom.Rect
	// end is where the next thing would begin, and baseline is that of the captions.
	end, baseline float64
	// offset is its place on the page.
	offset geom.Point
	// underArrow says that an arrow points down at it.
	underArrow bool
}

// placedPanel has copies of a body's layers, which still share their contents.
type placedPanel struct {
	*scene.Panel
	entrance int
}

// isArrow reports whether the row is only an arrow that points down.
func (r *row) isArrow() bool { return len(r.panels) == 0 }

func newRow(style body.Style, panels []Panel) *row {
	// The captions line up under the lowest panel that has one.
	bottom := math.Inf(-1)
	for _, p := range panels {
		if p.caption().String() != "" {
			bottom = max(bottom, p.Body.Box.Max.Y-p.Body.Axis)
		}
	}
	r := &row{style: style, box: geom.Nothing, baseline: bottom + captionGap}
	for i, p := range panels {
		switch {
		case p.Arrow:
			r.end = r.addArrow(r.end+arrowGap, p) + arrowGap
		case i > 0:
			r.end += panelGap
		}
		r.addPanel(p)
	}
	r.box = r.box.Union(r.between.Bounds())
	return r
}

func (r *row) addPanel(p Panel) {
	b := p.Body
	textWidth := max(b.Box.Size().X, r.style.Within(captionWidth))
	caption := r.style.Paragraph(p.caption(), scene.FontSize, textWidth, geom.Point{})
	width := max(b.Box.Size().X, caption.Width)
	offset := geom.Pt(r.end+width/2-b.Box.Center().X, -b.Axis).Snapped(geom.Millimetre)
	placed := &scene.Panel{Kind: p.Kind, Machine: p.Machine, Caption: caption.Plain, Box: b.Box, Cells: b.Cells}
	for _, l := range b.Layers {
		copied := *l
		placed.Layers = append(placed.Layers, &copied)
	}
	move(placed, offset)
	if caption.Plain != "" {
		caption.At = caption.At.Add(geom.Pt(placed.Box.Center().X, r.baseline))
		placed.Layers = append(placed.Layers, &scene.Layer{Texts: []scene.Text{caption}})
		placed.Box = placed.Box.Union(caption.Bounds())
	}
	r.panels = append(r.panels, placedPanel{Panel: placed, entrance: p.entrance})
	r.box = r.box.Union(placed.Box)
	r.end += width
}

func move(p *scene.Panel, offset geom.Point) {
	for _, l := range p.Layers {
		l.Offset = l.Offset.Add(offset)
	}
	p.Box = p.Box.Moved(offset)
}

func (r *row) moveInto(s *scene.Scene) {
	for _, p := range r.panels {
		move(p.Panel, r.offset)
		for _, l := range p.Layers {
			l.Delay(p.entrance)
		}
		s.Panels = append(s.Panels, p.Panel)
	}
	for _, shape := range r.between.Shapes {
		shape.Curve = shape.Curve.Map(r.offset.Add)
		s.Between.Shapes = append(s.Between.Shapes, shape)
	}
	for _, t := range r.between.Texts {
		t.At = t.At.Add(r.offset)
		s.Between.Texts = append(s.Between.Texts, t)
	}
}
