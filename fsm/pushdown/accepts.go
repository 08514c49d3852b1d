package pushdown

import (
	"context"
	"iter"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

// Accepts decides whether m accepts w, in time at most cubic in its length.
// The answer is exact, also where ε-moves push for ever.
func Accepts(ctx context.Context, m *Machine, w fsm.Word) (fsm.Verdict, error) {
	s := saturation{Machine: m, meter: budget.New(ctx), word: w}
	if err := s.saturate(); err != nil {
		return fsm.Verdict{}, err
	}
	return s.verdict(), nil
}

func (s *saturation) verdict() fsm.Verdict {
	if s.accepting != noFact {
		return kind.Yes
	}
	if s.furthest == noFact {
		return kind.No("there is no start state")
	}
	read := int(s.facts[s.furthest].position)
	switch {
	case read < len(s.word) && !slices.Contains(s.graph.Alphabet(), s.word[read]):
		return kind.No("no run reads symbol %d, %q, which is not in the alphabet", read+1, s.word[read])
	case read < len(s.word):
		return kind.No("no run reads symbol %d, %q", read+1, s.word[read])
	case s.acceptance == ByEmptyStack:
		return kind.No("no run on %s ends with an empty stack", kind.Quote(s.word))
	}
	return kind.No("no run on %s ends in a final state", kind.Quote(s.word))
}

// Run is one way for a machine to read a word, or some of it.
type Run struct {
	// Verdict says whether the machine accepts the word.
	Verdict fsm.Verdict

	machine *Machine
	start   fsm.State
	rules   []int32
}

// Configuration is a moment of a run.
type Configuration struct {
	State fsm.State
	// Read counts the symbols read so far.
	Read  int
	Stack fsm.Word
	// Rule is the index in [Machine.Rules] of the move that led here, or -1 at the start.
	Rule int
}

// Trace returns an accepting run on w. If there is none, it returns a run that
// reads as much of w as any does.
func Trace(ctx context.Context, m *Machine, w fsm.Word) (*Run, error) {
	s := saturation{Machine: m, meter: budget.New(ctx), word: w}
	if err := s.saturate(); err != nil {
		return nil, err
	}
	// An accepting fact has read the whole word and is the last judged, so it is also the furthest.
	start, rules, err := s.rulesTo(s.furthest)
	if err != nil {
		return nil, err
	}
	return &Run{Verdict: s.verdict(), machine: m, start: start, rules: rules}, nil
}

// Moves returns the length of the run.
func (r *Run) Moves() int { return len(r.rules) }

// Configurations yields the first configuration, and the one after each move.
// A machine with no start state has none.
func (r *Run) Configurations() iter.Seq[Configuration] {
	return func(yield func(Configuration) bool) {
		m := r.machine
		if len(m.program.start) == 0 || !yield(Configuration{r.start, 0, m.Stack(), noRule}) {
			return
		}
		stack := m.stack
		read := 0
		for _, number := range r.rules {
			rule := m.rules[number]
			stack = slices.Concat(rule.Push, stack[len(rule.Pop):])
			read += len(rule.Read)
			if !yield(Configuration{rule.To, read, slices.Clone(stack), int(number)}) {
				return
			}
		}
	}
}

// IsEmpty decides whether m accepts no word. The witness is an accepted word,
// though not always a shortest.
func IsEmpty(ctx context.Context, m *Machine) (fsm.Verdict, error) {
	s := saturation{Machine: m, meter: budget.New(ctx), anyWord: true}
	if err := s.saturate(); err != nil {
		return fsm.Verdict{}, err
	}
	if s.accepting == noFact {
		return kind.Yes, nil
	}
	_, rules, err := s.rulesTo(s.accepting)
	if err != nil {
		return fsm.Verdict{}, err
	}
	witness := fsm.Word{}
	for _, r := range rules {
		witness = append(witness, m.rules[r].Read...)
	}
	verdict := kind.No("it accepts %s", kind.Quote(witness))
	verdict.Witness = witness
	return verdict, nil
}

// Words returns the accepted words of length at most n, in shortlex order.
func Words(ctx context.Context, m *Machine, n int) ([]fsm.Word, error) {
	// Each trial frees its memory, but their time adds up.
	const stepsPerFact = 100
	meter := budget.New(ctx)
	return kind.Words(meter, m.graph.Alphabet(), n, func(w fsm.Word) (kind.Trial, error) {
		s := saturation{Machine: m, meter: budget.New(ctx), word: w}
		if err := s.saturate(); err != nil {
			return kind.Trial{}, err
		}
		trial := kind.Trial{Accepted: s.accepting != noFact, Hopeless: s.isStuck()}
		return trial, meter.Work(stepsPerFact * len(s.facts))
	})
}

// isStuck reports whether every run stops too early for any rule to read past the end of the word.
func (s *saturation) isStuck() bool {
	if s.furthest == noFact {
		return true
	}
	unread := len(s.word) - int(s.facts[s.furthest].position)
	return unread >= s.program.longestRead
}
