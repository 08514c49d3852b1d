package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Machine is a machine other than a finite automaton. Each kind has a package
// beneath this one. Only their types can be drawn or written, and any other is refused.
type Machine interface {
	// Kind is the keyword of the machine's block in the fsmfig language:
	// "mealy", "moore", "pda", "turing", "buchi" or "diagram".
	Kind() string
	// Graph returns the machine's states, input alphabet and origin, with a
	// transition for each rule. It is the same automaton on every call, and
	// its language need not be the machine's.
	Graph() *Automaton
}

// MinimizeBy returns the accessible part of a, with the states merged that
// have the same class and whose moves lead to merged states. The classes are
// by state, from 0 and below the number of states. A final state is never
// merged with one that is not. Unlike [Minimize] it neither removes ε-moves nor
// determinizes, and a missing move differs from any move.
func MinimizeBy(ctx context.Context, a *Automaton, classes []int32) (*Automaton, error) {
	outOfRange := func(class int32) bool { return class < 0 || int(class) >= a.NumStates() }
	if len(classes) != a.NumStates() || slices.ContainsFunc(classes, outOfRange) {
		return nil, fmt.Errorf("each of the %d states needs a class below that number", a.NumStates())
	}
	colour := func(s State) int32 { return 2*classes[s] + a.finality(s) }
	return quotientBy(budget.New(ctx), "minimize", a, a.accessible(), colour)
}

// MarkBy is [Mark] with the pairs of round 0 chosen by differ, which gets a state
// of left and one of right. [Marking.Witness] is not defined for the result.
func MarkBy(ctx context.Context, left, right *Automaton, differ func(p, q State) bool) (*Marking, error) {
	return markBy(budget.New(ctx), left, right, differ)
}

// SplitBy gives each state of a one copy for each tag on the transitions into
// it, and returns the tag of each state of the result. A start state has a copy
// with tag 0, which is the start, and so has a state that nothing enters. The
// copies of a state are in order of their tags, and all but the first have
// primes. The result's [Automaton.Operation] is operation.
func SplitBy(
	ctx context.Context, operation string, a *Automaton, tag func(Transition) int32,
) (*Automaton, []int32, error) {
	b := budget.New(ctx)
	arcTags := make([]int32, 0, len(a.arcs))
	for t := range a.Transitions() {
		arcTags = append(arcTags, tag(t))
	}
	first, tags := a.entryTags(arcTags)
	copyOf := func(s State, tag int32) State {
		i, _ := slices.BinarySearch(tags[first[s]:first[s+1]], tag)
		return State(int(first[s]) + i)
	}

	d := draft{alphabet: a.alphabet}
	var old []State
	for s := range a.size() {
		for range first[s+1] - first[s] {
			from := d.addState(a.final[s])
			old = append(old, s)
			if err := b.Spend(len(old), draftEdgeBytes*int64(len(a.out(s)))); err != nil {
				return nil, nil, err
			}
			for i := a.first[s]; i < a.first[s+1]; i++ {
				d.add(from, a.arcs[i].sym, copyOf(a.arcs[i].to, arcTags[i]))
			}
		}
	}
	for _, s := range a.start {
		d.start = append(d.start, copyOf(s, 0))
	}
	h := copiedStates(operation, a, func(s State) State { return old[s] })
	if len(old) > a.NumStates() {
		h.Kind = Split
	}
	return d.finish(h), tags, nil
}

// entryTags lists the tags of each state's copies, sorted, as tags[first[s]:first[s+1]].
func (a *Automaton) entryTags(arcTags []int32) (first, tags []int32) {
	firstInto, into := a.incoming()
	first = make([]int32, 1, a.size()+1)
	for s := range a.size() {
		begin := len(tags)
		for _, i := range into[firstInto[s]:firstInto[s+1]] {
			tags = append(tags, arcTags[i])
		}
		if a.IsStart(s) || len(tags) == begin {
			tags = append(tags, 0)
		}
		slices.Sort(tags[begin:])
		tags = tags[:begin+len(slices.Compact(tags[begin:]))]
		first = append(first, int32(len(tags)))
	}
	return first, tags
}
