package route

import (
	"cmp"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
)

// This file draws the boxes round groups of states.

// Group asks for a box round some nodes. Two groups are nested or have no node in common.
type Group struct {
	Nodes []int
	Label geom.Point // its size, which is zero for none
}

// Frame is the box of a group, with the box of its label inside it.
type Frame struct{ Box, Label geom.Rect }

// FramePadding is the room between a frame and what it holds, in points.
const FramePadding = 8

// frameInset is the room between a frame and its label, in points.
const frameInset = 4

var (
	frameFromOutsider = clearance{comfortable: 8, weight: 2, least: 3}
	labelFromFrame    = clearance{comfortable: 4, weight: 2, least: 1.5}
)

// framer holds the groups of a problem and their frames.
type framer struct {
	groups []Group
	holds  [][]bool // by group and node
	// order has every group after those that it holds.
	order []int
	// cores are the boxes of the groups' states alone.
	cores []geom.Rect
	// frames and outlines are nil until the edges are routed.
	frames   []Frame
	outlines []geom.Chain
}

func newFramer(p Problem) framer {
	f := framer{groups: p.Groups}
	for k, group := range p.Groups {
		holds := make([]bool, len(p.Nodes))
		core := geom.Nothing
		for _, i := range group.Nodes {
			holds[i] = true
			core = core.Union(p.Nodes[i].Bounds())
		}
		f.holds = append(f.holds, holds)
		f.cores = append(f.cores, core)
		f.order = append(f.order, k)
	}
	bySize := func(j, k int) int { return cmp.Compare(len(f.groups[j].Nodes), len(f.groups[k].Nodes)) }
	slices.SortStableFunc(f.order, bySize)
	return f
}

// shareNodes reports whether one of two groups lies in the other.
func (f *framer) shareNodes(j, k int) bool {
	return slices.ContainsFunc(f.groups[j].Nodes, func(i int) bool { return f.holds[k][i] })
}

// endsWithin counts the ends of e that lie in group k. A stub has both ends at its state.
func (f *framer) endsWithin(e Edge, k int) (ends int) {
	for _, node := range [2]int{e.From, e.To} {
		if node < 0 {
			node = e.State()
		}
		if f.holds[k][node] {
			ends++
		}
	}
	return ends
}

// trespass is the cost of a course through the groups that its edge has nothing to do with.
func (f *framer) trespass(e Edge, chain geom.Chain) (cost float64) {
	const room = FramePadding + 4
	for k, core := range f.cores {
		if f.endsWithin(e, k) == 0 && chain.Gap(core, room) < room {
			cost += crossingCost
		}
	}
	return cost
}

// keepFromFrames keeps a label off the frames and their labels.
func (f *framer) keepFromFrames(s *score, box geom.Rect) {
	for k, outline := range f.outlines {
		s.keep(outline.Gap(box, labelFromFrame.comfortable), labelFromFrame)
		if f.groups[k].Label != (geom.Point{}) {
			s.keep(box.Gap(f.frames[k].Label), labelFromLabel)
		}
	}
}

// frame draws each group's box round its states, their edges and labels, and the groups within it.
func (r *router) frame() (s score) {
	r.outlines = nil
	r.frames = make([]Frame, len(r.groups))
	for done, k := range r.order {
		box := r.cores[k]
		for i, e := range r.Edges {
			if r.endsWithin(e, k) == 2 {
				box = box.Union(r.extent(i))
			}
		}
		for _, j := range r.order[:done] {
			if r.shareNodes(j, k) {
				box = box.Union(r.frames[j].Box)
			}
		}
		frame, cost := r.labelledFrame(k, box.Grown(FramePadding), r.order[:done])
		r.frames[k] = frame
		s.include(cost)
	}
	for _, frame := range r.frames {
		r.outlines = append(r.outlines, corners(frame.Box))
	}
	return s
}

func corners(box geom.Rect) geom.Chain {
	return geom.Chain{box.Min, geom.Pt(box.Max.X, box.Min.Y), box.Max, geom.Pt(box.Min.X, box.Max.Y), box.Min}
}

// labelledFrame finds the place for the label of group k: a free corner of the box, or a strip added to it.
func (r *router) labelledFrame(k int, box geom.Rect, framed []int) (Frame, score) {
	const stripCost, bottomCost, sideCost = 5, 6, 2
	size := r.groups[k].Label
	if size == (geom.Point{}) {
		frame := Frame{Box: box}
		return frame, r.frameScore(k, frame, framed)
	}
	if lack := size.X + 2*frameInset - box.Size().X; lack > 0 {
		box.Min.X -= lack / 2
		box.Max.X += lack / 2
	}
	var best Frame
	least := score{cost: math.Inf(1)}
	for atBottom := range 2 {
		for hasStrip := range 2 {
			for place, across := range []float64{0, 1, 0.5, 0.25, 0.75} {
				frame := frameWithLabel(box, size, across, atBottom == 1, hasStrip == 1)
				s := r.frameScore(k, frame, framed)
				s.cost += float64(bottomCost*atBottom + stripCost*hasStrip + sideCost*place)
				if s.cost < least.cost {
					best = frame
					least = s
				}
			}
		}
	}
	return best, least
}

// frameWithLabel puts a label a fraction of the way across the top or the bottom of a box.
func frameWithLabel(box geom.Rect, size geom.Point, across float64, atBottom, hasStrip bool) Frame {
	strip := max(0, size.Y+2*frameInset-box.Size().Y)
	if hasStrip {
		strip = max(strip, size.Y+frameInset)
	}
	x := box.Min.X + frameInset + across*(box.Size().X-2*frameInset-size.X)
	if atBottom {
		box.Max.Y += strip
		return Frame{Box: box, Label: geom.Box(x, box.Max.Y-frameInset-size.Y, size.X, size.Y)}
	}
	box.Min.Y -= strip
	return Frame{Box: box, Label: geom.Box(x, box.Min.Y+frameInset, size.X, size.Y)}
}

// frameScore scores a frame for group k against what it must not hold, and its label against everything.
func (r *router) frameScore(k int, frame Frame, framed []int) (s score) {
	for i, n := range r.Nodes {
		if !r.holds[k][i] {
			s.keep(frame.Box.Gap(n.Core())-n.Radius, frameFromOutsider)
		}
	}
	for i, e := range r.Edges {
		if !e.Joins() && !r.holds[k][e.State()] {
			s.keep(frame.Box.Gap(r.extent(i)), frameFromOutsider)
		}
	}
	for _, j := range framed {
		if !r.shareNodes(j, k) {
			s.keep(frame.Box.Gap(r.frames[j].Box), frameFromOutsider)
		}
	}
	if r.groups[k].Label == (geom.Point{}) {
		return s
	}
	r.keepFromNodes(&s, frame.Label, none, labelFromNode)
	r.keepFromLabels(&s, none, frame.Label)
	r.keepFromOtherEdges(&s, none, frame.Label, frameInset, unlimited)
	for _, j := range framed {
		s.keep(frame.Label.Gap(r.frames[j].Box), frameFromOutsider)
	}
	return s
}

// isFramed reports whether a frame holds the whole of edge i, and so depends on its label.
func (r *router) isFramed(i int) bool {
	return slices.ContainsFunc(r.order, func(k int) bool { return r.endsWithin(r.Edges[i], k) == 2 })
}
