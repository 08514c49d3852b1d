package dsl

import (
	"slices"
	"strings"

	"fsmfig/fsm"
)

const (
	// maxCallsOnArrow is as many names as fit over an arrow.
	maxCallsOnArrow = 4
	// An arrow looks for its start among the last panels of the last rows.
	rowsBeforeArrow, panelsBeforeArrow = 2, 6
)

// arrowLabel names the calls that lead to a from the nearest panel of f that they start at.
func (c *catalogue) arrowLabel(f *Figure, a *fsm.Automaton) string {
	var before []*fsm.Automaton
	for _, row := range lastOf(f.Rows, rowsBeforeArrow) {
		for _, p := range lastOf(row, panelsBeforeArrow) {
			before = append(before, p.Automaton)
		}
	}
	for _, start := range slices.Backward(before) {
		if start == a {
			return ""
		}
		calls := c.path(a, map[*fsm.Automaton]bool{start: true})
		if len(calls) > maxCallsOnArrow {
			return "…, " + calls[len(calls)-1]
		}
		if calls != nil {
			return strings.Join(calls, ", ")
		}
	}
	return c.derivations[a].function
}

func lastOf[T any](items []T, count int) []T { return items[max(0, len(items)-count):] }
