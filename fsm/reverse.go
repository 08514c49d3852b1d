package fsm

// Reverse flips every edge and swaps the start and final states. It adds no state.
func Reverse(a *Automaton) *Automaton {
	d := draft{
		alphabet: a.alphabet,
		edges:    make([]edge, 0, len(a.arcs)),
		start:    a.finalStates(),
		final:    make([]bool, a.size()),
	}
	d.accept(a.start)
	for s := range a.size() {
		for _, e := range a.out(s) {
			d.add(e.to, e.sym, s)
		}
	}
	h := sameStates("reverse", a)
	h.Mirrored = true
	return d.finish(h)
}
