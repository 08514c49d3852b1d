package fsm

import (
	"context"
	"unicode/utf8"

	"fsmfig/fsm/internal/budget"
)

// ToRegex returns a regular expression for the language of a, found by
// eliminating states and simplifying. It tries a, its minimal DFA and that of
// its reversal, where those are small, and keeps the shortest result.
func ToRegex(ctx context.Context, a *Automaton) (*Regex, error) {
	b := budget.New(ctx)
	var best *Regex
	var shortest int
	var failure error
	for _, shrink := range []preparation{collapseUseful, minimizeIfSmall, minimizeBackwards} {
		candidate, err := regexAfter(b, a, shrink)
		if isOverBudget(err) {
			if failure == nil {
				failure = err
			}
			continue
		}
		if err != nil {
			return nil, err
		}
		length := utf8.RuneCountInString(candidate.String())
		if best == nil || length < shortest {
			best = candidate
			shortest = length
		}
	}
	if best == nil {
		return nil, failure
	}
	return best, nil
}

func regexAfter(b *budget.Meter, a *Automaton, shrink preparation) (*Regex, error) {
	small, err := shrink(b, a)
	if err != nil {
		return nil, err
	}
	s := simplifier{newTermTable()}
	g, err := newGNFA(b.AtMost(b.MaxStates), small, s.termTable, s)
	if err != nil {
		return nil, err
	}
	if _, err := g.removeRest(); err != nil {
		return nil, err
	}
	return &Regex{root: s.polish(g.answer()), alphabet: a.alphabet}, nil
}

func collapseUseful(b *budget.Meter, a *Automaton) (*Automaton, error) {
	return quotient(b, "collapse", a, a.useful())
}

func minimizeIfSmall(b *budget.Meter, a *Automaton) (*Automaton, error) {
	const spareSubsets = 64
	return minimize(b.AtMost(mildGrowth*a.NumStates()+spareSubsets), a, WithoutSink)
}

func minimizeBackwards(b *budget.Meter, a *Automaton) (*Automaton, error) {
	backwards, err := minimizeIfSmall(b, Reverse(a))
	if err != nil {
		return nil, err
	}
	return Reverse(backwards), nil
}
