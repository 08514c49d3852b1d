package transducer

import (
	"context"
	"encoding/binary"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/kind"
)

// Classes parts the states by output, as round 0 of minimization does: a
// Moore machine's by their own, and a Mealy machine's by what they write on
// each symbol. The classes are numbered from 0, in order of their first states.
func (m *Machine) Classes() []int32 {
	classes := make([]int32, m.graph.NumStates())
	numbers := map[string]int32{}
	var row []byte
	for s := range m.graph.States() {
		row = m.appendRow(row[:0], s)
		number, known := numbers[string(row)]
		if !known {
			number = int32(len(numbers))
			numbers[string(row)] = number
		}
		classes[s] = number
	}
	return classes
}

// appendRow spells the outputs that decide the class of s.
func (m *Machine) appendRow(row []byte, s fsm.State) []byte {
	if m.isMoore {
		return binary.AppendUvarint(row, uint64(m.onState[s]))
	}
	for _, e := range m.out(s) {
		row = binary.AppendUvarint(row, uint64(e.symbol))
		row = binary.AppendUvarint(row, uint64(e.writes))
	}
	return row
}

// Minimize returns the accessible part of m, with the states merged that give
// the same output on every word. Its graph records the members of each class.
func Minimize(ctx context.Context, m *Machine) (*Machine, error) {
	graph, err := fsm.MinimizeBy(ctx, m.graph, m.Classes())
	if err != nil {
		return nil, err
	}
	model := make([]fsm.State, graph.NumStates())
	for s := range graph.States() {
		model[s] = graph.Sources(s)[0].State
	}

	// A class moves on the symbols that its model does, so the moves correspond in order.
	result := newMachine(graph)
	result.isMoore = m.isMoore
	renumbered := slices.Repeat([]output{unnumbered}, len(m.outputs.words))
	carry := func(old output) output {
		if renumbered[old] == unnumbered {
			renumbered[old] = result.outputs.number(m.outputs.words[old])
		}
		return renumbered[old]
	}
	writes := make([]output, 0, graph.NumTransitions())
	for s, old := range model {
		result.onState[s] = carry(m.onState[old])
		for _, e := range m.out(old) {
			writes = append(writes, carry(e.writes))
		}
	}
	result.addMoves(func(fsm.Transition) output { return writes[len(result.moves)] })
	return result, nil
}

// unnumbered marks an output that the minimized machine has not met yet.
const unnumbered output = -1

// IsMinimal decides whether [Minimize] cannot shrink m.
func IsMinimal(ctx context.Context, m *Machine) (fsm.Verdict, error) {
	if len(m.graph.Start()) == 0 {
		return kind.No("there is no start state"), nil
	}
	graph, err := fsm.MinimizeBy(ctx, m.graph, m.Classes())
	if err != nil {
		return fsm.Verdict{}, err
	}
	kept := make([]bool, m.graph.NumStates())
	for s := range graph.States() {
		members := graph.Sources(s)
		p := members[0].State
		if len(members) > 1 {
			q := members[1].State
			verdict := kind.No("%s and %s can be merged", m.graph.Name(p), m.graph.Name(q))
			verdict.States = []fsm.State{p, q}
			return verdict, nil
		}
		kept[p] = true
	}
	if s := fsm.State(slices.Index(kept, false)); s >= 0 {
		verdict := kind.No("%s cannot be reached", m.graph.Name(s))
		verdict.States = []fsm.State{s}
		return verdict, nil
	}
	return kind.Yes, nil
}
