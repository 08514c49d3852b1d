package depict

import (
	"cmp"
	"math"
	"slices"

	"fsmfig/fsm"
)

// writtenEdges joins parallel transitions, and puts the edges out of each state in the
// order in which their targets were written. Layout sets branches in that order.
func writtenEdges(a *fsm.Automaton) []fsm.Edge {
	place := make([]int, a.NumStates())
	for s := range a.States() {
		place[s] = writtenPlace(a, s)
	}
	edges := a.Edges()
	hasPositions := isFromExpression(a)
	for rest := edges; len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].From == rest[0].From {
			count++
		}
		if out := rest[:count]; hasPositions || !mixesFinalTargets(a, out) {
			slices.SortStableFunc(out, func(e, f fsm.Edge) int { return cmp.Compare(place[e.To], place[f.To]) })
		}
		rest = rest[count:]
	}
	return edges
}

// writtenPlace follows a state back to the first that it stands for, among those
// of a written automaton or of an expression. An added state comes last.
func writtenPlace(a *fsm.Automaton, s fsm.State) int {
	for keepsOrder(a) {
		sources := a.Sources(s)
		if len(sources) == 0 {
			return math.MaxInt
		}
		a = a.Operands()[0]
		s = sources[0].State
	}
	return int(s)
}

// keepsOrder reports whether the states of a follow those of its one operand.
// The subsets of a written automaton have an order of their own, that of their table.
func keepsOrder(a *fsm.Automaton) bool {
	switch a.Origin().Kind {
	case fsm.Copied, fsm.Merged:
		return true
	case fsm.Subsets:
		return isFromExpression(a)
	}
	return false
}

func isFromExpression(a *fsm.Automaton) bool {
	for operands := a.Operands(); len(operands) == 1; operands = a.Operands() {
		a = operands[0]
	}
	return a.Origin().Regex != nil
}

// mixesFinalTargets reports whether some edges lead to final states and some to others. Authors often
// list the final states first, so the order of such targets says nothing about the branches.
func mixesFinalTargets(a *fsm.Automaton, edges []fsm.Edge) bool {
	var final, other bool
	for _, e := range edges {
		if e.To != e.From {
			final = final || a.IsFinal(e.To)
			other = other || !a.IsFinal(e.To)
		}
	}
	return final && other
}
