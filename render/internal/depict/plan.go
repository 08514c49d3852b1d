package depict

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
)

// This file decides what a diagram's layout owes to its origins.

// maxInherited is the size past which a diagram is better off laid out afresh.
const maxInherited = 64

func (d *Depicter) plan(p *Picture, options option.PanelOptions) error {
	origin := p.Automaton.Origin()
	plan := &p.diagram.Plan
	plan.Layout = options.Layout
	plan.Direction = options.Direction
	if plan.Layout == option.SourceLayout && !slices.ContainsFunc(p.diagram.Nodes, hasSource) {
		plan.Layout = option.AutoLayout
		if origin.Kind == fsm.Written {
			d.warn("layout=source needs a file that has positions, so the layout is automatic")
		}
	}
	plan.Flow = origin.Kind == fsm.Parts && !p.diagram.HasPins()
	if !isOpenToOrigins(p.diagram) {
		return nil
	}
	switch {
	case origin.Kind == fsm.Tuples && len(p.Automaton.Operands()) == 2:
		plan.Table = tableOfPairs(p)
	case plan.Layout == option.AutoLayout:
		return d.resemble(p)
	}
	return nil
}

func hasSource(n diagram.Node) bool { return n.Source.Given }

// isOpenToOrigins reports whether the author has left the positions to us.
func isOpenToOrigins(d *diagram.Diagram) bool {
	isAutomatic := d.Plan.Layout == option.AutoLayout || d.Plan.Layout == option.GridLayout
	return isAutomatic && !d.HasPins() && len(d.Nodes) <= maxInherited
}

// resemble makes models of the ancestors whose states the picture copies or merges.
func (d *Depicter) resemble(p *Picture) error {
	a := p.Automaton
	plan := &p.diagram.Plan
	paths := d.lineage.paths(a)
	if operands := a.Operands(); joins(a) && len(operands) <= maxTracedPaths {
		// The operands keep their shapes even if they are not shown.
		paths = nil
		for i, operand := range operands {
			paths = append(paths, parentage(a, operand, i))
		}
	}
	likeness, alike := likenessOf(paths)
	if !alike {
		return nil
	}
	for part, path := range paths {
		if path.from.NumStates() > maxInherited {
			continue
		}
		lender := d.cast.lender(path.from)
		model, err := d.Picture(lender.Subject, lender.Options)
		if err != nil {
			return err
		}
		if model.diagram.Plan.Direction != plan.Direction {
			continue
		}
		plan.Models = append(plan.Models, diagram.Model{
			Diagram:  model.diagram,
			Twins:    twins(p, model, path),
			Likeness: likeness,
			Part:     part,
			Mirrored: path.mirrored,
		})
	}
	return nil
}

// likenessOf says how closely a diagram can follow its ancestors, if at all.
func likenessOf(paths []descent) (likeness diagram.Likeness, alike bool) {
	onlyCopies := !slices.ContainsFunc(paths, func(d descent) bool { return !d.copies() })
	switch {
	case onlyCopies && len(paths) == 1:
		return diagram.Copy, true
	case onlyCopies:
		return diagram.Block, true
	}
	return diagram.Near, len(paths) == 1 && paths[0].partitions()
}

// twins pairs each node with that of the first state that it stands for.
func twins(p, model *Picture, path descent) []int {
	twins := slices.Repeat([]int{diagram.NoTwin}, len(p.nodes))
	for i, node := range p.nodes {
		members := path.members[node.state]
		if len(members) == 0 {
			continue
		}
		if twin, drawn := model.Node(members[0]); drawn {
			twins[i] = twin
		}
	}
	return twins
}

// tableOfPairs sets the pairs of a product in columns and rows, or returns nil if that would show nothing.
func tableOfPairs(p *Picture) []geom.Point {
	const longestSide = 6
	var columns, rows []fsm.State
	lineOf := func(lines *[]fsm.State, s fsm.State) float64 {
		if !slices.Contains(*lines, s) {
			*lines = append(*lines, s)
		}
		return float64(slices.Index(*lines, s))
	}
	var cells []geom.Point
	for _, node := range p.nodes {
		pair := p.Automaton.Sources(node.state)
		cells = append(cells, geom.Pt(lineOf(&columns, pair[0].State), lineOf(&rows, pair[1].State)))
	}
	tooLarge := max(len(columns), len(rows)) > longestSide
	underTwoThirdsFull := 3*len(cells) < 2*len(columns)*len(rows)
	if p.diagram.Plan.Layout == option.AutoLayout && (tooLarge || underTwoThirdsFull) {
		return nil
	}
	return cells
}
