package render

import (
	"errors"
	"fmt"
	"maps"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/texmacro"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/panel"
)

// Group is a box round some states. Two groups must be nested, or have no state in common.
type Group struct {
	States  []fsm.State
	Options Options
}

// Note is free text in a diagram.
type Note struct {
	Text    string
	Options Options
}

// Part is a piece of a [Text] panel. Only one of its values is set.
type Part struct {
	// Text may have mathematics between dollar signs, and newlines.
	Text  string
	Regex *fsm.Regex
	// Words are listed with commas. An empty list that is not nil is ∅.
	Words []fsm.Word
	// Verdict prints as true or false, in the figure's language.
	Verdict *fsm.Verdict
	// Answer says that an exercise leaves a blank in its place.
	Answer bool
}

func (h *Hints) groups() []depict.Group {
	var groups []depict.Group
	for _, g := range h.Groups {
		groups = append(groups, depict.Group{States: g.States, Options: g.Options})
	}
	return groups
}

func (h *Hints) notes() []depict.Note {
	var notes []depict.Note
	for _, n := range h.Notes {
		notes = append(notes, depict.Note{Text: n.Text, Options: n.Options})
	}
	return notes
}

func (p Panel) parts() []panel.TextPart {
	var parts []panel.TextPart
	for _, part := range p.Parts {
		parts = append(parts, panel.TextPart(part))
	}
	return parts
}

// macros reads the definitions in the figure's LaTeX files.
func (f Figure) macros(options option.FigureOptions) (*texmacro.Set, error) {
	if options.Macros.Value != "" && len(f.Macros) == 0 {
		return nil, errors.New("the option macros names a file, and Figure.Macros lacks its text")
	}
	var macros texmacro.Set
	for _, text := range f.Macros {
		if err := macros.Read(text); err != nil {
			return nil, fmt.Errorf("the macros: %w", err)
		}
	}
	return &macros, nil
}

// unelided returns hints under which every state of a has a place of its own.
func unelided(a *fsm.Automaton, hints map[*fsm.Automaton]*Hints) map[*fsm.Automaton]*Hints {
	if hints[a] == nil {
		return hints
	}
	whole := *hints[a]
	whole.States = map[fsm.State]Options{}
	for s, options := range hints[a].States {
		whole.States[s] = maps.Clone(options)
		delete(whole.States[s], "elide")
	}
	hints = maps.Clone(hints)
	hints[a] = &whole
	return hints
}
