package jflap

import (
	"cmp"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
)

func (b *builder) kindCalled(title string) picture.Kind {
	return picture.Kind{Title: title, Evidence: "JFLAP type " + b.kind, Offset: b.offset}
}

// wordOf reads an output, or what is popped or pushed. To JFLAP each character is a symbol.
func (b *builder) wordOf(text string, offset int) fsm.Word {
	switch {
	case text == "":
		return nil
	case b.Options.LabelsAreSymbols:
		return fsm.Word{text}
	case isEpsilonSign(text) && !b.Options.LabelsAreWords:
		b.WarnOncef(offset, "unlike JFLAP, fsmfig reads %q as the empty word; set reads=word for JFLAP's reading", text)
		return nil
	}
	if word := spell(text, b.isDeclared); word != nil {
		return word
	}
	return strings.Split(text, "")
}

func (b *builder) mealy() (*file.Document, error) {
	trial := b.tryOut()
	draft := picture.NewMealyDraft(trial.draft)
	err := trial.eachMove(trial.readings(), func(t transition, from, symbol, to string, isLast bool) {
		var output fsm.Word
		if isLast {
			output = trial.wordOf(t.field("transout"), t.offset)
		}
		draft.Move(from, symbol, to, output)
	})
	if err != nil {
		return nil, err
	}
	if flaw := draft.Flaw(); flaw != "" {
		return b.diagram("Mealy", flaw), nil
	}
	b.Adopt(trial.Source)
	return b.kindCalled("a Mealy machine").Document(draft.Draft, draft.Make), nil
}

func (b *builder) moore() (*file.Document, error) {
	trial := b.tryOut()
	err := trial.eachMove(trial.readings(), func(_ transition, from, symbol, to string, _ bool) {
		trial.draft.Transition(from, symbol, to)
	})
	if err != nil {
		return nil, err
	}
	graph := trial.draft.Build()
	if flaw := picture.FlawOf(graph); flaw != "" {
		return b.diagram("Moore", flaw), nil
	}
	outputs := make([]fsm.Word, graph.NumStates())
	for s, state := range b.states {
		outputs[s] = trial.wordOf(state.output, state.offset)
	}
	b.Adopt(trial.Source)
	return b.kindCalled("a Moore machine").Document(trial.draft, picture.MakeMoore(outputs)), nil
}

// tryOut returns a builder with the same states, whose transitions and warnings can be given up.
func (b *builder) tryOut() *builder {
	trial := &builder{Source: b.Trial(), graph: b.graph, draft: file.NewDraft(), nameByID: map[string]string{}}
	_ = trial.addStates(b.states) // they have been added once without error
	trial.Warnings = nil
	return trial
}

// diagram draws a machine with outputs that JFLAP lets one draw, and that is not deterministic.
func (b *builder) diagram(name, flaw string) *file.Document {
	var g picture.Graph
	for _, state := range b.states {
		s := b.draft.State(b.nameByID[state.id])
		drawn := picture.State{Name: b.nameByID[state.id], Start: state.start, Final: state.final}
		drawn.Label = cmp.Or(b.draft.Labels[s], drawn.Name)
		if b.kind == "moore" {
			drawn.Label += " / " + cmp.Or(state.output, "ε")
		}
		if at, isPlaced := b.draft.Positions[s]; isPlaced {
			drawn.Position = &at
		}
		g.States = append(g.States, drawn)
	}
	for _, t := range b.transitions {
		text := cmp.Or(t.read, "ε")
		if b.kind == "mealy" {
			text += " / " + cmp.Or(t.field("transout"), "ε")
		}
		g.Edges = append(g.Edges, picture.Edge{From: t.from, To: t.to, Label: text})
	}
	kind := b.kindCalled("a machine with outputs")
	kind.Evidence = "it is no " + name + " machine, as " + flaw
	return g.Diagram(b.Source, kind)
}
