package fsm

import "fsmfig/fsm/internal/budget"

// Regex is an immutable regular expression.
type Regex struct {
	root     *term
	alphabet []string
}

type termKind uint8

const (
	noWord termKind = iota // ∅
	justEpsilon
	oneSymbol // any one of symbols
	sequence
	alternatives
	repetition
)

const unbounded = -1

type term struct {
	kind     termKind
	symbols  []string
	parts    []*term
	min, max int // of a repetition
	// isRest says that the symbols were written as all but the omitted ones: Σ or [^a].
	isRest  bool
	omitted []string
}

func repeat(t *term, least, most int) *term {
	return &term{kind: repetition, parts: []*term{t}, min: least, max: most}
}

// unrolledSize counts the nodes of t with its repetitions written out, and
// stops counting at limit.
func (t *term) unrolledSize(limit int64) int64 {
	size := int64(1)
	for _, part := range t.parts {
		size = min(limit, size+part.unrolledSize(limit))
	}
	if t.kind == repetition {
		size = min(limit, 1+(size-1)*int64(max(t.min, t.max, 1)))
	}
	return size
}

// afford refuses an expression that is far too large before unrolling it.
func (r *Regex) afford(b *budget.Meter) error {
	const (
		nodesPerState = 16      // operators and ε take no state of their own
		leastStates   = 1 << 16 // under a lower limit, the construction itself stops soon enough
	)
	limit := nodesPerState * int64(max(b.MaxStates, leastStates))
	if r.root.unrolledSize(limit) == limit {
		return b.OutOfStates()
	}
	return nil
}
