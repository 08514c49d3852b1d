package dsl

import (
	"slices"
	"strings"

	"fsmfig/fsm"
)

// arity says how a parameter gets its arguments.
type arity int

const (
	// required and optional parameters take one argument by its position.
	required arity = iota
	optional
	// repeated takes all the positional arguments that are left.
	repeated
	// named takes `name=value`, which may be left out.
	named
	// freelyNamed takes every `name=value` that no other parameter does.
	freelyNamed
)

// parameter describes an argument of a function, for checking calls and for help.
type parameter struct {
	name  string
	arity arity
	// kinds lists what it takes. With none it takes any value.
	kinds []kind
	// choices, if any, are the words that it takes in place of a value. The first is the default.
	choices []string
	// example is a value for the signature of a named parameter.
	example string
	// isWord lets a numeral or ε stand without quotes, as in accepts(A, 0110).
	isWord bool
	// takesAnyNumber lifts the bounds of 0 and [maxArgument].
	takesAnyNumber bool
}

// argument is a value that a parameter took. Only a named one has a name.
type argument struct {
	name  string
	value value
}

// typed is a parameter whose arguments reach a function's body as a T.
type typed[T any] struct {
	*parameter
	read func([]argument) T
}

// of returns the arguments that p took in a call.
func (p typed[T]) of(c *call) T { return p.read(c.arguments[p.parameter]) }

// given reports whether p took an argument in a call.
func (p *parameter) given(c *call) bool { return len(c.arguments[p]) > 0 }

// declared is any typed parameter.
type declared interface{ declaration() *parameter }

func (p *parameter) declaration() *parameter { return p }

// takes lists the parameters of a function.
func takes(parameters ...declared) []*parameter {
	var all []*parameter
	for _, p := range parameters {
		all = append(all, p.declaration())
	}
	return all
}

// The parameters that many functions share. The manual explains their names.
var (
	operandA     = automatonParameter("A")
	operandB     = automatonParameter("B")
	moreOperands = repeatedly(automatonParameter(""))
	regexOperand = newParameter("re", func(v regexValue) *fsm.Regex { return v.Regex }, regexKind)
	numberN      = numberParameter("n")
	inputWord    = wordParameter("word")
)

// newParameter declares a required parameter whose values, of the given kinds,
// all have the type V. An argument that is left out reads as the zero T.
func newParameter[V value, T any](name string, convert func(V) T, kinds ...kind) typed[T] {
	read := func(given []argument) (converted T) {
		if len(given) > 0 {
			converted = convert(given[0].value.(V))
		}
		return converted
	}
	return typed[T]{&parameter{name: name, kinds: kinds}, read}
}

func automatonParameter(name string) typed[*fsm.Automaton] {
	return newParameter(name, automatonValue.graph, automatonKind)
}

// numberParameter takes a number from 0 to [maxArgument].
func numberParameter(name string) typed[int] {
	return newParameter(name, func(v numberValue) int { return int(v.Int64()) }, numberKind)
}

func textParameter(name string) typed[string] {
	return newParameter(name, textValue.String, textKind)
}

func wordParameter(name string) typed[string] {
	p := textParameter(name)
	p.isWord = true
	return p
}

// choiceParameter takes `name=` one of the words, and reads as "" if it is left out.
func choiceParameter(name string, choices ...string) typed[string] {
	p := textParameter(name)
	p.arity = named
	p.choices = choices
	return p
}

// withArity returns a parameter like p that gets its arguments in another way.
func (p *parameter) withArity(a arity) *parameter {
	changed := *p
	changed.arity = a
	return &changed
}

// optionally lets p be left out.
func optionally[T any](p typed[T]) typed[T] { return typed[T]{p.withArity(optional), p.read} }

// byName makes p a named parameter, shown as name=example.
func byName[T any](p typed[T], example string) typed[T] {
	changed := p.withArity(named)
	changed.example = example
	return typed[T]{changed, p.read}
}

// repeatedly lets p take any number of arguments.
func repeatedly[T any](p typed[T]) typed[[]T] {
	read := func(given []argument) []T {
		all := make([]T, len(given))
		for i := range given {
			all[i] = p.read(given[i : i+1])
		}
		return all
	}
	return typed[[]T]{p.withArity(repeated), read}
}

// byAnyName lets p take arguments under names of the caller's choice. It is shown as name=example.
func byAnyName[T any](p typed[T], example string) typed[map[string]T] {
	read := func(given []argument) map[string]T {
		all := map[string]T{}
		for i, a := range given {
			all[a.name] = p.read(given[i : i+1])
		}
		return all
	}
	changed := p.withArity(freelyNamed)
	changed.example = example
	return typed[map[string]T]{changed, read}
}

func (p *parameter) isPositional() bool { return p.arity != named && p.arity != freelyNamed }

// accepts reports whether p takes a value of a kind, as it is or converted.
func (p *parameter) accepts(k kind) bool {
	converts := k == regexKind && slices.Contains(p.kinds, automatonKind)
	return len(p.kinds) == 0 || slices.Contains(p.kinds, k) || converts
}

// wantsMachine reports whether p is first of all for a machine, of whatever kind.
func (p *parameter) wantsMachine() bool {
	others := []kind{regexKind, numberKind, textKind, verdictKind, wordsKind, panelKind}
	return len(p.kinds) > 0 && !slices.Contains(others, p.kinds[0])
}

// String spells p as in a signature.
func (p *parameter) String() string {
	switch {
	case p.arity == optional:
		return "[" + p.name + "]"
	case p.arity == repeated:
		return "…"
	case p.choices != nil:
		return p.name + "=" + strings.Join(p.choices, "|")
	case p.arity == named:
		return p.name + "=" + p.example
	case p.arity == freelyNamed:
		return p.name + "=" + p.example + ", …"
	}
	return p.name
}
