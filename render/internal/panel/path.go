package panel

import (
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// path is the states of one run: the first, and the one after each move.
type path []fsm.State

// A run past these sizes cannot be followed by eye. Its cells are those of all its stacks or tapes.
const (
	maxRunMoves = 200
	maxRunCells = 10_000
)

// partGap is the room in points between a run's diagram and what is set beneath it.
const partGap = 12

// followable refuses a run that is too large to show.
func followable(r Request, moves int) error {
	if err := drawable(r.Subject.Graph()); err != nil {
		return err
	}
	if err := tooLarge("a run", len(r.Word)+len(r.Loop), maxRunSymbols, "symbols", acceptsAdvice); err != nil {
		return err
	}
	return tooLarge("a run", moves, maxRunMoves, "moves", acceptsAdvice)
}

func (p path) last() int { return len(p) - 1 }

// body starts a panel with the diagram, in which the path is lit.
func (p path) body(ctx context.Context, k *kit, subject depict.Subject) (*body.Body, error) {
	switch {
	case k.Exercise || len(p) == 0:
		return diagramBody(ctx, k, subject, depict.Film{})
	case k.Steps:
		return diagramBody(ctx, k, subject, p.moveByMove(k.Style))
	}
	return diagramBody(ctx, k, subject, p.whole(k.Style))
}

// takes reports whether the path enters its state i along an edge.
func (p path) takes(i int, e depict.Edge) bool {
	if i == 0 {
		return e.Entry && e.To == p[0]
	}
	return !e.Entry && e.From == p[i-1] && e.To == p[i]
}

// moveByMove lights one state in each frame, and the edge into it.
func (p path) moveByMove(style body.Style) depict.Film {
	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if s == p[frame] {
			return style.Theme.Lit(usual)
		}
		return usual
	}
	edge := func(frame int, e depict.Edge, usual scene.Look) scene.Look {
		if p.takes(frame, e) {
			return style.Theme.Lit(usual)
		}
		return usual
	}
	return depict.Film{Frames: len(p), State: state, Edge: edge}
}

// whole lights all of the path, and fills the state where it ends.
func (p path) whole(style body.Style) depict.Film {
	state := func(_ int, s fsm.State, usual scene.Look) scene.Look {
		switch {
		case s == p[p.last()]:
			return style.Theme.Lit(usual)
		case slices.Contains(p, s):
			return passed(style, usual)
		}
		return usual
	}
	edge := func(_ int, e depict.Edge, usual scene.Look) scene.Look {
		for i := range p {
			if p.takes(i, e) {
				return style.Theme.Lit(usual)
			}
		}
		return usual
	}
	return depict.Film{Frames: 1, State: state, Edge: edge}
}

// passed is the look of a state that a run goes through, and does not end in.
func passed(style body.Style, usual scene.Look) scene.Look {
	look := style.Theme.Lit(usual)
	if look.Fill != usual.Fill {
		look.Name = "passed state"
		look.Fill = usual.Fill
	}
	return look
}

// conclude gives each sentence a line of its own.
func conclude(b *body.Body, when scene.Frames, sentences ...typeset.Text) {
	for _, sentence := range sentences {
		b.Say(sentence, when)
	}
}

// askAbout says in an exercise what the word is, in the room of the conclusion under a point.
// It is for a run whose arrows are the answer.
func askAbout(b *body.Body, k *kit, word typeset.Text, under geom.Point) {
	const drop = 18
	if k.Exercise {
		question := k.Words.Say(phrase.InputIs, word)
		addToSheet(b, k.Paragraph(question, scene.FontSize, b.TextWidth(chainWidth), under.Add(geom.Pt(0, drop))))
	}
}

// addToSheet adds a text that only an exercise shows.
func addToSheet(b *body.Body, text scene.Text) {
	layer := &scene.Layer{Texts: []scene.Text{text}}
	b.Sheet = append(b.Sheet, layer)
	b.Box = b.Box.Union(layer.Bounds())
}
