package render

import (
	"slices"

	"fsmfig/fsm"
)

// descent relates an automaton to an ancestor in the figure, along one path of operands.
type descent struct {
	from *fsm.Automaton
	// members lists, by state, the ancestor's states that it stands for.
	members  [][]fsm.State
	reversed bool
}

// Past these sizes origins are not followed: nobody could see them anyway.
const (
	maxTracedStates = 4096
	maxTracedPaths  = 64
)

// joins reports whether a sets copies of its operands side by side.
func joins(a *fsm.Automaton) bool {
	return slices.Contains([]string{"concat", "union", "power", "star", "plus"}, a.Operation()) && len(a.Operands()) > 0
}

func (c *composer) isShown(a *fsm.Automaton) bool { return slices.Contains(c.shown, a) }

// lineage returns the paths from a to its nearest ancestors that the figure
// shows or the author placed.
func (c *composer) lineage(a *fsm.Automaton) []descent {
	paths, known := c.lineages[a]
	operands := a.Operands()
	if known || a.NumStates() > maxTracedStates || len(operands) > maxTracedPaths {
		return paths
	}
	for i, operand := range operands {
		if c.isShown(operand) || c.isPlaced(operand) {
			paths = append(paths, descentFrom(operand, i, a))
		} else if further := c.lineage(operand); further != nil {
			step := descentFrom(operand, i, a)
			for _, d := range further {
				paths = append(paths, step.then(d))
			}
		}
		if len(paths) > maxTracedPaths {
			paths = nil
			break
		}
	}
	c.lineages[a] = paths
	return paths
}

// descentFrom is the one step to a from its i-th operand.
func descentFrom(operand *fsm.Automaton, i int, a *fsm.Automaton) descent {
	d := descent{from: operand, members: make([][]fsm.State, a.NumStates()), reversed: a.Operation() == "reverse"}
	for s := range a.States() {
		for _, source := range a.Sources(s) {
			if source.Operand == i {
				d.members[s] = append(d.members[s], source.State)
			}
		}
	}
	return d
}

func (d descent) then(further descent) descent {
	whole := descent{from: further.from, members: make([][]fsm.State, len(d.members)), reversed: d.reversed != further.reversed}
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
	return d.partitions() && !slices.ContainsFunc(d.members, func(members []fsm.State) bool { return len(members) > 1 })
}

// isDerived reports whether a was made from another automaton in the figure.
func (c *composer) isDerived(a *fsm.Automaton) bool {
	seen := map[*fsm.Automaton]bool{}
	for queue := a.Operands(); len(queue) > 0; queue = queue[1:] {
		if next := queue[0]; !seen[next] {
			if seen[next] = true; c.isShown(next) {
				return true
			}
			queue = append(queue, next.Operands()...)
		}
	}
	return false
}

// linkKin tells each drawn state its origins and images, for the preview to light up.
func (c *composer) linkKin() {
	const maxKin = 64
	if c.exercise {
		return
	}
	for _, young := range c.drawn {
		paths := c.ancestry(young.automaton)
		for _, old := range c.drawn {
			link := func(s, origin fsm.State) {
				for _, pair := range [][2]*drawnState{{young.states[s], old.states[origin]}, {old.states[origin], young.states[s]}} {
					if pair[0] != nil && pair[1] != nil && pair[0] != pair[1] && len(pair[0].looks[0].Kin) < maxKin {
						pair[0].addKin(pair[1].looks[0].ID)
					}
				}
			}
			for s := range young.automaton.States() {
				if old.automaton == young.automaton {
					link(s, s)
				}
				for _, d := range paths {
					if d.from == old.automaton {
						for _, origin := range d.members[s] {
							link(s, origin)
						}
					}
				}
			}
		}
	}
}

// ancestry extends a's lineage through the ancestors that are shown.
func (c *composer) ancestry(a *fsm.Automaton) []descent {
	paths := slices.Clone(c.lineage(a))
	for i := 0; i < len(paths) && len(paths) < maxTracedPaths; i++ {
		for _, further := range c.lineage(paths[i].from) {
			paths = append(paths, paths[i].then(further))
		}
	}
	return paths
}
