package buchi

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/scc"
)

// runGraph has a path for each run of an automaton. Its nodes are numbered
// breadth first from the start states.
type runGraph struct {
	nodes []node
	first []int32 // node i owns arcs[first[i]:first[i+1]]
	arcs  []arc
	// entry is, by node, the arc that first reached it, or noArc.
	entry []int32
}

// node is a state, and the index of the next symbol in a stem and one round of its loop.
type node struct {
	state    fsm.State
	position int32
}

type arc struct {
	from, to int32
	symbol   string
}

const noArc = -1

// The bytes that a node takes in the graph and its searches, and those of an arc.
const (
	nodeBytes = 64
	arcBytes  = 24
)

// successors calls visit with each move from a node.
type successors func(from node, visit func(symbol string, to node))

// runsOn returns the runs of a on the word stem loop loop ….
func runsOn(meter *budget.Meter, a *fsm.Automaton, stem, loop fsm.Word) (*runGraph, error) {
	word := slices.Concat(stem, loop)
	return explore(meter, a, func(from node, visit func(string, node)) {
		next := from.position + 1
		if int(next) == len(word) {
			next = int32(len(stem))
		}
		symbol := word[from.position]
		for _, to := range a.Targets(from.state, symbol) {
			visit(symbol, node{to, next})
		}
	})
}

// allRuns returns the runs of a on all words.
func allRuns(meter *budget.Meter, a *fsm.Automaton) (*runGraph, error) {
	moves := make([][]fsm.Transition, a.NumStates())
	for t := range a.Transitions() {
		moves[t.From] = append(moves[t.From], t)
	}
	return explore(meter, a, func(from node, visit func(string, node)) {
		for _, t := range moves[from.state] {
			visit(t.Symbol, node{state: t.To})
		}
	})
}

func explore(meter *budget.Meter, a *fsm.Automaton, next successors) (*runGraph, error) {
	g := &runGraph{first: []int32{0}}
	numbers := map[node]int32{}
	reach := func(n node, by int32) int32 {
		number, known := numbers[n]
		if !known {
			number = int32(len(g.nodes))
			numbers[n] = number
			g.nodes = append(g.nodes, n)
			g.entry = append(g.entry, by)
		}
		return number
	}
	for _, s := range a.Start() {
		reach(node{state: s}, noArc)
	}
	for i := int32(0); int(i) < len(g.nodes); i++ {
		next(g.nodes[i], func(symbol string, to node) {
			target := reach(to, int32(len(g.arcs)))
			g.arcs = append(g.arcs, arc{i, target, symbol})
		})
		g.first = append(g.first, int32(len(g.arcs)))
		if err := meter.Spend(len(g.nodes), nodeBytes+arcBytes*int64(len(g.out(i)))); err != nil {
			return nil, err
		}
	}
	return g, nil
}

func (g *runGraph) out(n int32) []arc { return g.arcs[g.first[n]:g.first[n+1]] }

// lasso returns a shortest path to the nearest wanted state that lies on a
// cycle, and a shortest cycle through it. It is nil if there is none.
func (g *runGraph) lasso(wanted func(fsm.State) bool) *Lasso {
	component := scc.Components(g.first, func(i int32) int32 { return g.arcs[i].to })
	for i, n := range g.nodes {
		knot := int32(i)
		staysInside := func(e arc) bool { return component[e.to] == component[knot] }
		if wanted(n.state) && slices.ContainsFunc(g.out(knot), staysInside) {
			return &Lasso{Stem: g.path(g.entry, g.entry[knot]), Loop: g.cycle(knot)}
		}
	}
	return nil
}

// cycle searches breadth first for a way from a node back to it, which there must be.
func (g *runGraph) cycle(knot int32) []fsm.Transition {
	entry := slices.Repeat([]int32{noArc}, len(g.nodes))
	for queue := []int32{knot}; ; queue = queue[1:] {
		for i := g.first[queue[0]]; i < g.first[queue[0]+1]; i++ {
			to := g.arcs[i].to
			if to == knot {
				return g.path(entry, i)
			}
			if entry[to] == noArc {
				entry[to] = i
				queue = append(queue, to)
			}
		}
	}
}

// path follows the arcs that entered each node back from the last arc.
func (g *runGraph) path(entry []int32, last int32) []fsm.Transition {
	var path []fsm.Transition
	for at := last; at != noArc; at = entry[g.arcs[at].from] {
		e := g.arcs[at]
		path = append(path, fsm.Transition{From: g.nodes[e.from].state, Symbol: e.symbol, To: g.nodes[e.to].state})
	}
	slices.Reverse(path)
	return path
}
