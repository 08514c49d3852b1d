package layout

import (
	"math/rand/v2"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file proposes the search's moves.

type move struct {
	node int
	cell geom.Point
}

// steps lead to the cells round a node. The likelier ones come twice.
var steps = []geom.Point{
	{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 0.5}, {X: 1, Y: -0.5}, {X: -1, Y: 0.5}, {X: -1, Y: -0.5},
	{X: 1}, {X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {Y: 0.5}, {Y: -0.5}, {Y: 1}, {Y: -1},
}

// apexes let a node that is added to a rigid part stand between two of its columns.
var apexes = []geom.Point{{X: 0.5, Y: -1}, {X: 0.5, Y: 1}, {X: -0.5, Y: -1}, {X: -0.5, Y: 1}}

// slides are the steps for half of a diagram.
var slides = []geom.Point{{X: -1}, {X: -1}, {Y: -0.5}, {Y: 0.5}, {Y: -1}, {Y: 1}, {X: 1}}

// A roll from 0 to 99 picks the first kind of move whose limit lies above it.
const (
	besideNeighbourLimit = 36
	stepLimit            = 68
	swapLimit            = 74
	clusterLimit         = 95
	slideColumnsLimit    = 97
	slideRowsLimit       = 99
	flipLimit            = 100
)

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

// propose fills s.moves.
func (s *search) propose() {
	s.moves = s.moves[:0]
	node := pick(s.random, s.movable)
	step := pick(s.random, steps)
	roll := s.random.IntN(flipLimit)
	here := s.cells[node]
	target := here.Add(step)
	if roll < besideNeighbourLimit && len(s.incident[node]) > 0 {
		target = s.cells[s.someNeighbour(node)].Add(step)
	}
	switch {
	case s.partOf[node] != nil:
		for _, i := range s.partOf[node] {
			s.shift(i, onGrid(target.Sub(here)))
		}
	case s.rigid != nil && roll < besideNeighbourLimit/2 && len(s.incident[node]) > 0:
		s.relocate(node, s.cells[s.someNeighbour(node)].Add(pick(s.random, apexes)).Snapped(halfStep))
	case s.rigid != nil || roll < stepLimit:
		s.relocate(node, onGrid(target))
	case roll < swapLimit:
		s.relocate(node, s.cells[pick(s.random, s.movable)])
	case roll < clusterLimit:
		s.shiftCluster(node, step)
	default:
		s.moveHalf(here, roll)
	}
	if s.symmetry != nil {
		s.mirrorMoves()
	}
}

// mirrorMoves makes each node's twin move with it. Where both were to move, the first decides.
func (s *search) mirrorMoves() {
	s.proposed = append(s.proposed[:0], s.moves...)
	s.moves = s.moves[:0]
	s.attempt++
	for _, m := range s.proposed {
		twin := s.symmetry.twins[m.node]
		if s.isMoving(m.node) {
			continue
		}
		s.stamps[m.node] = s.attempt
		if twin == none {
			s.moves = append(s.moves, m)
			continue
		}
		s.stamps[twin] = s.attempt
		m.cell = allowedCell(s.sketch, m.node, m.cell, s.symmetry)
		if twin != m.node {
			s.moves = append(s.moves, move{twin, s.symmetry.image(m.cell)})
		}
		s.moves = append(s.moves, m)
	}
}

func (s *search) someNeighbour(node int) int {
	return s.links[pick(s.random, s.incident[node])].other(node)
}

func (s *search) shift(node int, step geom.Point) {
	s.moves = append(s.moves, move{node, s.cells[node].Add(step)})
}

// relocate moves a node, and any node at the target to where it was.
func (s *search) relocate(node int, target geom.Point) {
	s.moves = append(s.moves, move{node, target})
	for _, i := range s.movable {
		if i != node && s.partOf[i] == nil && clash(s.cells[i], target) {
			s.moves = append(s.moves, move{i, s.cells[node]})
			return
		}
	}
}

// shiftCluster moves a few linked nodes together.
func (s *search) shiftCluster(node int, step geom.Point) {
	const mostCompanions = 6
	s.shift(node, step)
	followsChain := s.random.IntN(2) == 0
	if followsChain {
		s.shiftChain(step)
	}
	if len(s.moves) > 1 {
		return
	}
	for range 1 + s.random.IntN(mostCompanions) {
		from := pick(s.random, s.moves).node
		if len(s.incident[from]) == 0 {
			return
		}
		s.shiftToo(s.someNeighbour(from), step)
	}
}

// shiftChain moves the rest of the chain that the first move's node lies in.
func (s *search) shiftChain(step geom.Point) {
	for next := 0; next != len(s.moves); next++ { // the moves grow meanwhile
		node := s.moves[next].node
		for _, i := range s.incident[node] {
			if l := &s.links[i]; l.inChain {
				s.shiftToo(l.other(node), step)
			}
		}
	}
}

// shiftToo moves a node unless it is pinned, or moves already.
func (s *search) shiftToo(node int, step geom.Point) {
	isIncluded := slices.ContainsFunc(s.moves, func(m move) bool { return m.node == node })
	if s.graph.Nodes[node].Hold != Pinned && !isIncluded {
		s.shift(node, step)
	}
}

// moveHalf slides or flips everything beyond a row or a column, which opens
// and closes gaps that single moves could not.
func (s *search) moveHalf(pivot geom.Point, roll int) {
	// These moves cost as much as drawing everything, so a large graph gets one in this many.
	const rarity = 8
	if len(s.cells) > smallNodes {
		skipped := s.random.IntN(rarity) > 0
		if skipped {
			return
		}
	}
	step := pick(s.random, slides)
	for _, i := range s.movable {
		c := s.cells[i]
		switch {
		case roll < slideColumnsLimit:
			if c.X >= pivot.X {
				s.shift(i, step)
			}
		case roll < slideRowsLimit:
			if c.Y >= pivot.Y {
				s.shift(i, step)
			}
		case c.X >= pivot.X:
			s.moves = append(s.moves, move{i, geom.Pt(c.X, 2*pivot.Y-c.Y)})
		}
	}
}
