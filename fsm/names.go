package fsm

import (
	"strconv"
	"strings"
)

const (
	sinkName = "∅"
	// Sets of sets square the length of names. One longer than maxName, or
	// than its share of maxNames bytes, gives way to the state's number.
	maxName  = 4096
	maxNames = 256 << 20
)

// Name returns the name of s. Names are unique within an automaton: a
// generated one that would repeat another takes a prime.
func (a *Automaton) Name(s State) string {
	a.naming.Do(a.makeNames)
	return a.names[s]
}

func (a *Automaton) makeNames() {
	a.names = make([]string, a.size())
	longest := min(maxName, max(64, maxNames/max(1, a.NumStates())))
	uses := make(map[string]int, a.size())
	var invented []State
	for s := range a.size() {
		name, isNew := a.origin.name(s)
		if isNew && len(name) > longest {
			name = "q" + strconv.Itoa(int(s))
		}
		a.names[s] = name
		if isNew || uses[name] > 0 {
			invented = append(invented, s)
		} else {
			uses[name] = 1
		}
	}
	for _, s := range invented {
		base := a.names[s]
		for uses[a.names[s]] > 0 {
			a.names[s] = base + primes(uses[base])
			uses[base]++
		}
		uses[a.names[s]]++
	}
}

// primes marks the k-th repeat of a name. Past three, primes are hard to count.
func primes(k int) string {
	if k <= 3 {
		return strings.Repeat("'", k)
	}
	return "'" + strconv.Itoa(k)
}

// copyMarks primes all of an operand's names if any is taken, so that the
// copy reads as one automaton.
func copyMarks(operands []*Automaton) []string {
	marks := make([]string, len(operands))
	taken := map[string]bool{}
	repeats := 0
	for i, a := range operands {
		for s := range a.size() {
			if taken[a.Name(s)] {
				repeats++
				marks[i] = primes(repeats)
				break
			}
		}
		for s := range a.size() {
			taken[a.Name(s)+marks[i]] = true
		}
	}
	return marks
}

func (a *Automaton) setName(set []State) string {
	if len(set) == 0 {
		return sinkName
	}
	name := []byte{'{'}
	for _, s := range set {
		if len(name) > maxName {
			break
		}
		name = append(append(name, a.Name(s)...), ',')
	}
	name[len(name)-1] = '}'
	return string(name)
}

// Rename returns a with its states called q0, q1, … in order.
func Rename(a *Automaton) *Automaton {
	o := sameStates("rename", a)
	o.name = func(s State) (string, bool) { return "q" + strconv.Itoa(int(s)), true }
	return a.alias(o)
}
