package scene

import "fsmfig/render/internal/geom"

// Layer is a group of things with one origin, painted in the order of its fields.
type Layer struct {
	Offset geom.Point
	Shapes []Shape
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

// Bounds returns the extent of l in its panel, over all frames.
func (l *Layer) Bounds() geom.Rect {
	r := geom.Nothing
	for _, s := range l.Shapes {
		r = r.Union(extent(s.Curve))
	}
	for _, s := range l.States {
		r = r.Union(s.Bounds())
	}
	for _, e := range l.Edges {
		r = r.Union(extent(e.Curve))
		if e.From != nil {
			r = r.Union(e.Box)
		}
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
