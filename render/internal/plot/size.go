package plot

import (
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/scene"
)

// This file gives each node an outline that holds its text.

// Radii in points.
const (
	usualRadius   = 13.5
	largestRadius = 16.5
	bareRadius    = 9.5 // of states without labels
	// largestTallRadius is for a circle with two lines or an output. Past it a rounded box takes less room.
	largestTallRadius = 27
	ellipsisRadius    = 9.5
	boxCorner         = 6
)

// The room between text and an outline, in points.
var (
	boxPadding      = geom.Pt(5, 4)
	unframedPadding = geom.Pt(3, 3)
)

// sizer holds the sizes that a diagram's nodes share.
type sizer struct {
	// radius is that of the circles with one line, and widest the widest of their labels.
	radius, widest float64
	// tallRadius is that of the other circles.
	tallRadius float64
}

func newSizer(nodes []diagram.Node) sizer {
	s := sizer{radius: usualRadius}
	hasText := false
	for _, n := range nodes {
		hasText = hasText || n.Label.Width > 0 && n.Elided == nil
		switch {
		case !isRound(n):
		case !isTall(n):
			s.radius = max(s.radius, neededRadius(n))
			s.widest = max(s.widest, n.Label.Width)
		case neededTallRadius(n) <= largestTallRadius:
			s.tallRadius = max(s.tallRadius, neededTallRadius(n))
		}
	}
	// Labels a little too wide for the usual circle enlarge all. Longer ones make stadiums.
	switch {
	case !hasText:
		s.radius = bareRadius
	case s.radius > largestRadius:
		s.radius = usualRadius
	}
	s.radius = roundedUp(s.radius)
	s.tallRadius = roundedUp(max(s.tallRadius, s.radius))
	return s
}

// roundedUp gives a radius whose diameter is a whole number of points.
func roundedUp(radius float64) float64 { return math.Ceil(2*radius) / 2 }

func isRound(n diagram.Node) bool {
	return n.Elided == nil && (n.Shape == "" || n.Shape == option.CircleShape)
}

// isTall reports whether a node's text is higher than a line with scripts.
func isTall(n diagram.Node) bool {
	const scriptedHalfHeight = 11
	return n.IsSplit() || n.Label.Lines() > 1 || halfText(n).Y > scriptedHalfHeight
}

// halfText returns how far a node's text reaches from its centre.
func halfText(n diagram.Node) geom.Point {
	half := geom.Pt(max(n.Label.Width, n.Output.Width)/2, 0)
	top := min(-scene.NameAscent, n.Label.Ink.Min.Y)
	if n.IsSplit() {
		half.Y = max(-scene.UpperDrop(n.Label)-top, scene.LowerDrop(n.Output)+n.Output.Ink.Max.Y)
		return half
	}
	bottom := max(n.Label.Drop+scene.NameDescent, n.Label.Ink.Max.Y)
	half.Y = max(-scene.CenterDrop(n.Label)-top, scene.CenterDrop(n.Label)+bottom)
	return half
}

func ringRoom(n diagram.Node) float64 {
	if n.Final && !n.Ringless {
		return scene.RingGap
	}
	return 0
}

// neededRadius is that of the least circle that holds a line.
func neededRadius(n diagram.Node) float64 {
	const padding = 3
	return n.Label.Width/2 + padding + ringRoom(n)
}

// neededTallRadius is that of the least circle that holds the corners of a node's text.
func neededTallRadius(n diagram.Node) float64 {
	return halfText(n).Add(geom.Pt(scene.SplitGap, scene.SplitGap)).Len() + ringRoom(n)
}

// outline returns a node with the size that it needs.
func (s sizer) outline(n diagram.Node) layout.Node {
	ring := geom.Pt(ringRoom(n), ringRoom(n))
	padded := halfText(n).Add(boxPadding).Add(ring)
	switch {
	case n.Elided != nil:
		return layout.Node{Radius: ellipsisRadius, Ellipsis: true}
	case n.Shape == option.DotShape:
		return layout.Node{Radius: scene.DotRadius}
	case n.Shape == option.NoShape:
		return roundedBox(halfText(n).Add(unframedPadding))
	case n.Shape == option.BoxShape:
		// A square looks larger than a circle of its height.
		const squareShare = 0.9
		least := squareShare * s.radius
		return layout.Node{Sharp: true, Reach: roundedUp(max(least, padded.X)), Rise: roundedUp(max(least, padded.Y))}
	case !isTall(n):
		return layout.Node{Reach: s.reach(n)}
	case neededTallRadius(n) <= largestTallRadius:
		return layout.Node{Radius: s.tallRadius}
	}
	return roundedBox(padded)
}

func roundedBox(half geom.Point) layout.Node {
	return layout.Node{
		Radius: boxCorner,
		Reach:  roundedUp(max(0, half.X-boxCorner)),
		Rise:   roundedUp(half.Y - boxCorner),
	}
}

// reach stretches a node into a stadium if its label does not fit the circle.
func (s sizer) reach(n diagram.Node) float64 {
	// Widths that differ by less than noticeable look like a mistake, and are made equal.
	const padding, noticeable = 7, 7
	if neededRadius(n) <= s.radius {
		return 0
	}
	width := n.Label.Width
	if s.widest-width < noticeable {
		width = s.widest
	}
	return math.Ceil(width/2 + padding - s.radius)
}
