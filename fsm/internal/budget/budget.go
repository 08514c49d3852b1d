// Package budget meters the operations on every kind of machine. Package fsm
// defines the limits and the error that callers see.
package budget

import (
	"context"
	"math"
)

// The limits that a zero field of [Limits] stands for.
const (
	DefaultMaxStates = 4_000_000
	DefaultMaxMemory = 512 << 20
)

const (
	// States and arcs are indexed by int32, and an arc takes eight bytes.
	mostStates = math.MaxInt32 / 2
	mostMemory = 4 * math.MaxInt32

	// stepsPerState bounds the searches that take time but no room.
	stepsPerState = 500
	// pollEvery is how much work passes between looks at the context.
	pollEvery = 1 << 16
)

// Limits has the fields of fsm.Limits.
type Limits struct {
	MaxStates int
	MaxMemory int64
	Progress  func(states int)
}

type limitsKey struct{}

// WithLimits returns a context under which meters keep to limits.
func WithLimits(ctx context.Context, limits Limits) context.Context {
	return context.WithValue(ctx, limitsKey{}, limits)
}

// The resources that a meter bounds.
const (
	States = "states"
	Memory = "bytes"
	Steps  = "steps"
)

// Exceeded makes the error of work that needs more of a resource than its
// limit. Package fsm, which every user of a meter imports, sets it as it loads.
var Exceeded func(resource string, limit int64) error

// Meter holds one operation to its limits, and stops it when its context ends.
type Meter struct {
	Limits
	ctx      context.Context
	states   int
	bytes    int64
	steps    int64
	unpolled int64
}

// New returns a meter with the limits of ctx.
func New(ctx context.Context) *Meter {
	limits, _ := ctx.Value(limitsKey{}).(Limits)
	if limits.MaxStates <= 0 {
		limits.MaxStates = DefaultMaxStates
	}
	if limits.MaxMemory <= 0 {
		limits.MaxMemory = DefaultMaxMemory
	}
	limits.MaxStates = min(limits.MaxStates, mostStates)
	limits.MaxMemory = min(limits.MaxMemory, mostMemory)
	return &Meter{Limits: limits, ctx: ctx, unpolled: pollEvery}
}

// AtMost returns a fresh meter for an attempt that may fail early.
func (m *Meter) AtMost(states int) *Meter {
	trial := &Meter{Limits: m.Limits, ctx: m.ctx}
	trial.MaxStates = min(m.MaxStates, states)
	return trial
}

// Spend records that the work now holds this many states, and more bytes.
func (m *Meter) Spend(states int, bytes int64) error {
	m.states = states
	m.bytes += bytes
	if states > m.MaxStates {
		return m.OutOfStates()
	}
	if m.bytes > m.MaxMemory {
		return m.OutOfMemory()
	}
	return m.Poll(1 + bytes)
}

// Add records that the work holds more states and more bytes.
func (m *Meter) Add(states int, bytes int64) error { return m.Spend(m.states+states, bytes) }

// Fits reports whether there is room for bytes that the work will soon give back.
func (m *Meter) Fits(bytes int64) bool { return m.bytes+bytes <= m.MaxMemory }

// Report sets the number of states that Progress hears of, at no charge.
func (m *Meter) Report(states int) { m.states = states }

// Work records steps that use no memory.
func (m *Meter) Work(steps int) error {
	m.steps += int64(steps)
	// A low MaxStates is about size, and should not starve a small search.
	limit := int64(max(m.MaxStates, DefaultMaxStates)) * stepsPerState
	if m.steps > limit {
		return Exceeded(Steps, limit)
	}
	return m.Poll(int64(steps))
}

// Poll records effort that needs no bound. Now and then it reports progress,
// and returns the context's error.
func (m *Meter) Poll(effort int64) error {
	m.unpolled += effort
	if m.unpolled < pollEvery {
		return nil
	}
	m.unpolled = 0
	if m.Progress != nil {
		m.Progress(m.states)
	}
	return m.ctx.Err()
}

// OutOfStates is the error of work that needs more than MaxStates.
func (m *Meter) OutOfStates() error { return Exceeded(States, int64(m.MaxStates)) }

// OutOfMemory is the error of work that needs more than MaxMemory.
func (m *Meter) OutOfMemory() error { return Exceeded(Memory, m.MaxMemory) }
