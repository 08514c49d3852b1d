package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// Subset decides whether b accepts every word that a accepts.
func Subset(ctx context.Context, a, b *Automaton) (Verdict, error) {
	return compare(budget.New(ctx), a, b, false)
}

// Equivalent decides whether a and b accept the same words.
func Equivalent(ctx context.Context, a, b *Automaton) (Verdict, error) {
	return compare(budget.New(ctx), a, b, true)
}

// IsUniversal decides whether a accepts every word over its alphabet.
func IsUniversal(ctx context.Context, a *Automaton) (Verdict, error) {
	all := draft{alphabet: a.alphabet, start: []State{0}, final: []bool{true}}
	for sym := range symbol(len(a.alphabet)) {
		all.add(0, sym, 0)
	}
	v, err := Subset(ctx, all.finish(numbered("", Origin{Kind: Numbered})), a)
	if err == nil && !v.Holds {
		v.Reason = "it rejects " + quoteWord(a.alphabet, v.Witness)
	}
	return v, err
}

func compare(b *budget.Meter, left, right *Automaton, bothWays bool) (Verdict, error) {
	x, err := matchDFA(b, left, right)
	if err != nil {
		return Verdict{}, err
	}
	y, err := matchDFA(b, right, left)
	if err != nil {
		return Verdict{}, err
	}
	j, err := join(b, x, y)
	if err != nil {
		return Verdict{}, err
	}
	// Merging bisimilar states across the two sides settles at once whatever
	// they have in common.
	merged := j.image(j.of, j.models)
	first := classesOf(j.of, j.start[0])
	second := classesOf(j.of, j.start[1])
	search := newAntichainSearch(b, merged)
	search.require(first, second)
	if bothWays {
		search.require(second, first)
	}
	w, found, err := search.run()
	if err != nil {
		return Verdict{}, err
	}
	if !found {
		return yes, nil
	}
	side := 1
	if Accepts(left, w).Holds {
		side = 0
	}
	const reason = "the %s automaton accepts %s and the %s does not"
	return no(reason, ordinals[side], quoteWord(merged.alphabet, w), ordinals[1-side]).witnessedBy(w), nil
}

// largeDFA is the size from which pairing a DFA's states with each state of
// an NFA costs more than trying the NFA's subsets.
const largeDFA = 1024

// matchDFA determinizes a if other is a large DFA and that takes no more than
// a few times its states. Single states of a DFA never subsume one another, so
// antichains would gain nothing.
func matchDFA(b *budget.Meter, a, other *Automaton) (*Automaton, error) {
	if other.size() < largeDFA || !other.isDFA() {
		return a, nil
	}
	d, err := asDFA(b.AtMost(mildGrowth*other.NumStates()), a, other.isComplete())
	if isOverBudget(err) {
		return a, nil
	}
	return d, err
}
