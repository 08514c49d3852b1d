package layout

import (
	"math"

	"fsmfig/render/internal/geom"
)

// This file says what a placement's looks cost, apart from how its links meet.

const (
	// intrusionCost is for a state in the box of a group that it does not belong to.
	intrusionCost = 8 * crossCost
	// minglingCost is the same for the machines that a graph is concatenated from.
	minglingCost = crossCost / 2
	// upstreamCost is for an edge of an acyclic automaton that does not point right.
	upstreamCost = 4 * crossCost
	// buriedEndCost is for a link into the end of any other automaton that does not point right.
	buriedEndCost = 1.4 * crossCost
	// kinkCost is for a link of a chain that is not level.
	kinkCost = 1.2
	// lateCost is for each column by which a branch of an acyclic graph begins later than it could.
	lateCost = 0.35
	// lengthCost is for each step of a link past the first.
	lengthCost = 0.7
	// startCost is for each column to the left of the start. Having any costs buriedCost
	// for each link, so that the many crossings of a large graph do not outweigh it.
	buriedCost = 1.2
	startCost  = 3.0
	// offCenterCost is for each row that the start lies off the middle, times the rows there are.
	offCenterCost = 0.4
	// finalCost is for each column to the right of a final state.
	finalCost = 0.25
	// tallCost is for being taller than wide at all.
	tallCost = 4
	// areaCost is for each cell of the bounding box, and rowCost for each row.
	areaCost = 0.2
	rowCost  = 0.25
)

// linkLooks is the cost of a link's length and direction.
func (s *search) linkLooks(l *link) float64 {
	const turnedCost = 0.3 // for a link at right angles to the one that it stems from
	d := s.cells[l.b].Sub(s.cells[l.a])
	length := d.Len()
	cost := l.weight * (lengthCost*(length-1) + slopeLooks(d))
	switch {
	case l.onward && s.acyclic && !pointsRight(d):
		cost += upstreamCost * (1 + max(0, -d.X))
	case l.toEnd && !pointsRight(d):
		cost += buriedEndCost
	case l.leads || l.onward:
		cost += l.weight * leadLooks(d)
	}
	if s.acyclic && l.soleWayIn {
		cost += lateCost * max(0, d.X-1)
	}
	if l.inChain && d.Y != 0 {
		cost += kinkCost
	}
	if s.resembles && s.graph.Nodes[l.a].Hold == Near && s.graph.Nodes[l.b].Hold == Near {
		hint := s.hints[l.b].Sub(s.hints[l.a]).Unit()
		cost += turnedCost * (1 - d.Dot(hint)/length)
	}
	return cost
}

// steepest is the slope past which a reader takes a link for upright.
const steepest = 2.5

func pointsRight(d geom.Point) bool { return steepest*d.X >= math.Abs(d.Y) }

// slopeLooks prefers the slopes that a person would draw.
func slopeLooks(d geom.Point) float64 {
	const forkCost, diagonalCost, oddCost = 0.42, 0.55, 0.8
	x, y := math.Abs(d.X), math.Abs(d.Y)
	switch {
	case x == 0 || y == 0:
		return 0
	case x == 1 && y == halfStep, x == halfStep && y == 1:
		return forkCost
	case x == y:
		return diagonalCost
	}
	return oddCost
}

// leadLooks is for a link that leads away from the start. A diagram reads to the right, and then down.
func leadLooks(d geom.Point) float64 {
	const leftCost, upCost, downCost = 4.2, 2.4, 2.2
	switch {
	case pointsRight(d):
		return 0
	case d.X < 0:
		return leftCost
	case d.Y < 0:
		return upCost
	}
	return downCost
}

// frameLooks is the cost of the diagram's outline, and of where its start
// and final states, its sink and its groups lie in it.
func (s *search) frameLooks() float64 {
	const overflowCost = 6 * crossCost // for each column past the limit
	box := geom.Bounds(s.cells...)
	size := box.Size()
	cost := areaCost*(size.X+1)*(size.Y+1) + rowCost*size.Y
	switch {
	case s.widest != geom.Point{}:
		cost += overflowCost * max(0, size.Dot(s.widest.Unit())-s.widest.Len())
	case s.rigid == nil:
		cost += tallLooks(size)
	}
	if s.starts != nil && boundsOf(s.cells, s.starts).Min.X > box.Min.X {
		cost += buriedCost * float64(1+len(s.links))
	}
	for _, i := range s.starts {
		cost += startCost * (s.cells[i].X - box.Min.X) / float64(len(s.starts))
	}
	for _, i := range s.finals {
		cost += finalCost * (box.Max.X - s.cells[i].X) / float64(len(s.finals))
	}
	if len(s.starts) == 1 {
		cost += s.offCenterLooks(s.cells[s.starts[0]].Y-box.Center().Y) * size.Y
	}
	if s.sink != none {
		cost += sinkLooks(s.cells[s.sink], box)
	}
	cost += intrusionCost * float64(s.nesting.intrusions(s.cells, s.frames))
	cost += minglingCost * float64(s.machines.intrusions(s.cells, s.frames))
	for _, side := range s.reserved {
		cost += s.reservedLooks(side)
	}
	return cost + s.rigidLooks()
}

