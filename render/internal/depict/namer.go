package depict

import (
	"fmt"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Namer decides what the states of a figure's automata are called.
type Namer struct {
	hints    HintSource
	notation Notation
	setter   *typeset.Setter
	labels   map[StateOf]typeset.Text
}

// NewNamer returns the namer of a figure's machines.
func NewNamer(cast Cast, setter *typeset.Setter) *Namer {
	return &Namer{
		hints:    cast.Hints,
		notation: NewNotation(cast.Options.Figure),
		setter:   setter,
		labels:   map[StateOf]typeset.Text{},
	}
}

// Label returns a state's full name. A generated one is set from its parts, so that it shows their labels.
func (n *Namer) Label(a *fsm.Automaton, s fsm.State) typeset.Text {
	text, known := n.labels[StateOf{a, s}]
	if !known {
		text = n.newLabel(a, s)
		n.labels[StateOf{a, s}] = text
	}
	return text
}

func (n *Namer) newLabel(a *fsm.Automaton, s fsm.State) typeset.Text {
	if given := n.hints(a).own(s).Label; given.Given {
		return typeset.Name(Clip(given.Value))
	}
	name := a.Name(s)
	if len(name) > maxLabel {
		return typeset.Name(Clip(name))
	}
	naming := a.Naming(s)
	var text typeset.Text
	switch naming.Form {
	case fsm.CopiedName:
		text = n.sourceLabels(a, s)[0]
	case fsm.SetName:
		text = typeset.Set(n.sourceLabels(a, s))
	case fsm.TupleName:
		text = typeset.Tuple(n.sourceLabels(a, s))
	case fsm.ClassName:
		text = Class(n.notation.Word(a, naming.Word))
	default:
		return typeset.Name(name)
	}
	if naming.Primes != "" {
		return text.Primed(naming.Primes)
	}
	return text
}

func (n *Namer) sourceLabels(a *fsm.Automaton, s fsm.State) []typeset.Text {
	operands := a.Operands()
	var labels []typeset.Text
	for _, source := range a.Sources(s) {
		labels = append(labels, n.Label(operands[source.Operand], source.State))
	}
	return labels
}

// Names returns what a panel with these options calls the states of a.
func (n *Namer) Names(a *fsm.Automaton, options option.Set) Names {
	names := Names{Legend: map[fsm.State]typeset.Text{}}
	for s := range a.States() {
		name := n.Label(a, s)
		if shared := options.State.Label; shared.Given && !n.hints(a).own(s).Label.Given {
			name = typeset.Name(Clip(shared.Value))
		}
		names.Texts = append(names.Texts, name)
	}
	names.shorten(n.tooLong(a, names, options.Panel.Names))
	return names
}

// longestName is the width past which a name makes a diagram hard to read.
const longestName = 104

// tooLong returns the states that get a letter in place of their name.
func (n *Namer) tooLong(a *fsm.Automaton, names Names, mode option.Names) []fsm.State {
	if mode == option.FullNames || mode == option.NoNames {
		return nil
	}
	var long []fsm.State
	all := mode == option.ShortNames
	for s := range a.States() {
		if n.setter.Set(scene.FontSize, names.Texts[s]).Width > longestName {
			long = append(long, s)
			// Half sets and half letters would read as two kinds of state.
			all = all || len(a.Sources(s)) > 1
		}
	}
	if !all {
		return long
	}
	long = nil
	for s := range a.States() {
		if a.Name(s) != "∅" {
			long = append(long, s)
		}
	}
	return long
}

// shorten gives the states letters that no other state has, and explains them in the legend.
func (n Names) shorten(states []fsm.State) {
	taken := map[string]bool{}
	for _, name := range n.Texts {
		taken[name.String()] = true
	}
	next := 0
	for _, s := range states {
		for taken[shortName(next, len(states))] {
			next++
		}
		short := typeset.Name(shortName(next, len(states)))
		next++
		n.Legend[s] = Equation(short, n.Texts[s])
		n.Texts[s] = short
	}
}

func shortName(i, count int) string {
	const letters = 26
	if count <= letters && i < letters {
		return string(rune('A' + i))
	}
	return fmt.Sprint("S", i)
}

// BlockName returns the name that the author gave to a, if any.
func (n *Namer) BlockName(a *fsm.Automaton) string { return n.hints(a).Name }
