package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Derivatives returns Brzozowski's DFA. Its states are the derivatives of r, in
// breadth-first order and named by their expressions: after a word u it is in
// the one for {v : uv matches r}. Expressions are one state if they are equal up
// to the order, grouping and repeats of alternatives, the grouping of
// concatenation, and the laws of ∅ and ε. ∅ is a state where it is reached.
func Derivatives(ctx context.Context, r *Regex) (*Automaton, error) {
	d := deriver{
		terms:  newPlainTerms(),
		budget: budget.New(ctx),
		known:  map[derivation]*term{},
		number: map[*term]State{},
	}
	result := &Automaton{alphabet: r.alphabet, first: []int32{0}}
	result.start = []State{d.state(d.terms.enter(r.root))}
	for len(result.final) < len(d.states) {
		from := d.states[len(result.final)]
		for sym, text := range r.alphabet {
			next := d.derive(from, text)
			if d.err != nil {
				return nil, d.err
			}
			result.arcs = append(grown(result.arcs, 1), arc{symbol(sym), d.state(next)})
			if err := d.budget.Spend(len(d.states), arcBytes); err != nil {
				return nil, err
			}
		}
		result.first = append(result.first, int32(len(result.arcs)))
		result.final = append(result.final, d.terms.nullable(from))
	}
	result.history = d.history(r)
	return result, nil
}

// deriver takes derivatives, and numbers those that are states.
type deriver struct {
	terms  plainTerms
	budget *budget.Meter
	known  map[derivation]*term
	states []*term
	number map[*term]State
	err    error
}

type derivation struct {
	of *term
	by string
}

func (d *deriver) state(t *term) State {
	s, known := d.number[t]
	if !known {
		s = State(len(d.states))
		d.number[t] = s
		d.states = append(d.states, t)
	}
	return s
}

// derive returns a term for the words that, after the symbol, make a word of t.
func (d *deriver) derive(t *term, symbol string) *term {
	const entryBytes = 64 // of known
	switch {
	case d.err != nil, t.kind == noWord, t.kind == justEpsilon:
		return d.terms.nothing
	case t.kind == oneSymbol:
		if _, found := indexIn(t.symbols, symbol); found {
			return d.terms.epsilon
		}
		return d.terms.nothing
	}
	key := derivation{t, symbol}
	result := d.known[key]
	if result == nil {
		result = d.deriveCompound(t, symbol)
		d.known[key] = result
		d.charge(entryBytes, len(t.parts))
	}
	return result
}

func (d *deriver) deriveCompound(t *term, symbol string) *term {
	var choices []*term
	switch t.kind {
	case alternatives:
		for _, part := range t.parts {
			choices = append(choices, d.derive(part, symbol))
		}
	case sequence:
		// The symbol may begin any part that has only nullable ones before it.
		for i, part := range t.parts {
			if head := d.derive(part, symbol); head != d.terms.nothing {
				choices = append(choices, d.terms.then(slices.Concat([]*term{head}, t.parts[i+1:])...))
				d.charge(0, len(t.parts)-i)
			}
			if !d.terms.nullable(part) {
				break
			}
		}
	default:
		most := t.max
		if most != unbounded {
			most--
		}
		rest := d.terms.repeat(t.parts[0], max(0, t.min-1), most)
		return d.terms.then(d.derive(t.parts[0], symbol), rest)
	}
	return d.union(choices)
}

// union pays for each alternative that it looks at, as the repeats among them take time and no memory.
func (d *deriver) union(choices []*term) *term {
	const lookupSteps = 40 // a search of a map, beside a step through an array
	for _, choice := range choices {
		d.charge(0, lookupSteps*len(operands(choice, alternatives)))
	}
	if d.err != nil {
		return d.terms.nothing
	}
	return d.terms.or(choices...)
}

// charge pays for the terms that were built since the last call, and for more bytes and steps.
func (d *deriver) charge(bytes int64, steps int) {
	if d.err == nil {
		d.err = d.budget.Spend(len(d.states), bytes+d.terms.takeCost())
	}
	if d.err == nil {
		d.err = d.budget.Work(steps)
	}
}

// history names each state by its expression. Terms share their parts, so one
// can be far too long to spell, and then the state has its number.
func (d *deriver) history(r *Regex) history {
	expressions := d.states
	for s, t := range expressions {
		if d.terms.isTooLarge(t, maxName*nodeBytes) {
			expressions[s] = nil
		}
	}
	naming := func(s State) Naming {
		switch t := expressions[s]; {
		case t == nil:
			return byNumber(s)
		case t.kind == noWord:
			return sinkNaming
		default:
			return Naming{Form: ExpressionName, Regex: &Regex{root: t, alphabet: r.alphabet}}
		}
	}
	return history{Origin: Origin{Kind: Expressions, Regex: r}, operation: "derivatives", naming: naming}
}
