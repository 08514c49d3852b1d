package turing

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

// Run is a computation that has halted.
type Run struct {
	// Verdict says whether the machine accepts the word.
	Verdict fsm.Verdict

	// table is nil if the machine has no start state.
	table   *table
	word    fsm.Word
	start   fsm.State
	choices []int32 // the rule taken each time that several applied
	moves   int64
	forked  bool
	output  func() (fsm.Word, error)
}

// Configuration is a moment of a run. Cells are numbered from the word's first symbol, as 0.
type Configuration struct {
	State fsm.State
	// Tape holds the word's cells and all that the head has been on. First is the number of the leftmost.
	Tape        fsm.Word
	First, Head int
	// Rule is the index in [Machine.Rules] of the move that led here, or -1 at the start.
	Rule int
}

// Trace runs m on w, and returns a shortest accepting run, or else a longest
// rejecting one. The budget is 25 steps for each of [fsm.Limits].MaxStates,
// which is 100 million by default. Copying a tape for a new branch counts as
// steps too.
func Trace(ctx context.Context, m *Machine, w fsm.Word) (*Run, error) {
	return execute(newClock(ctx), m, w)
}

// Accepts decides whether m accepts w, within the budget of [Trace].
func Accepts(ctx context.Context, m *Machine, w fsm.Word) (fsm.Verdict, error) {
	r, err := Trace(ctx, m, w)
	if err != nil {
		return fsm.Verdict{}, err
	}
	return r.Verdict, nil
}

// Output returns the tape that m leaves when it halts, without its outer
// blanks. Where m had a choice, it is that of a shortest accepting run, and an
// error if there is none.
func Output(ctx context.Context, m *Machine, w fsm.Word) (fsm.Word, error) {
	r, err := Trace(ctx, m, w)
	switch {
	case err != nil:
		return nil, err
	case r.table == nil:
		return nil, errors.New(r.Verdict.Reason)
	case r.forked && !r.Verdict.Holds:
		return nil, fmt.Errorf("there are several runs on %s and none accepts, so no one tape is the output",
			kind.Quote(w))
	}
	return r.output()
}

// Words returns the accepted words of length at most n, in shortlex order.
// All the runs share one budget of steps.
func Words(ctx context.Context, m *Machine, n int) ([]fsm.Word, error) {
	clock := newClock(ctx)
	return kind.Words(budget.New(ctx), m.graph.Alphabet(), n, func(w fsm.Word) (kind.Trial, error) {
		r, err := execute(clock, m, w)
		if err != nil || r.table == nil {
			return kind.Trial{Hopeless: true}, err
		}
		return kind.Trial{Accepted: r.Verdict.Holds}, clock.count(len(r.table.entries) + len(m.rules))
	})
}

// Moves returns the length of the run.
func (r *Run) Moves() int64 { return r.moves }

// Configurations yields the first configuration, and the one after each move.
// A machine with no start state has none.
func (r *Run) Configurations() iter.Seq[Configuration] {
	return func(yield func(Configuration) bool) {
		t := r.table
		if t == nil {
			return
		}
		now := Configuration{State: r.start, Tape: slices.Clone(r.word), Rule: -1}
		choices := r.choices
		for move := int64(0); ; move++ {
			now.coverHead(t.blank)
			shown := now
			shown.Tape = slices.Clone(now.Tape)
			if !yield(shown) || move == r.moves {
				return
			}
			under := now.Head - now.First
			rules := t.choices[t.row(now.State)+int32(t.numbers[now.Tape[under]])]
			now.Rule = int(rules[0])
			if len(rules) > 1 {
				now.Rule = int(choices[0])
				choices = choices[1:]
			}
			rule := t.rules[now.Rule]
			now.Tape[under] = rule.Write
			now.Head += int(rule.Move)
			now.State = rule.To
		}
	}
}

// coverHead adds a blank if the head has left the tape.
func (c *Configuration) coverHead(blank string) {
	switch {
	case c.Head < c.First:
		c.Tape = slices.Insert(c.Tape, 0, blank)
		c.First--
	case c.Head == c.First+len(c.Tape):
		c.Tape = append(c.Tape, blank)
	}
}
