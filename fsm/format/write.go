package format

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
)

// Write spells a document. It refuses one that would not mean the same when
// read, and says why. A finite automaton reads back isomorphic, except that
// [Foma] keeps only its language.
func Write(f Format, doc *Document) ([]byte, error) {
	data, _, err := Export(f, doc)
	return data, err
}

// Export is [Write] with warnings. They name what was changed to suit the format,
// and what the format's own program will read differently.
func Export(f Format, doc *Document) (data []byte, warnings []Note, err error) {
	d, known := descriptorOf(f)
	if !known || d.write == nil {
		return nil, nil, fmt.Errorf("cannot write the format %q", f)
	}
	written := doc.forWriter()
	data, err = d.writeChecked(written)
	if err != nil {
		return nil, nil, fmt.Errorf("cannot be written as %s: %w", f, err)
	}
	for _, message := range written.Warnings {
		warnings = append(warnings, Note{Message: message})
	}
	return data, warnings, nil
}

func (d descriptor) writeChecked(doc *file.Document) ([]byte, error) {
	if doc.Machine != nil && !d.holdsMachines {
		const message = "the format holds only finite automata, and its kind is %s; json holds every kind"
		return nil, fmt.Errorf(message, doc.Machine.Kind())
	}
	data, err := d.write(doc)
	if err != nil {
		return nil, err
	}
	switch m := doc.Machine.(type) {
	case *sketch.Diagram, *turing.Machine:
		return data, nil // their writers leave no label in doubt
	case *transducer.Machine:
		if d.name == DOT {
			return data, checkRules(d, m)
		}
	}
	return data, checkSymbols(d, doc.Automaton)
}

// checkRules writes and reads a small machine with each of m's pairs of an input and an output.
func checkRules(d descriptor, m *transducer.Machine) error {
	probe, err := transducerProbeOf(m)
	if err != nil {
		return err
	}
	data, err := d.write((&Document{Machine: probe}).forWriter())
	if err != nil {
		return err
	}
	back, err := ReadAll(context.Background(), d.name, data, Options{})
	if err != nil {
		return fmt.Errorf("its symbols would not read back: %w", err)
	}
	again, isTransducer := back[0].Machine.(*transducer.Machine)
	if !isTransducer || again.Kind() != m.Kind() {
		return errors.New("its labels would read back as those of another kind of machine; " + keepsAll)
	}
	for t := range probe.Graph().Transitions() {
		output := probe.MoveOutput(t.From, t.Symbol)
		isKept := slices.Equal(again.Graph().Targets(t.From, t.Symbol), []fsm.State{t.To})
		if !isKept || !slices.Equal(again.MoveOutput(t.From, t.Symbol), output) {
			return fmt.Errorf("%q with the output %q would read back as something else; %s", t.Symbol, output, keepsAll)
		}
	}
	return nil
}

const keepsAll = "json and fsm keep every symbol"

// transducerProbeOf returns a chain with a move for each pair of an input and an output that m has.
func transducerProbeOf(m *transducer.Machine) (*transducer.Machine, error) {
	var b fsm.Builder
	b.Start("q0")
	outputs := []fsm.Word{nil} // of the move into each state
	seen := map[string]bool{}
	add := func(symbol string, output fsm.Word) {
		if pair := fmt.Sprintf("%q%q", symbol, output); !seen[pair] {
			seen[pair] = true
			b.Transition(fmt.Sprint("q", len(outputs)-1), symbol, fmt.Sprint("q", len(outputs)))
			outputs = append(outputs, output)
		}
	}
	for t := range m.Graph().Transitions() {
		add(t.Symbol, m.MoveOutput(t.From, t.Symbol))
	}
	if m.Kind() == "mealy" {
		return transducer.NewMealy(b.Build(), func(t fsm.Transition) fsm.Word { return outputs[t.To] })
	}
	for s := range m.Graph().States() {
		add("a", m.StateOutput(s))
	}
	return transducer.NewMoore(b.Build(), func(s fsm.State) fsm.Word { return outputs[s] })
}

// checkSymbols writes and reads a small automaton with one edge for each
// symbol in use, so that the reader itself judges which spellings survive.
func checkSymbols(d descriptor, a *fsm.Automaton) error {
	probe := probeOf(a)
	data, err := d.write(file.NewDocument(probe))
	if err != nil {
		return err
	}
	back, err := Read(context.Background(), d.name, data, ReadsAuto)
	if err != nil {
		return fmt.Errorf("its symbols would not read back: %w", err)
	}
	for t := range probe.Transitions() {
		targets := back.Automaton.Targets(t.From, t.Symbol)
		// A symbol that was taken for a word leads to a state that the reader added.
		survived := len(targets) == 1 && int(targets[0]) < probe.NumStates()
		// A symbol that was taken for ε is the one to name.
		hasGained := t.Symbol == fsm.Epsilon && len(targets) > 1
		if !survived && !hasGained {
			return fmt.Errorf("the symbol %q would read back as something else; %s", t.Symbol, keepsAll)
		}
	}
	return nil
}

// probeOf returns an automaton whose start state has one move on each symbol that a reads.
func probeOf(a *fsm.Automaton) *fsm.Automaton {
	var b fsm.Builder
	b.Start("p")
	b.Final("p")
	used := map[string]bool{}
	for t := range a.Transitions() {
		if !used[t.Symbol] {
			used[t.Symbol] = true
			b.Transition("p", t.Symbol, fmt.Sprint("q", len(used)))
		}
	}
	return b.Build()
}
