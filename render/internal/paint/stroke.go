package paint

import (
	"math"

	"fsmfig/render/internal/geom"
)

// The rasterizer only fills polygons. This file makes them from curves and lines.

// flattener is a pen that collects short straight segments, in pixels.
type flattener struct{ chains []geom.Chain }

const longestSegment = 3

func (f *flattener) MoveTo(x, y float64) { f.chains = append(f.chains, geom.Chain{geom.Pt(x, y)}) }
func (f *flattener) ClosePath()          {}

func (f *flattener) LineTo(x, y float64) {
	chain := &f.chains[len(f.chains)-1]
	from, to := (*chain)[len(*chain)-1], geom.Pt(x, y)
	for i, steps := 1.0, math.Ceil(from.Dist(to)/longestSegment); i <= steps; i++ {
		*chain = append(*chain, from.Toward(to, i/steps))
	}
}

func (f *flattener) CubicTo(x1, y1, x2, y2, x3, y3 float64) {
	chain := &f.chains[len(f.chains)-1]
	c := geom.Curve{(*chain)[len(*chain)-1], geom.Pt(x1, y1), geom.Pt(x2, y2), geom.Pt(x3, y3)}
	length := c[0].Dist(c[1]) + c[1].Dist(c[2]) + c[2].Dist(c[3])
	*chain = append(*chain, c.Flatten(4 + int(length/longestSegment))[1:]...)
}

// dashes cuts a chain into the parts that a pattern draws.
func dashes(chain geom.Chain, pattern []float64) []geom.Chain {
	if pattern == nil {
		return []geom.Chain{chain}
	}
	var drawn []geom.Chain
	current, phase, left := geom.Chain{chain[0]}, 0, pattern[0]
	for i := 1; i < len(chain); {
		from := current[len(current)-1]
		length := from.Dist(chain[i])
		if length <= left {
			current, left, i = append(current, chain[i]), left-length, i+1
			continue
		}
		cut := from.Toward(chain[i], left/length)
		if phase%2 == 0 {
			drawn = append(drawn, append(current, cut))
		}
		phase++
		current, left = geom.Chain{cut}, pattern[phase%len(pattern)]
	}
	if phase%2 == 0 {
		drawn = append(drawn, current)
	}
	return drawn
}

// stroke returns a quadrilateral for each segment of a line, with mitred joins.
func stroke(chain geom.Chain, halfWidth float64) []geom.Chain {
	points := geom.Chain{chain[0]}
	for _, p := range chain[1:] {
		if p.Dist(points[len(points)-1]) > 1e-3 {
			points = append(points, p)
		}
	}
	last := len(points) - 1
	normal := func(segment int) geom.Point {
		if last > 2 && points[0].Dist(points[last]) < 1e-3 {
			segment = (segment + last) % last
		}
		segment = max(0, min(segment, last-1))
		return points[segment+1].Sub(points[segment]).Unit().Left()
	}
	mitre := func(i int) geom.Point {
		before, after := normal(i-1), normal(i)
		return before.Add(after).Times(halfWidth / max(0.3, 1+before.Dot(after)))
	}
	var quads []geom.Chain
	for i := range last {
		p, q, m, n := points[i], points[i+1], mitre(i), mitre(i+1)
		quads = append(quads, geom.Chain{p.Add(m), q.Add(n), q.Sub(n), p.Sub(m)})
	}
	return quads
}
