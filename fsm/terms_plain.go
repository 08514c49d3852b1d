package fsm

import "slices"

// plainTerms builds terms as a textbook writes them down, under no identities
// but these: union is associative, commutative and idempotent, concatenation is
// associative, ∅ and ε are their units, ∅ annihilates, and a star needs no
// star or ε beneath it. A union keeps the order in which it was first built.
type plainTerms struct {
	*termTable
	nothing *term // ∅
	// classes holds the symbols and classes of entered terms, by their spelling.
	classes map[string]*term
}

func newPlainTerms() plainTerms {
	table := newTermTable()
	return plainTerms{termTable: table, nothing: table.leaf(&term{kind: noWord}), classes: map[string]*term{}}
}

func (p plainTerms) or(terms ...*term) *term {
	var parts []*term
	seen := map[*term]bool{p.nothing: true}
	for _, t := range terms {
		for _, part := range operands(t, alternatives) {
			if !seen[part] {
				seen[part] = true
				parts = append(parts, part)
			}
		}
	}
	switch len(parts) {
	case 0:
		return p.nothing
	case 1:
		return parts[0]
	}
	shape := p.shape(alternatives, parts)
	slices.Sort(shape[1:])
	return p.intern(term{kind: alternatives, parts: parts}, shape)
}

func (p plainTerms) then(terms ...*term) *term {
	if slices.Contains(terms, p.nothing) {
		return p.nothing
	}
	var parts []*term
	for _, t := range terms {
		parts = append(parts, operands(t, sequence)...)
	}
	return p.node(sequence, parts)
}

func (p plainTerms) star(t *term) *term {
	choices := slices.Clone(operands(t, alternatives))
	t = p.or(slices.DeleteFunc(choices, func(choice *term) bool { return choice == p.epsilon })...)
	if t.isStar() {
		return t
	}
	return p.repeat(t, 0, unbounded)
}

// repeat returns t{least,most}.
func (p plainTerms) repeat(t *term, least, most int) *term {
	switch {
	case most == 0, t == p.epsilon, t == p.nothing && least == 0:
		return p.epsilon
	case least == 1 && most == 1, t == p.nothing:
		return t
	}
	parts := []*term{t}
	shape := append(p.shape(repetition, parts), uint32(least), uint32(most))
	return p.intern(term{kind: repetition, parts: parts, min: least, max: most}, shape)
}

// enter returns the term of the table that stands for any term t.
func (p plainTerms) enter(t *term) *term {
	parts := make([]*term, len(t.parts))
	for i, part := range t.parts {
		parts[i] = p.enter(part)
	}
	switch t.kind {
	case noWord:
		return p.nothing
	case justEpsilon:
		return p.epsilon
	case oneSymbol:
		return p.class(t)
	case sequence:
		return p.then(parts...)
	case alternatives:
		return p.or(parts...)
	default:
		return p.repeat(parts[0], t.min, t.max)
	}
}

func (p plainTerms) class(t *term) *term {
	spelling := (&Regex{root: t}).String()
	if p.classes[spelling] == nil {
		p.classes[spelling] = p.leaf(t)
	}
	return p.classes[spelling]
}

func (t *term) isStar() bool { return t.kind == repetition && t.min == 0 && t.max == unbounded }
