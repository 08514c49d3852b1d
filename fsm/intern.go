package fsm

import (
	"hash/maphash"
	"math/bits"
	"slices"
)

// slots is an open-addressing index. A slot holds 32 bits of a key's hash
// above the key's number plus one, so that growing never reads the keys.
type slots []uint64

// slotBytes is the cost of a key in an index that is a quarter to half full.
const slotBytes = 24

func slot(hash uint64, id int) uint64 { return hash&^0xffffffff | uint64(id+1) }

// slotID returns the number of the key in a slot that is in use.
func slotID(entry uint64) State { return State(uint32(entry) - 1) }

// mayHold reports whether a slot's key can have this hash.
func mayHold(entry, hash uint64) bool { return entry>>32 == hash>>32 }

// next returns the slot to try after slot i.
func (t slots) next(i int) int { return (i + 1) & (len(t) - 1) }

// roomFor returns an index that n keys fill at most by half.
func (t slots) roomFor(n int) slots {
	if 2*n <= len(t) {
		return t
	}
	const leastSlots = 64
	wider := make(slots, max(leastSlots, 2*len(t)))
	for _, entry := range t {
		if entry != 0 {
			i := wider.home(entry)
			for wider[i] != 0 {
				i = wider.next(i)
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
	for i := t.index.home(hash); ; i = t.index.next(i) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i] = slot(hash, len(t.keys))
			t.keys = append(grown(t.keys, 1), key)
			return State(len(t.keys) - 1), true
		}
		if id := slotID(entry); mayHold(entry, hash) && t.keys[id] == key {
			return id, false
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
	for i := t.index.home(hash); ; i = t.index.next(i) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i] = slot(hash, len(t.keys))
			t.keys = append(grown(t.keys, 1), name)
			return State(len(t.keys) - 1), true
		}
		if id := slotID(entry); mayHold(entry, hash) && t.keys[id] == name {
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

// Chunks double in size, so that a small table stays small, up to a megabyte.
const (
	firstChunkWords = 256
	chunkDoublings  = 10
)

func (t *listTable) list(id State) []uint32 {
	k := t.keys[id]
	return t.chunks[k.chunk][k.offset : k.offset+k.length]
}

func (t *listTable) intern(list []uint32) (id State, isNew bool) {
	t.index = t.index.roomFor(len(t.keys) + 1)
	hash := hashList(list)
	for i := t.index.home(hash); ; i = t.index.next(i) {
		entry := t.index[i]
		if entry == 0 {
			t.index[i] = slot(hash, len(t.keys))
			t.store(list)
			return State(len(t.keys) - 1), true
		}
		if id := slotID(entry); mayHold(entry, hash) && slices.Equal(t.list(id), list) {
			return id, false
		}
	}
}

func hashList(list []uint32) uint64 {
	const rotation = 23 // coprime to 64, so that the order of the words counts
	hash := uint64(len(list))
	for _, word := range list {
		hash = (bits.RotateLeft64(hash, rotation) ^ uint64(word)) * goldenRatio
	}
	return mix(hash)
}

func (t *listTable) store(list []uint32) {
	last := len(t.chunks) - 1
	if last < 0 || len(t.chunks[last])+len(list) > cap(t.chunks[last]) {
		size := firstChunkWords << min(len(t.chunks), chunkDoublings)
		t.chunks = append(t.chunks, make([]uint32, 0, max(size, len(list))))
		last++
	}
	t.keys = append(grown(t.keys, 1), listKey{uint32(last), uint32(len(t.chunks[last])), uint32(len(list))})
	t.chunks[last] = append(t.chunks[last], list...)
}
