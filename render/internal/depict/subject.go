// Package depict turns a machine and its origins into a diagram. It decides
// what states are called, which share a colour, and what a layout resembles.
// All of that follows from typed origins, never from an operation's name.
package depict

import (
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// Subject is a machine of any kind. Equal machines must be equal as values.
type Subject interface {
	// Graph has the machine's states with their names and origins, and is always the same pointer.
	Graph() *fsm.Automaton
	// Edges returns what is drawn between the states.
	Edges(n Notation, options option.PanelOptions) []Edge
	// Describe says in words what the machine is, for screen readers.
	Describe(words Speech) string
}

// Edge is one arrow of a machine's diagram. Several may share their ends.
type Edge struct {
	From, To fsm.State
	// Entry marks a start arrow, which has no From.
	Entry bool
	// Symbols are what the edge reads, if that is all that it does.
	Symbols []string
	// Lines are its label. If there are none, the label lists the symbols.
	Lines []typeset.Text
	// Rules has each of the lines in parts, if they are a machine's rules.
	Rules []Rule

	// options, unless they are nil, replace those that its ends have in the hints.
	options map[string]string
}

// Finite is a finite automaton as a [Subject].
type Finite struct {
	Automaton *fsm.Automaton
}

// Graph returns the automaton.
func (f Finite) Graph() *fsm.Automaton { return f.Automaton }

// Edges joins parallel transitions.
func (f Finite) Edges(Notation, option.PanelOptions) []Edge {
	var edges []Edge
	for _, e := range writtenEdges(f.Automaton) {
		edges = append(edges, Edge{From: e.From, To: e.To, Symbols: e.Symbols})
	}
	return edges
}

// Describe lists the states, and the transitions if they are few.
func (f Finite) Describe(words Speech) string {
	const mostTransitions = 40
	a := f.Automaton
	count := a.NumTransitions()
	text := DescribeStates(words, a) + " " + words.PlainCount(phrase.Transitions, count)
	if count == 0 || count > mostTransitions {
		return text + "."
	}
	var moves []string
	for t := range a.Transitions() {
		var read fsm.Word
		if t.Symbol != fsm.Epsilon {
			read = fsm.Word{t.Symbol}
		}
		from, to := words.Name(t.From), words.Name(t.To)
		moves = append(moves, words.Plain(phrase.Move, from, Clip(a.FormatWord(read)), to))
	}
	return text + ": " + strings.Join(moves, "; ") + "."
}

// DescribeStates lists all states, the start states and the final ones.
func DescribeStates(words Speech, a *fsm.Automaton) string {
	var all, start, final []string
	for s := range a.States() {
		name := words.Name(s)
		all = append(all, name)
		if a.IsStart(s) {
			start = append(start, name)
		}
		if a.IsFinal(s) {
			final = append(final, name)
		}
	}
	list := func(names []string) string {
		if len(names) == 0 {
			return words.Plain(phrase.None)
		}
		return words.List(names)
	}
	count := words.PlainCount(phrase.States, len(all))
	return words.Plain(phrase.StateSummary, count, list(all), list(start), list(final))
}

// StateOf is a state of a particular automaton.
type StateOf struct {
	Automaton *fsm.Automaton
	State     fsm.State
}
