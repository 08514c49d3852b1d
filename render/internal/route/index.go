package route

import (
	"math"

	"fsmfig/render/internal/geom"
)

// index finds the things that may lie near a place. Entries are never
// removed: a stale one is only a candidate that turns out to be far away.
type index struct {
	all           []int32
	origin        geom.Point
	side          float64
	columns, rows int
	cells         [][]int32 // nil where looking at everything is quicker
	seen          []int32   // by thing: the query that last found it
	query         int32
	found         []int32
}

func newIndex(area geom.Rect, things int) *index {
	x := &index{origin: area.Min, seen: make([]int32, things)}
	if things <= 48 {
		for i := range things {
			x.all = append(x.all, int32(i))
		}
		return x
	}
	size := area.Size()
	x.side = max(48, math.Sqrt(size.X*size.Y/float64(4*things)))
	x.columns, x.rows = int(size.X/x.side)+1, int(size.Y/x.side)+1
	x.cells = make([][]int32, x.columns*x.rows)
	return x
}

func (x *index) eachCell(r geom.Rect, visit func(cell *[]int32)) {
	clamp := func(offset float64, count int) int { return max(0, min(count-1, int(offset/x.side))) }
	for row := clamp(r.Min.Y-x.origin.Y, x.rows); row <= clamp(r.Max.Y-x.origin.Y, x.rows); row++ {
		for column := clamp(r.Min.X-x.origin.X, x.columns); column <= clamp(r.Max.X-x.origin.X, x.columns); column++ {
			visit(&x.cells[row*x.columns+column])
		}
	}
}

// eachPart covers a chain with boxes about a cell in size.
func (x *index) eachPart(chain geom.Chain, visit func(geom.Rect)) {
	for i := 1; i < len(chain) && x.cells != nil; i++ {
		a, b := chain[i-1], chain[i]
		for part, parts := 0.0, math.Ceil(a.Dist(b)/x.side); part < parts; part++ {
			visit(geom.Bounds(a.Toward(b, part/parts), a.Toward(b, (part+1)/parts)))
		}
	}
}

func (x *index) add(thing int, r geom.Rect) {
	if x.cells == nil {
		return
	}
	x.eachCell(r, func(cell *[]int32) {
		if n := len(*cell); n == 0 || (*cell)[n-1] != int32(thing) {
			*cell = append(*cell, int32(thing))
		}
	})
}

func (x *index) addChain(thing int, chain geom.Chain) {
	x.eachPart(chain, func(r geom.Rect) { x.add(thing, r) })
}

func (x *index) collect(cell *[]int32) {
	for _, thing := range *cell {
		if x.seen[thing] != x.query {
			x.seen[thing], x.found = x.query, append(x.found, thing)
		}
	}
}

// near returns a list that is valid until the next query.
func (x *index) near(r geom.Rect) []int32 {
	if x.cells == nil {
		return x.all
	}
	x.query, x.found = x.query+1, x.found[:0]
	x.eachCell(r, x.collect)
	return x.found
}

func (x *index) nearChain(chain geom.Chain, margin float64) []int32 {
	if x.cells == nil {
		return x.all
	}
	x.query, x.found = x.query+1, x.found[:0]
	x.eachPart(chain, func(r geom.Rect) { x.eachCell(r.Grown(margin), x.collect) })
	return x.found
}
