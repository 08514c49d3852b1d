package fsm

import (
	"context"
	"slices"
)

// Accept says which pairs of a product are final.
type Accept int

// A pair is final if both parts are, if either is, or if exactly one is.
const (
	And Accept = iota
	Or
	Xor
)

// Product returns the accessible product machine, its states named as pairs.
// [Or] completes the operands, and [Xor] determinizes them too.
func Product(ctx context.Context, a, b *Automaton, accept Accept) (*Automaton, error) {
	rule := map[Accept]productRule{
		And: both,
		Or:  {withTotalRuns, withTotalRuns, func(p, q bool) bool { return p || q }},
		Xor: {asCompleteDFA, asCompleteDFA, func(p, q bool) bool { return p != q }},
	}[accept]
	if rule.final == nil {
		panic("fsm: unknown Accept")
	}
	return rule.apply(newBudget(ctx), "product", a, b)
}

// Intersect is the [Product] under [And] of two or more automata, its states
// named as tuples.
func Intersect(ctx context.Context, a, b *Automaton, more ...*Automaton) (*Automaton, error) {
	budget := newBudget(ctx)
	result, err := both.apply(budget, "intersect", a, b)
	for _, next := range more {
		if err != nil {
			break
		}
		if result, err = both.apply(budget, "intersect", result, next); err == nil {
			result.history = flattened(result.history)
		}
	}
	return result, err
}

// Difference returns the product machine for the words that a accepts and b
// rejects. Only b is determinized and completed.
func Difference(ctx context.Context, a, b *Automaton) (*Automaton, error) {
	rule := productRule{unchanged, asCompleteDFA, func(p, q bool) bool { return p && !q }}
	return rule.apply(newBudget(ctx), "difference", a, b)
}

type preparation func(*budget, *Automaton) (*Automaton, error)

type productRule struct {
	left, right preparation
	final       func(p, q bool) bool
}

var both = productRule{unchanged, unchanged, func(p, q bool) bool { return p && q }}

func unchanged(_ *budget, a *Automaton) (*Automaton, error) { return a, nil }

// withTotalRuns gives a a run on every word, so that it never blocks its partner.
func withTotalRuns(b *budget, a *Automaton) (*Automaton, error) {
	if len(a.start) == 0 {
		return asCompleteDFA(b, a)
	}
	return completed(b, a)
}

func (rule productRule) apply(b *budget, operation string, left, right *Automaton) (*Automaton, error) {
	alphabet := jointAlphabet(left, right)
	x, err := rule.left(b, left.over(alphabet))
	if err != nil {
		return nil, err
	}
	y, err := rule.right(b, right.over(alphabet))
	if err != nil {
		return nil, err
	}
	w := productWalk{x: x, y: y, budget: b, result: &Automaton{alphabet: alphabet, first: []int32{0}}}
	if err := w.run(rule.final); err != nil {
		return nil, err
	}
	pairs := w.pairs.keys
	w.result.history = tuples(operation, []*Automaton{x, y}, func(s State) []Source {
		return []Source{{0, State(pairs[s] >> 32)}, {1, State(uint32(pairs[s]))}}
	})
	return w.result, nil
}

type productWalk struct {
	x, y, result *Automaton
	budget       *budget
	pairs        wordTable
	err          error
}

func (w *productWalk) pair(p, q State) State {
	id, isNew := w.pairs.intern(pairKey(p, q))
	bytes := int64(8)
	if isNew {
		bytes += slotBytes + 13
	}
	if w.err == nil {
		w.err = w.budget.spend(len(w.pairs.keys), bytes)
	}
	return id
}

func (w *productWalk) run(final func(p, q bool) bool) error {
	r := w.result
	for _, p := range w.x.start {
		for _, q := range w.y.start {
			if r.start = append(r.start, w.pair(p, q)); w.err != nil {
				return w.err
			}
		}
	}
	for w.err == nil && len(r.final) < len(w.pairs.keys) {
		key, lo := w.pairs.keys[len(r.final)], len(r.arcs)
		p, q := State(key>>32), State(uint32(key))
		w.expand(p, q)
		r.arcs = normalizeTail(r.arcs, lo)
		r.first = append(r.first, int32(len(r.arcs)))
		r.final = append(r.final, final(w.x.final[p], w.y.final[q]))
	}
	return w.err
}

// expand moves both sides on a symbol, and one side at a time on ε.
func (w *productWalk) expand(p, q State) {
	add := func(sym symbol, p, q State) {
		w.result.arcs = append(grown(w.result.arcs, 1), arc{sym, w.pair(p, q)})
	}
	for _, f := range w.y.on(q, epsilon) {
		add(epsilon, p, f.to)
	}
	for _, e := range w.x.out(p) {
		if w.err != nil {
			return
		}
		if e.sym == epsilon {
			add(epsilon, e.to, q)
			continue
		}
		for _, f := range w.y.on(q, e.sym) {
			add(e.sym, e.to, f.to)
		}
	}
}

// flattened turns the origin of ((p,q),r) into that of (p,q,r).
func flattened(o history) history {
	inner := o.operands[0]
	if inner.history.operation == "extend" {
		inner = inner.history.operands[0]
	}
	operands := slices.Concat(inner.history.operands, o.operands[1:])
	return tuples(o.operation, operands, func(s State) []Source {
		pair := o.sources(s)
		return append(inner.Sources(pair[0].State), Source{len(operands) - 1, pair[1].State})
	})
}
