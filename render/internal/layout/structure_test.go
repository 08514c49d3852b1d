package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
)

// Each test here draws a seeded family of graphs, and looks at the result as a reader would.

const family = 8

func (g *Graph) addNode() int {
	g.Nodes = append(g.Nodes, Node{})
	return len(g.Nodes) - 1
}

// addChain adds new nodes one after another, and returns them.
func (g *Graph) addChain(from, length int) (nodes []int) {
	for range length {
		next := g.addNode()
		g.path(from, next)
		nodes = append(nodes, next)
		from = next
	}
	return nodes
}

// addSink gives every node an edge to a new one that only leads to itself.
func (g *Graph) addSink() int {
	sink := g.addNode()
	for i := range g.Nodes {
		g.path(i, sink)
	}
	return sink
}

func boxOf(l *Layout, nodes []int) geom.Rect {
	box := geom.Nothing
	for _, i := range nodes {
		box = box.Union(l.Nodes[i].Bounds())
	}
	return box
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func checkLine(t *testing.T, l *Layout, nodes []int) {
	t.Helper()
	for k, i := range nodes[1:] {
		if d := l.Nodes[i].Center.Sub(l.Nodes[nodes[k]].Center); d.X <= 0 || d.Y != 0 {
			t.Errorf("%v are in no line: %v", nodes, l.Cells)
			return
		}
	}
}

// matcher returns the automaton whose state is the longest prefix of a word that the input ends in.
func matcher(word []int, symbols int) *Graph {
	g := newGraph(len(word) + 1)
	for state := range g.Nodes {
		for symbol := range symbols {
			read := append(slices.Clone(word[:state]), symbol)
			for len(read) > len(word) || !slices.Equal(read, word[:len(read)]) {
				read = read[1:]
			}
			g.path(state, len(read))
		}
	}
	g.Nodes[len(word)].Final = true
	return g
}

func TestAMatcherLiesOnALine(t *testing.T) {
	for seed := range 3 * family {
		r := seeded(seed)
		symbols := 2 + seed%3/2
		word := make([]int, 3+r.IntN(8))
		for i := range word {
			word[i] = r.IntN(symbols)
		}
		checkLine(t, placed(t, matcher(word, symbols)), upTo(len(word)+1))
	}
}

func TestAnAcyclicGraphReadsRightward(t *testing.T) {
	for seed := range 2 * family {
		r := seeded(seed)
		n := 4 + r.IntN(12)
		g := randomGraph(r, n, 0)
		for range r.IntN(n) {
			to := 1 + r.IntN(n-1)
			g.path(r.IntN(to), to)
		}
		l := placed(t, g)
		for _, e := range g.Edges[1:] {
			if angle := l.Nodes[e.To].Center.Sub(l.Nodes[e.From].Center).Angle(); math.Abs(angle) >= 75 {
				t.Errorf("seed %d: the edge from %d to %d runs at %.0f°", seed, e.From, e.To, angle)
			}
		}
	}
}

// expression is the part of Thompson's construction for a subexpression. It has no state in common with the next.
type expression struct {
	nodes        []int // but for its start
	end          int
	alternatives []expression
	parts        []expression
}

// addExpression adds the machine for a random expression with this many symbols.
func (g *Graph) addExpression(r *rand.Rand, start, symbols int) (x expression) {
	first := len(g.Nodes)
	k := 1 + r.IntN(max(1, symbols-1))
	switch roll := r.IntN(10); {
	case roll < 2:
		entry := g.addChain(start, 1)[0]
		x.parts = []expression{g.addExpression(r, entry, symbols)}
		x.end = g.addChain(x.parts[0].end, 1)[0]
		g.path(x.parts[0].end, entry).path(start, x.end)
	case symbols == 1:
		x.end = g.addChain(start, 1)[0]
	case roll < 6:
		for _, size := range []int{k, symbols - k} {
			head := g.addChain(start, 1)[0]
			branch := g.addExpression(r, head, size)
			branch.nodes = append(branch.nodes, head)
			x.alternatives = append(x.alternatives, branch)
		}
		x.end = g.addNode()
		g.path(x.alternatives[0].end, x.end).path(x.alternatives[1].end, x.end)
	default:
		before := g.addExpression(r, start, k)
		x.parts = []expression{before, g.addExpression(r, before.end, symbols-k)}
		x.end = x.parts[1].end
	}
	x.nodes = upTo(len(g.Nodes))[first:]
	return x
}

func (x expression) check(t *testing.T, l *Layout) {
	t.Helper()
	box := boxOf(l, x.nodes)
	for i, n := range l.Nodes {
		if !slices.Contains(x.nodes, i) && box.Meets(n.Bounds()) {
			t.Errorf("node %d lies in the block of %v: %v", i, x.nodes, l.Cells)
		}
	}
	if l.Nodes[x.end].Bounds().Max.X != box.Max.X {
		t.Errorf("the block of %v does not end on the right: %v", x.nodes, l.Cells)
	}
	if x.alternatives != nil && boxOf(l, x.alternatives[0].nodes).Max.Y >= boxOf(l, x.alternatives[1].nodes).Min.Y {
		t.Errorf("the alternatives of %v are out of order: %v", x.nodes, l.Cells)
	}
	for _, inner := range slices.Concat(x.alternatives, x.parts) {
		inner.check(t, l)
	}
}

func TestThompsonsConstructionShowsItsExpression(t *testing.T) {
	for seed := range 3 * family {
		r := seeded(seed)
		g := newGraph(1)
		g.Flow = true
		whole := g.addExpression(r, 0, 2+r.IntN(9))
		l := placed(t, g)
		whole.check(t, l)
		checkLine(t, l, []int{0, whole.end})
		for i, e := range g.Edges {
			for j, f := range g.Edges[:i] {
				meeting := l.Routes[i].Curve.Flatten(12).Meet(l.Routes[j].Curve.Flatten(12), 1)
				if meeting.Crossings > 0 {
					t.Errorf("seed %d: %v crosses %v", seed, e, f)
				}
			}
		}
	}
}

func TestLikeBranchesAreMirroredAndInOrder(t *testing.T) {
	for seed := range 2 * family {
		r := seeded(seed)
		g := newGraph(1)
		arms := make([][]int, 2+seed%3)
		length := 2 + r.IntN(3)
		from, to := r.IntN(length), r.IntN(length+1)-1
		for k := range arms {
			arms[k] = g.addChain(0, length)
			if to < 0 {
				g.path(arms[k][from], 0)
			} else {
				g.path(arms[k][from], arms[k][to])
			}
		}
		l := placed(t, g)
		for k, arm := range arms {
			for place, i := range arm {
				if twin := arms[len(arms)-1-k][place]; l.Cells[twin] != reflected(l.Cells[i]) {
					t.Fatalf("seed %d: %v are not mirrored: %v", seed, arms, l.Cells)
				}
			}
			if k > 0 && l.Cells[arm[0]].Y <= l.Cells[arms[k-1][0]].Y {
				t.Errorf("seed %d: %v are out of order: %v", seed, arms, l.Cells)
			}
		}
	}
}

func TestASinkGoesToOneSideOfTheWords(t *testing.T) {
	for seed := range family {
		r := seeded(seed)
		g := newGraph(2)
		g.Nodes[1].Final = true
		words := make([][]int, 1+seed%4)
		for k := range words {
			words[k] = g.addChain(0, 2+r.IntN(5))
			g.path(words[k][len(words[k])-1], 1)
		}
		sink := g.addSink()
		g.Down = seed%5 == 4
		l := placed(t, g)
		rest := boxOf(l, upTo(sink))
		if g.turned(l.Nodes[sink].Bounds().Min).Y <= g.turned(rest.Max).Y {
			t.Errorf("seed %d: the sink is at %v, and the rest in %v", seed, l.Nodes[sink].Center, rest)
		}
		for _, word := range words {
			if across := g.turned(boxOf(l, word).Size()).Y; across > 2*g.Radius+tolerance {
				t.Errorf("seed %d: the word %v is bent: %v", seed, word, l.Cells)
			}
		}
	}
}

func TestConcatenatedMachinesStayApart(t *testing.T) {
	for seed := range family {
		r := seeded(seed)
		g := newGraph(1)
		var machines [][]int
		for from := 0; len(machines) < 2+seed%2; from = pick(r, machines[len(machines)-1]) {
			cycle := g.addChain(from, 3+r.IntN(3))
			g.path(cycle[len(cycle)-1], cycle[0]).path(pick(r, cycle), pick(r, cycle))
			machines = append(machines, cycle)
		}
		l := placed(t, g)
		for k, machine := range machines {
			meets := func(other []int) bool { return boxOf(l, other).Meets(boxOf(l, machine)) }
			if slices.ContainsFunc(machines[:k], meets) {
				t.Errorf("seed %d: the machines %v mingle: %v", seed, machines, l.Cells)
			}
		}
	}
}

func TestARingStaysARing(t *testing.T) {
	for n := 3; n <= 14; n++ {
		for _, strides := range [][]int{{1}, {1, n - 1}, {1, 2}} {
			g := newGraph(n)
			for i := range n {
				for _, stride := range strides {
					g.path(i, (i+stride)%n)
				}
			}
			l := placed(t, g)
			// Each state lies further round the middle than the one before.
			middle := geom.Bounds(l.Cells...).Center()
			for i, cell := range l.Cells {
				if cell.Sub(middle).Cross(l.Cells[(i+1)%n].Sub(middle)) < -tolerance {
					t.Errorf("%d states with strides %v lie at %v", n, strides, l.Cells)
					break
				}
			}
			if size := geom.Bounds(l.Cells...).Size(); size.Y < halfStep {
				t.Errorf("%d states with strides %v lie flat", n, strides)
			}
		}
	}
}

func TestTwoCountersAreATable(t *testing.T) {
	for _, size := range [][2]int{{3, 2}, {4, 2}, {4, 3}, {5, 3}} {
		columns, rows := size[0], size[1]
		g := newGraph(columns * rows)
		for i := range g.Nodes {
			x, y := i%columns, i/columns
			g.path(i, x+(y+1)%rows*columns).path(i, (x+1)%columns+y*columns)
		}
		for i, cell := range placed(t, g).Cells {
			if cell != geom.Pt(float64(i%columns), float64(i/columns)) {
				t.Errorf("in a table of %v, node %d is at %v", size, i, cell)
			}
		}
	}
}

func TestAGraphWithTwoLikeEndsLiesBetweenThem(t *testing.T) {
	for _, n := range []int{4, 6, 8} {
		g := newGraph(n)
		for i := range n {
			g.path(i, 2*i%n).path(i, (2*i+1)%n)
		}
		l := placed(t, g)
		checkLine(t, l, []int{0, n - 1})
		for i, cell := range l.Cells {
			if cell.X+l.Cells[n-1-i].X != l.Cells[n-1].X {
				t.Errorf("doubling modulo %d lies at %v", n, l.Cells)
			}
		}
	}
}

func TestAnEndIsNotWalledIn(t *testing.T) {
	// These are the position automata of (a|b)*c, (a|b)*cc and so on.
	for length := 1; length <= 3; length++ {
		g := newGraph(3).path(0, 1, 2, 1, 1).path(0, 2, 2)
		tail := g.addChain(0, length)
		g.path(1, tail[0]).path(2, tail[0])
		g.Nodes[tail[length-1]].Final = true
		l := placed(t, g)
		if l.Cells[tail[length-1]].X <= boundsOf(l.Cells, upTo(3)).Max.X {
			t.Errorf("the cells are %v", l.Cells)
		}
	}
}

func TestTheStartIsOnTheLeft(t *testing.T) {
	for seed := range family {
		r := seeded(seed)
		l := placed(t, randomGraph(r, 5+r.IntN(8), 4+r.IntN(8)))
		if geom.Bounds(l.Cells...).Min.X < l.Cells[0].X {
			t.Errorf("seed %d: the cells are %v", seed, l.Cells)
		}
	}
}

func TestALayoutStaysWithinAWidth(t *testing.T) {
	const column = 240
	graphs := []*Graph{newGraph(12).path(upTo(12)...), matcher([]int{0, 1, 0, 0, 1, 1, 0}, 2)}
	for seed := range family / 2 {
		graphs = append(graphs, randomGraph(seeded(seed), 6+seed, 4))
	}
	for k, g := range graphs {
		ordinary := placed(t, g)
		g.MaxWidth = ordinary.Bounds.Size().X
		if placed(t, g) != ordinary {
			t.Errorf("graph %d changes though it fits", k)
		}
		g.MaxWidth = column
		if width := placed(t, g).Bounds.Size().X; width > column {
			t.Errorf("graph %d is %.0f wide", k, width)
		}
	}
	if cells := placed(t, graphs[1]).Cells; geom.Bounds(cells...).Size().X != 0 {
		t.Errorf("a narrow matcher is no line: %v", cells)
	}
}

// hasTwins tries every permutation that swaps some nodes in pairs.
func hasTwins(s *sketch, twin []int, next int) bool {
	if next == len(twin) {
		fixed := 0
		for p, q := range twin {
			if s.depth[p] != s.depth[q] || s.loops[p] != s.loops[q] {
				return false
			}
			if p == q {
				fixed++
			}
		}
		return 2*fixed <= len(twin) && s.isAutomorphism(twin)
	}
	if twin[next] != next {
		return hasTwins(s, twin, next+1)
	}
	for other := next; other < len(twin); other++ {
		if twin[other] != other {
			continue
		}
		swapped := slices.Clone(twin)
		swapped[next] = other
		swapped[other] = next
		if hasTwins(s, swapped, next+1) {
			return true
		}
	}
	return false
}

func TestTwinsAreFoundWhereTheyExist(t *testing.T) {
	symmetric := 0
	for seed := range 400 {
		r := seeded(seed)
		s := newSketch(randomGraph(r, 3+r.IntN(5), r.IntN(3)))
		twins := findTwins(s)
		if (twins != nil) != hasTwins(s, upTo(len(s.order)), 0) || twins != nil && !s.isAutomorphism(twins) {
			t.Errorf("the twins of %v are %v", s.successors, twins)
		}
		if twins != nil {
			symmetric++
		}
	}
	if symmetric < 10 {
		t.Errorf("only %d graphs were symmetric", symmetric)
	}
}

func TestStrongComponentsAgreeWithReachability(t *testing.T) {
	for seed := range 100 {
		r := seeded(seed)
		g := newGraph(2 + r.IntN(8))
		for range r.IntN(14) {
			g.path(r.IntN(len(g.Nodes)), r.IntN(len(g.Nodes)))
		}
		reaches := func(from, to int) bool {
			reached := []int{from}
			for range g.Nodes {
				for _, e := range g.Edges {
					if e.From != route.Entry && slices.Contains(reached, e.From) && !slices.Contains(reached, e.To) {
						reached = append(reached, e.To)
					}
				}
			}
			return slices.Contains(reached, to)
		}
		component := newSketch(g).strongComponents()
		for p := range g.Nodes {
			for q := range p {
				if (component[p] == component[q]) != (reaches(p, q) && reaches(q, p)) {
					t.Errorf("seed %d: nodes %d and %d, in %v", seed, p, q, component)
				}
			}
		}
	}
}

func TestWordsThatMergeKeepTheirRows(t *testing.T) {
	for seed := range 10 * family {
		r := seeded(seed)
		g := newGraph(2)
		for range 3 + r.IntN(4) {
			// A word may leave an earlier one, and may run into the first.
			from := pick(r, []int{0, 0, r.IntN(len(g.Nodes))})
			word := g.addChain(from, 1+r.IntN(4))
			g.path(word[len(word)-1], pick(r, []int{1, 1, 2}))
		}
		s := newSketch(g)
		if !s.acyclic {
			continue
		}
		cells := wordsInRows(s).cells
		if !suitsGrid(cells) {
			t.Errorf("seed %d: some of %v clash", seed, cells)
		}
		for _, l := range s.links {
			if d := cells[l.b].Sub(cells[l.a]); !pointsRight(d) || l.inChain && d.Y != 0 {
				t.Errorf("seed %d: the link from %d to %d runs %v", seed, l.a, l.b, d)
			}
		}
	}
}
