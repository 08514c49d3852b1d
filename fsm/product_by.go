package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// TupleRule describes a product whose states are tuples, with a state of each operand.
type TupleRule struct {
	Operands []*Automaton
	// Start lists the start tuples.
	Start [][]State
	// Moves calls add for each move of a tuple, with ε or a symbol of some operand.
	Moves func(from []State, add func(symbol string, to ...State))
	// Final reports whether a tuple is final. Neither it nor Moves may be nil.
	Final func(tuple []State) bool
}

// ProductBy returns the tuples that a rule reaches, breadth first. It serves machines whose product
// is not that of their graphs. The result's [Automaton.Operation] is operation.
func ProductBy(ctx context.Context, operation string, rule TupleRule) (*Automaton, error) {
	w := tupleWalk{rule: rule, budget: budget.New(ctx), draft: draft{alphabet: jointAlphabet(rule.Operands...)}}
	for _, tuple := range rule.Start {
		w.start = append(w.start, w.state(tuple))
	}
	for from := State(0); w.err == nil && int(from) < len(w.tuples); from++ {
		rule.Moves(slices.Clone(w.tuples[from]), func(symbol string, to ...State) { w.move(from, symbol, to) })
	}
	if w.err != nil {
		return nil, w.err
	}
	reached := w.tuples
	return w.finish(tuples(operation, slices.Clone(rule.Operands), func(s State) []Source {
		var sources []Source
		for operand, part := range reached[s] {
			sources = append(sources, Source{operand, part})
		}
		return sources
	})), nil
}

// tupleWalk numbers tuples as it meets them. It does nothing more after an error.
type tupleWalk struct {
	draft
	rule    TupleRule
	budget  *budget.Meter
	numbers listTable
	tuples  [][]State
	err     error
}

func (w *tupleWalk) state(tuple []State) State {
	const tupleBytes = 96 // its two copies, and its place in the tables
	if w.err == nil && !w.isTuple(tuple) {
		w.err = fmt.Errorf("%v is not a state of each operand", tuple)
	}
	if w.err != nil {
		return 0
	}
	key := make([]uint32, len(tuple))
	for i, part := range tuple {
		key[i] = uint32(part)
	}
	s, isNew := w.numbers.intern(key)
	if isNew {
		w.tuples = append(w.tuples, slices.Clone(tuple))
		w.addState(w.rule.Final(tuple))
		w.err = w.budget.Spend(len(w.tuples), tupleBytes)
	}
	return s
}

func (w *tupleWalk) isTuple(tuple []State) bool {
	return slices.EqualFunc(tuple, w.rule.Operands, func(s State, a *Automaton) bool { return 0 <= s && s < a.size() })
}

func (w *tupleWalk) move(from State, text string, tuple []State) {
	to := w.state(tuple)
	sym, known := indexIn(w.alphabet, text)
	switch {
	case w.err != nil:
		return
	case text == Epsilon:
		sym = epsilon
	case !known:
		w.err = fmt.Errorf("no operand has the symbol %q", text)
		return
	}
	w.add(from, sym, to)
	w.err = w.budget.Spend(len(w.tuples), draftEdgeBytes)
}
