package plot

import (
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/route"
)

// graphOf returns the sizes and connections of d, with every node free.
func graphOf(d *diagram.Diagram) layout.Graph {
	sizes := newSizer(d.Nodes)
	g := layout.Graph{
		Style:    string(d.Plan.Layout),
		Down:     d.Plan.Direction.IsUpright(),
		Backward: d.Plan.Direction.IsBackward(),
		Radius:   sizes.radius,
	}
	for _, n := range d.Nodes {
		node := sizes.outline(n)
		node.Final = n.Final
		g.Nodes = append(g.Nodes, node)
	}
	for _, e := range d.Edges {
		g.Edges = append(g.Edges, request(d, e))
	}
	requestMarks(&g, d)
	return g
}

var (
	sideAngles = map[option.Side]float64{option.Right: 0, option.Above: 90, option.Left: 180, option.Below: 270}
	labelSides = map[option.Side]float64{option.Left: 1, option.Right: -1}
)

func request(d *diagram.Diagram, e diagram.Edge) route.Edge {
	if e.IsEntry() {
		r := route.Edge{From: route.Entry, To: e.To, Label: labelSize(e.Label)}
		r.Angle, r.Forced = sideAngles[d.Nodes[e.To].Entry]
		return r
	}
	r := route.Edge{From: e.From, To: e.To, Label: labelSize(e.Label), Side: labelSides[e.Side]}
	if e.Pos.Given {
		const atStart = 1e-9 // 0 would leave the place open
		r.Along = max(atStart, e.Pos.Value)
	}
	if e.From == e.To {
		r.Angle, r.Forced = sideAngles[d.Nodes[e.To].Loop]
	} else {
		r.Angle = e.Bend.Value
		r.Forced = e.Bend.Given
	}
	return r
}
