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
	random  *rand.Rand
	cells   []geom.Point
	strokes []stroke
	frame   float64 // frameLooks, as last accepted
	total   float64
	// work counts comparisons of links, which is what the time goes on.
	work int

	finals, looped []int
	rigid          [][]int
	groupOf        [][]int // by node: the nodes that move with it
	movable        []int
	offGrid        bool

	// Scratch space for one move.
	moves   []move
	dirty   []int
	saved   []stroke
	boxes   []geom.Rect
	stamps  []int
	attempt int
}

type move struct {
	node int
	cell geom.Point
}

func newSearch(base *sketch, cells []geom.Point, rigid bool, seed uint64) *search {
	s := &search{sketch: base, random: rand.New(rand.NewPCG(seed, 1)), cells: slices.Clone(cells), groupOf: make([][]int, len(cells)), stamps: make([]int, len(cells))}
	if rigid {
		s.rigid = base.groups()
	}
	for _, members := range s.rigid {
		for _, i := range members {
			s.groupOf[i] = members
		}
	}
	for i, n := range base.graph.Nodes {
		if n.Final {
			s.finals = append(s.finals, i)
		}
		if base.loops[i] && len(base.incident[i]) > 1 {
			s.looped = append(s.looped, i)
		}
		if n.Hold != Pinned && (s.groupOf[i] == nil || len(s.rigid) > 1) {
			s.movable = append(s.movable, i)
		}
		s.offGrid = s.offGrid || onGrid(cells[i]).Dist(cells[i]) > 1e-6
	}
	if base.searchable() {
		s.redraw()
	}
	return s
}

func (s *sketch) searchable() bool { return len(s.order) <= mediumNodes && len(s.links) <= mediumLinks }

func (s *search) redraw() {
	s.strokes = slices.Repeat([]stroke{{absent: true}}, len(s.links))
	s.frame = s.frameLooks()
	s.total = s.frame
	for i := range s.links {
		stroke, cost := s.draw(i, math.Inf(1))
		s.strokes[i], s.total = stroke, s.total+cost
	}
}

func (s *search) result() placement {
	pinned := s.graph.holds(Pinned)
	p := placement{cells: s.cells, even: pinned || s.rigid != nil, round: s.offGrid && !pinned, looks: s.frameLooks(), estimate: s.total}
	for _, l := range s.links {
		p.looks += s.linkLooks(l)
	}
	if origin := s.cells[s.order[0]]; !pinned {
		for i := range p.cells {
			p.cells[i] = p.cells[i].Sub(origin)
		}
	}
	return p
}

// anneal cools as it uses up its moves or its work, and ends in the best state it has seen.
func (s *search) anneal(ctx context.Context, moves, work int, hottest float64) {
	const coldest = 0.06
	if moves == 0 || len(s.movable) == 0 {
		return
	}
	best, least := slices.Clone(s.cells), s.total
	temperature := hottest
	for i := 0; i < moves && s.work < work && (i%64 != 0 || ctx.Err() == nil); i++ {
		if i%16 == 0 {
			temperature = hottest * math.Pow(coldest/hottest, max(float64(i)/float64(moves), float64(s.work)/float64(work)))
		}
		s.moves = s.moves[:0]
		if s.propose(); s.try(temperature*s.random.ExpFloat64()) && s.total < least-1e-9 {
			least = s.total
			copy(best, s.cells)
		}
	}
	s.cells = best
	s.redraw()
}

