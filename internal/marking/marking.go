// Package marking runs the marking algorithm as a table shows it, round by
// round. It is slow and plain: it draws the tables, and checks the fast algorithms.
package marking

import (
	"slices"

	"fsmfig/fsm"
)

// Unmarked is the round of a pair that no round marks.
const Unmarked = -1

// Table is the outcome for two ε-free automata, which may be the same.
type Table struct {
	// Round[p][q] is the round that marked the pair.
	Round [][]int
	// Rounds counts the rounds run, the last of which marked nothing.
	Rounds int

	left, right *fsm.Automaton
	alphabet    []string
}

// Mark runs the algorithm. Round 0 marks the pairs that disagree on being
// final. Each later round marks a pair if, on some symbol, one side has a
// successor whose pairs with all successors of the other are already marked.
func Mark(left, right *fsm.Automaton) *Table {
	var symbols fsm.Builder
	symbols.Alphabet(append(left.Alphabet(), right.Alphabet()...)...)
	t := &Table{left: left, right: right, alphabet: symbols.Build().Alphabet()}
	for range left.States() {
		t.Round = append(t.Round, slices.Repeat([]int{Unmarked}, right.NumStates()))
	}
	for changed := true; changed; t.Rounds++ {
		changed = t.Rounds == 0
		for p := range left.States() {
			for q := range right.States() {
				if t.Round[p][q] == Unmarked && t.marks(p, q, t.Rounds) {
					t.Round[p][q], changed = t.Rounds, true
				}
			}
		}
	}
	return t
}

func (t *Table) marks(p, q fsm.State, round int) bool {
	if round == 0 {
		return t.left.IsFinal(p) != t.right.IsFinal(q)
	}
	return slices.ContainsFunc(t.alphabet, func(symbol string) bool { return t.separates(p, q, symbol, round) })
}

func (t *Table) separates(p, q fsm.State, symbol string, round int) bool {
	return !t.lifts(t.left.Targets(p, symbol), t.right.Targets(q, symbol), round)
}

// lifts reports whether each member of either set has a partner in the other
// that no round before this one has marked.
func (t *Table) lifts(ps, qs []fsm.State, round int) bool {
	open := func(p, q fsm.State) bool { return t.Round[p][q] == Unmarked || t.Round[p][q] >= round }
	for _, p := range ps {
		if !slices.ContainsFunc(qs, func(q fsm.State) bool { return open(p, q) }) {
			return false
		}
	}
	for _, q := range qs {
		if !slices.ContainsFunc(ps, func(p fsm.State) bool { return open(p, q) }) {
			return false
		}
	}
	return true
}

// Bisimilar reports whether the unmarked pairs relate the two sets of start states.
func (t *Table) Bisimilar() bool { return t.lifts(t.left.Start(), t.right.Start(), t.Rounds) }

// Witness returns the least of the shortest words that tell a marked pair
// apart. Both automata must be complete DFAs over one alphabet.
func (t *Table) Witness(p, q fsm.State) fsm.Word {
	w := fsm.Word{}
	for t.Round[p][q] > 0 {
		symbol := t.alphabet[slices.IndexFunc(t.alphabet, func(s string) bool { return t.separates(p, q, s, t.Round[p][q]) })]
		w, p, q = append(w, symbol), t.left.Targets(p, symbol)[0], t.right.Targets(q, symbol)[0]
	}
	return w
}
