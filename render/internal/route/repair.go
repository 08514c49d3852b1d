package route

import (
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// Edges choose their courses before any label has a place. This file lets an
// edge that is in trouble with a label, its own or another's, choose again.

// tolerableCrowding is what an edge and its label may suffer without being tried again.
const tolerableCrowding = 10

// repair lets edge i choose again if it is in trouble.
func (r *router) repair(i int) (changed bool) {
	if now := r.jointScore(i); now.faults == 0 && now.crowding < tolerableCrowding {
		return false
	}
	return r.chooseAgain(i)
}

// jointScore scores edge i and its label as they are.
func (r *router) jointScore(i int) score {
	s := r.courseScore(i, r.routes[i], r.chains[i], unlimited)
	if r.labelled[i] {
		s.include(r.labelScore(i, r.routes[i], r.chains[i], unlimited))
	}
	return s
}

// chooseAgain gives edge i the course and the place for its label that cost least together.
func (r *router) chooseAgain(i int) (changed bool) {
	least := r.jointScore(i).cost
	before := r.preference(i, r.routes[i])
	try := func(candidate scene.Route) {
		if r.preference(i, candidate) >= least || sameCourse(candidate, r.routes[i]) {
			return
		}
		chain := flatten(candidate)
		cost := r.courseScore(i, candidate, chain, least).cost
		if cost < least && r.labelled[i] {
			var labelCost float64
			candidate, labelCost = r.bestLabel(i, candidate, chain, least-cost)
			cost += labelCost
		}
		if cost < least {
			least = cost
			r.routes[i] = candidate
			r.chains[i] = chain
			changed = true
		}
	}
	r.candidates(i, try, &least)
	if changed {
		r.concessions += r.preference(i, r.routes[i]) - before
		r.noteCourse(i)
		r.noteLabel(i)
	}
	return changed
}

// courseScore scores a course against the states, the other edges and their labels.
func (r *router) courseScore(i int, route scene.Route, chain geom.Chain, enough float64) score {
	s := r.curveScore(i, route, chain, len(r.Edges), enough)
	if s.cost >= enough {
		return s
	}
	bounds := geom.Bounds(chain...).Grown(farthestLabel + comfortableLead)
	for _, j := range r.labelIndex.nearChain(chain, farthestLabel+comfortableLead) {
		if box := r.routes[j].Box; j != i && r.labelled[j] && bounds.Meets(box) {
			room := labelFromEdge(r.ownGaps[j])
			s.keep(chain.Gap(box, room.comfortable), room)
		}
	}
	return s
}

// freeLoop moves a loop that was left with an awkward side to the top or the bottom of its state, if the
// arcs that pass there can go round it, and the whole then costs less.
func (r *router) freeLoop(i int) (changed bool) {
	e := r.Edges[i]
	if !e.IsLoop() || e.Forced {
		return false
	}
	isAwkward := math.Mod(r.routes[i].Angle, 90) != 0 || r.routes[i].Reach > scene.LoopReach
	if !isAwkward {
		return false
	}
	for _, side := range []float64{above, below} {
		before := r.snapshot()
		least := r.totalCost()
		r.routes[i] = loop(r.Nodes[e.To], side, scene.LoopReach)
		r.chains[i] = flatten(r.routes[i])
		r.noteCourse(i)
		if e.hasLabel() {
			r.routes[i] = r.hang(i, r.routes[i], midway, leftSide, bySide)
			r.noteLabel(i)
		}
		for j, f := range r.Edges {
			if f.Joins() && !f.touches(e.To) && !isStraight(r.routes[j]) && r.bounds[j].Meets(r.extent(i)) {
				r.chooseAgain(j)
			}
		}
		if r.totalCost() < least {
			return true
		}
		r.restore(before)
	}
	return false
}

// totalCost is that of every course and every label.
func (r *router) totalCost() float64 {
	cost := r.curvesResult().Cost
	for i, labelled := range r.labelled {
		if labelled {
			cost += r.labelScore(i, r.routes[i], r.chains[i], unlimited).cost
		}
	}
	return cost
}

// snapshot is all that choosing again can change. The indexes only grow, and need no restoring.
type snapshot struct {
	routes      []scene.Route
	chains      []geom.Chain
	bounds      []geom.Rect
	ownGaps     []float64
	concessions float64
}

func (r *router) snapshot() snapshot {
	return snapshot{
		routes:      slices.Clone(r.routes),
		chains:      slices.Clone(r.chains),
		bounds:      slices.Clone(r.bounds),
		ownGaps:     slices.Clone(r.ownGaps),
		concessions: r.concessions,
	}
}

func (r *router) restore(s snapshot) {
	r.routes = s.routes
	r.chains = s.chains
	r.bounds = s.bounds
	r.ownGaps = s.ownGaps
	r.concessions = s.concessions
}
