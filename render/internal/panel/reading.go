package panel

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// A run past these sizes cannot be followed by eye.
const (
	maxRunSymbols = 200
	maxRunStates  = 256
)

const acceptsAdvice = "use a shorter word, or just assert accepts(…)"

// reading is all runs of an automaton on a word. It serves the panels that show runs.
type reading struct {
	automaton     *fsm.Automaton
	word          fsm.Word
	trace         *fsm.Trace
	deterministic bool
}

func newReading(a *fsm.Automaton, w fsm.Word) reading {
	return reading{automaton: a, word: w, trace: a.Trace(w), deterministic: fsm.IsDeterministic(a).Holds}
}

// end is the position after the word.
func (r reading) end() int { return len(r.word) }

// activeAt spells the states that some run is in at a position.
func (r reading) activeAt(at int, names depict.Names) typeset.Text {
	active := r.trace.Active[at]
	return names.Targets(active, r.deterministic && len(active) > 0)
}

func (r reading) verdict(k *kit) typeset.Text {
	verdict := phrase.Rejected
	if r.trace.Accepted() {
		verdict = phrase.Accepted
	}
	return k.Words.Say(verdict, k.notation.Word(r.automaton, r.word))
}

// story has a line for the start and for each symbol.
func (r reading) story(k *kit, names depict.Names) []typeset.Text {
	story := []typeset.Text{k.Words.Say(phrase.StartIn, r.activeAt(0, names))}
	for i, symbol := range r.word {
		line := k.Words.Say(phrase.ReadAndStop, k.notation.Symbol(symbol))
		if len(r.trace.Active[i+1]) > 0 {
			line = k.Words.Say(phrase.ReadAndGo, k.notation.Symbol(symbol), r.activeAt(i+1, names))
		}
		story = append(story, line)
	}
	return story
}
