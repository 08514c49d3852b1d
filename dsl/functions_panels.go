package dsl

import "fsmfig/render"

var (
	optionalB     = optionally(operandB)
	witnessChoice = choiceParameter("witness", "false", "true")
)

// panelFunctions give what only a figure can show.
func panelFunctions() []function {
	return []function{
		view(render.TransitionTable, "the table, with → and *"),
		view(render.SubsetTable, "the subset construction, row by row"),
		view(render.MarkingTable, "the pairs of states, with the round that marked each", optionalB, witnessChoice),
		view(render.Bisimulation, "both diagrams, with the maximal bisimulation", operandB),
		view(render.NerodeTable, "the Myhill–Nerode classes, with members and suffixes"),
		view(render.Run, "the diagram with the word's path", inputWord),
		view(render.Runs, "all runs as a trellis", inputWord),
		view(render.Growth, "the number of words of each length up to n", numberN),
		view(render.Definition, "the five-tuple"),
	}
}

// view declares the function of a kind of panel, which takes A and then these parameters.
func view(k render.Kind, doc string, more ...declared) function {
	run := func(c *call) (*render.Panel, error) { return panelOf(k, c), nil }
	return function{string(k), doc, append(takes(operandA), takes(more...)...), givesPanel(run)}
}

// panelOf fills a panel from those of the usual parameters that a call has.
func panelOf(k render.Kind, c *call) *render.Panel {
	a := operandA.of(c)
	p := &render.Panel{
		Kind:      k,
		Automaton: a,
		Other:     operandB.of(c),
		Word:      a.ParseWord(inputWord.of(c)),
		Length:    numberN.of(c),
		Options:   render.Options{},
	}
	if optionalB.given(c) {
		p.Other = optionalB.of(c)
	}
	if witnessChoice.given(c) {
		p.Options[witnessChoice.name] = witnessChoice.of(c)
	}
	return p
}
