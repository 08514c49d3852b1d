// Package specimen makes the families of automata that tests and benchmarks share.
package specimen

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"fsmfig/fsm"
)

// Seeded returns a generator that gives the same numbers on every run.
func Seeded(seed int) *rand.Rand {
	const stream = 0x66736d // any number would do; this one spells "fsm"
	return rand.New(rand.NewPCG(uint64(seed), stream))
}

// Parse builds an automaton from lists such as "p", "q r" and "p a q, q ε r".
func Parse(start, final, transitions string) *fsm.Automaton {
	var b fsm.Builder
	b.Start(strings.Fields(start)...)
	for transition := range strings.SplitSeq(transitions, ",") {
		if parts := strings.Fields(transition); len(parts) == 3 {
			b.Transition(parts[0], strings.TrimPrefix(parts[1], "ε"), parts[2])
		}
	}
	b.Final(strings.Fields(final)...)
	return b.Build()
}

func oneIn(r *rand.Rand, n int) bool { return r.IntN(n) == 0 }

func name(i int) string { return "q" + strconv.Itoa(i) }

func withStates(n int) *fsm.Builder {
	b := &fsm.Builder{}
	for i := range n {
		b.State(name(i))
	}
	return b
}

// Random returns an NFA over {a,b} with n states, all accessible, and about m transitions.
func Random(r *rand.Rand, n, m int) *fsm.Automaton {
	b := withStates(n)
	b.Start(name(0))
	b.Final(name(n - 1))
	for i := range max(m, n-1) {
		from := r.IntN(n)
		to := r.IntN(n)
		if i < n-1 {
			// The first transitions make a tree, so that every state is reached.
			from = r.IntN(i + 1)
			to = i + 1
		}
		b.Transition(name(from), string(rune('a'+r.IntN(2))), name(to))
		if i < n && oneIn(r, 4) {
			b.Final(name(i))
		}
	}
	return b.Build()
}

// RandomDFA returns a complete DFA over {a,b} with n states.
func RandomDFA(r *rand.Rand, n int) *fsm.Automaton {
	b := withStates(n)
	b.Start(name(0))
	for i := range n {
		b.Transition(name(i), "a", name(r.IntN(n)))
		b.Transition(name(i), "b", name(r.IntN(n)))
		if oneIn(r, 3) {
			b.Final(name(i))
		}
	}
	return b.Build()
}

// Chain accepts aⁿ alone.
func Chain(n int) *fsm.Automaton {
	b := withStates(n + 1)
	b.Start(name(0))
	b.Final(name(n))
	for i := range n {
		b.Transition(name(i), "a", name(i+1))
	}
	return b.Build()
}

// Circulant has i –a→ i+1 and i –b→ i+2 modulo n, and every state both start
// and final. The edges of state 0 read first and second in place of a and b.
func Circulant(n int, first, second string) *fsm.Automaton {
	b := withStates(n)
	for i := range n {
		b.Start(name(i))
		b.Final(name(i))
		b.Transition(name(i), first, name((i+1)%n))
		b.Transition(name(i), second, name((i+2)%n))
		first = "a"
		second = "b"
	}
	return b.Build()
}

// Regex returns a random regular expression over {a,b} with this many operands.
func Regex(r *rand.Rand, operands int) string {
	leaves := []string{"a", "b", "a", "b", "a", "b", "[ab]", "ε"}
	text := leaves[r.IntN(len(leaves))]
	if operands > 1 {
		k := 1 + r.IntN(operands-1)
		text = Regex(r, k)
		if oneIn(r, 3) {
			text = "(" + text + "|" + Regex(r, operands-k) + ")"
		} else {
			text += Regex(r, operands-k)
		}
	}
	if oneIn(r, 4) {
		return "(" + text + ")*"
	}
	return text
}
