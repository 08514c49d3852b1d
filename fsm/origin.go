package fsm

import (
	"slices"
	"sort"
	"strconv"
	"sync"
)

// OriginKind says what the states of an automaton stand for. Later releases may add kinds.
type OriginKind int

const (
	// Written states were given to a [Builder].
	Written OriginKind = iota
	// Numbered states have no operand, as the one state of a [Power] of 0.
	Numbered
	// Copied states are those of one operand. Some may be dropped, and some added.
	Copied
	// Joined states are copies of the operands, side by side, and perhaps a few added ones.
	Joined
	// Merged states are disjoint classes of one operand's states. Some may be dropped.
	Merged
	// Split states each stand for one state of the operand, which may have several of them.
	Split
	// Subsets are sets of one operand's states.
	Subsets
	// Tuples hold one state of each operand.
	Tuples
	// Parts are the ends of an expression's parts, numbered as the expression reads.
	Parts
	// Positions are a start state, and the occurrences of symbols in an expression.
	Positions
	// Expressions are states that each accept the language of an expression.
	Expressions
)

// Origin says how the states of an automaton came about, whatever the
// operation is called. [Automaton.Sources] gives the detail for each state.
type Origin struct {
	Kind OriginKind
	// Mirrored says that every transition is turned round.
	Mirrored bool
	// Amended says that the result is its operand with additions, which
	// [Automaton.Added] tells apart. Joined automata have additions too.
	Amended bool
	// Regex is the expression behind [Parts], [Positions] and [Expressions].
	Regex *Regex
}

// Source is a state of one of a result's operands.
type Source struct {
	Operand int // an index into [Automaton.Operands]
	State   State
}

// history records how an automaton was made. It holds functions over compact
// tables, so that a result with a million states carries no strings.
type history struct {
	Origin
	operation string
	operands  []*Automaton
	sources   func(State) []Source
	naming    func(State) Naming
}

// Origin says what the states of a stand for.
func (a *Automaton) Origin() Origin { return a.history.Origin }

// Operation names the construction that made a, as the fsmfig language spells
// it, such as "determinize". It is empty for an automaton from a [Builder].
func (a *Automaton) Operation() string { return a.history.operation }

// Operands returns the automata that a was made from. Where the operation had
// to prepare an argument, as [Minimize] determinizes an NFA, the operand is
// the prepared automaton, whose own operands lead back to the argument.
func (a *Automaton) Operands() []*Automaton { return slices.Clone(a.history.operands) }

// Sources returns the operand states that s stands for: the members of a
// subset or class, the parts of a pair, or the state it copies. A state that
// the operation added has none.
func (a *Automaton) Sources(s State) []Source {
	if a.history.sources == nil {
		return nil
	}
	return a.history.sources(s)
}

// Added reports whether t was put in among copied transitions, as the ε-moves
// of [Concat] and [Star] are.
func (a *Automaton) Added(t Transition) bool {
	if !a.history.Amended && a.history.Kind != Joined {
		return false
	}
	from := a.Sources(t.From)
	to := a.Sources(t.To)
	if len(from) == 0 || len(to) == 0 || from[0].Operand != to[0].Operand {
		return true
	}
	operand := a.history.operands[from[0].Operand]
	sym, known := operand.lookup(t.Symbol)
	return !known || !operand.hasArc(from[0].State, arc{sym, to[0].State})
}

// numbered is the history of a result whose states are called 0, 1, 2 ….
func numbered(operation string, origin Origin) history {
	return history{
		Origin:    origin,
		operation: operation,
		naming:    func(s State) Naming { return invented(strconv.Itoa(int(s))) },
	}
}

// sameStates is the history of a result with the states of a.
func sameStates(operation string, a *Automaton) history {
	return copiedStates(operation, a, func(s State) State { return s })
}

// amended is the history of a result that adds to a.
func amended(operation string, a *Automaton) history {
	h := sameStates(operation, a)
	h.Amended = true
	return h
}

