package render

import (
	"cmp"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/dotfigure"
	"fsmfig/render/internal/page"
	"fsmfig/render/internal/panel"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file gives the finished panels their title, captions and arrows.

func (j *job) page(built []panel.Built) page.Page {
	p := page.Page{Title: j.title()}
	for i, s := range j.slots {
		if s.column == 0 {
			p.Rows = append(p.Rows, nil)
		}
		row := &p.Rows[len(p.Rows)-1]
		*row = append(*row, page.Panel{
			Kind:    cmp.Or(string(s.Kind), "automaton"),
			Machine: machineKind(s.Machine),
			Body:    built[i].Body,
			Caption: j.notation().Prose(s.Caption),
			Arrow:   s.Arrow,
			Via:     j.via(i),
		})
	}
	return p
}

// machineKind is empty for a finite automaton.
func machineKind(m fsm.Machine) string {
	if m == nil {
		return ""
	}
	return m.Kind()
}

// via returns the text on the arrow that leads to the i-th panel.
func (j *job) via(i int) typeset.Text {
	if given := j.panels[i].Options.Panel.Via; given.Given {
		return j.notation().Prose(given.Value)
	}
	const separator = ", "
	epsilon := j.notation().Epsilon()
	var parts []typeset.Text
	for name := range strings.SplitSeq(depict.Clip(j.operation(i)), separator) {
		parts = append(parts, typeset.Literal(separator), j.style.Words.Operation(name, epsilon))
	}
	return typeset.Join(parts[1:]...)
}

// operation names the arrow that leads to the i-th panel. By default it is the
// operation that made a diagram from another of the figure's automata.
func (j *job) operation(i int) string {
	given := j.slots[i].Operation
	p := j.panels[i]
	if given != "" || !p.IsDiagram() {
		return given
	}
	a := p.Subject.Graph()
	repeatsPrevious := i > 0 && slices.Contains(j.panels[i-1].Automata(), a)
	if repeatsPrevious || !j.builder.Lineage().IsDerived(a) {
		return ""
	}
	return a.Operation()
}

func (j *job) title() typeset.Text { return j.notation().Prose(j.figure.Title) }

func (j *job) notation() depict.Notation {
	return depict.NewNotation(j.options.Figure, j.style.Setter.Parser)
}

// accessibleTitle is what a screen reader announces. A figure's number would tell it nothing.
func (j *job) accessibleTitle() string {
	name := j.figure.Name
	if spelling.OnlyDigits(name) {
		name = ""
	}
	subject := phrase.SeveralAutomata
	if len(j.builder.Lineage().Shown()) == 1 {
		subject = phrase.OneAutomaton
	}
	return cmp.Or(j.title().OneLine().String(), name, j.style.Words.Plain(subject))
}

func (j *job) dotFigure(s *scene.Scene, built []panel.Built) dotfigure.Figure {
	options := j.options.Figure
	f := dotfigure.Figure{
		Title:    j.title().String(),
		Paper:    j.style.Theme.Paper,
		TypeSize: options.Size.Points,
		Room:     options.Fit,
	}
	for i, b := range built {
		p := dotfigure.Panel{Caption: s.Panels[i].Caption, Cells: b.Body.Cells, Blank: b.Blank}
		p.StartsRow = j.slots[i].column == 0
		p.Arrow = j.slots[i].Arrow
		p.Via = j.via(i).String()
		if j.slots[i].Kind == Text {
			p.Text = b.Body.Description
		}
		if m := j.slots[i].Machine; m != nil {
			p.Kind = m.Kind()
		}
		for _, d := range b.Drawings {
			p.Diagrams = append(p.Diagrams, d.Diagram)
		}
		f.Panels = append(f.Panels, p)
	}
	return f
}
