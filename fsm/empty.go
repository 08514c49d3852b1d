package fsm

// IsEmpty decides whether a accepts no word.
func IsEmpty(a *Automaton) Verdict {
	var words wordTree
	var states []State // in step with words
	seen := make([]bool, a.size())
	// A state's ε-closure joins the queue with it, which keeps the queue in
	// order of word length.
	visit := func(s State, parent int32, sym symbol) {
		if seen[s] {
			return
		}
		seen[s] = true
		states = append(states, s)
		for i := words.extend(parent, sym); int(i) < len(states); i++ {
			for _, e := range a.on(states[i], epsilon) {
				if !seen[e.to] {
					seen[e.to] = true
					states = append(states, e.to)
					words.extend(i, epsilon)
				}
			}
		}
	}
	for _, s := range a.start {
		visit(s, noParent, epsilon)
	}
	for i := int32(0); int(i) < len(states); i++ {
		if a.final[states[i]] {
			w := words.word(a, i)
			return no("it accepts %s", quoteWord(a.alphabet, w)).witnessedBy(w)
		}
		for _, e := range a.out(states[i]) {
			visit(e.to, i, e.sym)
		}
	}
	return yes
}

// IsFinite decides whether a accepts finitely many words.
func IsFinite(a *Automaton) Verdict {
	useful, component := a.useful(), a.components()
	for s := range a.size() {
		for _, e := range a.out(s) {
			if useful[s] && e.sym != epsilon && component[s] == component[e.to] {
				return no("an accepting run can repeat a cycle that reads %q at %s", a.spell(e.sym), a.Name(s)).about(s)
			}
		}
	}
	return yes
}

// components numbers the strongly connected components from 1 (Kosaraju).
func (a *Automaton) components() []int32 {
	var finished, stack []State
	next := make([]int32, a.size()) // arcs tried, plus one once visited
	for root := range a.size() {
		if next[root] == 0 {
			next[root], stack = 1, append(stack, root)
		}
		for len(stack) > 0 {
			s := stack[len(stack)-1]
			if int(next[s]) > len(a.out(s)) {
				finished, stack = append(finished, s), stack[:len(stack)-1]
				continue
			}
			t := a.out(s)[next[s]-1].to
			if next[s]++; next[t] == 0 {
				next[t], stack = 1, append(stack, t)
			}
		}
	}
	back, component := Reverse(a), make([]int32, a.size())
	for i := len(finished) - 1; i >= 0; i-- {
		if root := finished[i]; component[root] == 0 {
			component[root], stack = int32(i+1), append(stack, root)
		}
		for len(stack) > 0 {
			s := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, e := range back.out(s) {
				if component[e.to] == 0 {
					component[e.to], stack = component[s], append(stack, e.to)
				}
			}
		}
	}
	return component
}
