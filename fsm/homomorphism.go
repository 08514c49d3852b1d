package fsm

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strconv"

	"fsmfig/fsm/internal/budget"
)

// Homomorphism gives symbols the words that stand for them.
type Homomorphism map[string]Word

func (h Homomorphism) check() error {
	for symbol, image := range h {
		if symbol == Epsilon {
			return errors.New("a homomorphism cannot replace ε, which is no symbol")
		}
		if slices.Contains(image, Epsilon) {
			return errors.New("ε is no symbol of a word; the empty word has none")
		}
	}
	return nil
}

// of returns the image of a symbol, which is itself unless h names it.
func (h Homomorphism) of(symbol string) Word {
	if image, named := h[symbol]; named {
		return image
	}
	return Word{symbol}
}

// Substitute returns an automaton for the image of a's language. Each
// transition becomes a path that reads its symbol's word: an ε-move for the
// empty word, and otherwise with new states between the symbols. A symbol that
// h does not name stays as it is. The alphabet is the symbols of the images.
func Substitute(ctx context.Context, a *Automaton, h Homomorphism) (*Automaton, error) {
	if err := h.check(); err != nil {
		return nil, err
	}
	d := draft{start: slices.Clone(a.start), final: slices.Clone(a.final)}
	for _, text := range a.alphabet {
		d.alphabet = append(d.alphabet, h.of(text)...)
	}
	d.alphabet = sortAlphabet(d.alphabet)
	paths := [][]symbol{{epsilon}} // by the slot of a's symbol
	for _, text := range a.alphabet {
		path := renumber(h.of(text), d.alphabet)
		if len(path) == 0 {
			path = []symbol{epsilon}
		}
		paths = append(paths, path)
	}
	b := budget.New(ctx)
	for s := range a.size() {
		for _, e := range a.out(s) {
			path := paths[e.sym.slot()]
			if err := b.Spend(len(d.final)+len(path)-1, draftEdgeBytes*int64(len(path))); err != nil {
				return nil, err
			}
			d.addPath(s, path, e.to)
		}
	}
	return d.finish(subdivided("substitute", a)), nil
}

// subdivided is the history of a result with the states of a, and then new ones on its edges: t1, t2, ….
func subdivided(operation string, a *Automaton) history {
	h := amended(operation, a).withNewStates(nil, a.size(), nil)
	copied := h.naming
	h.naming = func(s State) Naming {
		if s < a.size() {
			return copied(s)
		}
		return invented("t" + strconv.Itoa(int(s-a.size())+1))
	}
	return h
}

// addPath leads from one state to another through new ones, on a list of symbols that is not empty.
func (d *draft) addPath(from State, symbols []symbol, to State) {
	last := len(symbols) - 1
	for _, sym := range symbols[:last] {
		next := d.addState(false)
		d.add(from, sym, next)
		from = next
	}
	d.add(from, symbols[last], to)
}

// Preimage returns an automaton for the words whose images a accepts. It has
// the states of a, and its alphabet is the symbols that h names. It keeps the
// ε-moves, and p –c→ q holds wherever a reads the word of c from p to q.
func Preimage(ctx context.Context, a *Automaton, h Homomorphism) (*Automaton, error) {
	if err := h.check(); err != nil {
		return nil, err
	}
	b := budget.New(ctx)
	d := draft{alphabet: sortAlphabet(slices.Collect(maps.Keys(h))), start: slices.Clone(a.start), final: a.final}
	step := newStepper(a)
	for s := range a.size() {
		for _, e := range a.on(s, epsilon) {
			d.add(s, epsilon, e.to)
		}
		for sym, text := range d.alphabet {
			targets, err := step.read(b, s, h[text])
			if err != nil {
				return nil, err
			}
			if err := b.Spend(a.NumStates(), draftEdgeBytes*int64(len(targets))); err != nil {
				return nil, err
			}
			for _, t := range targets {
				d.add(s, symbol(sym), t)
			}
		}
	}
	return d.finish(sameStates("preimage", a)), nil
}

// read returns the ends of the paths from s that read w, with ε-moves only between its symbols.
func (st *stepper) read(b *budget.Meter, s State, w Word) ([]State, error) {
	active := []State{s}
	for i := 0; i < len(w) && len(active) > 0; i++ {
		if i > 0 {
			active = st.closure(active)
		}
		targets := st.a.appendTargets(nil, active, w[i])
		if err := b.Work(len(active) + len(targets)); err != nil {
			return nil, err
		}
		active = targets
	}
	slices.Sort(active)
	return slices.Compact(active), nil
}