var steps = []geom.Point{
	{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 0.5}, {X: 1, Y: -0.5}, {X: -1, Y: 0.5}, {X: -1, Y: -0.5},
	{X: 1}, {X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {Y: 0.5}, {Y: -0.5}, {Y: 1}, {Y: -1},
}

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

// propose fills s.moves.
func (s *search) propose() {
	node, step := pick(s.random, s.movable), pick(s.random, steps)
	here, kind := s.cells[node], s.random.IntN(100)
	target := here.Add(step)
	if kind < 45 && len(s.incident[node]) > 0 {
		target = s.cells[s.links[pick(s.random, s.incident[node])].other(node)].Add(step)
	}
	switch {
	case s.groupOf[node] != nil:
		for _, i := range s.groupOf[node] {
			s.moves = append(s.moves, move{i, s.cells[i].Add(onGrid(target.Sub(here)))})
		}
	case s.rigid != nil || kind < 74:
		s.relocate(node, onGrid(target))
	case kind < 80:
		s.relocate(node, s.cells[pick(s.random, s.movable)])
	case kind < 91:
		s.shiftCluster(node, step)
	default:
		s.moveHalf(here, kind)
	}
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
	s.moves = append(s.moves, move{node, s.cells[node].Add(step)})
	for range 1 + s.random.IntN(6) {
		from := pick(s.random, s.moves).node
		if len(s.incident[from]) == 0 {
			return
		}
		next := s.links[pick(s.random, s.incident[from])].other(from)
		if s.graph.Nodes[next].Hold != Pinned && !slices.ContainsFunc(s.moves, func(m move) bool { return m.node == next }) {
			s.moves = append(s.moves, move{next, s.cells[next].Add(step)})
		}
	}
}

// moveHalf slides or flips everything beyond a row or a column, which opens
// and closes gaps that single moves could not.
func (s *search) moveHalf(pivot geom.Point, kind int) {
	if len(s.cells) > smallNodes && s.random.IntN(8) > 0 {
		return // these moves cost as much as drawing everything
	}
	step := pick(s.random, []geom.Point{{X: -1}, {X: -1}, {Y: -0.5}, {Y: 0.5}, {Y: -1}, {Y: 1}, {X: 1}})
	for _, i := range s.movable {
		switch c := s.cells[i]; {
		case kind < 96 && c.X >= pivot.X, kind >= 96 && kind < 99 && c.Y >= pivot.Y:
			s.moves = append(s.moves, move{i, c.Add(step)})
		case kind == 99 && c.X >= pivot.X:
			s.moves = append(s.moves, move{i, geom.Pt(c.X, 2*pivot.Y-c.Y)})
		}
	}
}

// exchange swaps the cells in s.moves with the nodes' own: it does a move, or undoes it.
func (s *search) exchange() {
	for k, m := range s.moves {
		s.moves[k].cell, s.cells[m.node] = s.cells[m.node], m.cell
	}
}

// try makes the proposed move if it raises the cost by less than allowed.
func (s *search) try(allowed float64) bool {
	if len(s.moves) == 0 {
		return false
	}
	s.attempt++
	for _, m := range s.moves {
		s.stamps[m.node] = s.attempt
	}
	s.exchange()
	if s.anyClash() {
		s.exchange()
		return false
	}
	frame := s.frameLooks()
	change := frame - s.frame
	s.dirty, s.saved = s.dirty[:0], s.saved[:0]
	for i, l := range s.links {
		if old := &s.strokes[i]; s.stamps[l.a] == s.attempt || s.stamps[l.b] == s.attempt || s.disturbs(old) {
			change -= old.cost + s.meetings(i, old, math.Inf(1))
			s.dirty, s.saved = append(s.dirty, i), append(s.saved, *old)
			old.absent = true
		}
	}
	for _, i := range s.dirty {
		if change > allowed {
			break
		}
		stroke, cost := s.draw(i, allowed-change)
		s.strokes[i], change = stroke, change+cost
	}
	if change > allowed {
		for k, i := range s.dirty {
			s.strokes[i] = s.saved[k]
		}
		s.exchange()
		return false
	}
	s.frame, s.total = frame, s.total+change
	return true
}

func (s *search) anyClash() bool {
	for _, m := range s.moves {
		for i, cell := range s.cells {
			if clash(cell, s.cells[m.node]) && i != m.node && (s.groupOf[i] == nil || s.stamps[i] != s.attempt) {
				return true
			}
		}
	}
	return false
}

// disturbs reports whether a moved node has entered or left the way of a stroke.
func (s *search) disturbs(t *stroke) bool {
	for _, m := range s.moves {
		if t.passes(s.cells[m.node]) || t.bent && (t.passes(m.cell) || blocks(m.cell, t.points[0], t.points[3])) {
			return true
		}
	}
	return false
}
