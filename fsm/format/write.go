package format

import (
	"context"
	"fmt"

	"fsmfig/fsm"
)

type writer func(*Document) ([]byte, error)

// Write spells a document. It refuses one that would not read back
// isomorphic, and says why.
func Write(f Format, doc *Document) ([]byte, error) {
	write := map[Format]writer{JSON: writeJSON, DOT: writeDOT, JFLAP: writeJFLAP, ATT: writeATT, Mata: writeMata}[f]
	if write == nil {
		return nil, fmt.Errorf("cannot write the format %q", f)
	}
	data, err := write(doc)
	if err == nil {
		err = checkSymbols(f, doc.Automaton, write)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot be written as %s: %w", f, err)
	}
	return data, nil
}

// checkSymbols writes and reads a small automaton with one edge for each
// symbol in use, so that the reader itself judges which spellings survive.
func checkSymbols(f Format, a *fsm.Automaton, write writer) error {
	var b fsm.Builder
	b.Start("p")
	used := map[string]bool{}
	for t := range a.Transitions() {
		if !used[t.Symbol] {
			used[t.Symbol] = true
			b.Transition("p", t.Symbol, fmt.Sprint("q", len(used)))
		}
	}
	probe := b.Build()
	data, err := write(&Document{Automaton: probe})
	if err != nil {
		return err
	}
	back, err := Read(context.Background(), f, data, ReadsAuto)
	if err != nil {
		return fmt.Errorf("its symbols would not read back: %w", err)
	}
	for t := range probe.Transitions() {
		if targets := back.Automaton.Targets(0, t.Symbol); len(targets) != 1 || int(targets[0]) >= probe.NumStates() {
			return fmt.Errorf("the symbol %q would read back as something else; json and fsm keep every symbol", t.Symbol)
		}
	}
	return nil
}

func finalStates(a *fsm.Automaton) []fsm.State {
	var states []fsm.State
	for s := range a.States() {
		if a.IsFinal(s) {
			states = append(states, s)
		}
	}
	return states
}
