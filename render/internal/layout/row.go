package layout

import (
	"cmp"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// This file shares the arcs and loops of a row of states between its two sides.

// The sides of a row, as signs of y.
const (
	upperSide = -1.0
	lowerSide = 1.0
)

// advice has the advice for the edges from one node to another, in a diagram that reads to the right.
type advice map[[2]int]route.Advice

// arc is an edge that does not lie along its row.
type arc struct {
	span
	from, to int
	side     float64
	// usual is its side by custom.
	usual float64
	back  bool
}

// row is a line of states with the arcs between them, the shortest first.
type row struct {
	nodes  []int
	looped []bool // by place
	arcs   []arc
	// loopSide is where loops belong, and closedSide, unless it is 0, is taken by something else.
	loopSide, closedSide float64
}

// newRow finds the arcs among nodes that lie in this order. A none among them stands for a block.
func newRow(s *sketch, nodes []int) *row {
	r := &row{nodes: nodes, loopSide: upperSide}
	place := map[int]int{}
	for k, i := range nodes {
		place[i] = k
		r.looped = append(r.looped, i != none && s.loops[i])
	}
	var stepsBack []arc
	for _, p := range nodes {
		if p == none {
			continue
		}
		for _, q := range s.successors[p] {
			if _, inRow := place[q]; !inRow {
				continue
			}
			a := arc{span: spanOf(place[p], place[q]), from: p, to: q, back: place[q] < place[p]}
			a.usual = usualSide(s, a.back)
			returns := cmp.Or(cmp.Compare(s.depth[q], s.depth[p]), cmp.Compare(place[q], place[p])) < 0
			switch {
			case a.high-a.low > 1:
				r.arcs = append(r.arcs, a)
			case returns && s.leadsTo(q, p):
				stepsBack = append(stepsBack, a)
			}
		}
	}
	// Opposite edges bend alike, unless several arcs make the straight line worth showing.
	if len(r.arcs) > 1 || s.graph.Flow {
		r.arcs = append(r.arcs, stepsBack...)
	}
	slices.SortStableFunc(r.arcs, func(a, b arc) int { return cmp.Compare(a.high-a.low, b.high-b.low) })
	return r
}

// usualSide puts an arc back under its row and a skip over it. Thompson's construction has them the other way.
func usualSide(s *sketch, leadsBack bool) float64 {
	if leadsBack != s.graph.Flow {
		return lowerSide
	}
	return upperSide
}

// chooseSides flips arcs, alone or with all that they are bound to by crossings, while that lowers the cost.
func (r *row) chooseSides() {
	const mostArcs = 80 // each try compares all pairs
	for k := range r.arcs {
		r.arcs[k].side = r.arcs[k].usual
	}
	if len(r.arcs) > mostArcs {
		return
	}
	flips := r.alternate()
	for k := range r.arcs {
		flips = append(flips, []int{k})
	}
	least := r.cost()
	for improved := true; improved; {
		improved = false
		for _, arcs := range flips {
			r.flip(arcs)
			if cost := r.cost(); cost < least-tolerance {
				least = cost
				improved = true
			} else {
				r.flip(arcs)
			}
		}
	}
}

// alternate puts interleaved arcs on opposite sides as far as it can, and returns the sets that this binds.
func (r *row) alternate() (sets [][]int) {
	seen := make([]bool, len(r.arcs))
	for first := range r.arcs {
		if seen[first] {
			continue
		}
		seen[first] = true
		set := []int{first}
		for next := 0; next < len(set); next++ {
			a := r.arcs[set[next]]
			for k, b := range r.arcs {
				if !seen[k] && a.interleaves(b.span) {
					seen[k] = true
					r.arcs[k].side = -a.side
					set = append(set, k)
				}
			}
		}
		sets = append(sets, set)
	}
	return sets
}

func (r *row) flip(arcs []int) {
	for _, k := range arcs {
		r.arcs[k].side = -r.arcs[k].side
	}
}

// unexplainedSkips counts the arcs forward that are not those of a star.
func (r *row) unexplainedSkips() (count int) {
	for _, a := range r.arcs {
		if !a.back && !r.skipsStar(a) {
			count++
		}
	}
	return count
}

// skipsStar reports whether an arc has one back just inside it, and no other between its ends and the inside.
func (r *row) skipsStar(skip arc) bool {
	inside := span{skip.low + 1, skip.high - 1}
	repeats := func(a arc) bool { return a.back && a.span == inside }
	entersInside := func(a arc) bool {
		return a.low == skip.low && a.high < skip.high || a.high == skip.high && a.low > skip.low
	}
	return slices.ContainsFunc(r.arcs, repeats) && !slices.ContainsFunc(r.arcs, entersInside)
}

func (r *row) crossings() (count int) {
	for k, a := range r.arcs {
		for _, b := range r.arcs[:k] {
			if a.side == b.side && a.interleaves(b.span) {
				count++
			}
		}
	}
	return count
}

// cost is in crossings.
func (r *row) cost() float64 {
	const (
		unusualCost  = 0.04
		closedCost   = 1.0 // for each state that an arc passes on the closed side
		hemmedInCost = 0.1 // for a loop with arcs on both sides
		// sharedEndCost is for an arc that leaves a state where another arrives, on the same side.
		sharedEndCost = 0.06
	)
	cost := float64(r.crossings())
	for k, a := range r.arcs {
		if a.side != a.usual {
			cost += unusualCost
		}
		if a.side == r.closedSide {
			cost += closedCost * float64(a.high-a.low-1)
		}
		for _, b := range r.arcs[:k] {
			isNested := a.low == b.low || a.high == b.high
			if a.side == b.side && isNested && a.to != b.to {
				cost += sharedEndCost
			}
		}
	}
	for place, looped := range r.looped {
		if looped && r.passes(place, upperSide) && r.passes(place, lowerSide) {
			cost += hemmedInCost
		}
	}
	return cost
}

// passes reports whether an arc passes a place on this side, or the side is closed.
func (r *row) passes(place int, side float64) bool {
	over := func(a arc) bool { return a.side == side && a.low < place && place < a.high }
	return side == r.closedSide || slices.ContainsFunc(r.arcs, over)
}

func (r *row) sideOfLoop(place int) float64 {
	if r.passes(place, r.loopSide) && !r.passes(place, -r.loopSide) {
		return -r.loopSide
	}
	return r.loopSide
}

// sharedBend returns the bend of the arcs that come to one state from one side, or 0 if a comes alone.
func (r *row) sharedBend(a arc) float64 {
	const bend = 40 // which leaves room for a label between each arc and the next
	isCompanion := func(b arc) bool { return b.to == a.to && b.from != a.from && b.side == a.side && b.back == a.back }
	if slices.ContainsFunc(r.arcs, isCompanion) {
		return bend
	}
	return 0
}

// advise records the sides that have been chosen.
func (r *row) advise(into advice) {
	for _, a := range r.arcs {
		if a.high-a.low == 1 {
			into[[2]int{a.to, a.from}] = route.Advice{Straight: true}
		}
		into[[2]int{a.from, a.to}] = route.Advice{Toward: geom.Pt(0, a.side), Bend: r.sharedBend(a)}
	}
	for place, i := range r.nodes {
		if r.looped[place] {
			into[[2]int{i, i}] = route.Advice{Toward: geom.Pt(0, r.sideOfLoop(place))}
		}
	}
}

// lineAdvice returns the advice for a placement whose states, but for the sink, lie in one row, or else nil.
func lineAdvice(s *sketch, cells []geom.Point) advice {
	var nodes []int
	y := cells[s.order[0]].Y
	for i, cell := range cells {
		if cell.Y == y {
			nodes = append(nodes, i)
		} else if i != s.sink {
			return nil
		}
	}
	switch {
	case len(nodes) == len(cells):
		return rowAdvice(s, nodes, cells, 0)
	case cells[s.sink].Y < y:
		return rowAdvice(s, nodes, cells, upperSide)
	}
	return rowAdvice(s, nodes, cells, lowerSide)
}

// rowAdvice returns the advice for some nodes that lie in one row, which may have a closed side.
func rowAdvice(s *sketch, nodes []int, cells []geom.Point, closedSide float64) advice {
	slices.SortFunc(nodes, func(i, j int) int { return cmp.Compare(cells[i].X, cells[j].X) })
	r := newRow(s, nodes)
	r.closedSide = closedSide
	r.chooseSides()
	result := advice{}
	r.advise(result)
	return result
}

// adviseStraight advises every single link to be straight that has no other advice.
func adviseStraight(s *sketch, into advice) {
	for _, l := range s.links {
		if _, advised := into[[2]int{l.a, l.b}]; !advised && !l.double {
			into[[2]int{l.a, l.b}] = route.Advice{Straight: true}
		}
	}
}

// adviceByEdge turns advice to the page, and lists it as the router wants it.
func (g *Graph) adviceByEdge(given advice) []route.Advice {
	list := make([]route.Advice, len(g.Edges))
	for i, e := range g.Edges {
		list[i] = given[[2]int{e.From, e.To}]
		list[i].Toward = g.onPage(list[i].Toward)
	}
	return list
}
