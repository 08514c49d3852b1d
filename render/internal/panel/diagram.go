package panel

import (
	"context"

	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
)

// stateDiagram is a machine's diagram with its legend.
type stateDiagram struct {
	subject depict.Subject
}

func prepareDiagram(_ context.Context, r Request) (content, error) {
	return stateDiagram{subject: r.Subject}, drawable(r.Subject.Graph())
}

func (d stateDiagram) build(ctx context.Context, k *kit) (*body.Body, error) {
	var film depict.Film
	if k.Steps {
		film = k.company.film(d.subject.Graph(), k.palette)
	}
	return diagramBody(ctx, k, d.subject, film)
}

// diagramBody starts a panel with a diagram and its legend.
func diagramBody(ctx context.Context, k *kit, subject depict.Subject, film depict.Film) (*body.Body, error) {
	b := k.NewBody(k.Words.Plain(phrase.StateDiagram, k.describe(subject)))
	picture, err := k.depicter.Picture(subject, k.options)
	if err != nil {
		return nil, err
	}
	if picture.Omitted() == subject.Graph().NumStates() {
		b.Say(k.Words.Say(phrase.NoStates), scene.Frames{})
		return b, nil
	}
	drawing, err := k.draw(ctx, subject, film)
	if err != nil {
		return nil, err
	}
	b.Add(drawing.Layer, body.Given)
	b.Axis = drawing.Core().Center().Y
	b.Note = omission(k.Words, picture.Omitted())
	b.Legend(drawing.Diagram.Legend, body.Given)
	explainLoss(b, k, labelledLoss(k, picture))
	return b, nil
}

// omission says that sinks are not drawn, if any are not.
func omission(words phrase.Book, sinks int) string {
	if sinks == 0 {
		return ""
	}
	return words.PlainCount(phrase.SinksOmitted, sinks)
}
