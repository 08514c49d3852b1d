package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Unmarked is the round of a pair that no round marks.
const Unmarked = -1

// Marking is a run of the marking algorithm, round by round, as a table shows it.
type Marking struct {
	left, right *Automaton // ε-free, and over one alphabet
	round       []int32    // by left state, then by right state
	rounds      int
}

// Mark runs the marking algorithm on two automata, which may be the same,
// ε-moves removed first. Round 0 marks the pairs that disagree on being final.
// Each later round marks a pair if, on some symbol, one side has a successor
// whose pairs with all successors of the other are already marked.
//
// It takes quadratic room. [Minimize] and [Bisimulation] find the same classes faster.
func Mark(ctx context.Context, left, right *Automaton) (*Marking, error) {
	differ := func(p, q State) bool { return left.final[p] != right.final[q] }
	return markBy(budget.New(ctx), left, right, differ)
}

// markBy is Mark with the pairs of round 0 given.
func markBy(b *budget.Meter, left, right *Automaton, differ func(p, q State) bool) (*Marking, error) {
	m, err := newMarking(b, left, right)
	if err != nil {
		return nil, err
	}
	for {
		marked, err := m.runRound(b, differ)
		if err != nil {
			return nil, err
		}
		m.rounds++
		if !marked && m.rounds > 1 {
			return m, nil
		}
		differ = m.movesDiffer
	}
}

func newMarking(b *budget.Meter, left, right *Automaton) (*Marking, error) {
	const cellBytes = 4
	cells := int64(left.size()) * int64(right.size())
	if err := b.Spend(0, cellBytes*cells); err != nil {
		return nil, err
	}
	alphabet := jointAlphabet(left, right)
	x, err := epsilonFree(b, left.over(alphabet))
	if err != nil {
		return nil, err
	}
	y := x
	if right != left {
		y, err = epsilonFree(b, right.over(alphabet))
		if err != nil {
			return nil, err
		}
	}
	return &Marking{left: x, right: y, round: slices.Repeat([]int32{Unmarked}, int(cells))}, nil
}

// Round returns the round that marked the pair, or [Unmarked].
func (m *Marking) Round(p, q State) int { return int(*m.cell(p, q)) }

// Rounds counts the rounds run, the last of which marked nothing.
func (m *Marking) Rounds() int { return m.rounds }

// Bisimilar reports whether the unmarked pairs relate the two sets of start states.
func (m *Marking) Bisimilar() bool {
	return m.partnered(arcsTo(m.left.start), arcsTo(m.right.start), m.rounds)
}

// Witness returns a shortest word that just one of p and q accepts, if there
// is one. Within a complete DFA it is the least such word. States of an NFA
// can be marked and yet have none.
func (m *Marking) Witness(ctx context.Context, p, q State) (w Word, found bool, err error) {
	if m.Round(p, q) == Unmarked {
		return nil, false, nil
	}
	if m.left == m.right && !m.left.branches() && m.left.isComplete() {
		return m.leastWitness(p, q), true, nil
	}
	verdict, err := Equivalent(ctx, m.left.startingAt(p), m.right.startingAt(q))
	if err != nil {
		return nil, false, err
	}
	return verdict.Witness, !verdict.Holds, nil
}

func (m *Marking) cell(p, q State) *int32 { return &m.round[int(p)*m.right.NumStates()+int(q)] }

// runRound marks the open pairs that differ, and reports whether there were any.
func (m *Marking) runRound(b *budget.Meter, differ func(p, q State) bool) (marked bool, err error) {
	for p := range m.left.size() {
		for q := range m.right.size() {
			if m.Round(p, q) == Unmarked && differ(p, q) {
				*m.cell(p, q) = int32(m.rounds)
				marked = true
			}
		}
		steps := m.right.NumStates()*(1+len(m.left.alphabet)) + len(m.left.out(p))*len(m.right.arcs)
		if err := b.Work(steps); err != nil {
			return false, err
		}
	}
	return marked, nil
}

// movesDiffer reports whether the rounds so far tell the successors of p and q apart.
func (m *Marking) movesDiffer(p, q State) bool {
	_, found := m.separatingSymbol(p, q, m.rounds)
	return found
}

// separatingSymbol returns the least symbol on which the successors of p and q
// are told apart before this round.
func (m *Marking) separatingSymbol(p, q State, round int) (sym symbol, found bool) {
	for sym := range symbol(len(m.left.alphabet)) {
		if !m.partnered(m.left.on(p, sym), m.right.on(q, sym), round) {
			return sym, true
		}
	}
	return 0, false
}

// partnered reports whether each target on either side has a partner on the
// other that no round before this one has marked.
func (m *Marking) partnered(left, right []arc, round int) bool {
	open := func(e, f arc) bool {
		marked := m.Round(e.to, f.to)
		return marked == Unmarked || marked >= round
	}
	for _, e := range left {
		if !slices.ContainsFunc(right, func(f arc) bool { return open(e, f) }) {
			return false
		}
	}
	for _, f := range right {
		if !slices.ContainsFunc(left, func(e arc) bool { return open(e, f) }) {
			return false
		}
	}
	return true
}

// leastWitness walks from a marked pair of a complete DFA to a pair of round 0.
func (m *Marking) leastWitness(p, q State) Word {
	w := Word{}
	for m.Round(p, q) > 0 {
		sym, _ := m.separatingSymbol(p, q, m.Round(p, q))
		w = append(w, m.left.alphabet[sym])
		p = m.left.on(p, sym)[0].to
		q = m.right.on(q, sym)[0].to
	}
	return w
}

func arcsTo(states []State) []arc {
	arcs := make([]arc, len(states))
	for i, s := range states {
		arcs[i].to = s
	}
	return arcs
}

// startingAt returns a with start as its only start state, and its first.
func (a *Automaton) startingAt(start State) *Automaton {
	var b Builder
	b.Start(a.Name(start))
	for _, s := range a.finalStates() {
		b.Final(a.Name(s))
	}
	for t := range a.Transitions() {
		b.Transition(a.Name(t.From), t.Symbol, a.Name(t.To))
	}
	return b.Build()
}
