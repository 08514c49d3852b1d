package depict

import (
	"slices"

	"fsmfig/fsm"
)

// descent relates an automaton to an ancestor, along one path of operands.
type descent struct {
	from *fsm.Automaton
	// members lists, by state, the ancestor's states that it stands for.
	members  [][]fsm.State
	mirrored bool
	// paired says that the path leads through a product.
	paired bool
}

// parentage is the one step to a from its i-th operand.
func parentage(a, operand *fsm.Automaton, i int) descent {
	origin := a.Origin()
	d := descent{
		from:     operand,
		members:  make([][]fsm.State, a.NumStates()),
		mirrored: origin.Mirrored,
		paired:   origin.Kind == fsm.Tuples,
	}
	for s := range a.States() {
		for _, source := range a.Sources(s) {
			if source.Operand == i {
				d.members[s] = append(d.members[s], source.State)
			}
		}
	}
	return d
}

// then extends d by a descent of its ancestor.
func (d descent) then(further descent) descent {
	whole := descent{
		from:     further.from,
		members:  make([][]fsm.State, len(d.members)),
		mirrored: d.mirrored != further.mirrored,
		paired:   d.paired || further.paired,
	}
	for s, middle := range d.members {
		var members []fsm.State
		for _, m := range middle {
			members = append(members, further.members[m]...)
		}
		slices.Sort(members)
		whole.members[s] = slices.Clone(slices.Compact(members))
	}
	return whole
}

// partitions reports whether each of the ancestor's states has at most one image.
func (d descent) partitions() bool {
	used := map[fsm.State]bool{}
	for _, members := range d.members {
		for _, m := range members {
			if used[m] {
				return false
			}
			used[m] = true
		}
	}
	return true
}

// copies reports whether the states correspond one to one, apart from added and dropped ones.
func (d descent) copies() bool {
	merges := slices.ContainsFunc(d.members, func(members []fsm.State) bool { return len(members) > 1 })
	return !merges && d.partitions()
}
