package dsl

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// call evaluates a call. For --apply, subject is its first argument.
func (e *evaluator) call(o *syntax.Operand, subject machine) value {
	declarations := e.functions[syntax.Keyword(o.Name)]
	v, isDefined := e.lookup(syntax.Text(o.Name))
	if f, isFamily := v.(*family); isFamily && subject == nil {
		return e.member(f, o)
	}
	if declarations == nil && isDefined && v == nil {
		return nil // it may be a family with a mistake
	}
	if declarations == nil {
		e.src.errorAt(syntax.SpanOf(o.Name), e.suggestFunction(o.Name.Value),
			"there is no function %s", brief(o.Name.Value))
		return nil
	}
	var positional []*pending
	if subject != nil && declarations[0].parameters[0].wantsMachine() {
		positional = append(positional, &pending{at: o.Span(), value: subject})
	}
	for _, a := range o.Arguments {
		if !syntax.Present(a.Name) {
			positional = append(positional, &pending{at: a.Value.Span(), expression: a.Value})
		}
	}
	f, chosen := e.choose(declarations, positional)
	if !chosen {
		return nil
	}
	if f.body.refusal != "" {
		e.src.errorAt(o.Span(), f.body.refusal, "%s does not take %s", f.name, positional[0].value.kind())
		return nil
	}
	arguments, sound := e.bind(f, positional, o)
	if !sound {
		return nil
	}
	return namedAsWritten(e.apply(f, arguments, o.Span()), o)
}

// namedAsWritten lets a panel call its machine what the call does, as one machine may have several names.
func namedAsWritten(v value, o *syntax.Operand) value {
	p, isPanel := v.(panelValue)
	if !isPanel || len(o.Arguments) == 0 {
		return v
	}
	first := o.Arguments[0].Value.Lone()
	if first == nil || !first.IsName() {
		return v
	}
	named := *p.Panel
	named.Name = syntax.Text(first.Name)
	return panelValue{&named}
}

// choose returns the declaration that a call is for. If none fits it returns the nearest, so that
// binding says what is wrong. It fails if the choice hangs on an argument with a mistake.
func (e *evaluator) choose(declarations []function, positional []*pending) (f function, chosen bool) {
	if len(declarations) == 1 || len(positional) == 0 {
		return declarations[0], true
	}
	first := positional[0].force(e)
	if first == nil {
		return function{}, false
	}
	var fitting []function
	for _, f := range declarations {
		if f.parameters[0].accepts(first.kind()) {
			fitting = append(fitting, f)
		}
	}
	if fitting == nil {
		return declarations[0], true
	}
	best := slices.IndexFunc(fitting, func(f function) bool { return f.takesCount(len(positional)) })
	return fitting[max(best, 0)], true
}

// synonyms are what people try first, and are too far off for spelling to find.
var synonyms = map[string]string{
	"concatenate":  "concat",
	"dfa":          "determinize",
	"empty":        "is_empty",
	"equal":        "equivalent",
	"finite":       "is_finite",
	"intersection": "intersect",
	"kleene":       "star",
	"min":          "minimize",
	"powerset":     "determinize",
	"reversal":     "reverse",
	"size":         "states",
	"table":        "transition_table",
	"universal":    "is_universal",
}

func (e *evaluator) suggestFunction(name string) string {
	if later, isDefined := e.definitions[name]; isDefined && !e.src.hasTooManyMistakes() {
		if _, isVisible := e.lookup(name); isVisible {
			return brief(name) + " has no parameters"
		}
		return fmt.Sprintf("a name is used only after its definition, and that is on line %d", e.src.lineAt(later))
	}
	var names []string
	for defined, v := range e.values {
		if v != nil && v.kind() == familyKind {
			names = append(names, defined)
		}
	}
	slices.Sort(names)
	for _, f := range functions() {
		names = append(names, f.name)
	}
	if meant, found := synonyms[strings.ToLower(name)]; found {
		name = meant
	}
	return spelling.Suggest(name, names, "`fsmfig help functions` lists them")
}

// apply runs a function. Equal calls give the very same machine, so that a
// figure knows determinize(N) wherever it stands.
func (e *evaluator) apply(f function, arguments map[*parameter][]argument, at syntax.Span) value {
	key := callKey(f, arguments)
	if !e.spendIfRepeated(stepsPerCall+len(key)/bytesPerStep, at) {
		return nil
	}
	if v, known := e.results[key]; known || e.ctx.Err() != nil {
		return v
	}
	effort := &meter{Context: e.ctx}
	v, err := f.body.run(&call{ctx: effort, evaluator: e, at: at, arguments: arguments})
	if err != nil {
		message, hint := explainError(e.src.quote(at), err)
		e.src.errorAt(at, hint, "%s", message)
		v = nil
	}
	if made, isMachine := v.(machine); isMachine && !f.body.reads {
		operands := operandsOf(f, arguments)
		e.machines.derivations[made.graph()] = derivation{f.name, operands}
		e.machines.inheritSets(made, operands, e.sets)
	}
	e.machines.traceUndeclared(f, arguments, v, e.src, at)
	// A panel may tell a written number from a measured one, which the key does not.
	if f.body.result != panelKind {
		e.results[key] = v
	}
	if !e.spendIfRepeated(effort.stepsOf(arguments, v), at) {
		return nil
	}
	return v
}

// callKey is a text that equal calls share.
func callKey(f function, arguments map[*parameter][]argument) string {
	var key strings.Builder
	key.WriteString(f.name)
	for _, p := range f.parameters {
		for _, a := range arguments[p] {
			fmt.Fprintf(&key, ", %q %s", a.name, identity(a.value))
		}
	}
	return key.String()
}

// operandsOf returns the graphs of the machines among the arguments, in order.
func operandsOf(f function, arguments map[*parameter][]argument) []*fsm.Automaton {
	var operands []*fsm.Automaton
	for _, p := range f.parameters {
		for _, a := range arguments[p] {
			if m, isMachine := a.value.(machine); isMachine {
				operands = append(operands, m.graph())
			}
		}
	}
	return operands
}

// explainError words the failure of a computation, which subject names.
func explainError(subject string, err error) (message, hint string) {
	limit, isLimit := errors.AsType[*fsm.LimitError](err)
	if !isLimit {
		return err.Error(), ""
	}
	if limit.Resource == fsm.Memory {
		const format = "%s needs more than the limit of %d MB; raise it with --max-memory"
		return fmt.Sprintf(format, subject, limit.Limit/megabyte), "--max-states bounds the states"
	}
	const format = "%s needs more than the limit of %d %s; raise it with --max-states"
	return fmt.Sprintf(format, subject, limit.Limit, limit.Resource), ""
}

const megabyte = 1 << 20
