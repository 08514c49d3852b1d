package diagram

import (
	"fsmfig/internal/option"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Tag is text beside a node, or at the tip of an arrow out of it. It shows whenever the node does.
type Tag struct {
	Label typeset.Block
	Look  scene.Look
}

// Group is a box round some nodes, given by index. Two groups are nested or have no node in common.
type Group struct {
	Nodes []int
	Label typeset.Block
	Looks Looks
}

// Note is free text.
type Note struct {
	Text typeset.Block
	// Pin is the place of its centre, in grid steps with y downward. Without one it stands under the diagram.
	Pin   option.Optional[geom.Point]
	Looks Looks
}

// IsSplit reports whether n has an output under its label.
func (n Node) IsSplit() bool { return n.Output.Lines() > 0 }
