package geom

import "math"

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Nothing is the rectangle that adds nothing to a union.
var Nothing = Rect{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}

// Box returns the rectangle with this top left corner and size.
func Box(x, y, width, height float64) Rect {
	return Rect{Point{x, y}, Point{x + width, y + height}}
}

// Around returns the rectangle with this centre and size.
func Around(center, size Point) Rect {
	return Rect{center.Sub(size.Times(0.5)), center.Add(size.Times(0.5))}
}

// Bounds returns the least rectangle that holds the points.
func Bounds(points ...Point) Rect {
	r := Nothing
	for _, p := range points {
		r = r.Union(Rect{p, p})
	}
	return r
}

// Empty reports whether r holds no point.
func (r Rect) Empty() bool { return r.Min.X > r.Max.X }

// Size returns the width and height, which are zero if r is empty.
func (r Rect) Size() Point {
	return Point{greater(0, r.Max.X-r.Min.X), greater(0, r.Max.Y-r.Min.Y)}
}

// Center returns the middle of r.
func (r Rect) Center() Point { return r.Min.Toward(r.Max, 0.5) }

// Union returns the least rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{
		Min: Point{lesser(r.Min.X, s.Min.X), lesser(r.Min.Y, s.Min.Y)},
		Max: Point{greater(r.Max.X, s.Max.X), greater(r.Max.Y, s.Max.Y)},
	}
}

// Moved returns r displaced by d.
func (r Rect) Moved(d Point) Rect { return Rect{r.Min.Add(d), r.Max.Add(d)} }

// Grown returns r with a margin all round.
func (r Rect) Grown(margin float64) Rect {
	return Rect{Point{r.Min.X - margin, r.Min.Y - margin}, Point{r.Max.X + margin, r.Max.Y + margin}}
}

// Meets reports whether r and s share a point. It makes all four comparisons,
// as a jump after each is too hard to predict in the inner loops of layout.
func (r Rect) Meets(s Rect) bool {
	return bit(r.Min.X <= s.Max.X)&bit(s.Min.X <= r.Max.X)&bit(r.Min.Y <= s.Max.Y)&bit(s.Min.Y <= r.Max.Y) != 0
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// Gap returns the distance between r and s.
func (r Rect) Gap(s Rect) float64 {
	across := greater(r.Min.X-s.Max.X, s.Min.X-r.Max.X)
	down := greater(r.Min.Y-s.Max.Y, s.Min.Y-r.Max.Y)
	return Point{greater(0, across), greater(0, down)}.Len()
}

// Outline returns the four sides of r.
func (r Rect) Outline() Curve {
	return Polyline(r.Min, Point{r.Max.X, r.Min.Y}, r.Max, Point{r.Min.X, r.Max.Y}, r.Min)
}
