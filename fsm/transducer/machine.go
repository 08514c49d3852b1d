// Package transducer holds Mealy and Moore machines: deterministic automata,
// perhaps partial, that write a word as they read one.
//
// A Mealy machine writes on each move. A Moore machine writes on entering a
// state, and its output begins with that of its start state. Where a move is
// missing there is no output at all, which differs from the empty one.
package transducer

import (
	"cmp"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/kind"
)

// Machine is an immutable Mealy or Moore machine.
type Machine struct {
	graph   *fsm.Automaton
	isMoore bool

	alphabet []string
	symbols  map[string]int32 // indexes into alphabet
	first    []int32          // state s owns moves[first[s]:first[s+1]]
	moves    []move           // sorted by symbol within each state
	onState  []output         // by state; all silent in a Mealy machine
	outputs  outputTable
}

// move is a transition seen from its source. In a Moore machine it writes its target's output.
type move struct {
	symbol int32
	to     fsm.State
	writes output
}

// NewMealy returns the Mealy machine that moves as graph does, and writes
// output(t) on the transition t. The graph must be deterministic, and have no
// final state.
func NewMealy(graph *fsm.Automaton, output func(fsm.Transition) fsm.Word) (*Machine, error) {
	if err := check(graph, "Mealy"); err != nil {
		return nil, err
	}
	return newMealy(graph, output), nil
}

// NewMoore returns the Moore machine that moves as graph does, and writes
// output(s) in the state s. The graph must be deterministic, and have no final
// state.
func NewMoore(graph *fsm.Automaton, output func(fsm.State) fsm.Word) (*Machine, error) {
	if err := check(graph, "Moore"); err != nil {
		return nil, err
	}
	return newMoore(graph, output), nil
}

func check(graph *fsm.Automaton, name string) error {
	if verdict := fsm.IsDeterministic(graph); !verdict.Holds {
		return fmt.Errorf("a %s machine is deterministic, but %s", name, verdict.Reason)
	}
	for s := range graph.States() {
		if graph.IsFinal(s) {
			return fmt.Errorf("a %s machine has no final states, but %s is one", name, graph.Name(s))
		}
	}
	return nil
}

func newMealy(graph *fsm.Automaton, writes func(fsm.Transition) fsm.Word) *Machine {
	m := newMachine(graph)
	m.addMoves(func(t fsm.Transition) output { return m.outputs.number(writes(t)) })
	return m
}

func newMoore(graph *fsm.Automaton, writes func(fsm.State) fsm.Word) *Machine {
	m := newMachine(graph)
	m.isMoore = true
	for s := range graph.States() {
		m.onState[s] = m.outputs.number(writes(s))
	}
	m.addMoves(func(t fsm.Transition) output { return m.onState[t.To] })
	return m
}

func newMachine(graph *fsm.Automaton) *Machine {
	m := &Machine{
		graph:    graph,
		alphabet: graph.Alphabet(),
		symbols:  map[string]int32{},
		onState:  make([]output, graph.NumStates()),
		outputs:  newOutputTable(),
	}
	for i, symbol := range m.alphabet {
		m.symbols[symbol] = int32(i)
	}
	return m
}

func (m *Machine) addMoves(writes func(fsm.Transition) output) {
	m.first = make([]int32, m.graph.NumStates()+1)
	m.moves = make([]move, 0, m.graph.NumTransitions())
	for t := range m.graph.Transitions() {
		m.moves = append(m.moves, move{m.symbols[t.Symbol], t.To, writes(t)})
		m.first[t.From+1]++
	}
	for s := range m.graph.NumStates() {
		m.first[s+1] += m.first[s]
	}
}

// Kind returns "mealy" or "moore".
func (m *Machine) Kind() string {
	if m.isMoore {
		return "moore"
	}
	return "mealy"
}

// Graph returns the machine without its outputs.
func (m *Machine) Graph() *fsm.Automaton { return m.graph }

// StateOutput returns the output of a Moore machine's state. A Mealy machine's states have none.
func (m *Machine) StateOutput(s fsm.State) fsm.Word {
	return slices.Clone(m.outputs.words[m.onState[s]])
}

// MoveOutput returns what the move from s on symbol writes, which in a Moore
// machine is the output of its target. It is empty if there is no such move.
func (m *Machine) MoveOutput(s fsm.State, symbol string) fsm.Word {
	found, _ := m.move(s, symbol)
	return slices.Clone(m.outputs.words[found.writes])
}

// OutputAlphabet returns the symbols that the machine can write, in order.
func (m *Machine) OutputAlphabet() []string { return kind.Sorted(slices.Concat(m.outputs.words...)) }

func (m *Machine) out(s fsm.State) []move { return m.moves[m.first[s]:m.first[s+1]] }

func (m *Machine) move(s fsm.State, symbol string) (move, bool) {
	number, known := m.symbols[symbol]
	if !known {
		return move{}, false
	}
	moves := m.out(s)
	i, found := slices.BinarySearchFunc(moves, number, func(e move, symbol int32) int {
		return cmp.Compare(e.symbol, symbol)
	})
	if !found {
		return move{}, false
	}
	return moves[i], true
}
