package transducer

import (
	"context"
	"slices"

	"fsmfig/fsm"
)

// Mealy returns the Mealy machine with the states of m, each of whose moves
// writes the output of its target. It gives m's output without that of the
// start state. A Mealy machine is returned as it is.
func Mealy(ctx context.Context, m *Machine) (*Machine, error) {
	if !m.isMoore {
		return m, nil
	}
	// With one tag no state is split.
	graph, _, err := fsm.SplitBy(ctx, "mealy", m.graph, func(fsm.Transition) int32 { return 0 })
	if err != nil {
		return nil, err
	}
	return newMealy(graph, func(t fsm.Transition) fsm.Word { return m.outputs.words[m.onState[t.To]] }), nil
}

// Moore returns the Moore machine with the same output as m. It splits each
// state q into copies q, q', …, one for each output on the way in, and its
// start state gives none. A Moore machine is returned as it is.
func Moore(ctx context.Context, m *Machine) (*Machine, error) {
	if m.isMoore {
		return m, nil
	}
	// The tag of an output is its place among the sorted words, which is 0 for the empty one.
	words := slices.SortedFunc(slices.Values(m.outputs.words), slices.Compare)
	tagOf := make([]int32, len(words))
	for o, w := range m.outputs.words {
		place, _ := slices.BinarySearchFunc(words, w, slices.Compare)
		tagOf[o] = int32(place)
	}
	graph, tags, err := fsm.SplitBy(ctx, "moore", m.graph, func(t fsm.Transition) int32 {
		e, _ := m.move(t.From, t.Symbol)
		return tagOf[e.writes]
	})
	if err != nil {
		return nil, err
	}
	return newMoore(graph, func(s fsm.State) fsm.Word { return words[tags[s]] }), nil
}
