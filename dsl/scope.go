package dsl

import (
	"slices"

	"fsmfig/internal/spelling"
)

// frame is what the names mean at a place in a source. A family keeps that of its definition.
type frame struct {
	src *source
	// definitions has the offset of each top-level name's first definition.
	definitions map[string]int
	// horizon, in a family, is the offset after the first byte of its name: only
	// the top-level names before that are defined. It is 0 elsewhere.
	horizon int
	scope   *scope
	// alphabet is that of the top level, or nil. Neither it nor sets is changed in place.
	alphabet *alphabet
	sets     symbolSets
}

// scope is a local name, and those round it. It is never changed, so that a check can keep it for its message.
type scope struct {
	name  string
	value value
	// isVariable tells a parameter or a loop's variable from a name that a statement defines.
	isVariable bool
	outer      *scope
}

func (s *scope) find(name string) *scope {
	for s != nil && s.name != name {
		s = s.outer
	}
	return s
}

// maxLocalNames keeps the search for a name short.
const maxLocalNames = 200

func (s *scope) size() int {
	size := 0
	for ; s != nil; s = s.outer {
		size++
	}
	return size
}

func (s *scope) hasVariable(name string) bool {
	found := s.find(name)
	return found != nil && found.isVariable
}

// circumstances gives the values of the variables for the end of a message, or nothing if there are none.
func (s *scope) circumstances() string {
	var values []string
	for ; s != nil; s = s.outer {
		if s.isVariable {
			values = append(values, brief(s.name)+" = "+brief(s.value.(numberValue).String()))
		}
	}
	if values == nil {
		return ""
	}
	slices.Reverse(values)
	return " (where " + spelling.List(values, "and") + ")"
}
