package fsm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
)

// Count returns the number of accepted words of length n.
func Count(ctx context.Context, a *Automaton, n int) (*big.Int, error) {
	if n < 0 {
		return nil, fmt.Errorf("the length %d is negative", n)
	}
	// A language and its reversal have the same counts, and often only one of
	// them blows up. So each gets a short try before the full one.
	b := newBudget(ctx)
	short := 4*a.NumStates() + 4096
	for _, side := range []*Automaton{a, Reverse(a)} {
		total, err := count(b.atMost(short), side, n)
		if limit, over := errors.AsType[*LimitError](err); !over || limit.Resource != States {
			return total, err
		}
	}
	return count(b, a, n)
}

// count follows the subsets that words of each length reach, and how many do.
func count(b *budget, a *Automaton, n int) (*big.Int, error) {
	power := newPowerset(b, Trim(a))
	start, err := power.subset(power.step.a.start)
	if err != nil {
		return nil, err
	}
	current, next := &tally{}, &tally{}
	current.add(start, big.NewInt(1))
	for length := 0; length < n && len(current.sets) > 0; length++ {
		var words int64
		for i, set := range current.sets {
			row, err := power.row(set)
			if err != nil {
				return nil, err
			}
			size := len(current.ways[i].Bits())
			for _, e := range row {
				next.add(e.to, current.ways[i])
			}
			words += int64(size) + 6
			if err := b.work(len(row) * (size + 16)); err != nil {
				return nil, err
			}
		}
		if b.bytes+16*words > b.MaxMemory {
			return nil, &LimitError{Memory, b.MaxMemory}
		}
		current, next = next, current
		next.reset()
	}
	total := new(big.Int)
	for i, set := range current.sets {
		if power.final[set] {
			total.Add(total, current.ways[i])
		}
	}
	return total, nil
}

// tally counts the words that reach each subset. Its numbers are reused.
type tally struct {
	sets  []State
	ways  []*big.Int
	place []int32 // by subset: its index in sets, plus one
}

func (t *tally) add(set State, ways *big.Int) {
	for len(t.place) <= int(set) {
		t.place = append(t.place, 0)
	}
	if t.place[set] == 0 {
		if len(t.ways) == len(t.sets) {
			t.ways = append(t.ways, new(big.Int))
		}
		t.ways[len(t.sets)].SetInt64(0)
		t.sets = append(t.sets, set)
		t.place[set] = int32(len(t.sets))
	}
	sum := t.ways[t.place[set]-1]
	sum.Add(sum, ways)
}

func (t *tally) reset() {
	for _, set := range t.sets {
		t.place[set] = 0
	}
	t.sets = t.sets[:0]
}

// Words returns the accepted words of length at most n, in shortlex order.
func Words(ctx context.Context, a *Automaton, n int) ([]Word, error) {
	if n < 0 {
		return nil, fmt.Errorf("the length %d is negative", n)
	}
	b := newBudget(ctx)
	a, err := epsilonFree(b, a)
	if err != nil {
		return nil, err
	}
	power, distance := newPowerset(b, a), a.distanceToFinal()
	var members []State
	// A prefix is kept only if it can still end in time, so the work follows the output.
	canEnd := func(set State, within int) bool {
		members = power.members(members[:0], set)
		for _, s := range members {
			if distance[s] != unreachable && int(distance[s]) <= within {
				return true
			}
		}
		return false
	}
	start, err := power.subset(a.start)
	if err != nil {
		return nil, err
	}
	var words []Word
	prefixes, sets := wordTree{{noParent, epsilon}}, []State{start}
	for i, length, levelEnd := 0, 0, 1; i < len(sets); i++ {
		if i == levelEnd {
			length, levelEnd = length+1, len(sets)
		}
		bytes := int64(12)
		if power.final[sets[i]] {
			words = append(words, prefixes.word(a, int32(i)))
			bytes += wordBytes(length)
		}
		row, err := power.row(sets[i])
		if err := cmp.Or(err, b.spend(len(sets), bytes)); err != nil {
			return nil, err
		}
		for _, e := range row {
			if canEnd(e.to, n-length-1) {
				prefixes.extend(int32(i), e.sym)
				sets = append(sets, e.to)
			}
		}
	}
	return words, nil
}
