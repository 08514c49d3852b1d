package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Union sets disjoint copies of the operands side by side.
func Union(ctx context.Context, operands ...*Automaton) (*Automaton, error) {
	if err := chargeCopies(budget.New(ctx), operands...); err != nil {
		return nil, err
	}
	if len(operands) == 0 {
		return new(draft).finish(numbered("union", Origin{Kind: Numbered})), nil
	}
	return union(slices.Clone(operands)...), nil
}

func union(operands ...*Automaton) *Automaton {
	d := draft{alphabet: jointAlphabet(operands...)}
	for _, a := range operands {
		start, final := d.include(a)
		d.start = append(d.start, start...)
		d.accept(final)
	}
	return d.finish(disjointCopies("union", operands))
}
