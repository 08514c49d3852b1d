package dsl

import (
	"context"
	"maps"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// evaluator runs statements and expressions.
type evaluator struct {
	environment
	machines catalogue
	files    *files
	// functions lists the declarations of each name.
	functions map[string][]function
	// results remembers calls and regular expressions.
	results map[string]value
	figures []*Figure

	// settings are those of the file, and overrides those that beat them.
	settings, overrides render.Options
	// reading has the settings that say how expressions and other tools' files are read.
	reading option.ReadingOptions
	// marks are those that the load call gave, until they have been put on the machine.
	marks givenMarks
	// previous is the latest statement of the top level.
	previous syntax.Statement
}

func newEvaluator(ctx context.Context, name string, config Config) *evaluator {
	e := &evaluator{
		environment: environment{ctx: ctx, values: map[string]value{}},
		machines:    newCatalogue(),
		files:       newFiles(name, config),
		functions:   map[string][]function{},
		results:     map[string]value{},
		settings:    render.Options{},
		overrides:   config.Set,
	}
	e.frame = frame{src: e.newSource(name), definitions: map[string]int{}}
	for _, f := range functions() {
		e.functions[f.name] = append(e.functions[f.name], f)
	}
	return e
}

func (e *evaluator) names() nameReader { return nameReader{&e.environment, e} }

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
			maps.Copy(e.settings, e.optionReader(option.Anywhere).check(setting.Options))
		}
	}
	e.settle(overrides)
}

// settle lays the overrides, which have been checked, over the settings.
func (e *evaluator) settle(overrides render.Options) {
	maps.Copy(e.settings, overrides)
	typed, _ := option.Defaults().With(option.Anywhere, e.settings) // each has passed the same check
	e.reading = typed.Reading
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
		e.machines.register(name, m, at)
	}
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
