package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Round is the partition that one round of [RefineInRounds] leaves. The parts
// of a block stand in its place, in the order of their least states.
type Round []RoundBlock

// RoundBlock is a set of states that the rounds so far have not told apart.
type RoundBlock struct {
	States []State
	// SplitBy lists symbols that together make the next round's parts of the
	// block. It is empty if the block stays whole.
	SplitBy []string
}

// RefineInRounds runs Moore's algorithm on all states of a, ε-moves removed
// first. Round 0 parts final from non-final states, or, if first is not nil,
// states that have different numbers in it. Each later round parts the states
// of a block if, on some symbol, their successors lie in different sets of
// blocks. A missing move thus differs from any move: [Complete] a partial DFA
// first. The last round splits nothing.
//
// It keeps every round, and so takes quadratic room. [Minimize] and [Collapse]
// find the same blocks faster.
func RefineInRounds(ctx context.Context, a *Automaton, first []int32) ([]Round, error) {
	const loneStateBytes = 52 // a state that is a block of its own
	colour := a.finality
	if first != nil {
		if len(first) != a.NumStates() {
			return nil, fmt.Errorf("the first partition has %d states, and the automaton %d", len(first), a.size())
		}
		colour = func(s State) int32 { return first[s] }
	}
	b := budget.New(ctx)
	a, err := epsilonFree(b, a)
	if err != nil {
		return nil, err
	}
	var round Round
	for _, states := range partBy(slices.Collect(a.States()), colour) {
		round = append(round, RoundBlock{States: states})
	}
	rounds := []Round{round}
	for {
		if err := b.Spend(0, loneStateBytes*int64(a.size())); err != nil {
			return nil, err
		}
		if err := b.Work(a.NumStates()*len(a.alphabet) + len(a.arcs)); err != nil {
			return nil, err
		}
		next := round.refined(a)
		rounds = append(rounds, next)
		if len(next) == len(round) {
			return rounds, nil
		}
		round = next
	}
}

// refined returns the round after r, and notes in r the symbols that split each block.
func (r Round) refined(a *Automaton) Round {
	blockOf := make([]int32, a.size())
	for i, block := range r {
		for _, s := range block.States {
			blockOf[s] = int32(i)
		}
	}
	var next Round
	for i := range r {
		for _, states := range r[i].split(a, blockOf) {
			next = append(next, RoundBlock{States: states})
		}
	}
	return next
}

// split parts a block by one symbol after another.
func (block *RoundBlock) split(a *Automaton, blockOf []int32) [][]State {
	parts := [][]State{slices.Clone(block.States)}
	var targetSets listTable
	var targets []uint32
	for sym := range symbol(len(a.alphabet)) {
		targetsOf := func(s State) int32 {
			targets = targets[:0]
			for _, e := range a.on(s, sym) {
				targets = append(targets, uint32(blockOf[e.to]))
			}
			slices.Sort(targets)
			id, _ := targetSets.intern(slices.Compact(targets))
			return int32(id)
		}
		var finer [][]State
		for _, part := range parts {
			finer = append(finer, partBy(part, targetsOf)...)
		}
		if len(finer) > len(parts) {
			block.SplitBy = append(block.SplitBy, a.alphabet[sym])
		}
		parts = finer
	}
	slices.SortFunc(parts, slices.Compare)
	return parts
}

// partBy groups states by colour, in the order of each colour's first state.
func partBy(states []State, colour colouring) [][]State {
	if len(states) == 1 {
		return [][]State{states}
	}
	var parts [][]State
	place := map[int32]int{}
	for _, s := range states {
		c := colour(s)
		i, known := place[c]
		if !known {
			i = len(parts)
			place[c] = i
			parts = append(parts, nil)
		}
		parts[i] = append(parts[i], s)
	}
	return parts
}
