package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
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
	return accept.rule().apply(budget.New(ctx), "product", a, b)
}

// Intersect is the [Product] under [And] of two or more automata, its states
// named as tuples.
func Intersect(ctx context.Context, a, b *Automaton, more ...*Automaton) (*Automaton, error) {
	meter := budget.New(ctx)
	result, err := And.rule().apply(meter, "intersect", a, b)
	if err != nil {
		return nil, err
	}
	for _, next := range more {
		inner := result.history
		result, err = And.rule().apply(meter, "intersect", result, next)
		if err != nil {
			return nil, err
		}
		result.history = flattened(inner, result.history)
	}
	return result, nil
}

// Difference returns the product machine for the words that a accepts and b
// rejects. Only b is determinized and completed.
func Difference(ctx context.Context, a, b *Automaton) (*Automaton, error) {
	rule := productRule{unchanged, asCompleteDFA, func(p, q bool) bool { return p && !q }}
	return rule.apply(budget.New(ctx), "difference", a, b)
}

// A preparation returns an automaton with the same language, fit for some purpose.
type preparation func(*budget.Meter, *Automaton) (*Automaton, error)

type productRule struct {
	left, right preparation
	final       func(p, q bool) bool
}

func (accept Accept) rule() productRule {
	switch accept {
	case And:
		return productRule{unchanged, unchanged, func(p, q bool) bool { return p && q }}
	case Or:
		return productRule{withTotalRuns, withTotalRuns, func(p, q bool) bool { return p || q }}
	case Xor:
		return productRule{asCompleteDFA, asCompleteDFA, func(p, q bool) bool { return p != q }}
	}
	panic("fsm: unknown Accept")
}

func unchanged(_ *budget.Meter, a *Automaton) (*Automaton, error) { return a, nil }

// withTotalRuns gives a a run on every word, so that it never blocks its partner.
func withTotalRuns(b *budget.Meter, a *Automaton) (*Automaton, error) {
	if len(a.start) == 0 {
		return asCompleteDFA(b, a)
	}
	return completed(b, a)
}

func (rule productRule) apply(b *budget.Meter, operation string, left, right *Automaton) (*Automaton, error) {
	alphabet := jointAlphabet(left, right)
	x, err := rule.left(b, left.over(alphabet))
	if err != nil {
		return nil, err
	}
	y, err := rule.right(b, right.over(alphabet))
	if err != nil {
		return nil, err
	}
	w := newProductWalk(b, x, y)
	if err := w.run(x.start, y.start, rule.final); err != nil {
		return nil, err
	}
	pairs := w.pairs.keys
	w.result.history = tuples(operation, []*Automaton{x, y}, func(s State) []Source {
		p, q := splitPairKey(pairs[s])
		return []Source{{0, p}, {1, q}}
	})
	return w.result, nil
}

// productWalk builds the pairs that some start pairs reach, breadth first.
type productWalk struct {
	x, y   *Automaton // over one alphabet
	result *Automaton
	budget *budget.Meter
	pairs  wordTable
	err    error
}

func newProductWalk(b *budget.Meter, x, y *Automaton) *productWalk {
	return &productWalk{x: x, y: y, budget: b, result: &Automaton{alphabet: x.alphabet, first: []int32{0}}}
}

// pair numbers (p,q), and charges for an arc to it.
func (w *productWalk) pair(p, q State) State {
	id, isNew := w.pairs.intern(pairKey(p, q))
	bytes := int64(arcBytes)
	if isNew {
		bytes += keyBytes + stateBytes
	}
	if w.err == nil {
		w.err = w.budget.Spend(len(w.pairs.keys), bytes)
	}
	return id
}

func (w *productWalk) run(xStart, yStart []State, final func(p, q bool) bool) error {
	r := w.result
	for _, p := range xStart {
		for _, q := range yStart {
			r.start = append(r.start, w.pair(p, q))
			if w.err != nil {
				return w.err
			}
		}
	}
	for w.err == nil && len(r.final) < len(w.pairs.keys) {
		p, q := splitPairKey(w.pairs.keys[len(r.final)])
		lo := len(r.arcs)
		w.expand(p, q)
		r.arcs = normalizeTail(r.arcs, lo)
		r.first = append(r.first, int32(len(r.arcs)))
		r.final = append(r.final, final(w.x.final[p], w.y.final[q]))
	}
	return w.err
}

// expand moves both sides on a symbol, and one side at a time on ε.
func (w *productWalk) expand(p, q State) {
	for _, f := range w.y.on(q, epsilon) {
		w.add(epsilon, p, f.to)
	}
	for _, e := range w.x.out(p) {
		if w.err != nil {
			return
		}
		if e.sym == epsilon {
			w.add(epsilon, e.to, q)
			continue
		}
		for _, f := range w.y.on(q, e.sym) {
			w.add(e.sym, e.to, f.to)
		}
	}
}

func (w *productWalk) add(sym symbol, p, q State) {
	w.result.arcs = append(grown(w.result.arcs, 1), arc{sym, w.pair(p, q)})
}

// flattened turns the histories of (p,q) and ((p,q),r) into that of (p,q,r).
func flattened(inner, outer history) history {
	operands := slices.Concat(inner.operands, outer.operands[1:])
	return tuples(outer.operation, operands, func(s State) []Source {
		pair := outer.sources(s)
		return append(inner.sources(pair[0].State), Source{len(operands) - 1, pair[1].State})
	})
}
