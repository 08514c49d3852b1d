package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Concat joins disjoint copies of the operands with an ε-move from each final
// state of one to each start state of the next. With no operands it accepts
// the empty word alone.
func Concat(ctx context.Context, operands ...*Automaton) (*Automaton, error) {
	return concat(budget.New(ctx), "concat", slices.Clone(operands))
}

// Power concatenates n copies of a.
func Power(ctx context.Context, a *Automaton, n int) (*Automaton, error) {
	b := budget.New(ctx)
	switch {
	case n < 0:
		return nil, fmt.Errorf("the exponent %d is negative", n)
	case n == 0:
		return emptyWord("power", a.alphabet), nil
	case n > b.MaxStates:
		return nil, b.OutOfStates()
	}
	return concat(b, "power", slices.Repeat([]*Automaton{a}, n))
}

func concat(b *budget.Meter, operation string, operands []*Automaton) (*Automaton, error) {
	if len(operands) == 0 {
		return emptyWord(operation, nil), nil
	}
	if err := chargeCopies(b, operands...); err != nil {
		return nil, err
	}
	d := draft{alphabet: jointAlphabet(operands...)}
	start, ends := d.include(operands[0])
	d.start = start
	for _, a := range operands[1:] {
		start, final := d.include(a)
		if err := d.connect(b, ends, start); err != nil {
			return nil, err
		}
		ends = final
	}
	d.accept(ends)
	return d.finish(disjointCopies(operation, operands)), nil
}

func emptyWord(operation string, alphabet []string) *Automaton {
	d := draft{alphabet: alphabet, start: []State{0}, final: []bool{true}}
	return d.finish(numbered(operation, Origin{Kind: Numbered}))
}
