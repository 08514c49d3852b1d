package fsm

import "slices"

// Builder collects the parts of an automaton. Its zero value is ready to use.
// States are identified by name, and numbered in order of first mention.
type Builder struct {
	states  nameTable
	symbols map[string]symbol
	parts   draft // its alphabet is in order of first mention
}

// State declares the state with this name, if it is new, and returns it.
func (b *Builder) State(name string) State {
	s, isNew := b.states.intern(name)
	if isNew {
		b.parts.addState(false)
	}
	return s
}

// Alphabet adds symbols to Σ, whether or not a transition reads them.
func (b *Builder) Alphabet(symbols ...string) {
	for _, text := range symbols {
		b.symbol(text)
	}
}

// Start makes the named states start states.
func (b *Builder) Start(names ...string) {
	for _, name := range names {
		b.parts.start = append(b.parts.start, b.State(name))
	}
}

// Final makes the named states final.
func (b *Builder) Final(names ...string) {
	for _, name := range names {
		s := b.State(name)
		b.parts.final[s] = true
	}
}

// Transition adds a move on symbol, which may be [Epsilon].
func (b *Builder) Transition(from, symbol, to string) {
	b.parts.add(b.State(from), b.symbol(symbol), b.State(to))
}

// Connect is [Builder.Transition] for two states that [Builder.State] has
// returned. It spares a large automaton the search for their names.
func (b *Builder) Connect(from State, symbol string, to State) {
	b.parts.add(from, b.symbol(symbol), to)
}

// Build returns the automaton described so far. The builder stays usable.
func (b *Builder) Build() *Automaton {
	alphabet := sortAlphabet(slices.Clone(b.parts.alphabet))
	symbols := renumber(b.parts.alphabet, alphabet)
	d := draft{
		alphabet: alphabet,
		edges:    slices.Clone(b.parts.edges),
		start:    slices.Clone(b.parts.start),
		final:    slices.Clone(b.parts.final),
	}
	for i, e := range d.edges {
		d.edges[i].sym = symbols.of(e.sym)
	}
	a := d.finish(history{})
	a.named.Do(func() { a.names = slices.Clone(b.states.keys) })
	return a
}

func (b *Builder) symbol(text string) symbol {
	if text == Epsilon {
		return epsilon
	}
	sym, known := b.symbols[text]
	if !known {
		if b.symbols == nil {
			b.symbols = map[string]symbol{}
		}
		sym = symbol(len(b.parts.alphabet))
		b.symbols[text] = sym
		b.parts.alphabet = append(b.parts.alphabet, text)
	}
	return sym
}
