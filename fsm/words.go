package fsm

import (
	"context"
	"fmt"

	"fsmfig/fsm/internal/budget"
)

// Words returns the accepted words of length at most n, in shortlex order.
func Words(ctx context.Context, a *Automaton, n int) ([]Word, error) {
	if n < 0 {
		return nil, fmt.Errorf("the length %d is negative", n)
	}
	b := budget.New(ctx)
	a, err := epsilonFree(b, a)
	if err != nil {
		return nil, err
	}
	l := wordLister{a: a, power: newPowerset(b, a), distance: a.distanceToFinal(), longest: n}
	start, err := l.power.subset(a.start)
	if err != nil {
		return nil, err
	}
	l.prefixes.extend(noParent, epsilon)
	l.sets = []State{start}
	for length, prefix := 0, 0; prefix < len(l.sets); length++ {
		for end := len(l.sets); prefix < end; prefix++ {
			if err := l.visit(int32(prefix), length); err != nil {
				return nil, err
			}
		}
	}
	return l.words, nil
}

// wordLister searches the prefixes of accepted words breadth first.
type wordLister struct {
	a        *Automaton
	power    *powerset
	distance []int32 // by state, to a final one
	longest  int
	prefixes wordTree
	sets     []State // by prefix: the subset that it reaches
	words    []Word
	members  []State // scratch
}

// visit lists a prefix if it is accepted. It keeps only those extensions that
// can still end in time, so the work follows the output.
func (l *wordLister) visit(prefix int32, length int) error {
	const prefixBytes = 12
	bytes := int64(prefixBytes)
	if l.power.final[l.sets[prefix]] {
		l.words = append(l.words, l.prefixes.word(l.a, prefix))
		bytes += wordBytes(length)
	}
	row, err := l.power.row(l.sets[prefix])
	if err != nil {
		return err
	}
	if err := l.power.budget.Spend(len(l.sets), bytes); err != nil {
		return err
	}
	for _, e := range row {
		if l.canEnd(e.to, l.longest-length-1) {
			l.prefixes.extend(prefix, e.sym)
			l.sets = append(l.sets, e.to)
		}
	}
	return nil
}

func (l *wordLister) canEnd(set State, within int) bool {
	l.members = l.power.members(l.members[:0], set)
	for _, s := range l.members {
		if l.distance[s] != unreachable && int(l.distance[s]) <= within {
			return true
		}
	}
	return false
}
