package turing

import (
	"context"
	"encoding/binary"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

const (
	// stepsPerState makes the default budget 100 million steps, which is about
	// twice what the busy beaver with five states takes.
	stepsPerState = 25
	// sprintLength is how many steps pass between looks at the context.
	sprintLength = 1 << 20
	// cellsPerStep is how many cells can be copied and compared in the time of a step.
	cellsPerStep = 8
	// forkSteps is the time that a new branch takes, apart from its tape.
	forkSteps = 16
	// The bytes that a branch takes apart from its tape, and those of a choice.
	branchBytes = 128
	choiceBytes = 16
)

// clock counts steps against their budget.
type clock struct {
	ctx          context.Context
	steps, limit int64
}

func newClock(ctx context.Context) *clock {
	return &clock{ctx: ctx, limit: stepsPerState * int64(budget.New(ctx).MaxStates)}
}

func (c *clock) count(steps int) error {
	c.steps += int64(steps)
	if c.steps > c.limit {
		return &fsm.LimitError{Resource: fsm.Steps, Limit: c.limit}
	}
	return nil
}

// search advances all branches of a computation by one move at a time.
type search[C cell] struct {
	*table
	clock *clock
	meter *budget.Meter
	word  fsm.Word
	// released counts the bytes of ended branches that new ones have not yet taken over.
	released int64

	moves        int64
	alive, spare []branch[C]
	// forked is set once there has been more than one branch.
	forked bool
	// ended is a branch that accepted, or else the last to halt.
	ended branch[C]
}

func execute(clock *clock, m *Machine, w fsm.Word) (*Run, error) {
	const byteValues = 256
	meter := budget.New(clock.ctx)
	w = kind.Symbols(w)
	t, err := newTable(meter, m, w)
	if err != nil {
		return nil, err
	}
	if len(t.symbols) <= byteValues {
		return (&search[uint8]{table: t, clock: clock, meter: meter, word: w}).run()
	}
	return (&search[uint32]{table: t, clock: clock, meter: meter, word: w}).run()
}

func (s *search[C]) run() (*Run, error) {
	for _, start := range s.graph.Start() {
		s.alive = append(s.alive, newBranch[C](s.table, start, s.word))
	}
	if len(s.alive) == 0 {
		return &Run{Verdict: kind.No("there is no start state")}, nil
	}
	s.forked = len(s.alive) > 1
	for {
		if err := s.sprint(); err != nil {
			return nil, err
		}
		if s.hasHalted() {
			return s.result(), nil
		}
		if err := s.advance(); err != nil {
			return nil, err
		}
	}
}

// sprint runs a lone branch for as long as it has no choice.
func (s *search[C]) sprint() error {
	if len(s.alive) > 1 {
		return nil
	}
	steps := s.alive[0].sprint(s.entries, sprintLength)
	s.moves += int64(steps)
	if err := s.clock.count(steps); err != nil {
		return err
	}
	return s.meter.Poll(int64(steps))
}

// hasHalted reports whether a branch accepts or none can move, and then sets ended.
func (s *search[C]) hasHalted() bool {
	allStuck := true
	for i := range s.alive {
		switch s.entries[s.alive[i].at()].row {
		case accepted:
			s.ended = s.alive[i]
			return true
		case stuck:
		default:
			allStuck = false
		}
	}
	if allStuck {
		s.ended = s.alive[0]
	}
	return allStuck
}

// advance moves every branch once, and drops those that are stuck.
func (s *search[C]) advance() error {
	next := s.spare[:0]
	forks := false
	for i := range s.alive {
		b := &s.alive[i]
		at := b.at()
		e := s.entries[at]
		if e.row == stuck {
			s.release(b)
			continue
		}
		if !b.isOnTape() {
			if err := s.spend(len(s.alive), tapeBytes(b)); err != nil {
				return err
			}
			b.extend()
		}
		if e.row != undecided {
			b.apply(e)
			next = append(next, *b)
			continue
		}
		forks = true
		for _, rule := range s.choices[at] {
			child, err := s.fork(b, rule, len(next)+1)
			if err != nil {
				return err
			}
			next = append(next, child)
		}
		s.release(b)
	}
	steps := len(next)
	clear(s.alive)
	s.spare = s.alive
	s.alive = next
	s.moves++
	if forks {
		s.forked = true
		steps += s.dropRepeats()
	}
	if err := s.clock.count(steps); err != nil {
		return err
	}
	return s.meter.Poll(int64(steps))
}

// fork returns a copy of b that has taken a rule, as one of count branches.
func (s *search[C]) fork(b *branch[C], rule int32, count int) (branch[C], error) {
	if err := s.spend(count, tapeBytes(b)+branchBytes+choiceBytes); err != nil {
		return branch[C]{}, err
	}
	child := *b
	child.tape = slices.Clone(b.tape)
	child.choices = &choice{rule, b.choices}
	child.apply(s.actions[rule])
	return child, s.clock.count(forkSteps + len(b.tape)/cellsPerStep)
}

// release gives a branch's memory back to the budget.
func (s *search[C]) release(b *branch[C]) { s.released += tapeBytes(b) + branchBytes }

// spend charges for this many branches, and for more bytes less those released.
func (s *search[C]) spend(branches int, bytes int64) error {
	reused := min(bytes, s.released)
	s.released -= reused
	return s.meter.Spend(branches, bytes-reused)
}

func tapeBytes[C cell](b *branch[C]) int64 { return int64(len(b.tape)) * int64(binary.Size(C(0))) }

// dropRepeats keeps one of the branches that have the same future, and returns
// the steps that this took. It compares only those of one depth, so a machine
// that loops is never taken to reject.
func (s *search[C]) dropRepeats() (steps int) {
	seen := make(map[uint64]int, len(s.alive))
	kept := s.alive[:0]
	for i := range s.alive {
		b := &s.alive[i]
		steps += len(b.tape) / cellsPerStep
		hash := b.fingerprint()
		if twin, found := seen[hash]; found && b.hasFutureOf(&kept[twin]) {
			s.release(b)
			continue
		}
		seen[hash] = len(kept)
		kept = append(kept, *b)
	}
	clear(s.alive[len(kept):])
	s.alive = kept
	return steps
}

func (s *search[C]) result() *Run {
	b := s.ended
	r := &Run{Verdict: kind.Yes, table: s.table, word: s.word, start: b.start, moves: s.moves, forked: s.forked}
	for c := b.choices; c != nil; c = c.previous {
		r.choices = append(r.choices, c.rule)
	}
	slices.Reverse(r.choices)
	r.output = s.output

	at := b.at()
	switch {
	case s.entries[at].row == accepted:
	case s.forked:
		r.Verdict = kind.No("every run on %s halts outside a final state", kind.Quote(s.word))
	default:
		state := s.state(at)
		r.Verdict = kind.No("it halts in %s, which has no move on %q", s.graph.Name(state), s.symbols[at-b.row])
		r.Verdict.States = []fsm.State{state}
	}
	return r
}

// output spells the tape of the branch that ended the search.
func (s *search[C]) output() (fsm.Word, error) {
	const symbolBytes = 16
	cells, _ := s.ended.written()
	if err := s.spend(0, symbolBytes*int64(len(cells))); err != nil {
		return nil, err
	}
	w := make(fsm.Word, len(cells))
	for i, c := range cells {
		w[i] = s.symbols[c]
	}
	return w, nil
}
