package fsm

import (
	"math/bits"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// fingerprintClasses returns a partition that separates states of different
// colours, and never separates bisimilar ones.
//
// Each round hashes a state's fingerprint with the set of its successors'.
// That streams through the arcs, where exact refinement jumps about, and on
// most automata a few rounds find every class. A collision only leaves two
// classes joined for refine to part, so nothing rests on luck.
func fingerprintClasses(b *budget.Meter, a *Automaton, colour colouring) (classes, error) {
	prints := make([]uint64, a.size())
	for s := range a.size() {
		prints[s] = uint64(colour(s)) + 1
	}
	if len(prints) == 0 {
		return classes{}, nil
	}
	colourBits := bits.Len64(slices.Max(prints) - 1)
	prints, err := a.settleFingerprints(b, prints)
	if err != nil {
		return classes{}, err
	}
	c := classes{of: make([]int32, a.size())}
	var table wordTable
	for s := range a.size() {
		id, isNew := table.intern(prints[s]<<colourBits | uint64(colour(s)))
		c.of[s] = int32(id)
		if isNew {
			c.models = append(grown(c.models, 1), s)
		}
	}
	return c, nil
}

// settleFingerprints runs rounds in pairs while they find new classes, and at most O(log n) of them.
func (a *Automaton) settleFingerprints(b *budget.Meter, prints []uint64) ([]uint64, error) {
	const (
		sampleBits = 14 // a sample of about 2¹⁴ states shows the progress
		leastGain  = 8  // progress is an eighth more classes
		patience   = 2  // so many pairs of rounds without it end the hashing
		fewClasses = 16 // a sample with no more than these says too little
	)
	logStates := bits.Len(uint(a.size()))
	rate := max(0, logStates-sampleBits)
	scratch := make([]uint64, a.size())
	var found, idle int
	for range logStates {
		a.fingerprintRound(prints, scratch)
		a.fingerprintRound(scratch, prints)
		if err := b.Poll(2 * int64(len(a.arcs))); err != nil {
			return nil, err
		}
		distinct, sampled := sampleDistinct(prints, rate)
		idle++
		if distinct > found+found/leastGain {
			found = distinct
			idle = 0
		}
		allApart := distinct == sampled && sampled > 0
		stalled := idle >= patience && found > fewClasses
		if allApart || stalled {
			break
		}
	}
	return prints, nil
}

func (a *Automaton) fingerprintRound(prints, next []uint64) {
	const rotation = 27 // coprime to 64, so that the order of the symbols counts
	for s := range a.size() {
		hash := prints[s]
		arcs := a.out(s)
		for i := 0; i < len(arcs); {
			sym := arcs[i].sym
			// The least and greatest fingerprint depend on the set alone, not
			// on its order or repeats.
			least := prints[arcs[i].to]
			greatest := least
			for i++; i < len(arcs) && arcs[i].sym == sym; i++ {
				least = min(least, prints[arcs[i].to])
				greatest = max(greatest, prints[arcs[i].to])
			}
			hash = (bits.RotateLeft64(hash, rotation) + uint64(sym.slot()+1) + least + 2*greatest) * goldenRatio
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
