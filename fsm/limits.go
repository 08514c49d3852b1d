package fsm

import (
	"context"
	"errors"

	"fsmfig/fsm/internal/budget"
)

const (
	// DefaultMaxStates is four million. It lets the classic blow-ups run to 2²¹
	// states, and stops larger ones within seconds.
	DefaultMaxStates = budget.DefaultMaxStates
	// DefaultMaxMemory is 512 MB of live data. Arrays grow by doubling, so
	// the process can reach about three times this.
	DefaultMaxMemory = budget.DefaultMaxMemory
)

// Limits is the budget of each single construction or search.
// A zero field takes its default.
//
//	MaxStates int              // bounds the states that an operation builds or visits
//	MaxMemory int64            // bounds the bytes of the tables that it builds
//	Progress  func(states int) // is called often during long work, on its goroutine
type Limits = budget.Limits

// WithLimits returns a context under which operations keep to limits.
func WithLimits(ctx context.Context, limits Limits) context.Context {
	return budget.WithLimits(ctx, limits)
}

// Resource names what an operation ran out of.
type Resource = budget.Resource

// The resources that [Limits] bounds. Steps are bounded in proportion to MaxStates.
const (
	States Resource = budget.States
	Memory Resource = budget.Memory
	Steps  Resource = budget.Steps
)

// LimitError reports that an operation went over its budget.
//
//	Resource Resource // what ran out
//	Limit    int64    // how much of it was allowed
type LimitError = budget.LimitError

// What the tables of an automaton cost, in bytes.
const (
	arcBytes = 8
	// stateBytes is a state's place in first and in final.
	stateBytes = 5
	// draftEdgeBytes is an edge in a draft, and its arc in the automaton.
	draftEdgeBytes = 12 + arcBytes
	// keyBytes is a key in a wordTable.
	keyBytes = slotBytes + 8
)

func isOverBudget(err error) bool {
	_, over := errors.AsType[*LimitError](err)
	return over
}

func isOutOfStates(err error) bool {
	limit, over := errors.AsType[*LimitError](err)
	return over && limit.Resource == States
}

// chargeCopies charges for a copy of each automaton.
func chargeCopies(b *budget.Meter, automata ...*Automaton) error {
	for _, a := range automata {
		if err := b.Add(a.NumStates(), draftEdgeBytes*int64(len(a.arcs))); err != nil {
			return err
		}
	}
	return nil
}
