package panel

import "context"

// diagramKind is the kind of a machine that stands alone.
const diagramKind = ""

// kind is a row of the table of panels.
type kind struct {
	name string
	// prepare refuses what is too large, and works out the theory.
	prepare func(context.Context, Request) (content, error)
	// lends says that it has a diagram of its machine, whose layout results may resemble.
	lends bool
	// asks says that, before an arrow, it is an exercise's question and so stays filled in.
	asks bool
	// needsTwo says that it compares two machines.
	needsTwo bool
}

// kinds lists the kinds of panel, by their names in the language. Each has a file.
var kinds = []kind{
	{name: diagramKind, prepare: prepareDiagram, lends: true},
	{name: "transition_table", prepare: prepareTransitionTable, asks: true},
	{name: "definition", prepare: prepareDefinition, asks: true},
	{name: "subset_table", prepare: prepareSubsetTable},
	{name: "marking_table", prepare: prepareMarkingTable},
	{name: "bisimulation", prepare: prepareBisimulation, needsTwo: true},
	{name: "nerode_table", prepare: prepareNerodeTable},
	{name: "run", prepare: prepareRun, lends: true},
	{name: "runs", prepare: prepareTrellis},
	{name: "growth", prepare: prepareGrowth},
}
