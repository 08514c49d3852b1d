package render

import (
	"cmp"
	"errors"
	"fmt"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/panel"
)

// This file turns the exported types into those that the stages work on.

// maxPanels is far past a legible page, and bounds the work on origins.
const maxPanels = 400

// slot is a panel with its place in the figure.
type slot struct {
	Panel
	row, column int
}

func (s slot) fail(err error) error { return &PanelError{Row: s.row, Column: s.column, Err: err} }

// slots returns the panels in reading order.
func (f Figure) slots() ([]slot, error) {
	var slots []slot
	for row, panels := range f.Rows {
		for column, p := range panels {
			slots = append(slots, slot{Panel: p, row: row, column: column})
		}
	}
	switch {
	case len(slots) == 0:
		return nil, errors.New("the figure has no panel")
	case len(slots) > maxPanels:
		return nil, fmt.Errorf("the figure has more than the limit of %d panels; split it", maxPanels)
	}
	return slots, nil
}

// request checks the panel's options, and lays them over the figure's.
func (p Panel) request(figure option.Set) (panel.Request, error) {
	options, err := figure.With(option.Panel|option.State|option.Edge, p.Options)
	subject, subjectErr := subjectOf(p.Automaton, p.Machine)
	other, otherErr := subjectOf(p.Other, p.OtherMachine)
	return panel.Request{
		Kind:      string(p.Kind),
		Subject:   subject,
		Other:     other,
		Word:      p.Word,
		Loop:      p.Loop,
		Length:    p.Length,
		OrderText: p.OrderText,
		Prefixes:  p.Prefixes,
		Suffixes:  p.Suffixes,
		Parts:     p.parts(),
		Name:      p.Name,
		Arrow:     p.Arrow,
		Options:   options,
	}, cmp.Or(err, subjectErr, otherErr)
}

// subjectOf returns the machine, or else the automaton, or else nil.
func subjectOf(a *fsm.Automaton, m fsm.Machine) (depict.Subject, error) {
	switch {
	case m != nil:
		return depict.SubjectOf(m)
	case a != nil:
		return depict.Finite{Automaton: a}, nil
	}
	return nil, nil
}

// hintSource converts the hints of an automaton when they are first needed,
// as a figure may carry those of a whole file.
func (f Figure) hintSource() depict.HintSource {
	converted := map[*fsm.Automaton]depict.Hints{}
	return func(a *fsm.Automaton) depict.Hints {
		hints, known := converted[a]
		if given := f.Hints[a]; !known && given != nil {
			hints = given.converted()
			converted[a] = hints
		}
		return hints
	}
}

func (h *Hints) converted() depict.Hints {
	return depict.Hints{
		Name:   h.Name,
		States: plainOptions(h.States),
		Edges:  plainOptions(h.Edges),
		Labels: h.labels(),
		Sets:   h.Sets,
		Groups: h.groups(),
		Notes:  h.notes(),
		Source: h.Source,

		Parallel:     h.parallel(),
		SourceStates: plainOptions(h.SourceStates),
		SourceEdges:  plainOptions(h.SourceEdges),
	}
}

func (h *Hints) parallel() map[[2]fsm.State]map[string]map[string]string {
	plain := map[[2]fsm.State]map[string]map[string]string{}
	for ends, byLabel := range h.Parallel {
		plain[ends] = plainOptions(byLabel)
	}
	return plain
}

func plainOptions[K comparable](byKey map[K]Options) map[K]map[string]string {
	plain := make(map[K]map[string]string, len(byKey))
	for key, options := range byKey {
		plain[key] = options
	}
	return plain
}
