// Package dotfigure spells a figure's diagrams and tables for Graphviz, which
// lays them out afresh.
package dotfigure

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"fsmfig/internal/dotsource"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
)

// Figure is what DOT can say of a figure.
type Figure struct {
	Title  string
	Panels []Panel
	// Paper is the fill of a plain state, which is left out.
	Paper scene.Color
}

// Panel is one cluster.
type Panel struct {
	Caption  string
	Diagrams []*diagram.Diagram
	Cells    [][]string
	// Blank leaves the diagrams out, as they are an exercise's answer.
	Blank bool
}

// Write gives a cluster for each panel, or just the automaton if there is only one, so that it reads back.
func Write(f Figure) []byte {
	var out strings.Builder
	out.WriteString("digraph {\n" + dotsource.Header)
	if f.Title != "" {
		fmt.Fprintf(&out, "  label=%s;\n  labelloc=t;\n", dotsource.Label(f.Title))
	}
	alone := len(f.Panels) == 1 && len(f.Panels[0].Diagrams) <= 1
	diagrams := 0
	for i, p := range f.Panels {
		clustered := !alone || p.Caption != ""
		if clustered {
			fmt.Fprintf(&out, "  subgraph cluster_%d {\n  label=%s;\n  labelloc=b;\n", i+1, dotsource.Label(p.Caption))
		}
		for _, d := range p.Diagrams {
			diagrams++
			g := graphOf(d, f.Paper)
			if !alone {
				g.Prefix = fmt.Sprintf("%d.", diagrams)
			}
			if !p.Blank {
				out.WriteString(g.Statements())
			}
		}
		if len(p.Cells) > 0 {
			fmt.Fprintf(&out, "  \"table %d\" [shape=plain, label=<%s>];\n", i+1, htmlTable(p.Cells))
		}
		if clustered {
			out.WriteString("  }\n")
		}
	}
	out.WriteString("}\n")
	return []byte(out.String())
}

// graphOf returns d as it looks in its last frame.
func graphOf(d *diagram.Diagram, paper scene.Color) dotsource.Graph {
	var g dotsource.Graph
	for _, n := range d.Nodes {
		node := dotsource.Node{Name: n.Name, Label: n.Label.Plain, Final: n.Final}
		if fill := n.Looks.Last().Fill; fill != paper && !fill.None() {
			node.Fill = fill.Hex()
		}
		g.Nodes = append(g.Nodes, node)
	}
	for _, e := range d.Edges {
		if e.IsEntry() {
			g.Nodes[e.To].Start = true
			continue
		}
		arrow := dotsource.Arrow{
			From:             d.Nodes[e.From].Name,
			To:               d.Nodes[e.To].Name,
			Symbols:          e.Symbols,
			LooksLikeEpsilon: slices.ContainsFunc(e.Symbols, spelling.IsEpsilon),
		}
		if e.Symbols == nil {
			arrow.Label = e.Label.Plain
		}
		g.Arrows = append(g.Arrows, arrow)
	}
	return g
}

func htmlTable(cells [][]string) string {
	var out strings.Builder
	for _, row := range cells {
		out.WriteString("\n    <tr>")
		for _, text := range row {
			// Graphviz expands \N and the like even here.
			out.WriteString("<td>" + strings.ReplaceAll(html.EscapeString(text), `\`, `\\`) + " </td>")
		}
		out.WriteString("</tr>")
	}
	return `<table border="0" cellborder="1" cellspacing="0">` + out.String() + "</table>"
}
