package dotfigure

import (
	"slices"
	"strings"

	"fsmfig/internal/dotsource"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
)

var rankDirections = map[option.Direction]string{option.Downward: "TB", option.Leftward: "RL", option.Upward: "BT"}

// header follows the direction of a figure's only diagram. Graphviz has one direction for a whole file.
func header(f Figure) string {
	if len(f.Panels) != 1 || len(f.Panels[0].Diagrams) != 1 {
		return dotsource.Header
	}
	direction, differs := rankDirections[f.Panels[0].Diagrams[0].Plan.Direction]
	if !differs {
		return dotsource.Header
	}
	return strings.Replace(dotsource.Header, "rankdir=LR", "rankdir="+direction, 1)
}

// graphOf returns d as it looks in the end.
func graphOf(d *diagram.Diagram, paper scene.Color) dotsource.Graph {
	var g dotsource.Graph
	for _, n := range d.Nodes {
		g.Nodes = append(g.Nodes, nodeOf(n, paper))
	}
	for _, e := range d.Edges {
		if e.IsEntry() {
			g.Nodes[e.To].Start = true
			g.Nodes[e.To].StartText = e.Label.Plain
		} else {
			g.Arrows = append(g.Arrows, arrowOf(d, e))
		}
	}
	for _, group := range d.Groups {
		cluster := dotsource.Cluster{Label: group.Label.Plain, Style: styleOf(group.Looks)}
		for _, node := range group.Nodes {
			cluster.Nodes = append(cluster.Nodes, d.Nodes[node].Name)
		}
		g.Clusters = append(g.Clusters, cluster)
	}
	for _, note := range d.Notes {
		g.Notes = append(g.Notes, note.Text.Plain)
	}
	return g
}

// styleOf returns the kind of line. Graphviz has no dashes with dots between.
func styleOf(looks diagram.Looks) string {
	if looks.Last().Dash == scene.DashDotted {
		return string(option.DashedStyle)
	}
	return looks.Last().Style()
}

var shapes = map[option.Shape]string{option.BoxShape: "box", option.DotShape: "point", option.NoShape: "plaintext"}

func nodeOf(n diagram.Node, paper scene.Color) dotsource.Node {
	node := dotsource.Node{
		Name:     n.Name,
		Label:    n.Label.Plain,
		Final:    n.Final,
		Ringless: n.Ringless,
		Shape:    shapes[n.Shape],
		Style:    styleOf(n.Looks),
		Output:   n.Output.Plain,
	}
	if n.Elided != nil {
		node.Shape = shapes[option.NoShape]
	}
	if fill := n.Looks.Last().Fill; fill != paper && !fill.None() {
		node.Fill = fill.Hex()
	}
	if n.Note != nil {
		node.Note = n.Note.Label.Plain
	}
	if n.Exit != nil {
		node.Exit = &n.Exit.Label.Plain
	}
	return node
}

func arrowOf(d *diagram.Diagram, e diagram.Edge) dotsource.Arrow {
	arrow := dotsource.Arrow{
		From:             d.Nodes[e.From].Name,
		To:               d.Nodes[e.To].Name,
		Symbols:          e.Symbols,
		LooksLikeEpsilon: slices.ContainsFunc(e.Symbols, spelling.ResemblesEpsilon),
		Style:            styleOf(e.Looks),
	}
	if e.Symbols == nil || e.Relabelled {
		arrow.Label = e.Label.Plain
		arrow.Unlabelled = arrow.Label == ""
	}
	return arrow
}
