package fsm

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Elimination is the working of state elimination.
type Elimination struct {
	// Begin and End are the new start and final states, numbered after the automaton's.
	Begin, End State
	// Order lists the automaton's states as they are removed.
	Order []State
	// Stages has the edges before any state is removed, and then after each,
	// by source and target. Their expressions are as the rule writes them,
	// but that a choice of many symbols is Σ, [^a] or [a-f].
	Stages [][]RegexEdge
	// Result is the expression from Begin to End, simplified as by [ToRegex].
	Result *Regex
}

// RegexEdge is an edge that reads the words of an expression.
type RegexEdge struct {
	From, To State
	Regex    *Regex
}

// Eliminate gives a a new start and a new final state, joined to it by
// ε-moves, and removes the others one by one: when q goes, the edge from p to r
// gains R(p,q) R(q,q)* R(q,r). The states in first go first, and the rest in the
// order that [ToRegex] would choose. It keeps every stage, so it is for small automata.
func Eliminate(ctx context.Context, a *Automaton, first []State) (*Elimination, error) {
	b := budget.New(ctx)
	order, result, err := eliminationOrder(b.AtMost(b.MaxStates), a, first)
	if err != nil {
		return nil, err
	}
	terms := newPlainTerms()
	g, err := newGNFA(b, a, terms.termTable, terms)
	if err != nil {
		return nil, err
	}
	short := newAbridger(a.alphabet)
	e := &Elimination{Begin: g.begin, End: g.end, Order: order, Result: short.regex(result)}
	e.Stages = [][]RegexEdge{g.edges(short)}
	for _, s := range order {
		const edgeBytes = 48 // a RegexEdge with its Regex
		if err := g.remove(s); err != nil {
			return nil, err
		}
		stage := g.edges(short)
		if err := b.Spend(0, edgeBytes*int64(len(g.out)+len(stage))); err != nil {
			return nil, err
		}
		e.Stages = append(e.Stages, stage)
	}
	return e, nil
}

// eliminationOrder eliminates with simplification, as the sizes of the simplified expressions decide the order.
func eliminationOrder(b *budget.Meter, a *Automaton, first []State) (order []State, result *term, err error) {
	s := simplifier{newTermTable()}
	g, err := newGNFA(b, a, s.termTable, s)
	if err != nil {
		return nil, nil, err
	}
	for _, victim := range first {
		if victim < 0 || victim >= a.size() {
			return nil, nil, fmt.Errorf("there is no state %d to eliminate", victim)
		}
		if g.removed[victim] {
			return nil, nil, fmt.Errorf("the order has %s twice", a.Name(victim))
		}
		if err := g.remove(victim); err != nil {
			return nil, nil, err
		}
	}
	rest, err := g.removeRest()
	if err != nil {
		return nil, nil, err
	}
	return slices.Concat(first, rest), s.polish(g.answer()), nil
}

func (g *gnfa) edges(short abridger) []RegexEdge {
	var edges []RegexEdge
	for from, targets := range g.out {
		for _, to := range slices.Sorted(maps.Keys(targets)) {
			edges = append(edges, RegexEdge{State(from), to, short.regex(targets[to])})
		}
	}
	return edges
}
