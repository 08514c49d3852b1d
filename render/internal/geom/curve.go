package geom

import "slices"

// tolerance is the distance under which two points count as one.
const tolerance = 1e-6

// Curve is a cubic Bézier spline: 1 + 3k points.
type Curve []Point

// Polyline returns the curve that runs straight through the points.
func Polyline(points ...Point) Curve {
	c := make(Curve, 1, 3*len(points)-2)
	c[0] = points[0]
	for i, to := range points[1:] {
		from := points[i]
		c = append(c, from.Toward(to, 1.0/3), from.Toward(to, 2.0/3), to)
	}
	return c
}

// Pieces returns k.
func (c Curve) Pieces() int { return len(c) / 3 }

// End returns the last point.
func (c Curve) End() Point { return c[len(c)-1] }

// IsLine reports whether piece i is straight.
func (c Curve) IsLine(i int) bool {
	from, to := c[3*i], c[3*i+3]
	return c[3*i+1].Dist(from.Toward(to, 1.0/3))+c[3*i+2].Dist(from.Toward(to, 2.0/3)) < tolerance
}

// cut is de Casteljau's construction at one point of a curve.
type cut struct {
	piece int
	// first and before are the control points of the part that ends at the point.
	first, before Point
	at            Point
	// after is the first control point of the part that follows.
	after Point
}

func (c Curve) cutAt(t float64) cut {
	piece := min(int(t*float64(c.Pieces())), c.Pieces()-1)
	t = t*float64(c.Pieces()) - float64(piece)
	p := c[3*piece:]
	first := p[0].Toward(p[1], t)
	middle := p[1].Toward(p[2], t)
	last := p[2].Toward(p[3], t)
	before := first.Toward(middle, t)
	after := middle.Toward(last, t)
	return cut{piece: piece, first: first, before: before, at: before.Toward(after, t), after: after}
}

// At returns the point and the direction at parameter t, from 0 to 1.
func (c Curve) At(t float64) (point, direction Point) {
	cut := c.cutAt(t)
	return cut.at, cut.after.Sub(cut.before).Unit()
}

// Shortened returns c without about this length at its end.
func (c Curve) Shortened(length float64) Curve {
	const halvings = 20 // finer than any output shows
	low, high := 0.5, 1.0
	for range halvings {
		middle := (low + high) / 2
		if c.cutAt(middle).at.Dist(c.End()) > length {
			low = middle
		} else {
			high = middle
		}
	}
	cut := c.cutAt(low)
	return append(slices.Clone(c[:3*cut.piece+1]), cut.first, cut.before, cut.at)
}

// Flatten approximates c by a chain with this many steps to a curved piece.
func (c Curve) Flatten(steps int) Chain {
	if c.Pieces() == 1 && c.IsLine(0) {
		return Chain{c[0], c[3]}
	}
	steps *= c.Pieces()
	chain := make(Chain, steps+1)
	for i := range chain {
		chain[i] = c.cutAt(float64(i) / float64(steps)).at
	}
	return chain
}

// Map returns c with f applied to each point.
func (c Curve) Map(f func(Point) Point) Curve {
	mapped := make(Curve, len(c))
	for i, p := range c {
		mapped[i] = f(p)
	}
	return mapped
}
