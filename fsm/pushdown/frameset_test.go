package pushdown

import (
	"math/rand/v2"
	"testing"
)

func TestFrameSetAgreesWithAMap(t *testing.T) {
	const frames = 1000
	r := rand.New(rand.NewPCG(1, 1))
	for range 50 {
		var set frameSet
		members := map[int32]bool{}
		for range 12 {
			frame := r.Int32N(frames)
			set.add(frame)
			members[frame] = true
			for other := range int32(frames) {
				if set.has(other) != members[other] {
					t.Fatalf("%v differs from the set at %d", members, other)
				}
			}
		}
	}
}
