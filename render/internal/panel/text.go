package panel

import (
	"context"
	"strings"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// TextPart is a piece of a text panel. Only one of its values is set.
type TextPart struct {
	Text    string
	Regex   *fsm.Regex
	Words   []fsm.Word
	Verdict *fsm.Verdict
	// Answer says that an exercise leaves a blank for it.
	Answer bool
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
	length := 0
	for _, part := range r.Parts {
		length += part.length()
		if length > mostTextCharacters {
			break
		}
	}
	return paragraph{r.Parts}, tooLarge("a text", length, mostTextCharacters, "characters", "show less of it")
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

// set sets a part that is no text.
func (p TextPart) set(n depict.Notation) typeset.Text {
	switch {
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
	width := k.Within(paragraphWidth)
	solution := p.set(k, false)
	text := k.Paragraph(solution, scene.FontSize, width, geom.Point{})
	b := k.NewBody(solution.String())
	b.Add(&scene.Layer{Texts: []scene.Text{text}}, body.Answer)
	b.CenterAxis()
	if k.Exercise {
		addToSheet(b, k.Paragraph(p.set(k, true), scene.FontSize, width, geom.Point{}))
	}
	return b, nil
}

// set sets neighbouring texts as one, so that a formula can hold a number: "$2^{", n, "}$".
func (p paragraph) set(k *kit, withBlanks bool) typeset.Text {
	var done []typeset.Text
	text := ""
	for _, part := range p.parts {
		switch {
		case withBlanks && part.Answer:
			text += blankAfter(text)
		case part.Verdict != nil && part.Verdict.Holds:
			text += k.Words.Plain(phrase.True)
		case part.Verdict != nil:
			text += k.Words.Plain(phrase.False)
		case part.isText():
			text += part.Text
		default:
			done = append(done, k.notation.Paragraph(text), part.set(k.notation))
			text = ""
		}
	}
	return typeset.Join(append(done, k.notation.Paragraph(text))...)
}

// blankAfter returns the room for an answer: a rule in prose, and a box in a formula that a text leaves open.
func blankAfter(text string) string {
	dollars := strings.Count(text, "$") - strings.Count(text, `\$`)
	if dollars%2 == 1 {
		return `{\square}`
	}
	return "______"
}
