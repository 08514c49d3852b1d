package fsm

import (
	"cmp"
	"slices"
)

// simplifier builds terms under the identities that one applies by hand. It
// uses symbols, ε, sequences, alternatives and stars; polish brings in the
// shorthands at the end.
type simplifier struct{ *termTable }

// covers reports whether t is a star that plainly includes other.
func (s simplifier) covers(t, other *term) bool {
	if t.kind != repetition {
		return false
	}
	body := t.parts[0]
	isChoice := other == body || slices.Contains(operands(body, alternatives), other)
	if other == s.epsilon || other == t || isChoice {
		return true
	}
	s.cost += int64(len(other.parts))
	escapes := func(part *term) bool { return !s.covers(t, part) }
	return other.kind != oneSymbol && !slices.ContainsFunc(other.parts, escapes)
}

func (s simplifier) then(terms ...*term) *term {
	var parts []*term
	for _, t := range terms {
		parts = s.joinSequences(parts, operands(t, sequence))
	}
	return s.node(sequence, parts)
}

// joinSequences appends right to left. Each is simple already, so only the seam needs a look.
func (s simplifier) joinSequences(left, right []*term) []*term {
	for len(left) > 0 && len(right) > 0 {
		last := len(left) - 1
		merged := s.mergeNeighbours(left[last], right[0])
		if merged == nil {
			break
		}
		left = left[:last]
		right = append([]*term{merged}, right[1:]...)
	}
	return append(left, right...)
}

// mergeNeighbours returns one term for xy, or nil.
func (s simplifier) mergeNeighbours(x, y *term) *term {
	switch {
	case s.nullable(y) && s.covers(x, y):
		return x
	case s.nullable(x) && s.covers(y, x):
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

func (s simplifier) star(t *term) *term {
	choices := s.appendChoices(nil, t)
	if len(choices) == 0 {
		return s.epsilon
	}
	return s.node(repetition, []*term{s.or(choices...)})
}

// appendChoices appends what t* repeats. Under a star, ε and inner stars say nothing.
func (s simplifier) appendChoices(choices []*term, t *term) []*term {
	if t.kind == alternatives || s.nullable(t) {
		for _, part := range t.parts {
			choices = s.appendChoices(choices, part)
		}
		return choices
	}
	if star := asPlus(t); star != nil {
		return s.appendChoices(choices, star)
	}
	return append(choices, t)
}

// asPlus returns x* if t is xx* or x*x, and otherwise nil.
func asPlus(t *term) *term {
	if t.kind != sequence {
		return nil
	}
	last := len(t.parts) - 1
	switch {
	case isStarOf(t.parts[last], t.parts[:last]):
		return t.parts[last]
	case isStarOf(t.parts[0], t.parts[1:]):
		return t.parts[0]
	}
	return nil
}

func isStarOf(t *term, factors []*term) bool {
	return t.kind == repetition && slices.Equal(operands(t.parts[0], sequence), factors)
}

func (s simplifier) or(terms ...*term) *term {
	var parts []*term
	for _, t := range terms {
		parts = append(parts, operands(t, alternatives)...)
	}
	slices.SortFunc(parts, s.compare)
	parts = s.absorbEpsilon(slices.Compact(parts))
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

// absorbEpsilon turns ε|xx* into x*, and drops an ε that another of the sorted alternatives has.
func (s simplifier) absorbEpsilon(parts []*term) []*term {
	if parts[0] != s.epsilon {
		return parts
	}
	for i, part := range parts {
		if star := asPlus(part); star != nil {
			parts[i] = star
		}
	}
	if slices.ContainsFunc(parts[1:], s.nullable) {
		return parts[1:]
	}
	return parts
}

// compare puts ε first, then symbols in order, then longer terms.
func (s simplifier) compare(x, y *term) int {
	if x.kind == oneSymbol && y.kind == oneSymbol {
		return compareSymbols(x.symbols[0], y.symbols[0])
	}
	return cmp.Or(cmp.Compare(s.facts[x].size, s.facts[y].size), cmp.Compare(s.facts[x].id, s.facts[y].id))
}

// mergeAlternatives returns one term for x|y, or nil. It factors out what both begin and end with.
func (s simplifier) mergeAlternatives(x, y *term) *term {
	if s.covers(x, y) {
		return x
	}
	if s.covers(y, x) {
		return y
	}
	p := operands(x, sequence)
	q := operands(y, sequence)
	shorter := min(len(p), len(q))
	var head, tail int
	for head < shorter && p[head] == q[head] {
		head++
	}
	for head+tail < shorter && p[len(p)-1-tail] == q[len(q)-1-tail] {
		tail++
	}
	if head+tail == 0 {
		return nil
	}
	middle := s.or(s.node(sequence, p[head:len(p)-tail]), s.node(sequence, q[head:len(q)-tail]))
	return s.then(s.node(sequence, p[:head]), middle, s.node(sequence, p[len(p)-tail:]))
}

// polish rewrites ε|x as x?, many characters as a class, and long runs as x{n}.
func (s simplifier) polish(t *term) *term {
	switch t.kind {
	case repetition:
		return repeat(s.polish(t.parts[0]), 0, unbounded)
	case sequence:
		return s.polishSequence(t.parts)
	case alternatives:
		return s.polishAlternatives(t.parts)
	default:
		return t
	}
}

func (s simplifier) polishSequence(factors []*term) *term {
	const countLength = len("{n}")
	var parts []*term
	for len(factors) > 0 {
		run := 1
		for run < min(len(factors), maxRepeat) && factors[run] == factors[0] {
			run++
		}
		part := s.polish(factors[0])
		saved := int64(run-1) * s.facts[factors[0]].size
		if saved > int64(countLength) {
			parts = append(parts, repeat(part, run, run))
		} else {
			parts = append(parts, slices.Repeat([]*term{part}, run)...)
		}
		factors = factors[run:]
	}
	return group(sequence, parts)
}

func (s simplifier) polishAlternatives(choices []*term) *term {
	if choices[0] == s.epsilon {
		return repeat(s.polish(s.node(alternatives, choices[1:])), 0, 1)
	}
	class, rest := gatherClass(choices)
	var parts []*term
	if class != nil {
		parts = append(parts, class)
	}
	for _, choice := range rest {
		parts = append(parts, s.polish(choice))
	}
	return group(alternatives, parts)
}

// leastClass is the size of the smallest class, as a|b|c reads as well as [a-c].
const leastClass = 4

// gatherClass takes the single characters out of choices as one class, if they are many.
func gatherClass(choices []*term) (class *term, rest []*term) {
	var characters []string
	for _, choice := range choices {
		if choice.kind == oneSymbol && singleCharacters(choice.symbols) {
			characters = append(characters, choice.symbols...)
		} else {
			rest = append(rest, choice)
		}
	}
	if len(characters) < leastClass {
		return nil, choices
	}
	return &term{kind: oneSymbol, symbols: characters}, rest
}
