package route

import (
	"math"

	"fsmfig/render/internal/geom"
)

const (
	// fewThings is the number up to which looking at everything is quicker than a grid.
	fewThings     = 48
	cellsPerThing = 4
	leastCellSide = 48 // points: about the distance between two states
)

// index finds the things that may lie near a place. Entries are never
// removed: a stale one is only a candidate that turns out to be far away.
type index struct {
	all           []int // in place of the grid, if there are few things
	origin        geom.Point
	side          float64
	columns, rows int
	cells         [][]int32
	seen          []int32 // by thing: the query that last found it
	query         int32
	found         []int
}

func newIndex(area geom.Rect, things int) *index {
	x := &index{origin: area.Min}
	if things <= fewThings {
		x.all = make([]int, things)
		for i := range x.all {
			x.all[i] = i
		}
		return x
	}
	size := area.Size()
	x.side = max(leastCellSide, math.Sqrt(size.X*size.Y/float64(cellsPerThing*things)))
	x.columns = int(size.X/x.side) + 1
	x.rows = int(size.Y/x.side) + 1
	x.cells = make([][]int32, x.columns*x.rows)
	x.seen = make([]int32, things)
	return x
}

// cellOf returns the cell that holds p, or the nearest one.
func (x *index) cellOf(p geom.Point) (column, row int) {
	column = max(0, min(x.columns-1, int((p.X-x.origin.X)/x.side)))
	row = max(0, min(x.rows-1, int((p.Y-x.origin.Y)/x.side)))
	return column, row
}

func (x *index) eachCell(r geom.Rect, visit func(cell *[]int32)) {
	firstColumn, firstRow := x.cellOf(r.Min)
	lastColumn, lastRow := x.cellOf(r.Max)
	for row := firstRow; row <= lastRow; row++ {
		for column := firstColumn; column <= lastColumn; column++ {
			visit(&x.cells[row*x.columns+column])
		}
	}
}

// eachPart covers a chain with boxes about a cell in size.
func (x *index) eachPart(chain geom.Chain, visit func(geom.Rect)) {
	for i := 1; i < len(chain); i++ {
		a, b := chain[i-1], chain[i]
		parts := math.Ceil(a.Dist(b) / x.side)
		for part := 0.0; part < parts; part++ {
			visit(geom.Bounds(a.Toward(b, part/parts), a.Toward(b, (part+1)/parts)))
		}
	}
}

func (x *index) add(thing int, r geom.Rect) {
	if x.cells == nil {
		return
	}
	x.eachCell(r, func(cell *[]int32) {
		things := *cell
		if len(things) == 0 || things[len(things)-1] != int32(thing) {
			*cell = append(*cell, int32(thing))
		}
	})
}

func (x *index) addChain(thing int, chain geom.Chain) {
	if x.cells != nil {
		x.eachPart(chain, func(r geom.Rect) { x.add(thing, r) })
	}
}

func (x *index) beginQuery() {
	x.query++
	x.found = x.found[:0]
}

func (x *index) collect(cell *[]int32) {
	for _, thing := range *cell {
		if x.seen[thing] != x.query {
			x.seen[thing] = x.query
			x.found = append(x.found, int(thing))
		}
	}
}

// near returns a list that is valid until the next query.
func (x *index) near(r geom.Rect) []int {
	if x.cells == nil {
		return x.all
	}
	x.beginQuery()
	x.eachCell(r, x.collect)
	return x.found
}

// nearChain is like near, for the things within a margin of a chain.
func (x *index) nearChain(chain geom.Chain, margin float64) []int {
	if x.cells == nil {
		return x.all
	}
	x.beginQuery()
	x.eachPart(chain, func(r geom.Rect) { x.eachCell(r.Grown(margin), x.collect) })
	return x.found
}
