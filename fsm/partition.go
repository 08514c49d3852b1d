package fsm

// partition is a refinable partition of 0..n-1 (Valmari and Lehtinen, 2008).
// Each block is a range of elements, with its marked ones at the front.
type partition struct {
	elements []int32
	places   []place // by element
	blocks   []block
	touched  []int32 // the blocks with a marked element
}

type place struct{ block, index int32 }

type block struct{ lo, marked, hi int32 } // elements[lo:marked] are marked

// newPartition groups the elements by a key below keys.
func newPartition(keys, n int, key func(int) int32) *partition {
	first, order := groupBy(keys, n, key)
	p := &partition{elements: order, places: make([]place, n)}
	for k := range keys {
		lo := first[k]
		hi := first[k+1]
		if lo == hi {
			continue
		}
		for i := lo; i < hi; i++ {
			p.places[order[i]] = place{int32(len(p.blocks)), i}
		}
		p.blocks = append(grown(p.blocks, 1), block{lo, lo, hi})
	}
	return p
}

func (p *partition) members(b int) []int32 { return p.elements[p.blocks[b].lo:p.blocks[b].hi] }

func (p *partition) mark(element int32) {
	at := p.places[element]
	b := &p.blocks[at.block]
	if at.index < b.marked || b.hi-b.lo == 1 {
		return
	}
	if b.marked == b.lo {
		p.touched = append(p.touched, at.block)
	}
	other := p.elements[b.marked]
	p.elements[at.index] = other
	p.places[other].index = at.index
	p.elements[b.marked] = element
	p.places[element].index = b.marked
	b.marked++
}

// split separates marked from unmarked elements. The smaller part becomes
// the new block, so an element changes block at most log n times.
func (p *partition) split() {
	for _, id := range p.touched {
		b := &p.blocks[id]
		if b.marked == b.hi {
			b.marked = b.lo
			continue
		}
		part := block{b.lo, b.lo, b.marked}
		if b.marked-b.lo <= b.hi-b.marked {
			b.lo = b.marked
		} else {
			part = block{b.marked, b.marked, b.hi}
			b.hi = b.marked
			b.marked = b.lo
		}
		for _, element := range p.elements[part.lo:part.hi] {
			p.places[element].block = int32(len(p.blocks))
		}
		p.blocks = append(grown(p.blocks, 1), part)
	}
	p.touched = p.touched[:0]
}
