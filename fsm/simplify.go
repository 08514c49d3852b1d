package fsm

import (
	"cmp"
	"slices"
)

// simplifier builds terms under the identities that one applies by hand. Equal
// terms are one pointer. It uses symbols, ε, sequences, alternatives and stars;
// polish brings in the shorthands at the end.
type simplifier struct {
	epsilon *term
	symbols map[string]*term
	shapes  listTable
	terms   []*term // by shape
	facts   map[*term]termFacts
	cost    int64
}

type termFacts struct {
	id       uint32
	size     int64
	depth    int
	nullable bool
}

func newSimplifier() *simplifier {
	s := &simplifier{epsilon: &term{kind: justEpsilon}, facts: map[*term]termFacts{}}
	s.facts[s.epsilon] = termFacts{nullable: true}
	s.symbols = map[string]*term{Epsilon: s.epsilon}
	return s
}

// takeCost returns the bytes used since it was last called.
func (s *simplifier) takeCost() int64 {
	cost := s.cost
	s.cost = 0
	return cost
}

func (s *simplifier) symbol(text string) *term {
	if s.symbols[text] == nil {
		t := &term{kind: oneSymbol, symbols: []string{text}}
		s.symbols[text], s.facts[t] = t, termFacts{id: uint32(len(s.facts)), size: 1}
	}
	return s.symbols[text]
}

