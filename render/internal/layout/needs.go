package layout

import (
	"cmp"
	"math"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
)

// This file works out how much room the states and labels need between columns and between rows.

// gaps is the room between outlines, in points.
type gaps struct {
	edge  float64 // along an edge
	state float64 // between states that no edge joins
	label float64 // that an edge has over its label
}

var (
	usualGaps = gaps{edge: 33, state: 22, label: 18}
	// tightGaps are for a diagram that is short of width.
	tightGaps = gaps{edge: 21, state: 14, label: 13}
)

// need is the least distance between two columns, or between two rows.
type need struct{ low, high, distance float64 }

// axis has the needs across, or those down.
type axis struct {
	first, last float64 // the outermost cells
	leastStep   float64
	needs       []need
}

// require notes a need. On the outside there is all the room that anything wants.
func (a *axis) require(p, q, distance float64) {
	low, high := min(p, q), max(p, q)
	if low < high && low >= a.first && high <= a.last {
		a.needs = append(a.needs, need{low, high, distance})
	}
}

// evenStep returns the one size of step that meets every need.
func (a *axis) evenStep() float64 {
	step := a.leastStep
	for _, n := range a.needs {
		step = max(step, n.distance/max(halfStep, n.high-n.low))
	}
	return step
}

// line numbers the half steps from the first cell.
func (a *axis) line(cell float64) int { return int(math.Round((cell - a.first) / halfStep)) }

// fitted returns the position of each line if every half step gets just the room it needs. Needs of one
// span are met together, and spread evenly over it, so that symmetric needs give symmetric positions.
func (a *axis) fitted() []float64 {
	widths := slices.Repeat([]float64{a.leastStep * halfStep}, a.line(a.last))
	span := func(n need) int { return a.line(n.high) - a.line(n.low) }
	slices.SortStableFunc(a.needs, func(m, n need) int { return cmp.Compare(span(m), span(n)) })
	var positions []float64
	var before []float64
	for i, n := range a.needs {
		if i == 0 || span(n) != span(a.needs[i-1]) {
			before = slices.Clone(widths)
			positions = runningSums(widths)
		}
		low, high := a.line(n.low), a.line(n.high)
		lack := n.distance - (positions[high] - positions[low])
		for k := low; k < high; k++ {
			widths[k] = max(widths[k], before[k]+lack/float64(high-low))
		}
	}
	return runningSums(widths)
}

func runningSums(widths []float64) []float64 {
	sums := make([]float64, len(widths)+1)
	for i, width := range widths {
		sums[i+1] = sums[i] + width
	}
	return sums
}

// needs is what a placement asks of its columns and its rows.
type needs struct {
	graph        *Graph
	cells        []geom.Point
	gaps         gaps
	across, down axis
	// halves has half the size of each node, and margins the room for its stubs and loops each way.
	halves, margins []geom.Point
	nesting         nesting
}

func (g *Graph) needs(p placement) *needs {
	box := geom.Bounds(p.cells...)
	n := &needs{graph: g, cells: p.cells, gaps: usualGaps, nesting: newNesting(g.Groups, len(g.Nodes))}
	if p.tight {
		n.gaps = tightGaps
	}
	step := 2*g.Radius + n.gaps.edge
	n.across = axis{first: box.Min.X, last: box.Max.X, leastStep: step}
	n.down = axis{first: box.Min.Y, last: box.Max.Y, leastStep: step}
	if !g.Down {
		n.down.leastStep = 2*g.Radius + usualGaps.edge // height is not what is short
	}
	if p.slim {
		_, rows := n.asRead()
		rows.leastStep = min(rows.leastStep, 2*g.Radius+usualGaps.state)
	}
	n.margins = make([]geom.Point, len(g.Nodes))
	for i := range g.Nodes {
		n.halves = append(n.halves, g.shape(i).Bounds().Size().Times(0.5))
	}
	lane := 0.0
	for _, e := range g.Edges {
		switch offset := p.advice[[2]int{e.From, e.To}].Lane; {
		case offset > 0:
			lane = offset
			n.addLaneLabel(e)
		case e.Joins():
			n.addEdge(e)
		case e.IsLoop():
			n.addLoop(e)
		default:
			n.addStub(e)
		}
	}
	n.addNeighbours()
	if lane > 0 {
		n.addLanes(lane)
	}
	return n
}

// partAcross asks for room between the outlines of two nodes, and for the frames between them.
func (n *needs) partAcross(i, j int, room float64) {
	if frames := n.nesting.between(i, j); frames != (geom.Point{}) {
		room += frames.X + min(n.margins[i].X+n.margins[j].X, scene.EntryLength)
	}
	n.across.require(n.cells[i].X, n.cells[j].X, n.halves[i].X+n.halves[j].X+room)
}

