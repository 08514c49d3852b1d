package fsm

import (
	"hash/maphash"
	"slices"
)

// slots is an open-addressing index. A slot holds 32 bits of a key's hash
// above the key's number plus one, so that growing never reads the keys.
type slots []uint64

// slotBytes is the cost of a key in an index that is a quarter to half full.
const slotBytes = 24

func slot(hash uint64, id int) uint64 { return hash&^0xffffffff | uint64(id+1) }

// roomFor returns an index that n keys fill at most by half.
func (t slots) roomFor(n int) slots {
	if 2*n <= len(t) {
		return t
	}
	wider := make(slots, max(64, 2*len(t)))
	for _, entry := range t {
		if entry != 0 {
			i := wider.home(entry)
			for wider[i] != 0 {
				i = (i + 1) & (len(wider) - 1)
			}
			wider[i] = entry
		}
	}
	return wider
}

// home uses the top bits of the hash, so that growing sweeps both tables in order.
func (t slots) home(hash uint64) int { return int(hash >> 32 * uint64(len(t)) >> 32) }

// wordTable numbers 64-bit keys in order of arrival.
type wordTable struct {
	index slots
	keys  []uint64
}

func (t *wordTable) intern(key uint64) (id State, isNew bool) {
	t.index = t.index.roomFor(len(t.keys) + 1)
	hash := mix(key)
	for i := t.index.home(hash); ; i = (i + 1) & (len(t.index) - 1) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i] = slot(hash, len(t.keys))
			t.keys = append(grown(t.keys, 1), key)
			return State(len(t.keys) - 1), true
		}
		if entry>>32 == hash>>32 && t.keys[uint32(entry)-1] == key {
			return State(uint32(entry) - 1), false
		}
	}
}

// nameTable numbers names in order of arrival.
type nameTable struct {
	index slots
	keys  []string
}

// nameSeed differs from run to run, but only places keys in the index.
var nameSeed = maphash.MakeSeed()

func (t *nameTable) intern(name string) (id State, isNew bool) {
	t.index = t.index.roomFor(len(t.keys) + 1)
	hash := maphash.String(nameSeed, name)
	for i := t.index.home(hash); ; i = (i + 1) & (len(t.index) - 1) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i], t.keys = slot(hash, len(t.keys)), append(grown(t.keys, 1), name)
			return State(len(t.keys) - 1), true
		}
		if id := State(uint32(entry) - 1); entry>>32 == hash>>32 && t.keys[id] == name {
			return id, false
		}
	}
}

// listTable numbers lists of words in order of arrival.
type listTable struct {
	index slots
	keys  []listKey
	// Lists lie in chunks that never move, so growing copies none of them.
	chunks [][]uint32
}

type listKey struct{ chunk, offset, length uint32 }

const maxChunkWords = 1 << 18

func (t *listTable) list(id State) []uint32 {
	k := t.keys[id]
	return t.chunks[k.chunk][k.offset : k.offset+k.length]
}

func (t *listTable) intern(list []uint32) (id State, isNew bool) {
	t.index = t.index.roomFor(len(t.keys) + 1)
	hash := uint64(len(list))
	for _, word := range list {
		hash = (hash<<23 | hash>>41 ^ uint64(word)) * 0x9e3779b97f4a7c15
	}
	hash = mix(hash)
	for i := t.index.home(hash); ; i = (i + 1) & (len(t.index) - 1) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i] = slot(hash, len(t.keys))
			t.store(list)
			return State(len(t.keys) - 1), true
		}
		if id := State(uint32(entry) - 1); entry>>32 == hash>>32 && slices.Equal(t.list(id), list) {
			return id, false
		}
	}
}

func (t *listTable) store(list []uint32) {
	last := len(t.chunks) - 1
	if last < 0 || len(t.chunks[last])+len(list) > cap(t.chunks[last]) {
		size := min(maxChunkWords, 256<<min(len(t.chunks), 10))
		t.chunks = append(t.chunks, make([]uint32, 0, max(size, len(list))))
		last++
	}
	t.keys = append(grown(t.keys, 1), listKey{uint32(last), uint32(len(t.chunks[last])), uint32(len(list))})
	t.chunks[last] = append(t.chunks[last], list...)
}
