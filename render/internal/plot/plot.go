// Package plot is the one step from a diagram to a layer of a scene: it sizes
// the nodes, asks for a layout, and gives each look its place.
package plot

import (
	"context"
	"fmt"

	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/scene"
)

// Plotter draws the diagrams of one figure, and places each only once. The zero value is ready.
type Plotter struct {
	// MaxWidth, unless it is 0, is the width in points that diagrams should stay within.
	MaxWidth float64

	layouts map[*diagram.Diagram]*layout.Layout
}

// Drawing is a diagram with a place for everything.
type Drawing struct {
	Diagram *diagram.Diagram
	Layer   *scene.Layer
	// Outlines and Bounds are in the layer's coordinates. Outlines is by node.
	Outlines []geom.Stadium
	Bounds   geom.Rect
	// States has, by node, an entry of the layer for each of its looks.
	States [][]*scene.State
}

// Draw places d, and returns a new layer that shows it.
func (p *Plotter) Draw(ctx context.Context, d *diagram.Diagram) (*Drawing, error) {
	placed, err := p.place(ctx, d)
	if err != nil {
		return nil, err
	}
	drawing := &Drawing{
		Diagram:  d,
		Layer:    &scene.Layer{Automaton: d.Name, Step: placed.Step},
		Outlines: placed.Nodes,
		Bounds:   placed.Bounds,
		States:   make([][]*scene.State, len(d.Nodes)),
	}
	for i := range d.Nodes {
		drawing.addNode(i, placed.Cells[i])
	}
	for i, e := range d.Edges {
		drawing.addEdge(e, placed.Routes[i])
	}
	drawing.addMarks(placed)
	return drawing, nil
}

func (d *Drawing) addNode(i int, cell geom.Point) {
	node := d.Diagram.Nodes[i]
	for _, phase := range node.Looks {
		d.States[i] = append(d.States[i], &scene.State{
			Frames:   phase.Frames,
			Look:     phase.Look,
			Stadium:  d.Outlines[i],
			Name:     node.Name,
			Final:    node.Final,
			Ringless: node.Ringless,
			Label:    node.Label,
			Output:   node.Output,
			Elided:   node.Elided,
			Cell:     geom.Pt(cell.X, -cell.Y),
		})
	}
	d.Layer.States = append(d.Layer.States, d.States[i]...)
}

// addEdge leaves out an edge of a node that never shows.
func (d *Drawing) addEdge(e diagram.Edge, route scene.Route) {
	edge := scene.Edge{Route: route, To: d.state(e.To), Label: e.Label}
	if !e.IsEntry() {
		edge.From = d.state(e.From)
	}
	if edge.To == nil || edge.From == nil && !e.IsEntry() {
		return
	}
	for _, phase := range e.Looks {
		edge.Frames = phase.Frames
		edge.Look = phase.Look
		d.Layer.Edges = append(d.Layer.Edges, edge)
	}
}

// state returns a node's first entry in the layer, or nil.
func (d *Drawing) state(node int) *scene.State {
	if len(d.States[node]) == 0 {
		return nil
	}
	return d.States[node][0]
}

// Core returns the box of the nodes alone.
func (d *Drawing) Core() geom.Rect {
	core := geom.Nothing
	for _, outline := range d.Outlines {
		core = core.Union(outline.Bounds())
	}
	return core
}

// Identify gives the states their IDs, from the drawing's number in its figure.
func (d *Drawing) Identify(number int) {
	for i, states := range d.States {
		for _, s := range states {
			s.ID = fmt.Sprintf("d%ds%d", number, d.Diagram.Nodes[i].Number)
		}
	}
}
