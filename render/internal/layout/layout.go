// Package layout places the states of one diagram. A graph whose structure textbooks draw in one way is drawn
// so. For any other, Graphviz proposes and a seeded search tidies, and the router's score picks the winner.
// Every effort is a fixed count, so the result never depends on a clock.
package layout

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/memo"
	"fsmfig/render/internal/route"
)

// Node is a state to place. Cells are in grid steps, with y downward.
type Node struct {
	// Reach, Rise and Radius are those of its geom.Stadium. With no Radius it takes the graph's, unless it is Sharp.
	Reach, Rise, Radius float64
	Sharp               bool
	Final               bool
	// Ellipsis says that it stands for a run of states that are left out.
	Ellipsis bool
	// Cell is where its source lay, or where it is pinned.
	Cell geom.Point
	Hold Hold
	// Part numbers the Rigid nodes that move as one.
	Part int
}

// Hold says how firmly a node keeps its Cell.
type Hold uint8

// The holds.
const (
	Free Hold = iota
	// Near nodes would like to lie to each other as their cells do.
	Near
	// Rigid nodes keep their places within their part.
	Rigid
	// Tabular nodes keep their rows and columns, which may be reordered.
	Tabular
	// Pinned nodes stay where they are.
	Pinned
)

// Group asks for a box round some nodes.
type Group = route.Group

// Frame is the box of a Group.
type Frame = route.Frame

// Graph is a request for a layout.
type Graph struct {
	Nodes  []Node
	Edges  []route.Edge
	Groups []Group
	Notes  []Note
	Radius float64
	// Style is a value of the layout option.
	Style string
	// The diagram reads to the right, or to the left if it is Backward. Down turns these into down and up.
	Down, Backward bool
	// MaxWidth, unless it is 0, is the width in points that the diagram should stay within.
	MaxWidth float64
	// Mirror allows Rigid nodes to be flipped along the reading direction.
	Mirror bool
	// Flow says that the nodes are numbered as an expression reads.
	Flow bool

	// stretch is the least widening of the grid. Follow sets it and the guide.
	stretch geom.Point
	guide   guide
}

// Layout is a placed and routed graph. Callers must not change it.
type Layout struct {
	route.Result
	Nodes []geom.Stadium
	Notes []geom.Rect
	Cells []geom.Point
	Step  geom.Point // the size of a cell
	// Down is the graph's, unless the diagram was turned to stay within its width.
	Down bool
	// source is the placement that was routed.
	source  placement
	stretch geom.Point
	hasEdge map[[2]int]bool
}

// placement is a candidate: a cell for each node, and what its looks cost
// apart from routing.
type placement struct {
	cells []geom.Point
	// even forbids columns of different widths.
	even bool
	// round marks positions off the grid, which must keep their proportions.
	round bool
	// framed marks new states round an operand, whose proportions their edges must not change.
	framed bool
	// tight asks for the least gaps that stay legible.
	tight bool
	// slim allows closer rows, as no edge joins two states of one column.
	slim bool
	// meaningful says that it shows the graph's structure or its origins.
	meaningful bool
	advice     advice
	looks      float64
	// estimate is the search's guess at the whole cost.
	estimate float64
}

// Sizes at which the method changes, chosen so that each stays within about a second.
const (
	smallNodes  = 32 // several proposals, fully searched
	smallLinks  = 70
	mediumNodes = 130
	mediumLinks = 1200
)

// tolerance is the difference under which two cells, or two costs, count as one.
const tolerance = 1e-6

var layouts = memo.New[*Layout](64)

// Place lays a graph out.
func Place(ctx context.Context, g *Graph) (*Layout, error) {
	if len(g.Nodes) == 0 {
		return g.empty(), nil
	}
	return layouts.Get(fmt.Sprint(*g), func() (*Layout, error) {
		l, err := g.layOut(ctx)
		if err == nil && l.hasEdge == nil {
			l.hasEdge = g.edgeSet()
		}
		return l, err
	})
}

func (g *Graph) layOut(ctx context.Context) (*Layout, error) {
	if g.MaxWidth > 0 {
		return g.narrowed(ctx)
	}
	best, err := g.best(ctx, newSketch(g))
	return best.Layout, err
}

// best routes the graph in the way that its structure asks for. If that leaves faults, a free search may do better.
func (g *Graph) best(ctx context.Context, s *sketch) (trial, error) {
	candidates, meaningful, err := candidatesFor(ctx, s)
	if err != nil {
		return trial{}, err
	}
	best := choose(ctx, s, candidates)
	best.source.meaningful = meaningful
	// The caller decides whether to give up a resemblance, and an expression is never given up.
	mayGiveWay := meaningful && !g.Flow && !g.holds(Rigid) && !g.holds(Tabular)
	if best.Faults > 0 && mayGiveWay && s.searchable() {
		candidates, err = searchedPlacements(ctx, s)
		if err != nil {
			return trial{}, err
		}
		if other := choose(ctx, s, candidates); other.Faults < best.Faults {
			best = other
		}
	}
	return best, ctx.Err()
}

// holds reports whether any node has this hold.
func (g *Graph) holds(hold Hold) bool {
	return slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold == hold })
}

func (g *Graph) allPinned() bool {
	return !slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold != Pinned })
}

// empty returns the layout of a graph that has no nodes, but may have notes.
func (g *Graph) empty() *Layout {
	step := 2*g.Radius + usualGaps.edge
	l := &Layout{Step: geom.Pt(step, step)}
	if len(g.Notes) == 0 {
		l.Bounds = geom.Nothing
	}
	g.addNotes(l)
	return l
}

// shape returns the outline of node i, at the origin.
func (g *Graph) shape(i int) geom.Stadium {
	n := g.Nodes[i]
	shape := geom.Stadium{Reach: n.Reach, Rise: n.Rise, Radius: n.Radius}
	if n.Radius == 0 && !n.Sharp {
		shape.Radius = g.Radius
	}
	return shape
}

// onPage turns a cell of a diagram that reads to the right, as all placing assumes, to the graph's direction.
func (g *Graph) onPage(cell geom.Point) geom.Point {
	if g.Backward {
		cell.X = 0 - cell.X // which is never a negative zero
	}
	return g.turned(cell)
}

// asRead undoes onPage.
func (g *Graph) asRead(cell geom.Point) geom.Point {
	cell = g.turned(cell)
	if g.Backward {
		cell.X = 0 - cell.X
	}
	return cell
}

// turned swaps the axes if the diagram reads down or up.
func (g *Graph) turned(p geom.Point) geom.Point {
	if g.Down {
		return geom.Pt(p.Y, p.X)
	}
	return p
}
