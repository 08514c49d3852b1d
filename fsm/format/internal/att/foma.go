package att

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// maxFomaSymbol fits twice into the 1,024 bytes that foma reads of a line.
const maxFomaSymbol = 400

// noWords is an automaton of the empty language. An empty file would do for foma and HFST, and not for us.
const noWords = "0\t1\t" + fomaEpsilon + "\t" + fomaEpsilon + "\n"

// WriteFoma spells an automaton as foma and HFST read it. They start at state
// 0, spell ε as @0@, and have no line for a state that is not final.
func WriteFoma(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	// If state 0 leads to no final state, foma's minimization starts at another.
	if fsm.IsEmpty(a).Holds {
		if a.NumTransitions() > 0 {
			doc.Warnf("the automaton accepts nothing, and is written without its transitions, which foma would misread")
		}
		return []byte(noWords), nil
	}
	var out bytes.Buffer
	writeArc := func(from, to fsm.State, symbol string) {
		label := cmp.Or(symbol, fomaEpsilon)
		fmt.Fprintf(&out, "%d\t%d\t%s\t%s\n", from, to, label, label)
	}
	number := func(s fsm.State) fsm.State { return s + 1 }
	count := a.NumStates() + 1
	if len(a.Start()) == 1 {
		number = startFirst(a.Start()[0])
		count = a.NumStates()
	} else {
		doc.Warnf("foma has one start state, and the automaton has %d; a new one leads to each by ε", len(a.Start()))
	}

	arcs := make([][]fsm.Transition, count)
	isMentioned := make([]bool, count)
	addArc := func(from, to fsm.State, symbol string) {
		arcs[from] = append(arcs[from], fsm.Transition{From: from, Symbol: symbol, To: to})
		isMentioned[to] = true
	}
	for _, s := range a.Start() {
		if number(s) != 0 {
			addArc(0, number(s), fsm.Epsilon)
		}
	}
	for t := range a.Transitions() {
		if err := checkFomaSymbol(t.Symbol); err != nil {
			return nil, err
		}
		addArc(number(t.From), number(t.To), t.Symbol)
	}
	isFinal := make([]bool, count)
	for _, s := range file.FinalStates(a) {
		isFinal[number(s)] = true
	}
	for s := range fsm.State(count) {
		for _, t := range arcs[s] {
			writeArc(t.From, t.To, t.Symbol)
		}
		if isFinal[s] {
			fmt.Fprintf(&out, "%d\n", s)
		} else if arcs[s] == nil && !isMentioned[s] {
			// An ε-loop mentions the state, and changes no language.
			writeArc(s, s, fsm.Epsilon)
		}
	}
	return out.Bytes(), nil
}

func checkFomaSymbol(symbol string) error {
	switch {
	case strings.ContainsFunc(symbol, unicode.IsSpace):
		return fmt.Errorf("foma and HFST spell the white space in the symbol %q differently; rename it", symbol)
	case strings.Contains(symbol, fomaEpsilon):
		return fmt.Errorf("HFST would change the %s in the symbol %q; rename it", fomaEpsilon, symbol)
	case len(symbol) > maxFomaSymbol:
		return fmt.Errorf("the symbol %.40q is too long for foma", symbol)
	}
	return nil
}
