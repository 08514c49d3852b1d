package jflap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// builder makes a machine of a graph.
type builder struct {
	*file.Source
	graph
	draft       *file.Draft
	namer       file.Namer
	nameByID    map[string]string
	innerStates int // made for the letters of words
}

// newBuilder returns a builder that has the states, and whose transitions have the names of their ends.
func newBuilder(source *file.Source, g graph) (*builder, error) {
	b := &builder{Source: source, graph: g, draft: file.NewDraft(), nameByID: map[string]string{}}
	if err := b.addStates(g.states); err != nil {
		return nil, err
	}
	for i, t := range g.transitions {
		for _, id := range []string{t.from, t.to} {
			if b.nameByID[id] == "" {
				return nil, b.Errorf(t.offset, "a transition names the state with id %q, which is missing", id)
			}
		}
		g.transitions[i].from = b.nameByID[t.from]
		g.transitions[i].to = b.nameByID[t.to]
		b.warnOfFields(t)
	}
	return b, nil
}

// fieldsByKind are the parts of a transition, besides those that all kinds have.
var fieldsByKind = map[string][]string{
	"mealy":    {"transout"},
	"moore":    {"transout"},
	"pda":      {"pop", "push"},
	"turing":   {"write", "move"},
	"turingbb": {"write", "move"},
}

var commonFields = []string{"from", "to", "read", "controlx", "controly"}

func (b *builder) warnOfFields(t transition) {
	for _, field := range t.fields.children {
		name := strings.ToLower(field.name)
		isKnown := slices.Contains(commonFields, name) || slices.Contains(fieldsByKind[b.kind], name)
		if !isKnown && field.trimmed() != "" {
			b.WarnOncef(field.offset, "a transition of type %s has no <%.40s>, and it is left out", b.kind, field.name)
		}
	}
}

func (b *builder) automaton() (*file.Document, error) {
	r := b.readings()
	r.labels.HasWildcards = b.Options.LabelsAreSets
	if !b.Options.LabelsAreWords && !b.Options.LabelsAreSymbols {
		r.noteJoker(b.transitions)
	}
	err := b.eachMove(r, func(_ transition, from, symbol, to string, _ bool) { b.draft.Transition(from, symbol, to) })
	if err != nil {
		return nil, err
	}
	doc := b.draft.Document()
	return doc, r.labels.ExpandWildcards(doc, false)
}

// addStates gives a state whose name is blank or repeated a name of its own.
func (b *builder) addStates(states []state) error {
	for _, state := range states {
		b.namer.Reserve(strings.TrimSpace(state.name))
	}
	isClaimed := map[string]bool{}
	starts := 0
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
			starts++
			if starts > 1 {
				b.WarnOncef(state.offset, "this is read as one more start state, though JFLAP keeps only one")
			}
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

// moveVisitor is given one step of a transition, which is the last unless the transition reads a longer word.
type moveVisitor func(t transition, from, symbol, to string, isLast bool)

// eachMove visits the steps of all the transitions, as their reads are meant.
func (b *builder) eachMove(r *readings, visit moveVisitor) error {
	alternatives := make([][]string, len(b.transitions))
	for i, t := range b.transitions {
		var err error
		alternatives[i], err = r.alternatives(t.read, t.offset)
		if err != nil {
			return err
		}
		if err := b.Expand(t.offset, len(alternatives[i])+len(t.read)); err != nil {
			return err
		}
	}
	b.draft.Alphabet(authorsSymbols(b.graph)...)
	for i, t := range b.transitions {
		for _, item := range alternatives[i] {
			b.visitWord(t, r.word(item, t.offset), visit)
		}
	}
	r.warn(b.Source)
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

// visitWord makes a chain of steps, through new states.
func (b *builder) visitWord(t transition, word []string, visit moveVisitor) {
	from := t.from
	last := len(word) - 1
	for _, symbol := range word[:last] {
		b.innerStates++
		next := b.namer.Unique(fmt.Sprint("w", b.innerStates))
		visit(t, from, symbol, next, false)
		from = next
	}
	visit(t, from, word[last], t.to, true)
}
