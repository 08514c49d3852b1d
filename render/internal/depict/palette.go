package depict

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
)

// Palette gives the states and edges of one panel their looks.
type Palette struct {
	Theme   theme.Theme
	Lineage *Lineage
	// Coloring is nil for a panel that shows no origins.
	Coloring *Coloring
	// Loss is what the next step drops of the panel's automaton.
	Loss Loss
}

// Tint returns a state's look by its origin, and whether that is more than plain.
func (p Palette) Tint(a *fsm.Automaton, s fsm.State) (look scene.Look, tinted bool) {
	if p.Coloring != nil {
		if i, found := p.Coloring.tints[StateOf{a, s}]; found {
			return p.Theme.Tint(i), true
		}
	}
	return p.Theme.State(), false
}

// Fill returns a state's tint, or no colour.
func (p Palette) Fill(a *fsm.Automaton, s fsm.State) scene.Color {
	if look, tinted := p.Tint(a, s); tinted {
		return look.Fill
	}
	return scene.Color{}
}

// Film says how a diagram changes from frame to frame. A function returns the
// zero look for something that does not show yet. Nil changes nothing.
type Film struct {
	Frames int
	State  func(frame int, s fsm.State, usual scene.Look) scene.Look
	Edge   func(frame int, e Edge, usual scene.Look) scene.Look
}

// looksIn returns the looks of a state or an edge in a film's frames.
func looksIn[T any](frames int, change func(int, T, scene.Look) scene.Look, part T, usual scene.Look) diagram.Looks {
	if change == nil {
		return diagram.Always(usual)
	}
	return diagram.Changing(max(1, frames), func(frame int) scene.Look { return change(frame, part, usual) })
}

// Dress returns the diagram of a picture with its looks: those of its origins,
// then the author's, then the film's.
func (p Palette) Dress(picture *Picture, film Film) *diagram.Diagram {
	a := picture.Automaton
	showsAdded := p.showsAdded(a)
	d := picture.diagram.Restyled()
	for i, node := range picture.nodes {
		look, _ := p.Tint(a, node.state)
		if showsAdded && a.Sources(node.state) == nil {
			look = p.Theme.AsAdded(p.Theme.State(), "added state")
		}
		if p.showsDropped(a, node.state) {
			look = p.Theme.AsDropped(look)
		}
		d.Nodes[i].Looks = looksIn(film.Frames, film.State, node.state, p.Theme.Hinted(look, node.hints))
	}
	for i, edge := range picture.edges {
		look := p.Theme.Line()
		if showsAdded && isAdded(a, edge.Edge) {
			look = p.Theme.AsAdded(look, "added edge")
		}
		if p.showsDropped(a, edge.To) || !edge.Entry && p.showsDropped(a, edge.From) {
			look = p.Theme.AsDropped(look)
		}
		d.Edges[i].Looks = looksIn(film.Frames, film.Edge, edge.Edge, p.Theme.Hinted(look, edge.hints))
	}
	return d
}

func (p Palette) showsDropped(a *fsm.Automaton, s fsm.State) bool {
	return p.Coloring != nil && p.Loss.Has(a, s)
}

// showsAdded reports whether what a's operation put in should stand out.
func (p Palette) showsAdded(a *fsm.Automaton) bool {
	if p.Coloring == nil {
		return false
	}
	return joins(a) || a.Origin().Amended && p.Lineage.isShown(a.Operands()[0])
}

func isAdded(a *fsm.Automaton, e Edge) bool {
	return slices.ContainsFunc(e.Symbols, func(symbol string) bool {
		return a.Added(fsm.Transition{From: e.From, Symbol: symbol, To: e.To})
	})
}
