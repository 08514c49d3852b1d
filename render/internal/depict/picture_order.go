package depict

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// This file orders an automaton's states as its picture reads.

// Placer lays a diagram out, and returns the cell of each node, with y downward.
type Placer func(*diagram.Diagram) ([]geom.Point, error)

// numberingOrder returns the states in the order in which they get new numbers. It heeds the picture that a has
// alone and with no options, not this figure's, so that a table in one figure agrees with a diagram in another.
func (n *Namer) numberingOrder(a *fsm.Automaton) []fsm.State {
	if n.orders[a] != nil {
		return n.orders[a]
	}
	// A larger picture is read in no one order, and takes long to place.
	const mostStates, mostEdges = 40, 100
	order := readingOrder(a)
	_, isIntroduced := n.introduced[a]
	if n.placer != nil && isIntroduced && a.NumStates() <= mostStates && len(a.Edges()) <= mostEdges {
		if cells := n.plainCells(a); cells != nil {
			order = pictureOrder(a, order, cells)
		}
	}
	n.orders[a] = order
	return order
}

// plainCells returns the cell of each state in the plain picture of a. It returns nil if that leaves a state out
// or cannot be drawn; a panel that draws it will report why.
func (n *Namer) plainCells(a *fsm.Automaton) []geom.Point {
	plain := Appearance{Subject: Finite{a}, Options: option.Defaults(), Lends: true}
	cast := Cast{Appearances: []Appearance{plain}, Options: plain.Options, Hints: n.cast.Hints}
	namer := NewNamer(cast, &typeset.Setter{Parser: n.setter.Parser}, nil)
	picture, err := NewDepicter(NewLineage(cast), namer, phrase.Book{}).Picture(plain.Subject, plain.Options)
	if err != nil || picture.Omitted() > 0 {
		return nil
	}
	byNode, err := n.placer(picture.diagram)
	if err != nil {
		return nil
	}
	cells := make([]geom.Point, a.NumStates())
	for s, node := range picture.nodeOf {
		cells[s] = byNode[node]
	}
	return cells
}

// pictureOrder reads a picture by columns, each from the top. The start states come first, and any
// other waits for one that leads to it, so that a ring is numbered round and a folded chain along.
func pictureOrder(a *fsm.Automaton, states []fsm.State, cells []geom.Point) (order []fsm.State) {
	columns := readColumns(a, states, cells)
	waiting := slices.Clone(states)
	slices.SortStableFunc(waiting, func(p, q fsm.State) int {
		return cmp.Or(cmp.Compare(columns[p], columns[q]), cmp.Compare(cells[p].Y, cells[q].Y))
	})
	edges := a.Edges()
	reached := make([]bool, a.NumStates())
	for len(waiting) > 0 {
		next := slices.IndexFunc(waiting, a.IsStart)
		if next < 0 {
			next = max(0, slices.IndexFunc(waiting, func(s fsm.State) bool { return reached[s] }))
		}
		for _, e := range edges {
			reached[e.To] = reached[e.To] || e.From == waiting[next]
		}
		order = append(order, waiting[next])
		waiting = slices.Delete(waiting, next, next+1)
	}
	return order
}

// readColumns returns the column in which each state is read. One with a single way in is read no later
// than the next column, however long that edge is, so that the branches of a fork are numbered together.
// The states must be in their reading order.
func readColumns(a *fsm.Automaton, states []fsm.State, cells []geom.Point) []float64 {
	sources := make([][]fsm.State, len(cells))
	for _, e := range a.Edges() {
		if e.From != e.To {
			sources[e.To] = append(sources[e.To], e.From)
		}
	}
	columns := make([]float64, len(cells))
	for s, cell := range cells {
		columns[s] = cell.X
	}
	for _, s := range states {
		if len(sources[s]) == 1 {
			columns[s] = min(columns[s], columns[sources[s][0]]+1)
		}
	}
	return columns
}