// looped is the history of a result that joins a to itself.
func looped(operation string, a *Automaton) history {
	h := sameStates(operation, a)
	h.Kind = Joined
	return h
}

// copiedStates is the history of a result whose state s copies old(s).
func copiedStates(operation string, a *Automaton, old func(State) State) history {
	return history{
		Origin:    Origin{Kind: Copied},
		operation: operation,
		operands:  []*Automaton{a},
		sources:   func(s State) []Source { return []Source{{0, old(s)}} },
		naming:    func(State) Naming { return Naming{Form: CopiedName} },
	}
}

// withNewStates extends the history of a copy of n states, which the result
// numbers after the new states in before, and ahead of those in after.
func (h history) withNewStates(before []Naming, n State, after []Naming) history {
	inner := h
	offset := State(len(before))
	h.sources = func(s State) []Source {
		if s < offset || s >= offset+n {
			return nil
		}
		return inner.sources(s - offset)
	}
	h.naming = func(s State) Naming {
		switch {
		case s < offset:
			return before[s]
		case s >= offset+n:
			return after[s-offset-n]
		}
		return inner.naming(s - offset)
	}
	return h
}

// disjointCopies is the history of a result that lists its operands' states in turn.
func disjointCopies(operation string, operands []*Automaton) history {
	offsets := make([]State, len(operands)+1)
	for i, a := range operands {
		offsets[i+1] = offsets[i] + a.size()
	}
	locate := func(s State) Source {
		i := sort.Search(len(operands), func(i int) bool { return offsets[i+1] > s })
		return Source{i, s - offsets[i]}
	}
	primes := sync.OnceValue(func() []string { return primesOfCopies(operands) })
	return history{
		Origin:    Origin{Kind: Joined},
		operation: operation,
		operands:  operands,
		sources:   func(s State) []Source { return []Source{locate(s)} },
		naming:    func(s State) Naming { return Naming{Form: CopiedName, Primes: primes()[locate(s).Operand]} },
	}
}

// subsets is the history of a result whose states are sets of a's states.
func subsets(operation string, a *Automaton, members func(State) []State) history {
	return history{
		Origin:    Origin{Kind: Subsets},
		operation: operation,
		operands:  []*Automaton{a},
		sources:   func(s State) []Source { return asSources(members(s)) },
		naming: func(s State) Naming {
			if len(members(s)) == 0 {
				return sinkNaming
			}
			return Naming{Form: SetName}
		},
	}
}

// mergedStates is the history of a quotient of a with count classes, in which
// state s has become class[s] or is dropped. A class of one keeps its name.
func mergedStates(operation string, a *Automaton, class []int32, count int) history {
	index := sync.OnceValues(func() (first, order []int32) {
		return groupBy(count, len(class), func(s int) int32 { return class[s] })
	})
	members := func(c State) []int32 {
		first, order := index()
		return order[first[c]:first[c+1]]
	}
	return history{
		Origin:    Origin{Kind: Merged},
		operation: operation,
		operands:  []*Automaton{a},
		sources:   func(c State) []Source { return asSources(members(c)) },
		naming: func(c State) Naming {
			if len(members(c)) == 1 {
				return Naming{Form: CopiedName}
			}
			return Naming{Form: SetName}
		},
	}
}

// tuples is the history of a result whose states hold a state of each operand.
func tuples(operation string, operands []*Automaton, sources func(State) []Source) history {
	return history{
		Origin:    Origin{Kind: Tuples},
		operation: operation,
		operands:  operands,
		sources:   sources,
		naming:    func(State) Naming { return Naming{Form: TupleName} },
	}
}

// asSources takes states for those of the first operand.
func asSources[S ~int32](states []S) []Source {
	if len(states) == 0 {
		return nil
	}
	sources := make([]Source, len(states))
	for i, s := range states {
		sources[i].State = State(s)
	}
	return sources
}
