package depict

import "fsmfig/fsm"

// keepExplained takes from the source of each arrow the tints that would say
// that it merges states which only a later step does.
func (c *Coloring) keepExplained(l *Lineage, families *Families) {
	wanted := map[StateOf]bool{}
	for _, s := range families.wanted {
		wanted[families.root(s)] = true
	}
	for _, a := range l.shown {
		leaving, found := l.arrowFrom(a)
		if !found {
			continue
		}
		sizes := map[StateOf]int{}
		for s := range a.States() {
			sizes[families.root(StateOf{a, s})]++
		}
		explained := l.explainedStates(a, leaving)
		for s := range a.States() {
			root := families.root(StateOf{a, s})
			if sizes[root] > 1 && !wanted[root] && !explained[s] {
				delete(c.tints, StateOf{a, s})
			}
		}
	}
}

// arrowFrom returns the descent along the first arrow that leads from a to a result of it.
func (l *Lineage) arrowFrom(a *fsm.Automaton) (d descent, found bool) {
	if a.NumStates() > maxTracedStates {
		return descent{}, false
	}
	for _, appearance := range l.cast.Appearances {
		if !appearance.AfterArrow {
			continue
		}
		for _, d := range l.paths(appearance.Subject.Graph()) {
			if d.from == a {
				return d, true
			}
		}
	}
	return descent{}, false
}

// explainedStates marks the states of a that its arrow merges, and those that are themselves merged.
func (l *Lineage) explainedStates(a *fsm.Automaton, leaving descent) map[fsm.State]bool {
	explained := map[fsm.State]bool{}
	if leaving.partitions() {
		for _, members := range leaving.members {
			for _, m := range members {
				explained[m] = len(members) > 1
			}
		}
	}
	if arriving, found := l.quotientPath(a); found {
		for s := range a.States() {
			explained[s] = explained[s] || splits(a) || len(arriving.members[s]) > 1
		}
	}
	return explained
}
