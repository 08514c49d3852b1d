package file

import (
	"fmt"
	"math"
	"strconv"

	"fsmfig/fsm"
)

// Point is a position in the author's own units, with y upward.
type Point struct{ X, Y float64 }

// maxCoordinate is past any canvas. It also keeps out infinities.
const maxCoordinate = 1e9

// ParsePoint reads two coordinates.
func ParsePoint(xText, yText string) (p Point, ok bool) {
	x, errX := strconv.ParseFloat(xText, 64)
	y, errY := strconv.ParseFloat(yText, 64)
	isNear := math.Abs(x)+math.Abs(y) < maxCoordinate
	return Point{x, y}, errX == nil && errY == nil && isNear
}

// Document is an automaton with what its file says about drawing it.
type Document struct {
	Automaton *fsm.Automaton
	// Labels holds the text of each state that is not shown by its name.
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
	Drawing   Drawing

	// Picture and Part are set for a picture of a LaTeX file.
	Picture string
	Part    *Part

	// Other is set by a reader that has found another kind of machine.
	Other *Other
	// MayHideFinals says that the file may mark its final states in a way that the reader does not know.
	MayHideFinals bool
	// LikelyStart and LikelyFinal are taken if neither the file nor the user marks any such state.
	LikelyStart, LikelyFinal *Guess

	// Machine is given to a writer for another kind of machine. Automaton is then its graph.
	Machine fsm.Machine
	// Warnings are a writer's.
	Warnings []string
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

// Other is a machine that is no finite automaton. It is made last, as the
// user may still choose its start and final states.
type Other struct {
	// Title is such as "a Mealy machine", and Evidence says what at Offset shows that.
	Title, Evidence string
	Offset          int
	// Make is given the document's automaton, with those choices made.
	Make func(*fsm.Automaton) (fsm.Machine, error)
}

// Warnf is for a writer to say what the file's program will take otherwise than we do.
func (d *Document) Warnf(format string, args ...any) {
	d.Warnings = append(d.Warnings, fmt.Sprintf(format, args...))
}

// NewDocument returns a document with no labels and no positions.
func NewDocument(a *fsm.Automaton) *Document {
	return &Document{Automaton: a, Labels: map[fsm.State]string{}, Positions: map[fsm.State]Point{}}
}

// Draft is a document that a reader is filling.
type Draft struct {
	fsm.Builder
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
}

// NewDraft returns an empty draft.
func NewDraft() *Draft {
	return &Draft{Labels: map[fsm.State]string{}, Positions: map[fsm.State]Point{}}
}

// Document builds the automaton.
func (d *Draft) Document() *Document {
	return &Document{Automaton: d.Build(), Labels: d.Labels, Positions: d.Positions}
}

// StatesOf returns a builder with an automaton's states, marked as given, and no symbol.
func StatesOf(a *fsm.Automaton, start, final []fsm.State) *fsm.Builder {
	var b fsm.Builder
	for s := range a.States() {
		b.State(a.Name(s))
	}
	for _, s := range start {
		b.Start(a.Name(s))
	}
	for _, s := range final {
		b.Final(a.Name(s))
	}
	return &b
}

// FinalStates returns the final states in order.
func FinalStates(a *fsm.Automaton) []fsm.State {
	var states []fsm.State
	for s := range a.States() {
		if a.IsFinal(s) {
			states = append(states, s)
		}
	}
	return states
}

// Label returns the text that a state shows.
func (d *Document) Label(s fsm.State) string {
	if text, labelled := d.Labels[s]; labelled {
		return text
	}
	return d.Automaton.Name(s)
}
