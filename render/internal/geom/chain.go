package geom

import "math"

// Chain is a line of straight segments through its points.
type Chain []Point

// Crosses reports whether the segments ab and cd cross.
func Crosses(a, b, c, d Point) bool {
	ab, cd := b.Sub(a), d.Sub(c)
	return ab.Cross(c.Sub(a)) > 0 != (ab.Cross(d.Sub(a)) > 0) && cd.Cross(a.Sub(c)) > 0 != (cd.Cross(b.Sub(c)) > 0)
}

// SquaredDistance returns the square of the distance from p to the segment ab.
func SquaredDistance(p, a, b Point) float64 {
	ab, ap := b.Sub(a), p.Sub(a)
	along, length := ap.Dot(ab), ab.Dot(ab)
	switch {
	case along <= 0:
		return ap.Dot(ap)
	case along >= length:
		bp := p.Sub(b)
		return bp.Dot(bp)
	}
	across := ab.Cross(ap)
	return across * across / length
}

func segmentBounds(a, b Point) Rect {
	return Rect{Point{lesser(a.X, b.X), lesser(a.Y, b.Y)}, Point{greater(a.X, b.X), greater(a.Y, b.Y)}}
}

func squaredSegmentGap(a, b, c, d Point) float64 {
	return lesser(lesser(SquaredDistance(a, c, d), SquaredDistance(b, c, d)), lesser(SquaredDistance(c, a, b), SquaredDistance(d, a, b)))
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
	m, squared := Meeting{Sine: 1}, horizon*horizon
	for i := 1; i < len(c); i++ {
		a, b := c[i-1], c[i]
		near := segmentBounds(a, b).Grown(horizon)
		for j := 1; j < len(other); j++ {
			p, q := other[j-1], other[j]
			if !near.Meets(segmentBounds(p, q)) {
				continue
			}
			if Crosses(a, b, p, q) {
				m.Crossings++
				m.Sine = lesser(m.Sine, math.Abs(b.Sub(a).Unit().Cross(q.Sub(p).Unit())))
			} else if m.Crossings == 0 {
				squared = lesser(squared, squaredSegmentGap(a, b, p, q))
			}
		}
	}
	m.Gap = math.Sqrt(squared)
	return m
}

// Gap returns the distance from c to r, or the horizon if that is less.
func (c Chain) Gap(r Rect, horizon float64) float64 {
	near, squared := r.Grown(horizon), horizon*horizon
	topRight, bottomLeft := Point{r.Max.X, r.Min.Y}, Point{r.Min.X, r.Max.Y}
	for i := 1; i < len(c); i++ {
		a, b := c[i-1], c[i]
		if !near.Meets(segmentBounds(a, b)) {
			continue
		}
		if Crosses(a, b, r.Min, r.Max) || Crosses(a, b, topRight, bottomLeft) {
			return 0
		}
		ends := lesser(r.Gap(Rect{a, a}), r.Gap(Rect{b, b}))
		squared = lesser(squared, lesser(ends*ends, lesser(SquaredDistance(r.Min, a, b), SquaredDistance(r.Max, a, b))))
		if r.Min.Y < r.Max.Y {
			squared = lesser(squared, lesser(SquaredDistance(topRight, a, b), SquaredDistance(bottomLeft, a, b)))
		}
	}
	return math.Sqrt(squared)
}
