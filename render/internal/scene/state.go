package scene

import (
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/typeset"
)

// State is a state of a diagram. One whose look changes appears once for each look.
type State struct {
	Frames
	Look
	geom.Stadium
	ID    string // unique in the scene
	Name  string // in its automaton
	Final bool
	// Ringless says that a final state has no second outline.
	Ringless bool
	Label    typeset.Block
	// Output, if it has a line, stands under a rule across the state.
	Output typeset.Block
	// Note is text beside the state, and Exit an arrow out of it. Either may be nil.
	Note, Exit *Tag
	// Elided names the states that an ellipsis stands for. Its dots lie in the direction Tilt.
	Elided []string
	Tilt   float64

	Cell geom.Point // its place in grid steps, with y upward
	Kin  []string   // the IDs of its origins and images
}

// Tag is something that stands at one side of a state, and shows whenever that does.
type Tag struct {
	Look
	Route
	Label typeset.Block
}

// HasRing reports whether s has a second outline.
func (s *State) HasRing() bool { return s.Final && !s.Ringless }

// IsSplit reports whether s has an output under its name.
func (s *State) IsSplit() bool { return s.Output.Lines() > 0 }

// IsEllipsis reports whether s stands for elided states.
func (s *State) IsEllipsis() bool { return len(s.Elided) > 0 }

// Inner returns the innermost outline of s.
func (s *State) Inner() geom.Stadium {
	inner := s.Stadium
	switch {
	case !s.HasRing():
	case s.Radius > 0:
		inner.Radius -= RingGap
	default:
		inner.Reach -= RingGap
		inner.Rise -= RingGap
	}
	return inner
}

// Sizes within a state, in points.
const (
	// NameAscent and NameDescent are the room of a name's line, so that names share a baseline.
	NameAscent  = 8.0
	NameDescent = 2.6
	// OutputAscent is the height of a digit, which the outputs of split states share.
	OutputAscent = 7.3
	// SplitGap parts the rule of a split state from the text on each side.
	SplitGap = 1.5

	// DotRadius is that of a state that is only a dot.
	DotRadius = 2.5
	// The dots of an ellipsis have the size and spacing of TeX's.
	EllipsisDotRadius = 0.62
	EllipsisPitch     = 4.9
)

// CenterDrop is how far below a state's centre the first baseline of a centred label lies.
func CenterDrop(label typeset.Block) float64 { return typeset.AxisHeight*label.Size - label.Drop/2 }

// UpperDrop is CenterDrop for the name of a split state. It is negative.
func UpperDrop(label typeset.Block) float64 {
	return -SplitGap - LineWidth/2 - max(label.Drop+NameDescent, label.Ink.Max.Y)
}

// LowerDrop is CenterDrop for the output of a split state.
func LowerDrop(output typeset.Block) float64 {
	return SplitGap + LineWidth/2 + max(OutputAscent, -output.Ink.Min.Y)
}

// LabelText returns the state's label in its place.
func (s *State) LabelText() Text {
	if s.IsSplit() {
		return s.textAt(s.Label, UpperDrop(s.Label))
	}
	return s.textAt(s.Label, CenterDrop(s.Label))
}

// OutputText returns a split state's output in its place.
func (s *State) OutputText() Text { return s.textAt(s.Output, LowerDrop(s.Output)) }

func (s *State) textAt(b typeset.Block, drop float64) Text {
	return Text{Frames: s.Frames, Block: b, At: s.Center.Add(geom.Pt(0, drop)), Align: Center, Color: s.Text}
}

// Tags returns the note and the exit, as far as s has them.
func (s *State) Tags() []*Tag {
	var tags []*Tag
	for _, tag := range []*Tag{s.Exit, s.Note} {
		if tag != nil {
			tags = append(tags, tag)
		}
	}
	return tags
}

// GroupCorner is the radius of a group's corners.
const GroupCorner = 5

// Group is a box round some states. One whose look changes appears once for each look.
type Group struct {
	Frames
	Look
	Box    geom.Rect
	States []*State
	Label  Text
}

// Outline returns the edge of the box.
func (g Group) Outline() geom.Curve {
	half := g.Box.Size().Times(0.5)
	rounded := geom.Stadium{Center: g.Box.Center(), Reach: half.X - GroupCorner, Rise: half.Y - GroupCorner}
	rounded.Radius = GroupCorner
	return rounded.Outline()
}
