package scene

import (
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// Course says how an edge runs, in TikZ's terms.
type Course uint8

// The courses.
const (
	// Arc leaves at Angle to the left of the straight line, which may be 0.
	Arc Course = iota
	// Loop points in the direction Angle, with its ends Spread to each side
	// and its control points Reach away.
	Loop
	// Entry is a start arrow that comes from the direction Angle.
	Entry
	// Spline has no description but its curve.
	Spline
	// Exit is an arrow that leaves a state in the direction Angle.
	Exit
	// Beside is a label in the direction Angle from a state. It has no curve.
	Beside
)

// The usual sizes of loops and start arrows.
const (
	LoopReach   = 22
	LoopSpread  = 15
	EntryLength = 15
)

// LabelGap separates a label's box from the point it hangs on.
const LabelGap = 3

// Route is the geometry of an edge and its label.
type Route struct {
	Course               Course
	Angle, Spread, Reach float64
	Curve                geom.Curve // from outline to outline
	// The label's ink fills Box. It hangs on the curve at parameter Along,
	// toward Side, whose coordinates are -1, 0 or 1.
	Box   geom.Rect
	Along float64
	Side  geom.Point
}

// Edge is a start arrow, or the transitions from one state to another.
type Edge struct {
	Frames
	Look
	Route
	From, To *State // From is nil for a start arrow
	Label    typeset.Block
}
