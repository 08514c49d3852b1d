package json

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// buildOwn makes the automaton of the lists that [Write] spells.
func buildOwn(source *file.Source, lists map[string][]item) (*file.Document, error) {
	for _, key := range []string{"states", "transitions"} {
		if _, present := lists[key]; !present {
			return nil, source.Errorf(0, "the automaton has no %q list", key)
		}
	}
	b := builder{Source: source, draft: file.NewDraft(), lists: lists, isState: map[string]bool{}}
	if err := b.addStates(); err != nil {
		return nil, err
	}
	if err := b.addTransitions(); err != nil {
		return nil, err
	}
	doc := b.draft.Document()
	if _, hasAlphabet := lists["alphabet"]; !hasAlphabet {
		label.WarnOfLookalike(source, doc.Automaton)
	}
	_, hasFinal := lists["final"]
	doc.MayHideFinals = !hasFinal
	return doc, nil
}

type builder struct {
	*file.Source
	draft   *file.Draft
	lists   map[string][]item
	isState map[string]bool
}

func (b *builder) addStates() error {
	for _, state := range b.lists["states"] {
		if b.isState[state.name()] {
			return b.Errorf(state.offset, "state %q is listed twice", state.name())
		}
		b.isState[state.name()] = true
		b.draft.State(state.name())
	}
	for _, state := range slices.Concat(b.lists["start"], b.lists["final"]) {
		if !b.isState[state.name()] {
			return b.Errorf(state.offset, "state %q is missing from \"states\"", state.name())
		}
	}
	for _, state := range b.lists["start"] {
		b.draft.Start(state.name())
	}
	for _, state := range b.lists["final"] {
		b.draft.Final(state.name())
	}
	return nil
}

func (b *builder) addTransitions() error {
	alphabet, hasAlphabet := b.lists["alphabet"]
	isSymbol := map[string]bool{fsm.Epsilon: true}
	for _, symbol := range alphabet {
		isSymbol[symbol.name()] = true
		b.draft.Alphabet(symbol.name())
	}
	for _, t := range b.lists["transitions"] {
		from, symbol, to := t.texts[0], t.texts[1], t.texts[2]
		for _, state := range []string{from, to} {
			if !b.isState[state] {
				return b.Errorf(t.offset, "a transition names state %q, which is missing from \"states\"", state)
			}
		}
		if hasAlphabet && !isSymbol[symbol] {
			return b.Errorf(t.offset, "symbol %q is missing from \"alphabet\"; ε is written \"\"", symbol)
		}
		b.draft.Transition(from, symbol, to)
	}
	return nil
}
