package fsm

import "context"

// Block is a part of a bisimulation: every state in Left is related to every
// state in Right.
type Block struct{ Left, Right []State }

// Bisimulation returns the maximal bisimulation between a and b, ε-moves
// removed first. If there is none, the verdict names a start state that has
// no partner.
func Bisimulation(ctx context.Context, a, b *Automaton) ([]Block, Verdict, error) {
	j, err := join(newBudget(ctx), a, b)
	if err != nil {
		return nil, Verdict{}, err
	}
	for side, operand := range []*Automaton{a, b} {
		partnered := map[int32]bool{}
		for _, s := range j.start[1-side] {
			partnered[j.of[s]] = true
		}
		for _, s := range j.start[side] {
			if !partnered[j.of[s]] {
				s -= State(side) * a.size()
				return nil, no("start state %s of the %s automaton has no partner among the start states of the %s",
					operand.Name(s), ordinals[side], ordinals[1-side]).about(s), nil
			}
		}
	}
	blocks := make([]Block, len(j.models))
	for s, class := range j.of {
		if s := State(s); s < a.size() {
			blocks[class].Left = append(blocks[class].Left, s)
		} else {
			blocks[class].Right = append(blocks[class].Right, s-a.size())
		}
	}
	related := blocks[:0]
	for _, block := range blocks {
		if len(block.Left) > 0 && len(block.Right) > 0 {
			related = append(related, block)
		}
	}
	return related, yes, nil
}

var ordinals = [2]string{"first", "second"}

// joined is two ε-free automata side by side, with their bisimilar states.
type joined struct {
	*Automaton
	classes
	start [2][]State
}

func join(b *budget, left, right *Automaton) (joined, error) {
	both, err := epsilonFree(b, union(left, right))
	if err != nil {
		return joined{}, err
	}
	j := joined{Automaton: both}
	for _, s := range both.start {
		side := 0
		if s >= left.size() {
			side = 1
		}
		j.start[side] = append(j.start[side], s)
	}
	j.classes, err = bisimilarity(b, both)
	return j, err
}
