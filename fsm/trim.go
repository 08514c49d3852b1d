package fsm

import "slices"

// Accessible keeps the states that a start state reaches.
func Accessible(a *Automaton) *Automaton { return a.restrict("accessible", a.accessible()) }

// Trim keeps the states that lie on a path from a start state to a final one.
func Trim(a *Automaton) *Automaton { return a.restrict("trim", a.useful()) }

func (a *Automaton) accessible() []bool {
	reached := make([]bool, a.size())
	queue := append(make([]State, 0, a.size()), a.start...)
	for _, s := range queue {
		reached[s] = true
	}
	for i := 0; i < len(queue); i++ {
		for _, e := range a.out(queue[i]) {
			if !reached[e.to] {
				reached[e.to] = true
				queue = append(queue, e.to)
			}
		}
	}
	return reached
}

// unreachable is the distance to a state that no path leads to.
const unreachable = -1

// distanceToFinal returns the fewest arcs from each state to a final one.
func (a *Automaton) distanceToFinal() []int32 {
	first, sources := a.incoming()
	tails := a.tails()
	distance := slices.Repeat([]int32{unreachable}, a.NumStates())
	queue := append(make([]State, 0, a.size()), a.finalStates()...)
	for _, s := range queue {
		distance[s] = 0
	}
	for i := 0; i < len(queue); i++ {
		q := queue[i]
		for _, j := range sources[first[q]:first[q+1]] {
			if p := tails[j]; distance[p] == unreachable {
				distance[p] = distance[q] + 1
				queue = append(queue, p)
			}
		}
	}
	return distance
}

// live marks the states that reach a final one.
func (a *Automaton) live() []bool {
	// Sweeps read the arcs in order and need no index, and most automata
	// settle in a few. A long backward path falls through to the search.
	const sweeps = 6
	live := slices.Clone(a.final)
	for sweep := range sweeps {
		changed := false
		for i := range a.size() {
			s := i
			if sweep%2 == 0 {
				s = a.size() - 1 - i
			}
			if !live[s] && slices.ContainsFunc(a.out(s), func(e arc) bool { return live[e.to] }) {
				live[s] = true
				changed = true
			}
		}
		if !changed {
			return live
		}
	}
	for s, distance := range a.distanceToFinal() {
		live[s] = distance != unreachable
	}
	return live
}

func (a *Automaton) useful() []bool {
	useful := a.accessible()
	for s, live := range a.live() {
		useful[s] = useful[s] && live
	}
	return useful
}

// dropped is the new number of a state that a result leaves out.
const dropped = -1

// restrict keeps the marked states, in order.
func (a *Automaton) restrict(operation string, keep []bool) *Automaton {
	kept, _ := a.restriction(operation, keep)
	return kept
}

// restriction is restrict, with the way back from the new states to the old.
func (a *Automaton) restriction(operation string, keep []bool) (kept *Automaton, old func(State) State) {
	if !slices.Contains(keep, false) {
		return a.alias(sameStates(operation, a)), func(s State) State { return s }
	}
	var models []State
	renumbered := slices.Repeat([]int32{dropped}, len(keep))
	for s := range a.size() {
		if keep[s] {
			renumbered[s] = int32(len(models))
			models = append(models, s)
		}
	}
	old = func(s State) State { return models[s] }
	kept = a.image(renumbered, models)
	kept.history = copiedStates(operation, a, old)
	return kept, old
}

// image maps state s to class[s], or drops it. Class c takes its moves from
// the state models[c].
func (a *Automaton) image(class []int32, models []State) *Automaton {
	r := &Automaton{alphabet: a.alphabet, first: make([]int32, 1, len(models)+1), final: make([]bool, len(models))}
	arcs := 0
	for _, s := range models {
		arcs += len(a.out(s))
	}
	r.arcs = make([]arc, 0, arcs)
	for c, s := range models {
		lo := len(r.arcs)
		for _, e := range a.out(s) {
			if class[e.to] != dropped {
				r.arcs = append(r.arcs, arc{e.sym, State(class[e.to])})
			}
		}
		r.arcs = normalizeTail(r.arcs, lo)
		r.first = append(r.first, int32(len(r.arcs)))
		r.final[c] = a.final[s]
	}
	r.start = classesOf(class, a.start)
	return r
}

// classesOf returns the classes that hold one of states, in order.
func classesOf(class []int32, states []State) []State {
	var classes []State
	for _, s := range states {
		if class[s] != dropped {
			classes = append(classes, State(class[s]))
		}
	}
	slices.Sort(classes)
	return slices.Compact(classes)
}
