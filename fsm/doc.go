// Package fsm holds finite automata and the textbook constructions on them.
//
// An [Automaton] is (Q, Σ, Δ, I, F), where I is a set of start states and Δ
// may hold ε-moves. A DFA is the special case, and may be partial. Make one
// with a [Builder], or from a regular expression with [Glushkov] or
// [Thompson]. Automata are immutable and safe for concurrent use.
//
// Each construction is the textbook one, state for state, and its result
// records where its states came from: see [Automaton.Origin],
// [Automaton.Sources] and [Automaton.Naming]. An operation
// on several automata works over the union of their alphabets, and only a
// [Homomorphism] shrinks Σ.
//
// The other kinds of [Machine] have packages beneath this one.
//
// Whatever can grow faster than its input takes a context. The context
// cancels the work and carries its budget: see [WithLimits].
package fsm
