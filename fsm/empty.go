package fsm

import "fsmfig/fsm/internal/scc"

// IsEmpty decides whether a accepts no word.
func IsEmpty(a *Automaton) Verdict {
	search := wordSearch{a: a, seen: make([]bool, a.size())}
	for _, s := range a.start {
		search.visit(s, noParent, epsilon)
	}
	for i := int32(0); int(i) < len(search.queue); i++ {
		s := search.queue[i]
		if a.final[s] {
			w := search.words.word(a, i)
			return no("it accepts %s", quoteWord(a.alphabet, w)).witnessedBy(w)
		}
		for _, e := range a.out(s) {
			search.visit(e.to, i, e.sym)
		}
	}
	return yes
}

// wordSearch finds a shortest word to each state, breadth first.
type wordSearch struct {
	a     *Automaton
	seen  []bool
	queue []State
	words wordTree // in step with queue
}

// visit queues s if it is new. Its ε-closure joins the queue with it, which
// keeps the queue in order of word length.
func (w *wordSearch) visit(s State, parent int32, sym symbol) {
	next := len(w.queue)
	w.enqueue(s, parent, sym)
	for ; next < len(w.queue); next++ {
		for _, e := range w.a.on(w.queue[next], epsilon) {
			w.enqueue(e.to, int32(next), epsilon)
		}
	}
}

func (w *wordSearch) enqueue(s State, parent int32, sym symbol) {
	if !w.seen[s] {
		w.seen[s] = true
		w.queue = append(w.queue, s)
		w.words.extend(parent, sym)
	}
}

// IsFinite decides whether a accepts finitely many words.
func IsFinite(a *Automaton) Verdict {
	useful := a.useful()
	component := scc.Components(a.first, func(i int32) int32 { return int32(a.arcs[i].to) })
	for s := range a.size() {
		for _, e := range a.out(s) {
			readsOnCycle := e.sym != epsilon && component[s] == component[e.to]
			if useful[s] && readsOnCycle {
				return no("an accepting run can repeat a cycle that reads %q at %s", a.spell(e.sym), a.Name(s)).about(s)
			}
		}
	}
	return yes
}
