package geom

import "math"

// Curve is a cubic Bézier spline: 1 + 3k points.
type Curve []Point

// Polyline returns the curve that runs straight through the points.
func Polyline(points ...Point) Curve {
	c := Curve{points[0]}
	for i, p := range points[1:] {
		c = append(c, points[i].Toward(p, 1.0/3), points[i].Toward(p, 2.0/3), p)
	}
	return c
}

// Pieces returns k.
func (c Curve) Pieces() int { return len(c) / 3 }

// End returns the last point.
func (c Curve) End() Point { return c[len(c)-1] }

// IsLine reports whether piece i is straight.
func (c Curve) IsLine(i int) bool {
	a, d := c[3*i], c[3*i+3]
	return c[3*i+1].Dist(a.Toward(d, 1.0/3))+c[3*i+2].Dist(a.Toward(d, 2.0/3)) < 1e-6
}

// split returns the piece that holds parameter t, and de Casteljau's points there.
func (c Curve) split(t float64) (piece int, first, before, at, after Point) {
	piece = min(int(t*float64(c.Pieces())), c.Pieces()-1)
	t = t*float64(c.Pieces()) - float64(piece)
	p := c[3*piece:]
	first = p[0].Toward(p[1], t)
	middle := p[1].Toward(p[2], t)
	before, after = first.Toward(middle, t), middle.Toward(p[2].Toward(p[3], t), t)
	return piece, first, before, before.Toward(after, t), after
}

// At returns the point and the direction at parameter t, from 0 to 1.
func (c Curve) At(t float64) (point, direction Point) {
	_, _, before, at, after := c.split(t)
	return at, after.Sub(before).Unit()
}

// Shortened returns c without about this length at its end.
func (c Curve) Shortened(length float64) Curve {
	low, high := 0.5, 1.0
	for range 20 {
		middle := (low + high) / 2
		if p, _ := c.At(middle); p.Dist(c.End()) > length {
			low = middle
		} else {
			high = middle
		}
	}
	piece, first, before, at, _ := c.split(low)
	return append(append(Curve{}, c[:3*piece+1]...), first, before, at)
}

// Flatten approximates c by a chain with this many steps to a curved piece.
func (c Curve) Flatten(steps int) Chain {
	if c.Pieces() == 1 && c.IsLine(0) {
		return Chain{c[0], c[3]}
	}
	steps *= c.Pieces()
	chain := make(Chain, steps+1)
	for i := range chain {
		_, _, _, chain[i], _ = c.split(float64(i) / float64(steps))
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

// Outline returns the four sides of r.
func (r Rect) Outline() Curve {
	return Polyline(r.Min, Point{r.Max.X, r.Min.Y}, r.Max, Point{r.Min.X, r.Max.Y}, r.Min)
}

// Stadium is the shape of a state: a circle, drawn out sideways by Reach each way.
type Stadium struct {
	Center        Point
	Reach, Radius float64
}

// Core returns the flat rectangle that the outline keeps Radius away from.
func (s Stadium) Core() Rect { return Around(s.Center, Point{2 * s.Reach, 0}) }

// Bounds returns the box of s.
func (s Stadium) Bounds() Rect { return s.Core().Grown(s.Radius) }

// Border returns where the ray from the centre at this angle leaves s.
func (s Stadium) Border(angle float64) Point {
	d := Polar(angle, 1)
	x, y := math.Abs(d.X), math.Abs(d.Y)
	if x*s.Radius <= y*s.Reach {
		return s.Center.Add(d.Times(s.Radius / y))
	}
	return s.Center.Add(d.Times(x*s.Reach + math.Sqrt(greater(0, s.Radius*s.Radius-y*y*s.Reach*s.Reach))))
}

// Outline returns the edge of s.
func (s Stadium) Outline() Curve {
	const handle = 0.5523 // of a quarter circle
	var c Curve
	for quarter, side := range []float64{1, -1, -1, 1} {
		center := s.Center.Add(Point{side * s.Reach, 0})
		from, to := Polar(90*float64(quarter), s.Radius), Polar(90*float64(quarter+1), s.Radius)
		if start := center.Add(from); quarter == 0 {
			c = Curve{start}
		} else if c.End().Dist(start) > 1e-6 {
			c = append(c, Polyline(c.End(), start)[1:]...)
		}
		c = append(c, center.Add(from).Add(to.Times(handle)), center.Add(to).Add(from.Times(handle)), center.Add(to))
	}
	return c
}
