package depict

import (
	"fmt"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// addNodes gives a picture a node for each state that is drawn, and the legend of their names.
func (d *Depicter) addNodes(p *Picture, hints Hints, panel option.Set) error {
	a := p.Automaton
	names := d.namer.Names(a, panel)
	isSink := sinks(a)
	for s := range a.States() {
		if isSink[s] && panel.Panel.HideSink {
			delete(names.Legend, s)
			continue
		}
		options, err := panel.With(option.State, hints.States[s])
		if err != nil {
			return fmt.Errorf("state %s: %w", a.Name(s), err)
		}
		label := names.Texts[s]
		if panel.Panel.Names == option.NoNames {
			label = typeset.Text{}
		}
		if t, isTransducer := p.subject.(Transducer); isTransducer && t.IsMoore() {
			label = Yields(label, d.notation.Sequence(t.StateOutput(s)), option.SlashRules)
		}
		source, imported := hints.Source[s]
		p.nodeOf[s] = len(p.nodes)
		p.nodes = append(p.nodes, pictureNode{state: s, hints: options.Look})
		p.diagram.Nodes = append(p.diagram.Nodes, diagram.Node{
			Number: int(s),
			Name:   a.Name(s),
			Label:  d.setter.Set(scene.FontSize, label),
			Final:  a.IsFinal(s),
			Loop:   options.State.Loop,
			Entry:  options.State.Arrow,
			Pin:    downward(options.State.At.Value, options.State.At.Given),
			Source: downward(source, imported),
		})
	}
	p.diagram.Legend = names.Entries()
	return nil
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
