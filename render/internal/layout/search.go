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
	moves         []move
	dirty         []int
	saved         []stroke
	boxes, frames []geom.Rect
	stamps        []int // by node: the last attempt that moved it
	attempt       int
}

func newSearch(base *sketch, cells []geom.Point, rigid bool, seed uint64) *search {
	const tolerance = 1e-6
	s := &search{
		sketch:  base,
		random:  rand.New(rand.NewPCG(seed, 1)),
		cells:   slices.Clone(cells),
		groupOf: make([][]int, len(cells)),
		frames:  make([]geom.Rect, len(base.graph.Groups)),
		stamps:  make([]int, len(cells)),
	}
	if rigid {
		s.rigid = base.rigidGroups()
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
		inOnlyGroup := s.groupOf[i] != nil && len(s.rigid) == 1
		if n.Hold != Pinned && !inOnlyGroup {
			s.movable = append(s.movable, i)
		}
		s.offGrid = s.offGrid || onGrid(cells[i]).Dist(cells[i]) > tolerance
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
		s.strokes[i] = stroke
		s.total += cost
	}
}

func (s *search) result() placement {
	pinned := s.graph.holds(Pinned)
	p := placement{
		cells:    s.cells,
		even:     pinned || s.rigid != nil,
		round:    s.offGrid && !pinned,
		looks:    s.frameLooks(),
		estimate: s.total,
	}
	for _, l := range s.links {
		p.looks += s.linkLooks(l)
	}
	if !pinned {
		origin := s.cells[s.order[0]]
		for i := range p.cells {
			p.cells[i] = p.cells[i].Sub(origin)
		}
	}
	return p
}

// anneal cools as it uses up its moves or its work, and ends in the best state it has seen.
func (s *search) anneal(ctx context.Context, moves, work int, hottest float64) {
	const (
		coldest = 0.06
		// Looking at the context and cooling cost too much to do at every move.
		movesPerCheck   = 64
		movesPerCooling = 16
		roundingError   = 1e-9
	)
	if moves == 0 || len(s.movable) == 0 {
		return
	}
	best := slices.Clone(s.cells)
	least := s.total
	temperature := hottest
	for i := 0; i < moves && s.work < work; i++ {
		if i%movesPerCheck == 0 && ctx.Err() != nil {
			break
		}
		if i%movesPerCooling == 0 {
			progress := max(float64(i)/float64(moves), float64(s.work)/float64(work))
			temperature = hottest * math.Pow(coldest/hottest, progress)
		}
		s.propose()
		s.try(temperature * s.random.ExpFloat64())
		if s.total < least-roundingError {
			least = s.total
			copy(best, s.cells)
		}
	}
	s.cells = best
	s.redraw()
}

// exchange swaps the cells in s.moves with the nodes' own: it does a move, or undoes it.
func (s *search) exchange() {
	for k, m := range s.moves {
		s.moves[k].cell, s.cells[m.node] = s.cells[m.node], m.cell
	}
}

func (s *search) isMoving(node int) bool { return s.stamps[node] == s.attempt }

// try makes the proposed move if it raises the cost by less than allowed.
func (s *search) try(allowed float64) {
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
	change := s.erase(frame - s.frame)
	for _, i := range s.dirty {
		if change > allowed {
			break
		}
		stroke, cost := s.draw(i, allowed-change)
		s.strokes[i] = stroke
		change += cost
	}
	if change > allowed {
		for k, i := range s.dirty {
			s.strokes[i] = s.saved[k]
		}
		s.exchange()
		return
	}
	s.frame = frame
	s.total += change
}

// erase removes the strokes that the move affects, and returns change less their cost.
func (s *search) erase(change float64) float64 {
	s.dirty = s.dirty[:0]
	s.saved = s.saved[:0]
	for i, l := range s.links {
		old := &s.strokes[i]
		if s.isMoving(l.a) || s.isMoving(l.b) || s.disturbs(old) {
			change -= old.cost + s.meetings(i, old, math.Inf(1))
			s.dirty = append(s.dirty, i)
			s.saved = append(s.saved, *old)
			old.absent = true
		}
	}
	return change
}

func (s *search) anyClash() bool {
	for _, m := range s.moves {
		for i, cell := range s.cells {
			if i == m.node || !clash(cell, s.cells[m.node]) {
				continue
			}
			movesWithIt := s.groupOf[i] != nil && s.isMoving(i)
			if !movesWithIt {
				return true
			}
		}
	}
	return false
}

// disturbs reports whether a moved node has entered or left the way of a stroke.
func (s *search) disturbs(t *stroke) bool {
	for _, m := range s.moves {
		if t.passes(s.cells[m.node]) {
			return true
		}
		if t.bent && (t.passes(m.cell) || blocks(m.cell, t.points[0], t.points[3])) {
			return true
		}
	}
	return false
}
