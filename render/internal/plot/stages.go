package plot

import (
	"cmp"
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/route"
)

// DrawStages draws diagrams in which a node, known by its Number, stays in one
// place. The first has every node, and decides how they lie. They then move
// apart as far as the labels of any stage need.
func (p *Plotter) DrawStages(ctx context.Context, stages []*diagram.Diagram) ([]*Drawing, error) {
	first, err := p.place(ctx, stages[0])
	if err != nil {
		return nil, err
	}
	s := newStaging(stages, first)
	s.makeRoom()
	layouts := s.route(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var drawings []*Drawing
	for i, d := range stages {
		p.layouts[d] = layouts[i]
		drawing, err := p.Draw(ctx, d)
		if err != nil {
			return nil, err
		}
		drawings = append(drawings, drawing)
	}
	return drawings, nil
}

// staging is the places that some stages share.
type staging struct {
	stages []*diagram.Diagram
	first  *layout.Layout
	// outlines is by node of the first stage, and index gives that node by its number.
	outlines []geom.Stadium
	index    map[int]int
}

func newStaging(stages []*diagram.Diagram, first *layout.Layout) *staging {
	s := &staging{stages: stages, first: first, outlines: slices.Clone(first.Nodes), index: map[int]int{}}
	for i, node := range stages[0].Nodes {
		s.index[node.Number] = i
	}
	return s
}

// labelSpan is an edge between two nodes of the first stage, and the width of its label.
type labelSpan struct {
	from, to *geom.Stadium
	width    float64
}

func (l labelSpan) run() geom.Point { return l.to.Center.Sub(l.from.Center) }

// makeRoom widens the gaps under each label that is longer than its edge, the shortest edges first.
func (s *staging) makeRoom() {
	const margin = 14 // beside a label, for the arrow's tip
	var spans []labelSpan
	for _, d := range s.stages {
		outline := func(node int) *geom.Stadium { return &s.outlines[s.index[d.Nodes[node].Number]] }
		for _, e := range d.Edges {
			if !e.IsEntry() && e.From != e.To {
				spans = append(spans, labelSpan{outline(e.From), outline(e.To), e.Label.Width})
			}
		}
	}
	slices.SortStableFunc(spans, func(a, b labelSpan) int { return cmp.Compare(a.run().Len(), b.run().Len()) })
	for _, span := range spans {
		// A label lies beside a steep edge, and needs none of its length.
		isFlat := math.Abs(span.run().Y) < math.Abs(span.run().X)/2
		ends := (span.from.Bounds().Size().X + span.to.Bounds().Size().X) / 2
		if lack := ends + span.width + margin - math.Abs(span.run().X); isFlat && lack > 0 {
			s.widen(span.from.Center.X, span.to.Center.X, lack)
		}
	}
}

// widen stretches the strip between two values of x, and moves what lies to its right along.
func (s *staging) widen(x1, x2, extra float64) {
	left := min(x1, x2)
	width := math.Abs(x2 - x1)
	for i := range s.outlines {
		share := min(1, max(0, (s.outlines[i].Center.X-left)/width))
		s.outlines[i].Center.X += share * extra
	}
}

// route returns the layouts of all stages, at the least enlargement that has the fewest faults.
func (s *staging) route(ctx context.Context) []*layout.Layout {
	enlargements := []geom.Point{
		{X: 1, Y: 1}, {X: 1, Y: 1.25}, {X: 1.2, Y: 1}, {X: 1.2, Y: 1.25}, {X: 1.45, Y: 1.5}, {X: 1.8, Y: 1.8},
		{X: 2.3, Y: 2.3}, {X: 3, Y: 3},
	}
	var best []*layout.Layout
	fewest := math.MaxInt
	for _, by := range enlargements {
		var layouts []*layout.Layout
		faults := 0
		for _, d := range s.stages {
			placed := s.routeStage(ctx, d, by)
			layouts = append(layouts, placed)
			faults += placed.Faults
		}
		if faults < fewest {
			best = layouts
			fewest = faults
		}
		if fewest == 0 || ctx.Err() != nil {
			break
		}
	}
	return best
}

func (s *staging) routeStage(ctx context.Context, d *diagram.Diagram, by geom.Point) *layout.Layout {
	placed := &layout.Layout{Step: s.first.Step}
	for _, node := range d.Nodes {
		i := s.index[node.Number]
		outline := s.outlines[i]
		outline.Center = geom.Pt(outline.Center.X*by.X, outline.Center.Y*by.Y).Snapped(geom.Millimetre)
		placed.Nodes = append(placed.Nodes, outline)
		placed.Cells = append(placed.Cells, s.first.Cells[i])
	}
	if d == s.stages[0] && slices.Equal(placed.Nodes, s.first.Nodes) {
		return s.first
	}
	g := graphOf(d)
	problem := route.Problem{Nodes: placed.Nodes, Edges: g.Edges, Down: g.Down, Backward: g.Backward}
	placed.Result = route.Solve(ctx, problem, math.Inf(1))
	return placed
}
