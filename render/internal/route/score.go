package route

import "math"

// Costs, in which a needless bend is about 15.
const (
	// FaultCost is for a collision or a misplaced label. No gain in looks makes up for one.
	FaultCost    = 1000
	crossingCost = 72
	bendCost     = 14
)

// unlimited asks for a whole score, however high.
var unlimited = math.Inf(1)

// score is a cost, with how much of it is outright faults.
type score struct {
	cost, crowding float64
	faults         int
}

func (s *score) fault() {
	s.cost += FaultCost
	s.faults++
}

// clearance says how far apart two kinds of thing should lie, in points.
type clearance struct {
	// Each point under the comfortable gap costs the weight.
	comfortable, weight float64
	// A gap under the least is a fault.
	least float64
}

// keep charges for a gap that is too small.
func (s *score) keep(gap float64, c clearance) {
	if gap < c.comfortable {
		s.cost += (c.comfortable - gap) * c.weight
		s.crowding += (c.comfortable - gap) * c.weight
	}
	if gap < c.least {
		s.fault()
	}
}

func (s *score) include(t score) {
	s.cost += t.cost
	s.crowding += t.crowding
	s.faults += t.faults
}

func (r *Result) add(s score) {
	r.Cost += s.cost
	r.Crowding += s.crowding
	r.Faults += s.faults
}
