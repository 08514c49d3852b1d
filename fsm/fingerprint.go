package fsm

import "math/bits"

// fingerprintClasses returns a partition that separates final from non-final
// states and never separates bisimilar ones.
//
// Each round hashes a state's fingerprint with the set of its successors'.
// That streams through the arcs, where exact refinement jumps about, and on
// most automata a few rounds find every class. A collision only leaves two
// classes joined for refine to part, so nothing rests on luck.
func fingerprintClasses(b *budget, a *Automaton) (classes, error) {
	prints, next := make([]uint64, a.size()), make([]uint64, a.size())
	for s, final := range a.final {
		if prints[s] = 1; final {
			prints[s] = 2
		}
	}
	// Rounds go on while they find new classes, and at most O(log n) times.
	length := bits.Len(uint(a.size()))
	rate := max(0, length-14)
	for round, found, idle := 0, 0, 0; round < 2*length; round++ {
		a.fingerprintRound(prints, next)
		prints, next = next, prints
		if err := b.poll(int64(len(a.arcs))); err != nil {
			return classes{}, err
		}
		if round%2 == 0 {
			continue
		}
		distinct, sampled := sampleDistinct(prints, rate)
		if distinct == sampled && sampled > 0 {
			break
		}
		if idle++; distinct > found+found/8 {
			found, idle = distinct, 0
		}
		if idle > 1 && found > 16 {
			break
		}
	}
	c := classes{of: make([]int32, a.size())}
	var table wordTable
	for s, hash := range prints {
		if hash <<= 1; a.final[s] {
			hash++
		}
		id, isNew := table.intern(hash)
		if c.of[s] = int32(id); isNew {
			c.models = append(grown(c.models, 1), State(s))
		}
	}
	return c, nil
}

func (a *Automaton) fingerprintRound(prints, next []uint64) {
	for s := range a.size() {
		hash, arcs := prints[s], a.out(s)
		for i := 0; i < len(arcs); {
			sym := arcs[i].sym
			// The least and greatest fingerprint depend on the set alone, not
			// on its order or repeats.
			least := prints[arcs[i].to]
			greatest := least
			for i++; i < len(arcs) && arcs[i].sym == sym; i++ {
				least, greatest = min(least, prints[arcs[i].to]), max(greatest, prints[arcs[i].to])
			}
			hash = (bits.RotateLeft64(hash, 27) + uint64(sym+2) + least + 2*greatest) * 0x9e3779b97f4a7c15
		}
		next[s] = mix(hash)
	}
}

// sampleDistinct looks at the one in 2^rate fingerprints that end in zeros.
func sampleDistinct(prints []uint64, rate int) (distinct, sampled int) {
	var table wordTable
	for _, hash := range prints {
		if hash&(1<<rate-1) == 0 {
			table.intern(hash)
			sampled++
		}
	}
	return len(table.keys), sampled
}
