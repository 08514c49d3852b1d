// Package diagram is a state diagram as plain data: nodes and edges with their
// text and looks, and what their positions should heed. It knows no machine,
// and nothing in it has a place on the page yet.
package diagram

import (
	"slices"

	"fsmfig/internal/option"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// Diagram must not change once it has been placed.
type Diagram struct {
	// Name is that of the written block whose states these are, if any. The preview can move such states.
	Name  string
	Nodes []Node
	// An edge is known by its index, so that several may share their ends.
	Edges  []Edge
	Groups []Group
	Notes  []Note
	// Frames is the number of frames that the author's own steps need, or 0.
	Frames int
	// Legend explains the short names and labels.
	Legend []typeset.Text
	Plan   Plan

	original *Diagram
}

// Node is a state.
type Node struct {
	// Number and Name are the state's in its machine. Label is what it shows.
	Number int
	Name   string
	Label  typeset.Block
	Final  bool
	// Ringless says that a final node has no second outline.
	Ringless bool
	Shape    option.Shape
	// Output, if it has a line, stands in the lower half.
	Output typeset.Block
	// Note stands beside it, and Exit leads out of it. Either may be nil.
	Note, Exit *Tag
	// Elided, unless it is nil, makes it an ellipsis that stands for the states of these names.
	Elided []string
	Looks  Looks
	// Loop is the side of its loop, and Entry that of its start arrow.
	Loop, Entry option.Side
	// Pin is a place that it must keep, in grid steps with y downward.
	Pin option.Optional[geom.Point]
	// Source is where another tool had it, in any unit with y downward.
	Source option.Optional[geom.Point]
}

// Outside is the source of a start arrow.
const Outside = -1

// Edge is an arrow between two nodes, given by index, or a start arrow.
type Edge struct {
	From, To int
	Label    typeset.Block
	// Symbols are what it reads, with "" for ε, if that is all that its label says.
	Symbols []string
	// Relabelled says that the author has asked for a label other than their list.
	Relabelled bool
	Looks      Looks
	// Bend is in degrees to the left. Side is that of its label, looking along it.
	Bend option.Optional[float64]
	Side option.Side
	// Pos is how far along it the label must stand, from 0 to 1.
	Pos option.Optional[float64]
}

// IsEntry reports whether e is a start arrow.
func (e Edge) IsEntry() bool { return e.From == Outside }

// Restyled returns a copy of d whose looks may be changed, and which lies exactly as d does.
func (d *Diagram) Restyled() *Diagram {
	restyled := *d
	restyled.Nodes = slices.Clone(d.Nodes)
	restyled.Edges = slices.Clone(d.Edges)
	restyled.Groups = slices.Clone(d.Groups)
	restyled.Notes = slices.Clone(d.Notes)
	restyled.original = d.Original()
	return &restyled
}

// Original returns the diagram that d was restyled from, or else d.
func (d *Diagram) Original() *Diagram {
	if d.original != nil {
		return d.original
	}
	return d
}

// HasPins reports whether some node is pinned.
func (d *Diagram) HasPins() bool {
	return slices.ContainsFunc(d.Nodes, func(n Node) bool { return n.Pin.Given })
}
