package scene

import (
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// Layer is a group of things with one origin, painted in the order of its fields.
type Layer struct {
	Offset geom.Point
	Shapes []Shape
	Groups []Group
	States []*State
	Edges  []Edge
	Texts  []Text
	// Automaton names the written automaton that the states belong to, and
	// Step is the size of its grid. The preview uses them to move states.
	Automaton string
	Step      geom.Point
}

// curveSteps is enough straight steps to find a curve's extent within a fraction of a point.
const curveSteps = 12

func extent(c geom.Curve) geom.Rect { return geom.Bounds(c.Flatten(curveSteps)...) }

// extent returns the room of the curve, if there is one, and of the label, unless that is blank.
func (r Route) extent(label typeset.Block) geom.Rect {
	room := geom.Nothing
	if r.Curve != nil {
		room = extent(r.Curve)
	}
	if !label.Blank() {
		room = room.Union(r.Box)
	}
	return room
}

// Bounds returns the extent of l in its panel, over all frames.
func (l *Layer) Bounds() geom.Rect {
	r := geom.Nothing
	for _, s := range l.Shapes {
		r = r.Union(extent(s.Curve))
	}
	for _, s := range l.States {
		r = r.Union(s.Bounds())
		for _, tag := range s.Tags() {
			r = r.Union(tag.extent(tag.Label))
		}
	}
	for _, g := range l.Groups {
		r = r.Union(g.Box)
	}
	for _, e := range l.Edges {
		r = r.Union(e.extent(e.Label))
	}
	for _, t := range l.Texts {
		r = r.Union(t.Bounds())
	}
	return r.Moved(l.Offset)
}

// Delay keeps everything in l from showing before a frame.
func (l *Layer) Delay(frame int) {
	for i := range l.Shapes {
		l.Shapes[i].delay(frame)
	}
	for i := range l.Groups {
		l.Groups[i].delay(frame)
		l.Groups[i].Label.delay(frame)
	}
	for _, s := range l.States {
		s.delay(frame)
	}
	for i := range l.Edges {
		l.Edges[i].delay(frame)
	}
	for i := range l.Texts {
		l.Texts[i].delay(frame)
	}
}
