// Package geom is plane geometry in points, with y downward. Angles are in
// degrees and, as in TikZ, run anticlockwise on the page.
package geom

import "math"

// Millimetre is the grain of positions, which makes them round numbers in TikZ.
const Millimetre = 72 / 25.4

// Point is a position or a displacement.
type Point struct{ X, Y float64 }

// Pt is shorthand for a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the displacement of this length at this angle.
func Polar(angle, length float64) Point {
	sin, cos := math.Sincos(angle * math.Pi / 180)
	return Point{cos * length, -sin * length}
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns kp.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross returns the signed area that p and q span.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Len returns the length of p.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Dist returns the distance from p to q.
func (p Point) Dist(q Point) float64 { return p.Sub(q).Len() }

// Unit returns p at length 1, or rightward if p is zero.
func (p Point) Unit() Point {
	if length := p.Len(); length > 0 {
		return p.Times(1 / length)
	}
	return Point{1, 0}
}

// Left returns p turned a quarter to its left.
func (p Point) Left() Point { return Point{p.Y, -p.X} }

// Angle returns the direction of p.
func (p Point) Angle() float64 { return math.Atan2(-p.Y, p.X) * 180 / math.Pi }

// Toward returns the point a fraction t of the way to q.
func (p Point) Toward(q Point, t float64) Point { return p.Add(q.Sub(p).Times(t)) }

// Snapped rounds both coordinates to multiples of grain.
func (p Point) Snapped(grain float64) Point {
	return Point{math.Round(p.X/grain) * grain, math.Round(p.Y/grain) * grain}
}

// The built-in min and max order NaNs and signed zeros, which doubles their
// cost in the inner loops of layout.

func lesser(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}

func greater(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}
