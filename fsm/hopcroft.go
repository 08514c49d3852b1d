package fsm

import "fsmfig/fsm/internal/budget"

// hopcroft refines the states of an automaton that has at most one arc for a
// state and symbol. That needs no partition of the arcs, which halves the
// jumps through memory.
type hopcroft struct {
	states  *partition
	back    *Automaton // the reversal
	sources [][]State  // by symbol's slot: the states with an arc into the splitter
	filled  []int32    // the slots that have any
}

func refineDeterministic(b *budget.Meter, a *Automaton, initial classes) (classes, error) {
	h := hopcroft{states: initial.partition(), back: Reverse(a), sources: make([][]State, len(a.alphabet)+1)}
	// A missing move counts too, so at first every block is a splitter. After
	// that the smaller part of a split will do, and it is always the new block.
	var pending []int32
	known := 0
	for len(h.states.blocks) < a.NumStates() {
		for ; known < len(h.states.blocks); known++ {
			pending = append(pending, int32(known))
		}
		if len(pending) == 0 {
			break
		}
		splitter := h.states.members(int(pending[len(pending)-1]))
		pending = pending[:len(pending)-1]
		h.splitBy(splitter)
		if err := b.Poll(int64(len(splitter))); err != nil {
			return classes{}, err
		}
	}
	return h.states.classes(), nil
}

// splitBy parts, for each symbol, the states that it takes into splitter from the others.
func (h *hopcroft) splitBy(splitter []int32) {
	h.filled = h.filled[:0]
	for _, s := range splitter {
		for _, e := range h.back.out(State(s)) {
			slot := e.sym.slot()
			if len(h.sources[slot]) == 0 {
				h.filled = append(h.filled, slot)
			}
			h.sources[slot] = append(h.sources[slot], e.to)
		}
	}
	for _, slot := range h.filled {
		for _, s := range h.sources[slot] {
			h.states.mark(int32(s))
		}
		h.states.split()
		h.sources[slot] = h.sources[slot][:0]
	}
}
