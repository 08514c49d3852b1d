package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Block is a part of a bisimulation: every state in Left is related to every
// state in Right.
type Block struct{ Left, Right []State }

// Bisimulation returns the maximal bisimulation between a and b, ε-moves
// removed first. If there is none, the verdict names a start state that has
// no partner.
func Bisimulation(ctx context.Context, a, b *Automaton) ([]Block, Verdict, error) {
	j, err := join(budget.New(ctx), a, b)
	if err != nil {
		return nil, Verdict{}, err
	}
	for side, operand := range []*Automaton{a, b} {
		if s, found := j.partnerlessStart(side); found {
			const reason = "start state %s of the %s automaton has no partner among the start states of the %s"
			v := no(reason, operand.Name(s), ordinals[side], ordinals[1-side]).about(s)
			v.Operand = side
			return nil, v, nil
		}
	}
	blocks := make([]Block, len(j.models))
	for s := range j.size() {
		block := &blocks[j.of[s]]
		if s < j.offset {
			block.Left = append(block.Left, s)
		} else {
			block.Right = append(block.Right, s-j.offset)
		}
	}
	oneSided := func(block Block) bool { return len(block.Left) == 0 || len(block.Right) == 0 }
	return slices.DeleteFunc(blocks, oneSided), yes, nil
}

var ordinals = [2]string{"first", "second"}

// sideBySide is two ε-free automata in one, with their bisimilar states.
type sideBySide struct {
	*Automaton
	classes
	offset State // of the second side's states
	start  [2][]State
}

func join(b *budget.Meter, left, right *Automaton) (sideBySide, error) {
	both, err := epsilonFree(b, union(left, right))
	if err != nil {
		return sideBySide{}, err
	}
	j := sideBySide{Automaton: both, offset: left.size()}
	cut, _ := slices.BinarySearch(both.start, j.offset)
	j.start = [2][]State{both.start[:cut], both.start[cut:]}
	j.classes, err = bisimilarity(b, both)
	return j, err
}

// partnerlessStart returns a start state of one side, as that side numbers
// it, to which no start state of the other is bisimilar.
func (j sideBySide) partnerlessStart(side int) (s State, found bool) {
	partnered := map[int32]bool{}
	for _, s := range j.start[1-side] {
		partnered[j.of[s]] = true
	}
	for _, s := range j.start[side] {
		if !partnered[j.of[s]] {
			return s - State(side)*j.offset, true
		}
	}
	return 0, false
}
