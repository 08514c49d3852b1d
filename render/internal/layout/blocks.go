package layout

import (
	"cmp"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// This file draws a series as textbooks draw Thompson's construction: a sequence in a line, alternatives one
// above another, and an arc for each skip or repeat. It draws trees and parallel words in the same way.

// How far things reach above or below their row, in steps.
const (
	stateHeight = 0.5 // with its share of the gap to the next row
	pairHeight  = 0.7 // at an end of two opposite edges
	loopHeight  = 0.95
	// An arc and its label lie arcClearance beyond what they pass. A long arc rises further, until it is an arch.
	arcClearance  = 0.5
	arcRisePerRun = 0.14
	tallestArc    = 1.0
)

// mostSteps is the width or height past which a picture would not fit the largest page of a PDF.
const mostSteps = 150

// skyline has, for each half step across, how far a block reaches from its axis.
type skyline []float64

// block is a placed part of a series. Its cells are relative to the left end of its axis.
type block struct {
	nodes       []int
	width       float64
	over, under skyline
	// fan is how far from the axis its outermost branch lies.
	fan float64
}

// blocker places a series.
type blocker struct {
	*sketch
	steps  [][]int
	cells  []geom.Point
	advice advice
	// explained counts the edges that the picture has a place for, and crossings those that meet.
	explained, crossings int
}

// inBlocks returns the graph in series and parallel blocks. It is apt if that accounts for nearly every edge.
func inBlocks(s *sketch) (p placement, apt, ok bool) {
	b := blocker{sketch: s, steps: forwardSteps(s), cells: make([]geom.Point, len(s.order)), advice: advice{}}
	whole, ok := decompose(s, b.steps)
	if !ok {
		return placement{}, false, false
	}
	b.join(b.draft(whole, sides{}), 0)
	if size := geom.Bounds(b.cells...).Size(); max(size.X, size.Y) > mostSteps {
		return placement{}, false, false
	}
	if s.searchable() {
		b.unblock()
	}
	edges := 0
	for _, successors := range s.successors {
		edges += len(successors)
	}
	const edgesPerException = 12 // a large tree is still a tree if a few edges cut across it
	exceptions := edges - b.explained - b.explainedSteps() + b.crossings
	isNearlyTree := s.isThin() && exceptions*edgesPerException <= edges
	apt = (exceptions == 0 || isNearlyTree) && s.isAccessible()
	b.adviseSteps()
	return placement{cells: b.cells, advice: b.advice, slim: true}, apt, true
}

// unblock slides a state of a chain along its row, if another state is in the way of one of its two steps.
// That happens to the middle of a short branch, outside a long one.
func (b *blocker) unblock() {
	for node, links := range b.incident {
		if len(links) != 2 || len(b.steps[node]) != 1 || b.loops[node] {
			continue
		}
		in, out := b.links[links[0]], b.links[links[1]]
		if in.b != node {
			in, out = out, in
		}
		isInChain := in.b == node && out.a == node && slices.Contains(b.steps[in.a], node)
		isClear := func() bool { return !in.isBlocked(b.cells) && !out.isBlocked(b.cells) }
		if !isInChain || isClear() {
			continue
		}
		home := b.cells[node]
		found := false
		for x := b.cells[in.a].X + 1; x <= b.cells[out.b].X-1 && !found; x += halfStep {
			b.cells[node].X = x
			found = isClear() && suitsGrid(b.cells)
		}
		if !found {
			b.cells[node] = home
		}
	}
}

// explainedSteps counts the steps, and the edges that lead one step back without being drawn as arcs.
func (b *blocker) explainedSteps() (count int) {
	for p, successors := range b.steps {
		for _, q := range successors {
			count++
			if _, isArc := b.advice[[2]int{q, p}]; b.leadsTo(q, p) && !isArc {
				count++
			}
		}
	}
	return count
}

// adviseSteps keeps the steps straight, but for those that are one of a pair.
func (b *blocker) adviseSteps() {
	for p, successors := range b.steps {
		for _, q := range successors {
			if !b.leadsTo(q, p) {
				b.advice[[2]int{p, q}] = route.Advice{Straight: true}
			}
		}
	}
}

// sides says where a series lies in the whole.
type sides struct {
	// joined says that a node comes after it.
	joined bool
	// outer is the side of the axis that it lies on, or 0. Its loops and arcs had better go that way.
	outer float64
}

// draft is a series whose terms are placed, but not yet joined.
type draft struct {
	terms series
	at    sides
	parts []block
	gaps  []float64 // before each part
	width float64   // the least
}

func (b *blocker) draft(terms series, at sides) draft {
	d := draft{terms: terms, at: at, parts: make([]block, len(terms)), gaps: make([]float64, len(terms))}
	for k, t := range terms {
		if t.node != none {
			d.parts[k] = b.state(t.node)
		} else {
			within := sides{joined: at.joined || k+1 < len(terms), outer: at.outer}
			d.parts[k] = b.parallel(t.branches, within)
		}
		if k > 0 {
			d.gaps[k] = max(d.parts[k-1].fanWidth(), d.parts[k].fanWidth())
		}
		d.width += d.gaps[k] + d.parts[k].width
	}
	return d
}

func (b *blocker) state(node int) block {
	height := stateHeight
	if !b.graph.Flow && slices.ContainsFunc(b.incident[node], func(i int) bool { return b.links[i].double }) {
		height = pairHeight
	}
	return block{nodes: []int{node}, over: skyline{height}, under: skyline{height}}
}

// join sets the terms of a draft in a row. If that is narrower than width, its edges share what is left.
func (b *blocker) join(d draft, width float64) block {
	spread(d.gaps, max(0, width-d.width))
	var whole block
	for k, part := range d.parts {
		b.move(part, geom.Pt(whole.width+d.gaps[k], 0))
		whole.extend(part, d.gaps[k])
	}
	whole.extend(block{over: skyline{stateHeight}, under: skyline{stateHeight}}, max(0, width-whole.width))
	b.addArcs(d.terms, &whole, d.at)
	return whole
}

// spread shares slack among the gaps between terms, in half steps. A lone term is centred.
func spread(gaps []float64, slack float64) {
	halves := int(slack / halfStep)
	between := len(gaps) - 1
	if between == 0 {
		gaps[0] = float64(halves/2) * halfStep
	}
	for k := range between {
		share := (halves*(k+1)+between/2)/between - (halves*k+between/2)/between
		gaps[k+1] += float64(share) * halfStep
	}
}

// fanWidth is the distance from which edges reach all the branches of a block without crowding.
func (b *block) fanWidth() float64 {
	// A small fan stays wider than tall. A large one cannot, and need only keep its edges clear of its states.
	const runPerRise, smallFan, leastRunPerRise = 0.7, 4, 0.45
	run := max(runPerRise*min(b.fan, smallFan), leastRunPerRise*b.fan)
	return max(1, math.Round(run/halfStep)*halfStep)
}

func (b *blocker) move(part block, by geom.Point) {
	for _, i := range part.nodes {
		b.cells[i] = b.cells[i].Add(by)
	}
}

// extend adds a part after a gap. The edges in the gap may reach as far as what they join.
func (b *block) extend(part block, gap float64) {
	b.nodes = append(b.nodes, part.nodes...)
	b.over = b.over.joined(part.over, gap)
	b.under = b.under.joined(part.under, gap)
	b.width += gap + part.width
}

func (s skyline) joined(next skyline, gap float64) skyline {
	if s == nil {
		s = skyline{next[0]}
	}
	height := max(s[len(s)-1], next[0])
	if gap == 0 {
		return append(s, next[1:]...)
	}
	s = append(s, slices.Repeat(skyline{height}, int(gap/halfStep)-1)...)
	return append(s, next...)
}

// cover raises a skyline to another that lies offset further out.
func (s skyline) cover(other skyline, offset float64) skyline {
	for x, height := range other {
		if x == len(s) {
			s = append(s, math.Inf(-1))
		}
		s[x] = max(s[x], height+offset)
	}
	return s
}

// level raises the half steps from one column to another to a height.
func (s skyline) level(from, to, height float64) {
	for x := int(from / halfStep); x <= int(to/halfStep); x++ {
		s[x] = max(s[x], height)
	}
}

func (s skyline) highest(from, to float64) float64 {
	return slices.Max(s[int(from/halfStep) : int(to/halfStep)+1])
}

// parallel places branches one above another. Those that meet again are made equally wide.
func (b *blocker) parallel(branches []branch, at sides) block {
	drafts := make([]draft, len(branches))
	width := 0.0
	for k, br := range branches {
		within := at
		if offMiddle := 2*k + 1 - len(branches); offMiddle != 0 {
			within.outer = math.Copysign(1, float64(offMiddle))
		}
		drafts[k] = b.draft(br.series, within)
		if at.joined {
			width = max(width, drafts[k].width)
		}
	}
	parts := make([]block, len(branches))
	for k, d := range drafts {
		parts[k] = b.join(d, width)
	}
	onAxis := none
	if !at.joined {
		onAxis = trunk(parts)
	}
	rows := stacked(parts, onAxis)
	var whole block
	for k, part := range parts {
		b.move(part, geom.Pt(0, rows[k]))
		whole.nodes = append(whole.nodes, part.nodes...)
		whole.width = max(whole.width, part.width)
		whole.fan = max(whole.fan, math.Abs(rows[k]))
		whole.over = whole.over.cover(part.over, -rows[k])
		whole.under = whole.under.cover(part.under, rows[k])
	}
	return whole
}

// stacked returns the row of each part, about the axis. That is the row of one part, or else the middle.
func stacked(parts []block, onAxis int) []float64 {
	rows := make([]float64, len(parts))
	var floor skyline
	for k, part := range parts {
		for x, height := range part.over[:min(len(floor), len(part.over))] {
			rows[k] = max(rows[k], math.Ceil((floor[x]+height-tolerance)/halfStep)*halfStep)
		}
		isJustPastMiddle := 2*k == len(parts)
		if isJustPastMiddle && onAxis == none {
			rows[k] = rows[k-1] + math.Ceil(rows[k]-rows[k-1]) // so that the axis falls on a half step
		}
		floor = floor.cover(part.under, rows[k])
	}
	axis := (rows[(len(rows)-1)/2] + rows[len(rows)/2]) / 2
	if onAxis != none {
		axis = rows[onAxis]
	}
	for k := range rows {
		rows[k] -= axis
	}
	return rows
}

// trunk returns the part that has more than twice as many columns as any other, or none.
func trunk(parts []block) int {
	longest := slices.MaxFunc(parts, func(a, b block) int { return cmp.Compare(a.width, b.width) }).width
	found := none
	for k, part := range parts {
		if part.width == longest && found == none {
			found = k
		} else if 2*(part.width+1) >= longest+1 {
			return none
		}
	}
	return found
}

// addArcs chooses the side of each loop and arc of a series, and makes room for it.
func (b *blocker) addArcs(terms series, whole *block, at sides) {
	nodes := make([]int, len(terms))
	for place, t := range terms {
		nodes[place] = t.node
	}
	r := newRow(b.sketch, nodes)
	if at.outer != 0 && !b.graph.Flow {
		r.loopSide = at.outer
		for k := range r.arcs {
			r.arcs[k].usual = at.outer
		}
	}
	r.chooseSides()
	r.advise(b.advice)
	b.explained += len(r.arcs) - r.unexplainedSkips()
	b.crossings += r.crossings()
	skylines := map[float64]skyline{upperSide: whole.over, lowerSide: whole.under}
	for place, i := range nodes {
		if r.looped[place] {
			skylines[r.sideOfLoop(place)].level(b.cells[i].X, b.cells[i].X, loopHeight)
		}
	}
	for _, a := range r.arcs {
		from, to := b.cells[nodes[a.low]].X, b.cells[nodes[a.high]].X
		s := skylines[a.side]
		rise := min(tallestArc, arcRisePerRun*(to-from))
		s.level(from, to, max(s.highest(from, to), rise+stateHeight/2)+arcClearance)
	}
	if b.graph.Flow {
		// Each subexpression keeps its whole rectangle.
		whole.over.level(0, whole.width, slices.Max(whole.over))
		whole.under.level(0, whole.width, slices.Max(whole.under))
	}
}
