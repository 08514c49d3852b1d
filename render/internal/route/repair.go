package route

import (
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// Edges choose their courses before any label has a place. This file lets an
// edge that is in trouble with a label, its own or another's, choose again.

// tolerableCrowding is what an edge and its label may suffer without being tried again.
const tolerableCrowding = 10

// repair gives edge i a course and a place for its label that cost less together, if it is in trouble.
func (r *router) repair(i int) (changed bool) {
	now := r.courseScore(i, r.routes[i], r.chains[i], unlimited)
	if r.labelled[i] {
		now.include(r.labelScore(i, r.routes[i], r.chains[i], unlimited))
	}
	if now.faults == 0 && now.crowding < tolerableCrowding {
		return false
	}
	least := now.cost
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
