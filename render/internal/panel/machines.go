package panel

import (
	"context"
	"errors"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/transducer"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
)

// This file chooses the content of a panel for a machine that is no finite automaton.

// errOtherKind is the answer of a panel to a machine for which it has no meaning.
var errOtherKind = errors.New("this kind of panel has no meaning for this kind of machine")

func isFinite(s depict.Subject) bool {
	_, finite := s.(depict.Finite)
	return finite
}

// hasOtherKind reports whether one of the request's machines is no finite automaton.
func (r Request) hasOtherKind() bool {
	return slices.ContainsFunc(r.Subjects(), func(s depict.Subject) bool { return !isFinite(s) })
}

// listing makes a panel that lists a machine's moves. A Büchi automaton is listed as a finite one is.
func listing(finite, withRules preparer) preparer {
	return func(ctx context.Context, r Request) (content, error) {
		switch r.Subject.(type) {
		case depict.Buchi:
			return finite(ctx, r)
		case depict.Transducer, depict.Pushdown, depict.Turing:
			return withRules(ctx, r)
		}
		return nil, errOtherKind
	}
}

func prepareMachineRun(ctx context.Context, r Request) (content, error) {
	switch m := r.Subject.(type) {
	case depict.Transducer:
		return prepareTransducerRun(m, r)
	case depict.Pushdown:
		return preparePushdownRun(ctx, m, r)
	case depict.Turing:
		return prepareTuringRun(ctx, m, r)
	case depict.Buchi:
		return prepareLassoRun(ctx, m, r)
	}
	return nil, errOtherKind
}

func prepareBuchiBisimulation(ctx context.Context, r Request) (content, error) {
	for _, subject := range r.Subjects() {
		if _, isBuchi := subject.(depict.Buchi); !isBuchi {
			return nil, errOtherKind
		}
	}
	return prepareBisimulation(ctx, r)
}

// prepareTransducerMarking marks in round 0 the pairs whose outputs differ.
func prepareTransducerMarking(ctx context.Context, r Request) (content, error) {
	var sides []*transducer.Machine
	for _, subject := range r.Subjects() {
		m, isTransducer := subject.(depict.Transducer)
		if !isTransducer {
			return nil, errOtherKind
		}
		if err := markable("a marking table", m.Graph(), "states", markingAdvice); err != nil {
			return nil, err
		}
		sides = append(sides, m.Machine)
	}
	left := sides[0]
	right := sides[len(sides)-1]
	if left.Kind() != right.Kind() {
		return nil, errors.New("a marking table compares machines of one kind; convert one with mealy(…) or moore(…)")
	}
	differ := func(p, q fsm.State) bool { return outputsDiffer(left, p, right, q) }
	marking, err := fsm.MarkBy(ctx, left.Graph(), right.Graph(), differ)
	witness := func(ctx context.Context, p, q fsm.State) (fsm.Word, bool, error) {
		verdict, err := transducer.EquivalentStates(ctx, left, p, right, q)
		return verdict.Witness, !verdict.Holds, err
	}
	return markingTable{
		marking:  marking,
		left:     markedSide{given: left.Graph(), marked: left.Graph()},
		right:    markedSide{given: right.Graph(), marked: right.Graph()},
		triangle: r.Other == nil,
		witness:  witness,
		wording:  markingWording{phrase.FirstRoundMarksOutputs, phrase.StartsAlike, phrase.StartsUnlike},
	}, err
}

// outputsDiffer is [transducer.Machine.Classes] for the states of two machines of one kind.
func outputsDiffer(m *transducer.Machine, p fsm.State, n *transducer.Machine, q fsm.State) bool {
	if (depict.Transducer{Machine: m}).IsMoore() {
		return !slices.Equal(m.StateOutput(p), n.StateOutput(q))
	}
	return slices.ContainsFunc(slices.Concat(m.Graph().Alphabet(), n.Graph().Alphabet()), func(symbol string) bool {
		bothOrNeitherMove := len(m.Graph().Targets(p, symbol)) == len(n.Graph().Targets(q, symbol))
		return !bothOrNeitherMove || !slices.Equal(m.MoveOutput(p, symbol), n.MoveOutput(q, symbol))
	})
}
