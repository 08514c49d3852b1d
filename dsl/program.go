// Package dsl reads the fsmfig language. [Run] evaluates a file, checks its
// assertions and describes its figures. [Format] tidies one.
package dsl

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// Config is what a run takes besides its source. The zero value will do.
type Config struct {
	// Set holds options that beat the file's own `set` statements.
	Set render.Options
	// ReadFile serves load. It gets the path joined to the source's folder.
	// By default it reads from disk.
	ReadFile func(path string) ([]byte, error)
}

// Program is an evaluated file. It is not for concurrent use.
type Program struct {
	// Figures are those of the file, or else one of all its named automata.
	Figures  []*Figure
	Warnings Diagnostics

	evaluator evaluator
}

// evaluator holds the names of a file, and all that has been computed from them.
type evaluator struct {
	ctx       context.Context
	src       *source
	config    Config
	settings  render.Options
	functions map[string]function
	// loading lists the files whose load calls led here.
	loading []string
	folder  string

	values      map[string]value
	definitions map[string]int // the offset of each name's definition
	named       []namedAutomaton
	results     map[string]value
	derivations map[*fsm.Automaton]derivation
	hints       map[*fsm.Automaton]*render.Hints
}

type namedAutomaton struct {
	name      string
	automaton *fsm.Automaton
	at        extent
}

// Run evaluates a source, which may also be any file that load reads: its
// automaton is then named M. Mistakes and failed assertions come back as
// [Diagnostics]. Use [fsm.WithLimits] on ctx to change the budgets.
func Run(ctx context.Context, name string, data []byte, config Config) (*Program, error) {
	return run(ctx, name, data, config, nil)
}

func run(ctx context.Context, name string, data []byte, config Config, loading []string) (*Program, error) {
	e := evaluator{
		ctx: ctx, src: &source{name: name}, config: config, settings: render.Options{}, functions: map[string]function{}, loading: loading, folder: filepath.Dir(name),
		values: map[string]value{}, definitions: map[string]int{}, results: map[string]value{},
		derivations: map[*fsm.Automaton]derivation{}, hints: map[*fsm.Automaton]*render.Hints{},
	}
	for _, f := range functions() {
		e.functions[f.name()] = f
	}
	overrides, err := option.CheckAll(option.Anywhere, config.Set)
	if err != nil {
		return nil, err
	}
	p := &Program{}
	if f, isImport := format.Detect(name, data); isImport {
		e.settings = overrides
		e.importFile(f, data)
	} else if e.src.decode(data) {
		p.Figures = e.items(newParser(ctx, e.src).file(), overrides)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	if len(p.Figures) == 0 && len(e.named) > 0 {
		p.Figures = []*Figure{e.defaultFigure()}
	}
	p.Warnings, p.evaluator = e.src.diagnostics, e
	return p, nil
}

func (e *evaluator) failure() error {
	if err := e.ctx.Err(); err != nil {
		return err
	}
	return e.src.failure()
}

func (src *source) decode(data []byte) bool {
	text, warning, err := textfile.Decode(data)
	if note, ok := errors.AsType[*textfile.Note](err); ok {
		src.mistakes, src.diagnostics = 1, Diagnostics{src.fromNote(*note, false)}
		return false
	}
	if src.text = text; warning != nil {
		src.diagnostics = Diagnostics{src.fromNote(*warning, true)}
	}
	return true
}

func (e *evaluator) items(items []item, overrides render.Options) (figures []*Figure) {
	for _, it := range slices.Backward(items) {
		if it.binding != nil {
			e.definitions[textOf(it.binding.Name)] = it.binding.Name.Pos.Offset
		} else if it.automaton != nil {
			e.definitions[textOf(it.automaton.name)] = it.automaton.name.Pos.Offset
		}
	}
	// A setting holds for the whole file, wherever it stands.
	for _, it := range items {
		if it.setting != nil {
			maps.Copy(e.settings, e.src.pairs(it.setting.Options, option.Anywhere))
		}
	}
	maps.Copy(e.settings, overrides)
	for _, it := range items {
		switch {
		case e.src.mistakes > maxDiagnostics:
		case it.broken != nil:
			e.values[textOf(*it.broken)] = value{}
		case it.automaton != nil:
			e.hints[it.automaton.automaton] = it.automaton.hints
			e.define(it.automaton.name, value{kind: automatonKind, automaton: it.automaton.automaton})
		case it.binding != nil:
			e.define(it.binding.Name, e.expression(it.binding.Value))
		case it.assertion != nil:
			e.assert(it.assertion)
		case it.figure != nil:
			figures = append(figures, e.figure(it.figure, figures))
		}
	}
	return figures
}

func (e *evaluator) define(t token, v value) {
	name, at := textOf(t), extentOf(t)
	switch first := e.definitions[name]; {
	case isNumeral(name) || isKeyword(t, "not", "true", "false"):
		e.src.errorAt(at, "begin the name with a letter, as in A1", "%s cannot be a name, as it has a meaning of its own", brief(name))
		return
	case first != t.Pos.Offset:
		e.src.errorAt(at, "give it another name", "%s is already defined on line %d", brief(name), e.src.lineAt(first))
		return
	}
	if e.values[name] = v; v.literal {
		v = e.expect(v, automatonKind, at)
	}
	if v.kind == automatonKind {
		e.register(name, v.automaton, at)
	}
}

func (e *evaluator) register(name string, a *fsm.Automaton, at extent) {
	if e.hints[a] == nil {
		e.hints[a] = &render.Hints{}
	}
	if e.hints[a].Name == "" {
		e.hints[a].Name = name
	}
	e.named = append(e.named, namedAutomaton{name, a, at})
}

func (e *evaluator) assert(a *assertion) {
	at := a.Claim.extent()
	if v := e.expect(e.expression(a.Claim), verdictKind, at); v.kind == verdictKind && !v.verdict.Holds {
		e.src.errorAt(at, "", "assertion failed: %s", v.verdict.Reason)
	}
}

// Automaton returns the automaton with this name, or nil.
func (p *Program) Automaton(name string) *fsm.Automaton {
	if i := slices.IndexFunc(p.evaluator.named, func(n namedAutomaton) bool { return n.name == name }); i >= 0 {
		return p.evaluator.named[i].automaton
	}
	return nil
}

// subject returns the file's one automaton, not counting those made from it.
func (e *evaluator) subject() (namedAutomaton, error) {
	var found []namedAutomaton
	var names []string
	seen := map[*fsm.Automaton]bool{}
	for _, n := range e.named {
		if !seen[n.automaton] && e.path(n.automaton, seen) == nil {
			found, names = append(found, n), append(names, n.name)
		}
		seen[n.automaton] = true
	}
	if len(found) != 1 {
		return namedAutomaton{}, fmt.Errorf("has %s", map[bool]string{true: "none", false: spelling.List(names, "and")}[found == nil])
	}
	return found[0], nil
}

// within returns an evaluator for a text that is no part of the file, such as an argument.
func (p *Program) within(ctx context.Context, name, text string) (e *evaluator, ok bool) {
	copied := p.evaluator
	copied.ctx, copied.src, copied.definitions = ctx, &source{name: name}, nil
	// A failure is reported where it first happens, so it must happen anew.
	maps.DeleteFunc(copied.results, func(_ string, v value) bool { return v.kind == brokenKind })
	return &copied, copied.src.decode([]byte(text))
}
