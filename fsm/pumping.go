package fsm

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Pumping is an accepting run, cut where it first comes back to a state. X
// leads to that state, Y from there back to it, and Z on to a final state.
// Y reads at least one symbol, and may be run any number of times.
type Pumping struct {
	X, Y, Z []Transition
}

// Pump splits w as the pumping lemma does. Of the accepting runs it takes one
// that repeats a state after the fewest symbols. It is an error if a rejects w,
// or if no accepting run repeats a state.
func Pump(ctx context.Context, a *Automaton, w Word) (*Pumping, error) {
	if verdict := Accepts(a, w); !verdict.Holds {
		const message = "%s is rejected, and only an accepted word can be pumped: %s"
		return nil, fmt.Errorf(message, quoteWord(a.alphabet, w), verdict.Reason)
	}
	b := budget.New(ctx)
	trace := a.Trace(w)
	begin, end, found, err := trace.firstLoop(b)
	if err != nil {
		return nil, err
	}
	if !found {
		const message = "%s is too short to pump: no accepting run repeats a state, " +
			"as one must on a word of length %d or more"
		return nil, fmt.Errorf(message, quoteWord(a.alphabet, w), a.size())
	}
	var starts []runPoint
	for _, s := range a.start {
		starts = append(starts, runPoint{0, s})
	}
	return cutAtFirstRepeat(slices.Concat(
		a.route(w, starts, func(p runPoint) bool { return p == begin }),
		a.route(w, []runPoint{begin}, func(p runPoint) bool { return p == end }),
		a.route(w, []runPoint{end}, func(p runPoint) bool { return p.at == len(w) && a.final[p.state] }),
	)), nil
}

// runPoint is a state that a run is in after so many symbols.
type runPoint struct {
	at    int
	state State
}

// firstLoop returns two points of an accepting run that are in one state, the later as early as can be.
func (t *Trace) firstLoop(b *budget.Meter) (begin, end runPoint, found bool, err error) {
	end.at = len(t.Active)
	step := newStepper(t.automaton)
	for s := range t.automaton.size() {
		// since has the states that runs through s have come to, and where they left s.
		since := map[State]int{}
		closure := step.closure([]State{s})
		for at := 1; at < end.at; at++ {
			if t.Wins(at-1, s) {
				for _, next := range closure {
					since[next] = at - 1
				}
			}
			if len(since) == 0 {
				continue
			}
			if err := b.Work(len(t.Moves[at])); err != nil {
				return runPoint{}, runPoint{}, false, err
			}
			since = t.carry(since, at)
			if left, back := since[s]; back {
				begin = runPoint{left, s}
				end = runPoint{at, s}
				found = true
			}
		}
	}
	return begin, end, found, nil
}

// carry takes the notes on some states along the moves of accepting runs that arrive at a position.
func (t *Trace) carry(notes map[State]int, at int) map[State]int {
	carried := map[State]int{}
	var queue []State
	arrive := func(s State, note int) {
		if _, known := carried[s]; !known && t.Wins(at, s) {
			carried[s] = note
			queue = append(queue, s)
		}
	}
	for _, move := range t.Moves[at] {
		if note, noted := notes[move.From]; noted && move.Symbol != Epsilon {
			arrive(move.To, note)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, e := range t.automaton.on(queue[0], epsilon) {
			arrive(e.to, carried[queue[0]])
		}
	}
	return carried
}

// route returns the fewest moves that read on in w from one of sources to a goal, or nil if there are none.
func (a *Automaton) route(w Word, sources []runPoint, isGoal func(runPoint) bool) []Transition {
	type visit struct {
		runPoint
		parent int
		symbol string
	}
	var queue []visit
	seen := map[runPoint]bool{}
	enqueue := func(v visit) {
		if !seen[v.runPoint] {
			seen[v.runPoint] = true
			queue = append(queue, v)
		}
	}
	for _, p := range sources {
		enqueue(visit{runPoint: p, parent: noParent})
	}
	for i := 0; i < len(queue); i++ { //nolint:intrange // the queue grows
		p := queue[i].runPoint
		if isGoal(p) {
			var moves []Transition
			for v := queue[i]; v.parent != noParent; v = queue[v.parent] {
				moves = append(moves, Transition{queue[v.parent].state, v.symbol, v.state})
			}
			slices.Reverse(moves)
			return moves
		}
		for _, e := range a.out(p.state) {
			switch symbol := a.spell(e.sym); {
			case symbol == Epsilon:
				enqueue(visit{runPoint{p.at, e.to}, i, symbol})
			case p.at < len(w) && symbol == w[p.at]:
				enqueue(visit{runPoint{p.at + 1, e.to}, i, symbol})
			}
		}
	}
	return nil
}

// cutAtFirstRepeat splits a run where it first comes back to a state, having read a symbol since.
func cutAtFirstRepeat(run []Transition) *Pumping {
	firstLeft := map[State]int{} // by state: a move
	lastRead := -1
	for i, move := range run {
		if _, known := firstLeft[move.From]; !known {
			firstLeft[move.From] = i
		}
		if move.Symbol != Epsilon {
			lastRead = i
		}
		if begin, seen := firstLeft[move.To]; seen && begin <= lastRead {
			return &Pumping{X: slices.Clip(run[:begin]), Y: slices.Clip(run[begin : i+1]), Z: run[i+1:]}
		}
	}
	return nil
}
