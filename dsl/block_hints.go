package dsl

import (
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// collectHints keys the block's options by the states of its automaton.
func collectHints(b *block, a *fsm.Automaton) *render.Hints {
	hints := &render.Hints{States: map[fsm.State]render.Options{}, Edges: map[[2]fsm.State]render.Options{}}
	hints.Sets = b.sets
	hints.Groups = groupsIn(b, a)
	hints.Notes = b.notes
	hasOptions := func(d stateDetail) bool { return d.options != nil }
	if len(b.edgeOptions) == 0 && len(b.labels) == 0 && !slices.ContainsFunc(b.details, hasOptions) {
		return hints
	}
	states := b.statesIn(a)
	for n, s := range states {
		if s == noState {
			b.src.errorAt(b.states.first[n], "", "the table has no row for %s", brief(b.states.texts[n]))
		} else if hasOptions(b.details[n]) {
			hints.States[s] = b.details[n].options
		}
	}
	for ends, given := range b.edgeOptions {
		hints.Edges[[2]fsm.State{states[ends[0]], states[ends[1]]}] = given
	}
	hints.Parallel = parallelOptions(b, states)
	hints.Labels = make(map[[2]fsm.State][]render.Symbols, len(b.labels))
	for ends, entries := range b.labels {
		hints.Labels[[2]fsm.State{states[ends[0]], states[ends[1]]}] = entries
	}
	checkPins(b, a, hints)
	warnOfIdleStateOptions(b, a, hints)
	return hints
}

func checkPins(b *block, a *fsm.Automaton, hints *render.Hints) {
	reported := map[*syntax.Option]bool{} // a loop repeats one
	occupants := map[[2]float64]string{}
	for s := range a.States() {
		at, pinned := option.Position(hints.States[s]["at"])
		if !pinned {
			continue
		}
		name := a.Name(s)
		if other, taken := occupants[at]; taken {
			position, _ := b.detailOf(name).lines.optionNamed("at")
			if !reported[position] {
				b.src.errorAt(position.ValueSpan(), "move one of them",
					"states %s and %s are at the same place", brief(other), brief(name))
			}
			reported[position] = true
		}
		occupants[at] = name
	}
}
