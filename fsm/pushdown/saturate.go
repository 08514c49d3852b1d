package pushdown

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
)

// saturation finds all that a machine can do on a word, without ever holding
// a stack. What happens above a pushed symbol does not depend on what lies
// beneath it, so it is worked out once, as a frame, for all who push that
// symbol at that place. There are O(n) frames and O(n²) facts, and joining
// the pushes of a frame with its pops takes O(n³) steps in all.
type saturation struct {
	*Machine
	meter *budget.Meter
	word  fsm.Word
	// anyWord lets every rule read what it likes, and keeps the position at 0.
	anyWord bool

	frames  []frame
	frameOf map[frameKey]int32
	facts   []fact // in order of discovery
	// reached has, for each place, the frames that have a fact there.
	reached map[place]*frameSet
	// unspent counts the bytes that the meter has not heard of yet.
	unspent int

	// accepting is a fact that accepts the word, and furthest the last one
	// found in a state at the greatest position. Either may be noFact.
	accepting, furthest int32
}

// place is a point of the program, and the number of symbols read.
type place struct {
	point    point
	position int32
}

// frame is the life of one symbol on the stack.
type frame struct {
	top    stackSymbol
	pushes []pushing
	pops   []popping
}

// pushing is a fact that pushes a frame's symbol, and the frame that it is in.
type pushing struct{ fact, frame int32 }

// popping is a fact that pops a frame's symbol, and the frames known to reach the place after it.
type popping struct {
	fact    int32
	reached *frameSet
}

type frameKey struct {
	top   stackSymbol
	entry place
}

// rootFrame is that of the empty stack.
const rootFrame = 0

// fact says that a place can be reached with a frame's symbol on top.
type fact struct {
	frame int32
	place
	// previous is the fact before this one in its frame, or noFact at the
	// frame's entry. If previous pushes, then popped is the fact that undid it.
	previous, popped int32
}

const noFact = -1

// The bytes that a fact, a frame and a place take, with their entries in the lists and maps.
const (
	factBytes  = 40
	frameBytes = 96
	placeBytes = 64
)

// saturate derives facts until one accepts, or there are no more.
func (s *saturation) saturate() error {
	s.accepting = noFact
	s.furthest = noFact
	s.frameOf = map[frameKey]int32{}
	s.reached = map[place]*frameSet{}
	s.addFrame(bottom)
	for _, entry := range s.program.start {
		s.add(fact{rootFrame, place{entry, 0}, noFact, noFact})
	}
	for i := int32(0); int(i) < len(s.facts) && s.accepting == noFact; i++ {
		if err := s.meter.Work(s.advance(i)); err != nil {
			return err
		}
		if err := s.meter.Spend(len(s.frames), int64(s.unspent)); err != nil {
			return err
		}
		s.unspent = 0
	}
	return nil
}

// advance derives what follows from a fact, and returns how many facts it tried.
func (s *saturation) advance(i int32) int {
	f := s.facts[i]
	if state, isState := s.program.state(f.point); isState {
		s.judge(i, state)
		return s.applyRules(i, state)
	}
	step := s.program.step(f.point)
	next := place{step.next, f.position}
	switch step.action {
	case push:
		above := s.enter(frameKey{step.symbol, next})
		s.frames[above].pushes = append(s.frames[above].pushes, pushing{i, f.frame})
		for _, popped := range s.frames[above].pops {
			if !popped.reached.has(f.frame) {
				s.resume(i, popped.fact)
			}
		}
		return 1 + len(s.frames[above].pops)
	case pop:
		own := &s.frames[f.frame]
		if own.top != step.symbol {
			return 1
		}
		reached := s.framesAt(next)
		own.pops = append(own.pops, popping{i, reached})
		for _, pushed := range own.pushes {
			if !reached.has(pushed.frame) {
				s.resume(pushed.fact, i)
			}
		}
		return 1 + len(own.pushes)
	default:
		s.add(fact{f.frame, next, i, noFact})
		return 1
	}
}

// judge records how far a fact in a state has come.
func (s *saturation) judge(i int32, state fsm.State) {
	f := s.facts[i]
	if s.furthest == noFact || f.position >= s.facts[s.furthest].position {
		s.furthest = i
	}
	accepts := s.graph.IsFinal(state)
	if s.acceptance == ByEmptyStack {
		accepts = f.frame == rootFrame
	}
	if accepts && int(f.position) == len(s.word) {
		s.accepting = i
	}
}

func (s *saturation) applyRules(i int32, state fsm.State) int {
	f := s.facts[i]
	rest := s.word[f.position:]
	for _, r := range s.program.rulesOf[state] {
		entry := s.program.entry[r]
		first := s.program.step(entry)
		if first.action == pop && first.symbol != s.frames[f.frame].top {
			continue
		}
		read := s.rules[r].Read
		if s.anyWord {
			read = nil
		}
		if len(read) <= len(rest) && slices.Equal(read, rest[:len(read)]) {
			s.add(fact{f.frame, place{entry, f.position + int32(len(read))}, i, noFact})
		}
	}
	return 1 + len(s.program.rulesOf[state])
}

// enter returns the frame for a key, and begins it if it is new.
func (s *saturation) enter(key frameKey) int32 {
	number, known := s.frameOf[key]
	if !known {
		number = s.addFrame(key.top)
		s.frameOf[key] = number
		s.add(fact{number, key.entry, noFact, noFact})
	}
	return number
}

func (s *saturation) addFrame(top stackSymbol) int32 {
	s.frames = append(s.frames, frame{top: top})
	s.unspent += frameBytes
	return int32(len(s.frames) - 1)
}

// resume goes on in the frame of a push, from where its symbol was popped.
func (s *saturation) resume(pushed, popped int32) {
	after := place{s.program.step(s.facts[popped].point).next, s.facts[popped].position}
	s.add(fact{s.facts[pushed].frame, after, pushed, popped})
}

func (s *saturation) add(f fact) {
	if reached := s.framesAt(f.place); !reached.has(f.frame) {
		s.unspent += factBytes + reached.add(f.frame)
		s.facts = append(s.facts, f)
	}
}

func (s *saturation) framesAt(p place) *frameSet {
	reached := s.reached[p]
	if reached == nil {
		reached = &frameSet{}
		s.reached[p] = reached
		s.unspent += placeBytes
	}
	return reached
}

// rulesTo returns the rules of a run that leads to a fact, and the state in
// which it starts. Even the shortest run can be exponentially long.
func (s *saturation) rulesTo(last int32) (start fsm.State, rules []int32, err error) {
	// The run is unfolded backward. A pop is followed to its frame's entry, and
	// then the push that it undid is taken up. A symbol that is never popped
	// goes back to its first push, which was found before all of its frame.
	var waiting []int32
	for at := last; at != noFact; {
		f := s.facts[at]
		if state, isState := s.program.state(f.point); isState {
			start = state
		} else if rule := s.program.step(f.point).rule; rule != noRule {
			rules = append(rules, rule)
			if err := s.meter.Spend(len(rules), moveBytes); err != nil {
				return 0, nil, err
			}
		}
		switch {
		case f.popped != noFact:
			waiting = append(waiting, f.previous)
			at = f.popped
		case f.previous != noFact:
			at = f.previous
		case len(waiting) > 0:
			at = waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
		case f.frame != rootFrame:
			at = s.frames[f.frame].pushes[0].fact
		default:
			at = noFact
		}
	}
	slices.Reverse(rules)
	return start, rules, nil
}

// moveBytes is the cost of a move in a run.
const moveBytes = 8
