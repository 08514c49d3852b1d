package fsm

import (
	"context"
	"fmt"
	"math"
)

const (
	// DefaultMaxStates lets the classic blow-ups run to 2²¹ states, and stops
	// larger ones within seconds.
	DefaultMaxStates = 4_000_000
	// DefaultMaxMemory counts live data. Arrays grow by doubling, so the
	// process can reach about three times this.
	DefaultMaxMemory = 512 << 20

	// stepsPerState bounds the searches that take time but no room.
	stepsPerState = 500
	// pollEvery is how much work passes between looks at the context.
	pollEvery = 1 << 16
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

type limitsKey struct{}

// WithLimits returns a context under which operations keep to limits.
func WithLimits(ctx context.Context, limits Limits) context.Context {
	return context.WithValue(ctx, limitsKey{}, limits)
}

// Resource names what an operation ran out of.
type Resource string

// The resources that [Limits] bounds. Steps are bounded in proportion to MaxStates.
const (
	States Resource = "states"
	Memory Resource = "bytes"
	Steps  Resource = "steps"
)

// LimitError reports that an operation went over its budget.
type LimitError struct {
	Resource Resource
	Limit    int64
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("needs more than %d %s", e.Limit, e.Resource)
}

// budget meters one operation.
type budget struct {
	Limits
	ctx      context.Context
	states   int
	bytes    int64
	steps    int64
	unpolled int64
}

func newBudget(ctx context.Context) *budget {
	limits, _ := ctx.Value(limitsKey{}).(Limits)
	if limits.MaxStates <= 0 {
		limits.MaxStates = DefaultMaxStates
	}
	if limits.MaxMemory <= 0 {
		limits.MaxMemory = DefaultMaxMemory
	}
	// States and arcs are indexed by int32, and an arc takes eight bytes.
	limits.MaxStates = min(limits.MaxStates, math.MaxInt32/2)
	limits.MaxMemory = min(limits.MaxMemory, 4*math.MaxInt32)
	return &budget{Limits: limits, ctx: ctx, unpolled: pollEvery}
}

// atMost returns a fresh budget for an attempt that may fail early.
func (b *budget) atMost(states int) *budget {
	trial := &budget{Limits: b.Limits, ctx: b.ctx}
	trial.MaxStates = min(b.MaxStates, states)
	return trial
}

// spend records that the work now holds this many states, and more bytes.
func (b *budget) spend(states int, bytes int64) error {
	b.states = states
	b.bytes += bytes
	if states > b.MaxStates {
		return &LimitError{States, int64(b.MaxStates)}
	}
	if b.bytes > b.MaxMemory {
		return &LimitError{Memory, b.MaxMemory}
	}
	return b.poll(1 + bytes)
}

// work records steps that use no memory.
func (b *budget) work(steps int) error {
	b.steps += int64(steps)
	// A low MaxStates is about size, and should not starve a small search.
	if limit := int64(max(b.MaxStates, DefaultMaxStates)) * stepsPerState; b.steps > limit {
		return &LimitError{Steps, limit}
	}
	return b.poll(int64(steps))
}

func (b *budget) poll(effort int64) error {
	if b.unpolled += effort; b.unpolled < pollEvery {
		return nil
	}
	b.unpolled = 0
	if b.Progress != nil {
		b.Progress(b.states)
	}
	return b.ctx.Err()
}

// hold charges for a copy of each automaton.
func (b *budget) hold(automata ...*Automaton) error {
	for _, a := range automata {
		if err := b.spend(b.states+a.NumStates(), draftEdgeBytes*int64(len(a.arcs))); err != nil {
			return err
		}
	}
	return nil
}
