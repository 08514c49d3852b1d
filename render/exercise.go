package render

import (
	"slices"

	"fsmfig/render/internal/scene"
)

// isAnswer reports whether a whole panel is for the student to make: a
// diagram at the head of an arrow, or anything about an automaton that is
// derived from another in the figure.
func (c *composer) isAnswer(p *panel) bool {
	return p.Kind == Diagram && p.Arrow || slices.ContainsFunc(p.automata(), c.isDerived)
}

// isPremise reports whether a table is the question: an arrow leads from it to a diagram.
func (c *composer) isPremise(p *panel) bool {
	i := slices.Index(c.panels, p)
	return (p.Kind == TransitionTable || p.Kind == Definition) && !p.Arrow && i+1 < len(c.panels) && c.panels[i+1].Arrow
}

// blank takes the answers out of a panel, and leaves its size.
func (c *composer) blank(p *panel) {
	b := p.body
	switch {
	case c.isAnswer(p):
		look := scene.Look{Name: "blank", Line: c.theme.faint, Width: scene.LineWidth, Dash: scene.Dashed}
		b.layers, b.cells, b.note = []*scene.Layer{{Shapes: []scene.Shape{rectangle(look, b.box)}}}, nil, ""
		b.description = "Left blank for the answer."
		return
	case c.isPremise(p) || p.Kind == Diagram:
		return
	}
	var kept []*scene.Layer
	for i, l := range b.layers {
		if b.roles[i] == given {
			kept = append(kept, l)
		}
	}
	b.layers, b.description = slices.Concat(kept, b.sheet), "To be filled in."
}
