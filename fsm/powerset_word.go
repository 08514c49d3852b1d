package fsm

import (
	"math/bits"

	"fsmfig/fsm/internal/budget"
)

// wordPowerset builds the power automaton of an NFA whose subsets fit in a machine word.
type wordPowerset struct {
	a    *Automaton
	sink bool
	// image[sym*width+i][b] is the ε-closed image under sym of the states
	// that b stands for as byte i of a subset.
	image  [][256]uint64
	width  int // the bytes of a subset
	finals uint64
	sets   wordTable
	d      *Automaton
}

func suitsWordPowerset(a *Automaton) bool {
	const (
		wordBits    = 64
		mostSymbols = 256 // keeps the images, 16 KB a symbol, small
	)
	return a.size() <= wordBits && len(a.alphabet) <= mostSymbols
}

func newWordPowerset(a *Automaton, sink bool) *wordPowerset {
	width := (a.NumStates() + 7) / 8
	w := &wordPowerset{
		a:      a,
		sink:   sink,
		image:  make([][256]uint64, len(a.alphabet)*width),
		width:  width,
		finals: wordOf(a.finalStates()),
		d:      &Automaton{alphabet: a.alphabet, first: []int32{0}},
	}
	step := newStepper(a)
	for s := range a.size() {
		for sym, targets := range step.moves([]State{s}) {
			w.image[int(sym)*width+int(s/8)][1<<(s%8)] = wordOf(step.closure(targets))
		}
	}
	for i := range w.image {
		table := &w.image[i]
		for b := 1; b < len(table); b++ {
			lowestBit := b & -b
			table[b] = table[lowestBit] | table[b-lowestBit]
		}
	}
	if sink || len(a.start) > 0 {
		w.sets.intern(wordOf(step.closure(a.start)))
		w.d.start = []State{0}
	}
	return w
}

func wordOf(states []State) (set uint64) {
	for _, s := range states {
		set |= 1 << s
	}
	return set
}

// explore expands every subset that is not expanded yet.
func (w *wordPowerset) explore(b *budget.Meter) error {
	d := w.d
	symbols := len(w.a.alphabet)
	for len(d.final) < len(w.sets.keys) {
		set := w.sets.keys[len(d.final)]
		lo := len(d.arcs)
		d.arcs = grown(d.arcs, symbols)
		for sym := range symbols {
			if next := w.after(set, sym); next != 0 || w.sink {
				to, _ := w.sets.intern(next)
				d.arcs = append(d.arcs, arc{symbol(sym), to})
			}
		}
		d.final = append(grown(d.final, 1), set&w.finals != 0)
		d.first = append(grown(d.first, 1), int32(len(d.arcs)))
		if err := b.Spend(len(w.sets.keys), keyBytes+stateBytes+arcBytes*int64(len(d.arcs)-lo)); err != nil {
			return err
		}
	}
	return nil
}

// after returns the image of a subset under a symbol, a byte at a time.
func (w *wordPowerset) after(set uint64, sym int) (next uint64) {
	for i := sym * w.width; set != 0; i++ {
		next |= w.image[i][uint8(set)]
		set >>= 8
	}
	return next
}

func (w *wordPowerset) result() *Automaton {
	sets := w.sets.keys
	w.d.history = subsets("determinize", w.a, func(s State) []State {
		members := make([]State, 0, bits.OnesCount64(sets[s]))
		for set := sets[s]; set != 0; set &= set - 1 {
			members = append(members, State(bits.TrailingZeros64(set)))
		}
		return members
	})
	return w.d
}
