package panel

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file makes a diagram of each stage of state elimination.

func (e elimination) diagrams(k *kit, names depict.Names) ([]*diagram.Diagram, error) {
	picture, err := k.depicter.Picture(e.subject, k.options)
	if err != nil {
		return nil, err
	}
	marks := k.depicter.Borrow(picture.Automaton, k.options, k.Theme)
	var stages []*diagram.Diagram
	for stage := range e.Stages {
		d := &diagram.Diagram{Plan: diagram.Plan{Layout: option.AutoLayout, Direction: k.options.Panel.Direction}}
		nodeOf := map[fsm.State]int{}
		// The layout takes the order of the nodes for that of reading.
		remaining := slices.Sorted(slices.Values(e.Order[stage:]))
		for _, s := range slices.Concat([]fsm.State{e.Begin}, remaining, []fsm.State{e.End}) {
			nodeOf[s] = len(d.Nodes)
			d.Nodes = append(d.Nodes, e.node(k, marks, names, stage, s))
		}
		entry := marks.Entry()
		entry.To = nodeOf[e.Begin]
		entry.Looks = e.looks(k, stage, k.Theme.Line())
		d.Edges = []diagram.Edge{entry}
		for _, edge := range e.Stages[stage] {
			arrow := e.arrow(k, marks, stage, edge)
			arrow.From = nodeOf[edge.From]
			arrow.To = nodeOf[edge.To]
			d.Edges = append(d.Edges, arrow)
		}
		stages = append(stages, d)
	}
	e.resemble(stages[0], picture, k)
	return stages, nil
}

// resemble lets the first stage keep the shape of the automaton, if the figure draws that or the author placed it.
func (e elimination) resemble(first *diagram.Diagram, picture *depict.Picture, k *kit) {
	model := k.palette.Dress(picture, depict.Film{})
	isShaped := model.HasPins() || model.Plan.Layout != option.AutoLayout
	if !isShaped && !k.company.explains(picture.Automaton, k.options.Panel.Names) {
		return
	}
	twins := slices.Repeat([]int{diagram.NoTwin}, len(first.Nodes))
	for i, node := range first.Nodes {
		if twin, drawn := picture.Node(fsm.State(node.Number)); drawn {
			twins[i] = twin
		}
	}
	first.Plan.Models = []diagram.Model{{Diagram: model, Twins: twins, Likeness: diagram.Block}}
}

// looks shows something in the frame of its stage, or always if there are no steps.
func (e elimination) looks(k *kit, stage int, look scene.Look) diagram.Looks {
	if !k.Steps {
		return diagram.Always(look)
	}
	return diagram.Looks{{Frames: body.Only(stage, len(e.Stages)), Look: look}}
}

func (e elimination) node(k *kit, marks depict.Borrowed, names depict.Names, stage int, s fsm.State) diagram.Node {
	a := e.subject.Graph()
	name := names.Texts[s].String()
	look := k.Theme.State()
	switch {
	case s < e.Begin:
		name = a.Name(s)
		look, _ = k.palette.Tint(a, s)
	case stage == 0 && k.palette.Coloring != nil:
		look = k.Theme.AsAdded(look, "added state")
	}
	isNext := stage < len(e.Order) && s == e.Order[stage]
	node, look := marks.Node(s, names.Texts[s], s == e.End, isNext, look)
	node.Number = int(s)
	node.Name = name
	node.Looks = e.looks(k, stage, look)
	return node
}

// arrow returns an edge without its ends. It has the author's marks until its expression changes,
// and stands out in the stage that adds or changes it.
func (e elimination) arrow(k *kit, marks depict.Borrowed, stage int, edge fsm.RegexEdge) diagram.Edge {
	isWritten := edge.From != e.Begin && edge.To != e.End && e.has(0, edge)
	isNew := !isWritten && (stage == 0 || !e.has(stage-1, edge))
	look := k.Theme.Line()
	if isNew && k.palette.Coloring != nil {
		look = k.Theme.AsAdded(look, "added edge")
	}
	var arrow diagram.Edge
	if isWritten {
		arrow, look = marks.WrittenEdge(edge.From, edge.To, look)
	} else {
		arrow, look = marks.NewEdge(look)
	}
	arrow.Label = e.label(k, stage, edge.Regex)
	arrow.Looks = e.looks(k, stage, look)
	return arrow
}

// has reports whether a stage has an edge, with the same expression.
func (e elimination) has(stage int, edge fsm.RegexEdge) bool {
	return slices.ContainsFunc(e.Stages[stage], func(old fsm.RegexEdge) bool {
		return old.From == edge.From && old.To == edge.To && old.Regex.String() == edge.Regex.String()
	})
}

// label wraps an expression. The last has the whole width of the diagram.
func (e elimination) label(k *kit, stage int, r *fsm.Regex) typeset.Block {
	const usualWidth, lastWidth, endsWidth = 110, 170, 90
	width := float64(usualWidth)
	if stage == e.lastStage() {
		width = max(width, k.Within(lastWidth+endsWidth)-endsWidth)
	}
	return k.Setter.Set(scene.FontSize, k.Setter.Wrap(scene.FontSize, width, k.notation.Regex(r))...)
}
