package plot_test

import (
	"slices"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/plot"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

var ink = scene.Look{Name: "ink"}

// path returns a diagram of nodes that are joined in turn.
func path(names ...string) *diagram.Diagram {
	var setter typeset.Setter
	d := &diagram.Diagram{Plan: diagram.Plan{Layout: option.AutoLayout}}
	for i, name := range names {
		label := setter.Set(scene.FontSize, typeset.Name(name))
		d.Nodes = append(d.Nodes, diagram.Node{Number: i, Name: name, Label: label, Looks: diagram.Always(ink)})
		d.Edges = append(d.Edges, diagram.Edge{From: i - 1, To: i, Label: label, Looks: diagram.Always(ink)})
	}
	return d
}

func TestTwoEdgesMayShareTheirEnds(t *testing.T) {
	d := path("p", "q")
	d.Edges = append(d.Edges, d.Edges[1])
	edges := testkit.Must(new(plot.Plotter).Draw(t.Context(), d)).Layer.Edges
	if len(edges) != 3 || slices.Equal(edges[1].Curve, edges[2].Curve) || edges[1].Box.Meets(edges[2].Box) {
		t.Errorf("the edges lie on each other: %+v", edges)
	}
}

func TestARestyledDiagramStaysInPlace(t *testing.T) {
	d := path("p", "q", "r")
	late := d.Restyled()
	late.Nodes[1].Looks = diagram.Changing(3, func(frame int) scene.Look {
		return []scene.Look{{}, ink, ink}[frame]
	})
	late.Nodes[2].Looks = nil
	var plotter plot.Plotter
	before := testkit.Must(plotter.Draw(t.Context(), d))
	after := testkit.Must(plotter.Draw(t.Context(), late))
	if !slices.Equal(before.Outlines, after.Outlines) {
		t.Errorf("%v moved to %v", before.Outlines, after.Outlines)
	}
	l := after.Layer
	if len(l.States) != 2 || len(l.Edges) != 2 || l.States[1].Frames != (scene.Frames{From: 1}) {
		t.Errorf("want p, then q from frame 1, and no edge to r: %+v", l)
	}
}
