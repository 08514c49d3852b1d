package paint

import (
	"math"

	"fsmfig/render/internal/geom"
)

// Sizes of a wavy line, in points.
const (
	waveLength    = 6
	waveAmplitude = 1
	// waveRest is the straight part at each end of an open line.
	waveRest = 2
)

// ruler finds points by their distance along a curve.
type ruler struct {
	chain     geom.Chain
	distances []float64
	segment   int
}

func newRuler(c geom.Curve) *ruler {
	const stepsPerPiece = 32
	r := &ruler{chain: c.Flatten(stepsPerPiece), distances: []float64{0}}
	for i := 1; i < len(r.chain); i++ {
		r.distances = append(r.distances, r.distances[i-1]+r.chain[i-1].Dist(r.chain[i]))
	}
	return r
}

func (r *ruler) length() float64 { return r.distances[len(r.distances)-1] }

// at returns the point that lies a distance along the curve and an offset to its left.
// The distances must be asked for in rising order.
func (r *ruler) at(distance, offset float64) geom.Point {
	for r.segment+2 < len(r.chain) && r.distances[r.segment+1] <= distance {
		r.segment++
	}
	from := r.chain[r.segment]
	heading := r.chain[r.segment+1].Sub(from).Unit()
	return from.Add(heading.Times(distance - r.distances[r.segment])).Add(heading.Left().Times(offset))
}

// waved returns a line that winds along c, in a whole number of waves.
func waved(c geom.Curve) geom.Curve {
	// A cubic with its control points this far out is close to half a sine wave.
	const handle = 4.0 / 3 * waveAmplitude
	r := newRuler(c)
	rest := float64(waveRest)
	if isClosed(c) {
		rest = 0
	}
	halves := 2 * int(math.Round((r.length()-2*rest)/waveLength))
	if halves <= 0 {
		return c
	}
	half := (r.length() - 2*rest) / float64(halves)
	wave := geom.Polyline(c[0], r.at(rest, 0))
	offset := handle
	for i := range halves {
		start := rest + float64(i)*half
		wave = append(wave, r.at(start+half/3, offset), r.at(start+2*half/3, offset), r.at(start+half, 0))
		offset = -offset
	}
	return append(wave, geom.Polyline(wave.End(), c.End())[1:]...)
}
