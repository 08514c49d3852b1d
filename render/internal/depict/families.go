package depict

import "fsmfig/fsm"

// Families groups the states that belong together: those that merge, with the
// state they become, and those that a panel finds alike.
type Families struct {
	// automata are those whose states may get a tint, in the order that numbers the tints.
	automata []*fsm.Automaton
	shown    []*fsm.Automaton
	parent   map[StateOf]StateOf
	// wanted holds a member of each family that is tinted even if nothing in it merges.
	wanted []StateOf
}

// Shown returns the automata of the panels that are coloured together.
func (f *Families) Shown() []*fsm.Automaton { return f.shown }

// Include lets the states of an automaton that a panel made for itself have tints.
func (f *Families) Include(a *fsm.Automaton) { f.automata = append(f.automata, a) }

// Unite makes one family of those of p and q.
func (f *Families) Unite(p, q StateOf) {
	rootP, rootQ := f.root(p), f.root(q)
	if rootP != rootQ {
		f.parent[rootQ] = rootP
	}
}

// Want tints the family of s even if no two of its states are of one automaton.
func (f *Families) Want(s StateOf) { f.wanted = append(f.wanted, s) }

func (f *Families) root(s StateOf) StateOf {
	for {
		up, found := f.parent[s]
		if !found {
			return s
		}
		if above, found := f.parent[up]; found {
			f.parent[s] = above
		}
		s = up
	}
}

// follow unites each state of a with those that it stands for.
func (f *Families) follow(a *fsm.Automaton, d descent) {
	for s, members := range d.members {
		for _, m := range members {
			f.Unite(StateOf{d.from, m}, StateOf{a, fsm.State(s)})
		}
	}
}

// merges reports whether two states of a are of one family.
func (f *Families) merges(a *fsm.Automaton) bool {
	roots := map[StateOf]bool{}
	for s := range a.States() {
		roots[f.root(StateOf{a, s})] = true
	}
	return len(roots) < a.NumStates()
}

// notable returns the roots of the families that get a tint.
func (f *Families) notable() map[StateOf]bool {
	notable := map[StateOf]bool{}
	for _, s := range f.wanted {
		notable[f.root(s)] = true
	}
	for _, a := range f.automata {
		seen := map[StateOf]bool{}
		for s := range a.States() {
			root := f.root(StateOf{a, s})
			if seen[root] {
				notable[root] = true
			}
			seen[root] = true
		}
	}
	return notable
}
