package transducer

import (
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

// Equivalent decides whether m and n give the same output on every word. If
// not, the witness is a shortest word on which they differ. The two may be of
// different kinds.
func Equivalent(ctx context.Context, m, n *Machine) (fsm.Verdict, error) {
	p := m.graph.Start()
	q := n.graph.Start()
	if len(p) > 0 && len(q) > 0 {
		return EquivalentStates(ctx, m, p[0], n, q[0])
	}
	if len(p) == len(q) {
		return kind.Yes, nil
	}
	verdict := kind.No("only one of the machines has a start state")
	verdict.Witness = fsm.Word{}
	return verdict, nil
}

// EquivalentStates is [Equivalent] for m started in p, and n started in q.
func EquivalentStates(ctx context.Context, m *Machine, p fsm.State, n *Machine, q fsm.State) (fsm.Verdict, error) {
	witness, differ, err := newComparison(m, n).run(budget.New(ctx), p, q)
	if err != nil {
		return fsm.Verdict{}, err
	}
	if !differ {
		return kind.Yes, nil
	}
	verdict := kind.No("on %s the first machine %s and the second %s",
		kind.Quote(witness), m.behaviour(p, witness), n.behaviour(q, witness))
	verdict.Witness = witness
	return verdict, nil
}

// behaviour says what m does with w, for a reason.
func (m *Machine) behaviour(s fsm.State, w fsm.Word) string {
	written, err := m.outputFrom(s, w)
	switch {
	case err != nil:
		return "has no move"
	case len(written) == 0:
		return "writes nothing"
	}
	return "writes " + kind.Quote(written)
}

// comparison is Hopcroft and Karp's search. It skips a pair of states that
// earlier pairs already connect, so it visits fewer pairs than there are
// states. A word that parts a skipped pair parts one of those earlier ones,
// so the breadth-first order still finds a shortest.
type comparison struct {
	left, right side
	alphabet    []string
	// parent is a union-find forest over the left states, and then the right ones.
	parent []int32
	queue  []pair
}

// side is a machine with its symbols and outputs renumbered for both.
type side struct {
	*Machine
	symbol []int32
	output []output
}

// pair is two states that one word reaches: the word of an earlier pair, and a symbol.
type pair struct {
	left, right fsm.State
	previous    int32
	symbol      int32
}

// noPair is what comes before the first pair.
const noPair = -1

func newComparison(m, n *Machine) *comparison {
	c := &comparison{alphabet: kind.Sorted(slices.Concat(m.alphabet, n.alphabet))}
	outputs := newOutputTable()
	c.left = newSide(m, c.alphabet, &outputs)
	c.right = newSide(n, c.alphabet, &outputs)
	c.parent = make([]int32, m.graph.NumStates()+n.graph.NumStates())
	for i := range c.parent {
		c.parent[i] = int32(i)
	}
	return c
}

func newSide(m *Machine, alphabet []string, outputs *outputTable) side {
	s := side{Machine: m}
	for i, symbol := range alphabet {
		if _, known := m.symbols[symbol]; known {
			s.symbol = append(s.symbol, int32(i))
		}
	}
	for _, w := range m.outputs.words {
		s.output = append(s.output, outputs.number(w))
	}
	return s
}

func (c *comparison) run(meter *budget.Meter, p, q fsm.State) (witness fsm.Word, differ bool, err error) {
	if c.left.output[c.left.onState[p]] != c.right.output[c.right.onState[q]] {
		return fsm.Word{}, true, nil
	}
	c.visit(pair{left: p, right: q, previous: noPair})
	for i := int32(0); int(i) < len(c.queue); i++ {
		if symbol, differ := c.expand(i); differ {
			return append(c.word(i), c.alphabet[symbol]), true, nil
		}
		if err := meter.Work(1 + len(c.left.out(c.queue[i].left))); err != nil {
			return nil, false, err
		}
	}
	return nil, false, nil
}

// expand visits the successors of a pair, up to the first symbol on which its states differ.
func (c *comparison) expand(at int32) (symbol int32, differ bool) {
	left := c.left.out(c.queue[at].left)
	right := c.right.out(c.queue[at].right)
	shared := min(len(left), len(right))
	for i := range shared {
		x := c.left.symbol[left[i].symbol]
		y := c.right.symbol[right[i].symbol]
		if x != y || c.left.output[left[i].writes] != c.right.output[right[i].writes] {
			return min(x, y), true
		}
		c.visit(pair{left[i].to, right[i].to, at, x})
	}
	switch {
	case len(left) > shared:
		return c.left.symbol[left[shared].symbol], true
	case len(right) > shared:
		return c.right.symbol[right[shared].symbol], true
	}
	return 0, false
}

func (c *comparison) visit(p pair) {
	x := c.root(int32(p.left))
	y := c.root(int32(c.left.graph.NumStates()) + int32(p.right))
	if x != y {
		c.parent[x] = y
		c.queue = append(c.queue, p)
	}
}

// root halves the path as it climbs.
func (c *comparison) root(x int32) int32 {
	for c.parent[x] != x {
		c.parent[x] = c.parent[c.parent[x]]
		x = c.parent[x]
	}
	return x
}

func (c *comparison) word(at int32) fsm.Word {
	var w fsm.Word
	for p := c.queue[at]; p.previous != noPair; p = c.queue[p.previous] {
		w = append(w, c.alphabet[p.symbol])
	}
	slices.Reverse(w)
	return w
}
