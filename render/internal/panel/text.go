package panel

import (
	"context"
	"strings"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// TextPart is a piece of a text panel. Only one of its fields is set.
type TextPart struct {
	Text  string
	Regex *fsm.Regex
	Words []fsm.Word
}

// paragraph is an author's text with computed values in it.
type paragraph struct {
	parts []TextPart
}

// mostTextCharacters is about a page.
const mostTextCharacters = 4000

// paragraphWidth is where its lines wrap, in points. It is that of a book's page.
const paragraphWidth = 340

func prepareText(_ context.Context, r Request) (content, error) {
	var p paragraph
	length := 0
	for _, part := range r.Parts {
		length += part.length()
		// Neighbouring texts are set as one, so that a formula can hold a number: "$2^{", n, "}$".
		if last := len(p.parts) - 1; last >= 0 && part.isText() && p.parts[last].isText() {
			p.parts[last].Text += part.Text
		} else {
			p.parts = append(p.parts, part)
		}
		if length > mostTextCharacters {
			break
		}
	}
	return p, tooLarge("a text", length, mostTextCharacters, "characters", "show less of it")
}

func (p TextPart) isText() bool { return p.Regex == nil && p.Words == nil }

func (p TextPart) length() int {
	length := len([]rune(p.Text))
	if p.Regex != nil {
		length += len([]rune(p.Regex.String()))
	}
	for _, w := range p.Words {
		length += 1 + len([]rune(strings.Join(w, "")))
	}
	return length
}

func (p TextPart) set(n depict.Notation) typeset.Text {
	switch {
	case p.isText():
		return n.Paragraph(p.Text)
	case p.Regex != nil:
		return n.Regex(p.Regex)
	case len(p.Words) == 0:
		return typeset.Set(nil)
	}
	var words []typeset.Text
	for _, w := range p.Words {
		words = append(words, n.Sequence(w))
	}
	return typeset.List(words)
}

func (p paragraph) build(_ context.Context, k *kit) (*body.Body, error) {
	var parts []typeset.Text
	for _, part := range p.parts {
		parts = append(parts, part.set(k.notation))
	}
	whole := typeset.Join(parts...)
	text := k.Paragraph(whole, scene.FontSize, k.Within(paragraphWidth), geom.Point{})
	b := k.NewBody(whole.String())
	b.Add(&scene.Layer{Texts: []scene.Text{text}}, body.Given)
	b.CenterAxis()
	return b, nil
}
