package fsm

import (
	"slices"
	"sort"
	"strconv"
)

// Source is a state of one of a result's operands.
type Source struct {
	Operand int // an index into [Automaton.Operands]
	State   State
}

// origin records how an automaton was made. It holds functions over compact
// tables, so that a result with a million states carries no strings.
type origin struct {
	operation string
	operands  []*Automaton
	sources   func(State) []Source
	// name proposes a name, and says whether it is invented: an invented
	// name gives way to an inherited one.
	name func(State) (text string, invented bool)
	// addsEdges marks the operations that copy edges and add others.
	addsEdges bool
}

// Operation names the construction that made a, as the fsmfig language spells
// it, such as "determinize". It is empty for an automaton from a [Builder].
func (a *Automaton) Operation() string { return a.origin.operation }

// Operands returns the automata that a was made from. Where the operation had
// to prepare an argument, as [Minimize] determinizes an NFA, the operand is
// the prepared automaton, whose own operands lead back to the argument.
func (a *Automaton) Operands() []*Automaton { return slices.Clone(a.origin.operands) }

// Sources returns the operand states that s stands for: the members of a
// subset or class, the parts of a pair, or the state it copies. A state that
// the operation added has none.
func (a *Automaton) Sources(s State) []Source {
	if a.origin.sources == nil {
		return nil
	}
	return a.origin.sources(s)
}

// Added reports whether t was put in among copied transitions, as the ε-moves
// of [Concat] and [Star] are.
func (a *Automaton) Added(t Transition) bool {
	if !a.origin.addsEdges {
		return false
	}
	from, to := a.Sources(t.From), a.Sources(t.To)
	if len(from) == 0 || len(to) == 0 || from[0].Operand != to[0].Operand {
		return true
	}
	operand := a.origin.operands[from[0].Operand]
	sym, known := operand.lookup(t.Symbol)
	return !known || !operand.hasArc(from[0].State, arc{sym, to[0].State})
}

// sameStates is the origin of a result with the states of a.
func sameStates(operation string, a *Automaton) origin {
	return copiedStates(operation, a, func(s State) State { return s })
}

// copiedStates is the origin of a result whose state s copies old(s).
func copiedStates(operation string, a *Automaton, old func(State) State) origin {
	return origin{
		operation: operation,
		operands:  []*Automaton{a},
		sources:   func(s State) []Source { return []Source{{0, old(s)}} },
		name:      func(s State) (string, bool) { return a.Name(old(s)), false },
	}
}

// withNewStates extends the origin of a copy of n states, which the result
// numbers after the new states in before, and ahead of those in after.
func (o origin) withNewStates(before []string, n State, after []string) origin {
	inner, offset := o, State(len(before))
	o.addsEdges = true
	o.sources = func(s State) []Source {
		if s < offset || s >= offset+n {
			return nil
		}
		return inner.sources(s - offset)
	}
	o.name = func(s State) (string, bool) {
		switch {
		case s < offset:
			return before[s], true
		case s >= offset+n:
			return after[s-offset-n], true
		}
		return inner.name(s - offset)
	}
	return o
}

// disjointCopies is the origin of a result that lists its operands' states in turn.
func disjointCopies(operation string, operands []*Automaton) origin {
	offsets := make([]State, len(operands)+1)
	for i, a := range operands {
		offsets[i+1] = offsets[i] + a.size()
	}
	locate := func(s State) Source {
		i := sort.Search(len(operands), func(i int) bool { return offsets[i+1] > s })
		return Source{i, s - offsets[i]}
	}
	var marks []string // filled by the one goroutine that names the result
	return origin{
		operation: operation,
		operands:  operands,
		addsEdges: true,
		sources:   func(s State) []Source { return []Source{locate(s)} },
		name: func(s State) (string, bool) {
			if marks == nil {
				marks = copyMarks(operands)
			}
			at := locate(s)
			return operands[at.Operand].Name(at.State) + marks[at.Operand], marks[at.Operand] != ""
		},
	}
}

// stateSets is the origin of a result whose states are sets of a's states.
func stateSets(operation string, a *Automaton, members func(State) []State) origin {
	return origin{
		operation: operation,
		operands:  []*Automaton{a},
		sources: func(s State) []Source {
			var sources []Source
			for _, m := range members(s) {
				sources = append(sources, Source{0, m})
			}
			return sources
		},
		name: func(s State) (string, bool) { return a.setName(members(s)), true },
	}
}

// numbered is the origin of a result whose states are called 0, 1, 2 ….
func numbered(operation string) origin {
	return origin{operation: operation, name: func(s State) (string, bool) { return strconv.Itoa(int(s)), true }}
}
