// Package format reads and writes other tools' files: JFLAP, Graphviz DOT,
// AT&T text, Mata and VTF, JSON, Timbuk, BA, the TikZ pictures of LaTeX files,
// and transition tables from spreadsheets and Markdown.
//
// What is in a file is understood, or named in a warning, or refused in one
// message. A writer refuses what would not mean the same when read.
package format

import (
	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/textfile"
)

// Format names a kind of file.
type Format string

// The formats. Table is CSV or TSV. Mata covers VTF. Foma is AT&T text as foma
// and HFST spell it. [Formats] says which can be written.
const (
	JSON  Format = "json"
	DOT   Format = "dot"
	JFLAP Format = "jff"
	ATT   Format = "att"
	Mata  Format = "mata"
	Table Format = "csv"

	Foma     Format = "foma"
	Markdown Format = "md"
	Timbuk   Format = "timbuk"
	BA       Format = "ba"
	TikZ     Format = "tikz"
)

// Point is a position in the author's own units, with y upward.
type Point struct{ X, Y float64 }

// Document is an automaton with what its file said about drawing it.
type Document struct {
	Automaton *fsm.Automaton
	// Labels holds the text of each state that is not shown by its name.
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
	Warnings  []Note
	// Machine is nil for a finite automaton, and always in a result of [Read].
	// Otherwise Automaton is its graph, whose language need not be the machine's.
	Machine fsm.Machine
	// Picture is the [Options.Picture] that chooses this one of a LaTeX file. It is empty for other formats.
	Picture string
	// Drawing is the look that the file gives it. Writers ignore it.
	Drawing Drawing
}

// Drawing is what a picture says of its look, besides positions and the labels of states.
type Drawing struct {
	// States and Edges have options, by the names and values of the fsmfig language.
	States map[fsm.State]map[string]string
	Edges  map[[2]fsm.State]map[string]string
	// SourceStates and SourceEdges have those that suit only the file's own positions.
	SourceStates map[fsm.State]map[string]string
	SourceEdges  map[[2]fsm.State]map[string]string
	Groups       []Group
	// Notes are free texts.
	Notes []string
}

// Group is a box round some states.
type Group struct {
	States  []fsm.State
	Options map[string]string
}

// Note is a warning, or an error from [Read], about a place in a file. Lines
// and columns count from 1. Line 0 stands for the whole file.
type Note struct {
	Line, Column int
	Message      string
}

// Error returns the message, after its place if it has one.
func (n *Note) Error() string { return (*textfile.Note)(n).Error() }

// fromReader converts what a format's package has read.
func fromReader(read *file.Document, warnings []textfile.Note) *Document {
	doc := &Document{Automaton: read.Automaton, Machine: read.Machine, Labels: read.Labels}
	doc.Positions = map[fsm.State]Point{}
	for s, at := range read.Positions {
		doc.Positions[s] = Point(at)
	}
	doc.Picture = read.Picture
	doc.Drawing = drawingOf(read.Drawing)
	for _, warning := range warnings {
		doc.Warnings = append(doc.Warnings, Note(warning))
	}
	return doc
}

func drawingOf(read file.Drawing) Drawing {
	d := Drawing{
		States: read.States, Edges: read.Edges,
		SourceStates: read.SourceStates, SourceEdges: read.SourceEdges,
		Notes: read.Notes,
	}
	for _, g := range read.Groups {
		d.Groups = append(d.Groups, Group(g))
	}
	return d
}

// forWriter converts a document for a format's package to write.
func (d *Document) forWriter() *file.Document {
	doc := file.NewDocument(d.Automaton)
	if d.Machine != nil {
		doc.Machine = d.Machine
		doc.Automaton = d.Machine.Graph()
	}
	doc.Labels = d.Labels
	for s, at := range d.Positions {
		doc.Positions[s] = file.Point(at)
	}
	return doc
}
