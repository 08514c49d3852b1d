package fsm

// groupBy is a counting sort of 0..n-1 by key: order[first[k]:first[k+1]]
// holds the items with key k, ascending. Items with a negative key are left out.
func groupBy(keys, n int, key func(int) int32) (first, order []int32) {
	// The counts stand two places up, so that placing the items moves each
	// group's bound to where it belongs.
	first = make([]int32, keys+2)
	for i := range n {
		if k := key(i); k >= 0 {
			first[k+2]++
		}
	}
	for k := 2; k < len(first); k++ {
		first[k] += first[k-1]
	}
	order = make([]int32, first[keys+1])
	for i := range n {
		if k := key(i); k >= 0 {
			order[first[k+1]] = int32(i)
			first[k+1]++
		}
	}
	return first[:keys+1], order
}

// grown makes room for n more elements by doubling. Append grows a large
// slice by a quarter at a time, which copies a million-state result five times.
func grown[T any](s []T, n int) []T {
	const leastCapacity = 16
	if len(s)+n <= cap(s) {
		return s
	}
	return append(make([]T, 0, max(2*cap(s), len(s)+n, leastCapacity)), s...)
}

// tails returns the source state of each arc.
func (a *Automaton) tails() []State {
	tail := make([]State, len(a.arcs))
	for s := range a.size() {
		for i := a.first[s]; i < a.first[s+1]; i++ {
			tail[i] = s
		}
	}
	return tail
}

// incoming groups the indexes of a's arcs by target.
func (a *Automaton) incoming() (first, order []int32) {
	return groupBy(len(a.final), len(a.arcs), func(i int) int32 { return int32(a.arcs[i].to) })
}

// Odd multipliers whose bits look random: 2⁶⁴ over the golden ratio, and SplitMix64's first.
const (
	goldenRatio = 0x9e3779b97f4a7c15
	splitMix    = 0xbf58476d1ce4e5b9
)

// mix scrambles x so that each output bit depends on all input bits.
func mix(x uint64) uint64 {
	x = (x ^ x>>32) * goldenRatio
	x = (x ^ x>>29) * splitMix
	return x ^ x>>32
}

func pairKey(p, q State) uint64 { return uint64(uint32(p))<<32 | uint64(uint32(q)) }

func splitPairKey(key uint64) (p, q State) { return State(key >> 32), State(uint32(key)) }
