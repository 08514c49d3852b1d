package fsm

import (
	"fmt"
	"slices"
)

// Closure returns, in order, the states that ε-moves reach from states.
func (a *Automaton) Closure(states ...State) []State {
	return slices.Sorted(slices.Values(newStepper(a).closure(states)))
}

// Run returns the ε-closed set of active states before w and after each of
// its symbols.
func (a *Automaton) Run(w Word) [][]State {
	var sets [][]State
	a.track(a.start, w, func(active []State) { sets = append(sets, slices.Sorted(slices.Values(active))) })
	return sets
}

// Accepts decides whether a accepts w, by tracking the set of active states.
func Accepts(a *Automaton, w Word) Verdict {
	var accepted bool
	alive := 0 // the prefixes that leave a state active
	a.track(a.start, w, func(active []State) {
		accepted = a.anyFinal(active)
		if len(active) > 0 {
			alive++
		}
	})
	switch {
	case accepted:
		return yes
	case alive == 0:
		return no("there is no start state")
	case alive > len(w):
		return no("no run on %s ends in a final state", quoteWord(a.alphabet, w))
	}
	reason := fmt.Sprintf("no run reads symbol %d, %q", alive, w[alive-1])
	if _, known := a.lookup(w[alive-1]); !known {
		reason += ", which is not in the alphabet"
	}
	return no("%s", reason)
}

// AcceptsFrom reports whether a run from s accepts w.
func (a *Automaton) AcceptsFrom(s State, w Word) bool {
	var accepted bool
	a.track([]State{s}, w, func(active []State) { accepted = a.anyFinal(active) })
	return accepted
}

func (a *Automaton) track(start []State, w Word, visit func(active []State)) {
	step := newStepper(a)
	active := step.closure(start)
	visit(active)
	var targets []State
	for _, text := range w {
		targets = a.appendTargets(targets[:0], active, text)
		active = step.closure(targets)
		visit(active)
	}
}

// appendTargets appends where a symbol takes each of states. Nothing moves on ε.
func (a *Automaton) appendTargets(targets, states []State, text string) []State {
	sym, known := a.lookup(text)
	if !known || sym == epsilon {
		return targets
	}
	for _, s := range states {
		for _, e := range a.on(s, sym) {
			targets = append(targets, e.to)
		}
	}
	return targets
}
