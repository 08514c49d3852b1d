package depict

import (
	"iter"
	"slices"

	"fsmfig/fsm"
)

// Past these sizes origins are not followed: nobody could see them anyway.
const (
	maxTracedStates = 4096
	maxTracedPaths  = 64
)

// Lineage knows how the automata of a figure descend from each other.
type Lineage struct {
	cast  Cast
	shown []*fsm.Automaton
	known map[*fsm.Automaton][]descent
}

// NewLineage returns the lineage of a figure's machines.
func NewLineage(cast Cast) *Lineage {
	return &Lineage{cast: cast, shown: cast.Shown(), known: map[*fsm.Automaton][]descent{}}
}

// Shown returns the automata of the panels, each once, in order of appearance.
func (l *Lineage) Shown() []*fsm.Automaton { return l.shown }

func (l *Lineage) isShown(a *fsm.Automaton) bool { return slices.Contains(l.shown, a) }

// joins reports whether a sets copies of its operands side by side.
func joins(a *fsm.Automaton) bool { return a.Origin().Kind == fsm.Joined }

// paths returns the descents of a from its nearest ancestors that the figure
// shows or the author placed.
func (l *Lineage) paths(a *fsm.Automaton) []descent {
	paths, known := l.known[a]
	if !known {
		paths = l.findPaths(a)
		l.known[a] = paths
	}
	return paths
}

func (l *Lineage) findPaths(a *fsm.Automaton) []descent {
	operands := a.Operands()
	if a.NumStates() > maxTracedStates || len(operands) > maxTracedPaths {
		return nil
	}
	var paths []descent
	for i, operand := range operands {
		if l.isShown(operand) || l.cast.isPlaced(operand) {
			paths = append(paths, parentage(a, operand, i))
		} else if further := l.pathsOfHidden(operand); further != nil {
			step := parentage(a, operand, i)
			for _, d := range further {
				paths = append(paths, step.then(d))
			}
		}
		if len(paths) > maxTracedPaths {
			return nil
		}
	}
	return paths
}

func (l *Lineage) pathsOfHidden(a *fsm.Automaton) []descent {
	if d, found := standIn(a, l.shown); found {
		return []descent{d}
	}
	return l.paths(a)
}

// IsDerived reports whether a was made from another automaton in the figure.
func (l *Lineage) IsDerived(a *fsm.Automaton) bool {
	for ancestor := range ancestors(a) {
		if l.isShown(ancestor) {
			return true
		}
	}
	return false
}

// ancestors yields each automaton that a was made from, the nearest first.
func ancestors(a *fsm.Automaton) iter.Seq[*fsm.Automaton] {
	return func(yield func(*fsm.Automaton) bool) {
		seen := map[*fsm.Automaton]bool{}
		for queue := a.Operands(); len(queue) > 0; queue = queue[1:] {
			next := queue[0]
			if seen[next] {
				continue
			}
			if !yield(next) {
				return
			}
			seen[next] = true
			queue = append(queue, next.Operands()...)
		}
	}
}

// Ancestry is the descents of one automaton from all its ancestors in the figure.
type Ancestry struct {
	of    *fsm.Automaton
	paths []descent
}

// Ancestry extends the nearest descents of a through the ancestors that are shown.
func (l *Lineage) Ancestry(a *fsm.Automaton) Ancestry {
	paths := slices.Clone(l.paths(a))
	for i := 0; i < len(paths) && len(paths) < maxTracedPaths; i++ {
		for _, further := range l.paths(paths[i].from) {
			paths = append(paths, paths[i].then(further))
		}
	}
	return Ancestry{of: a, paths: paths}
}

// Origins returns the states of an ancestor that s stands for. An automaton counts as its own ancestor.
func (y Ancestry) Origins(s fsm.State, ancestor *fsm.Automaton) []fsm.State {
	if ancestor == y.of {
		return []fsm.State{s}
	}
	var origins []fsm.State
	for _, d := range y.paths {
		if d.from == ancestor {
			origins = append(origins, d.members[s]...)
		}
	}
	return origins
}
