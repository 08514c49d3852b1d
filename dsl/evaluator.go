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
	frame
	ctx      context.Context
	config   Config
	settings render.Options
	// functions lists the declarations of each name.
	functions map[string][]function
	// loading lists the files whose load calls led here.
	loading []string
	folder  string
	// marks are those that the load call gave, until they have been put on the machine.
	marks givenMarks

	// values has the names of the top level.
	values  map[string]value
	named   []namedMachine
	figures []*Figure
	// previous is the latest statement of the top level.
	previous syntax.Statement

	// results remembers calls and regular expressions.
	results     map[string]value
	derivations map[*fsm.Automaton]derivation
	hints       map[*fsm.Automaton]*render.Hints
	// undeclared is keyed by [identity].
	undeclared map[string]*undeclaredWord
	// written is nil, except for [Pin].
	written map[*fsm.Automaton]writtenMachine

	progress
}

// progress is how far an evaluation has come.
type progress struct {
	// depth counts the loops and conditions that are running, and familyDepth the families.
	depth, familyDepth int
	// steps is what the budget has paid for.
	steps int
	// turns counts the statements and rounds.
	turns      int
	brokenUses int
	cancelled  bool
}

type namedMachine struct {
	name    string
	machine machine
	at      syntax.Span
}

func newEvaluator(ctx context.Context, name string, config Config) *evaluator {
	e := &evaluator{
		ctx:         ctx,
		config:      config,
		settings:    render.Options{},
		functions:   map[string][]function{},
		folder:      textfile.Folder(name),
		values:      map[string]value{},
		undeclared:  map[string]*undeclaredWord{},
		results:     map[string]value{},
		derivations: map[*fsm.Automaton]derivation{},
		hints:       map[*fsm.Automaton]*render.Hints{},
	}
	e.frame = frame{src: e.newSource(name), definitions: map[string]int{}}
	for _, f := range functions() {
		e.functions[f.name] = append(e.functions[f.name], f)
	}
	return e
}

// newSource returns a source whose messages name the values of e's variables.
func (e *evaluator) newSource(name string) *source {
	return &source{
		name:          name,
		circumstances: func() string { return e.scope.circumstances() },
		examined:      map[int]bool{},
		repeated:      map[placedWarning]bool{},
	}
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
	e.prepare(file, overrides)
	e.each(file, e.statement)
}

// prepare finds the definitions and the settings of a file.
func (e *evaluator) prepare(file syntax.Body, overrides render.Options) {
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
		e.defineBroken(s.Name)
	case *syntax.Block:
		e.defineBlock(s)
	case *syntax.Binding:
		evaluate := func(e *evaluator) value { return e.expression(s.Value) }
		e.define(s.Name, e.valueOrFamily(s.Name, s.Parameters, evaluate))
	case *syntax.Declaration:
		e.declareAlphabet(s, e.previous)
	case *syntax.SymbolSet:
		e.defineSet(s, nil)
	case *syntax.Assertion:
		e.assert(s.Claim)
	case *syntax.Figure:
		e.figures = append(e.figures, e.figure(s))
	}
	e.previous = statement
}

// valueOrFamily evaluates a definition at once, unless it has parameters.
func (e *evaluator) valueOrFamily(name syntax.Token, parameters []syntax.Token, evaluate func(*evaluator) value) value {
	if parameters == nil {
		return evaluate(e)
	}
	return e.newFamily(name, parameters, evaluate)
}

func (e *evaluator) defineBlock(tree *syntax.Block) {
	v := e.valueOrFamily(tree.Name, tree.Parameters, func(e *evaluator) value { return e.block(tree) })
	if v == nil || tree.Flawed {
		e.defineBroken(tree.Name)
	} else {
		e.define(tree.Name, v)
	}
}

// defineBroken gives a name no value, so that its uses add no mistakes.
func (e *evaluator) defineBroken(t syntax.Token) {
	if e.depth > 0 {
		e.scope = &scope{name: syntax.Text(t), outer: e.scope}
		e.brokenUses++
	} else {
		e.values[syntax.Text(t)] = nil
	}
}

// define names a value, for the rest of the file or else of the braces that it stands in.
func (e *evaluator) define(t syntax.Token, v value) {
	name := syntax.Text(t)
	at := syntax.SpanOf(t)
	if !e.canName(t) {
		return
	}
	if first, isDefined := e.definitions[name]; isDefined && first != at.From {
		e.src.errorAt(at, "give it another name", "%s is already defined on line %d", brief(name), e.src.lineAt(first))
		return
	}
	if e.depth > 0 {
		e.scope = &scope{name: name, value: v, outer: e.scope}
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
	if hints := e.hintsOf(m); hints.Name == "" || isMemberName(hints.Name) {
		hints.Name = name
	}
	e.named = append(e.named, namedMachine{name, m, at})
}

// hintsOf returns the hints of a machine, to be added to.
func (e *evaluator) hintsOf(m machine) *render.Hints {
	if e.hints[m.graph()] == nil {
		e.hints[m.graph()] = &render.Hints{}
	}
	return e.hints[m.graph()]
}

func (e *evaluator) assert(claim *syntax.Expression) {
	if !e.spendIfRepeated(stepsPerCall, claim.Span()) {
		return
	}
	answer, sound := e.verdict(claim)
	if !sound {
		e.brokenUses++
	}
	if sound && !answer.Holds {
		e.src.errorAt(claim.Span(), "", "assertion failed: %s", answer.Reason)
	}
}
