package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// LeftQuotient returns an automaton for {v : a accepts uv for some u that b
// accepts}. It is a with other start states: those that a word of b leads to.
func LeftQuotient(ctx context.Context, a, b *Automaton) (*Automaton, error) {
	alphabet := jointAlphabet(a, b)
	reached, err := reachedBy(budget.New(ctx), a.over(alphabet), b.over(alphabet))
	if err != nil {
		return nil, err
	}
	result := a.over(alphabet).alias(sameStates("left_quotient", a))
	result.start = nil
	for s := range a.size() {
		if reached[s] {
			result.start = append(result.start, s)
		}
	}
	return result, nil
}

// RightQuotient returns an automaton for {u : a accepts uv for some v that b
// accepts}. It is a with other final states: those that accept a word of b.
func RightQuotient(ctx context.Context, a, b *Automaton) (*Automaton, error) {
	alphabet := jointAlphabet(a, b)
	accepting, err := reachedBy(budget.New(ctx), Reverse(a.over(alphabet)), Reverse(b.over(alphabet)))
	if err != nil {
		return nil, err
	}
	result := a.over(alphabet).alias(sameStates("right_quotient", a))
	result.final = accepting
	return result, nil
}

// reachedBy marks the states that a can be in after a word of by. Both have one alphabet.
func reachedBy(b *budget.Meter, a, by *Automaton) ([]bool, error) {
	w := newProductWalk(b, a, by)
	if err := w.run(a.start, by.start, func(_, accepted bool) bool { return accepted }); err != nil {
		return nil, err
	}
	reached := make([]bool, a.size())
	for _, pair := range w.result.finalStates() {
		s, _ := splitPairKey(w.pairs.keys[pair])
		reached[s] = true
	}
	return reached, nil
}
