package digraph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// far is more than any distance in these graphs.
const far = 100

// distances is Floyd and Warshall's algorithm.
func distances(successors [][]int) [][]int {
	d := make([][]int, len(successors))
	for p, targets := range successors {
		d[p] = slices.Repeat([]int{far}, len(successors))
		for _, q := range targets {
			d[p][q] = 1
		}
		d[p][p] = 0
	}
	for via := range d {
		for p := range d {
			for q := range d {
				d[p][q] = min(d[p][q], d[p][via]+d[via][q])
			}
		}
	}
	return d
}

func TestWalksAgreeWithAllDistances(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		n := 1 + r.IntN(9)
		successors := make([][]int, n)
		for range r.IntN(2 * n) {
			p := r.IntN(n)
			successors[p] = append(successors[p], r.IntN(n))
		}
		d := distances(successors)
		start := r.IntN(n)
		order, depth := BreadthFirst(successors, []int{start})
		if len(order) != n {
			t.Fatalf("%v: the order is %v", successors, order)
		}
		component := StrongComponents(successors, ReversePostorder(successors, order))
		for p := range n {
			if d[start][p] < far && depth[p] != d[start][p] {
				t.Errorf("%v: from %d the depths are %v", successors, start, depth)
			}
			for q := range n {
				reaches := d[p][q] < far
				isMutual := reaches && d[q][p] < far
				if isMutual != (component[p] == component[q]) || reaches && component[p] > component[q] {
					t.Errorf("%v: the components are %v", successors, component)
				}
			}
		}
	}
}
