package depict

import (
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
)

// This file lays the author's own steps, styles and shapes over a diagram's looks.

// Stage returns the finished diagram of a picture. Without steps everything shows, and no frame is highlighted.
func (p Palette) Stage(picture *Picture, film Film, steps bool) *diagram.Diagram {
	d := p.Dress(picture, picture.throughEllipses(film))
	s := stage{theme: p.Theme, steps: steps, diagram: d}
	for i, node := range picture.nodes {
		s.node(&d.Nodes[i], node.hints)
	}
	for i, edge := range picture.edges {
		// An edge shows only while its ends do.
		e := &d.Edges[i]
		hints := edge.hints
		hints.Appear = overlap(hints.Appear, picture.nodes[e.To].hints.Appear)
		if !e.IsEntry() {
			hints.Appear = overlap(hints.Appear, picture.nodes[e.From].hints.Appear)
		}
		e.Looks = s.timed(e.Looks, hints)
	}
	for i, hints := range picture.groups {
		d.Groups[i].Looks = s.timed(diagram.Always(p.Theme.Hinted(p.Theme.Group(), hints)), hints)
	}
	for i, hints := range picture.notes {
		d.Notes[i].Looks = s.timed(diagram.Always(p.Theme.Hinted(p.Theme.Line(), hints)), hints)
	}
	return d
}

// overlap returns the frames that two stretches share.
func overlap(a, b option.Stretch) option.Stretch {
	both := option.Stretch{First: max(a.First, b.First), Last: min(a.Last, b.Last)}
	if both.Last == 0 {
		both.Last = max(a.Last, b.Last)
	}
	return both
}

type stage struct {
	theme   theme.Theme
	steps   bool
	diagram *diagram.Diagram
}

func (s stage) node(n *diagram.Node, hints option.LookOptions) {
	n.Looks = s.timed(n.Looks, hints)
	for i, phase := range n.Looks {
		if n.Elided != nil {
			n.Looks[i].Look = s.theme.Elided(phase.Look)
		} else {
			n.Looks[i].Look = s.theme.Shaped(phase.Look, n.Shape)
		}
	}
	n.Exit = s.tag(n.Exit)
	n.Note = s.tag(n.Note)
}

func (s stage) tag(t *diagram.Tag) *diagram.Tag {
	if t == nil {
		return nil
	}
	return &diagram.Tag{Label: t.Label, Look: s.theme.Line()}
}

// timed returns looks as the author's style, frames and highlights change them.
func (s stage) timed(looks diagram.Looks, hints option.LookOptions) diagram.Looks {
	if !s.steps {
		hints.Appear = option.Stretch{}
		hints.Highlight = option.Highlight{}
	}
	own := max(hints.Appear.First, hints.Appear.Last, hints.Highlight.Last)
	if own == 0 && hints.Style == "" {
		return looks
	}
	s.diagram.Frames = max(s.diagram.Frames, own)
	// One frame more than it needs ends a highlight while other panels go on.
	return diagram.Changing(max(own, looks.Settled())+1, func(frame int) scene.Look {
		look := looks.In(frame)
		number := frame + 1
		if look == (scene.Look{}) || !hints.Appear.Has(number) {
			return scene.Look{}
		}
		if hints.Highlight.Has(number) {
			look = s.theme.Lit(look)
		}
		return theme.Styled(look, hints.Style)
	})
}

// throughEllipses returns a film in which an ellipsis or a joined edge shows what happens to any of its parts.
func (p *Picture) throughEllipses(film Film) Film {
	through := film
	if film.State != nil {
		through.State = func(frame int, s fsm.State, usual scene.Look) scene.Look {
			look := film.State(frame, s, usual)
			for _, member := range p.nodes[p.nodeOf[s]].elided {
				look = livelier(look, film.State(frame, member, usual))
			}
			return look
		}
	}
	joined := map[[2]fsm.State][]Edge{}
	for _, e := range p.edges {
		if e.joined != nil {
			joined[[2]fsm.State{e.From, e.To}] = e.joined
		}
	}
	if film.Edge != nil && len(joined) > 0 {
		through.Edge = func(frame int, e Edge, usual scene.Look) scene.Look {
			look := film.Edge(frame, e, usual)
			if e.Entry {
				return look
			}
			for _, part := range joined[[2]fsm.State{e.From, e.To}] {
				look = livelier(look, film.Edge(frame, part, usual))
			}
			return look
		}
	}
	return through
}

// livelier prefers a highlighted look to a plain one, and that to none.
func livelier(a, b scene.Look) scene.Look {
	if b.Width > a.Width {
		return b
	}
	return a
}
