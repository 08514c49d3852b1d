// Package scene is a finished figure: shapes, curves and measured text, each
// tagged with what it depicts. Painters read it and decide nothing.
package scene

import "fsmfig/render/internal/geom"

// Sizes in points.
const (
	FontSize  = 11
	LineWidth = 0.65
	// RingGap separates the two outlines of a final state.
	RingGap = 2.2
	// TipLength and TipWidth are those of an arrowhead.
	TipLength = 5.6
	TipWidth  = 4.2
)

// Panel is one diagram or table, with its caption.
type Panel struct {
	Kind string
	// Machine is the kind of its machine, unless that is a finite automaton.
	Machine string
	Caption string
	Box     geom.Rect
	Layers  []*Layer
	Cells   [][]string
}

// Scene is a figure.
type Scene struct {
	Title, Description string
	// Size is before Scale, like every other length.
	Size   geom.Point
	Scale  float64
	Frames int
	Sans   bool
	// Ink is the colour of plain lines and text.
	Background, Ink Color
	Panels          []*Panel
	// Between holds the title and the arrows between panels.
	Between *Layer
}

// Layers returns every layer in painting order.
func (s *Scene) Layers() []*Layer {
	var layers []*Layer
	for _, p := range s.Panels {
		layers = append(layers, p.Layers...)
	}
	return append(layers, s.Between)
}
