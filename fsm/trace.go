package fsm

import (
	"math/big"
	"slices"
)

// Trace holds all runs of an automaton on a word at once. Position 0 is before
// the word, and position i after its i-th symbol.
type Trace struct {
	// Active lists, by position, the ε-closed set of states that some run is in.
	Active [][]State
	// Moves lists, by position, the transitions that arrive there: those on
	// its symbol, and then those on ε.
	Moves [][]Transition

	automaton *Automaton
	winning   []map[State]bool // by position
}

// Trace follows every run of a on w.
func (a *Automaton) Trace(w Word) *Trace {
	t := &Trace{
		Active:    a.Run(w),
		Moves:     make([][]Transition, len(w)+1),
		automaton: a,
		winning:   make([]map[State]bool, len(w)+1),
	}
	for at, active := range t.Active {
		if at > 0 && w[at-1] != Epsilon {
			t.Moves[at] = a.transitionsFrom(t.Active[at-1], w[at-1])
		}
		t.Moves[at] = append(t.Moves[at], a.transitionsFrom(active, Epsilon)...)
		t.winning[at] = map[State]bool{}
	}
	for _, s := range t.Active[len(w)] {
		t.winning[len(w)][s] = a.final[s]
	}
	for at := len(w); at >= 0; at-- {
		t.spreadWins(at)
	}
	return t
}

// Wins reports whether s is active at a position, and accepts the rest of the word from there.
func (t *Trace) Wins(at int, s State) bool { return t.winning[at][s] }

// Accepted reports whether some run accepts the word.
func (t *Trace) Accepted() bool { return t.automaton.anyFinal(t.Active[len(t.Active)-1]) }

// Count returns how many runs read the whole word, and how many of them
// accept. With ε-moves there may be no end to them, and ok is false.
func (t *Trace) Count() (whole, accepting *big.Int, ok bool) {
	ways := make([]big.Int, t.automaton.size())
	for _, s := range t.Active[0] {
		ways[s].SetInt64(1)
	}
	for at, moves := range t.Moves {
		next := make([]big.Int, len(ways))
		for _, move := range moves {
			if move.Symbol == Epsilon {
				return nil, nil, false
			}
			next[move.To].Add(&next[move.To], &ways[move.From])
		}
		if at > 0 {
			ways = next
		}
	}
	whole = new(big.Int)
	accepting = new(big.Int)
	for s, final := range t.automaton.final {
		whole.Add(whole, &ways[s])
		if final {
			accepting.Add(accepting, &ways[s])
		}
	}
	return whole, accepting, true
}

// spreadWins follows the moves that arrive at a position backwards from its winning states.
func (t *Trace) spreadWins(at int) {
	for changed := true; changed; {
		changed = false
		for _, move := range slices.Backward(t.Moves[at]) {
			from := at
			if move.Symbol != Epsilon {
				from = at - 1
			}
			if t.winning[at][move.To] && !t.winning[from][move.From] {
				t.winning[from][move.From] = true
				changed = true
			}
		}
	}
}

func (a *Automaton) transitionsFrom(states []State, symbol string) []Transition {
	var transitions []Transition
	for _, p := range states {
		for _, q := range a.Targets(p, symbol) {
			transitions = append(transitions, Transition{p, symbol, q})
		}
	}
	return transitions
}
