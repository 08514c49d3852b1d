// Package dsl reads the fsmfig language. [Run] evaluates a file, checks its
// assertions and describes its figures. [Format] tidies one.
package dsl

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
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
	overrides, err := option.CheckAll(option.Anywhere, e.config.Set)
	if err != nil {
		return nil, err
	}
	if f, isImport := format.Detect(e.src.name, data); isImport {
		e.settings = overrides
		e.importFile(f, data)
	} else if e.src.decode(data) {
		e.file(e.parse(), overrides)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	if len(e.figures) == 0 && len(e.named) > 0 {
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
	for _, n := range p.evaluator.named {
		if a, isAutomaton := n.machine.(automatonValue); isAutomaton && n.name == name {
			return a.Automaton
		}
	}
	return nil
}

// subject returns the file's one machine, not counting those made from it.
func (e *evaluator) subject() (namedMachine, error) {
	var found []namedMachine
	var names []string
	seen := map[*fsm.Automaton]bool{}
	for _, n := range e.named {
		graph := n.machine.graph()
		if !seen[graph] && e.path(graph, seen) == nil {
			found = append(found, n)
			names = append(names, n.name)
		}
		seen[graph] = true
	}
	switch len(found) {
	case 0:
		return namedMachine{}, errors.New("has none")
	case 1:
		return found[0], nil
	}
	return namedMachine{}, fmt.Errorf("has %s", spelling.List(names, "and"))
}

// within returns an evaluator for a text that is no part of the file, such as an argument.
func (p *Program) within(ctx context.Context, name, text string) (e *evaluator, ok bool) {
	copied := *p.evaluator
	copied.ctx = ctx
	copied.src = copied.newSource(name)
	copied.progress = progress{}
	copied.definitions = nil
	// A failure is reported where it first happens, so it must happen anew.
	maps.DeleteFunc(copied.results, func(_ string, v value) bool { return v == nil })
	return &copied, copied.src.decode([]byte(text))
}
