package panel

import (
	"context"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/plot"
)

// kit is what one panel is built with.
type kit struct {
	body.Style
	options  option.Set
	notation depict.Notation
	palette  depict.Palette
	// subjectName is that of the request.
	subjectName string
	// isQuestion says that an exercise leaves the panel filled in.
	isQuestion bool
	company    company

	namer    *depict.Namer
	depicter *depict.Depicter
	plotter  *plot.Plotter
	// drawings are those that the panel has asked for so far.
	drawings []Drawing
}

// names returns what the panel calls the states of a.
func (k *kit) names(a *fsm.Automaton) depict.Names { return k.namer.Names(a, k.options) }

// tableNames is names for a table, which explains short names unless a diagram in the figure does.
func (k *kit) tableNames(a *fsm.Automaton) depict.Names {
	names := k.names(a)
	if !k.Exercise && k.company.explains(a, k.options.Panel.Names) {
		clear(names.Legend)
	}
	return names
}

// describe says in words what a machine is, by the names that the panel shows.
func (k *kit) describe(subject depict.Subject) string {
	a := subject.Graph()
	return subject.Describe(depict.Speech{Book: k.Words, Automaton: a, Names: k.names(a)})
}

// entryRole is the role of what a table or a definition says about its automaton.
func (k *kit) entryRole() body.Role {
	if k.isQuestion {
		return body.Given
	}
	return body.Answer
}

// draw places and colours the diagram of a machine.
func (k *kit) draw(ctx context.Context, subject depict.Subject, film depict.Film) (Drawing, error) {
	picture, err := k.depicter.Picture(subject, k.options)
	if err != nil {
		return Drawing{}, err
	}
	return k.plot(ctx, k.palette.Stage(picture, film, k.Steps), picture)
}

// plot places any diagram. The picture is nil for one that the panel has made itself.
func (k *kit) plot(ctx context.Context, d *diagram.Diagram, picture *depict.Picture) (Drawing, error) {
	plotted, err := k.plotter.Draw(ctx, d)
	if err != nil {
		return Drawing{}, err
	}
	drawing := Drawing{Drawing: plotted, Picture: picture}
	k.drawings = append(k.drawings, drawing)
	return drawing, nil
}

// symbolHeader returns a table's first row: an empty corner, and then the symbols.
func (k *kit) symbolHeader(symbols []string) []body.Cell {
	header := []body.Cell{{}}
	for _, symbol := range symbols {
		header = append(header, body.Cell{Text: k.notation.Symbol(symbol)})
	}
	return header
}

func markOf(a *fsm.Automaton, s fsm.State) body.Mark {
	return body.Mark{Start: a.IsStart(s), Final: a.IsFinal(s)}
}
