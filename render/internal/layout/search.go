package layout

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"fsmfig/render/internal/geom"
)

// search is one run of simulated annealing on the grid.
type search struct {
	*sketch
	random    *rand.Rand
	cells     []geom.Point
	strokes   []stroke
	frame     float64   // frameLooks, as last accepted
	nodeCosts []float64 // nodeLooks, as last accepted
	total     float64
	// work counts comparisons of links, which is what the time goes on.
	work int

	finals, movable []int
	resembles       bool
	rigid           [][]int
	partOf          [][]int // by node: the nodes that move with it
	// seriesCost is for a rigid part that is not to the right of an earlier one.
	seriesCost float64
	// symmetry, unless it is nil, is kept by every move.
	symmetry *symmetry

	// Scratch space for one move.
	moves, proposed []move
	redrawn         []redrawing
	touched         []nodeCost
	boxes, frames   []geom.Rect
	// stamps has, by node, the last attempt that moved it, and touches the last that changed its cost.
	stamps, touches []int
	attempt         int
}

// redrawing is a link that a move affects.
type redrawing struct {
	link        int
	looks, bend float64
	// spare is its old stroke while the new one is on trial.
	spare stroke
}

type nodeCost struct {
	node int
	cost float64
}

func newSearch(base *sketch, cells []geom.Point, seed uint64) *search {
	n := len(cells)
	s := &search{
		sketch:    base,
		random:    rand.New(rand.NewPCG(seed, 1)),
		cells:     slices.Clone(cells),
		nodeCosts: make([]float64, n),
		resembles: base.graph.holds(Near),
		partOf:    make([][]int, n),
		frames:    make([]geom.Rect, max(len(base.nesting.groups), len(base.machines.groups))),
		stamps:    make([]int, n),
		touches:   make([]int, n),
	}
	for i, node := range base.graph.Nodes {
		if node.Final {
			s.finals = append(s.finals, i)
		}
		if node.Hold != Pinned {
			s.movable = append(s.movable, i)
		}
	}
	s.redraw()
	return s
}

// keepRigid makes each rigid part move as one. If there is only one, the other nodes move round it.
func (s *search) keepRigid() {
	s.rigid = rigidParts(s.sketch)
	for _, members := range s.rigid {
		for _, i := range members {
			s.partOf[i] = members
		}
	}
	joinsParts := func(l link) bool {
		a, b := s.graph.Nodes[l.a], s.graph.Nodes[l.b]
		return a.Hold == Rigid && b.Hold == Rigid && a.Part != b.Part
	}
	if slices.ContainsFunc(s.links, joinsParts) {
		s.seriesCost = crossCost // the parts are concatenated, and should read so
	}
	if len(s.rigid) == 1 {
		s.movable = slices.DeleteFunc(s.movable, func(i int) bool { return s.partOf[i] != nil })
	}
	s.redraw()
}

func (s *sketch) searchable() bool { return len(s.order) <= mediumNodes && len(s.links) <= mediumLinks }

// redraw works out every cost afresh. It leaves out the strokes of a graph that is too large to search.
func (s *search) redraw() {
	s.frame = s.frameLooks()
	s.total = s.frame
	for node := range s.cells {
		s.nodeCosts[node] = s.nodeLooks(node)
		s.total += s.nodeCosts[node]
	}
	if !s.searchable() {
		return
	}
	s.strokes = slices.Repeat([]stroke{{absent: true}}, len(s.links))
	for i := range s.links {
		l := &s.links[i]
		stroke, cost := s.draw(i, s.linkLooks(l), s.bendLooks(l), math.Inf(1))
		s.strokes[i] = stroke
		s.account(i, 1)
		s.total += cost
	}
}

// result returns the placement, with the start at the origin unless pins say otherwise.
func (s *search) result() placement {
	p := placement{cells: slices.Clone(s.cells), looks: s.frame, estimate: s.total}
	for _, cost := range s.nodeCosts {
		p.looks += cost
	}
	for i := range s.links {
		p.looks += s.linkLooks(&s.links[i])
	}
	if !s.graph.holds(Pinned) {
		shiftAll(p.cells, geom.Point{}.Sub(p.cells[s.order[0]]))
		p.round = !suitsGrid(p.cells)
	}
	return p
}

// schedule says how long and how hot a search runs.
type schedule struct {
	moves, work int
	hottest     float64
}

// anneal cools as it uses up its moves or its work, and ends in the best state it has seen.
func (s *search) anneal(ctx context.Context, plan schedule) {
	const (
		coldest = 0.15
		// Looking at the context and cooling cost too much to do at every move.
		movesPerCheck = 32
	)
	if plan.moves == 0 || len(s.movable) == 0 || !s.searchable() {
		return
	}
	best := slices.Clone(s.cells)
	least := s.total
	temperature := plan.hottest
	s.work = 0
	for i := 0; i < plan.moves && s.work < plan.work; i++ {
		if i%movesPerCheck == 0 {
			if ctx.Err() != nil {
				break
			}
			progress := max(float64(i)/float64(plan.moves), float64(s.work)/float64(plan.work))
			temperature = plan.hottest * math.Pow(coldest/plan.hottest, progress)
		}
		s.propose()
		s.try(temperature * s.random.ExpFloat64())
		if s.total < least-tolerance {
			least = s.total
			copy(best, s.cells)
		}
	}
	s.cells = best
	s.redraw()
	s.tryUpsideDown()
}

// tryUpsideDown flips the whole placement if that puts its branches in a better order.
func (s *search) tryUpsideDown() {
	if s.rigid != nil || len(s.movable) < len(s.cells) {
		return
	}
	s.moves = s.moves[:0]
	for i, cell := range s.cells {
		s.moves = append(s.moves, move{i, reflected(cell)})
	}
	s.try(-tolerance)
}

