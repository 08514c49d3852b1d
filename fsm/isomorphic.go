package fsm

import (
	"context"
	"slices"
)

// Isomorphic decides whether renaming the states of a gives b. It works on
// NFAs too. Symbols that no transition reads make no difference.
func Isomorphic(ctx context.Context, a, b *Automaton) (Verdict, error) {
	if a.size() != b.size() {
		return no("they have %d and %d states", a.size(), b.size()), nil
	}
	if len(a.arcs) != len(b.arcs) {
		return no("they have %d and %d transitions", len(a.arcs), len(b.arcs)), nil
	}
	m, err := newMatcher(newBudget(ctx), a, b)
	if err != nil {
		return Verdict{}, err
	}
	// Isomorphism is an equivalence, so components can be paired greedily.
	for s := range a.size() {
		if m.partner[s] != unmatched {
			continue
		}
		if found, err := m.matchComponent(s); err != nil || !found {
			return no("no renaming maps %s and the states linked to it into the second automaton", a.Name(s)).about(s), err
		}
	}
	return yes, nil
}

const unmatched State = -1

// matcher searches for a bijection between the two halves of a graph that
// holds every transition both forwards and, under another symbol, backwards.
type matcher struct {
	graph   *Automaton
	budget  *budget
	colour  []int32
	free    [][]State // by colour: the states of the second half
	partner []State
	listed  []bool
}

func newMatcher(b *budget, left, right *Automaton) (*matcher, error) {
	both := union(left, right)
	backwards := symbol(len(both.alphabet) + 1)
	d := draft{alphabet: make([]string, 2*backwards), final: both.final}
	for s := range both.size() {
		for _, e := range both.out(s) {
			d.add(s, e.sym+1, e.to)
			d.add(e.to, e.sym+1+backwards, s)
		}
	}
	g := d.finish(history{})
	var kinds listTable
	keys := make([]int32, g.size())
	for s := range g.size() {
		kind := []uint32{0}
		if both.IsStart(s) {
			kind[0] |= 1
		}
		if both.final[s] {
			kind[0] |= 2
		}
		for _, e := range g.out(s) {
			kind = append(kind, uint32(e.sym))
		}
		id, _ := kinds.intern(kind)
		keys[s] = int32(id)
	}
	c, err := refine(b, g, numberClasses(keys, len(kinds.keys)))
	if err != nil {
		return nil, err
	}
	m := &matcher{graph: g, budget: b, colour: c.of, free: make([][]State, len(c.models)),
		partner: slices.Repeat([]State{unmatched}, g.NumStates()), listed: make([]bool, g.size())}
	for s := left.size(); s < g.size(); s++ {
		m.free[c.of[s]] = append(m.free[c.of[s]], s)
	}
	return m, nil
}

// choice is a state to match, the arc that reached it, and how many
// candidates have been tried.
type choice struct {
	state, parent State
	sym           symbol
	tried         int
}

func (m *matcher) matchComponent(root State) (bool, error) {
	order := []choice{{state: root, parent: unmatched}}
	m.listed[root] = true
	for i := 0; i < len(order); i++ {
		for _, e := range m.graph.out(order[i].state) {
			if !m.listed[e.to] {
				m.listed[e.to] = true
				order = append(order, choice{state: e.to, parent: order[i].state, sym: e.sym})
			}
		}
	}
	free := &m.free[m.colour[root]]
	for len(*free) > 0 && m.partner[(*free)[0]] != unmatched {
		*free = (*free)[1:]
	}
	depth := 0
	for depth >= 0 && depth < len(order) {
		c := &order[depth]
		if old := m.partner[c.state]; old != unmatched {
			m.partner[c.state], m.partner[old] = unmatched, unmatched
		}
		candidate := m.candidate(c)
		switch c.tried++; {
		case candidate == unmatched:
			c.tried = 0
			depth--
		case m.fits(c.state, candidate):
			m.partner[c.state], m.partner[candidate] = candidate, c.state
			depth++
		}
		if err := m.budget.work(8 + len(m.graph.out(c.state))); err != nil {
			return false, err
		}
	}
	return depth > 0, nil
}

func (m *matcher) candidate(c *choice) State {
	if c.parent == unmatched {
		if free := m.free[m.colour[c.state]]; c.tried < len(free) {
			return free[c.tried]
		}
		return unmatched
	}
	arcs := m.graph.out(m.partner[c.parent])
	lo, _ := slices.BinarySearchFunc(arcs, arc{c.sym, 0}, compareArcs)
	if i := lo + c.tried; i < len(arcs) && arcs[i].sym == c.sym {
		return arcs[i].to
	}
	return unmatched
}

// fits reports whether t has each arc that s has to matched states. Equal
// colours mean equal degrees, so in the end t has no others.
func (m *matcher) fits(s, t State) bool {
	if m.partner[t] != unmatched || m.colour[s] != m.colour[t] {
		return false
	}
	for _, e := range m.graph.out(s) {
		to := m.partner[e.to]
		if e.to == s {
			to = t
		}
		if to != unmatched && !m.graph.hasArc(t, arc{e.sym, to}) {
			return false
		}
	}
	return true
}
