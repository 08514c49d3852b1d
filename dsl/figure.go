package dsl

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// Figure is a figure of a program. One without a name of its own is named by
// its number, and that of a file with no figure has none.
type Figure struct {
	render.Figure

	src *source
	at  syntax.Span
	// panels has the place of each panel in the source.
	panels [][]syntax.Span
	// warnings are those of the stages of [Program.Apply].
	warnings Diagnostics
}

// Draw lays f out. Its warnings, and its error, have their places in the source.
func (f *Figure) Draw(ctx context.Context) (*render.Drawing, Diagnostics, error) {
	drawing, err := render.Draw(ctx, f.Figure)
	if ctx.Err() != nil {
		return nil, nil, ctx.Err()
	}
	src := source{name: f.src.name, text: f.src.text}
	if err != nil {
		at, cause := f.locate(err)
		message, hint := explainError("this panel", cause)
		src.errorAt(at, hint, "%s", message)
		return nil, nil, src.failure()
	}
	for _, warning := range drawing.Warnings() {
		src.warnAt(f.at, "", "%s", warning)
	}
	return drawing, slices.Concat(f.warnings, src.diagnostics), nil
}

// locate returns the place of the panel that failed and the cause, or else the figure's place.
func (f *Figure) locate(err error) (at syntax.Span, cause error) {
	failed, isOfPanel := errors.AsType[*render.PanelError](err)
	if isOfPanel && failed.Row < len(f.panels) && failed.Column < len(f.panels[failed.Row]) {
		return f.panels[failed.Row][failed.Column], failed.Err
	}
	return f.at, err
}

func (e *evaluator) newFigure(at syntax.Span) *Figure {
	return &Figure{Figure: render.Figure{Options: e.settings, Hints: e.machines.hints}, src: e.src, at: at}
}

func (f *Figure) beginRow() {
	f.Rows = append(f.Rows, nil)
	f.panels = append(f.panels, nil)
}

// add puts a panel at the end of the last row.
func (f *Figure) add(p render.Panel, at syntax.Span) {
	last := len(f.Rows) - 1
	f.Rows[last] = append(f.Rows[last], p)
	f.panels[last] = append(f.panels[last], at)
}

// defaultFigure sets the named machines side by side.
func (e *evaluator) defaultFigure() *Figure {
	f := e.newFigure(nowhere)
	f.beginRow()
	for _, n := range e.machines.named {
		p := n.machine.panel()
		if len(e.machines.named) > 1 {
			p.Caption = captionFor(n.name)
		}
		f.add(p, n.at)
	}
	return f
}

// captionFor sets a name such as N or A1 as mathematics.
func captionFor(name string) string {
	base := strings.TrimRight(name, "0123456789")
	isLetter := len(base) == 1 && base != "_" && base != "'"
	switch {
	case !isLetter:
		return name
	case base == name:
		return "$" + name + "$"
	}
	return fmt.Sprintf("$%s_{%s}$", base, name[len(base):])
}

// maxFigures is far past a course, and all of a file's figures are held until they are written.
const maxFigures = 1000

func (e *evaluator) figure(tree *syntax.Figure) *Figure {
	f := e.newFigure(tree.Span())
	f.Name = e.figureName(tree)
	if len(tree.Body) == 0 {
		e.src.errorAt(f.at, "list its panels between the braces", "the figure is empty")
	}
	f.Title = tree.Title.String()
	faults := e.faults()
	given := e.options(tree.Options, option.Anywhere&^option.Reading)
	f.Options = overlaid(e.settings, given)
	e.each(tree.Body, func(row syntax.Statement) { e.row(f, row.(*syntax.Row)) })
	switch {
	case e.faults() > faults:
	case len(f.Rows) == 0 && len(tree.Body) > 0:
		e.src.errorAt(f.at, "its loops and conditions give no row", "the figure is empty")
	default:
		warnOfIdleOptions(e.src, tree.Options, given, slices.Concat(f.Rows...))
	}
	return f
}

// figureName returns the name of the next figure, and checks that there is room for it.
func (e *evaluator) figureName(tree *syntax.Figure) string {
	var name string
	for _, t := range tree.Name {
		name += syntax.Text(t)
	}
	if name == "" {
		name = strconv.Itoa(len(e.figures) + 1)
	}
	if len(e.figures) >= maxFigures {
		e.src.errorAt(tree.Span(), "split the file", "there are more than the limit of %d figures", maxFigures)
	}
	// Some file systems ignore case.
	if slices.ContainsFunc(e.figures, func(f *Figure) bool { return strings.EqualFold(f.Name, name) }) {
		e.src.errorAt(tree.Span(), "each is written to a file of its name", "there is already a figure %s", brief(name))
	}
	return name
}

func (e *evaluator) row(f *Figure, row *syntax.Row) {
	for i, joined := range row.Panels() {
		tree := joined.Panel
		at := tree.Content.Span()
		if !e.spendIfRepeated(stepsPerBlock, at) {
			return
		}
		v := e.operand(tree.Content)
		p := e.panel(v, at)
		p.Caption = tree.Caption.String()
		given := e.options(tree.Options, option.Panel|option.State|option.Edge)
		p.Options = overlaid(p.Options, given)
		p.Arrow = joined.Arrow
		if v != nil {
			warnOfIdleOptions(e.src, tree.Options, given, []render.Panel{p})
		}
		if p.Arrow {
			p.Operation = e.machines.arrowLabel(f, p.Automaton)
		}
		if i == 0 {
			f.beginRow()
		}
		f.add(p, at)
	}
}

// panel shows a value. After a mistake the panel is empty.
func (e *evaluator) panel(v value, at syntax.Span) render.Panel {
	switch v := v.(type) {
	case panelValue:
		return *v.Panel
	case machine:
		return v.panel()
	}
	if converted, isMachine := e.expect(v, at, automatonKind).(machine); isMachine {
		return converted.panel()
	}
	return render.Panel{}
}
