package fsm

import (
	"slices"

	"fsmfig/fsm/internal/budget"
)

// A colouring gives each state a number from 0. Refinement never joins states
// of different colours.
type colouring func(State) int32

// finality is the colouring of a finite automaton: 1 for a final state, and otherwise 0.
func (a *Automaton) finality(s State) int32 {
	if a.final[s] {
		return 1
	}
	return 0
}

// classes is a partition of an automaton's states, numbered by least member.
type classes struct {
	of     []int32 // by state
	models []State // the least member of each class
}

// numberClasses renumbers keys below n by first occurrence, in place.
func numberClasses(keys []int32, n int) classes {
	c := classes{of: keys}
	number := slices.Repeat([]int32{dropped}, n)
	for s, key := range keys {
		if number[key] == dropped {
			number[key] = int32(len(c.models))
			c.models = append(grown(c.models, 1), State(s))
		}
		keys[s] = number[key]
	}
	return c
}

func (c classes) partition() *partition {
	return newPartition(len(c.models), len(c.of), func(s int) int32 { return c.of[s] })
}

func (p *partition) classes() classes {
	keys := make([]int32, len(p.places))
	for s, at := range p.places {
		keys[s] = at.block
	}
	return numberClasses(keys, len(p.blocks))
}

// bisimilarity returns the coarsest autobisimulation of a, in which ε counts
// as an ordinary symbol. On a complete or trim DFA it is language equivalence.
func bisimilarity(b *budget.Meter, a *Automaton) (classes, error) {
	return bisimilarityBy(b, a, a.finality)
}

// bisimilarityBy is bisimilarity with colours in place of being final.
func bisimilarityBy(b *budget.Meter, a *Automaton, colour colouring) (classes, error) {
	b.Report(a.NumStates())
	guess, err := fingerprintClasses(b, a, colour)
	if err != nil || isStable(a, guess) {
		return guess, err
	}
	return refine(b, a, guess)
}

// isStable reports whether the members of each class have the same moves. It
// gives up, and says no, where models have so many more arcs than their
// classes that the work would not be linear.
func isStable(a *Automaton, c classes) bool {
	const passes = 4
	allowed := passes * (len(a.arcs) + a.NumStates())
	var own, models []arc
	for s := range a.size() {
		model := c.models[c.of[s]]
		if model == s {
			continue
		}
		own = a.signature(own, s, c.of)
		models = a.signature(models, model, c.of)
		allowed -= len(a.out(model))
		if allowed < 0 || !slices.Equal(own, models) {
			return false
		}
	}
	return true
}

// signature returns the moves of s with classes for targets, in the room of scratch.
func (a *Automaton) signature(scratch []arc, s State, class []int32) []arc {
	moves := scratch[:0]
	for _, e := range a.out(s) {
		moves = append(moves, arc{e.sym, State(class[e.to])})
	}
	return normalizeTail(moves, 0)
}

// refine returns the coarsest stable partition within initial, in O(m log n).
func refine(b *budget.Meter, a *Automaton, initial classes) (classes, error) {
	if a.branches() {
		return refineBranching(b, a, initial)
	}
	return refineDeterministic(b, a, initial)
}
