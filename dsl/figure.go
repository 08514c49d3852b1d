package dsl

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// Figure is a figure of a program. One without a name of its own is named by
// its number, and that of a file with no figure has none.
type Figure struct {
	render.Figure

	src    *source
	at     extent
	panels [][]extent
}

// Draw lays f out. Its warnings, and its error, have their places in the source.
func (f *Figure) Draw(ctx context.Context) (*render.Drawing, Diagnostics, error) {
	drawing, err := render.Draw(ctx, f.Figure)
	src, at := source{name: f.src.name, text: f.src.text}, f.at
	if panel, ok := errors.AsType[*render.PanelError](err); ok && panel.Row < len(f.panels) && panel.Column < len(f.panels[panel.Row]) {
		at, err = f.panels[panel.Row][panel.Column], panel.Err
	}
	if ctx.Err() != nil {
		return nil, nil, ctx.Err()
	}
	if err != nil {
		message, hint := explainError("this panel", err)
		src.errorAt(at, hint, "%s", message)
		return nil, nil, src.failure()
	}
	for _, warning := range drawing.Warnings() {
		src.warnAt(at, "", "%s", warning)
	}
	return drawing, src.diagnostics, nil
}

func (e *evaluator) newFigure(at extent) *Figure {
	return &Figure{Figure: render.Figure{Options: e.settings, Hints: e.hints}, src: e.src, at: at}
}

func (f *Figure) add(p render.Panel, at extent, newRow bool) {
	if newRow {
		f.Rows, f.panels = append(f.Rows, nil), append(f.panels, nil)
	}
	last := len(f.Rows) - 1
	f.Rows[last], f.panels[last] = append(f.Rows[last], p), append(f.panels[last], at)
}

func (e *evaluator) defaultFigure() *Figure {
	f := e.newFigure(nowhere)
	for i, n := range e.named {
		p := render.Panel{Automaton: n.automaton}
		if len(e.named) > 1 {
			p.Caption = captionFor(n.name)
		}
		f.add(p, n.at, i == 0)
	}
	return f
}

// captionFor sets a name such as N or A1 as mathematics.
func captionFor(name string) string {
	if base := strings.TrimRight(name, "0123456789"); len(base) == 1 && base != "_" && base != "'" {
		return strings.Replace(fmt.Sprintf("$%s_{%s}$", base, name[1:]), "_{}", "", 1)
	}
	return name
}

// maxFigures is far past a course, and all of a file's figures are held until they are written.
const maxFigures = 1000

func (e *evaluator) figure(syntax *figureSyntax, earlier []*Figure) *Figure {
	f := e.newFigure(extentOf(append([]token{syntax.Keyword}, syntax.Name...)...))
	for _, t := range syntax.Name {
		f.Name += textOf(t)
	}
	if f.Name == "" {
		f.Name = fmt.Sprint(len(earlier) + 1)
	}
	if len(earlier) >= maxFigures {
		e.src.errorAt(f.at, "split the file", "there are more than the limit of %d figures", maxFigures)
	}
	// Some file systems ignore case.
	if slices.ContainsFunc(earlier, func(g *Figure) bool { return strings.EqualFold(g.Name, f.Name) }) {
		e.src.errorAt(f.at, "each is written to a file of its name", "there is already a figure %s", brief(f.Name))
	}
	if len(syntax.rows) == 0 {
		e.src.errorAt(f.at, "list its panels between the braces", "the figure is empty")
	}
	f.Title = textOf(syntax.Title)
	f.Options = overlaid(e.settings, e.src.options(syntax.Options, option.Anywhere&^option.Reading))
	for _, row := range syntax.rows {
		for i, later := range append([]*laterPanel{{Arrow: row.Arrow, Panel: row.First}}, row.Rest...) {
			at := later.Panel.Content.extent()
			p := e.panel(e.operand(later.Panel.Content), at)
			p.Caption, p.Arrow = textOf(later.Panel.Caption), later.Arrow
			p.Options = overlaid(p.Options, e.src.options(later.Panel.Options, option.Panel|option.State|option.Edge))
			if p.Arrow {
				p.Operation = e.arrowLabel(f, p)
			}
			f.add(p, at, i == 0)
		}
	}
	return f
}

func (e *evaluator) panel(v value, at extent) render.Panel {
	if v.kind == panelKind {
		return *v.panel
	}
	return render.Panel{Automaton: e.expect(v, automatonKind, at).automaton}
}

// arrowLabel names the calls that lead to p from the nearest panel before it that they start at.
func (e *evaluator) arrowLabel(f *Figure, p render.Panel) string {
	const mostCalls, mostPanels = 4, 6
	var nearest []*fsm.Automaton
	for _, row := range f.Rows[max(0, len(f.Rows)-2):] {
		for _, before := range row[max(0, len(row)-mostPanels):] {
			nearest = append(nearest, before.Automaton)
		}
	}
	for _, a := range slices.Backward(nearest) {
		if a == p.Automaton {
			return ""
		}
		if calls := e.path(p.Automaton, map[*fsm.Automaton]bool{a: true}); len(calls) > mostCalls {
			return "…, " + calls[len(calls)-1]
		} else if calls != nil {
			return strings.Join(calls, ", ")
		}
	}
	return e.derivations[p.Automaton].function
}

// path returns the fewest calls that lead from one of the origins to a, or nil.
func (e *evaluator) path(a *fsm.Automaton, origins map[*fsm.Automaton]bool) []string {
	usedBy := map[*fsm.Automaton]*fsm.Automaton{}
	for queue := []*fsm.Automaton{a}; len(queue) > 0; queue = queue[1:] {
		for _, argument := range e.derivations[queue[0]].arguments {
			if usedBy[argument] != nil {
				continue
			}
			if usedBy[argument], queue = queue[0], append(queue, argument); origins[argument] {
				var calls []string
				for at := queue[0]; at != nil; at = usedBy[at] {
					calls = append(calls, e.derivations[at].function)
				}
				return calls
			}
		}
	}
	return nil
}

// Apply returns a figure of the program's one automaton and of each stage
// after it. The stages are calls without their first argument, such as
// "reverse, determinize(sink=false)".
func (p *Program) Apply(ctx context.Context, operations string) (*Figure, error) {
	subject, err := p.evaluator.subject()
	if err != nil {
		return nil, Diagnostics{p.evaluator.src.diagnose(nowhere, "--apply needs a file with one automaton, and this "+err.Error(), "write a figure with =>")}
	}
	e, ok := p.within(ctx, "--apply", operations)
	if !ok {
		return nil, e.failure()
	}
	list := parse(e.src, stagesRule, stagesForm, whole(e.src.text))
	f, a := e.newFigure(nowhere), subject.automaton
	f.src = p.evaluator.src
	f.add(render.Panel{Automaton: a}, subject.at, true)
	for i := 0; e.src.mistakes == 0 && i < len(list.Calls) && a != nil; i++ {
		stage := list.Calls[i]
		if stage.Name.Value == "" {
			e.src.errorAt(stage.extent(), "", "expected an operation")
			break
		}
		panel := e.panel(e.call(stage, a), stage.extent())
		if panel.Arrow = panel.Kind == render.Diagram; panel.Arrow {
			a, panel.Operation = panel.Automaton, strings.ToLower(stage.Name.Value)
		}
		f.add(panel, nowhere, false)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	return f, nil
}
