// Package scc finds the strongly connected components of a graph.
package scc

// Components gives the nodes of each component one positive number. Node n
// owns the arcs first[n] to first[n+1]-1, and target returns where an arc ends.
// It is Tarjan's algorithm, without recursion.
func Components(first []int32, target func(arc int32) int32) []int32 {
	nodes := len(first) - 1
	s := search{
		first:     first,
		target:    target,
		order:     make([]int32, nodes),
		component: make([]int32, nodes),
	}
	for root := range int32(nodes) {
		if s.order[root] == 0 {
			s.explore(root)
		}
	}
	return s.component
}

type search struct {
	first  []int32
	target func(arc int32) int32

	// order numbers the nodes from 1 as they are entered.
	order, component []int32
	entered          int32
	// open holds the entered nodes that have no component yet.
	open []int32
	path []visit
}

type visit struct {
	node, nextArc int32
	// low is the least order of an open node that the node is known to reach.
	low int32
}

func (s *search) explore(root int32) {
	s.enter(root)
	for len(s.path) > 0 {
		v := &s.path[len(s.path)-1]
		if v.nextArc == s.first[v.node+1] {
			s.leave()
			continue
		}
		to := s.target(v.nextArc)
		v.nextArc++
		switch {
		case s.order[to] == 0:
			s.enter(to)
		case s.component[to] == 0:
			v.low = min(v.low, s.order[to])
		}
	}
}

func (s *search) enter(node int32) {
	s.entered++
	s.order[node] = s.entered
	s.open = append(s.open, node)
	s.path = append(s.path, visit{node, s.first[node], s.entered})
}

// leave closes a component if the last node of the path reaches no open node before it.
func (s *search) leave() {
	v := s.path[len(s.path)-1]
	s.path = s.path[:len(s.path)-1]
	if v.low < s.order[v.node] {
		parent := &s.path[len(s.path)-1]
		parent.low = min(parent.low, v.low)
		return
	}
	for s.component[v.node] == 0 {
		s.component[s.open[len(s.open)-1]] = v.low
		s.open = s.open[:len(s.open)-1]
	}
}
