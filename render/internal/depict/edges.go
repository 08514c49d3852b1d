package depict

import (
	"fmt"
	"sync"

	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// addEdges gives a picture its start arrows, and then the edges between the states that are drawn.
func (d *Depicter) addEdges(p *Picture, edges []Edge, hints Hints, panel option.Set) error {
	a := p.Automaton
	startText := d.remark(panel.Panel.StartText.Value)
	for _, s := range p.entries() {
		entry := diagram.Edge{From: diagram.Outside, To: p.nodeOf[s], Label: startText}
		p.edges = append(p.edges, pictureEdge{Edge: Edge{To: s, Entry: true}})
		p.diagram.Edges = append(p.diagram.Edges, entry)
	}
	// A panel's label is for its states.
	panel.State.Label = option.Optional[string]{}
	labels := edgeLabels{
		Depicter:  d,
		within:    p.diagram,
		labeller:  newLabeller(a, hints),
		shortener: sync.OnceValue(func() *shortener { return newShortener(a.Alphabet(), hints.Sets) }),
		stack:     panel.Panel.Stack,
		lists:     map[string]typeset.Block{},
	}
	if sketch, isSketch := p.subject.(Sketch); isSketch {
		parted, err := sketch.parted(edges, hints, d.notation)
		if err != nil {
			return err
		}
		edges = parted
	}
	for _, e := range p.bundles(edges) {
		options, err := panel.With(option.Edge, hints.ofEdge(e.Edge))
		if err != nil {
			return fmt.Errorf("the edge from %s to %s: %w", a.Name(e.From), a.Name(e.To), err)
		}
		e.hints = options.Look
		p.edges = append(p.edges, e)
		p.diagram.Edges = append(p.diagram.Edges, diagram.Edge{
			From:       p.nodeOf[e.From],
			To:         p.nodeOf[e.To],
			Label:      labels.of(e, options.State.Label),
			Symbols:    e.Symbols,
			Relabelled: options.State.Label.Given || panel.Panel.Stack,
			Bend:       options.Edge.Bend,
			Side:       options.Edge.Side,
			Pos:        options.Edge.Pos,
		})
	}
	return nil
}

// edgeLabels sets the labels of one diagram's edges.
type edgeLabels struct {
	*Depicter
	within   *diagram.Diagram
	labeller labeller
	// shortener serves rules that share a line.
	shortener func() *shortener
	// stack gives each entry a line.
	stack bool
	// lists lets equal lists of entries share their label.
	lists map[string]typeset.Block
}

// of sets the label that the author gave an edge, or else its lines, or else its entries.
func (l edgeLabels) of(e pictureEdge, given option.Optional[string]) typeset.Block {
	switch {
	case given.Given:
		return l.remark(given.Value)
	case len(e.Lines) > 0:
		return l.ruleLabel(l.ruleLines(e))
	}
	entries := l.labeller.entries(e.Edge)
	if e.widened {
		entries = symbolEntries(e.Symbols)
	}
	key := fmt.Sprintf("%#v", entries)
	label, known := l.lists[key]
	if !known {
		label = l.list(l.notation.entries(entries))
		l.lists[key] = label
	}
	return label
}

func (l edgeLabels) list(items []typeset.Text) typeset.Block {
	if l.stack && len(items) <= mostListItems {
		return l.setter.Set(scene.FontSize, items...)
	}
	return l.listLabel(l.within, items)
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
