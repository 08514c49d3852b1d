package depict

import (
	"fmt"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// addEdges gives a picture its start arrows, and then the edges between the states that are drawn.
func (d *Depicter) addEdges(p *Picture, edges []Edge, hints Hints, panel option.Set) error {
	a := p.Automaton
	for _, s := range a.Start() {
		p.edges = append(p.edges, pictureEdge{Edge: Edge{To: s, Entry: true}})
		p.diagram.Edges = append(p.diagram.Edges, diagram.Edge{From: diagram.Outside, To: p.nodeOf[s]})
	}
	lists := map[string]typeset.Block{}
	labels := newLabeller(a, hints)
	for _, e := range edges {
		from, fromDrawn := p.Node(e.From)
		to, toDrawn := p.Node(e.To)
		if !fromDrawn || !toDrawn {
			continue
		}
		options, err := panel.With(option.Edge, hints.Edges[[2]fsm.State{e.From, e.To}])
		if err != nil {
			return fmt.Errorf("the edge from %s to %s: %w", a.Name(e.From), a.Name(e.To), err)
		}
		p.edges = append(p.edges, pictureEdge{Edge: e, hints: options.Look})
		p.diagram.Edges = append(p.diagram.Edges, diagram.Edge{
			From:    from,
			To:      to,
			Label:   d.edgeLabel(p.diagram, e.Lines, labels.entries(e), lists),
			Symbols: e.Symbols,
			Bend:    options.Edge.Bend,
			Side:    options.Edge.Side,
		})
	}
	return nil
}

// edgeLabel sets an edge's lines, or else its entries. Equal lists of entries share their label through lists.
func (d *Depicter) edgeLabel(
	within *diagram.Diagram, lines []typeset.Text, entries []Entry, lists map[string]typeset.Block,
) typeset.Block {
	if len(lines) > 0 {
		return d.setter.Set(scene.FontSize, lines...)
	}
	key := fmt.Sprintf("%q", entries)
	label, known := lists[key]
	if !known {
		label = d.listLabel(within, d.notation.entries(entries))
		lists[key] = label
	}
	return label
}

// The limits of a list on an edge. Widths are in points.
const (
	listLineWidth = 72
	widestList    = 190
	mostListLines = 4
	mostListItems = 24
	// mostLegendItems is the limit once the list is in the legend.
	mostLegendItems = 48
)

// listLabel wraps a long list, and moves a very long one to the legend.
func (d *Depicter) listLabel(within *diagram.Diagram, items []typeset.Text) typeset.Block {
	if len(items) <= mostListItems {
		lines := d.setter.Wrap(scene.FontSize, listLineWidth, typeset.List(items))
		label := d.setter.Set(scene.FontSize, lines...)
		if label.Lines() <= mostListLines && label.Width <= widestList {
			return label
		}
	}
	alias := typeset.Math(fmt.Sprintf(`\Sigma_{%d}`, len(within.Legend)+1))
	entry := typeset.Join(alias, typeset.Literal(": "), d.words.Abridged(items, mostLegendItems))
	within.Legend = append(within.Legend, entry)
	return d.setter.Set(scene.FontSize, alias)
}
