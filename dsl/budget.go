package dsl

import (
	"context"
	"sync/atomic"

	"fsmfig/dsl/internal/syntax"
)

// maxSteps is the budget of all the loops, families and ranges of one file. It
// allows a family of a million transitions, and stops a runaway within seconds.
const maxSteps = 20_000_000

// A round of a loop, a statement, an operator and a transition are one step each. These take longer, or take room.
const (
	// stepsPerRule is for the variables that a transition keeps, in case a message needs them.
	stepsPerRule   = 5
	stepsPerState  = 10
	stepsPerOption = 15
	stepsPerCall   = 20
	stepsPerBlock  = 100
	// stepsPerWord is for each machine word of a product or a quotient past the first.
	stepsPerWord = 4
	// bytesPerStep is how much of a name or a word makes a step.
	bytesPerStep = 8
	// partsPerStep is how many states and transitions of a call's operands and result make a step.
	partsPerStep = 2
	// stepsPerPoll stands for the work that an operation does between two looks at its context.
	stepsPerPoll = 300
)

// spend takes steps from the budget, and reports whether there were so many.
func (env *environment) spend(steps int, at syntax.Span) bool {
	if env.steps > maxSteps {
		return false
	}
	env.steps += min(steps, maxSteps+1)
	if env.steps <= maxSteps {
		return true
	}
	env.src.errorAt(at, "narrow the ranges",
		"the loops, families and ranges take more than the limit of %d steps", maxSteps)
	return false
}

// spendIfRepeated is spend for work that has a bound of its own unless a loop or a family repeats it.
func (env *environment) spendIfRepeated(steps int, at syntax.Span) bool {
	return env.scope == nil || env.spend(steps, at)
}

// meter is a context that counts how often it is looked at. Operations look
// after a fixed amount of work, so that measures their effort without a clock.
type meter struct {
	context.Context
	polls atomic.Int64
}

func (m *meter) Err() error {
	m.polls.Add(1)
	return m.Context.Err()
}

// stepsOf is the cost of a call that has been made.
func (m *meter) stepsOf(arguments map[*parameter][]argument, result value) int {
	parts := partsOf(result)
	for _, given := range arguments {
		for _, a := range given {
			parts += partsOf(a.value)
		}
	}
	return parts/partsPerStep + stepsPerPoll*int(m.polls.Load())
}

// partsOf measures a value in states and transitions, or the like.
func partsOf(v value) int {
	switch v := v.(type) {
	case machine:
		return v.graph().NumStates() + v.graph().NumTransitions()
	case wordsValue:
		return stepsPerState * len(v.words)
	case numberValue:
		return len(v.Bits())
	case textValue:
		return len(v)
	}
	return 0
}
