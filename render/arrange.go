package render

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Distances in points.
const (
	margin     = 6
	panelGap   = 30
	rowGap     = 22
	arrowGap   = 13
	captionGap = 19
	titleSize  = 14
	// smallestType is the least size that print keeps legible.
	smallestType = 6
)

// row is a line of panels, laid out from x = 0 with its axis at y = 0.
type row struct {
	panels  []*scene.Panel
	between scene.Layer
	box     geom.Rect
}

// arrange sets the rows one above another, centred.
func (c *composer) arrange() *scene.Scene {
	s := &scene.Scene{
		Title: c.title(), Scale: 1, Frames: 1, Sans: c.setter.Sans,
		Background: c.theme.background(c.options["background"]), Ink: c.theme.ink, Between: &scene.Layer{},
	}
	for _, p := range c.panels {
		if s.Frames = max(s.Frames, p.body.frames); c.exercise {
			c.blank(p)
		}
	}
	// With nothing else to step through, the panels appear in turn.
	inTurn := c.steps && s.Frames == 1
	if inTurn {
		s.Frames = len(c.panels)
	}
	var rows []*row
	width := 0.0
	for first, i := 0, 1; i <= len(c.panels); i++ {
		if i == len(c.panels) || c.panels[i].row != c.panels[first].row {
			r := c.row(first, i, inTurn)
			rows, width, first = append(rows, r), max(width, r.box.Size().X), i
		}
	}
	y := float64(margin)
	if c.figure.Title != "" {
		title := c.paragraph(typeset.Prose(clipped(c.figure.Title)), titleSize, max(width, 320), geom.Point{})
		width = max(width, title.Width)
		title.At = geom.Pt(margin+width/2, y-title.Bounds().Min.Y)
		s.Between.Texts, y = append(s.Between.Texts, title), title.Bounds().Max.Y+14
	}
	for _, r := range rows {
		r.moveInto(s, geom.Pt(margin+width/2-r.box.Center().X, y-r.box.Min.Y).Snapped(geom.Millimetre))
		y += r.box.Size().Y + rowGap
	}
	s.Size = geom.Pt(math.Ceil(width+2*margin), math.Ceil(y-rowGap+margin))
	s.Description = c.description(s)
	c.fitWidth(s)
	return s
}

// title is what a screen reader announces. A figure's number would tell it nothing.
func (c *composer) title() string {
	name := c.figure.Name
	if strings.Trim(name, "0123456789") == "" {
		name = ""
	}
	return cmp.Or(typeset.Prose(clipped(c.figure.Title)).String(), name, map[bool]string{true: "Finite automaton", false: "Finite automata"}[len(c.shown) == 1])
}

func (c *composer) description(s *scene.Scene) string {
	var parts []string
	for i, p := range c.panels {
		parts = append(parts, strings.TrimPrefix(s.Panels[i].Caption+": ", ": ")+p.body.description)
	}
	return strings.Join(parts, " ")
}

func (c *composer) fitWidth(s *scene.Scene) {
	width := c.typed.Figure.Width.Points
	if width == 0 {
		return
	}
	if s.Scale = width / s.Size.X; s.Scale*scene.FontSize < smallestType {
		c.warn("at width=%s the type is %.1f pt, under the %d pt that is legible; put fewer panels in a row, or use direction=down",
			c.options["width"], math.Floor(10*s.Scale*scene.FontSize)/10, smallestType)
	}
}

