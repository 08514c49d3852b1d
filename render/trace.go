package render

import (
	"math/big"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// trace holds all runs of an automaton on a word at once, by position.
type trace struct {
	automaton *fsm.Automaton
	input     fsm.Word
	active    [][]fsm.State
	// winning marks the active states from which the rest of the word is accepted.
	winning []map[fsm.State]bool
	// moves lists the transitions that arrive at a position: on its symbol, or on ε.
	moves [][]fsm.Transition
}

func newTrace(a *fsm.Automaton, w fsm.Word) *trace {
	t := &trace{automaton: a, input: w, active: a.Run(w), moves: make([][]fsm.Transition, len(w)+1)}
	follow := func(at int, from []fsm.State, symbol string) {
		for _, p := range from {
			for _, q := range a.Targets(p, symbol) {
				t.moves[at] = append(t.moves[at], fsm.Transition{From: p, Symbol: symbol, To: q})
			}
		}
	}
	for at, active := range t.active {
		if t.winning = append(t.winning, map[fsm.State]bool{}); at > 0 && w[at-1] != fsm.Epsilon {
			follow(at, t.active[at-1], w[at-1])
		}
		follow(at, active, fsm.Epsilon)
	}
	for _, s := range t.active[len(w)] {
		t.winning[len(w)][s] = a.IsFinal(s)
	}
	for at := len(w); at >= 0; at-- {
		for changed := true; changed; {
			changed = false
			for _, m := range slices.Backward(t.moves[at]) {
				if from := t.winning[t.source(at, m)]; t.winning[at][m.To] && !from[m.From] {
					from[m.From], changed = true, true
				}
			}
		}
	}
	return t
}

// source returns the position from which a move arrives at another.
func (t *trace) source(at int, m fsm.Transition) int {
	if m.Symbol == fsm.Epsilon {
		return at
	}
	return at - 1
}

func (t *trace) accepted() bool {
	return slices.ContainsFunc(t.active[len(t.input)], t.automaton.IsFinal)
}

// count returns how many runs read the whole word, and how many of them
// accept. With ε-moves there may be no end to them, and it reports false.
func (t *trace) count() (whole, accepting *big.Int, ok bool) {
	ways := make([]big.Int, t.automaton.NumStates())
	for _, s := range t.active[0] {
		ways[s].SetInt64(1)
	}
	for at, moves := range t.moves {
		next := make([]big.Int, len(ways))
		for _, m := range moves {
			if m.Symbol == fsm.Epsilon {
				return nil, nil, false
			}
			next[m.To].Add(&next[m.To], &ways[m.From])
		}
		if at > 0 {
			ways = next
		}
	}
	whole, accepting = new(big.Int), new(big.Int)
	for s := range t.automaton.States() {
		if whole.Add(whole, &ways[s]); t.automaton.IsFinal(s) {
			accepting.Add(accepting, &ways[s])
		}
	}
	return whole, accepting, true
}

func (c *composer) verdict(t *trace) typeset.Text {
	return sentence(map[bool]string{true: "%s is accepted.", false: "%s is rejected."}[t.accepted()], c.word(t.automaton, t.input))
}

// story has a line for the start and for each symbol.
func (c *composer) story(t *trace, names naming) []typeset.Text {
	deterministic := fsm.IsDeterministic(t.automaton).Holds
	story := []typeset.Text{sentence("Start in %s.", names.targets(t.active[0], deterministic && len(t.active[0]) > 0))}
	for i, symbol := range t.input {
		if len(t.active[i+1]) == 0 {
			story = append(story, sentence("Read %s: no run goes on.", c.symbol(symbol)))
		} else {
			story = append(story, sentence("Read %s and go to %s.", c.symbol(symbol), names.targets(t.active[i+1], deterministic)))
		}
	}
	return story
}
