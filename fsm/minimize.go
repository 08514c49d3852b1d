package fsm

import (
	"context"
	"slices"
)

// Minimize returns the minimal DFA: the accessible part of a, determinized
// first if need be, with equivalent states merged. By default it adds no dead
// state: a complete DFA stays complete, and anything else comes out trim. The
// empty language keeps its start state.
func Minimize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	return minimize(newBudget(ctx), a, sink)
}

func minimize(b *budget, a *Automaton, sink Sink) (*Automaton, error) {
	if sink == DefaultSink && a.isDFA() && a.isComplete() {
		sink = WithSink
	}
	if sink == WithSink {
		d, err := asCompleteDFA(b, a)
		if err != nil {
			return nil, err
		}
		return quotient(b, "minimize", d, d.accessible())
	}
	d, err := asDFA(b, a, false)
	if err != nil {
		return nil, err
	}
	if useful := d.useful(); useful[d.start[0]] {
		return quotient(b, "minimize", d, useful)
	}
	class := slices.Repeat([]int32{dropped}, d.NumStates())
	for s, reached := range d.accessible() {
		if reached {
			class[s] = 0
		}
	}
	empty := draft{alphabet: d.alphabet, start: []State{0}, final: []bool{false}}
	return empty.finish(mergedStates("minimize", d, class, 1)), nil
}

// Collapse returns the accessible part of a, ε-moves removed first, modulo its
// coarsest autobisimulation: the smallest NFA bisimilar to it. It does not
// determinize, and on a complete DFA it equals [Minimize].
func Collapse(ctx context.Context, a *Automaton) (*Automaton, error) {
	b := newBudget(ctx)
	a, err := epsilonFree(b, a)
	if err != nil {
		return nil, err
	}
	return quotient(b, "collapse", a, a.accessible())
}

// quotient merges the bisimilar ones among the kept states of a.
func quotient(b *budget, operation string, a *Automaton, keep []bool) (*Automaton, error) {
	kept := a.restrict(operation, keep)
	kept.history.Kind = Merged
	c, err := bisimilarity(b, kept)
	if err != nil || len(c.models) == kept.NumStates() {
		return kept, err
	}
	class, next := slices.Repeat([]int32{dropped}, len(keep)), 0
	for s, isKept := range keep {
		if isKept {
			class[s] = c.of[next]
			next++
		}
	}
	result := kept.image(c.of, c.models)
	result.history = mergedStates(operation, a, class, len(c.models))
	return result, nil
}
