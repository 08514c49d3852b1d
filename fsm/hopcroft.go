package fsm

// refineDeterministic is refine for an automaton with at most one arc for a
// state and symbol. Hopcroft's algorithm then needs no partition of the arcs,
// which halves the jumps through memory.
func refineDeterministic(b *budget, a *Automaton, initial classes) (classes, error) {
	states := newPartition(len(initial.models), a.NumStates(), func(s int) int32 { return initial.of[s] })
	back := Reverse(a)
	// A missing move counts too, so at first every block is a splitter. After
	// that the smaller part of a split will do, and it is always the new block.
	var pending []int32
	sources := make([][]State, len(a.alphabet)+1)
	var symbols []symbol
	for known := 0; len(states.blocks) < a.NumStates(); {
		for ; known < len(states.blocks); known++ {
			pending = append(pending, int32(known))
		}
		if len(pending) == 0 {
			break
		}
		splitter := states.members(int(pending[len(pending)-1]))
		pending, symbols = pending[:len(pending)-1], symbols[:0]
		for _, s := range splitter {
			for _, e := range back.out(State(s)) {
				if len(sources[e.sym+1]) == 0 {
					symbols = append(symbols, e.sym+1)
				}
				sources[e.sym+1] = append(sources[e.sym+1], e.to)
			}
		}
		for _, sym := range symbols {
			for _, s := range sources[sym] {
				states.mark(int32(s))
			}
			states.split()
			sources[sym] = sources[sym][:0]
		}
		if err := b.poll(int64(len(splitter))); err != nil {
			return classes{}, err
		}
	}
	return states.classes(), nil
}
