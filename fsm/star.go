package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// Star adds two states, begin (the only start) and exit (the only final), and
// ε-moves from begin to each old start state, from each old final state to
// begin, and from begin to exit.
func Star(ctx context.Context, a *Automaton) (*Automaton, error) {
	if err := budget.New(ctx).Spend(a.NumStates()+2, draftEdgeBytes*int64(len(a.arcs))); err != nil {
		return nil, err
	}
	d := draft{alphabet: a.alphabet}
	begin := d.addState(false)
	start, final := d.include(a)
	exit := d.addState(true)
	d.start = []State{begin}
	for _, s := range append(start, exit) {
		d.add(begin, epsilon, s)
	}
	for _, s := range final {
		d.add(s, epsilon, begin)
	}
	h := looped("star", a).withNewStates([]Naming{invented("begin")}, a.size(), []Naming{invented("exit")})
	return d.finish(h), nil
}

// Plus adds an ε-move from each final state to each start state.
func Plus(ctx context.Context, a *Automaton) (*Automaton, error) {
	d := draft{alphabet: a.alphabet}
	start, final := d.include(a)
	if err := d.connect(budget.New(ctx), final, start); err != nil {
		return nil, err
	}
	d.start = start
	d.accept(final)
	return d.finish(looped("plus", a)), nil
}
