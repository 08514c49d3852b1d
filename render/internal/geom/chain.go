package geom

import "math"

// Chain is a line of straight segments through its points.
type Chain []Point

// Crosses reports whether the segments ab and cd cross.
func Crosses(a, b, c, d Point) bool {
	return separates(a, b, c, d) && separates(c, d, a, b)
}

// separates reports whether p and q lie on different sides of the line through a and b.
func separates(a, b, p, q Point) bool {
	x, y := b.X-a.X, b.Y-a.Y // written out, so that the compiler inlines it
	return (x*(p.Y-a.Y) > y*(p.X-a.X)) != (x*(q.Y-a.Y) > y*(q.X-a.X))
}

// SquaredDistance returns the square of the distance from p to the segment ab.
func SquaredDistance(p, a, b Point) float64 {
	ab := b.Sub(a)
	ap := p.Sub(a)
	along := ap.Dot(ab)
	if along <= 0 {
		return ap.Dot(ap)
	}
	squaredLength := ab.Dot(ab)
	if along >= squaredLength {
		bp := p.Sub(b)
		return bp.Dot(bp)
	}
	across := ab.Cross(ap)
	return across * across / squaredLength
}

// Span is [Bounds] for two points, and quicker.
func Span(a, b Point) Rect {
	return Rect{
		Min: Point{lesser(a.X, b.X), lesser(a.Y, b.Y)},
		Max: Point{greater(a.X, b.X), greater(a.Y, b.Y)},
	}
}

// squaredDistanceOfEither returns the squared distance to the segment ab of the nearer of p and q.
func squaredDistanceOfEither(p, q, a, b Point) float64 {
	return lesser(SquaredDistance(p, a, b), SquaredDistance(q, a, b))
}

// Meeting is how two chains lie to each other.
type Meeting struct {
	Crossings int
	// Gap is their distance if they do not cross, and at most the horizon.
	Gap float64
	// Sine is that of the shallowest crossing.
	Sine float64
}

// Meet compares two chains, looking no further than the horizon.
func (c Chain) Meet(other Chain, horizon float64) Meeting {
	m := Meeting{Sine: 1}
	squaredGap := horizon * horizon
	other = other.within(Bounds(c...).Grown(horizon))
	whole := Bounds(other...)
	for i := 1; i < len(c); i++ {
		a, b := c[i-1], c[i]
		near := Span(a, b).Grown(horizon)
		if !near.Meets(whole) {
			continue
		}
		for j := 1; j < len(other); j++ {
			p, q := other[j-1], other[j]
			if !near.Meets(Span(p, q)) {
				continue
			}
			if Crosses(a, b, p, q) {
				m.Crossings++
				sine := math.Abs(b.Sub(a).Unit().Cross(q.Sub(p).Unit()))
				m.Sine = lesser(m.Sine, sine)
			} else if m.Crossings == 0 {
				squaredGap = lesser(squaredGap, squaredDistanceOfEither(a, b, p, q))
				squaredGap = lesser(squaredGap, squaredDistanceOfEither(p, q, a, b))
			}
		}
	}
	m.Gap = math.Sqrt(squaredGap)
	return m
}

// within returns c less the segments at either end whose boxes miss r.
func (c Chain) within(r Rect) Chain {
	for len(c) > 1 && !r.Meets(Span(c[0], c[1])) {
		c = c[1:]
	}
	for len(c) > 1 && !r.Meets(Span(c[len(c)-2], c[len(c)-1])) {
		c = c[:len(c)-1]
	}
	return c
}

// Gap returns the distance from c to r, or the horizon if that is less.
func (c Chain) Gap(r Rect, horizon float64) float64 {
	near := r.Grown(horizon)
	squaredGap := horizon * horizon
	topRight := Point{r.Max.X, r.Min.Y}
	bottomLeft := Point{r.Min.X, r.Max.Y}
	for i := 1; i < len(c); i++ {
		a, b := c[i-1], c[i]
		if !near.Meets(Span(a, b)) {
			continue
		}
		crossesDiagonal := Crosses(a, b, r.Min, r.Max) || Crosses(a, b, topRight, bottomLeft)
		if crossesDiagonal {
			return 0
		}
		nearerEnd := lesser(r.Gap(Rect{a, a}), r.Gap(Rect{b, b}))
		squaredGap = lesser(squaredGap, nearerEnd*nearerEnd)
		squaredGap = lesser(squaredGap, squaredDistanceOfEither(r.Min, r.Max, a, b))
		if r.Min.Y < r.Max.Y {
			squaredGap = lesser(squaredGap, squaredDistanceOfEither(topRight, bottomLeft, a, b))
		}
	}
	return math.Sqrt(squaredGap)
}
