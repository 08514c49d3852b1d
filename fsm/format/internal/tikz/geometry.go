package tikz

import (
	"math"
	"math/cmplx"
)

// point is x + yi in centimetres, with y upward. A product of points turns and scales.
type point = complex128

const (
	halfTurn = 180.0
	// hair is a distance that nobody draws on purpose.
	hair = 0.02
)

func heading(degrees float64) point { return cmplx.Rect(1, degrees*math.Pi/halfTurn) }

func scaled(p point, factor float64) point { return complex(real(p)*factor, imag(p)*factor) }

func distance(p, q point) float64 { return cmplx.Abs(p - q) }

func between(p, q point, share float64) point { return p + scaled(q-p, share) }

// unit returns the direction of p, or 0 for 0.
func unit(p point) point {
	if p == 0 {
		return 0
	}
	return scaled(p, 1/cmplx.Abs(p))
}

// stretched multiplies each coordinate of p by that of size.
func stretched(p, size point) point { return complex(real(p)*real(size), imag(p)*imag(size)) }

// frame is a system of coordinates.
type frame struct{ origin, x, y point }

var plainFrame = frame{x: 1, y: 1i}

func (f frame) vector(p point) point { return scaled(f.x, real(p)) + scaled(f.y, imag(p)) }

func (f frame) point(p point) point { return f.origin + f.vector(p) }

// curve is a line through points.
type curve []point

// piecesPerCurve keeps a curve's points within a label's reach of the true line.
const piecesPerCurve = 16

// cubic returns a Bézier curve without its first point.
func cubic(from, first, second, to point) curve {
	points := make(curve, piecesPerCurve)
	for i := range points {
		t := float64(i+1) / piecesPerCurve
		middle := between(first, second, t)
		points[i] = between(between(between(from, first, t), middle, t), between(middle, between(second, to, t), t), t)
	}
	return points
}

func (c curve) last() point { return c[len(c)-1] }

// at returns the point that is a share of the way along, and the direction there.
func (c curve) at(share float64) (p, direction point) {
	if len(c) == 1 {
		return c[0], 1
	}
	position := max(0, min(1, share)) * float64(len(c)-1)
	i := min(int(position), len(c)-2)
	return between(c[i], c[i+1], position-float64(i)), unit(c[i+1] - c[i])
}

// distanceTo returns how near the curve comes to p.
func (c curve) distanceTo(p point) float64 {
	least := distance(c[0], p)
	for i := 1; i < len(c); i++ {
		if c[i] != c[i-1] {
			share := real((p - c[i-1]) / (c[i] - c[i-1]))
			least = min(least, distance(p, between(c[i-1], c[i], max(0, min(1, share)))))
		}
	}
	return least
}

// sideName returns the nearest of the four sides to a direction.
func sideName(direction point) string {
	isUpright := math.Abs(imag(direction)) >= math.Abs(real(direction))
	switch {
	case isUpright && imag(direction) >= 0:
		return "above"
	case isUpright:
		return "below"
	case real(direction) < 0:
		return "left"
	}
	return "right"
}

// directions has TikZ's words for the sides of a node, and anchors its words for the points there.
var (
	directions = map[string]point{
		"above": 1i, "below": -1i, "left": -1, "right": 1,
		"above left": -1 + 1i, "above right": 1 + 1i, "below left": -1 - 1i, "below right": 1 - 1i,
		"base left": -1, "base right": 1, "mid left": -1, "mid right": 1,
	}
	anchors = map[string]point{
		"center": 0, "base": 0, "mid": 0, "text": 0, "north": 1i, "south": -1i, "west": -1, "east": 1,
		"north west": -1 + 1i, "north east": 1 + 1i, "south west": -1 - 1i, "south east": 1 - 1i,
		"base west": -1, "base east": 1, "mid west": -1, "mid east": 1,
	}
)
