package paint

import (
	"math"

	"fsmfig/render/internal/geom"
)

// The rasterizer only fills polygons. This file makes them from curves and lines.

// Lengths in pixels.
const (
	// longestSegment is short enough that a curve looks smooth.
	longestSegment = 3
	// samePoint is a distance too short to have a direction.
	samePoint = 1e-3
)

const (
	// fewestSteps keeps the curves of a small glyph round.
	fewestSteps = 4
	// sharpestMitre bounds 1 + cos of a turn from below, so that a hairpin grows no spike.
	sharpestMitre = 0.3
)

// flattener is a pen that collects short straight segments, in pixels.
type flattener struct{ chains []geom.Chain }

func (f *flattener) position() geom.Point {
	chain := f.chains[len(f.chains)-1]
	return chain[len(chain)-1]
}

func (f *flattener) extend(points ...geom.Point) {
	last := len(f.chains) - 1
	f.chains[last] = append(f.chains[last], points...)
}

func (f *flattener) moveTo(p geom.Point) { f.chains = append(f.chains, geom.Chain{p}) }
func (f *flattener) closePath()          {}

func (f *flattener) lineTo(to geom.Point) {
	from := f.position()
	steps := math.Ceil(from.Dist(to) / longestSegment)
	for i := 1.0; i <= steps; i++ {
		f.extend(from.Toward(to, i/steps))
	}
}

func (f *flattener) cubicTo(first, second, end geom.Point) {
	start := f.position()
	length := start.Dist(first) + first.Dist(second) + second.Dist(end)
	steps := fewestSteps + int(length/longestSegment)
	f.extend(geom.Curve{start, first, second, end}.Flatten(steps)[1:]...)
}

// dashes cuts a chain into the parts that a pattern draws.
func dashes(chain geom.Chain, pattern []float64) []geom.Chain {
	if pattern == nil {
		return []geom.Chain{chain}
	}
	var drawn []geom.Chain
	current := geom.Chain{chain[0]}
	phase := 0 // even in a dash, odd in a gap
	left := pattern[0]
	for i := 1; i < len(chain); {
		from := current[len(current)-1]
		length := from.Dist(chain[i])
		if length <= left {
			current = append(current, chain[i])
			left -= length
			i++
			continue
		}
		cut := from.Toward(chain[i], left/length)
		if phase%2 == 0 {
			drawn = append(drawn, append(current, cut))
		}
		phase++
		current = geom.Chain{cut}
		left = pattern[phase%len(pattern)]
	}
	if phase%2 == 0 {
		drawn = append(drawn, current)
	}
	return drawn
}

// stroke returns a quadrilateral for each segment of a line, with mitred joins.
func stroke(chain geom.Chain, halfWidth float64) []geom.Chain {
	points := withoutRepeats(chain)
	segments := len(points) - 1
	closed := segments > 2 && points[0].Dist(points[segments]) < samePoint
	normal := func(segment int) geom.Point {
		if closed {
			segment = (segment + segments) % segments
		}
		segment = max(0, min(segment, segments-1))
		return points[segment+1].Sub(points[segment]).Unit().Left()
	}
	mitre := func(i int) geom.Point {
		before := normal(i - 1)
		after := normal(i)
		return before.Add(after).Times(halfWidth / max(sharpestMitre, 1+before.Dot(after)))
	}
	var quads []geom.Chain
	for i := range segments {
		from := points[i]
		to := points[i+1]
		atFrom := mitre(i)
		atTo := mitre(i + 1)
		quads = append(quads, geom.Chain{from.Add(atFrom), to.Add(atTo), to.Sub(atTo), from.Sub(atFrom)})
	}
	return quads
}

func withoutRepeats(chain geom.Chain) geom.Chain {
	points := geom.Chain{chain[0]}
	for _, p := range chain[1:] {
		if p.Dist(points[len(points)-1]) > samePoint {
			points = append(points, p)
		}
	}
	return points
}
