package turing

import (
	"slices"

	"fsmfig/fsm"
)

// cell is the number of a symbol on a tape. Bytes serve nearly every machine,
// and let one that runs away spend all its steps within the budget of memory.
type cell interface{ uint8 | uint32 }

// branch is a configuration, and the choices that led to it.
type branch[C cell] struct {
	// tape holds every cell that is not blank. The head is on it, or one cell past an end.
	tape []C
	head int
	row  int32

	start   fsm.State
	choices *choice
}

// choice is the rule taken where several applied.
type choice struct {
	rule     int32
	previous *choice
}

func newBranch[C cell](t *table, start fsm.State, w fsm.Word) branch[C] {
	b := branch[C]{tape: make([]C, max(1, len(w))), row: t.row(start), start: start}
	for i, symbol := range w {
		b.tape[i] = C(t.numbers[symbol])
	}
	return b
}

func (b *branch[C]) isOnTape() bool { return uint(b.head) < uint(len(b.tape)) }

// at returns the index of the entry that applies.
func (b *branch[C]) at() int32 {
	if !b.isOnTape() {
		return b.row
	}
	return b.row + int32(b.tape[b.head])
}

// extend doubles the tape at the end that the head has left.
func (b *branch[C]) extend() {
	longer := make([]C, 2*len(b.tape))
	if b.head < 0 {
		copy(longer[len(b.tape):], b.tape)
		b.head += len(b.tape)
	} else {
		copy(longer, b.tape)
	}
	b.tape = longer
}

func (b *branch[C]) apply(e entry) {
	b.tape[b.head] = C(e.write)
	b.head += int(e.move)
	b.row = e.row
}

// sprint takes up to most steps, while exactly one rule applies and the head
// stays on the tape. It returns how many it took.
func (b *branch[C]) sprint(entries []entry, most int) int {
	tape := b.tape
	head := b.head
	row := b.row
	steps := 0
	for ; steps < most && uint(head) < uint(len(tape)); steps++ {
		e := &entries[row+int32(tape[head])]
		if e.row < 0 {
			break
		}
		tape[head] = C(e.write)
		head += int(e.move)
		row = e.row
	}
	b.head = head
	b.row = row
	return steps
}

// written returns the tape without its outer blanks, and where the head is in that.
func (b *branch[C]) written() (cells []C, head int) {
	first := slices.IndexFunc(b.tape, func(c C) bool { return c != 0 })
	if first < 0 {
		return nil, 0
	}
	end := len(b.tape)
	for b.tape[end-1] == 0 {
		end--
	}
	return b.tape[first:end], b.head - first
}

// fingerprint is the same for branches with the same future.
func (b *branch[C]) fingerprint() uint64 {
	const prime = 0x100000001b3 // that of the FNV hash
	cells, head := b.written()
	hash := uint64(b.row)<<32 | uint64(uint32(head))
	for _, c := range cells {
		hash = hash*prime ^ uint64(c)
	}
	return hash
}

func (b *branch[C]) hasFutureOf(other *branch[C]) bool {
	cells, head := b.written()
	otherCells, otherHead := other.written()
	return b.row == other.row && head == otherHead && slices.Equal(cells, otherCells)
}
