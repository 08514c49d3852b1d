package dsl

import (
	"slices"

	"fsmfig/fsm"
)

// buildFinite builds the finite automaton of the block's moves.
func buildFinite(b *block) machine { return automatonValue{b.withMoves(b.stateBuilder())} }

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
	states := make([]fsm.State, len(b.states.texts))
	for s, name := range b.states.texts {
		states[s] = builder.State(name)
	}
	for _, m := range b.moves {
		builder.Connect(states[m.from], b.symbols.texts[m.symbol], states[m.to])
	}
	b.moves = nil
	return builder.Build()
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
