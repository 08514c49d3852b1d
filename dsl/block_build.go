package dsl

import (
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// finite builds the finite automaton of the block's moves.
func (b *block) finite() machine { return automatonValue{b.withMoves(b.stateBuilder())} }

// stateBuilder returns a builder that has the block's alphabet and its states in order, but no transition.
func (b *block) stateBuilder() *fsm.Builder {
	builder := &fsm.Builder{}
	if b.declared != nil {
		builder.Alphabet(b.declared.symbols...)
	}
	names := b.states.texts
	for _, s := range slices.Concat(b.listed, b.mentioned) {
		builder.State(names[s])
	}
	for s, d := range b.details {
		if !d.ordered {
			builder.State(names[s])
		}
		if d.start {
			builder.Start(names[s])
		}
		if d.final {
			builder.Final(names[s])
		}
	}
	return builder
}

// withMoves builds an automaton with the block's moves. It takes them from the block, to save their room.
func (b *block) withMoves(builder *fsm.Builder) *fsm.Automaton {
	names := b.states.texts
	for _, m := range b.moves {
		builder.Transition(names[m.from], b.symbols.texts[m.symbol], names[m.to])
	}
	b.moves = nil
	return builder.Build()
}

// collectHints keys the block's options by the states of its automaton.
func (b *block) collectHints(a *fsm.Automaton) *render.Hints {
	hints := &render.Hints{States: map[fsm.State]render.Options{}, Edges: map[[2]fsm.State]render.Options{}}
	hints.Sets = b.sets
	hints.Groups = b.groupsIn(a)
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
	hints.Labels = make(map[[2]fsm.State][]render.Symbols, len(b.labels))
	for ends, entries := range b.labels {
		hints.Labels[[2]fsm.State{states[ends[0]], states[ends[1]]}] = entries
	}
	b.checkPins(a, hints)
	b.warnOfIdleStateOptions(a, hints)
	return hints
}

// noState stands for a state that a table gives options but no row.
const noState fsm.State = -1

// statesIn returns the state of a for each state number of the block.
func (b *block) statesIn(a *fsm.Automaton) []fsm.State {
	states := slices.Repeat([]fsm.State{noState}, len(b.details))
	for s := range a.States() {
		if n, written := b.states.numbers[a.Name(s)]; written {
			states[n] = s
		}
	}
	return states
}

// detailOf returns what the block says of a state, which in a table may be nothing.
func (b *block) detailOf(name string) stateDetail {
	if n, written := b.states.numbers[name]; written {
		return b.details[n]
	}
	return stateDetail{}
}

func (b *block) checkPins(a *fsm.Automaton, hints *render.Hints) {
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
