package fsm

import (
	"context"
	"slices"

	"fsmfig/fsm/internal/budget"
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
	m, err := newMatcher(budget.New(ctx), a, b)
	if err != nil {
		return Verdict{}, err
	}
	// Isomorphism is an equivalence, so components can be paired greedily.
	for s := range a.size() {
		if m.partner[s] != unmatched {
			continue
		}
		found, err := m.matchComponent(s)
		if err != nil {
			return Verdict{}, err
		}
		if !found {
			const reason = "no renaming maps %s and the states linked to it into the second automaton"
			return no(reason, a.Name(s)).about(s), nil
		}
	}
	return yes, nil
}

const unmatched State = -1

// matcher searches for a bijection between the two halves of a graph that
// holds every transition both forwards and, under another symbol, backwards.
type matcher struct {
	graph   *Automaton
	budget  *budget.Meter
	colour  []int32
	free    [][]State // by colour: the states of the second half
	partner []State
	listed  []bool
}

func newMatcher(b *budget.Meter, left, right *Automaton) (*matcher, error) {
	both := union(left, right)
	graph := both.twoWay()
	c, err := refine(b, graph, localKinds(both, graph))
	if err != nil {
		return nil, err
	}
	m := &matcher{
		graph:   graph,
		budget:  b,
		colour:  c.of,
		free:    make([][]State, len(c.models)),
		partner: slices.Repeat([]State{unmatched}, graph.NumStates()),
		listed:  make([]bool, graph.size()),
	}
	for s := left.size(); s < graph.size(); s++ {
		m.free[c.of[s]] = append(m.free[c.of[s]], s)
	}
	return m, nil
}

// twoWay returns a graph with each transition of a, and its reverse under another symbol.
func (a *Automaton) twoWay() *Automaton {
	backwards := symbol(len(a.alphabet) + 1)
	d := draft{alphabet: make([]string, 2*backwards), final: a.final}
	for s := range a.size() {
		for _, e := range a.out(s) {
			forwards := symbol(e.sym.slot())
			d.add(s, forwards, e.to)
			d.add(e.to, forwards+backwards, s)
		}
	}
	return d.finish(history{})
}

// localKinds parts the states of a by being start or final, and by the symbols of their arcs in graph.
func localKinds(a, graph *Automaton) classes {
	const startBit = 2 // beside the bit of finality
	var kinds listTable
	keys := make([]int32, a.size())
	for s := range a.size() {
		kind := []uint32{uint32(a.finality(s))}
		if a.IsStart(s) {
			kind[0] |= startBit
		}
		for _, e := range graph.out(s) {
			kind = append(kind, uint32(e.sym))
		}
		id, _ := kinds.intern(kind)
		keys[s] = int32(id)
	}
	return numberClasses(keys, len(kinds.keys))
}

// choice is a state to match, the arc that reached it, and how many
// candidates have been tried.
type choice struct {
	state, parent State
	sym           symbol
	tried         int
}

// listComponent returns the states linked to root, breadth first.
func (m *matcher) listComponent(root State) []choice {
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
	return order
}

// matchComponent backtracks until root and the states linked to it have partners, or cannot.
func (m *matcher) matchComponent(root State) (bool, error) {
	const choiceSteps = 8 // what a try costs besides its arcs
	order := m.listComponent(root)
	free := &m.free[m.colour[root]]
	for len(*free) > 0 && m.partner[(*free)[0]] != unmatched {
		*free = (*free)[1:]
	}
	depth := 0
	for depth >= 0 && depth < len(order) {
		c := &order[depth]
		if old := m.partner[c.state]; old != unmatched {
			m.partner[c.state] = unmatched
			m.partner[old] = unmatched
		}
		candidate := m.candidate(c)
		c.tried++
		switch {
		case candidate == unmatched:
			c.tried = 0
			depth--
		case m.fits(c.state, candidate):
			m.partner[c.state] = candidate
			m.partner[candidate] = c.state
			depth++
		}
		if err := m.budget.Work(choiceSteps + len(m.graph.out(c.state))); err != nil {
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
