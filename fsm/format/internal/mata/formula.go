package mata

import (
	"errors"
	"maps"
	"slices"
)

// stateSet is some states, or all but some.
type stateSet struct {
	names      map[string]bool
	complement bool
}

func (s stateSet) not() stateSet { return stateSet{s.names, !s.complement} }

// or returns the union, and uses up both sets.
func (s stateSet) or(t stateSet) stateSet {
	if t.complement && (!s.complement || len(t.names) < len(s.names)) {
		s, t = t, s
	}
	switch {
	case !s.complement:
		maps.Copy(s.names, t.names)
	case t.complement:
		maps.DeleteFunc(s.names, func(name string, _ bool) bool { return !t.names[name] })
	default:
		for name := range t.names {
			delete(s.names, name)
		}
	}
	return s
}

func (s stateSet) and(t stateSet) stateSet { return s.not().or(t.not()).not() }

// formula reads the states of %Initial or %Final. From loosest to tightest, its operators are | & and !.
type formula struct {
	cursor
	// mentioned holds the names, in order.
	mentioned []string
}

var errNoSet = errors.New(`this formula is not a set of states, such as "p q", "p | q" or "!p & !q"`)

// list reads formulas side by side: states to take, or states to leave out.
func (f *formula) list() (stateSet, error) {
	set := stateSet{names: map[string]bool{}}
	for first := true; len(f.tokens) > 0 && !f.tokens[0].is(")"); first = false {
		next, err := f.union()
		switch {
		case err != nil:
			return set, err
		case first:
			set = next
		case set.complement != next.complement:
			return set, errNoSet
		default:
			maps.Copy(set.names, next.names)
		}
	}
	return set, nil
}

func (f *formula) union() (stateSet, error) {
	set, err := f.intersection()
	for err == nil && f.take("|") {
		var next stateSet
		next, err = f.intersection()
		if err == nil {
			set = set.or(next)
		}
	}
	return set, err
}

func (f *formula) intersection() (stateSet, error) {
	set, err := f.operand()
	for err == nil && f.take("&") {
		var next stateSet
		next, err = f.operand()
		if err != nil {
			return set, err
		}
		// Being in two states at once is for alternating automata.
		if !set.complement && !next.complement && len(set.names) > 0 && len(next.names) > 0 {
			return set, errNoSet
		}
		set = set.and(next)
	}
	return set, err
}

func (f *formula) operand() (stateSet, error) {
	err := f.descend()
	defer f.ascend()
	set := stateSet{names: map[string]bool{}}
	switch {
	case err != nil:
		return set, err
	case f.take("!"):
		inner, err := f.operand()
		return inner.not(), err
	case f.take("("):
		inner, err := f.list()
		if err == nil && !f.take(")") {
			err = errNoSet
		}
		return inner, err
	case f.takeConstant("true"):
		return set.not(), nil
	case f.takeConstant("false"):
		return set, nil
	case len(f.tokens) == 0, f.take("&"), f.take("|"), f.take(")"):
		return set, errNoSet
	}
	set.names[f.tokens[0].text] = true
	f.mentioned = append(f.mentioned, f.tokens[0].text)
	f.tokens = f.tokens[1:]
	return set, nil
}

// readFormula reads a key's states, and declares those that it is the first to mention.
func (r *reader) readFormula(l line) (stateSet, error) {
	f := formula{cursor: cursor{tokens: splitOperators(l.tokens, r.oddNames)}}
	set, err := f.list()
	if err == nil && len(f.tokens) > 0 {
		err = errNoSet
	}
	if err != nil {
		return set, r.Errorf(l.offset, "%v", err)
	}
	for _, name := range f.mentioned {
		r.draft.State(name)
	}
	return set, r.checkDeclared(l.offset, f.mentioned...)
}

func (r *reader) members(set stateSet) []string {
	if !set.complement {
		return slices.Collect(maps.Keys(set.names))
	}
	var names []string
	a := r.draft.Build()
	for s := range a.States() {
		if !set.names[a.Name(s)] {
			names = append(names, a.Name(s))
		}
	}
	return names
}
