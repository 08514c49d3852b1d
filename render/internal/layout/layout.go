// Package layout places the states of one diagram. Graphviz proposes, a
// seeded search tidies each proposal on a grid, and the router's score picks
// the winner. Every effort is a fixed count, so the result never depends on a clock.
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
	Reach float64 // half of what its width has over its height
	Final bool
	// Cell is where its source lay, or where it is pinned.
	Cell geom.Point
	Hold Hold
	// Group numbers the Rigid nodes that move as one.
	Group int
}

// Hold says how firmly a node keeps its Cell.
type Hold uint8

// The holds.
const (
	Free Hold = iota
	// Near nodes would like to lie to each other as their cells do.
	Near
	// Rigid nodes keep their places within their group.
	Rigid
	// Tabular nodes keep their rows and columns, which may be reordered.
	Tabular
	// Pinned nodes stay where they are.
	Pinned
)

// Graph is a request for a layout.
type Graph struct {
	Nodes  []Node
	Edges  []route.Edge
	Radius float64
	// Style is a value of the layout option.
	Style string
	Down  bool
	// Mirror allows Rigid nodes to be flipped along the reading direction.
	Mirror bool
	// Optional lets a free layout win if it is much better than the held one.
	Optional bool
	// Flow says that the nodes are numbered as an expression reads.
	Flow bool
	// Stretch is the least widening of the grid, to match a source's.
	Stretch geom.Point
}

// Layout is a placed and routed graph. Callers must not change it.
type Layout struct {
	route.Result
	Nodes   []geom.Stadium
	Cells   []geom.Point
	Step    geom.Point // the size of a cell
	Stretch geom.Point
}

// placement is a candidate: a cell for each node, and what its looks cost
// apart from routing.
type placement struct {
	cells []geom.Point
	// even forbids columns of different widths.
	even bool
	// round marks positions off the grid, which must keep their proportions.
	round bool
	looks float64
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

var layouts = memo.New[*Layout](64)

// Place lays a graph out.
func Place(ctx context.Context, g *Graph) (*Layout, error) {
	if len(g.Nodes) == 0 {
		return &Layout{Result: route.Result{Bounds: geom.Nothing}}, nil
	}
	return layouts.Get(fmt.Sprint(*g), func() (*Layout, error) {
		candidates, err := g.candidates(ctx)
		if err != nil {
			return nil, err
		}
		best := g.choose(ctx, candidates)
		return best, ctx.Err()
	})
}

// holds reports whether any node has this hold.
func (g *Graph) holds(hold Hold) bool {
	return slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold == hold })
}

func (g *Graph) allPinned() bool {
	return !slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Hold != Pinned })
}

// turned swaps the axes if the diagram reads downward. The search always
// works on a diagram that reads to the right.
func (g *Graph) turned(cell geom.Point) geom.Point {
	if g.Down {
		return geom.Pt(cell.Y, cell.X)
	}
	return cell
}
