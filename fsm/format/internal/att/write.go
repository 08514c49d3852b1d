package att

import (
	"cmp"
	"errors"
	"fmt"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

var spellings = map[string]string{fsm.Epsilon: "<eps>", " ": "@_SPACE_@", "\t": "@_TAB_@"}

// Write spells an automaton in four columns, as OpenFst reads it.
func Write(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	if n := len(a.Start()); n != 1 {
		const message = "the format has exactly one start state, and the automaton has %d; determinize it first"
		return nil, fmt.Errorf(message, n)
	}
	if zeroWouldBeEpsilon(a) {
		return nil, errors.New("where all labels are numbers, 0 means ε; rename the symbols, or use mata")
	}
	number := startFirst(a.Start()[0])
	arcs := make([][]byte, a.NumStates())
	isTarget := make([]bool, a.NumStates())
	for t := range a.Transitions() {
		label := cmp.Or(spellings[t.Symbol], t.Symbol)
		from := number(t.From)
		to := number(t.To)
		arcs[from] = fmt.Appendf(arcs[from], "%d\t%d\t%s\t%s\n", from, to, label, label)
		isTarget[to] = true
	}
	var out []byte
	for s := range a.States() {
		out = append(out, arcs[s]...)
		// The start state must have the first line, and any other state some line.
		needsLine := arcs[s] == nil && (s == 0 || !isTarget[s])
		if a.IsFinal(number(s)) {
			out = fmt.Appendf(out, "%d\n", s)
		} else if needsLine {
			out = fmt.Appendf(out, "%d\tInfinity\n", s)
		}
	}
	return out, nil
}

// startFirst returns the numbering in which the start state and state 0 trade places, as foma expects.
func startFirst(start fsm.State) func(fsm.State) fsm.State {
	return func(s fsm.State) fsm.State {
		switch s {
		case start:
			return 0
		case 0:
			return start
		}
		return s
	}
}

func zeroWouldBeEpsilon(a *fsm.Automaton) bool {
	readsZero := false
	for t := range a.Transitions() {
		if !isDigits(t.Symbol) {
			return false
		}
		readsZero = readsZero || t.Symbol == "0"
	}
	return readsZero
}
