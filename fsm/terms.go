package fsm

import "slices"

// termTable builds terms so that equal ones are one pointer.
type termTable struct {
	epsilon *term
	symbols map[string]*term
	shapes  listTable
	terms   []*term // by shape
	facts   map[*term]termFacts
	cost    int64
}

type termFacts struct {
	id       uint32
	size     int64 // the nodes of the term as printed
	depth    int
	nullable bool
}

// What building a term costs, in bytes.
const (
	nodeBytes = 256
	partBytes = 16
)

func newTermTable() *termTable {
	empty := &term{kind: justEpsilon}
	return &termTable{
		epsilon: empty,
		symbols: map[string]*term{Epsilon: empty},
		facts:   map[*term]termFacts{empty: {nullable: true}},
	}
}

// takeCost returns the bytes used since it was last called.
func (tt *termTable) takeCost() int64 {
	cost := tt.cost
	tt.cost = 0
	return cost
}

func (tt *termTable) nullable(t *term) bool { return tt.facts[t].nullable }

func (tt *termTable) symbol(text string) *term {
	if tt.symbols[text] == nil {
		tt.symbols[text] = tt.leaf(&term{kind: oneSymbol, symbols: []string{text}})
	}
	return tt.symbols[text]
}

// leaf enters a new term that has no parts.
func (tt *termTable) leaf(t *term) *term {
	tt.facts[t] = termFacts{id: uint32(len(tt.facts)), size: 1}
	return t
}

// node returns the sequence or the alternatives of parts, or the star of one part.
func (tt *termTable) node(kind termKind, parts []*term) *term {
	if len(parts) == 0 {
		return tt.epsilon
	}
	if len(parts) == 1 && kind != repetition {
		return parts[0]
	}
	return tt.intern(term{kind: kind, parts: parts, max: unbounded}, tt.shape(kind, parts))
}

// shape lists a kind and the numbers of parts.
func (tt *termTable) shape(kind termKind, parts []*term) []uint32 {
	shape := append(make([]uint32, 0, 1+len(parts)), uint32(kind))
	for _, part := range parts {
		shape = append(shape, tt.facts[part].id)
	}
	return shape
}

// intern returns the first term that was entered with this shape, which may be a copy of t.
func (tt *termTable) intern(t term, shape []uint32) *term {
	tt.cost += nodeBytes + partBytes*int64(len(t.parts))
	id, isNew := tt.shapes.intern(shape)
	if isNew {
		entered := &term{kind: t.kind, parts: slices.Clone(t.parts), min: t.min, max: t.max}
		tt.terms = append(tt.terms, entered)
		tt.facts[entered] = tt.measure(entered)
	}
	return tt.terms[id]
}

func (tt *termTable) measure(t *term) termFacts {
	facts := termFacts{id: uint32(len(tt.facts)), size: 1}
	nullables := 0
	for _, part := range t.parts {
		f := tt.facts[part]
		facts.size += f.size
		facts.depth = max(facts.depth, f.depth+1)
		if f.nullable {
			nullables++
		}
	}
	switch t.kind {
	case sequence:
		facts.nullable = nullables == len(t.parts)
	case repetition:
		facts.nullable = nullables > 0 || t.min == 0
	default:
		facts.nullable = nullables > 0
	}
	return facts
}

// isTooLarge reports whether t is too deep to read back, or would take more
// than so many bytes as a tree. That holds an expression to about two million
// symbols under the default budget.
func (tt *termTable) isTooLarge(t *term, bytes int64) bool {
	facts := tt.facts[t]
	return facts.size*nodeBytes > bytes || facts.depth > maxRegexDepth
}

// operands returns the parts of t if it is of this kind, and otherwise t alone.
func operands(t *term, kind termKind) []*term {
	switch {
	case t.kind == kind:
		return t.parts
	case t.kind == justEpsilon && kind == sequence:
		return nil
	}
	return []*term{t}
}
