package dsl

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/render"
)

// functions is the one table of functions, in the order of the manual. Each topic has a file.
func functions() []function {
	return withRefusals(slices.Concat(
		readingFunctions(),
		constructionFunctions(),
		languageFunctions(),
		decisionFunctions(),
		measureFunctions(),
		panelFunctions(),
		workingFunctions(),
		textFunctions(),
		machineFunctions(),
	))
}

// Function describes a function of the language, for help and completion.
type Function struct {
	Name string
	// Signature is a call with its arguments: A and B are automata, re a
	// regular expression, n a number, and word and path are text.
	Signature, Doc string
	// Stage reports whether [Program.Apply] takes the name alone.
	Stage bool
}

// Functions lists the functions of the language.
func Functions() []Function {
	var all []Function
	for _, f := range functions() {
		if f.doc != "" {
			all = append(all, Function{Name: f.name, Signature: f.signature(), Doc: f.doc, Stage: f.isStage()})
		}
	}
	return all
}

// function declares a function of the language. Several may share a name: a
// call goes to the first that takes its first argument and their number.
type function struct {
	name string
	// doc is the line of help. Without one the declaration is not listed.
	doc        string
	parameters []*parameter
	body       body
}

// body computes a function's result, which is of one kind.
type body struct {
	result kind
	run    func(*call) (value, error)
	// reads says that the result comes from a file, and so is derived from nothing.
	reads bool
	// refusal is why there is no result, in place of run.
	refusal string
}

// call is what a body works from. It reads its arguments with [typed.of].
type call struct {
	ctx       context.Context
	evaluator *evaluator
	at        syntax.Span
	arguments map[*parameter][]argument
}

func (f function) signature() string {
	var parameters []string
	for _, p := range f.parameters {
		parameters = append(parameters, p.String())
	}
	return fmt.Sprintf("%s(%s)", f.name, strings.Join(parameters, ", "))
}

// withArity returns the parameters that get their arguments in one way.
func (f function) withArity(a arity) []*parameter {
	var found []*parameter
	for _, p := range f.parameters {
		if p.arity == a {
			found = append(found, p)
		}
	}
	return found
}

// positional returns the parameter for argument i, from 0, or nil if there is none.
func (f function) positional(i int) *parameter {
	for at, p := range f.parameters {
		if p.arity == repeated || at == i && p.isPositional() {
			return p
		}
	}
	return nil
}

// takesCount reports whether f takes so many positional arguments.
func (f function) takesCount(count int) bool {
	return count >= len(f.withArity(required)) && (count == 0 || f.positional(count-1) != nil)
}

// isStage reports whether f gives something to draw from a machine alone.
func (f function) isStage() bool {
	draws := slices.Contains([]kind{automatonKind, machineKind, panelKind}, f.body.result)
	return draws && len(f.withArity(required)) == 1 && f.parameters[0].wantsMachine()
}

// gives makes a body from a function whose result becomes a value of the type V.
func gives[T any, V value](convert func(T) V, run func(*call) (T, error)) body {
	var sample V
	converted := func(c *call) (value, error) {
		result, err := run(c)
		if err != nil {
			return nil, err
		}
		return convert(result), nil
	}
	return body{result: sample.kind(), run: converted}
}

func givesAutomaton(run func(*call) (*fsm.Automaton, error)) body {
	return gives(func(a *fsm.Automaton) automatonValue { return automatonValue{a} }, run)
}

func givesVerdict(run func(*call) (fsm.Verdict, error)) body {
	return gives(func(v fsm.Verdict) verdictValue { return verdictValue(v) }, run)
}

func givesNumber(run func(*call) (*big.Int, error)) body {
	return gives(func(n *big.Int) numberValue { return numberValue{Int: n, measured: true} }, run)
}

func givesPanel(run func(*call) (*render.Panel, error)) body {
	return gives(func(p *render.Panel) panelValue { return panelValue{p} }, run)
}

// refusal declares that a function does not take a first argument of these kinds, and why.
func refusal(name, why string, kinds ...kind) function {
	first := &parameter{name: "A", kinds: kinds}
	rest := &parameter{arity: repeated}
	return function{name: name, parameters: []*parameter{first, rest}, body: body{refusal: why}}
}
