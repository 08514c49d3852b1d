package route

import "fsmfig/render/internal/geom"

// These stand in an Edge for the end that is no state.
const (
	// Entry is the source of a start arrow, whose label stands beyond its tail.
	Entry = -1
	// Exit is the target of an arrow out of the diagram, whose label stands beyond its tip.
	Exit = -2
	// Note is the target of a label that stands beside its source, with no line.
	Note = -3
)

// Edge asks for a route.
type Edge struct {
	From, To int
	Label    geom.Point // its size, which is zero for none
	// Forced makes Angle the bend of an arc, or the side of a loop or a stub.
	Forced bool
	Angle  float64
	// Side puts the label on the left (1) or right (-1), or wherever is best (0).
	Side float64
	// Along puts the label at this parameter of the curve, or wherever is best (0).
	Along float64
}

// IsEntry reports whether e is a start arrow.
func (e Edge) IsEntry() bool { return e.From == Entry }

// IsStub reports whether e is a start arrow, an exit or a note.
func (e Edge) IsStub() bool { return e.From < 0 || e.To < 0 }

// IsLoop reports whether e returns to its source.
func (e Edge) IsLoop() bool { return e.From == e.To }

// Joins reports whether e leads from one state to another.
func (e Edge) Joins() bool { return !e.IsStub() && !e.IsLoop() }

// State returns the one state of a stub or a loop.
func (e Edge) State() int { return max(e.From, e.To) }

func (e Edge) hasLabel() bool { return e.Label != geom.Point{} }

func (e Edge) touches(node int) bool { return e.From == node || e.To == node }

func (e Edge) sharesEnd(f Edge) bool { return f.touches(e.From) || f.touches(e.To) }

// Advice is how an edge would best show the structure of its diagram. The
// router departs from it only to avoid trouble. The zero value advises nothing.
type Advice struct {
	// Straight is for an edge that should not bend, even for one opposite.
	Straight bool
	// Toward is the direction in which an arc should bulge, or a loop point.
	Toward geom.Point
	// Bend, unless it is 0, is how far an arc should bend. Arcs of one bend can share an arrowhead.
	Bend float64
	// Lane, unless it is 0, makes the edge go this far Toward, run along there until it is
	// level with its target, and go on Toward into that. Edges in one lane run together.
	Lane float64
}
