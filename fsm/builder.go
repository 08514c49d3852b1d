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

// Build returns the automaton described so far. The builder stays usable.
func (b *Builder) Build() *Automaton {
	alphabet := sortAlphabet(slices.Clone(b.parts.alphabet))
	r := renumber(b.parts.alphabet, alphabet)
	d := draft{alphabet, slices.Clone(b.parts.edges), slices.Clone(b.parts.start), slices.Clone(b.parts.final)}
	for i, e := range d.edges {
		d.edges[i].sym = r.of(e.sym)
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

type edge struct {
	from State
	arc
}

// draft is an automaton whose edges are still in any order and may repeat.
type draft struct {
	alphabet []string
	edges    []edge
	start    []State
	final    []bool
}

// draftEdgeBytes is the cost of an edge in a draft and in its automaton.
const draftEdgeBytes = 20

func (d *draft) addState(final bool) State {
	d.final = append(d.final, final)
	return State(len(d.final) - 1)
}

func (d *draft) add(from State, sym symbol, to State) {
	d.edges = append(grown(d.edges, 1), edge{from, arc{sym, to}})
}

// connect adds an ε-move from each of sources to each of targets.
func (d *draft) connect(b *budget, sources, targets []State) error {
	if err := b.spend(len(d.final), draftEdgeBytes*int64(len(sources))*int64(len(targets))); err != nil {
		return err
	}
	for _, p := range sources {
		for _, q := range targets {
			d.add(p, epsilon, q)
		}
	}
	return nil
}

// include adds a copy of a's states and edges, none of them start or final,
// and returns the copies of a's start and final states.
func (d *draft) include(a *Automaton) (start, final []State) {
	offset, r := State(len(d.final)), renumber(a.alphabet, d.alphabet)
	for s := range a.size() {
		d.addState(false)
		if a.final[s] {
			final = append(final, s+offset)
		}
		for _, e := range a.out(s) {
			d.add(s+offset, r.of(e.sym), e.to+offset)
		}
	}
	for _, s := range a.start {
		start = append(start, s+offset)
	}
	return start, final
}

func (d *draft) accept(states []State) {
	for _, s := range states {
		d.final[s] = true
	}
}

// finish sorts the draft into an automaton, which takes over its arrays.
func (d *draft) finish(h history) *Automaton {
	n := len(d.final)
	first, order := groupBy(n, len(d.edges), func(i int) int32 { return int32(d.edges[i].from) })
	arcs := make([]arc, 0, len(d.edges))
	for s := range n {
		lo := len(arcs)
		for _, i := range order[first[s]:first[s+1]] {
			arcs = append(arcs, d.edges[i].arc)
		}
		arcs = normalizeTail(arcs, lo)
		first[s] = int32(lo)
	}
	first[n] = int32(len(arcs))
	slices.Sort(d.start)
	return &Automaton{alphabet: d.alphabet, first: first, arcs: arcs, start: slices.Compact(d.start), final: d.final, history: h}
}

// normalizeTail sorts arcs[lo:] and drops its repeats.
func normalizeTail(arcs []arc, lo int) []arc {
	slices.SortFunc(arcs[lo:], compareArcs)
	return arcs[:lo+len(slices.Compact(arcs[lo:]))]
}
