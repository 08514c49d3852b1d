package fsm

import (
	"context"
	"fmt"
	"math/big"

	"fsmfig/fsm/internal/budget"
)

// Count returns the number of accepted words of length n.
func Count(ctx context.Context, a *Automaton, n int) (*big.Int, error) {
	if n < 0 {
		return nil, fmt.Errorf("the length %d is negative", n)
	}
	// A language and its reversal have the same counts, and often only one of
	// them blows up. So each gets a short try before the full one.
	const spareSubsets = 4096
	b := budget.New(ctx)
	for _, side := range []*Automaton{a, Reverse(a)} {
		total, err := count(b.AtMost(mildGrowth*a.NumStates()+spareSubsets), side, n)
		if !isOutOfStates(err) {
			return total, err
		}
	}
	return count(b, a, n)
}

// count follows the subsets that words of each length reach, and how many do.
func count(b *budget.Meter, a *Automaton, n int) (*big.Int, error) {
	a = Trim(a)
	power := newPowerset(b, a)
	start, err := power.subset(a.start)
	if err != nil {
		return nil, err
	}
	current := &tally{}
	next := &tally{}
	current.add(start, big.NewInt(1))
	for length := 0; length < n && len(current.sets) > 0; length++ {
		if err := current.advance(power, next); err != nil {
			return nil, err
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

// advance counts into next the words that are one symbol longer.
func (t *tally) advance(power *powerset, next *tally) error {
	const (
		digitBytes    = 2 * 8 // a machine word in each of the two tallies
		headerDigits  = 6     // what a number costs besides its digits
		additionSteps = 16    // what an addition costs besides its digits
	)
	var digits int64
	for i, set := range t.sets {
		row, err := power.row(set)
		if err != nil {
			return err
		}
		for _, e := range row {
			next.add(e.to, t.ways[i])
		}
		size := len(t.ways[i].Bits())
		digits += int64(size) + headerDigits
		if err := power.budget.Work(len(row) * (size + additionSteps)); err != nil {
			return err
		}
	}
	if !power.budget.Fits(digitBytes * digits) {
		return power.budget.OutOfMemory()
	}
	return nil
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
