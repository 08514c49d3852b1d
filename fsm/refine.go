package fsm

import "slices"

// classes is a partition of an automaton's states, numbered by least member.
type classes struct {
	of     []int32 // by state
	models []State // the least member of each class
}

// numberClasses renumbers keys below n by first occurrence, in place.
func numberClasses(keys []int32, n int) classes {
	c := classes{of: keys}
	number := slices.Repeat([]int32{dropped}, n)
	for s, key := range keys {
		if number[key] == dropped {
			number[key] = int32(len(c.models))
			c.models = append(grown(c.models, 1), State(s))
		}
		keys[s] = number[key]
	}
	return c
}

// bisimilarity returns the coarsest autobisimulation of a, in which ε counts
// as an ordinary symbol. On a complete or trim DFA it is language equivalence.
func bisimilarity(b *budget, a *Automaton) (classes, error) {
	b.states = a.NumStates()
	guess, err := fingerprintClasses(b, a)
	if err != nil || isStable(a, guess) {
		return guess, err
	}
	return refine(b, a, guess)
}

// isStable reports whether the members of each class have the same moves.
func isStable(a *Automaton, c classes) bool {
	var own, model []arc
	signature := func(list []arc, s State) []arc {
		for _, e := range a.out(s) {
			list = append(list, arc{e.sym, State(c.of[e.to])})
		}
		return normalizeTail(list, 0)
	}
	// The work allowed is linear, even if a model has far more arcs than its class.
	allowed := 4 * (len(a.arcs) + a.NumStates())
	for s := range a.size() {
		m := c.models[c.of[s]]
		if m == s {
			continue
		}
		own, model = signature(own[:0], s), signature(model[:0], m)
		if allowed -= len(a.out(m)); allowed < 0 || !slices.Equal(own, model) {
			return false
		}
	}
	return true
}

// refine returns the coarsest stable partition within initial, in O(m log n).
//
// It refines the states and the arcs in turn. A cord is a block of arcs with
// one symbol and targets in one block; each new cord splits the states by who
// has an arc in it, and each new block of states splits the cords.
func refine(b *budget, a *Automaton, initial classes) (classes, error) {
	if !a.branches() {
		return refineDeterministic(b, a, initial)
	}
	states := newPartition(len(initial.models), a.NumStates(), func(s int) int32 { return initial.of[s] })
	cords := newPartition(len(a.alphabet)+1, len(a.arcs), func(i int) int32 { return int32(a.arcs[i].sym + 1) })
	first, into := a.incoming()
	tails := a.tails()
	counts := newArcCounts(a, tails)
	// Block 0 need not split the cords: it is what the others leave.
	for block, cord := 1, 0; len(states.blocks) < a.NumStates(); cord++ {
		for ; block < len(states.blocks); block++ {
			for _, s := range states.members(block) {
				for _, i := range into[first[s]:first[s+1]] {
					cords.mark(i)
				}
			}
			cords.split()
		}
		if cord == len(cords.blocks) {
			break
		}
		arcs := cords.members(cord)
		for _, i := range arcs {
			states.mark(int32(tails[i]))
		}
		states.split()
		counts.detach(arcs, states)
		if err := b.poll(int64(len(arcs))); err != nil {
			return classes{}, err
		}
	}
	return states.classes(), nil
}

func (p *partition) classes() classes {
	keys := make([]int32, len(p.places))
	for s, at := range p.places {
		keys[s] = at.block
	}
	return numberClasses(keys, len(p.blocks))
}

// branches reports whether some state has two arcs with one symbol.
func (a *Automaton) branches() bool {
	for s := range a.size() {
		arcs := a.out(s)
		for i := 1; i < len(arcs); i++ {
			if arcs[i].sym == arcs[i-1].sym {
				return true
			}
		}
	}
	return false
}

// arcCounts gives an NFA the three-way split of Paige and Tarjan. A state
// with an arc in a new cord may or may not keep one in the cord's parent, and
// counting tells which without a look at the larger parent.
type arcCounts struct {
	tails   []State
	counter []int32 // by arc: shared by a state's arcs in one parent
	counts  []int32 // by counter
	fresh   []int32 // by state: its counter for the cord at hand, or 0
	sources []edgeCount
	unused  []int32
}

type edgeCount struct {
	state  State
	parent int32
}

func newArcCounts(a *Automaton, tails []State) *arcCounts {
	c := &arcCounts{tails: tails, counter: make([]int32, len(a.arcs)), counts: []int32{0}, fresh: make([]int32, a.size())}
	for i, e := range a.arcs {
		if i == 0 || tails[i] != tails[i-1] || e.sym != a.arcs[i-1].sym {
			c.counts = append(grown(c.counts, 1), 0)
		}
		c.counter[i] = int32(len(c.counts) - 1)
		c.counts[c.counter[i]]++
	}
	return c
}

// detach moves a cord's arcs to counters of their own, and splits off the
// states that have no arc left in the parent.
func (c *arcCounts) detach(cord []int32, states *partition) {
	c.sources = c.sources[:0]
	for _, i := range cord {
		s := c.tails[i]
		if c.fresh[s] == 0 {
			c.fresh[s] = c.newCounter()
			c.sources = append(c.sources, edgeCount{s, c.counter[i]})
		}
		c.counts[c.counter[i]]--
		c.counter[i] = c.fresh[s]
		c.counts[c.fresh[s]]++
	}
	for _, source := range c.sources {
		c.fresh[source.state] = 0
		if c.counts[source.parent] == 0 {
			states.mark(int32(source.state))
			c.unused = append(c.unused, source.parent)
		}
	}
	states.split()
}

func (c *arcCounts) newCounter() int32 {
	if n := len(c.unused) - 1; n >= 0 {
		counter := c.unused[n]
		c.unused = c.unused[:n]
		return counter
	}
	c.counts = append(grown(c.counts, 1), 0)
	return int32(len(c.counts) - 1)
}
