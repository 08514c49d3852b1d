package render

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
)

// This file decides what a diagram's layout owes to its author and to its operands.

// maxInherited is the size past which a diagram is better off laid out afresh.
const maxInherited = 64

// isPlaced reports whether the author gave positions to a.
func (c *composer) isPlaced(a *fsm.Automaton) bool {
	for _, options := range c.hints(a).States {
		if options["at"] != "" {
			return true
		}
	}
	return c.options["layout"] == "source" && len(c.hints(a).Source) > 0
}

func (c *composer) place(v *view) error {
	g := &v.graph
	if g.Style == "source" && !c.holdSource(v) {
		if g.Style = "auto"; v.automaton.Operation() == "" {
			c.warn("layout=source needs a file that has positions, so the layout is automatic")
		}
	}
	pinned, err := v.holdPins()
	if err != nil {
		return err
	}
	free := *g
	if !pinned && (g.Style == "auto" || g.Style == "grid") && len(g.Nodes) <= maxInherited {
		g.Nodes = slices.Clone(g.Nodes)
		if err := c.inherit(v); err != nil {
			return err
		}
	}
	if v.Layout, err = layout.Place(c.ctx, g); err != nil || v.Faults == 0 || slices.Equal(g.Nodes, free.Nodes) {
		return err
	}
	// No resemblance is worth a collision.
	other, err := layout.Place(c.ctx, &free)
	if err == nil && other.Faults < v.Faults {
		v.Layout = other
	}
	return err
}

func (v *view) holdPins() (pinned bool, err error) {
	// The grid grows to part close states, but not without end.
	const closest = 0.1
	for i, s := range v.states {
		at, given := option.Position(s.options["at"])
		if !given {
			continue
		}
		cell := geom.Pt(at[0], -at[1])
		if j := slices.IndexFunc(v.graph.Nodes[:i], func(n layout.Node) bool { return n.Hold == layout.Pinned && n.Cell.Dist(cell) < closest-1e-9 }); j >= 0 {
			return false, fmt.Errorf("states %s and %s are pinned less than %v steps apart; move one", v.automaton.Name(v.states[j].state), v.automaton.Name(s.state), closest)
		}
		pinned, v.graph.Nodes[i].Cell, v.graph.Nodes[i].Hold = true, cell, layout.Pinned
	}
	return pinned, nil
}

// holdSource takes the positions of an imported file. A state that has none
// goes between its neighbours.
func (c *composer) holdSource(v *view) bool {
	source, nodes := c.hints(v.automaton).Source, v.graph.Nodes
	placed := make([]bool, len(nodes))
	for i, s := range v.states {
		var at [2]float64
		at, placed[i] = source[s.state]
		nodes[i].Cell = geom.Pt(at[0], -at[1])
	}
	for range 40 {
		sum, count := make([]geom.Point, len(nodes)), make([]float64, len(nodes))
		for _, e := range v.graph.Edges {
			if e.From >= 0 {
				sum[e.From], sum[e.To] = sum[e.From].Add(nodes[e.To].Cell), sum[e.To].Add(nodes[e.From].Cell)
				count[e.From]++
				count[e.To]++
			}
		}
		for i := range nodes {
			if !placed[i] && count[i] > 0 {
				nodes[i].Cell = sum[i].Times(1 / count[i])
			}
		}
	}
	return slices.Contains(placed, true)
}

// viewOf returns an ancestor as the figure first draws it, or as it would.
func (c *composer) viewOf(a *fsm.Automaton) (*view, error) {
	options := c.options
	if i := slices.IndexFunc(c.panels, func(p *panel) bool { return p.Automaton == a && (p.Kind == Diagram || p.Kind == Run) }); i >= 0 {
		options = c.panels[i].Options
	}
	return c.view(a, options)
}

func (c *composer) inherit(v *view) error {
	a, g := v.automaton, &v.graph
	operands, paths := a.Operands(), c.lineage(a)
	switch operation := a.Operation(); {
	case len(operands) == 2 && (operation == "product" || operation == "intersect" || operation == "difference"):
		v.holdTable()
		return nil
	case g.Style != "auto", operation == "thompson":
		g.Flow = operation == "thompson"
		return nil
	case joins(a) && len(operands) <= maxTracedPaths:
		g.Optional, paths = paths == nil, nil
		for i, operand := range operands {
			paths = append(paths, descentFrom(operand, i, a))
		}
	}
	hold := layout.Rigid
	if slices.ContainsFunc(paths, func(d descent) bool { return !d.copies() }) {
		if hold = layout.Near; len(paths) > 1 || !paths[0].partitions() {
			return nil
		}
	}
	for group, d := range paths {
		if d.from.NumStates() > maxInherited {
			continue
		}
		source, err := c.viewOf(d.from)
		if err != nil {
			return err
		}
		if source.graph.Down != g.Down {
			continue
		}
		for i, s := range v.states {
			if members := d.members[s.state]; len(members) > 0 {
				if j, drawn := source.index[members[0]]; drawn {
					g.Nodes[i].Cell, g.Nodes[i].Hold, g.Nodes[i].Group = source.Cells[j], hold, group
				}
			}
		}
		if hold == layout.Rigid && len(paths) == 1 {
			g.Mirror, g.Stretch = d.reversed, source.Stretch
		}
	}
	return nil
}

// holdTable sets the pairs of a product in rows and columns.
func (v *view) holdTable() {
	const longestSide = 6
	var lines [2][]fsm.State
	for _, s := range v.states {
		for side, source := range v.automaton.Sources(s.state) {
			if !slices.Contains(lines[side], source.State) {
				lines[side] = append(lines[side], source.State)
			}
		}
	}
	columns, rows := len(lines[0]), len(lines[1])
	// A table that is full of holes shows nothing.
	if v.graph.Style == "auto" && (max(columns, rows) > longestSide || 3*len(v.states) < 2*columns*rows) {
		return
	}
	for i, s := range v.states {
		pair := v.automaton.Sources(s.state)
		v.graph.Nodes[i].Hold = layout.Tabular
		v.graph.Nodes[i].Cell = geom.Pt(float64(slices.Index(lines[0], pair[0].State)), float64(slices.Index(lines[1], pair[1].State)))
	}
}

// Positions returns the centre of each state in a's diagram, in points with y upward.
func Positions(ctx context.Context, a *fsm.Automaton, hints map[*fsm.Automaton]*Hints) (map[fsm.State][2]float64, error) {
	c, err := newComposer(ctx, Figure{Rows: [][]Panel{{{Automaton: a}}}, Hints: hints})
	if err != nil {
		return nil, err
	}
	if err := drawable(a); err != nil {
		return nil, err
	}
	v, err := c.viewOf(a)
	if err != nil {
		return nil, err
	}
	positions := map[fsm.State][2]float64{}
	for i, s := range v.states {
		positions[s.state] = [2]float64{v.Nodes[i].Center.X, -v.Nodes[i].Center.Y}
	}
	return positions, nil
}
