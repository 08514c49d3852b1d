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
	var stages []*diagram.Diagram
	for stage := range e.Stages {
		d := &diagram.Diagram{Plan: diagram.Plan{Layout: option.AutoLayout, Direction: k.options.Panel.Direction}}
		nodeOf := map[fsm.State]int{}
		// The layout takes the order of the nodes for that of reading.
		remaining := slices.Sorted(slices.Values(e.Order[stage:]))
		for _, s := range slices.Concat([]fsm.State{e.Begin}, remaining, []fsm.State{e.End}) {
			nodeOf[s] = len(d.Nodes)
			d.Nodes = append(d.Nodes, e.node(k, names, stage, s))
		}
		entry := diagram.Edge{From: diagram.Outside, To: nodeOf[e.Begin], Looks: e.looks(k, stage, k.Theme.Line())}
		d.Edges = []diagram.Edge{entry}
		for _, edge := range e.Stages[stage] {
			d.Edges = append(d.Edges, diagram.Edge{
				From:  nodeOf[edge.From],
				To:    nodeOf[edge.To],
				Label: e.label(k, stage, edge.Regex),
				Looks: e.looks(k, stage, e.edgeLook(k, stage, edge)),
			})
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

func (e elimination) node(k *kit, names depict.Names, stage int, s fsm.State) diagram.Node {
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
	if stage < len(e.Order) && s == e.Order[stage] {
		look = k.Theme.Lit(look)
	}
	label := names.Texts[s]
	if k.options.Panel.Names == option.NoNames {
		label = typeset.Text{}
	}
	return diagram.Node{
		Number: int(s),
		Name:   name,
		Label:  k.Setter.Set(scene.FontSize, label),
		Final:  s == e.End,
		Looks:  e.looks(k, stage, look),
	}
}

// edgeLook makes an edge stand out in the stage that adds or changes it.
func (e elimination) edgeLook(k *kit, stage int, edge fsm.RegexEdge) scene.Look {
	isNew := edge.From == e.Begin || edge.To == e.End
	if stage > 0 {
		isNew = !slices.ContainsFunc(e.Stages[stage-1], func(old fsm.RegexEdge) bool {
			return old.From == edge.From && old.To == edge.To && old.Regex.String() == edge.Regex.String()
		})
	}
	if isNew && k.palette.Coloring != nil {
		return k.Theme.AsAdded(k.Theme.Line(), "added edge")
	}
	return k.Theme.Line()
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
