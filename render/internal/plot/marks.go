package plot

import (
	"math"

	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file places what an author adds to states and edges: exits, notes, groups and ellipses.

// labelSize returns the room that a label needs, which is none if it is blank.
func labelSize(b typeset.Block) geom.Point {
	if b.Blank() {
		return geom.Point{}
	}
	return b.Ink.Size()
}

// requestMarks asks for the room of d's marks. The routes of exits and notes follow those of its edges.
func requestMarks(g *layout.Graph, d *diagram.Diagram) {
	for i, n := range d.Nodes {
		if n.Exit != nil {
			g.Edges = append(g.Edges, route.Edge{From: i, To: route.Exit, Label: labelSize(n.Exit.Label)})
		}
		if n.Note != nil {
			g.Edges = append(g.Edges, route.Edge{From: i, To: route.Note, Label: labelSize(n.Note.Label)})
		}
	}
	for _, group := range d.Groups {
		g.Groups = append(g.Groups, layout.Group{Nodes: group.Nodes, Label: labelSize(group.Label)})
	}
	for _, note := range d.Notes {
		g.Notes = append(g.Notes, layout.Note{Size: labelSize(note.Text), Cell: note.Pin.Value, Pinned: note.Pin.Given})
	}
}

// addMarks gives the drawing what [requestMarks] asked room for.
func (d *Drawing) addMarks(placed *layout.Layout) {
	routes := placed.Routes[len(d.Diagram.Edges):]
	nextTag := func(tag *diagram.Tag) *scene.Tag {
		if tag == nil {
			return nil
		}
		route := routes[0]
		routes = routes[1:]
		return &scene.Tag{Look: tag.Look, Route: route, Label: tag.Label}
	}
	for i, n := range d.Diagram.Nodes {
		exit := nextTag(n.Exit)
		note := nextTag(n.Note)
		for _, s := range d.States[i] {
			s.Exit = exit
			s.Note = note
			if s.IsEllipsis() {
				s.Tilt = d.tilt(i)
			}
		}
	}
	for i, group := range d.Diagram.Groups {
		d.addGroup(group, placed.Groups[i])
	}
	for i, note := range d.Diagram.Notes {
		for _, phase := range note.Looks {
			d.Layer.Texts = append(d.Layer.Texts, textIn(placed.Notes[i], note.Text, phase))
		}
	}
}

// textIn places a block so that its ink fills a box.
func textIn(box geom.Rect, b typeset.Block, phase diagram.Phase) scene.Text {
	at := box.Min.Sub(b.Ink.Min).Add(geom.Pt(b.Width/2, 0))
	return scene.Text{Frames: phase.Frames, Block: b, At: at, Align: scene.Center, Color: phase.Look.Text}
}

func (d *Drawing) addGroup(group diagram.Group, frame layout.Frame) {
	var states []*scene.State
	for _, node := range group.Nodes {
		if s := d.state(node); s != nil {
			states = append(states, s)
		}
	}
	for _, phase := range group.Looks {
		d.Layer.Groups = append(d.Layer.Groups, scene.Group{
			Frames: phase.Frames,
			Look:   phase.Look,
			Box:    frame.Box,
			States: states,
			Label:  textIn(frame.Label, group.Label, phase),
		})
	}
}

// tilt returns the direction of the line that runs best along a node's edges, within ±90°.
func (d *Drawing) tilt(node int) float64 {
	// Doubling the angles makes opposite directions agree.
	var doubled geom.Point
	for _, e := range d.Diagram.Edges {
		if !e.IsEntry() && (e.From == node) != (e.To == node) {
			heading := d.Outlines[e.To].Center.Sub(d.Outlines[e.From].Center)
			doubled = doubled.Add(geom.Polar(2*heading.Angle(), 1))
		}
	}
	// Within a few degrees of level or upright, a tilt looks like a mistake.
	const undecided, step = 0.1, 15
	if doubled.Len() < undecided {
		return 0
	}
	return step * math.Round(doubled.Angle()/2/step)
}
