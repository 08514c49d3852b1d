package dsl

import (
	"context"
	"maps"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// evaluator holds the names of a file, and all that has been computed from them.
type evaluator struct {
	ctx      context.Context
	src      *source
	config   Config
	settings render.Options
	// functions lists the declarations of each name.
	functions map[string][]function
	// loading lists the files whose load calls led here.
	loading []string
	folder  string

	values map[string]value
	// definitions has the offset of each name's first definition.
	definitions map[string]int
	named       []namedMachine
	figures     []*Figure

	// results remembers calls and regular expressions.
	results     map[string]value
	derivations map[*fsm.Automaton]derivation
	hints       map[*fsm.Automaton]*render.Hints
}

type namedMachine struct {
	name    string
	machine machine
	at      syntax.Span
}

func newEvaluator(ctx context.Context, name string, config Config) *evaluator {
	e := &evaluator{
		ctx:         ctx,
		src:         &source{name: name},
		config:      config,
		settings:    render.Options{},
		functions:   map[string][]function{},
		folder:      textfile.Folder(name),
		values:      map[string]value{},
		definitions: map[string]int{},
		results:     map[string]value{},
		derivations: map[*fsm.Automaton]derivation{},
		hints:       map[*fsm.Automaton]*render.Hints{},
	}
	for _, f := range functions() {
		e.functions[f.name] = append(e.functions[f.name], f)
	}
	return e
}

// parse returns the tree of the source, and reports the mistakes of its syntax.
func (e *evaluator) parse() syntax.Body {
	file, mistakes := syntax.Parse(e.ctx, e.src.text)
	e.src.report(mistakes...)
	return file
}

func (e *evaluator) failure() error {
	if err := e.ctx.Err(); err != nil {
		return err
	}
	return e.src.failure()
}

// file evaluates the statements of a file. The overrides beat its settings.
func (e *evaluator) file(file syntax.Body, overrides render.Options) {
	for _, statement := range slices.Backward(file) {
		if name, defines := definedName(statement); defines {
			e.definitions[syntax.Text(name)] = name.Pos.Offset
		}
	}
	// A setting holds for the whole file, wherever it stands.
	for _, statement := range file {
		if setting, isSetting := statement.(*syntax.Setting); isSetting {
			maps.Copy(e.settings, e.optionList(setting.Options, option.Anywhere))
		}
	}
	maps.Copy(e.settings, overrides)
	for _, statement := range file {
		if e.src.hasTooManyMistakes() {
			return
		}
		e.statement(statement)
	}
}

func definedName(statement syntax.Statement) (name syntax.Token, defines bool) {
	switch s := statement.(type) {
	case *syntax.Binding:
		return s.Name, true
	case *syntax.Block:
		return s.Name, !s.Headless && !s.Flawed
	}
	return syntax.Token{}, false
}

func (e *evaluator) statement(statement syntax.Statement) {
	switch s := statement.(type) {
	case *syntax.Broken:
		e.values[syntax.Text(s.Name)] = nil
	case *syntax.Block:
		if m := e.block(s).machine; m != nil {
			e.define(s.Name, m)
		} else {
			e.values[syntax.Text(s.Name)] = nil
		}
	case *syntax.Binding:
		e.define(s.Name, e.expression(s.Value))
	case *syntax.Assertion:
		e.assert(s.Claim)
	case *syntax.Figure:
		e.figures = append(e.figures, e.figure(s))
	}
}

func (e *evaluator) define(t syntax.Token, v value) {
	name := syntax.Text(t)
	at := syntax.SpanOf(t)
	if isNumeral(name) || syntax.IsKeyword(t, "not", "true", "false") {
		e.src.errorAt(at, "begin the name with a letter, as in A1",
			"%s cannot be a name, as it has a meaning of its own", brief(name))
		return
	}
	if first := e.definitions[name]; first != at.From {
		e.src.errorAt(at, "give it another name", "%s is already defined on line %d", brief(name), e.src.lineAt(first))
		return
	}
	e.values[name] = v
	if isLiteralRegex(v) {
		v = e.expect(v, at, automatonKind)
	}
	if m, isMachine := v.(machine); isMachine {
		e.register(name, m, at)
	}
}

// register records that a machine has a name. Its hints keep the first.
func (e *evaluator) register(name string, m machine, at syntax.Span) {
	hints := e.hints[m.graph()]
	if hints == nil {
		hints = &render.Hints{}
		e.hints[m.graph()] = hints
	}
	if hints.Name == "" {
		hints.Name = name
	}
	e.named = append(e.named, namedMachine{name, m, at})
}

func (e *evaluator) assert(claim *syntax.Expression) {
	answer, sound := e.verdict(claim)
	if sound && !answer.Holds {
		e.src.errorAt(claim.Span(), "", "assertion failed: %s", answer.Reason)
	}
}
