package dsl

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// call evaluates a call. For --apply, subject is its first argument.
func (e *evaluator) call(o *operand, subject *fsm.Automaton) value {
	f, known := e.functions[strings.ToLower(o.Name.Value)]
	if !known {
		e.src.errorAt(extentOf(o.Name), suggestFunction(o.Name.Value), "there is no function %s", brief(o.Name.Value))
		return value{}
	}
	p, c, count, sound := f.parameters(), call{named: map[string]string{}}, 0, true
	if subject != nil && p.kinds[0] == automatonKind {
		c.automata, count = []*fsm.Automaton{subject}, 1
	}
	for _, argument := range o.Arguments {
		if argument.Name.Value != "" {
			sound = e.namedArgument(f, argument, c.named) && sound
			continue
		}
		if count++; count <= len(p.kinds) || p.variadic {
			sound = e.argument(argument.Value, p.kinds[min(count, len(p.kinds))-1], &c) && sound
		}
	}
	if count < p.least || count > len(p.kinds) && !p.variadic {
		wanted := spelling.Count(p.least, "argument")
		if p.variadic || p.least < len(p.kinds) {
			wanted += map[bool]string{true: " or more", false: " or two"}[p.variadic]
		}
		e.src.errorAt(o.extent(), "it is called as "+f.signature, "%s takes %s, and here has %d", f.name(), wanted, count)
		return value{}
	}
	if !sound {
		return value{}
	}
	return e.apply(f, c, o.extent())
}

func suggestFunction(name string) string {
	var names []string
	for _, f := range functions() {
		names = append(names, f.name())
	}
	synonyms := map[string]string{
		"concatenate": "concat", "intersection": "intersect", "kleene": "star", "reversal": "reverse", "dfa": "determinize", "powerset": "determinize",
		"empty": "is_empty", "finite": "is_finite", "universal": "is_universal", "equal": "equivalent", "min": "minimize", "size": "states", "table": "transition_table",
	}
	if meant, found := synonyms[strings.ToLower(name)]; found {
		name = meant
	}
	return spelling.Suggest(name, names, "`fsmfig help functions` lists them")
}

func (e *evaluator) argument(x *expression, want kind, c *call) bool {
	// A word may do without its quotes, as in accepts(A, 0110).
	if o := x.lone(); want == textKind && o != nil && !o.isCall() && o.Name.Value != "" && len(c.automata) > 0 {
		if _, defined := e.values[textOf(o.Name)]; !defined && (isNumeral(o.Name.Value) || spelling.IsEpsilon(o.Name.Value)) {
			if c.text = o.Name.Value; spelling.IsEpsilon(c.text) {
				c.text = ""
			}
			return true
		} else if !defined {
			e.src.errorAt(o.extent(), `for the word, write "`+brief(o.Name.Value)+`"`, "%s is not defined", brief(o.Name.Value))
			return false
		}
	}
	v := e.expect(e.expression(x), want, x.extent())
	switch v.kind {
	case automatonKind:
		c.automata = append(c.automata, v.automaton)
	case regexKind:
		c.regex = v.regex
	case textKind:
		c.text = v.text
	case numberKind:
		if !v.number.IsInt64() || v.number.Int64() > math.MaxInt32 {
			e.src.errorAt(x.extent(), "", "%s is over the limit of %d", e.quote(x.extent()), math.MaxInt32)
			return false
		}
		c.number = int(v.number.Int64())
	}
	return v.kind != brokenKind
}

func (e *evaluator) namedArgument(f function, a *argument, named map[string]string) bool {
	name, accepted := strings.ToLower(a.Name.Value), f.parameters().named
	text := strings.ToLower(strings.Trim(e.src.spelling(a.Value.extent()), openQuotes))
	if o := a.Value.lone(); !slices.Contains(accepted[name], text) && slices.Contains(accepted[name], "true") {
		// Any yes or no will do, and a mistake in it is its own.
		if _, defined := e.values[e.src.spelling(a.Value.extent())]; defined || o == nil || o.isCall() {
			v := e.expect(e.expression(a.Value), verdictKind, a.Value.extent())
			if text = fmt.Sprint(v.verdict.Holds); v.kind == brokenKind {
				return false
			}
		}
	}
	switch {
	case accepted[name] == nil:
		e.src.errorAt(extentOf(a.Name), spelling.Suggest(name, slices.Sorted(maps.Keys(accepted)), "it is called as "+f.signature), "%s has no argument %s", f.name(), brief(a.Name.Value))
	case named[name] != "":
		e.src.errorAt(extentOf(a.Name), "keep one", "the argument %s is given twice", name)
	case !slices.Contains(accepted[name], text):
		e.src.errorAt(a.Value.extent(), "it takes "+spelling.List(accepted[name], "or"), "%s cannot be %s", name, e.quote(a.Value.extent()))
	default:
		named[name] = text
		return true
	}
	return false
}

// derivation is the call that made an automaton.
type derivation struct {
	function  string
	arguments []*fsm.Automaton
}

// apply runs a function. Equal calls give the very same automaton, so that a
// figure knows determinize(N) wherever it stands.
func (e *evaluator) apply(f function, c call, at extent) value {
	spelt := fmt.Appendf(nil, "%s %p %d %q %v", f.name(), c.regex, c.number, c.text, c.named)
	for _, a := range c.automata {
		spelt = fmt.Appendf(spelt, " %p", a)
	}
	key := string(spelt)
	if v, known := e.results[key]; known || e.ctx.Err() != nil {
		return v
	}
	if f.run == nil {
		e.results[key] = e.load(c.text, at)
		return e.results[key]
	}
	c.ctx = e.ctx
	v, err := f.run(c)
	if err != nil {
		message, hint := explainError(e.quote(at), err)
		e.src.errorAt(at, hint, "%s", message)
		v = value{}
	}
	if v.kind == automatonKind {
		e.derivations[v.automaton] = derivation{f.name(), c.automata}
	}
	e.results[key] = v
	return v
}

func explainError(subject string, err error) (message, hint string) {
	limit, over := errors.AsType[*fsm.LimitError](err)
	switch {
	case !over:
		return err.Error(), ""
	case limit.Resource == fsm.Memory:
		return fmt.Sprintf("%s needs more than the limit of %d MB; raise it with --max-memory", subject, limit.Limit>>20), "--max-states bounds the states"
	}
	return fmt.Sprintf("%s needs more than the limit of %d %s; raise it with --max-states", subject, limit.Limit, limit.Resource), ""
}