func (c *composer) row(first, end int, inTurn bool) *row {
	r := &row{box: geom.Nothing}
	bottom := math.Inf(-1)
	for _, p := range c.panels[first:end] {
		bottom = max(bottom, p.body.box.Max.Y-p.body.axis)
	}
	x := 0.0
	for i := first; i < end; i++ {
		p, b := c.panels[i], c.panels[i].body
		var when scene.Frames
		if inTurn {
			when.From = i
		}
		if p.Arrow {
			x = c.arrow(r, x+arrowGap, c.operation(i), when) + arrowGap
		} else if i > first {
			x += panelGap
		}
		caption := c.paragraph(captionOf(p), scene.FontSize, max(b.box.Size().X, 150), geom.Point{})
		width := max(b.box.Size().X, caption.Width)
		offset := geom.Pt(x+width/2-b.box.Center().X, -b.axis).Snapped(geom.Millimetre)
		placed := &scene.Panel{Kind: cmp.Or(string(p.Kind), "automaton"), Caption: caption.Plain, Box: b.box.Moved(offset), Layers: b.layers, Cells: b.cells}
		for _, l := range b.layers {
			l.Offset = l.Offset.Add(offset)
		}
		if caption.Plain != "" {
			caption.At = geom.Pt(placed.Box.Center().X, bottom+captionGap)
			placed.Layers, placed.Box = append(placed.Layers, &scene.Layer{Texts: []scene.Text{caption}}), placed.Box.Union(caption.Bounds())
		}
		for _, l := range placed.Layers {
			l.Delay(when.From)
		}
		r.panels, r.box, x = append(r.panels, placed), r.box.Union(placed.Box), x+width
	}
	r.box = r.box.Union(r.between.Bounds())
	return r
}

func captionOf(p *panel) typeset.Text {
	caption := typeset.Prose(clipped(p.Caption))
	if p.body.note == "" {
		return caption
	}
	if p.Caption == "" {
		return plain("(%s)", p.body.note)
	}
	return typeset.Join(caption, plain(" (%s)", p.body.note))
}

// operation names the arrow that leads to panel i.
func (c *composer) operation(i int) string {
	p := c.panels[i]
	if p.Operation != "" || p.Kind != Diagram || i > 0 && slices.Contains(c.panels[i-1].automata(), p.Automaton) || !c.isDerived(p.Automaton) {
		return p.Operation
	}
	return p.Automaton.Operation()
}

// arrow draws ⟹ from x under its label, and returns where it ends.
func (c *composer) arrow(r *row, x float64, operation string, when scene.Frames) float64 {
	const half, head = 1.3, 5.5
	label := c.paragraph(typeset.Literal(clipped(operation)), smallSize, 72, geom.Point{})
	tip := x + max(34, label.Width+8)
	label.At, label.Color, label.Frames = geom.Pt((x+tip)/2-1, -7-float64(label.Lines()-1)*typeset.Leading*smallSize), c.theme.muted, when
	if operation != "" {
		r.between.Texts = append(r.between.Texts, label)
	}
	look := scene.Look{Name: "becomes", Line: c.theme.muted, Width: 0.55}
	for _, side := range []float64{-1, 1} {
		barb := geom.Curve{geom.Pt(tip-head, side*4.3), geom.Pt(tip-head+1.2, side*2), geom.Pt(tip-2.4, side*0.6), geom.Pt(tip, 0)}
		for _, curve := range []geom.Curve{geom.Polyline(geom.Pt(x, side*half), geom.Pt(tip-2.9, side*half)), barb} {
			r.between.Shapes = append(r.between.Shapes, scene.Shape{Frames: when, Look: look, Curve: curve})
		}
	}
	return tip
}

func (r *row) moveInto(s *scene.Scene, offset geom.Point) {
	for _, p := range r.panels {
		for _, l := range p.Layers {
			l.Offset = l.Offset.Add(offset)
		}
		p.Box = p.Box.Moved(offset)
	}
	for _, shape := range r.between.Shapes {
		shape.Curve = shape.Curve.Map(offset.Add)
		s.Between.Shapes = append(s.Between.Shapes, shape)
	}
	for _, t := range r.between.Texts {
		t.At = t.At.Add(offset)
		s.Between.Texts = append(s.Between.Texts, t)
	}
	s.Panels = append(s.Panels, r.panels...)
}
