package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// Thompson returns Thompson's ε-NFA for r, with one start and one final state.
// In a concatenation the end of one part is the start of the next.
func Thompson(ctx context.Context, r *Regex) (*Automaton, error) {
	t := thompson{budget: budget.New(ctx), draft: draft{alphabet: r.alphabet, start: []State{0}}}
	if err := r.afford(t.budget); err != nil {
		return nil, err
	}
	end := t.build(r.root, t.newState())
	if t.err != nil {
		return nil, t.err
	}
	t.final[end] = true
	return t.finish(numbered("thompson", Origin{Kind: Parts, Regex: r})), nil
}

type thompson struct {
	draft
	budget  *budget.Meter
	charged int // edges
	err     error
}

func (t *thompson) newState() State {
	if t.err == nil {
		t.err = t.budget.Spend(len(t.final)+1, draftEdgeBytes*int64(len(t.edges)-t.charged))
		t.charged = len(t.edges)
	}
	return t.addState(false)
}

// after returns a new state with an ε-move from each of sources.
func (t *thompson) after(sources ...State) State {
	s := t.newState()
	for _, p := range sources {
		t.add(p, epsilon, s)
	}
	return s
}

// build adds the machine for x from start, which has no way out yet, and
// returns its end, which has none either. No edge leads back to start.
func (t *thompson) build(x *term, start State) State {
	if t.err != nil {
		return start
	}
	switch x.kind {
	case justEpsilon:
		return t.after(start)
	case noWord, oneSymbol:
		end := t.newState()
		for _, sym := range renumber(x.symbols, t.alphabet) {
			t.add(start, sym, end)
		}
		return end
	case sequence:
		for _, part := range x.parts {
			start = t.build(part, start)
		}
		return start
	case alternatives:
		var ends []State
		for _, part := range x.parts {
			ends = append(ends, t.build(part, t.after(start)))
		}
		return t.after(ends...)
	default:
		return t.repeat(x, start)
	}
}

// repeat is build for a repetition: the required copies, and then a loop or the optional ones.
func (t *thompson) repeat(x *term, start State) State {
	if x.max == 0 {
		return t.after(start)
	}
	required := x.min
	if x.max == unbounded {
		required = max(0, x.min-1)
	}
	for range required {
		start = t.build(x.parts[0], start)
	}
	if x.max == unbounded {
		entry := t.after(start)
		exit := t.build(x.parts[0], entry)
		t.add(exit, epsilon, entry)
		if x.min == 0 {
			return t.after(start, exit)
		}
		return t.after(exit)
	}
	for i := x.min; i < x.max && t.err == nil; i++ {
		start = t.after(start, t.build(x.parts[0], t.after(start)))
	}
	return start
}
