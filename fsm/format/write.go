package format

import (
	"context"
	"fmt"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// Write spells a document. It refuses one that would not read back
// isomorphic, and says why.
func Write(f Format, doc *Document) ([]byte, error) {
	d, known := descriptorOf(f)
	if !known || d.write == nil {
		return nil, fmt.Errorf("cannot write the format %q", f)
	}
	data, err := d.write(doc.forWriter())
	if err == nil {
		err = checkSymbols(d, doc.Automaton)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot be written as %s: %w", f, err)
	}
	return data, nil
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
		if !survived {
			const advice = "json and fsm keep every symbol"
			return fmt.Errorf("the symbol %q would read back as something else; %s", t.Symbol, advice)
		}
	}
	return nil
}

// probeOf returns an automaton whose start state has one move on each symbol that a reads.
func probeOf(a *fsm.Automaton) *fsm.Automaton {
	var b fsm.Builder
	b.Start("p")
	used := map[string]bool{}
	for t := range a.Transitions() {
		if !used[t.Symbol] {
			used[t.Symbol] = true
			b.Transition("p", t.Symbol, fmt.Sprint("q", len(used)))
		}
	}
	return b.Build()
}
