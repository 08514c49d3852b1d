package fsm

import (
	"context"
	"slices"
)

// Nerode returns the minimal complete DFA with each state named by the
// shortlex-least word of its Myhill–Nerode class, as [ε], [a], [ab], and
// numbered in that order.
func Nerode(ctx context.Context, a *Automaton) (*Automaton, error) {
	m, err := Minimize(ctx, a, WithSink)
	if err != nil {
		return nil, err
	}
	order, number := []State{m.start[0]}, slices.Repeat([]int32{dropped}, m.NumStates())
	number[order[0]] = 0
	words := wordTree{{parent: noParent, sym: epsilon}}
	for i := 0; i < len(order); i++ {
		for _, e := range m.out(order[i]) {
			if number[e.to] == dropped {
				number[e.to] = int32(len(order))
				order = append(order, e.to)
				words.extend(int32(i), e.sym)
			}
		}
	}
	result := m.image(number, order)
	result.origin = copiedStates("nerode", m, func(s State) State { return order[s] })
	// A chain of n states has words of n² symbols in all; stop at the
	// length past which a name is dropped anyway.
	length := make([]int32, len(order))
	for i := 1; i < len(order); i++ {
		length[i] = length[words[i].parent] + 1
	}
	tooLong := string(make([]byte, maxName+1))
	result.origin.name = func(s State) (string, bool) {
		if length[s] > maxName {
			return tooLong, true
		}
		return "[" + m.FormatWord(words.word(m, int32(s))) + "]", true
	}
	return result, nil
}
