package fsm

import "fsmfig/fsm/internal/budget"

// refineBranching refines the states and the arcs of an NFA in turn. A cord is
// a block of arcs with one symbol and targets in one block. Each new cord
// splits the states by who has an arc in it, and each new block of states
// splits the cords.
func refineBranching(b *budget.Meter, a *Automaton, initial classes) (classes, error) {
	states := initial.partition()
	cords := newPartition(len(a.alphabet)+1, len(a.arcs), func(i int) int32 { return a.arcs[i].sym.slot() })
	first, into := a.incoming()
	tails := a.tails()
	counts := newArcCounts(a, tails)
	block := 1 // block 0 need not split the cords: it is what the others leave
	for cord := 0; len(states.blocks) < a.NumStates(); cord++ {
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
		if err := b.Poll(int64(len(arcs))); err != nil {
			return classes{}, err
		}
	}
	return states.classes(), nil
}

// arcCounts gives an NFA the three-way split of Paige and Tarjan. A state
// with an arc in a new cord may or may not keep one in the cord's parent, and
// counting tells which without a look at the larger parent.
type arcCounts struct {
	tails   []State
	counter []int32 // by arc: shared by a state's arcs in one parent
	counts  []int32 // by counter
	fresh   []int32 // by state: its counter for the cord at hand, or 0
	sources []cordSource
	unused  []int32 // counters
}

// cordSource is a state with an arc in the cord at hand, and its counter in the parent.
type cordSource struct {
	state  State
	parent int32
}

func newArcCounts(a *Automaton, tails []State) *arcCounts {
	c := &arcCounts{
		tails:   tails,
		counter: make([]int32, len(a.arcs)),
		counts:  []int32{0},
		fresh:   make([]int32, a.size()),
	}
	for i, e := range a.arcs {
		sharesCounter := i > 0 && tails[i] == tails[i-1] && e.sym == a.arcs[i-1].sym
		if !sharesCounter {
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
			c.sources = append(c.sources, cordSource{s, c.counter[i]})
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
	if last := len(c.unused) - 1; last >= 0 {
		counter := c.unused[last]
		c.unused = c.unused[:last]
		return counter
	}
	c.counts = append(grown(c.counts, 1), 0)
	return int32(len(c.counts) - 1)
}
