package geom

import "math"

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
	ray := Polar(angle, 1)
	x, y := math.Abs(ray.X), math.Abs(ray.Y)
	meetsFlatSide := x*s.Radius <= y*s.Reach
	if meetsFlatSide {
		return s.Center.Add(ray.Times(s.Radius / y))
	}
	halfChord := math.Sqrt(greater(0, s.Radius*s.Radius-y*y*s.Reach*s.Reach))
	return s.Center.Add(ray.Times(x*s.Reach + halfChord))
}

// Outline returns the edge of s.
func (s Stadium) Outline() Curve {
	const handle = 0.5523 // the control distance of a quarter circle, in radii
	var c Curve
	for quarter, side := range []float64{1, -1, -1, 1} {
		center := s.Center.Add(Point{side * s.Reach, 0})
		from := Polar(90*float64(quarter), s.Radius)
		to := Polar(90*float64(quarter+1), s.Radius)
		start, end := center.Add(from), center.Add(to)
		if quarter == 0 {
			c = Curve{start}
		} else if c.End().Dist(start) > tolerance {
			c = append(c, Polyline(c.End(), start)[1:]...)
		}
		c = append(c, start.Add(to.Times(handle)), end.Add(from.Times(handle)), end)
	}
	return c
}
