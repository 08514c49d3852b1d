package fsm

import (
	"context"
	"errors"
	"fmt"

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
type Limits struct {
	// MaxStates bounds the states that an operation builds or visits.
	MaxStates int
	// MaxMemory bounds the bytes of the tables that an operation builds.
	MaxMemory int64
	// Progress, if set, is called often during long work, on its goroutine.
	Progress func(states int)
}

// WithLimits returns a context under which operations keep to limits.
func WithLimits(ctx context.Context, limits Limits) context.Context {
	return budget.WithLimits(ctx, budget.Limits(limits))
}

// Resource names what an operation ran out of.
type Resource string

// The resources that [Limits] bounds. Steps are bounded in proportion to MaxStates.
const (
	States Resource = budget.States
	Memory Resource = budget.Memory
	Steps  Resource = budget.Steps
)

// LimitError reports that an operation went over its budget.
type LimitError struct {
	Resource Resource
	Limit    int64
}

// Error names the limit and the resource.
func (e *LimitError) Error() string {
	return fmt.Sprintf("needs more than %d %s", e.Limit, e.Resource)
}

// The meter lies beneath this package, so that other kinds of machine share it, and cannot name the error itself.
func init() {
	budget.Exceeded = func(resource string, limit int64) error { return &LimitError{Resource(resource), limit} }
}

// What the tables of an automaton cost, in bytes.
const (
	arcBytes = 8
	// memberBytes is a state in a list.
	memberBytes = 4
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
