package depict

import (
	"fmt"
	"slices"
	"strconv"

	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// This file finds new names: numbers for states whose labels would be obscure, and letters for long ones.

// ownTerms returns the labels of a's states before any is shortened.
func (n *Namer) ownTerms(a *fsm.Automaton) []term {
	if known := n.own[a]; known != nil {
		return known
	}
	terms := make([]term, a.NumStates())
	for s := range a.States() {
		terms[s] = n.composedTerm(a, s)
	}
	if slices.ContainsFunc(terms, func(t term) bool { return t.obscure }) {
		n.renumber(a, terms)
	}
	n.own[a] = terms
	return terms
}

// renumber calls the states q0, q1, … in reading order. Only the parts of a
// joined automaton that are clear, and a sink, keep their labels.
func (n *Namer) renumber(a *fsm.Automaton, terms []term) {
	var states []fsm.State
	for _, s := range n.numberingOrder(a) {
		isLabelled := n.cast.Hints(a).own(s).Label.Given
		keeps := !terms[s].obscure && (joins(a) || terms[s].isSink() || isLabelled)
		if !keeps {
			states = append(states, s)
			terms[s] = term{}
		}
	}
	for i, name := range freeNumbers("qprstuvw", len(states), n.taken(a, terms)) {
		terms[states[i]] = term{text: typeset.Name(name), fresh: true}
	}
}

// taken returns the labels that a new name in a could be mistaken for: its own, and those of its relatives.
func (n *Namer) taken(a *fsm.Automaton, own []term) map[string]bool {
	taken := map[string]bool{}
	note := func(terms []term) {
		for _, t := range terms {
			taken[t.text.String()] = true
		}
	}
	note(own)
	for relative := range n.relatives(a) {
		_, introduced := n.introduced[relative]
		switch {
		case relative == a, relative.NumStates() > maxTracedStates:
		case relative.Origin().Kind == fsm.Written:
			note(n.ownTerms(relative))
			note(n.spoken[relative])
		case introduced:
			// One that has no names yet will avoid these in its turn.
			note(n.own[relative])
			note(n.spoken[relative])
		}
	}
	return taken
}

// relatives returns the ancestors of a, and all that the figure joins with it side by side.
func (n *Namer) relatives(a *fsm.Automaton) map[*fsm.Automaton]bool {
	relatives := ancestorSet(a)
	for _, appearance := range n.cast.Appearances {
		joined := n.joinedWithin(appearance.Subject.Graph())
		if !joined[a] {
			continue
		}
		for other := range joined {
			relatives[other] = true
		}
	}
	return relatives
}

// joinedWithin returns the automata that have been set side by side on the way to a, with their ancestors.
func (n *Namer) joinedWithin(a *fsm.Automaton) map[*fsm.Automaton]bool {
	if known := n.unions[a]; known != nil {
		return known
	}
	joined := map[*fsm.Automaton]bool{}
	for _, candidate := range slices.Insert(slices.Collect(ancestors(a)), 0, a) {
		if !joins(candidate) || len(candidate.Operands()) < 2 || joined[candidate] {
			continue
		}
		for ancestor := range ancestors(candidate) {
			joined[ancestor] = true
		}
	}
	n.unions[a] = joined
	return joined
}

func ancestorSet(a *fsm.Automaton) map[*fsm.Automaton]bool {
	set := map[*fsm.Automaton]bool{}
	for ancestor := range ancestors(a) {
		set[ancestor] = true
	}
	return set
}

// freeLetters returns capitals that are not taken, or numbered ones if there are too few.
func freeLetters(count int, taken map[string]bool) []string {
	var letters []string
	for letter := 'A'; letter <= 'Z'; letter++ {
		if !taken[string(letter)] {
			letters = append(letters, string(letter))
		}
	}
	if count <= len(letters) {
		return letters[:count]
	}
	return freeNumbers("STUVW", count, taken)
}

// freeNumbers counts from 0 after the first of some letters with which no name
// is taken. If there is none, it skips the names of the first that are.
func freeNumbers(letters string, count int, taken map[string]bool) []string {
	isTaken := func(letter rune, i int) bool {
		return taken[fmt.Sprintf("%c%d", letter, i)] || taken[fmt.Sprintf("%c_%d", letter, i)]
	}
	isFree := func(letter rune) bool {
		// One past the end catches a relative that counts from 1.
		for i := range count + 1 {
			if isTaken(letter, i) {
				return false
			}
		}
		return true
	}
	choices := []rune(letters)
	letter := choices[max(0, slices.IndexFunc(choices, isFree))]
	var names []string
	for i := 0; len(names) < count; i++ {
		if !isTaken(letter, i) {
			names = append(names, string(letter)+strconv.Itoa(i))
		}
	}
	return names
}