// exchange swaps the cells in s.moves with the nodes' own: it does a move, or undoes it.
func (s *search) exchange() {
	for k, m := range s.moves {
		s.moves[k].cell, s.cells[m.node] = s.cells[m.node], m.cell
	}
}

func (s *search) isMoving(node int) bool { return s.stamps[node] == s.attempt }

// try makes the proposed move if it raises the cost by less than allowed. Most moves
// are bad, so it works out the cheap costs first, and gives up as early as it can.
func (s *search) try(allowed float64) {
	// usualGain is more than a move usually saves on the costs of the nodes.
	const usualGain = 1.5
	if len(s.moves) == 0 {
		return
	}
	s.attempt++
	for _, m := range s.moves {
		s.stamps[m.node] = s.attempt
	}
	s.exchange()
	if s.anyClash() {
		s.exchange()
		return
	}
	frame := s.frameLooks()
	change := frame - s.frame + s.gather()
	if change-usualGain > allowed {
		s.exchange()
		return
	}
	change = s.bendGathered(change, allowed+usualGain)
	if change-usualGain > allowed {
		s.exchange()
		return
	}
	change += s.touchNodes()
	if change <= allowed {
		change = s.redrawGathered(change, allowed)
	}
	if change > allowed {
		s.exchange()
		return
	}
	for _, t := range s.touched {
		s.nodeCosts[t.node] = t.cost
	}
	s.frame = frame
	s.total += change
}

// gather lists the links that the move affects. It returns the change in cost if they all become
// straight and meet nothing, with the old meetings among themselves taken off twice.
func (s *search) gather() (change float64) {
	s.redrawn = s.redrawn[:0]
	s.work += len(s.links)
	for i := range s.links {
		l, old := &s.links[i], &s.strokes[i]
		if s.isMoving(l.a) || s.isMoving(l.b) || s.disturbs(old) {
			s.redrawn = slices.Grow(s.redrawn, 1)[:len(s.redrawn)+1]
			r := &s.redrawn[len(s.redrawn)-1]
			r.link = i
			r.looks = s.linkLooks(l)
			change += r.looks - old.cost - old.load
		}
	}
	return change
}

// bendGathered adds to change the bends that the gathered links need. It may stop once that exceeds enough.
func (s *search) bendGathered(change, enough float64) float64 {
	for k := 0; k < len(s.redrawn) && change <= enough; k++ {
		r := &s.redrawn[k]
		r.bend = s.bendLooks(&s.links[r.link])
		change += r.bend
	}
	return change
}

// touchNodes lists the new costs of the moved nodes and their neighbours, and returns the change.
func (s *search) touchNodes() (change float64) {
	s.touched = s.touched[:0]
	touch := func(node int) {
		if s.touches[node] != s.attempt {
			s.touches[node] = s.attempt
			cost := s.nodeLooks(node)
			s.touched = append(s.touched, nodeCost{node, cost})
			change += cost - s.nodeCosts[node]
		}
	}
	for _, m := range s.moves {
		touch(m.node)
		for _, i := range s.incident[m.node] {
			touch(s.links[i].other(m.node))
		}
	}
	return change
}

// redrawGathered draws the gathered links anew, and adds what gather left out to change.
// It keeps the new strokes only if the sum is within what is allowed.
func (s *search) redrawGathered(change, allowed float64) float64 {
	for k := range s.redrawn {
		r := &s.redrawn[k]
		old := &s.strokes[r.link]
		if old.load > tolerance {
			change += s.meetingsAmong(r.link, s.redrawn[:k])
		}
		r.spare = *old
		old.absent = true
	}
	for k := 0; k < len(s.redrawn) && change <= allowed; k++ {
		r := &s.redrawn[k]
		counted := r.looks + r.bend
		stroke, cost := s.draw(r.link, r.looks, r.bend, allowed-change+counted)
		s.strokes[r.link] = stroke
		change += cost - counted
	}
	for k := range s.redrawn {
		r := &s.redrawn[k]
		r.spare, s.strokes[r.link] = s.strokes[r.link], r.spare
	}
	if change > allowed {
		return change
	}
	for k := range s.redrawn {
		r := &s.redrawn[k]
		if s.strokes[r.link].load > tolerance {
			s.account(r.link, -1)
		}
		s.strokes[r.link] = r.spare
		s.account(r.link, 1)
	}
	return change
}

// meetingsAmong is the cost of the stroke of link i against some others.
func (s *search) meetingsAmong(i int, others []redrawing) (cost float64) {
	t := &s.strokes[i]
	for k := range others {
		j := others[k].link
		if u := &s.strokes[j]; u.load > tolerance && t.box.Meets(u.box) {
			cost += meeting(&s.links[i], &s.links[j], t, u)
		}
	}
	return cost
}

func (s *search) anyClash() bool {
	for _, m := range s.moves {
		moved := s.cells[m.node]
		for i, cell := range s.cells {
			if !clash(cell, moved) || i == m.node {
				continue
			}
			movesWithIt := s.partOf[i] != nil && s.isMoving(i)
			if !movesWithIt {
				return true
			}
		}
	}
	return false
}

// disturbs reports whether a moved node has entered or left the way of a stroke.
func (s *search) disturbs(t *stroke) bool {
	near := t.box.Grown(stateRoom)
	for _, m := range s.moves {
		if p := s.cells[m.node]; near.Meets(geom.Rect{Min: p, Max: p}) && t.runsInto(p) {
			return true
		}
		if t.bent && (t.passes(m.cell) || blocks(m.cell, t.points[0], t.points[3])) {
			return true
		}
	}
	return false
}
