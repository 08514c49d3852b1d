package plot

import (
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
)

// graphOf returns the sizes and connections of d, with every node free.
func graphOf(d *diagram.Diagram) layout.Graph {
	g := layout.Graph{
		Style:  string(d.Plan.Layout),
		Down:   d.Plan.Direction == option.Downward,
		Radius: radius(d.Nodes),
	}
	widest := widestLabel(d.Nodes)
	for _, n := range d.Nodes {
		g.Nodes = append(g.Nodes, layout.Node{Final: n.Final, Reach: reach(n, g.Radius, widest)})
	}
	for _, e := range d.Edges {
		g.Edges = append(g.Edges, request(d, e))
	}
	return g
}

// Radii in points.
const (
	usualRadius   = 13.5
	largestRadius = 16.5
	bareRadius    = 9.5 // of states without labels
)

func widestLabel(nodes []diagram.Node) float64 {
	widest := 0.0
	for _, n := range nodes {
		widest = max(widest, n.Label.Width)
	}
	return widest
}

// neededRadius is that of the least circle that holds a node's label.
func neededRadius(n diagram.Node) float64 {
	const padding = 3
	needed := n.Label.Width/2 + padding
	if n.Final {
		needed += scene.RingGap
	}
	return needed
}

// radius gives all nodes one height. Labels a little too wide for the usual one enlarge it.
func radius(nodes []diagram.Node) float64 {
	if widestLabel(nodes) == 0 {
		return bareRadius
	}
	needed := usualRadius
	for _, n := range nodes {
		needed = max(needed, neededRadius(n))
	}
	if needed > largestRadius {
		return usualRadius
	}
	return math.Ceil(2*needed) / 2
}

// reach stretches a node into a stadium if its label does not fit the circle.
func reach(n diagram.Node, radius, widest float64) float64 {
	// Widths that differ by less than noticeable look like a mistake, and are made equal.
	const padding, noticeable = 7, 7
	if neededRadius(n) <= radius {
		return 0
	}
	width := n.Label.Width
	if widest-width < noticeable {
		width = widest
	}
	return math.Ceil(width/2 + padding - radius)
}

var (
	sideAngles = map[option.Side]float64{option.Right: 0, option.Above: 90, option.Left: 180, option.Below: 270}
	labelSides = map[option.Side]float64{option.Left: 1, option.Right: -1}
)

func request(d *diagram.Diagram, e diagram.Edge) route.Edge {
	if e.IsEntry() {
		r := route.Edge{From: route.Entry, To: e.To}
		r.Angle, r.Forced = sideAngles[d.Nodes[e.To].Entry]
		return r
	}
	r := route.Edge{From: e.From, To: e.To, Label: e.Label.Ink.Size(), Side: labelSides[e.Side]}
	if e.From == e.To {
		r.Angle, r.Forced = sideAngles[d.Nodes[e.To].Loop]
	} else {
		r.Angle, r.Forced = e.Bend.Value, e.Bend.Given
	}
	return r
}
