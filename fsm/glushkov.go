package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// Glushkov returns the position automaton of r: a start state, one state for
// each occurrence of a symbol or class, and no ε-move.
func Glushkov(ctx context.Context, r *Regex) (*Automaton, error) {
	g := glushkov{
		draft:   draft{alphabet: r.alphabet, start: []State{0}},
		budget:  budget.New(ctx),
		reads:   [][]symbol{nil},
		classes: map[*term][]symbol{},
	}
	if err := r.afford(g.budget); err != nil {
		return nil, err
	}
	start := g.addState(false)
	whole := g.follow(fragment{last: []State{start}}, g.build(r.root))
	if g.err != nil {
		return nil, g.err
	}
	g.accept(whole.last)
	return g.finish(numbered("glushkov", Origin{Kind: Positions, Regex: r})), nil
}

type glushkov struct {
	draft
	budget  *budget.Meter
	reads   [][]symbol // by position
	classes map[*term][]symbol
	err     error
}

// fragment holds the positions that can begin and end a word of a term. It
// owns both lists.
type fragment struct {
	first, last []State
	nullable    bool
}

func (g *glushkov) build(t *term) fragment {
	f := fragment{nullable: t.kind == justEpsilon || t.kind == sequence}
	if g.err != nil {
		return f
	}
	switch t.kind {
	case noWord, justEpsilon:
	case oneSymbol:
		return g.position(t)
	case sequence:
		for _, part := range t.parts {
			f = g.follow(f, g.build(part))
		}
	case alternatives:
		for _, part := range t.parts {
			next := g.build(part)
			f.first = append(f.first, next.first...)
			f.last = append(f.last, next.last...)
			f.nullable = f.nullable || next.nullable
		}
	case repetition:
		return g.repeat(t)
	}
	return f
}

func (g *glushkov) position(t *term) fragment {
	const positionBytes = 32 // its place in reads, first and last
	if g.classes[t] == nil {
		g.classes[t] = renumber(t.symbols, g.alphabet)
	}
	s := g.addState(false)
	g.reads = append(g.reads, g.classes[t])
	g.err = g.budget.Spend(len(g.final), positionBytes)
	return fragment{first: []State{s}, last: []State{s}}
}

// repeat unrolls x{2,4} as xx(x(x)?)?, which needs fewer edges than xxx?x?.
func (g *glushkov) repeat(t *term) fragment {
	f := fragment{nullable: true}
	copies := t.max
	if t.max == unbounded {
		copies = max(t.min, 1)
	}
	var exits []State
	for i := 0; i < copies && g.err == nil; i++ {
		next := g.build(t.parts[0])
		if t.max == unbounded && i == copies-1 {
			g.link(next.last, next.first)
		}
		if i >= t.min && !next.nullable {
			exits = append(exits, f.last...)
		}
		f = g.follow(f, next)
	}
	return fragment{f.first, append(f.last, exits...), f.nullable || t.min == 0}
}

// follow returns the fragment of xy.
func (g *glushkov) follow(x, y fragment) fragment {
	g.link(x.last, y.first)
	if x.nullable {
		x.first = append(x.first, y.first...)
	}
	if y.nullable {
		y.last = append(x.last, y.last...)
	}
	return fragment{x.first, y.last, x.nullable && y.nullable}
}

// link lets each of targets come next after each of sources.
func (g *glushkov) link(sources, targets []State) {
	for _, q := range targets {
		if g.err == nil {
			moves := int64(len(sources)) * int64(len(g.reads[q]))
			g.err = g.budget.Spend(len(g.final), draftEdgeBytes*moves)
		}
		if g.err != nil {
			return
		}
		for _, p := range sources {
			for _, sym := range g.reads[q] {
				g.add(p, sym, q)
			}
		}
	}
}
