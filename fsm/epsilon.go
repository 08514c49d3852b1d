package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// RemoveEpsilon keeps the states and the final states. The start states
// become their ε-closure, and p –a→ q holds wherever an a-move from p and
// then ε-moves reach q.
func RemoveEpsilon(ctx context.Context, a *Automaton) (*Automaton, error) {
	return removeEpsilon(budget.New(ctx), a)
}

func removeEpsilon(b *budget.Meter, a *Automaton) (*Automaton, error) {
	r := a.alias(amended("remove_epsilon", a))
	step := newStepper(a)
	r.start = slices.Sorted(slices.Values(step.closure(a.start)))
	r.first = make([]int32, 1, a.size()+1)
	r.arcs = nil
	for s := range a.size() {
		lo := len(r.arcs)
		for sym, targets := range step.moves([]State{s}) {
			for _, t := range step.closure(targets) {
				r.arcs = append(grown(r.arcs, 1), arc{sym, t})
			}
		}
		r.arcs = normalizeTail(r.arcs, lo)
		r.first = append(r.first, int32(len(r.arcs)))
		if err := b.Spend(0, arcBytes*int64(len(r.arcs)-lo)); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// epsilonFree removes ε-moves only if there are any.
func epsilonFree(b *budget.Meter, a *Automaton) (*Automaton, error) {
	if !a.hasEpsilon() {
		return a, nil
	}
	return removeEpsilon(b, a)
}
