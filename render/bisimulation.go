package render

import (
	"cmp"
	"math"

	"fsmfig/fsm"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
)

// maxLinks is where dashed links would hide the diagrams. Colours then tell alone.
const maxLinks = 48

type bisimulationWork struct {
	blocks  []fsm.Block
	verdict fsm.Verdict
}

func (c *composer) relate(p *panel) (*bisimulationWork, error) {
	if err := cmp.Or(drawable(p.Automaton), drawable(p.Other)); err != nil {
		return nil, err
	}
	blocks, verdict, err := fsm.Bisimulation(c.ctx, p.Automaton, p.Other)
	return &bisimulationWork{blocks, verdict}, err
}

func (w *bisimulationWork) unite(k *coloring, p *panel) {
	for _, block := range w.blocks {
		first := stateOf{p.Automaton, block.Left[0]}
		k.wanted = append(k.wanted, first)
		for side, states := range [][]fsm.State{block.Left, block.Right} {
			for _, s := range states {
				k.unite(first, stateOf{p.automata()[side], s})
			}
		}
	}
}

func (c *composer) bisimulation(p *panel) (*body, error) {
	const gap = 30
	b := c.newBody("Two state diagrams. First: " + describe(p.Automaton) + " Second: " + describe(p.Other))
	// The links go beneath the diagrams.
	links := &scene.Layer{}
	b.add(links, answer)
	var views []*view
	var layers []*scene.Layer
	for side, a := range p.automata() {
		v, err := c.view(a, p.Options)
		if err != nil {
			return nil, err
		}
		l := c.diagram(p, v, film{})
		if side == 1 && len(v.states) > 0 && !b.box.Empty() {
			// The first states line up, and the second diagram follows across the reading direction.
			l.Offset = geom.Pt(views[0].core().Min.X-v.core().Min.X, b.box.Max.Y+gap-v.Bounds.Min.Y)
			if v.graph.Down {
				l.Offset = geom.Pt(b.box.Max.X+gap-v.Bounds.Min.X, views[0].core().Min.Y-v.core().Min.Y)
			}
			l.Offset = l.Offset.Snapped(geom.Millimetre)
		}
		views, layers, b.note = append(views, v), append(layers, l), cmp.Or(b.note, v.omission())
		b.add(l, given)
	}
	links.Shapes = c.links(p, views, layers)
	if b.box = b.box.Union(links.Bounds()); !b.box.Empty() {
		b.axis = b.box.Center().Y
	}
	for _, v := range views {
		b.legend(v.legend, given)
	}
	if p.related.verdict.Holds {
		b.say(plain("Bisimilar."), scene.Frames{})
	} else {
		b.say(plain("Not bisimilar: %s.", clipped(p.related.verdict.Reason)), scene.Frames{})
	}
	return b, nil
}

// links joins related states by the arcs that keep clearest of states and labels.
func (c *composer) links(p *panel, views []*view, layers []*scene.Layer) []scene.Shape {
	var obstacles []geom.Rect
	for _, l := range layers {
		for _, s := range l.States {
			obstacles = append(obstacles, s.Bounds().Grown(-1).Moved(l.Offset))
		}
		for _, e := range l.Edges {
			if e.From != nil {
				obstacles = append(obstacles, e.Box.Moved(l.Offset))
			}
			if e.Course == scene.Loop {
				obstacles = append(obstacles, geom.Bounds(e.Curve.Flatten(6)...).Moved(l.Offset))
			}
		}
	}
	look := scene.Look{Name: "related", Line: c.theme.muted, Width: 0.55, Dash: scene.Dashed}
	var shapes []scene.Shape
	for _, block := range p.related.blocks {
		for _, left := range block.Left {
			for _, right := range block.Right {
				i, leftDrawn := views[0].index[left]
				j, rightDrawn := views[1].index[right]
				if len(shapes) > maxLinks {
					return nil
				}
				if leftDrawn && rightDrawn {
					from, to := views[0].Nodes[i], views[1].Nodes[j]
					to.Center = to.Center.Add(layers[1].Offset)
					shapes = append(shapes, scene.Shape{Look: look, Curve: clearestArc(from, to, obstacles)})
				}
			}
		}
	}
	return shapes
}

func clearestArc(from, to geom.Stadium, obstacles []geom.Rect) (best geom.Curve) {
	const room = 4
	least := math.Inf(1)
	for _, bend := range []float64{0, 15, -15, 25, -25, 35, -35, 45, -45, 60, -60} {
		curve := route.Arc(from, to, bend).Curve
		cost, chain := math.Abs(bend)/20, curve.Flatten(12)
		for _, r := range obstacles {
			if own := r.Center().Dist(from.Center) < 1 || r.Center().Dist(to.Center) < 1; !own {
				cost += room - chain.Gap(r, room)
			}
		}
		if cost < least {
			best, least = curve, cost
		}
	}
	return best
}
