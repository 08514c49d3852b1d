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

// slides are the steps for half of a diagram.
var slides = []geom.Point{{X: -1}, {X: -1}, {Y: -0.5}, {Y: 0.5}, {Y: -1}, {Y: 1}, {X: 1}}

// A roll from 0 to 99 picks the first kind of move whose limit lies above it.
const (
	besideNeighbourLimit = 45
	stepLimit            = 74
	swapLimit            = 80
	clusterLimit         = 91
	slideColumnsLimit    = 96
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
	case s.groupOf[node] != nil:
		for _, i := range s.groupOf[node] {
			s.shift(i, onGrid(target.Sub(here)))
		}
	case s.rigid != nil || roll < stepLimit:
		s.relocate(node, onGrid(target))
	case roll < swapLimit:
		s.relocate(node, s.cells[pick(s.random, s.movable)])
	case roll < clusterLimit:
		s.shiftCluster(node, step)
	default:
		s.moveHalf(here, roll)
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
		if i != node && s.groupOf[i] == nil && clash(s.cells[i], target) {
			s.moves = append(s.moves, move{i, s.cells[node]})
			return
		}
	}
}

// shiftCluster moves a few linked nodes together.
func (s *search) shiftCluster(node int, step geom.Point) {
	const mostCompanions = 6
	s.shift(node, step)
	for range 1 + s.random.IntN(mostCompanions) {
		from := pick(s.random, s.moves).node
		if len(s.incident[from]) == 0 {
			return
		}
		next := s.someNeighbour(from)
		isIncluded := slices.ContainsFunc(s.moves, func(m move) bool { return m.node == next })
		if s.graph.Nodes[next].Hold != Pinned && !isIncluded {
			s.shift(next, step)
		}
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
