package layout

import (
	"cmp"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// This file keeps the states of a group together, and other states out of its box.

// nesting says which groups hold which nodes.
type nesting struct {
	groups []Group
	// around has, by node, the groups that hold it, the outermost first. It is nil if there are no groups.
	around [][]int
}

func newNesting(groups []Group, nodes int) nesting {
	if len(groups) == 0 {
		return nesting{}
	}
	n := nesting{groups: groups, around: make([][]int, nodes)}
	for k, group := range groups {
		for _, i := range group.Nodes {
			n.around[i] = append(n.around[i], k)
		}
	}
	largerFirst := func(j, k int) int { return cmp.Compare(len(groups[k].Nodes), len(groups[j].Nodes)) }
	for _, around := range n.around {
		slices.SortStableFunc(around, largerFirst)
	}
	return n
}

func (n nesting) holds(group, node int) bool { return slices.Contains(n.around[node], group) }

// between returns the room, across and down, that the frames between two nodes take.
func (n nesting) between(i, j int) (room geom.Point) {
	if n.around == nil {
		return room
	}
	for k, group := range n.groups {
		if n.holds(k, i) != n.holds(k, j) {
			room = room.Add(geom.Pt(route.FramePadding, route.FramePadding+group.Label.Y/2))
		}
	}
	return room
}

// intrusions counts the nodes that lie in the box of a group without belonging to
// it, and the pairs of separate groups whose boxes meet. boxes is scratch space.
func (n nesting) intrusions(cells []geom.Point, boxes []geom.Rect) (count int) {
	for k, group := range n.groups {
		box := boundsOf(cells, group.Nodes)
		room := box.Grown(almostAStep)
		for i, cell := range cells {
			if room.Meets(geom.Rect{Min: cell, Max: cell}) && !n.holds(k, i) {
				count++
			}
		}
		for j, other := range boxes[:k] {
			separate := !n.holds(j, group.Nodes[0]) && !n.holds(k, n.groups[j].Nodes[0])
			if separate && room.Meets(other) {
				count++
			}
		}
		boxes[k] = box
	}
	return count
}

// together reorders nodes so that each group's come one after another, where its first one stood.
// It also returns, for each place in the new order, whether a group begins or has ended there.
func (n nesting) together(order []int) (sorted []int, atBorder []bool) {
	if n.around == nil {
		return order, make([]bool, len(order))
	}
	// A node's key is the first place of each group round it, and then its own.
	keys := make([][]int, len(order))
	first := map[int]int{}
	for place, i := range order {
		for _, k := range n.around[i] {
			if _, known := first[k]; !known {
				first[k] = place
			}
			keys[i] = append(keys[i], first[k])
		}
		keys[i] = append(keys[i], place)
	}
	sorted = slices.Clone(order)
	slices.SortFunc(sorted, func(i, j int) int { return slices.Compare(keys[i], keys[j]) })
	atBorder = make([]bool, len(sorted))
	for place := 1; place < len(sorted); place++ {
		atBorder[place] = !slices.Equal(n.around[sorted[place]], n.around[sorted[place-1]])
	}
	return sorted, atBorder
}

// groupedLayers sets the nodes in layers, giving each group columns of its own. No node intrudes on a group there.
func groupedLayers(s *sketch) []geom.Point {
	order, atBorder := s.nesting.together(s.order)
	cells := make([]geom.Point, len(order))
	for place := 1; place < len(order); place++ {
		i, previous := order[place], order[place-1]
		if atBorder[place] || s.depth[i] != s.depth[previous] {
			cells[i] = geom.Pt(cells[previous].X+1, 0)
		} else {
			cells[i] = cells[previous].Add(downward)
		}
	}
	return cells
}

// respectsGroups reports whether no node intrudes on a group.
func (s *sketch) respectsGroups(cells []geom.Point) bool {
	return s.nesting.intrusions(cells, make([]geom.Rect, len(s.graph.Groups))) == 0
}
