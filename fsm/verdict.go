package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Verdict is the answer to a yes-or-no question. A no comes with its reason.
type Verdict struct {
	Holds bool
	// Reason says in words why the answer is no.
	Reason string
	// Witness is a shortest word that shows it, for [IsEmpty], [IsUniversal],
	// [Subset] and [Equivalent].
	Witness Word
	// States are the states that Reason names, if any.
	States []State
	// Operand says whose States they are, for [Bisimulation]: 0 for the first automaton, and 1 for the second.
	Operand int
}

var yes = Verdict{Holds: true}

func no(format string, args ...any) Verdict { return Verdict{Reason: fmt.Sprintf(format, args...)} }

func (v Verdict) about(states ...State) Verdict {
	v.States = states
	return v
}

func (v Verdict) witnessedBy(w Word) Verdict {
	v.Witness = w
	return v
}

// IsDeterministic decides whether a has at most one start state, no ε-move,
// and at most one move for each state and symbol.
func IsDeterministic(a *Automaton) Verdict {
	if len(a.start) > 1 {
		p := a.start[0]
		q := a.start[1]
		return no("%s and %s are both start states", a.Name(p), a.Name(q)).about(p, q)
	}
	for s := range a.size() {
		arcs := a.out(s)
		for i, e := range arcs {
			if e.sym == epsilon {
				return no("%s has an ε-move", a.Name(s)).about(s)
			}
			if i > 0 && e.sym == arcs[i-1].sym {
				return no("%s has two moves on %q", a.Name(s), a.spell(e.sym)).about(s)
			}
		}
	}
	return yes
}

// IsComplete decides whether every state has a move on every symbol.
func IsComplete(a *Automaton) Verdict {
	if s, sym, found := a.missingMove(); found {
		return no("%s has no move on %q", a.Name(s), a.spell(sym)).about(s)
	}
	return yes
}

// IsMinimal decides whether a is a DFA that [Minimize] cannot shrink.
func IsMinimal(ctx context.Context, a *Automaton) (Verdict, error) {
	if len(a.start) == 0 {
		return no("there is no start state"), nil
	}
	deterministic := IsDeterministic(a)
	partial := !a.isComplete()
	equivalence := bisimilarity
	if deterministic.Holds && partial {
		equivalence = partialEquivalence
	}
	c, err := equivalence(budget.New(ctx), a)
	if err != nil {
		return Verdict{}, err
	}
	for s := range a.size() {
		if model := c.models[c.of[s]]; model != s {
			return no("%s and %s can be merged", a.Name(model), a.Name(s)).about(model, s), nil
		}
	}
	if !deterministic.Holds {
		return no("it is not a DFA: %s", deterministic.Reason).about(deterministic.States...), nil
	}
	if s := State(slices.Index(a.accessible(), false)); s >= 0 {
		return no("%s cannot be reached", a.Name(s)).about(s), nil
	}
	if s := State(slices.Index(a.live(), false)); s >= 0 && a.size() > 1 && partial {
		return no("%s is dead, and a partial DFA needs no dead state", a.Name(s)).about(s), nil
	}
	return yes, nil
}

// partialEquivalence is bisimilarity after dropping the moves to dead states:
// in a partial DFA a missing move equals a move to a dead state.
func partialEquivalence(b *budget.Meter, a *Automaton) (classes, error) {
	live := a.live()
	d := draft{alphabet: a.alphabet, final: a.final}
	for s := range a.size() {
		for _, e := range a.out(s) {
			if live[e.to] {
				d.add(s, e.sym, e.to)
			}
		}
	}
	return bisimilarity(b, d.finish(history{}))
}

// isDFA and isComplete spare the work of naming states for a reason.
func (a *Automaton) isDFA() bool { return len(a.start) == 1 && !a.hasEpsilon() && !a.branches() }

func (a *Automaton) isCompleteDFA() bool { return a.isDFA() && a.isComplete() }

func (a *Automaton) isComplete() bool {
	_, _, found := a.missingMove()
	return !found
}

func (a *Automaton) missingMove() (s State, sym symbol, found bool) {
	for s := range a.size() {
		var next symbol
		for _, e := range a.out(s) {
			if e.sym == next {
				next++
			}
		}
		if int(next) < len(a.alphabet) {
			return s, next, true
		}
	}
	return 0, 0, false
}