// offCenterLooks is for a start that lies so many rows below the middle. A graph with cycles may well
// begin at the top, as a page does, or with a single edge along a baseline that its cycles stand on.
func (s *search) offCenterLooks(below float64) float64 {
	const aboveShare = 0.25
	switch {
	case s.acyclic:
		return math.Abs(below) * offCenterCost
	case len(s.incident[s.starts[0]]) < 2:
		return 0
	}
	return max(below, -below*aboveShare) * offCenterCost
}

// reservedLooks charges for each link and each near state on a side that the author has taken.
func (s *search) reservedLooks(reserved side) (cost float64) {
	const takenCost, near, leastCosine = crossCost / 2, 1.3, 0.65
	here := s.cells[reserved.node]
	for i, cell := range s.cells {
		d := cell.Sub(here)
		isOnSide := d.Dot(reserved.toward) > leastCosine*d.Len()
		if isOnSide && (d.Len() < near || s.linked(reserved.node, i)) {
			cost += takenCost
		}
	}
	return cost
}

// tallLooks charges for a diagram that is taller than wide, and a little for a square one.
func tallLooks(size geom.Point) float64 {
	const squareCost, rowCost = 0.4, 2.5
	switch excess := size.Y - size.X; {
	case excess > tolerance:
		return tallCost + rowCost*excess
	case excess > -tolerance:
		return squareCost * size.Y
	}
	return 0
}

// sinkLooks puts a sink at the bottom, or else on the right or at the top.
func sinkLooks(sink geom.Point, box geom.Rect) float64 {
	const rightCost, topCost, insideCost = 0.4, 0.8, 1.5 * crossCost
	switch {
	case sink.Y == box.Max.Y:
		return 0
	case sink.X == box.Max.X:
		return rightCost
	case sink.Y == box.Min.Y:
		return topCost
	}
	return insideCost
}

// nodeLooks is the cost of how the links lie round one state.
func (s *search) nodeLooks(node int) (cost float64) {
	if s.loops[node] && len(s.incident[node]) > 1 {
		cost = s.loopLooks(node)
	}
	return cost + s.flowLooks(node)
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
	// disorder counts the branches that lie above the one written before them.
	disorder int
}

func (s *search) flowAt(node int) (f flow) {
	here := s.cells[node]
	var arrival geom.Point
	if i := s.reachedBy[node]; i != none {
		arrival = here.Sub(s.cells[s.links[i].a])
	}
	previous := math.Inf(-1)
	for _, i := range s.incident[node] {
		l := &s.links[i]
		d := s.cells[l.other(node)].Sub(here)
		if l.b == node && d.X == -1 {
			f.join |= branchAt(d)
		}
		if l.a != node || !l.leads {
			continue
		}
		f.leads = true
		if l.b != s.sink {
			if d.Y < previous {
				f.disorder++
			}
			previous = d.Y
		}
		f.right = f.right || d.X > 0
		f.straight = f.straight || d.Cross(arrival) == 0 || d.X > 0 && arrival.X > 0
		if d.X == 1 {
			f.fork |= branchAt(d)
		}
	}
	return f
}

// flowLooks is what a person minds about the course of the arrows: they set out to
// the right, go straight on, part and meet symmetrically, and keep their order.
func (s *search) flowLooks(node int) (cost float64) {
	const falseStartCost, turnCost, disorderCost, forkBonus, joinBonus = 1.1, 0.15, 0.3, 0.75, 0.65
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
	return cost + disorderCost*float64(f.disorder)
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

// rigidLooks keeps rigid parts out of each other's boxes, and in order.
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
				cost += belowCost + s.seriesCost
			default:
				cost += disorderCost + s.seriesCost
			}
		}
		s.boxes = append(s.boxes, box)
	}
	return cost
}
