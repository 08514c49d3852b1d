package render

import (
	"fmt"
	"html"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/dotsource"
	"fsmfig/render/internal/scene"
)

// dot spells the figure for Graphviz: a cluster for each panel, or just the
// automaton if there is only one, so that it reads back.
func (c *composer) dot(s *scene.Scene) []byte {
	var out strings.Builder
	out.WriteString("digraph {\n" + dotsource.Header)
	if c.figure.Title != "" {
		fmt.Fprintf(&out, "  label=%s;\n  labelloc=t;\n", dotsource.Label(s.Title))
	}
	alone := len(c.panels) == 1 && len(c.drawn) <= 1
	for i, p := range c.panels {
		caption := s.Panels[i].Caption
		if !alone || caption != "" {
			fmt.Fprintf(&out, "  subgraph cluster_%d {\n  label=%s;\n  labelloc=b;\n", i+1, dotsource.Label(caption))
		}
		for k, d := range c.drawn {
			if d.panel == p && (!c.exercise || !c.isAnswer(p)) {
				style := d.style(c.theme)
				if !alone {
					style.Prefix = fmt.Sprintf("%d.", k+1)
				}
				out.WriteString(dotsource.Body(d.automaton, style))
			}
		}
		if cells := s.Panels[i].Cells; len(cells) > 0 {
			fmt.Fprintf(&out, "  \"table %d\" [shape=plain, label=<%s>];\n", i+1, htmlTable(cells))
		}
		if !alone || caption != "" {
			out.WriteString("  }\n")
		}
	}
	return []byte(out.String() + "}\n")
}

func (d drawnDiagram) style(t theme) dotsource.Style {
	style := dotsource.Style{Labels: map[fsm.State]string{}, Fills: map[fsm.State]string{}, Hidden: map[fsm.State]bool{}}
	for s := range d.automaton.States() {
		if style.Hidden[s] = d.states[s] == nil; style.Hidden[s] {
			continue
		}
		last := d.states[s].looks[len(d.states[s].looks)-1]
		if style.Labels[s] = last.Label.Plain; last.Fill != t.paper {
			style.Fills[s] = last.Fill.Hex()
		}
	}
	return style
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
