package turing

import (
	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
)

// table is a machine's rules, indexed by state and symbol.
type table struct {
	*Machine
	// symbols numbers the tape's symbols, with the blank as 0. A word may bring its own.
	symbols []string
	numbers map[string]uint32
	// entries has a row of len(symbols) for each state.
	entries []entry
	// choices lists the rules of each entry that has several.
	choices map[int32][]int32
	actions []entry // by rule
}

// entry says what to do in one state on one symbol.
type entry struct {
	// row is where the next state's entries begin, or one of the values below.
	row   int32
	write uint32
	move  int32
}

const (
	stuck     = -1 // no rule applies
	accepted  = -2 // the state is final
	undecided = -3 // several rules apply

	entryBytes = 12
)

func newTable(meter *budget.Meter, m *Machine, w fsm.Word) (*table, error) {
	t := &table{Machine: m, numbers: map[string]uint32{}, choices: map[int32][]int32{}}
	t.number(m.blank)
	for _, symbol := range w {
		t.number(symbol)
	}
	for _, r := range m.rules {
		t.number(r.Read)
		t.number(r.Write)
	}
	size := int64(m.graph.NumStates()) * int64(len(t.symbols))
	if err := meter.Spend(0, entryBytes*size); err != nil {
		return nil, err
	}

	t.entries = make([]entry, size)
	for i := range t.entries {
		t.entries[i].row = stuck
		if m.graph.IsFinal(t.state(int32(i))) {
			t.entries[i].row = accepted
		}
	}
	for i, r := range m.rules {
		t.actions = append(t.actions, entry{t.row(r.To), t.numbers[r.Write], int32(r.Move)})
		if !m.graph.IsFinal(r.From) {
			at := t.row(r.From) + int32(t.numbers[r.Read])
			t.choices[at] = append(t.choices[at], int32(i))
		}
	}
	for at, rules := range t.choices {
		t.entries[at] = t.actions[rules[0]]
		if len(rules) > 1 {
			t.entries[at].row = undecided
		}
	}
	return t, nil
}

func (t *table) number(symbol string) {
	if _, known := t.numbers[symbol]; !known {
		t.numbers[symbol] = uint32(len(t.symbols))
		t.symbols = append(t.symbols, symbol)
	}
}

func (t *table) row(s fsm.State) int32 { return int32(s) * int32(len(t.symbols)) }

func (t *table) state(at int32) fsm.State { return fsm.State(at / int32(len(t.symbols))) }
