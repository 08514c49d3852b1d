package fsm

import (
	"container/heap"
	"maps"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// An algebra builds terms under some set of identities.
type algebra interface {
	or(terms ...*term) *term
	then(terms ...*term) *term
	star(t *term) *term
}

// gnfa is an automaton whose edges carry expressions. It has the states of
// another, and after them begin and end, its only start and final states.
type gnfa struct {
	algebra
	terms      *termTable // the algebra's
	budget     *budget.Meter
	begin, end State
	out        []map[State]*term
	in         []map[State]bool
	removed    []bool
}

func newGNFA(b *budget.Meter, a *Automaton, terms *termTable, rules algebra) (*gnfa, error) {
	const mapsBytes = 512 // the two maps of a state
	if err := b.Spend(0, mapsBytes*int64(a.size())); err != nil {
		return nil, err
	}
	g := &gnfa{algebra: rules, terms: terms, budget: b, begin: a.size(), end: a.size() + 1}
	g.removed = make([]bool, a.size())
	for range g.end + 1 {
		g.out = append(g.out, map[State]*term{})
		g.in = append(g.in, map[State]bool{})
	}
	for _, s := range a.start {
		g.add(g.begin, s, terms.epsilon)
	}
	for _, s := range a.finalStates() {
		g.add(s, g.end, terms.epsilon)
	}
	for s := range a.size() {
		labels := map[State][]*term{}
		for _, e := range a.out(s) {
			labels[e.to] = append(labels[e.to], terms.symbol(a.spell(e.sym)))
		}
		for _, to := range slices.Sorted(maps.Keys(labels)) {
			g.add(s, to, g.or(labels[to]...))
		}
	}
	return g, nil
}

func (g *gnfa) add(p, q State, t *term) {
	if old := g.out[p][q]; old != nil {
		t = g.or(old, t)
	}
	g.out[p][q] = t
	g.in[q][p] = true
}

// answer returns the expression from begin to end.
func (g *gnfa) answer() *term {
	if t := g.out[g.begin][g.end]; t != nil {
		return t
	}
	return &term{kind: noWord}
}

// remove replaces each path p → s → q by an edge.
func (g *gnfa) remove(s State) error {
	loop := g.terms.epsilon
	if t := g.out[s][s]; t != nil {
		loop = g.star(t)
	}
	delete(g.out[s], s)
	delete(g.in[s], s)
	targets := slices.Sorted(maps.Keys(g.out[s]))
	for _, p := range slices.Sorted(maps.Keys(g.in[s])) {
		for _, q := range targets {
			g.add(p, q, g.then(g.out[p][s], loop, g.out[s][q]))
			if g.terms.isTooLarge(g.out[p][q], g.budget.MaxMemory) {
				return g.budget.OutOfMemory()
			}
			if err := g.budget.Spend(0, g.terms.takeCost()); err != nil {
				return err
			}
		}
		delete(g.out[p], s)
	}
	for _, q := range targets {
		delete(g.in[q], s)
	}
	g.out[s] = nil
	g.in[s] = nil
	g.removed[s] = true
	return nil
}

// removeRest removes all but begin and end, the lightest first, and returns their order.
func (g *gnfa) removeRest() (order []State, err error) {
	queue := &eliminationQueue{}
	for s := range g.begin {
		if !g.removed[s] {
			heap.Push(queue, candidate{s, g.weight(s)})
		}
	}
	for queue.Len() > 0 {
		// Weights change as neighbours go, so a stale one is queued again.
		next := heap.Pop(queue).(candidate)
		if weight := g.weight(next.state); weight > next.weight {
			heap.Push(queue, candidate{next.state, weight})
			continue
		}
		if err := g.remove(next.state); err != nil {
			return nil, err
		}
		order = append(order, next.state)
	}
	return order, nil
}

// weight estimates how much text eliminating s adds (Delgado and Morais,
// 2004). The size of its edges breaks ties, so that a chain is joined in halves.
func (g *gnfa) weight(s State) int64 {
	const tieBits = 12
	var ins, outs, inSize, outSize, loopSize int64
	for p := range g.in[s] {
		if p != s {
			ins++
			inSize += g.terms.facts[g.out[p][s]].size
		}
	}
	for q, t := range g.out[s] {
		if q == s {
			loopSize = g.terms.facts[t].size
			continue
		}
		outs++
		outSize += g.terms.facts[t].size
	}
	added := inSize*(outs-1) + outSize*(ins-1) + loopSize*(ins*outs-1)
	return added<<tieBits + inSize + outSize
}

type candidate struct {
	state  State
	weight int64
}

// eliminationQueue is a heap with the lightest state on top, and of equals the last.
type eliminationQueue []candidate

func (q eliminationQueue) Len() int { return len(q) }

func (q eliminationQueue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }

func (q eliminationQueue) Less(i, j int) bool {
	if q[i].weight != q[j].weight {
		return q[i].weight < q[j].weight
	}
	return q[i].state > q[j].state
}

func (q *eliminationQueue) Push(c any) { *q = append(*q, c.(candidate)) }

func (q *eliminationQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
