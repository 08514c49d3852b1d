// Package buchi holds nondeterministic Büchi automata. One accepts an infinite
// word if some run on it passes final states infinitely often.
package buchi

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

// Machine is an immutable Büchi automaton.
type Machine struct{ graph *fsm.Automaton }

// New returns the Büchi automaton with the states and moves of graph, which must have no ε-move.
func New(graph *fsm.Automaton) (*Machine, error) {
	for t := range graph.Transitions() {
		if t.Symbol == fsm.Epsilon {
			return nil, fmt.Errorf("a Büchi automaton reads a symbol on every move, but %s has an ε-move",
				graph.Name(t.From))
		}
	}
	return &Machine{graph}, nil
}

// Kind returns "buchi".
func (m *Machine) Kind() string { return "buchi" }

// Graph returns the states and moves, as an automaton on finite words.
func (m *Machine) Graph() *fsm.Automaton { return m.graph }

// Lasso is a run that follows its stem, and then its loop for ever. The loop
// is not empty, and begins and ends where the stem ends.
type Lasso struct{ Stem, Loop []fsm.Transition }

// read returns the symbols of a path.
func read(path []fsm.Transition) fsm.Word {
	w := fsm.Word{}
	for _, t := range path {
		w = append(w, t.Symbol)
	}
	return w
}

// Accepts decides whether m accepts the word stem loop loop loop ….
func Accepts(ctx context.Context, m *Machine, stem, loop fsm.Word) (fsm.Verdict, error) {
	_, verdict, err := Trace(ctx, m, stem, loop)
	return verdict, err
}

// Trace is [Accepts] with a run: an accepting one, or else any that goes on
// for ever, or else nil. The run's stem reads stem and perhaps some rounds of
// loop, and its loop reads one round or more.
func Trace(ctx context.Context, m *Machine, stem, loop fsm.Word) (*Lasso, fsm.Verdict, error) {
	if len(loop) == 0 {
		return nil, fsm.Verdict{}, errors.New("the loop cannot be empty, as it must make the word infinite")
	}
	runs, err := runsOn(budget.New(ctx), m.graph, stem, loop)
	if err != nil {
		return nil, fsm.Verdict{}, err
	}
	if l := runs.lasso(m.graph.IsFinal); l != nil {
		return l.alignedTo(len(stem), len(loop)), kind.Yes, nil
	}
	word := spell(stem, loop)
	if l := runs.lasso(func(fsm.State) bool { return true }); l != nil {
		verdict := kind.No("no run on %s passes a final state infinitely often", word)
		return l.alignedTo(len(stem), len(loop)), verdict, nil
	}
	if len(m.graph.Start()) == 0 {
		return nil, kind.No("there is no start state"), nil
	}
	return nil, kind.No("every run on %s stops at a missing move", word), nil
}

// alignedTo moves the start of the loop to the earliest place where a round of the word's loop begins.
func (l *Lasso) alignedTo(stem, loop int) *Lasso {
	for (len(l.Stem)-stem)%loop != 0 {
		first := l.Loop[0]
		l.Stem = append(l.Stem, first)
		l.Loop = append(l.Loop[1:], first)
	}
	for len(l.Stem)-loop >= stem && l.endsAlike(loop) {
		l.Stem = l.Stem[:len(l.Stem)-loop]
		cut := len(l.Loop) - loop
		l.Loop = slices.Concat(l.Loop[cut:], l.Loop[:cut])
	}
	return l
}

// endsAlike reports whether the stem and the loop end in the same n moves.
func (l *Lasso) endsAlike(n int) bool {
	return slices.Equal(l.Stem[len(l.Stem)-n:], l.Loop[len(l.Loop)-n:])
}

// IsEmpty decides whether m accepts no word. If it accepts one, the lasso is an accepting run.
func IsEmpty(ctx context.Context, m *Machine) (*Lasso, fsm.Verdict, error) {
	runs, err := allRuns(budget.New(ctx), m.graph)
	if err != nil {
		return nil, fsm.Verdict{}, err
	}
	l := runs.lasso(m.graph.IsFinal)
	if l == nil {
		return nil, kind.Yes, nil
	}
	return l, kind.No("it accepts %s", spell(read(l.Stem), read(l.Loop))), nil
}

// spell writes an infinite word for a message.
func spell(stem, loop fsm.Word) string {
	if len(stem) == 0 {
		return kind.Quote(loop) + " repeated for ever"
	}
	return kind.Quote(stem) + " followed by " + kind.Quote(loop) + " for ever"
}

// Collapse returns the accessible part of m with bisimilar states merged, which keeps its language.
func Collapse(ctx context.Context, m *Machine) (*Machine, error) {
	graph, err := fsm.Collapse(ctx, m.graph)
	if err != nil {
		return nil, err
	}
	return &Machine{graph}, nil
}
