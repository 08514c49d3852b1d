package panel

import "context"

// diagramKind is the kind of a machine that stands alone.
const diagramKind = ""

// preparer refuses what is too large, and works out the theory.
type preparer func(context.Context, Request) (content, error)

// kind is a row of the table of panels.
type kind struct {
	name string
	// prepare takes finite automata, and others, if it is set, the other kinds of machine.
	prepare, others preparer
	// lends says that it has a diagram of its machine, whose layout results may resemble.
	lends bool
	// asks says that, before an arrow, it is an exercise's question and so stays filled in.
	asks bool
	// needsTwo says that it compares two machines.
	needsTwo bool
	// needsNone says that it shows no machine.
	needsNone bool
}

// kinds lists the kinds of panel, by their names in the language. Each has a file.
var kinds = []kind{
	{name: diagramKind, prepare: prepareDiagram, others: prepareDiagram, lends: true},
	{
		name: "transition_table", prepare: prepareTransitionTable, asks: true,
		others: listing(prepareTransitionTable, prepareMachineTable),
	},
	{
		name: "definition", prepare: prepareDefinition, asks: true,
		others: listing(prepareDefinition, prepareMachineDefinition),
	},
	{name: "subset_table", prepare: prepareSubsetTable},
	{name: "marking_table", prepare: prepareMarkingTable, others: prepareTransducerMarking},
	{name: "bisimulation", prepare: prepareBisimulation, others: prepareBuchiBisimulation, needsTwo: true},
	{name: "nerode_table", prepare: prepareNerodeTable},
	{name: "run", prepare: prepareRun, others: prepareMachineRun, lends: true},
	{name: "runs", prepare: prepareTrellis},
	{name: "partition_table", prepare: preparePartitionTable, others: prepareOutputPartition},
	{name: "elimination", prepare: prepareElimination},
	{name: "pumping", prepare: preparePumping, lends: true},
	{name: "suffix_table", prepare: prepareSuffixTable, others: prepareSuffixTable},
	{name: "growth", prepare: prepareGrowth},
	{name: "text", prepare: prepareText, needsNone: true},
}
