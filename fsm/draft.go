package fsm

import (
	"slices"

	"fsmfig/fsm/internal/budget"
)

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

func (d *draft) addState(final bool) State {
	d.final = append(d.final, final)
	return State(len(d.final) - 1)
}

func (d *draft) add(from State, sym symbol, to State) {
	d.edges = append(grown(d.edges, 1), edge{from, arc{sym, to}})
}

// connect adds an ε-move from each of sources to each of targets.
func (d *draft) connect(b *budget.Meter, sources, targets []State) error {
	moves := int64(len(sources)) * int64(len(targets))
	if err := b.Spend(len(d.final), draftEdgeBytes*moves); err != nil {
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
	offset := State(len(d.final))
	symbols := renumber(a.alphabet, d.alphabet)
	for s := range a.size() {
		d.addState(false)
		if a.final[s] {
			final = append(final, s+offset)
		}
		for _, e := range a.out(s) {
			d.add(s+offset, symbols.of(e.sym), e.to+offset)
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
	return &Automaton{
		alphabet: d.alphabet,
		first:    first,
		arcs:     arcs,
		start:    slices.Compact(d.start),
		final:    d.final,
		history:  h,
	}
}

// normalizeTail sorts arcs[lo:] and drops its repeats.
func normalizeTail(arcs []arc, lo int) []arc {
	slices.SortFunc(arcs[lo:], compareArcs)
	return arcs[:lo+len(slices.Compact(arcs[lo:]))]
}
