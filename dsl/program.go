// Package dsl reads the fsmfig language. [Run] evaluates a file, checks its
// assertions and describes its figures. [Format] tidies one.
package dsl

import (
	"context"
	"maps"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// Config is what a run takes besides its source. The zero value will do.
type Config struct {
	// Set holds options that beat the file's own `set` statements.
	Set render.Options
	// ReadFile serves load and macros=. It gets the path joined to the source's folder.
	// By default it reads from disk.
	ReadFile func(path string) ([]byte, error)
}

// Program is an evaluated file. It is not for concurrent use.
type Program struct {
	// Figures are those of the file, or else one of all its named automata.
	Figures  []*Figure
	Warnings Diagnostics

	evaluator *evaluator
}

// Run evaluates a source, which may also be any file that load reads: its
// automaton is then named M. Mistakes and failed assertions come back as
// [Diagnostics]. Use [fsm.WithLimits] on ctx to change the budgets.
func Run(ctx context.Context, name string, data []byte, config Config) (*Program, error) {
	return newEvaluator(ctx, name, config).run(data)
}

func (e *evaluator) run(data []byte) (*Program, error) {
	overrides, err := option.CheckAll(option.Anywhere, e.overrides)
	if err != nil {
		return nil, err
	}
	if f, isImport := format.Detect(e.src.name, data); isImport {
		e.settle(overrides)
		e.importFile(f, data)
	} else if e.src.decode(data) {
		e.file(e.parse(), overrides)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	if len(e.figures) == 0 && len(e.machines.named) > 0 {
		e.figures = []*Figure{e.defaultFigure()}
	}
	e.attachMacros()
	if err := e.failure(); err != nil {
		return nil, err
	}
	return &Program{Figures: e.figures, Warnings: e.src.diagnostics, evaluator: e}, nil
}

// Automaton returns the automaton with this name, or nil.
func (p *Program) Automaton(name string) *fsm.Automaton {
	for _, n := range p.evaluator.machines.named {
		if a, isAutomaton := n.machine.(automatonValue); isAutomaton && n.name == name {
			return a.Automaton
		}
	}
	return nil
}

// within returns an evaluator for a text that is no part of the file, such as an argument.
func (e *evaluator) within(ctx context.Context, name, text string) (inner *evaluator, ok bool) {
	copied := *e
	copied.ctx = ctx
	copied.src = copied.newSource(name)
	copied.progress = progress{}
	copied.definitions = nil
	// A failure is reported where it first happens, so it must happen anew.
	maps.DeleteFunc(copied.results, func(_ string, v value) bool { return v == nil })
	return &copied, copied.src.decode([]byte(text))
}
