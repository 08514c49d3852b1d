package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Complete sends every missing move to one new dead state, ∅. It adds no
// state to an automaton that misses none.
func Complete(ctx context.Context, a *Automaton) (*Automaton, error) {
	c, err := completed(budget.New(ctx), a)
	if c == a {
		c = a.alias(amended("complete", a))
	}
	return c, err
}

// completed returns a itself if it is complete.
func completed(b *budget.Meter, a *Automaton) (*Automaton, error) {
	if a.isComplete() {
		return a, nil
	}
	moves := int64(a.size()+1) * int64(len(a.alphabet))
	if err := b.Spend(a.NumStates()+1, draftEdgeBytes*moves); err != nil {
		return nil, err
	}
	d := draft{alphabet: a.alphabet}
	start, final := d.include(a)
	d.start = start
	d.accept(final)
	sink := d.addState(false)
	for s := range sink + 1 {
		for sym := range symbol(len(a.alphabet)) {
			if s == sink || len(a.on(s, sym)) == 0 {
				d.add(s, sym, sink)
			}
		}
	}
	return d.finish(amended("complete", a).withNewStates(nil, a.size(), []Naming{sinkNaming})), nil
}

// Complement determinizes a, completes it, and swaps final and non-final states.
func Complement(ctx context.Context, a *Automaton) (*Automaton, error) {
	if reached := a.accessible(); slices.Contains(reached, false) {
		a = a.restrict("accessible", reached)
	}
	d, err := asCompleteDFA(budget.New(ctx), a)
	if err != nil {
		return nil, err
	}
	c := d.alias(sameStates("complement", d))
	c.final = make([]bool, d.size())
	for s, final := range d.final {
		c.final[s] = !final
	}
	return c, nil
}
