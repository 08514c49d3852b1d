package depict

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file names the minimal DFA of a shown NFA where no panel has the subsets between the two.

// mostUnshownSubsets keeps the legend smaller than the diagram. Past it, the states are numbered.
const mostUnshownSubsets = 12

// setsOfLetters letters the subsets that a's states merge, and returns sets of those letters with
// their legend. It returns nil if a has better labels, or if these would be hard to read.
func (n *Namer) setsOfLetters(a *fsm.Automaton, options option.Set) ([]term, map[fsm.State][]typeset.Text) {
	isAutomatic := options.Panel.Names == option.AutoNames && !options.State.Label.Given && !n.lettered[a]
	if !isAutomatic || !n.mergesUnshownSubsets(a) || !n.IsRenumbered(a) {
		return nil, nil
	}
	subsets := a.Operands()[0]
	var meanings []term
	for s := range subsets.States() {
		meanings = append(meanings, n.composedTerm(subsets, s))
	}
	if slices.ContainsFunc(meanings, func(t term) bool { return t.obscure }) {
		return nil, nil
	}
	letters := freeLetters(len(meanings), n.taken(a, nil))
	terms := make([]term, a.NumStates())
	legend := map[fsm.State][]typeset.Text{}
	for s := range a.States() {
		var members []typeset.Text
		for _, source := range a.Sources(s) {
			member := meanings[source.State].text
			if !meanings[source.State].isSink() {
				letter := typeset.Name(letters[0])
				letters = letters[1:]
				legend[s] = append(legend[s], Equation(letter, member))
				member = letter
			}
			members = append(members, member)
		}
		terms[s] = classTerm(members)
		if n.setter.Set(scene.FontSize, terms[s].text).Width > longestName {
			return nil, nil
		}
	}
	return terms, legend
}

func (n *Namer) mergesUnshownSubsets(a *fsm.Automaton) bool {
	if a.Origin().Kind != fsm.Merged {
		return false
	}
	subsets := a.Operands()[0]
	if subsets.Origin().Kind != fsm.Subsets || subsets.NumStates() > mostUnshownSubsets {
		return false
	}
	_, showsSubsets := n.introduced[subsets]
	_, showsMembers := n.introduced[subsets.Operands()[0]]
	return showsMembers && !showsSubsets
}

// classTerm names merged states. A class of one has its member's name, and one of none is the sink.
func classTerm(members []typeset.Text) term {
	if len(members) == 1 {
		return term{text: members[0], letter: true}
	}
	return term{text: typeset.Set(members), braced: len(members) > 0}
}
