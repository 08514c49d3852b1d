package fsm

import (
	"math/bits"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// powerset is the power automaton of an NFA of any size, built on demand.
//
// A subset is stored as whichever is shorter, its sorted members or its bit
// set. The length tells which, so each subset has one spelling.
type powerset struct {
	step   *stepper
	budget *budget.Meter
	sets   listTable
	final  []bool
	rows   []span // of arcs, for the subsets that row has expanded
	arcs   []arc

	key     []uint32
	current []State
}

type span struct{ lo, hi int32 }

var unexpanded = span{-1, -1}

// subsetBytes is the cost of a subset, less its members: its slot, its listKey and its row.
const subsetBytes = slotBytes + 12 + 8

func newPowerset(b *budget.Meter, a *Automaton) *powerset {
	return &powerset{step: newStepper(a), budget: b}
}

// subset returns the number of the ε-closure of states.
func (p *powerset) subset(states []State) (State, error) {
	st := p.step
	st.mark(states)
	key := st.seen
	if len(st.members) < len(st.seen) {
		key = p.sortedMembers()
	}
	id, isNew := p.sets.intern(key)
	st.unmark()
	if !isNew {
		return id, p.budget.Work(len(states))
	}
	p.final = append(grown(p.final, 1), st.a.anyFinal(st.members))
	return id, p.budget.Spend(len(p.final), subsetBytes+memberBytes*int64(len(key)))
}

func (p *powerset) sortedMembers() []uint32 {
	st := p.step
	p.key = p.key[:0]
	// Reading the bit set beats sorting unless it is mostly empty.
	const wordsPerMember = 8
	if len(st.seen) < wordsPerMember*len(st.members) {
		p.key = appendBits(p.key, st.seen)
		return p.key
	}
	for _, s := range st.members {
		p.key = append(p.key, uint32(s))
	}
	slices.Sort(p.key)
	return p.key
}

func appendBits[T State | uint32](list []T, words []uint32) []T {
	for i, word := range words {
		for ; word != 0; word &= word - 1 {
			list = append(list, T(32*i+bits.TrailingZeros32(word)))
		}
	}
	return list
}

// members appends the states of a subset to list, in order.
func (p *powerset) members(list []State, id State) []State {
	key := p.sets.list(id)
	if len(key) == len(p.step.seen) {
		return appendBits(list, key)
	}
	for _, s := range key {
		list = append(list, State(s))
	}
	return list
}

// expand appends a subset's moves to p.arcs; with sink, those to ∅ too.
func (p *powerset) expand(id State, sink bool) error {
	lo := len(p.arcs)
	add := func(sym symbol, targets []State) error {
		to, err := p.subset(targets)
		p.arcs = append(grown(p.arcs, 1), arc{sym, to})
		return err
	}
	sinkUpTo := func(end symbol) error {
		for sym := symbol(len(p.arcs) - lo); sink && sym < end; sym++ {
			if err := add(sym, nil); err != nil {
				return err
			}
		}
		return nil
	}
	p.current = p.members(p.current[:0], id)
	for sym, targets := range p.step.moves(p.current) {
		if err := sinkUpTo(sym); err != nil {
			return err
		}
		if err := add(sym, targets); err != nil {
			return err
		}
	}
	if err := sinkUpTo(symbol(len(p.step.buckets))); err != nil {
		return err
	}
	return p.budget.Spend(len(p.final), arcBytes*int64(len(p.arcs)-lo))
}

// row returns a subset's moves to nonempty subsets, expanding it on first use.
func (p *powerset) row(id State) ([]arc, error) {
	for len(p.rows) <= int(id) {
		p.rows = append(grown(p.rows, 1), unexpanded)
	}
	if p.rows[id] == unexpanded {
		lo := len(p.arcs)
		if err := p.expand(id, false); err != nil {
			return nil, err
		}
		p.rows[id] = span{int32(lo), int32(len(p.arcs))}
	}
	return p.arcs[p.rows[id].lo:p.rows[id].hi], nil
}
