package fsm

import "slices"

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
	component := a.components()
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

// components numbers the strongly connected components from 1 (Kosaraju).
func (a *Automaton) components() []int32 {
	back := Reverse(a)
	component := make([]int32, a.size())
	var stack []State
	for i, root := range slices.Backward(a.postorder()) {
		if component[root] != 0 {
			continue
		}
		component[root] = int32(i + 1)
		stack = append(stack, root)
		for len(stack) > 0 {
			s := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, e := range back.out(s) {
				if component[e.to] == 0 {
					component[e.to] = component[root]
					stack = append(stack, e.to)
				}
			}
		}
	}
	return component
}

// postorder lists the states as a depth-first search leaves them.
func (a *Automaton) postorder() []State {
	var finished, stack []State
	seen := make([]bool, a.size())
	tried := make([]int32, a.size()) // arcs, by state
	enter := func(s State) {
		if !seen[s] {
			seen[s] = true
			stack = append(stack, s)
		}
	}
	for root := range a.size() {
		enter(root)
		for len(stack) > 0 {
			s := stack[len(stack)-1]
			if rest := a.out(s)[tried[s]:]; len(rest) > 0 {
				tried[s]++
				enter(rest[0].to)
				continue
			}
			finished = append(finished, s)
			stack = stack[:len(stack)-1]
		}
	}
	return finished
}