func (s *simplifier) node(kind termKind, parts []*term) *term {
	if len(parts) == 0 {
		return s.epsilon
	}
	if len(parts) == 1 && kind != repetition {
		return parts[0]
	}
	shape := []uint32{uint32(kind)}
	facts := termFacts{id: uint32(len(s.facts)), size: 1, nullable: kind != alternatives}
	for _, part := range parts {
		f := s.facts[part]
		shape = append(shape, f.id)
		facts.size, facts.depth = facts.size+f.size, max(facts.depth, f.depth+1)
		if kind == sequence {
			facts.nullable = facts.nullable && f.nullable
		} else {
			facts.nullable = facts.nullable || f.nullable
		}
	}
	s.cost += 256 + 16*int64(len(parts))
	id, isNew := s.shapes.intern(shape)
	if isNew {
		t := &term{kind: kind, parts: slices.Clone(parts), max: unbounded}
		s.terms, s.facts[t] = append(s.terms, t), facts
	}
	return s.terms[id]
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

// covers reports whether t is a star that plainly includes other.
func (s *simplifier) covers(t, other *term) bool {
	if t.kind != repetition {
		return false
	}
	if other == s.epsilon || other == t || other == t.parts[0] || slices.Contains(operands(t.parts[0], alternatives), other) {
		return true
	}
	s.cost += int64(len(other.parts))
	return other.kind != oneSymbol && !slices.ContainsFunc(other.parts, func(part *term) bool { return !s.covers(t, part) })
}

func (s *simplifier) then(terms ...*term) *term {
	var parts []*term
next:
	for _, t := range terms {
		list := operands(t, sequence)
		// Each term is simple already, so only the seam needs a look.
		for len(parts) > 0 {
			if len(list) == 0 {
				continue next
			}
			last := len(parts) - 1
			merged := s.mergeNeighbours(parts[last], list[0])
			if merged == nil {
				break
			}
			parts, list = parts[:last], append([]*term{merged}, list[1:]...)
		}
		parts = append(parts, list...)
	}
	return s.node(sequence, parts)
}

// mergeNeighbours returns one term for xy, or nil.
func (s *simplifier) mergeNeighbours(x, y *term) *term {
	switch {
	case s.facts[y].nullable && s.covers(x, y):
		return x
	case s.facts[x].nullable && s.covers(y, x):
		return y
	case x.kind != repetition || y.kind != repetition:
		return nil
	}
	// x*(yx*)* = (x|y)* = (x*y)*x*
	if body := y.parts[0]; body.kind == sequence && body.parts[len(body.parts)-1] == x {
		return s.star(s.or(x.parts[0], s.node(sequence, body.parts[:len(body.parts)-1])))
	}
	if body := x.parts[0]; body.kind == sequence && body.parts[0] == y {
		return s.star(s.or(y.parts[0], s.node(sequence, body.parts[1:])))
	}
	return nil
}

func (s *simplifier) star(t *term) *term {
	// Under a star, ε and inner stars say nothing.
	var parts []*term
	var strip func(*term)
	strip = func(t *term) {
		switch {
		case t == s.epsilon:
		case t.kind == alternatives || s.facts[t].nullable:
			for _, part := range t.parts {
				strip(part)
			}
		case s.asPlus(t) != nil:
			strip(s.asPlus(t))
		default:
			parts = append(parts, t)
		}
	}
	if strip(t); len(parts) == 0 {
		return s.epsilon
	}
	return s.node(repetition, []*term{s.or(parts...)})
}

// asPlus returns x* if t is xx* or x*x, and otherwise nil.
func (s *simplifier) asPlus(t *term) *term {
	if t.kind != sequence {
		return nil
	}
	first, last := t.parts[0], t.parts[len(t.parts)-1]
	switch {
	case last.kind == repetition && slices.Equal(operands(last.parts[0], sequence), t.parts[:len(t.parts)-1]):
		return last
	case first.kind == repetition && slices.Equal(operands(first.parts[0], sequence), t.parts[1:]):
		return first
	}
	return nil
}

func (s *simplifier) or(terms ...*term) *term {
	var parts []*term
	for _, t := range terms {
		parts = append(parts, operands(t, alternatives)...)
	}
	slices.SortFunc(parts, s.compare)
	parts = slices.Compact(parts)
	if parts[0] == s.epsilon {
		for i, part := range parts {
			if star := s.asPlus(part); star != nil {
				parts[i] = star
			}
		}
		if slices.ContainsFunc(parts[1:], func(t *term) bool { return s.facts[t].nullable }) {
			parts = parts[1:]
		}
	}
	for i, x := range parts {
		if x.kind == oneSymbol {
			continue // symbols sort first, and two of them share nothing
		}
		s.cost += int64(i)
		for j, y := range parts[:i] {
			if merged := s.mergeAlternatives(y, x); merged != nil {
				parts[j] = merged
				return s.or(slices.Delete(parts, i, i+1)...)
			}
		}
	}
	return s.node(alternatives, parts)
}

// compare puts ε first, then symbols in order, then longer terms.
func (s *simplifier) compare(x, y *term) int {
	if x.kind == oneSymbol && y.kind == oneSymbol {
		return compareSymbols(x.symbols[0], y.symbols[0])
	}
	return cmp.Or(cmp.Compare(s.facts[x].size, s.facts[y].size), cmp.Compare(s.facts[x].id, s.facts[y].id))
}

// mergeAlternatives returns one term for x|y, or nil.
func (s *simplifier) mergeAlternatives(x, y *term) *term {
	if s.covers(x, y) {
		return x
	}
	if s.covers(y, x) {
		return y
	}
	p, q := operands(x, sequence), operands(y, sequence)
	head, tail := 0, 0
	for head < min(len(p), len(q)) && p[head] == q[head] {
		head++
	}
	for head+tail < min(len(p), len(q)) && p[len(p)-1-tail] == q[len(q)-1-tail] {
		tail++
	}
	if head+tail == 0 {
		return nil
	}
	middle := s.or(s.node(sequence, p[head:len(p)-tail]), s.node(sequence, q[head:len(q)-tail]))
	return s.then(s.node(sequence, p[:head]), middle, s.node(sequence, p[len(p)-tail:]))
}

// polish rewrites ε|x as x?, many characters as a class, and long runs as x{n}.
func (s *simplifier) polish(t *term) *term {
	const leastClass = 4
	var parts []*term
	switch t.kind {
	case repetition:
		return repeat(s.polish(t.parts[0]), 0, unbounded)
	case sequence:
		var run int
		for i := 0; i < len(t.parts); i += run {
			for run = 1; i+run < len(t.parts) && t.parts[i+run] == t.parts[i] && run < maxRepeat; {
				run++
			}
			if part := s.polish(t.parts[i]); run > 1 && int64(run-1)*s.facts[t.parts[i]].size > 3 {
				parts = append(parts, repeat(part, run, run))
			} else {
				parts = append(parts, slices.Repeat([]*term{part}, run)...)
			}
		}
	case alternatives:
		if t.parts[0] == s.epsilon {
			return repeat(s.polish(s.node(alternatives, t.parts[1:])), 0, 1)
		}
		isCharacter := func(t *term) bool { return t.kind == oneSymbol && singleCharacters(t.symbols) }
		class, rest := &term{kind: oneSymbol}, t.parts
		for _, part := range t.parts {
			if isCharacter(part) {
				class.symbols = append(class.symbols, part.symbols...)
			}
		}
		if len(class.symbols) >= leastClass {
			parts, rest = append(parts, class), slices.DeleteFunc(slices.Clone(rest), isCharacter)
		}
		for _, part := range rest {
			parts = append(parts, s.polish(part))
		}
	default:
		return t
	}
	return group(t.kind, parts)
}
