package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// Sink says whether a result has a dead state.
type Sink int

const (
	// DefaultSink leaves the choice to the operation.
	DefaultSink Sink = iota
	// WithSink makes the result complete.
	WithSink
	// WithoutSink leaves the dead state out.
	WithoutSink
)

// mildGrowth is how many times its operand's size a power automaton may have
// where it is built only in the hope of a shortcut.
const mildGrowth = 4

// Determinize returns the accessible power automaton, its states in
// breadth-first order and named as sets. The empty set appears where it is
// reached, unless sink is [WithoutSink].
func Determinize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	return determinize(budget.New(ctx), a, sink != WithoutSink)
}

// FullPowerset is [Determinize] followed by the inaccessible subsets: all 2ⁿ.
func FullPowerset(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	const mostStates = 30 // the subsets of more cannot be numbered
	b := budget.New(ctx)
	if a.size() > mostStates {
		return nil, b.OutOfStates()
	}
	w := newWordPowerset(a, sink != WithoutSink)
	if err := w.explore(b); err != nil {
		return nil, err
	}
	for set := range uint64(1) << a.size() {
		if set != 0 || w.sink {
			w.sets.intern(set)
		}
		if err := b.Spend(len(w.sets.keys), 0); err != nil {
			return nil, err
		}
	}
	if err := w.explore(b); err != nil {
		return nil, err
	}
	return w.result(), nil
}

func determinize(b *budget.Meter, a *Automaton, sink bool) (*Automaton, error) {
	if !suitsWordPowerset(a) {
		return determinizeLarge(b, a, sink)
	}
	w := newWordPowerset(a, sink)
	if err := w.explore(b); err != nil {
		return nil, err
	}
	return w.result(), nil
}

func determinizeLarge(b *budget.Meter, a *Automaton, sink bool) (*Automaton, error) {
	p := newPowerset(b, a)
	d := &Automaton{alphabet: a.alphabet, first: []int32{0}}
	if sink || len(a.start) > 0 {
		d.start = []State{0}
		if _, err := p.subset(a.start); err != nil {
			return nil, err
		}
	}
	for id := State(0); int(id) < len(p.final); id++ {
		if err := p.expand(id, sink); err != nil {
			return nil, err
		}
		d.first = append(grown(d.first, 1), int32(len(p.arcs)))
	}
	p.sets.index = nil // the history keeps p alive, and needs no index
	d.arcs = p.arcs
	d.final = p.final
	d.history = subsets("determinize", a, func(s State) []State { return p.members(nil, s) })
	return d, nil
}

// asDFA returns a if it is deterministic and has a start state, and otherwise
// its power automaton.
func asDFA(b *budget.Meter, a *Automaton, sink bool) (*Automaton, error) {
	if a.isDFA() {
		return a, nil
	}
	return determinize(b, a, sink || len(a.start) == 0)
}

// asCompleteDFA determinizes and completes a, each only if need be.
func asCompleteDFA(b *budget.Meter, a *Automaton) (*Automaton, error) {
	d, err := asDFA(b, a, true)
	if err != nil {
		return nil, err
	}
	return completed(b, d)
}
