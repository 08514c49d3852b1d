package jflap

import (
	"cmp"
	"fmt"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// builder makes a finite automaton of a graph.
type builder struct {
	*file.Source
	draft       *file.Draft
	namer       file.Namer
	nameByID    map[string]string
	innerStates int // made for the letters of words
}

func buildAutomaton(source *file.Source, g graph) (*file.Document, error) {
	b := builder{Source: source, draft: file.NewDraft(), nameByID: map[string]string{}}
	if err := b.addStates(g.states); err != nil {
		return nil, err
	}
	for _, t := range g.transitions {
		for _, id := range []string{t.from, t.to} {
			if b.nameByID[id] == "" {
				return nil, b.Errorf(t.offset, "a transition names the state with id %q, which is missing", id)
			}
		}
	}
	if err := b.addTransitions(g); err != nil {
		return nil, err
	}
	return b.draft.Document(), nil
}

// addStates gives a state whose name is blank or repeated a name of its own.
func (b *builder) addStates(states []state) error {
	for _, state := range states {
		b.namer.Reserve(strings.TrimSpace(state.name))
	}
	isClaimed := map[string]bool{}
	for _, state := range states {
		if _, repeated := b.nameByID[state.id]; repeated || state.id == "" {
			return b.Errorf(state.offset, "each state needs an id of its own, and this has %q", state.id)
		}
		label := strings.TrimSpace(state.name)
		name := label
		if label == "" || isClaimed[label] {
			name = b.namer.Unique(cmp.Or(label, "q"+state.id))
		}
		b.nameByID[state.id] = name
		isClaimed[label] = true
		s := b.draft.State(name)
		if label != "" && label != name {
			b.draft.Labels[s] = label
		}
		if state.start {
			b.draft.Start(name)
		}
		if state.final {
			b.draft.Final(name)
		}
		if at, ok := file.ParsePoint(state.place.child("x").trimmed(), state.place.child("y").trimmed()); ok {
			b.draft.Positions[s] = file.Point{X: at.X, Y: -at.Y}
		}
	}
	return nil
}

func (b *builder) addTransitions(g graph) error {
	r := newReadings(b.Source, g.alphabet)
	alternatives := make([][]string, len(g.transitions))
	for i, t := range g.transitions {
		alternatives[i] = r.alternatives(t.read, t.offset)
		if err := b.Expand(t.offset, len(alternatives[i])+len(t.read)); err != nil {
			return err
		}
	}
	b.draft.Alphabet(authorsSymbols(g)...)
	for i, t := range g.transitions {
		for _, item := range alternatives[i] {
			b.addWord(b.nameByID[t.from], r.word(item, t.offset), b.nameByID[t.to])
		}
	}
	r.warn()
	return nil
}

// authorsSymbols returns the alphabet without the characters of the reads,
// which version 8 puts there by itself.
func authorsSymbols(g graph) []string {
	isRead := map[string]bool{}
	for _, t := range g.transitions {
		for _, c := range t.read {
			isRead[string(c)] = true
		}
	}
	var symbols []string
	for _, symbol := range g.alphabet {
		if !isRead[symbol] {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}

// addWord adds a chain of transitions, through new states.
func (b *builder) addWord(from string, word []string, to string) {
	last := len(word) - 1
	for _, symbol := range word[:last] {
		b.innerStates++
		next := b.namer.Unique(fmt.Sprint("w", b.innerStates))
		b.draft.Transition(from, symbol, next)
		from = next
	}
	b.draft.Transition(from, word[last], to)
}
