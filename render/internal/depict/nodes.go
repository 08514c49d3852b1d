package depict

import (
	"fmt"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// addNodes gives a picture a node for each state or ellipsis that is drawn, and the legend of their names.
func (d *Depicter) addNodes(p *Picture, hints Hints, panel option.Set) error {
	a := p.Automaton
	options := make([]option.Set, a.NumStates())
	isElided := make([]bool, a.NumStates())
	isHidden := sinks(a)
	for s := range a.States() {
		own, err := panel.With(option.State, hints.States[s])
		if err != nil {
			return fmt.Errorf("state %s: %w", a.Name(s), err)
		}
		options[s] = own
		isHidden[s] = isHidden[s] && panel.Panel.HideSink
		isElided[s] = own.State.Elide && !isHidden[s]
	}
	names := d.namer.Names(a, panel)
	runs := elidedRuns(a, isElided, hints.Groups)
	for s := range a.States() {
		if isHidden[s] || isElided[s] {
			delete(names.Legend, s)
		}
		switch run := runs[s]; {
		case isHidden[s]:
		case run == nil:
			p.addNode(d.stateNode(p, s, names.Texts[s], options[s]), pictureNode{state: s, hints: options[s].Look})
		case run[0] == s:
			p.addNode(d.ellipsisNode(a, run, options), pictureNode{state: s, elided: run, hints: options[s].Look})
		}
	}
	for i, node := range p.nodes {
		source, imported := hints.Source[node.state]
		p.diagram.Nodes[i].Source = downward(source, imported)
	}
	p.markFinalEllipses()
	p.diagram.Legend = names.Entries()
	return nil
}

func (p *Picture) addNode(node diagram.Node, meaning pictureNode) {
	node.Number = int(meaning.state)
	node.Name = p.Automaton.Name(meaning.state)
	p.nodeOf[meaning.state] = len(p.nodes)
	for _, s := range meaning.elided {
		p.nodeOf[s] = len(p.nodes)
	}
	p.nodes = append(p.nodes, meaning)
	p.diagram.Nodes = append(p.diagram.Nodes, node)
}

func (d *Depicter) stateNode(p *Picture, s fsm.State, label typeset.Text, options option.Set) diagram.Node {
	node := d.labelledNode(label, p.Automaton.IsFinal(s), options)
	node.Pin = downward(options.State.At.Value, options.State.At.Given)
	if t, isTransducer := p.subject.(Transducer); isTransducer && t.IsMoore() {
		node.Output = d.setter.Set(scene.FontSize, d.notation.Sequence(t.StateOutput(s)))
	}
	d.mark(&node, options)
	return node
}

func (d *Depicter) labelledNode(label typeset.Text, final bool, options option.Set) diagram.Node {
	state := options.State
	switch {
	case options.Panel.Names == option.NoNames:
		label = typeset.Text{}
	case options.Panel.Names != option.ShortNames && strings.Contains(state.Label.Value, "\n"):
		// Only a diagram has room for the lines.
		label = d.notation.Remark(state.Label.Value)
	}
	return diagram.Node{Label: d.setter.Set(scene.FontSize, label), Final: final, Loop: state.Loop, Entry: state.Arrow}
}

// downward converts a position whose y runs upward.
func downward(at [2]float64, given bool) option.Optional[geom.Point] {
	return option.Optional[geom.Point]{Value: geom.Pt(at[0], -at[1]), Given: given}
}

// sinks marks the states that only lead to themselves, and accept nothing.
func sinks(a *fsm.Automaton) []bool {
	loops := make([]bool, a.NumStates())
	leaves := make([]bool, a.NumStates())
	for t := range a.Transitions() {
		if t.From == t.To {
			loops[t.From] = true
		} else {
			leaves[t.From] = true
		}
	}
	isSink := make([]bool, a.NumStates())
	for s := range a.States() {
		isSink[s] = loops[s] && !leaves[s] && !a.IsFinal(s) && !a.IsStart(s)
	}
	return isSink
}
