package fsm

import (
	"context"
	"math"
	"math/bits"
)

// Sink says whether a result has a dead state.
type Sink int

const (
	// DefaultSink leaves the choice to the operation.
	DefaultSink Sink = iota
	// WithSink makes the result complete.
	WithSink
	// WithoutSink leaves the dead state out.
	WithoutSink
)

// Determinize returns the accessible power automaton, its states in
// breadth-first order and named as sets. The empty set appears where it is
// reached, unless sink is [WithoutSink].
func Determinize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	return determinize(newBudget(ctx), a, sink != WithoutSink)
}

// FullPowerset is [Determinize] followed by the inaccessible subsets: all 2ⁿ.
func FullPowerset(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error) {
	b := newBudget(ctx)
	if a.size() > 30 {
		return nil, b.spend(math.MaxInt32, 0)
	}
	w := newWordPowerset(a, sink != WithoutSink)
	if err := w.explore(b); err != nil {
		return nil, err
	}
	for set := range uint64(1) << a.size() {
		if set != 0 || w.sink {
			w.sets.intern(set)
		}
		if err := b.spend(len(w.sets.keys), 0); err != nil {
			return nil, err
		}
	}
	if err := w.explore(b); err != nil {
		return nil, err
	}
	return w.result(), nil
}

// maxWordAlphabet keeps the tables of a wordPowerset, 16 KB a symbol, small.
const maxWordAlphabet = 256

func determinize(b *budget, a *Automaton, sink bool) (*Automaton, error) {
	if a.size() <= 64 && len(a.alphabet) <= maxWordAlphabet {
		w := newWordPowerset(a, sink)
		if err := w.explore(b); err != nil {
			return nil, err
		}
		return w.result(), nil
	}
	p := newPowerset(b, a)
	d := &Automaton{alphabet: a.alphabet, first: []int32{0}}
	if sink || len(a.start) > 0 {
		d.start = []State{0}
		if _, err := p.subset(a.start); err != nil {
			return nil, err
		}
	}
	for id := State(0); int(id) < len(p.final); id++ {
		if err := p.expand(id, sink); err != nil {
			return nil, err
		}
		d.first = append(grown(d.first, 1), int32(len(p.arcs)))
	}
	p.sets.index = nil
	d.arcs, d.final = p.arcs, p.final
	d.history = subsets("determinize", a, func(s State) []State { return p.members(nil, s) })
	return d, nil
}

// wordPowerset builds the power automaton of an NFA whose subsets fit in a word.
type wordPowerset struct {
	a    *Automaton
	sink bool
	// image[sym*width+i][b] is the ε-closed image under sym of the states
	// that b stands for as byte i of a subset.
	image  [][256]uint64
	width  int
	finals uint64
	sets   wordTable
	d      *Automaton
}

func newWordPowerset(a *Automaton, sink bool) *wordPowerset {
	w := &wordPowerset{a: a, sink: sink, width: (a.NumStates() + 7) / 8, finals: wordOf(a.finalStates())}
	w.d = &Automaton{alphabet: a.alphabet, first: []int32{0}}
	w.image = make([][256]uint64, len(a.alphabet)*w.width)
	step := newStepper(a)
	for s := range a.size() {
		for sym, targets := range step.moves([]State{s}) {
			w.image[int(sym)*w.width+int(s/8)][1<<(s%8)] = wordOf(step.closure(targets))
		}
	}
	for i := range w.image {
		table := &w.image[i]
		for b := 1; b < 256; b++ {
			table[b] = table[b&-b] | table[b&(b-1)]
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
func (w *wordPowerset) explore(b *budget) error {
	d, symbols := w.d, len(w.a.alphabet)
	for len(d.final) < len(w.sets.keys) {
		set, lo := w.sets.keys[len(d.final)], len(d.arcs)
		d.arcs = grown(d.arcs, symbols)
		for sym := range symbols {
			var next uint64
			for i, rest := sym*w.width, set; rest != 0; i, rest = i+1, rest>>8 {
				next |= w.image[i][uint8(rest)]
			}
			if next != 0 || w.sink {
				to, _ := w.sets.intern(next)
				d.arcs = append(d.arcs, arc{symbol(sym), to})
			}
		}
		d.final = append(grown(d.final, 1), set&w.finals != 0)
		d.first = append(grown(d.first, 1), int32(len(d.arcs)))
		if err := b.spend(len(w.sets.keys), slotBytes+13+8*int64(len(d.arcs)-lo)); err != nil {
			return err
		}
	}
	return nil
}

func (w *wordPowerset) result() *Automaton {
	sets := w.sets.keys
	w.d.history = subsets("determinize", w.a, func(s State) []State {
		var members []State
		for set := sets[s]; set != 0; set &= set - 1 {
			members = append(members, State(bits.TrailingZeros64(set)))
		}
		return members
	})
	return w.d
}

// asDFA returns a if it is deterministic and has a start state, and otherwise
// its power automaton.
func asDFA(b *budget, a *Automaton, sink bool) (*Automaton, error) {
	if a.isDFA() {
		return a, nil
	}
	return determinize(b, a, sink || len(a.start) == 0)
}

// asCompleteDFA determinizes and completes a, each only if need be.
func asCompleteDFA(b *budget, a *Automaton) (*Automaton, error) {
	d, err := asDFA(b, a, true)
	if err != nil {
		return nil, err
	}
	return completed(b, d)
}
