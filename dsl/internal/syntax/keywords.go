package syntax

import "slices"

// A word is a keyword only where it could not be a name.
var (
	// finiteKeywords begin the blocks of finite automata.
	finiteKeywords  = []string{"automaton", "nfa", "dfa", "table"}
	machineKeywords = slices.Concat(finiteKeywords, []string{"mealy", "moore", "pda", "turing", "buchi", "diagram"})
	blockKeywords   = slices.Concat(machineKeywords, []string{"figure"})
	controlKeywords = []string{"for", "if", "else"}
	// symbolKeywords begin the lines that may stand both in a block and at the top level.
	symbolKeywords = []string{"alphabet", "symbols"}
	topKeywords    = slices.Concat([]string{"set", "assert"}, blockKeywords, symbolKeywords, controlKeywords)

	// declarationKeywords are followed by a list.
	declarationKeywords = []string{
		"alphabet", "state", "start", "final", "initial", "accept", "group", "states", "finals", "accepting",
	}
	lineKeywords = slices.Concat(declarationKeywords, []string{"symbols", "note", "stack", "blank"})

	// operatorKeywords are followed by an operand.
	operatorKeywords = []string{"not", "and", "or", "div", "mod", "in", "if"}
)

// place is the kind of body that a sentence stands in.
type place int

const (
	atTop place = iota
	inMachine
	inTable
	inFigure
)

// placeOpenedBy returns the place within the braces after a head. Loops and conditions keep the outer one.
func placeOpenedBy(head *sentence, outer place) place {
	switch keyword := head.at(0); {
	case IsKeyword(keyword, controlKeywords...):
		return outer
	case IsKeyword(keyword, "table"):
		return inTable
	case IsKeyword(keyword, "figure"):
		return inFigure
	}
	return inMachine
}
