package plot

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
)

// This file turns a diagram's pins and plan into holds on its nodes.

// Cells places d, and returns the cell of each node.
func (p *Plotter) Cells(ctx context.Context, d *diagram.Diagram) ([]geom.Point, error) {
	placed, err := p.place(ctx, d)
	if err != nil {
		return nil, err
	}
	return placed.Cells, nil
}

func (p *Plotter) place(ctx context.Context, d *diagram.Diagram) (*layout.Layout, error) {
	d = d.Original()
	if known := p.layouts[d]; known != nil {
		return known, nil
	}
	placed, err := p.newLayout(ctx, d)
	if err != nil {
		return nil, err
	}
	if p.layouts == nil {
		p.layouts = map[*diagram.Diagram]*layout.Layout{}
	}
	p.layouts[d] = placed
	return placed, nil
}

func (p *Plotter) newLayout(ctx context.Context, d *diagram.Diagram) (*layout.Layout, error) {
	free := graphOf(d)
	free.MaxWidth = p.MaxWidth
	if d.Plan.Layout == option.SourceLayout {
		takeSourcePositions(&free, d)
	}
	if err := holdPins(&free, d); err != nil {
		return nil, err
	}
	planned, err := p.planned(ctx, free, d.Plan)
	if err != nil {
		return nil, err
	}
	placed, err := layout.Place(ctx, &planned)
	if err != nil || placed.Faults == 0 || !slices.ContainsFunc(planned.Nodes, isInherited) {
		return placed, err
	}
	// If the inherited layout collides, retry without it.
	other, err := layout.Place(ctx, &free)
	if err != nil || other.Faults < placed.Faults {
		return other, err
	}
	return placed, nil
}

func isInherited(n layout.Node) bool { return n.Hold != layout.Free && n.Hold != layout.Pinned }

// planned returns g with the holds that a plan asks for.
func (p *Plotter) planned(ctx context.Context, g layout.Graph, plan diagram.Plan) (layout.Graph, error) {
	g.Nodes = slices.Clone(g.Nodes)
	g.Flow = plan.Flow
	for i, cell := range plan.Table {
		g.Nodes[i].Hold = layout.Tabular
		g.Nodes[i].Cell = cell
	}
	for _, model := range plan.Models {
		placed, err := p.place(ctx, model.Diagram)
		if err != nil {
			return g, err
		}
		holdLike(&g, model, placed)
	}
	return g, nil
}

func holdLike(g *layout.Graph, model diagram.Model, placed *layout.Layout) {
	hold := layout.Rigid
	if model.Likeness == diagram.Near {
		hold = layout.Near
	}
	for i, twin := range model.Twins {
		if twin != diagram.NoTwin {
			g.Nodes[i].Cell = placed.Cells[twin]
			g.Nodes[i].Hold = hold
			g.Nodes[i].Part = model.Part
		}
	}
	if model.Likeness == diagram.Copy {
		g.Mirror = model.Mirrored
		g.Follow(placed, model.Twins)
	}
}

func holdPins(g *layout.Graph, d *diagram.Diagram) error {
	// The grid grows to part close states, but not without end.
	const closest, rounding = 0.1, 1e-9
	for i, node := range d.Nodes {
		if !node.Pin.Given {
			continue
		}
		for _, earlier := range d.Nodes[:i] {
			if earlier.Pin.Given && earlier.Pin.Value.Dist(node.Pin.Value) < closest-rounding {
				return fmt.Errorf("states %s and %s are pinned less than %v steps apart; move one",
					earlier.Name, node.Name, closest)
			}
		}
		g.Nodes[i].Cell = node.Pin.Value
		g.Nodes[i].Hold = layout.Pinned
	}
	return nil
}

// takeSourcePositions uses the positions of an imported file. A node that has
// none moves, round by round, to the middle of its neighbours.
func takeSourcePositions(g *layout.Graph, d *diagram.Diagram) {
	const rounds = 40
	for i, node := range d.Nodes {
		g.Nodes[i].Cell = node.Source.Value
	}
	for range rounds {
		sum := make([]geom.Point, len(d.Nodes))
		count := make([]float64, len(d.Nodes))
		for _, e := range d.Edges {
			if e.IsEntry() {
				continue
			}
			sum[e.From] = sum[e.From].Add(g.Nodes[e.To].Cell)
			if e.From != e.To {
				sum[e.To] = sum[e.To].Add(g.Nodes[e.From].Cell)
			}
			count[e.From]++
			count[e.To]++
		}
		for i, node := range d.Nodes {
			if !node.Source.Given && count[i] > 0 {
				g.Nodes[i].Cell = sum[i].Times(1 / count[i])
			}
		}
	}
}
