package dsl

import (
	"cmp"
	"context"

	"fsmfig/dsl/internal/syntax"
)

// Apply returns a figure of the program's one automaton and of each stage
// after it. The stages are calls without their first argument, such as
// "reverse, determinize(sink=false)".
func (p *Program) Apply(ctx context.Context, operations string) (*Figure, error) {
	subject, err := p.evaluator.machines.subject()
	if err != nil {
		message := "--apply needs a file with one automaton, and this " + err.Error()
		hint := p.evaluator.pictureHint("write a figure with =>, of a picture such as load(…, picture=%s)")
		return nil, Diagnostics{p.evaluator.src.diagnose(nowhere, message, cmp.Or(hint, "write a figure with =>"))}
	}
	e, ok := p.evaluator.within(ctx, "--apply", operations)
	if !ok {
		return nil, e.failure()
	}
	stages, mistakes := syntax.ParseStages(e.src.text)
	e.src.report(mistakes...)
	f := e.newFigure(nowhere)
	f.src = p.evaluator.src
	f.beginRow()
	f.add(subject.machine.panel(), subject.at)
	if stages != nil {
		e.addStages(f, subject.machine, stages.Calls)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	f.warnings = e.src.diagnostics
	return f, nil
}

// addStages adds a panel for each stage, up to the first mistake.
func (e *evaluator) addStages(f *Figure, subject machine, stages []*syntax.Operand) {
	for _, stage := range stages {
		if !syntax.Present(stage.Name) {
			e.src.errorAt(stage.Span(), "", "expected an operation")
			return
		}
		v := e.call(stage, subject)
		if v != nil && v.kind() == regexKind {
			v = e.expect(v, stage.Span(), automatonKind)
		}
		panel := e.panel(v, stage.Span())
		if v == nil || e.src.mistakes > 0 {
			return
		}
		if result, isMachine := v.(machine); isMachine {
			subject = result
			panel.Arrow = true
			panel.Operation = syntax.Keyword(stage.Name)
		}
		f.add(panel, nowhere)
	}
}
