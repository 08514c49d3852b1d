package depict

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/phrase"
)

// Speech is the words in which one machine is described to a screen reader.
type Speech struct {
	phrase.Book
	Automaton *fsm.Automaton
	// Names are what the panel calls the automaton's states.
	Names Names
}

// Name returns the author's name for a written state, and the label of a computed one.
func (s Speech) Name(state fsm.State) string {
	label := s.Names.Texts[state].String()
	if label == "" || s.Automaton.Origin().Kind == fsm.Written {
		return Clip(s.Automaton.Name(state))
	}
	return label
}
