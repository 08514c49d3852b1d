package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// This file says what a placement's looks cost, apart from how its links meet.

const (
	// intrusionCost is for a state in the box of a group that it does not belong to.
	intrusionCost = 8 * crossCost
	// lengthCost is for each step of a link past the first.
	lengthCost = 0.7
	// startCost is for each column to the left of a start state.
	startCost = 3.0
	// finalCost is for each column to the right of a final state.
	finalCost = 0.25
	// areaCost is for each cell of the bounding box, rowCost for each row, and
	// tallCost for each row past the number of columns.
	areaCost = 0.2
	rowCost  = 0.25
	tallCost = 0.5
)

// linkLooks is the cost of a link's length and direction.
func (s *search) linkLooks(l link) float64 {
	const turnedCost = 0.3 // for a link at right angles to the one that it stems from
	d := s.cells[l.b].Sub(s.cells[l.a])
	length := d.Len()
	cost := lengthCost*(length-1) + slopeLooks(d)
	if l.leads {
		cost += leadLooks(d)
	}
	if nodes := s.graph.Nodes; nodes[l.a].Hold == Near && nodes[l.b].Hold == Near {
		hint := s.hints[l.b].Sub(s.hints[l.a]).Unit()
		cost += turnedCost * (1 - d.Dot(hint)/length)
	}
	return cost
}

// slopeLooks prefers the slopes that a person would draw.
func slopeLooks(d geom.Point) float64 {
	const forkCost, diagonalCost, oddCost = 0.42, 0.55, 0.8
	x, y := math.Abs(d.X), math.Abs(d.Y)
	switch {
	case x == 0 || y == 0:
		return 0
	case x == 1 && y == halfStep:
		return forkCost
	case x == y:
		return diagonalCost
	}
	return oddCost
}

// leadLooks is for a link that leads away from the start. A diagram reads to the right, and then down.
func leadLooks(d geom.Point) float64 {
	const leftCost, upCost, downCost = 0.75, 0.5, 0.42
	switch {
	case d.X > 0:
		return 0
	case d.X < 0:
		return leftCost
	case d.Y < 0:
		return upCost
	}
	return downCost
}

// frameLooks is the cost of the diagram's outline, and of where its start
// and final states lie in it.
func (s *search) frameLooks() float64 {
	box := geom.Bounds(s.cells...)
	size := box.Size()
	cost := areaCost*(size.X+1)*(size.Y+1) + rowCost*size.Y + tallCost*max(0, size.Y-size.X)
	for _, i := range s.starts {
		cost += startCost * (s.cells[i].X - box.Min.X) / float64(len(s.starts))
	}
	for _, i := range s.finals {
		cost += finalCost * (box.Max.X - s.cells[i].X) / float64(len(s.finals))
	}
	for _, i := range s.looped {
		cost += s.loopLooks(i)
	}
	if len(s.cells) <= smallNodes {
		cost += s.flowLooks()
	}
	cost += intrusionCost * float64(s.nesting.intrusions(s.cells, s.frames))
	return cost + s.rigidLooks()
}

// branches is a set of the two half-step neighbours on one side of a state.
type branches uint8

const (
	upperBranch branches = 1 << iota
	lowerBranch
	bothBranches = upperBranch | lowerBranch
)

func branchAt(d geom.Point) branches {
	switch d.Y {
	case -halfStep:
		return upperBranch
	case halfStep:
		return lowerBranch
	}
	return 0
}

// flow is the course of the arrows at one state.
type flow struct {
	// leads says that a link leads on from it; right and straight, that one does so in that way.
	leads, right, straight bool
	fork, join             branches
}

func (s *search) flowAt(node int) (f flow) {
	here := s.cells[node]
	var arrival geom.Point
	if i := s.reachedBy[node]; i != none {
		arrival = here.Sub(s.cells[s.links[i].a])
	}
	for _, i := range s.incident[node] {
		l := s.links[i]
		d := s.cells[l.other(node)].Sub(here)
		if l.b == node && d.X == -1 {
			f.join |= branchAt(d)
		}
		if l.a != node || !l.leads {
			continue
		}
		f.leads = true
		f.right = f.right || d.X > 0
		f.straight = f.straight || d.Cross(arrival) == 0 || d.X > 0 && arrival.X > 0
		if d.X == 1 {
			f.fork |= branchAt(d)
		}
	}
	return f
}

// flowLooks is what a person minds about the course of the arrows: they set
// out to the right, go straight on, and part and meet symmetrically.
func (s *search) flowLooks() (cost float64) {
	const falseStartCost, turnCost, forkBonus, joinBonus = 1.1, 0.15, 0.75, 0.65
	for node := range s.cells {
		f := s.flowAt(node)
		switch {
		case f.leads && s.depth[node] == 0 && !f.right:
			cost += falseStartCost
		case f.leads && !f.straight:
			cost += turnCost
		}
		if f.fork == bothBranches {
			cost -= forkBonus
		}
		if f.join == bothBranches {
			cost -= joinBonus
		}
	}
	return cost
}

// loopLooks charges for a loop with links both above and below its state.
func (s *search) loopLooks(node int) float64 {
	const sidewaysCost, hemmedInCost = 0.6, 2.5
	var up, down, left, right bool
	for _, i := range s.incident[node] {
		d := s.cells[s.links[i].other(node)].Sub(s.cells[node])
		x, y := math.Abs(d.X), math.Abs(d.Y)
		if y > x || y == x && s.links[i].double {
			up = up || d.Y < 0
			down = down || d.Y > 0
		}
		if x >= y {
			left = left || d.X < 0
			right = right || d.X > 0
		}
	}
	switch {
	case !up || !down:
		return 0
	case !left || !right:
		return sidewaysCost
	}
	return hemmedInCost
}

// rigidLooks keeps rigid groups out of each other's boxes, and in order.
func (s *search) rigidLooks() (cost float64) {
	const margin, overlapCost, belowCost, disorderCost = 0.9, 3 * crossCost, 1, 2
	s.boxes = s.boxes[:0]
	for _, members := range s.rigid {
		box := boundsOf(s.cells, members)
		for _, earlier := range s.boxes {
			switch {
			case earlier.Grown(margin).Meets(box):
				cost += overlapCost
			case box.Min.X > earlier.Max.X:
			case box.Min.Y > earlier.Max.Y:
				cost += belowCost
			default:
				cost += disorderCost
			}
		}
		s.boxes = append(s.boxes, box)
	}
	return cost
}
