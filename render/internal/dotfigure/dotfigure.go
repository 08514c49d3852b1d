// Package dotfigure spells a figure's diagrams and tables for Graphviz, which
// lays them out afresh.
package dotfigure

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"

	"fsmfig/internal/dotsource"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
)

// Figure is what DOT can say of a figure.
type Figure struct {
	Title  string
	Panels []Panel
	// Paper is the fill of a plain state, which is left out.
	Paper scene.Color
	// TypeSize is in points. It and Room are zero if the author gave none.
	TypeSize float64
	Room     option.Room
}

// Panel is one cluster.
type Panel struct {
	Caption  string
	Diagrams []*diagram.Diagram
	Cells    [][]string
	// Kind is that of the machine in the diagrams, or empty for a finite automaton.
	Kind string
	// Text is that of a text panel.
	Text string
	// Blank leaves the diagrams out, as they are an exercise's answer.
	Blank     bool
	StartsRow bool
	// Arrow joins the panel to the one before it, under the label Via.
	Arrow bool
	Via   string
}

// Write gives a cluster for each panel, or just the automaton if there is only one, so that it reads back.
func Write(f Figure) []byte {
	w := writer{paper: f.Paper, alone: len(f.Panels) == 1 && len(f.Panels[0].Diagrams) <= 1}
	w.WriteString("digraph {\n" + header(f))
	if kind := kindOf(f.Panels); kind != "" {
		w.printf("  kind=%s;\n", kind)
	}
	w.writeSizes(f)
	if f.Title != "" {
		w.printf("  label=%s;\n  labelloc=t;\n", dotsource.Label(f.Title))
	}
	if len(f.Panels) == 1 {
		w.writeOnly(f.Panels[0])
	} else {
		w.writeRows(f.Panels)
	}
	w.WriteString("}\n")
	return []byte(w.String())
}

// kindOf keeps another machine, or a picture that is no whole automaton, from reading back as one. Graphviz ignores it.
func kindOf(panels []Panel) string {
	drawn := slices.DeleteFunc(slices.Clone(panels), func(p Panel) bool { return len(p.Diagrams) == 0 || p.Blank })
	switch {
	case slices.ContainsFunc(drawn, Panel.hasEllipsis):
		return "elided"
	case slices.ContainsFunc(drawn, func(p Panel) bool { return len(p.Diagrams) > 1 }):
		return "several"
	case !slices.ContainsFunc(drawn, func(p Panel) bool { return p.Kind != "" }):
		return ""
	case len(drawn) == 1:
		return drawn[0].Kind
	}
	return "mixed"
}

func (p Panel) hasEllipsis() bool {
	return slices.ContainsFunc(p.Diagrams, func(d *diagram.Diagram) bool {
		return slices.ContainsFunc(d.Nodes, func(n diagram.Node) bool { return n.Elided != nil })
	})
}

type writer struct {
	strings.Builder
	paper scene.Color
	// alone says that no other diagram shares the names of the nodes.
	alone bool
	// diagrams counts those written so far.
	diagrams int
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(&w.Builder, format, args...) }

func (w *writer) writeSizes(f Figure) {
	// Graphviz's size needs a height, so a figure without one gets far more than any page has.
	const pointsPerInch, anyHeight = 72, 72_000
	if f.TypeSize > 0 {
		w.printf("  fontsize=%.4g;\n  node [fontsize=%.4[1]g];\n  edge [fontsize=%.4[1]g];\n", f.TypeSize)
	}
	if f.Room.Width > 0 {
		height := cmp.Or(f.Room.Height, anyHeight)
		w.printf("  size=\"%.3f,%.3f\";\n", f.Room.Width/pointsPerInch, height/pointsPerInch)
	}
}

const unseen = `shape=point, width=0, style=invis, label=""`

// writeRows chains the panels of each row by unseen edges, which join unseen
// nodes in the first and the last rank of each cluster.
func (w *writer) writeRows(panels []Panel) {
	// Graphviz stacks the parts of a graph upward, in the order in which it first meets them.
	for i, p := range slices.Backward(panels) {
		if p.StartsRow {
			w.printf("  \"row of %d\" [%s];\n", i+1, unseen)
		}
	}
	for i, p := range panels {
		number := i + 1
		w.openCluster(number, p.Caption)
		w.writeContents(number, p)
		w.printf("  {rank=source; \"before %d\" [%s]}\n", number, unseen)
		w.printf("  {rank=sink; \"after %d\" [%s]}\n  }\n", number, unseen)

		chain := fmt.Sprintf(`"after %d"`, number-1)
		if p.StartsRow {
			chain = fmt.Sprintf(`"row of %d"`, number)
		}
		if p.Arrow {
			label := strings.TrimSuffix(dotsource.Label(p.Via), `"`) + `\n⟹"`
			w.printf("  \"arrow %d\" [shape=plain, label=%s];\n", number, label)
			chain += fmt.Sprintf(` -> "arrow %d"`, number)
		}
		w.printf("  %s -> \"before %d\" [style=invis];\n", chain, number)
	}
}

// writeOnly writes a figure's one panel, in a cluster only if it needs one.
func (w *writer) writeOnly(p Panel) {
	if w.alone && p.Caption == "" {
		w.writeContents(1, p)
		return
	}
	w.openCluster(1, p.Caption)
	w.writeContents(1, p)
	w.WriteString("  }\n")
}

func (w *writer) openCluster(number int, caption string) {
	w.printf("  subgraph cluster_%d {\n  label=%s;\n  labelloc=b;\n", number, dotsource.Label(caption))
}

func (w *writer) writeContents(number int, p Panel) {
	for _, d := range p.Diagrams {
		w.diagrams++
		g := graphOf(d, w.paper)
		if !w.alone {
			g.Prefix = fmt.Sprintf("%d.", w.diagrams)
		}
		if !p.Blank {
			w.WriteString(g.Statements())
		}
	}
	if p.Text != "" {
		w.printf("  \"text %d\" [shape=plain, label=%s];\n", number, dotsource.Label(p.Text))
	}
	if len(p.Cells) > 0 {
		w.printf("  \"table %d\" [shape=plain, label=<%s>];\n", number, htmlTable(p.Cells))
	}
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