// partDown is partAcross for rows.
func (n *needs) partDown(i, j int, room float64) {
	if frames := n.nesting.between(i, j); frames != (geom.Point{}) {
		room += frames.Y + max(n.margins[i].Y, n.margins[j].Y)
	}
	n.down.require(n.cells[i].Y, n.cells[j].Y, n.halves[i].Y+n.halves[j].Y+room)
}

func (n *needs) addNeighbours() {
	const inLine, near = 0.7, 2 // in steps
	for i, p := range n.cells {
		for j, q := range n.cells[:i] {
			x, y := math.Abs(p.X-q.X), math.Abs(p.Y-q.Y)
			if y < inLine && x < near {
				n.partAcross(i, j, n.gaps.state)
			} else if x < inLine && y < near {
				n.partDown(i, j, n.gaps.state)
			}
		}
	}
}

func (n *needs) addEdge(e route.Edge) {
	const (
		aligned = 0.3 // steps, within which two states share a row or a column
		// These are what a label needs beyond its own size.
		besideLabelRoom  = 16
		slopingLabelRoom = 8
		// A wider label beside an upright edge had better look for room elsewhere.
		mostBesideRoom = 110
	)
	at := n.cells[e.From]
	d := n.cells[e.To].Sub(at)
	isSteep := math.Abs(d.X) < almostAStep && math.Abs(d.Y) > almostAStep
	switch {
	case math.Abs(d.X) < aligned || isSteep:
		n.across.require(at.X, at.X+1, min(e.Label.X+besideLabelRoom, mostBesideRoom))
		n.partDown(e.From, e.To, max(n.gaps.edge, e.Label.Y+n.gaps.label))
	case math.Abs(d.Y) < aligned:
		n.down.require(at.Y-1, at.Y, e.Label.Y+besideLabelRoom)
		n.partAcross(e.From, e.To, max(n.gaps.edge, e.Label.X+n.gaps.label))
	default:
		n.partAcross(e.From, e.To, max(n.gaps.state, e.Label.X+slopingLabelRoom))
	}
}

// addLaneLabel makes room along the row for the label of an edge that drops into a lane.
func (n *needs) addLaneLabel(e route.Edge) {
	const labelRoom = 16
	g := n.graph
	at := g.turned(n.cells[e.From]).X
	along, _ := n.asRead()
	along.require(at, at+1, g.turned(e.Label).X+labelRoom)
	along.require(at-1, at, g.turned(e.Label).X+labelRoom)
}

// addLanes makes room between each row and the lane of the row above.
func (n *needs) addLanes(offset float64) {
	const room = 14
	g := n.graph
	_, rows := n.asRead()
	for i, cell := range n.cells {
		at := g.turned(cell).Y
		rows.require(at-1, at, offset+room+g.turned(n.halves[i]).Y+n.margins[i].Y)
	}
}

// asRead returns the axis that the diagram reads along, and the other.
func (n *needs) asRead() (along, rows *axis) {
	if n.graph.Down {
		return &n.down, &n.across
	}
	return &n.across, &n.down
}

func (n *needs) addLoop(e route.Edge) {
	const (
		loopHeight = 20
		labelRoom  = 24 // beyond half the label, to the centre of the next column
	)
	at := n.cells[e.To]
	n.across.require(at.X, at.X+1, e.Label.X/2+labelRoom)
	n.across.require(at.X-1, at.X, e.Label.X/2+labelRoom)
	n.addUpright(e.To, loopHeight+e.Label.Y)
}

func (n *needs) addStub(e route.Edge) {
	const labelRoom = 8
	i := e.State()
	if e.To == route.Note {
		at := n.cells[i]
		n.across.require(at.X, at.X+1, e.Label.X/2+n.graph.Radius+labelRoom)
		n.across.require(at.X-1, at.X, e.Label.X/2+n.graph.Radius+labelRoom)
		n.addUpright(i, e.Label.Y+labelRoom)
		return
	}
	n.margins[i].X = max(n.margins[i].X, scene.EntryLength)
	if e.Label != (geom.Point{}) {
		n.addUpright(i, scene.EntryLength+e.Label.Y)
	}
}

// addUpright makes room above a node for something this high, if there are nodes both above and below it.
func (n *needs) addUpright(i int, height float64) {
	const room = 8
	n.margins[i].Y = max(n.margins[i].Y, height)
	if height <= usualGaps.edge {
		return // an ordinary step leaves this much
	}
	above := n.nextInColumn(i, -1)
	if above != none && n.nextInColumn(i, 1) != none {
		n.partDown(i, above, height+room)
	}
}

// nextInColumn returns a node that lies just above (-1) or just below (1) node i, or none.
func (n *needs) nextInColumn(i int, side float64) int {
	return slices.IndexFunc(n.cells, func(cell geom.Point) bool {
		d := cell.Sub(n.cells[i])
		return math.Abs(d.X) < 1 && d.Y*side > 0 && d.Y*side < 2
	})
}
