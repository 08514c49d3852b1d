package depict

import (
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// Borrowed gives a diagram that a panel makes itself the shapes and styles that the author gave an automaton.
// Highlights, steps and exits are left out, as such a diagram has its own.
type Borrowed struct {
	depicter *Depicter
	theme    theme.Theme
	hints    Hints
	panel    option.Set
}

// Borrow returns the marks of a under a panel's options. [Depicter.Picture] has checked them.
func (d *Depicter) Borrow(a *fsm.Automaton, panel option.Set, t theme.Theme) Borrowed {
	return Borrowed{depicter: d, theme: t, hints: d.cast.Hints(a), panel: panel}
}

// Node returns the node of a state, which need not be the automaton's, and its look.
func (b Borrowed) Node(s fsm.State, label typeset.Text, final, lit bool, look scene.Look) (diagram.Node, scene.Look) {
	options, _ := b.panel.With(option.State, b.hints.States[s])
	options.State.Exit = option.Optional[string]{}
	node := b.depicter.labelledNode(label, final, options)
	b.depicter.mark(&node, options)
	tags := stage{theme: b.theme}
	node.Exit = tags.tag(node.Exit)
	node.Note = tags.tag(node.Note)
	look = b.colored(look, options.Look)
	if lit {
		look = b.theme.Lit(look)
	}
	return node, b.theme.Shaped(theme.Styled(look, options.Look.Style), node.Shape)
}

// Entry returns a start arrow without its ends.
func (b Borrowed) Entry() diagram.Edge {
	return diagram.Edge{From: diagram.Outside, Label: b.depicter.remark(b.panel.Panel.StartText.Value)}
}

// WrittenEdge returns the course and the look of the automaton's edge between two states.
func (b Borrowed) WrittenEdge(from, to fsm.State, look scene.Look) (diagram.Edge, scene.Look) {
	options, _ := b.panel.With(option.Edge, b.hints.Edges[[2]fsm.State{from, to}])
	return b.edge(options, look)
}

// NewEdge is WrittenEdge for one that the automaton does not have.
func (b Borrowed) NewEdge(look scene.Look) (diagram.Edge, scene.Look) { return b.edge(b.panel, look) }

func (b Borrowed) edge(options option.Set, look scene.Look) (diagram.Edge, scene.Look) {
	e := diagram.Edge{Bend: options.Edge.Bend, Side: options.Edge.Side, Pos: options.Edge.Pos}
	return e, theme.Styled(b.colored(look, options.Look), options.Look.Style)
}

func (b Borrowed) colored(look scene.Look, hints option.LookOptions) scene.Look {
	return b.theme.Hinted(look, option.LookOptions{Color: hints.Color})
}
