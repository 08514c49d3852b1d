package dsl

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/spelling"
)

const familyKind kind = "a family"

// maxFamilyDepth is far past the families that a person builds on each other, and keeps recursion shallow.
const maxFamilyDepth = 100

// family is a block or an expression with parameters. It is evaluated anew for each choice of them.
type family struct {
	name       string
	parameters []string
	home       frame
	evaluate   func(*evaluator) value
}

func (*family) kind() kind { return familyKind }

func (f *family) usage() string {
	return fmt.Sprintf("it is called as %s(%s)", f.name, strings.Join(f.parameters, ", "))
}

// newFamily returns the family that a statement defines, or nil if its parameters have a mistake.
func (e *evaluator) newFamily(name syntax.Token, parameters []syntax.Token, evaluate func(*evaluator) value) value {
	f := &family{name: syntax.Text(name), home: e.frame, evaluate: evaluate}
	f.home.horizon = name.Pos.Offset + 1
	defer func() { e.scope = f.home.scope }()
	for t := range syntax.Names(parameters) {
		e.scope = &scope{outer: e.scope}
		if !e.canName(t) {
			return nil
		}
		e.scope.name = syntax.Text(t)
		f.parameters = append(f.parameters, e.scope.name)
	}
	return f
}

// member evaluates a call of a family. Equal calls give the very same machine.
func (e *evaluator) member(f *family, o *syntax.Operand) value {
	numbers := e.familyArguments(f, o)
	if numbers == nil || !e.spend(stepsPerCall, o.Span()) {
		return nil
	}
	var spelt []string
	for _, n := range numbers {
		spelt = append(spelt, n.String())
	}
	name := fmt.Sprintf("%s(%s)", f.name, strings.Join(spelt, ", "))
	key := fmt.Sprintf("%p %s", f, name)
	if v, known := e.results[key]; known {
		return v
	}
	if e.familyDepth >= maxFamilyDepth {
		e.src.errorAt(o.Span(), "", "families call each other deeper than the limit of %d", maxFamilyDepth)
		return nil
	}
	v := e.evaluateMember(f, numbers, o.Span())
	if m, isMachine := v.(machine); isMachine && e.machines.hints.editable(m.graph()).Name == "" {
		e.machines.hints.editable(m.graph()).Name = name
	}
	e.results[key] = v
	return v
}

// isMemberName tells Circulant(5), which gives way to any name that the file defines, from such a name.
func isMemberName(name string) bool { return strings.HasSuffix(name, ")") }

// evaluateMember evaluates a family where it was defined. If that is another
// source, as for eval, its diagnostics are reported at the call.
func (e *evaluator) evaluateMember(f *family, numbers []*big.Int, call syntax.Span) value {
	caller := e.frame
	e.frame = f.home
	if e.src != caller.src {
		e.src = e.newSource(f.home.src.name)
		e.src.text = f.home.src.text
	}
	home := e.src
	for i, name := range f.parameters {
		e.bindVariable(name, numberValue{Int: numbers[i]})
	}
	e.familyDepth++
	v := f.evaluate(e)
	e.familyDepth--
	e.frame = caller
	if home != caller.src {
		e.src.relay(home.diagnostics, call)
	}
	return v
}

// familyArguments returns a number for each parameter, or nil after a mistake.
func (e *evaluator) familyArguments(f *family, o *syntax.Operand) []*big.Int {
	if len(o.Arguments) != len(f.parameters) {
		e.src.errorAt(o.Span(), f.usage(), "%s takes %s, and here has %d",
			brief(f.name), spelling.Count(len(f.parameters), "argument"), len(o.Arguments))
		return nil
	}
	numbers := make([]*big.Int, len(f.parameters))
	for i, a := range o.Arguments {
		if syntax.Present(a.Name) {
			i = slices.Index(f.parameters, syntax.Text(a.Name))
		}
		if i < 0 {
			e.src.errorAt(syntax.SpanOf(a.Name), f.usage(), "%s has no argument %s", brief(f.name), brief(a.Name.Value))
			return nil
		}
		if numbers[i] != nil {
			e.src.errorAt(a.Value.Span(), "keep one", "the argument %s is given twice", brief(f.parameters[i]))
			return nil
		}
		n, isNumber := e.expect(e.expression(a.Value), a.Value.Span(), numberKind).(numberValue)
		if !isNumber || !spellable(e.src, n.Int, a.Value.Span()) {
			return nil
		}
		numbers[i] = n.Int
	}
	return numbers
}
