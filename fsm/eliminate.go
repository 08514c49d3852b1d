package fsm

import (
	"container/heap"
	"context"
	"errors"
	"maps"
	"slices"
)

// ToRegex returns a regular expression for the language of a, found by
// eliminating states and simplifying. It tries a, its minimal DFA and that of
// its reversal, where those are small, and keeps the shortest result.
func ToRegex(ctx context.Context, a *Automaton) (*Regex, error) {
	b := newBudget(ctx)
	type route struct {
		reversed bool
		shrink   preparation
	}
	collapsed := func(b *budget, a *Automaton) (*Automaton, error) { return quotient(b, "collapse", a, a.useful()) }
	minimal := func(b *budget, a *Automaton) (*Automaton, error) {
		return minimize(b.atMost(4*a.NumStates()+64), a, WithoutSink)
	}
	var best *Regex
	var failure error
	shortest := 0
	for _, r := range []route{{false, collapsed}, {false, minimal}, {true, minimal}} {
		source := a
		if r.reversed {
			source = Reverse(a)
		}
		small, err := r.shrink(b, source)
		var root *term
		if err == nil {
			if r.reversed {
				small = Reverse(small)
			}
			root, err = eliminate(b.atMost(b.MaxStates), small)
		}
		if _, over := errors.AsType[*LimitError](err); over {
			if failure == nil {
				failure = err
			}
			continue
		} else if err != nil {
			return nil, err
		}
		candidate := &Regex{root, a.alphabet}
		if length := len([]rune(candidate.String())); best == nil || length < shortest {
			best, shortest = candidate, length
		}
	}
	if best == nil {
		return nil, failure
	}
	return best, nil
}

// gnfa is an automaton whose edges carry expressions.
type gnfa struct {
	*simplifier
	out []map[State]*term
	in  []map[State]bool
}

func (g *gnfa) add(p, q State, t *term) {
	if old := g.out[p][q]; old != nil {
		t = g.or(old, t)
	}
	g.out[p][q], g.in[q][p] = t, true
}

// termBytes is charged for each node of the result, as printed. That holds
// an expression to about a million symbols under the default budget.
const termBytes = 256

func eliminate(b *budget, a *Automaton) (*term, error) {
	if err := b.spend(0, 512*int64(a.size())); err != nil {
		return nil, err
	}
	begin, end := a.size(), a.size()+1
	g := gnfa{simplifier: newSimplifier()}
	for range end + 1 {
		g.out, g.in = append(g.out, map[State]*term{}), append(g.in, map[State]bool{})
	}
	for _, s := range a.start {
		g.add(begin, s, g.epsilon)
	}
	for _, s := range a.finalStates() {
		g.add(s, end, g.epsilon)
	}
	for s := range a.size() {
		labels := map[State][]*term{}
		for _, e := range a.out(s) {
			labels[e.to] = append(labels[e.to], g.symbol(a.spell(e.sym)))
		}
		for _, to := range slices.Sorted(maps.Keys(labels)) {
			g.add(s, to, g.or(labels[to]...))
		}
	}
	queue := &eliminationQueue{}
	for s := range a.size() {
		heap.Push(queue, candidate{s, g.weight(s)})
	}
	for queue.Len() > 0 {
		// Weights change as neighbours go, so a stale one is queued again.
		next := heap.Pop(queue).(candidate)
		if weight := g.weight(next.state); weight > next.weight {
			heap.Push(queue, candidate{next.state, weight})
		} else if err := g.remove(b, next.state); err != nil {
			return nil, err
		}
	}
	if g.out[begin][end] == nil {
		return &term{kind: noWord}, nil
	}
	return g.polish(g.out[begin][end]), nil
}

// weight estimates how much text eliminating s adds (Delgado and Morais,
// 2004). The size of its edges breaks ties, so that a chain is joined in halves.
func (g *gnfa) weight(s State) int64 {
	var ins, outs, inSize, outSize, loop int64
	for p := range g.in[s] {
		if p != s {
			ins, inSize = ins+1, inSize+g.facts[g.out[p][s]].size
		}
	}
	for q, t := range g.out[s] {
		if q == s {
			loop = g.facts[t].size
		} else {
			outs, outSize = outs+1, outSize+g.facts[t].size
		}
	}
	return (inSize*(outs-1)+outSize*(ins-1)+loop*(ins*outs-1))<<12 + inSize + outSize
}

func (g *gnfa) remove(b *budget, s State) error {
	loop := g.epsilon
	if t := g.out[s][s]; t != nil {
		loop = g.star(t)
	}
	delete(g.out[s], s)
	delete(g.in[s], s)
	targets := slices.Sorted(maps.Keys(g.out[s]))
	for _, p := range slices.Sorted(maps.Keys(g.in[s])) {
		for _, q := range targets {
			g.add(p, q, g.then(g.out[p][s], loop, g.out[s][q]))
			if facts := g.facts[g.out[p][q]]; facts.size*termBytes > b.MaxMemory || facts.depth > maxRegexDepth {
				return &LimitError{Memory, b.MaxMemory}
			}
			if err := b.spend(0, g.takeCost()); err != nil {
				return err
			}
		}
		delete(g.out[p], s)
	}
	for _, q := range targets {
		delete(g.in[q], s)
	}
	return nil
}

type candidate struct {
	state  State
	weight int64
}

type eliminationQueue []candidate

func (q eliminationQueue) Len() int      { return len(q) }
func (q eliminationQueue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q eliminationQueue) Less(i, j int) bool {
	return q[i].weight < q[j].weight || q[i].weight == q[j].weight && q[i].state > q[j].state
}
func (q *eliminationQueue) Push(c any) { *q = append(*q, c.(candidate)) }
func (q *eliminationQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
