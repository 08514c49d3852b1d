package panel

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// explainLoss says under a panel which of its states the next step drops, and why.
func explainLoss(b *body.Body, k *kit, loss depict.Loss) {
	const mostNamed = 6
	if len(loss.States) == 0 {
		return
	}
	names := k.names(loss.Automaton)
	unreachable, dead, other := loss.ByCause()
	for _, cause := range []struct {
		phrase phrase.Phrase
		states []fsm.State
	}{{phrase.DroppedUnreachable, unreachable}, {phrase.DroppedDead, dead}, {phrase.Dropped, other}} {
		if len(cause.states) > 0 {
			list := k.Words.Abridged(names.Of(cause.states), mostNamed)
			addRemark(b, k, k.Words.Count(cause.phrase, len(cause.states), list))
		}
	}
}

// addRemark adds a line that gives an answer away. An exercise keeps only its room.
func addRemark(b *body.Body, k *kit, remark typeset.Text) {
	if !k.Exercise {
		b.Explain(remark)
		b.Describe(remark)
		return
	}
	before := len(b.Layers)
	b.Explain(remark)
	for _, l := range b.Layers[before:] {
		l.Texts = nil
	}
}

// labelledLoss returns the dropped states that a picture shows by name.
func labelledLoss(k *kit, picture *depict.Picture) depict.Loss {
	if k.options.Panel.Names == option.NoNames {
		return depict.Loss{}
	}
	loss := k.palette.Loss
	loss.States = slices.DeleteFunc(slices.Clone(loss.States), func(s fsm.State) bool {
		_, drawn := picture.Node(s)
		return !drawn
	})
	return loss
}
