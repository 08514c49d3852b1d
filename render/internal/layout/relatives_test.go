package layout

import (
	"math"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
)

func TestAStarSetsItsOperandAfterTheNewStart(t *testing.T) {
	for length := 1; length <= family; length++ {
		g := newGraph(1)
		operand := g.addChain(0, length)
		for column, i := range operand {
			g.Nodes[i] = Node{Hold: Rigid, Cell: geom.Pt(float64(column), 0)}
		}
		end := g.addChain(0, 1)[0]
		g.path(operand[0], operand[0]).path(operand[length-1], 0).path(operand[length/2], 0)
		l := placed(t, g)
		checkLine(t, l, upTo(length+1))
		if l.Cells[end].Sub(l.Cells[0]) != downward {
			t.Errorf("the end is not under the start: %v", l.Cells)
		}
	}
}

func TestARingWithChordsAndAnEllipsisIsRound(t *testing.T) {
	for n := 5; n <= 9; n++ {
		g := newGraph(n)
		ellipsis := n - 2
		g.Nodes[ellipsis].Ellipsis = true
		for i := range n {
			g.path(i, (i+1)%n)
			if (i+1)%n != ellipsis {
				g.path(i, (i+2)%n)
			}
		}
		cells := placed(t, g).Cells
		for i := range n {
			if side := cells[i].Dist(cells[(i+1)%n]); math.Abs(side-ringSide) > 1e-6 {
				t.Fatalf("%d states are no regular polygon in order: %v", n, cells)
			}
		}
	}
}

func TestATailDoesNotSpoilAMirror(t *testing.T) {
	for length := 2; length <= 4; length++ {
		g := newGraph(1)
		arms := [2][]int{g.addChain(0, length), g.addChain(0, length)}
		for _, arm := range arms {
			g.path(arm[length-1], arm[length-2])
		}
		g.path(arms[0][0], arms[1][0], arms[0][0])
		g.addChain(arms[1][length-1], 1)
		l := placed(t, g)
		for k, upper := range arms[0] {
			if reflected(l.Cells[upper]) != l.Cells[arms[1][k]] {
				t.Errorf("the arms %v are not mirrored: %v", arms, l.Cells)
			}
		}
	}
}

func TestWordsKeepTheirOrderWhereOneIsPartOfAnother(t *testing.T) {
	for short := range 3 {
		g := newGraph(2)
		const end = 1
		var firsts []int
		for word := range 3 {
			chain := g.addChain(0, 3)
			g.path(chain[2], end)
			if word == short {
				g.path(chain[1], end)
			}
			firsts = append(firsts, chain[0])
		}
		l := placed(t, g)
		if l.Cells[firsts[0]].Y >= l.Cells[firsts[1]].Y || l.Cells[firsts[1]].Y >= l.Cells[firsts[2]].Y {
			t.Errorf("the words at %v are out of order: %v", firsts, l.Cells)
		}
	}
}

func TestAShortWordReachesASharedEndingInStraightLines(t *testing.T) {
	// These are "let", "const", "var" and "fun".
	g := newGraph(12).path(0, 1, 2, 11).path(0, 3, 4, 5, 6, 2).path(0, 7, 8, 11).path(0, 9, 10, 11)
	l := placed(t, g)
	for i, e := range g.Edges[1:] {
		if bend := l.Routes[i+1].Angle; bend != 0 {
			t.Errorf("the edge from %d to %d bends by %v: %v", e.From, e.To, bend, l.Cells)
		}
	}
}

func TestACompletedTrieHasARowForEachWord(t *testing.T) {
	g := newGraph(1)
	stem := g.addChain(0, 1)[0]
	g.addChain(stem, 3)
	g.addChain(stem, 2)
	g.addChain(0, 3)
	sink := g.addSink()
	var rows []float64
	for _, cell := range placed(t, g).Cells[:sink] {
		rows = append(rows, cell.Y)
	}
	slices.Sort(rows)
	if rows = slices.Compact(rows); len(rows) != 3 {
		t.Errorf("three words lie in the rows %v", rows)
	}
}

func TestAShiftRegisterIsDrawnEndToEnd(t *testing.T) {
	for _, n := range []int{14, 16} {
		g := newGraph(n)
		for i := range n {
			g.path(i, 2*i%n).path(i, (2*i+1)%n)
		}
		cells := placed(t, g).Cells
		for i, cell := range cells {
			if cell.Add(cells[n-1-i]) != cells[0].Add(cells[n-1]) {
				t.Fatalf("a half turn does not keep %v", cells)
			}
		}
	}
}
