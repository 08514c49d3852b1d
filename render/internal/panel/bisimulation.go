package panel

import (
	"cmp"
	"context"
	"math"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// bisimulation is two diagrams, with their related states coloured alike and linked.
type bisimulation struct {
	left, right depict.Subject
	blocks      []fsm.Block
	verdict     fsm.Verdict
}

func prepareBisimulation(ctx context.Context, r Request) (content, error) {
	left, right := r.Subject.Graph(), r.Other.Graph()
	if err := cmp.Or(drawable(left), drawable(right)); err != nil {
		return nil, err
	}
	blocks, verdict, err := fsm.Bisimulation(ctx, left, right)
	return bisimulation{left: r.Subject, right: r.Other, blocks: blocks, verdict: verdict}, err
}

func (c bisimulation) relate(_ context.Context, families *depict.Families) {
	for _, block := range c.blocks {
		first := depict.StateOf{Automaton: c.left.Graph(), State: block.Left[0]}
		families.Want(first)
		for _, s := range block.Left {
			families.Unite(first, depict.StateOf{Automaton: c.left.Graph(), State: s})
		}
		for _, s := range block.Right {
			families.Unite(first, depict.StateOf{Automaton: c.right.Graph(), State: s})
		}
	}
}

func (c bisimulation) build(ctx context.Context, k *kit) (*body.Body, error) {
	left, err := k.draw(ctx, c.left, depict.Film{})
	if err != nil {
		return nil, err
	}
	right, err := k.draw(ctx, c.right, depict.Film{})
	if err != nil {
		return nil, err
	}
	right.Layer.Offset = offsetBeside(left, right)

	b := k.NewBody(k.Words.Plain(phrase.TwoDiagrams, k.describe(c.left), k.describe(c.right)))
	// The links go beneath the diagrams.
	look := scene.Look{Name: "related", Line: k.Theme.Muted, Width: linkWidth, Dash: scene.Dashed}
	b.Add(&scene.Layer{Shapes: c.links(left, right, look)}, body.Answer)
	b.Add(left.Layer, body.Given)
	b.Add(right.Layer, body.Given)
	b.CenterAxis()
	b.Note = omission(k.Words, cmp.Or(left.Picture.Omitted(), right.Picture.Omitted()))
	b.Legend(left.Diagram.Legend, body.Given)
	b.Legend(right.Diagram.Legend, body.Given)
	b.Say(c.conclusion(k), scene.Frames{})
	return b, nil
}

func (c bisimulation) conclusion(k *kit) typeset.Text {
	if c.verdict.Holds {
		return k.Words.Say(phrase.Bisimilar)
	}
	reason := phrase.FirstHasNoPartner
	subject := c.left
	if c.verdict.Operand == 1 {
		reason = phrase.SecondHasNoPartner
		subject = c.right
	}
	return k.Words.Say(reason, k.names(subject.Graph()).Texts[c.verdict.States[0]])
}

// offsetBeside lines up the first states, and sets the second diagram across the reading direction.
func offsetBeside(first, second Drawing) geom.Point {
	const gap = 30
	if len(first.Outlines) == 0 || len(second.Outlines) == 0 {
		return geom.Point{}
	}
	offset := first.Core().Min.Sub(second.Core().Min)
	taken := first.Layer.Bounds()
	if second.Diagram.Plan.Direction == option.Downward {
		offset.X = taken.Max.X + gap - second.Bounds.Min.X
	} else {
		offset.Y = taken.Max.Y + gap - second.Bounds.Min.Y
	}
	return offset.Snapped(geom.Millimetre)
}

const (
	// maxLinks is where dashed links would hide the diagrams. Colours then tell alone.
	maxLinks  = 48
	linkWidth = 0.55
)

// links joins related states by the arcs that keep clearest of states and labels.
func (c bisimulation) links(left, right Drawing, look scene.Look) []scene.Shape {
	obstacles := append(obstaclesOf(left.Layer), obstaclesOf(right.Layer)...)
	var shapes []scene.Shape
	for _, block := range c.blocks {
		for _, p := range block.Left {
			for _, q := range block.Right {
				if len(shapes) > maxLinks {
					return nil
				}
				from, fromDrawn := left.outline(p)
				to, toDrawn := right.outline(q)
				if fromDrawn && toDrawn {
					shapes = append(shapes, scene.Shape{Look: look, Curve: clearestArc(from, to, obstacles)})
				}
			}
		}
	}
	return shapes
}

// outline returns where a state lies in the panel, if it is drawn.
func (d Drawing) outline(s fsm.State) (outline geom.Stadium, drawn bool) {
	node, drawn := d.Picture.Node(s)
	if drawn {
		outline = d.Outlines[node]
		outline.Center = outline.Center.Add(d.Layer.Offset)
	}
	return outline, drawn
}

// obstaclesOf returns the boxes of the states, labels and loops.
func obstaclesOf(l *scene.Layer) []geom.Rect {
	const loopSegments = 6
	var obstacles []geom.Rect
	for _, s := range l.States {
		obstacles = append(obstacles, s.Bounds().Grown(-1).Moved(l.Offset))
	}
	for _, e := range l.Edges {
		if e.From != nil {
			obstacles = append(obstacles, e.Box.Moved(l.Offset))
		}
		if e.Course == scene.Loop {
			obstacles = append(obstacles, geom.Bounds(e.Curve.Flatten(loopSegments)...).Moved(l.Offset))
		}
	}
	return obstacles
}

func clearestArc(from, to geom.Stadium, obstacles []geom.Rect) geom.Curve {
	// Each point by which an arc is closer than room to an obstacle costs as much as a bend of degreesPerPoint.
	const room, degreesPerPoint, segments = 4, 20, 12
	var best geom.Curve
	least := math.Inf(1)
	for _, bend := range []float64{0, 15, -15, 25, -25, 35, -35, 45, -45, 60, -60} {
		curve := route.Arc(from, to, bend).Curve
		chain := curve.Flatten(segments)
		cost := math.Abs(bend) / degreesPerPoint
		for _, r := range obstacles {
			isEnd := r.Center().Dist(from.Center) < 1 || r.Center().Dist(to.Center) < 1
			if !isEnd {
				cost += room - chain.Gap(r, room)
			}
		}
		if cost < least {
			best = curve
			least = cost
		}
	}
	return best
}
