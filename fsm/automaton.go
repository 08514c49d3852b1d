package fsm

import (
	"cmp"
	"iter"
	"slices"
	"sync"
)

// State identifies a state of one automaton. States are numbered from 0.
type State int32

// Epsilon is the symbol of an ε-move. It is never in an alphabet.
const Epsilon = ""

// Transition is one element of Δ.
type Transition struct {
	From   State
	Symbol string
	To     State
}

// symbol is an index into an automaton's alphabet, or epsilon.
type symbol int32

// epsilon sorts before every symbol, so a state's ε-moves lead its arcs.
const epsilon symbol = -1

// slot numbers ε and the symbols from 0.
func (sym symbol) slot() int32 { return int32(sym - epsilon) }

// arc is a transition seen from its source.
type arc struct {
	sym symbol
	to  State
}

func compareArcs(x, y arc) int {
	if x.sym != y.sym {
		return cmp.Compare(x.sym, y.sym)
	}
	return cmp.Compare(x.to, y.to)
}

// Automaton is an immutable finite automaton.
type Automaton struct {
	alphabet []string // sorted by compareSymbols
	first    []int32  // state s owns arcs[first[s]:first[s+1]]
	arcs     []arc    // sorted and distinct within each state
	start    []State  // sorted and distinct
	final    []bool
	history  history

	named sync.Once
	names []string
}

// NumStates returns the size of Q.
func (a *Automaton) NumStates() int { return len(a.final) }

// NumTransitions returns the size of Δ, ε-moves included.
func (a *Automaton) NumTransitions() int { return len(a.arcs) }

// States yields every state in order.
func (a *Automaton) States() iter.Seq[State] {
	return func(yield func(State) bool) {
		for s := range a.size() {
			if !yield(s) {
				return
			}
		}
	}
}

// Alphabet returns Σ in order: numerals by value, then the rest by code point.
func (a *Automaton) Alphabet() []string { return slices.Clone(a.alphabet) }

// Start returns the start states in order.
func (a *Automaton) Start() []State { return slices.Clone(a.start) }

// IsStart reports whether s is a start state.
func (a *Automaton) IsStart(s State) bool {
	_, found := slices.BinarySearch(a.start, s)
	return found
}

// IsFinal reports whether s is a final state.
func (a *Automaton) IsFinal(s State) bool { return a.final[s] }

// Transitions yields Δ ordered by source, then symbol (ε first), then target.
func (a *Automaton) Transitions() iter.Seq[Transition] {
	return func(yield func(Transition) bool) {
		for s := range a.size() {
			for _, e := range a.out(s) {
				if !yield(Transition{s, a.spell(e.sym), e.to}) {
					return
				}
			}
		}
	}
}

// Targets returns Δ(s, symbol) in order, without following ε-moves.
func (a *Automaton) Targets(s State, symbol string) []State {
	sym, known := a.lookup(symbol)
	if !known {
		return nil
	}
	var targets []State
	for _, e := range a.on(s, sym) {
		targets = append(targets, e.to)
	}
	return targets
}

func (a *Automaton) size() State { return State(len(a.final)) }

func (a *Automaton) out(s State) []arc { return a.arcs[a.first[s]:a.first[s+1]] }

func (a *Automaton) on(s State, sym symbol) []arc { return arcsOn(a.out(s), sym) }

// arcsOn returns the run of sorted arcs that read sym.
func arcsOn(arcs []arc, sym symbol) []arc {
	lo, _ := slices.BinarySearchFunc(arcs, arc{sym, 0}, compareArcs)
	hi := lo
	for hi < len(arcs) && arcs[hi].sym == sym {
		hi++
	}
	return arcs[lo:hi]
}

func (a *Automaton) hasArc(s State, e arc) bool {
	_, found := slices.BinarySearchFunc(a.out(s), e, compareArcs)
	return found
}

func (a *Automaton) hasEpsilon() bool {
	return slices.ContainsFunc(a.arcs, func(e arc) bool { return e.sym == epsilon })
}

// branches reports whether some state has two arcs with one symbol.
func (a *Automaton) branches() bool {
	for s := range a.size() {
		arcs := a.out(s)
		for i := 1; i < len(arcs); i++ {
			if arcs[i].sym == arcs[i-1].sym {
				return true
			}
		}
	}
	return false
}

func (a *Automaton) finalStates() []State {
	var states []State
	for s, final := range a.final {
		if final {
			states = append(states, State(s))
		}
	}
	return states
}

func (a *Automaton) anyFinal(set []State) bool {
	return slices.ContainsFunc(set, func(s State) bool { return a.final[s] })
}

// alias returns an automaton that shares a's arrays and has another history.
func (a *Automaton) alias(h history) *Automaton {
	return &Automaton{alphabet: a.alphabet, first: a.first, arcs: a.arcs, start: a.start, final: a.final, history: h}
}
