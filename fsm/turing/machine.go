// Package turing holds Turing machines with one tape, unbounded both ways.
//
// The head starts on the word's first symbol. A machine accepts on entering a
// final state, and rejects where no rule applies. Nondeterminism is searched
// breadth first. A run that passes its budget of steps ends in a
// [*fsm.LimitError], and never in a verdict.
package turing

import (
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/kind"
)

// Direction is how the head moves, in cells to the right.
type Direction int8

// The three ways to move.
const (
	Left  Direction = -1
	Stay  Direction = 0
	Right Direction = 1
)

// String returns "L", "S" or "R".
func (d Direction) String() string {
	switch d {
	case Left:
		return "L"
	case Right:
		return "R"
	}
	return "S"
}

// Rule replaces the symbol under the head, and then moves it.
type Rule struct {
	From        fsm.State
	Read, Write string
	Move        Direction
	To          fsm.State
}

// Machine is an immutable Turing machine.
type Machine struct {
	graph *fsm.Automaton
	rules []Rule
	blank string
}

// New returns the machine with these rules. It takes the names, the start
// states and the final states from states, and ignores its transitions. The
// input alphabet is that of states, or if that is empty, all that the rules
// read but the blank.
func New(states *fsm.Automaton, rules []Rule, blank string) (*Machine, error) {
	if blank == fsm.Epsilon {
		return nil, errors.New("the blank is a symbol, and cannot be empty")
	}
	isInput := map[string]bool{}
	for _, symbol := range states.Alphabet() {
		isInput[symbol] = true
	}
	if isInput[blank] {
		return nil, fmt.Errorf("the blank %q cannot be in the input alphabet", blank)
	}

	m := &Machine{blank: blank}
	seen := map[Rule]bool{}
	var transitions []fsm.Transition
	for i, r := range rules {
		if r.Read == fsm.Epsilon || r.Write == fsm.Epsilon {
			return nil, fmt.Errorf("rule %d must read and write a symbol, if only the blank", i+1)
		}
		if r.Move < Left || r.Move > Right {
			return nil, fmt.Errorf("rule %d moves the head by %d cells", i+1, r.Move)
		}
		t := fsm.Transition{From: r.From, To: r.To}
		if isInput[r.Read] || len(isInput) == 0 && r.Read != blank {
			t.Symbol = r.Read
		}
		transitions = append(transitions, t)
		if !seen[r] {
			seen[r] = true
			m.rules = append(m.rules, r)
		}
	}
	graph, err := kind.Graph(states, transitions)
	if err != nil {
		return nil, err
	}
	m.graph = graph
	return m, nil
}

// Kind returns "turing".
func (m *Machine) Kind() string { return "turing" }

// Graph returns the states, with a transition on the symbol that each rule
// reads, or on ε if that is no input symbol.
func (m *Machine) Graph() *fsm.Automaton { return m.graph }

// Rules returns the distinct rules in the order given.
func (m *Machine) Rules() []Rule { return slices.Clone(m.rules) }

// Blank returns the symbol that fills the tape around the word.
func (m *Machine) Blank() string { return m.blank }

// TapeAlphabet returns the input symbols, then the others of the rules, and last the blank.
func (m *Machine) TapeAlphabet() []string {
	symbols := m.graph.Alphabet()
	listed := map[string]bool{m.blank: true}
	for _, symbol := range symbols {
		listed[symbol] = true
	}
	var others []string
	for _, r := range m.rules {
		others = append(others, r.Read, r.Write)
	}
	for _, symbol := range kind.Sorted(others) {
		if !listed[symbol] {
			symbols = append(symbols, symbol)
		}
	}
	return append(symbols, m.blank)
}

// IsDeterministic decides whether m has at most one start state, and at most
// one rule for each state and symbol.
func IsDeterministic(m *Machine) fsm.Verdict {
	if verdict := kind.OneStart(m.graph); !verdict.Holds {
		return verdict
	}
	seen := map[Rule]bool{}
	for _, r := range m.rules {
		situation := Rule{From: r.From, Read: r.Read}
		if seen[situation] {
			verdict := kind.No("%s has two moves on %q", m.graph.Name(r.From), r.Read)
			verdict.States = []fsm.State{r.From}
			return verdict
		}
		seen[situation] = true
	}
	return kind.Yes
}
