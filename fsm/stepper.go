package fsm

import (
	"iter"
	"slices"
)

// stepper moves sets of states through an automaton. It owns the scratch
// space, so what its methods return is valid only until they are called again.
type stepper struct {
	a       *Automaton
	epsilon bool
	buckets [][]State // by symbol
	present []symbol
	seen    []uint32 // a bit set, clear between calls: s is bit s&31 of word s>>5
	members []State
}

func newStepper(a *Automaton) *stepper {
	return &stepper{
		a:       a,
		epsilon: a.hasEpsilon(),
		buckets: make([][]State, len(a.alphabet)),
		seen:    make([]uint32, a.size()/32+1),
	}
}

// moves yields, in order, each symbol that some member of set reads, with the
// targets. They may repeat, and are not ε-closed.
func (st *stepper) moves(set []State) iter.Seq2[symbol, []State] {
	for _, sym := range st.present {
		st.buckets[sym] = st.buckets[sym][:0]
	}
	st.present = st.present[:0]
	for _, s := range set {
		for _, e := range st.a.out(s) {
			if e.sym == epsilon {
				continue
			}
			bucket := &st.buckets[e.sym]
			if len(*bucket) == 0 {
				st.present = append(st.present, e.sym)
			}
			*bucket = append(*bucket, e.to)
		}
	}
	slices.Sort(st.present)
	return func(yield func(symbol, []State) bool) {
		for _, sym := range st.present {
			if !yield(sym, st.buckets[sym]) {
				return
			}
		}
	}
}

// closure returns the ε-closure of states, without repeats, in any order.
func (st *stepper) closure(states []State) []State {
	st.mark(states)
	st.unmark()
	return st.members
}

// mark puts the ε-closure of states in both members and seen.
func (st *stepper) mark(states []State) {
	seen := st.seen
	members := grown(st.members[:0], len(states)+1)[:len(states)+1]
	n := 0
	for _, s := range states {
		// Whether a target is new is unpredictable, so this avoids a branch.
		word := seen[s>>5]
		members[n] = s
		n += int(^word >> (s & 31) & 1)
		seen[s>>5] = word | 1<<(s&31)
	}
	st.members = members[:n]
	if st.epsilon {
		st.followEpsilon()
	}
}

// followEpsilon adds to members and seen whatever ε-moves reach.
func (st *stepper) followEpsilon() {
	seen := st.seen
	members := st.members
	for i := 0; i < len(members); i++ {
		for _, e := range st.a.out(members[i]) {
			if e.sym != epsilon {
				break
			}
			if bit := uint32(1) << (e.to & 31); seen[e.to>>5]&bit == 0 {
				seen[e.to>>5] |= bit
				members = append(members, e.to)
			}
		}
	}
	st.members = members
}

func (st *stepper) unmark() {
	if len(st.members) >= len(st.seen) {
		clear(st.seen)
		return
	}
	for _, s := range st.members {
		st.seen[s>>5] = 0
	}
}
