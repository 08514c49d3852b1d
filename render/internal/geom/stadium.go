package geom

import "math"

// Stadium is the shape of a state: a circle, drawn out by Reach to the left and
// the right, and by Rise upward and downward. With no Radius it is a box.
type Stadium struct {
	Center              Point
	Reach, Rise, Radius float64
}

// Core returns the rectangle that the outline keeps Radius away from.
func (s Stadium) Core() Rect { return Around(s.Center, Point{2 * s.Reach, 2 * s.Rise}) }

// Bounds returns the box of s.
func (s Stadium) Bounds() Rect { return s.Core().Grown(s.Radius) }

// Gap returns the distance between two outlines, which is negative if their roundings overlap.
func (s Stadium) Gap(t Stadium) float64 { return s.Core().Gap(t.Core()) - s.Radius - t.Radius }

// HalfExtent returns how far s reaches from its centre along a direction of length 1.
func (s Stadium) HalfExtent(direction Point) float64 {
	return math.Abs(direction.X)*s.Reach + math.Abs(direction.Y)*s.Rise + s.Radius
}

// Border returns where the ray from the centre at this angle leaves s.
func (s Stadium) Border(angle float64) Point {
	ray := Polar(angle, 1)
	x, y := math.Abs(ray.X), math.Abs(ray.Y)
	halfWidth := s.Reach + s.Radius
	halfHeight := s.Rise + s.Radius
	meetsLevelSide := y > 0 && x*halfHeight <= y*s.Reach
	if meetsLevelSide {
		return s.Center.Add(ray.Times(halfHeight / y))
	}
	meetsUprightSide := x > 0 && y*halfWidth <= x*s.Rise
	if meetsUprightSide {
		return s.Center.Add(ray.Times(halfWidth / x))
	}
	// The ray leaves through the circle round a corner of the core.
	along := x*s.Reach + y*s.Rise
	across := y*s.Reach - x*s.Rise
	halfChord := math.Sqrt(greater(0, s.Radius*s.Radius-across*across))
	return s.Center.Add(ray.Times(along + halfChord))
}

// Outline returns the edge of s.
func (s Stadium) Outline() Curve {
	const handle = 0.5523 // the control distance of a quarter circle, in radii
	if s.Radius == 0 {
		return s.Core().Outline()
	}
	corners := []Point{{s.Reach, -s.Rise}, {-s.Reach, -s.Rise}, {-s.Reach, s.Rise}, {s.Reach, s.Rise}}
	c := Curve{s.Center.Add(corners[0]).Add(Polar(0, s.Radius))}
	lineTo := func(p Point) {
		if c.End().Dist(p) > tolerance {
			c = append(c, Polyline(c.End(), p)[1:]...)
		}
	}
	for quarter, corner := range corners {
		center := s.Center.Add(corner)
		from := Polar(90*float64(quarter), s.Radius)
		to := Polar(90*float64(quarter+1), s.Radius)
		start, end := center.Add(from), center.Add(to)
		lineTo(start)
		c = append(c, start.Add(to.Times(handle)), end.Add(from.Times(handle)), end)
	}
	lineTo(c[0])
	return c
}
