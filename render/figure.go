// Package render draws figures of automata as SVG, PNG, PDF, TikZ, DOT or
// JSON. Describe a [Figure], lay it out with [Draw], and write it with
// [Drawing.Encode]. The same figure always gives the same bytes.
package render

import (
	"fmt"

	"fsmfig/fsm"
)

// Options holds options by the names and values of the fsmfig language, such
// as "theme": "print". Those of a figure or panel are defaults for its parts.
type Options map[string]string

// Kind is what a panel shows.
type Kind string

// The kinds of panel, spelt as in the language.
const (
	Diagram         Kind = ""
	TransitionTable Kind = "transition_table"
	SubsetTable     Kind = "subset_table"
	MarkingTable    Kind = "marking_table"
	Bisimulation    Kind = "bisimulation"
	NerodeTable     Kind = "nerode_table"
	Run             Kind = "run"
	Runs            Kind = "runs"
	Growth          Kind = "growth"
	Definition      Kind = "definition"
	PartitionTable  Kind = "partition_table"
	Elimination     Kind = "elimination"
	Pumping         Kind = "pumping"
	SuffixTable     Kind = "suffix_table"
	Text            Kind = "text"
)

// Panel is one diagram, table or text. It ignores the fields that its kind does not read.
type Panel struct {
	Kind      Kind
	Automaton *fsm.Automaton
	// Other is the second automaton of a Bisimulation or MarkingTable.
	Other *fsm.Automaton
	// Machine and OtherMachine, if set, are shown in place of Automaton and
	// Other. The hints of a machine are those of its graph.
	Machine, OtherMachine fsm.Machine
	// Word is read in Run, Runs and Pumping. Length is the last that Growth counts.
	Word   fsm.Word
	Length int
	// OrderText lists the states that an Elimination removes first, by their
	// names or by the labels that the figure shows.
	OrderText string
	// Prefixes and Suffixes are the rows and columns of a SuffixTable.
	Prefixes, Suffixes []fsm.Word
	// Loop follows Word for ever in the Run of a Büchi automaton.
	Loop fsm.Word
	// Parts are what a Text shows. It needs no automaton.
	Parts []Part

	// Name is what a Definition calls its machine. By default that is the name in its [Hints].
	Name string

	Caption string
	// Arrow joins the panel to the one before it. Operation is the arrow's
	// label, and by default the operation that made the automaton.
	Arrow     bool
	Operation string
	Options   Options
}

// Hints is what an author said about drawing one automaton.
type Hints struct {
	Name   string
	States map[fsm.State]Options
	// Edges is keyed by source and target.
	Edges map[[2]fsm.State]Options
	// Parallel has options by label, in place of Edges, for the edges of a diagram that is only drawn.
	// Labels with different options get an arrow each.
	Parallel map[[2]fsm.State]map[string]Options
	// Labels has the labels of edges as they were written, by source and target.
	Labels map[[2]fsm.State][]Symbols
	// Sets has the members of named sets of symbols. A computed automaton's edges print the names that fit.
	Sets   map[string][]string
	Groups []Group
	Notes  []Note
	// Source has the x and y for layout=source, in any unit, with y upward.
	Source map[fsm.State][2]float64
	// SourceStates and SourceEdges hold only with layout=source, as the bends that suit those positions do.
	SourceStates map[fsm.State]Options
	SourceEdges  map[[2]fsm.State]Options
}

// Figure is rows of panels.
type Figure struct {
	// Title is printed above the rows. Name stands in for it in metadata.
	Name, Title string
	Rows        [][]Panel
	Options     Options
	Hints       map[*fsm.Automaton]*Hints
	// Macros has the text of the LaTeX files that the option macros names, as Draw reads no file.
	Macros []string
}

// PanelError says which panel could not be drawn.
type PanelError struct {
	Row, Column int // from 0
	Err         error
}

// Error returns the cause, after the place of the panel.
func (e *PanelError) Error() string {
	return fmt.Sprintf("panel %d of row %d: %v", e.Column+1, e.Row+1, e.Err)
}

// Unwrap returns the cause.
func (e *PanelError) Unwrap() error { return e.Err }
