package diagram

import (
	"fsmfig/internal/option"
	"fsmfig/render/internal/geom"
)

// Plan is what a diagram asks of its layout, besides pins.
type Plan struct {
	Layout    option.Layout
	Direction option.Direction
	// Flow says that the nodes are in the order in which an expression reads.
	Flow bool
	// Table, if any, gives each node a column and a row.
	Table []geom.Point
	// Models are other diagrams to resemble. A resemblance gives way where it causes a collision.
	Models []Model
}

// Model is a diagram whose nodes lend their places.
type Model struct {
	Diagram *Diagram
	// Twins gives, for each node of the borrower, a node of the model or [NoTwin].
	Twins    []int
	Likeness Likeness
	// Part numbers the models of a diagram that is made of several, in their order.
	Part int
	// Mirrored allows a [Copy] to be flipped along the reading direction.
	Mirrored bool
}

// NoTwin marks a node that a model has no place for.
const NoTwin = -1

// Likeness says how closely a model is followed.
type Likeness uint8

// The likenesses.
const (
	// Near nodes would like to lie to each other as their twins do.
	Near Likeness = iota
	// Block nodes keep their twins' cells, and move as one among other blocks.
	Block
	// Copy is a block that is the only one, and so also keeps the model's spacing.
	Copy
)
