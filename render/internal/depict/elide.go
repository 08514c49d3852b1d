package depict

import (
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file draws each connected run of elided states as one ellipsis.

// elidedRuns returns the run of each elided state, in the order of the states.
// A run ends at the border of a group, which must hold only its own states.
func elidedRuns(a *fsm.Automaton, isElided []bool, groups []Group) map[fsm.State][]fsm.State {
	if !slices.Contains(isElided, true) {
		return nil
	}
	within := memberships(a, groups)
	neighbours := map[fsm.State][]fsm.State{}
	for t := range a.Transitions() {
		if isElided[t.From] && isElided[t.To] && within[t.From] == within[t.To] {
			neighbours[t.From] = append(neighbours[t.From], t.To)
			neighbours[t.To] = append(neighbours[t.To], t.From)
		}
	}
	runs := map[fsm.State][]fsm.State{}
	for s := range a.States() {
		if !isElided[s] || runs[s] != nil {
			continue
		}
		run := reachable(s, neighbours)
		for _, member := range run {
			runs[member] = run
		}
	}
	return runs
}

// memberships spells, for each state, the groups that it is in.
func memberships(a *fsm.Automaton, groups []Group) []string {
	within := make([]string, a.NumStates())
	for i, group := range groups {
		for _, s := range group.members(a) {
			within[s] += fmt.Sprint(i, " ")
		}
	}
	return within
}

func reachable(from fsm.State, neighbours map[fsm.State][]fsm.State) []fsm.State {
	found := []fsm.State{from}
	seen := map[fsm.State]bool{from: true}
	for i := 0; i < len(found); i++ {
		for _, next := range neighbours[found[i]] {
			if !seen[next] {
				seen[next] = true
				found = append(found, next)
			}
		}
	}
	slices.Sort(found)
	return found
}

// ellipsisNode returns the node of a run. It takes the first pin and the first note that its states have.
func (d *Depicter) ellipsisNode(a *fsm.Automaton, run []fsm.State, options []option.Set) diagram.Node {
	node := diagram.Node{Label: d.setter.Set(scene.FontSize, typeset.Literal("…")), Ringless: true}
	for _, s := range run {
		state := options[s].State
		node.Elided = append(node.Elided, a.Name(s))
		node.Final = node.Final || a.IsFinal(s)
		if !node.Pin.Given {
			node.Pin = downward(state.At.Value, state.At.Given)
		}
		if node.Note == nil {
			node.Note = d.noteTag(state.Note.Value)
		}
	}
	return node
}

// markFinalEllipses gives an arrow out to those that hide final states, if no final state is drawn.
func (p *Picture) markFinalEllipses() {
	if p.drawsAny(p.Automaton.IsFinal) {
		return
	}
	for i, node := range p.diagram.Nodes {
		if node.Final {
			p.diagram.Nodes[i].Exit = &diagram.Tag{}
		}
	}
}

func (p *Picture) isEllipsis(node int) bool { return p.nodes[node].elided != nil }

// drawsAny reports whether some state that passes the test has a node to itself.
func (p *Picture) drawsAny(test func(fsm.State) bool) bool {
	return slices.ContainsFunc(p.nodes, func(n pictureNode) bool { return n.elided == nil && test(n.state) })
}

// entries returns a start state for each start arrow. An ellipsis has one only if no state would.
func (p *Picture) entries() []fsm.State {
	var starts []fsm.State
	drawsStart := p.drawsAny(p.Automaton.IsStart)
	entered := map[int]bool{}
	for _, s := range p.Automaton.Start() {
		node := p.nodeOf[s]
		if !p.isEllipsis(node) || !drawsStart && !entered[node] {
			entered[node] = true
			starts = append(starts, s)
		}
	}
	return starts
}

// bundles returns the arrows to draw. Those within an ellipsis are left out, and parallel ones at it are joined.
func (p *Picture) bundles(edges []Edge) []pictureEdge {
	var bundles []pictureEdge
	indexOf := map[[2]int]int{}
	for _, e := range edges {
		from, fromDrawn := p.Node(e.From)
		to, toDrawn := p.Node(e.To)
		if !fromDrawn || !toDrawn || from == to && p.isEllipsis(to) {
			continue
		}
		if i, isParallel := indexOf[[2]int{from, to}]; isParallel {
			bundles[i].join(e)
			continue
		}
		if p.isEllipsis(from) || p.isEllipsis(to) {
			indexOf[[2]int{from, to}] = len(bundles)
		}
		bundles = append(bundles, pictureEdge{Edge: e})
	}
	return bundles
}

// join makes b stand for e too.
func (b *pictureEdge) join(e Edge) {
	b.joined = append(b.joined, e)
	for _, symbol := range e.Symbols {
		if !slices.Contains(b.Symbols, symbol) {
			b.Symbols = append(slices.Clip(b.Symbols), symbol)
			b.widened = true
		}
	}
	for _, line := range e.Lines {
		if !slices.ContainsFunc(b.Lines, func(t typeset.Text) bool { return t.String() == line.String() }) {
			b.Lines = append(slices.Clip(b.Lines), line)
		}
	}
}
