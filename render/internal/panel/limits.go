package panel

import (
	"cmp"
	"fmt"

	"fsmfig/fsm"
)

// The largest diagram. It takes a few seconds, and is long past legible.
const (
	maxStates      = 3000
	maxEdges       = 20_000
	maxTransitions = 1_000_000
)

// The largest table that a page can hold.
const (
	maxRows    = 64
	maxColumns = 40
)

const smallerAdvice = "show a smaller automaton"

// tooLarge refuses what nobody could read.
func tooLarge(what string, count, limit int, unit, advice string) error {
	if count <= limit {
		return nil
	}
	return fmt.Errorf("%s with %d %s is too large to read (the limit is %d); %s", what, count, unit, limit, advice)
}

// drawable refuses an automaton that is too large for a diagram.
func drawable(a *fsm.Automaton) error {
	const what, advice = "a diagram", "minimize it, or ask for its size with states(…)"
	err := cmp.Or(
		tooLarge(what, a.NumStates(), maxStates, "states", advice),
		tooLarge(what, a.NumTransitions(), maxTransitions, "transitions", advice),
	)
	if err != nil || a.NumTransitions() <= maxEdges {
		return err
	}
	return tooLarge(what, len(a.Edges()), maxEdges, "edges", advice)
}

// markable refuses a table wider than a page is long, or one whose marking would take minutes.
func markable(what string, a *fsm.Automaton, unit, advice string) error {
	const mostStates, mostSymbols = 40, 1000
	return cmp.Or(
		tooLarge(what, a.NumStates(), mostStates, unit, advice),
		tooLarge(what, len(a.Alphabet()), mostSymbols, "symbols", "use a smaller alphabet"),
	)
}
