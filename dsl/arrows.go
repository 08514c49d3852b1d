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
func (e *evaluator) arrowLabel(f *Figure, a *fsm.Automaton) string {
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
		calls := e.path(a, map[*fsm.Automaton]bool{start: true})
		if len(calls) > maxCallsOnArrow {
			return "…, " + calls[len(calls)-1]
		}
		if calls != nil {
			return strings.Join(calls, ", ")
		}
	}
	return e.derivations[a].function
}

func lastOf[T any](items []T, count int) []T { return items[max(0, len(items)-count):] }

// path returns the fewest calls that lead from one of the origins to a, or nil.
func (e *evaluator) path(a *fsm.Automaton, origins map[*fsm.Automaton]bool) []string {
	usedBy := map[*fsm.Automaton]*fsm.Automaton{}
	for queue := []*fsm.Automaton{a}; len(queue) > 0; queue = queue[1:] {
		result := queue[0]
		for _, operand := range e.derivations[result].operands {
			if usedBy[operand] != nil {
				continue
			}
			usedBy[operand] = result
			if origins[operand] {
				return e.callsFrom(operand, usedBy)
			}
			queue = append(queue, operand)
		}
	}
	return nil
}

// callsFrom names the calls that use a, its result, and so on.
func (e *evaluator) callsFrom(a *fsm.Automaton, usedBy map[*fsm.Automaton]*fsm.Automaton) []string {
	var calls []string
	for result := usedBy[a]; result != nil; result = usedBy[result] {
		calls = append(calls, e.derivations[result].function)
	}
	return calls
}
