package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Minimize returns the minimal DFA: the accessible part of a, determinized
// first if need be, with equivalent states merged. By default it adds no dead
// state: a complete DFA stays complete, and anything else comes out trim. The
// empty language keeps its start state.
func Minimize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	return minimize(budget.New(ctx), a, sink)
}

func minimize(b *budget.Meter, a *Automaton, sink Sink) (*Automaton, error) {
	if sink == DefaultSink && a.isCompleteDFA() {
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
	useful := d.useful()
	if !useful[d.start[0]] {
		return mergeAll("minimize", d), nil
	}
	return quotient(b, "minimize", d, useful)
}

// mergeAll makes one state, with no move, of the accessible part of a DFA that accepts nothing.
func mergeAll(operation string, d *Automaton) *Automaton {
	class := slices.Repeat([]int32{dropped}, d.NumStates())
	for s, reached := range d.accessible() {
		if reached {
			class[s] = 0
		}
	}
	empty := draft{alphabet: d.alphabet, start: []State{0}, final: []bool{false}}
	return empty.finish(mergedStates(operation, d, class, 1))
}

// Collapse returns the accessible part of a, ε-moves removed first, modulo its
// coarsest autobisimulation: the smallest NFA bisimilar to it. It does not
// determinize, and on a complete DFA it equals [Minimize].
func Collapse(ctx context.Context, a *Automaton) (*Automaton, error) {
	b := budget.New(ctx)
	a, err := epsilonFree(b, a)
	if err != nil {
		return nil, err
	}
	return quotient(b, "collapse", a, a.accessible())
}

// quotient merges the bisimilar ones among the kept states of a.
func quotient(b *budget.Meter, operation string, a *Automaton, keep []bool) (*Automaton, error) {
	return quotientBy(b, operation, a, keep, a.finality)
}

// quotientBy is quotient with colours in place of being final.
func quotientBy(b *budget.Meter, operation string, a *Automaton, keep []bool, colour colouring) (*Automaton, error) {
	kept, old := a.restriction(operation, keep)
	kept.history.Kind = Merged
	c, err := bisimilarityBy(b, kept, func(s State) int32 { return colour(old(s)) })
	if err != nil {
		return nil, err
	}
	if len(c.models) == kept.NumStates() {
		return kept, nil
	}
	class := slices.Repeat([]int32{dropped}, a.NumStates())
	for s := range kept.size() {
		class[old(s)] = c.of[s]
	}
	result := kept.image(c.of, c.models)
	result.history = mergedStates(operation, a, class, len(c.models))
	return result, nil
}
