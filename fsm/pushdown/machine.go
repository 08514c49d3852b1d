// Package pushdown holds nondeterministic pushdown automata with ε-moves, and
// decides exactly which words they accept, in polynomial time.
//
// A stack is written as a word, with its top leftmost.
package pushdown

import (
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
	"fsmfig/fsm/internal/kind"
)

// Rule reads a word, and replaces the word Pop at the top of the stack by
// Push. Each of the three may be empty.
type Rule struct {
	From            fsm.State
	Read, Pop, Push fsm.Word
	To              fsm.State
}

// Acceptance says how a run that has read the whole word accepts it.
type Acceptance int

// The two ways to accept.
const (
	ByFinalState Acceptance = iota
	ByEmptyStack
)

// Machine is an immutable pushdown automaton.
type Machine struct {
	graph      *fsm.Automaton
	rules      []Rule
	stack      fsm.Word
	acceptance Acceptance
	program    program
}

// New returns the machine with these rules, whose stack holds stack at first.
// It takes the names, the start states and the final states from states, and
// ignores its transitions. The input alphabet is that of states, with all
// that the rules read.
func New(states *fsm.Automaton, rules []Rule, stack fsm.Word, acceptance Acceptance) (*Machine, error) {
	if acceptance != ByFinalState && acceptance != ByEmptyStack {
		return nil, fmt.Errorf("there is no way to accept with the number %d", acceptance)
	}
	m := &Machine{stack: kind.Symbols(stack), acceptance: acceptance}
	seen := map[string]bool{}
	var transitions []fsm.Transition
	for _, given := range rules {
		r := given.copied()
		if len(r.Read) == 0 {
			transitions = append(transitions, fsm.Transition{From: r.From, To: r.To})
		}
		for _, symbol := range r.Read {
			transitions = append(transitions, fsm.Transition{From: r.From, Symbol: symbol, To: r.To})
		}
		key := fmt.Sprintf("%d %d %q %q %q", r.From, r.To, r.Read, r.Pop, r.Push)
		if !seen[key] {
			seen[key] = true
			m.rules = append(m.rules, r)
		}
	}
	graph, err := kind.Graph(states, transitions)
	if err != nil {
		return nil, err
	}
	m.graph = graph
	m.program = compile(m)
	return m, nil
}

func (r Rule) copied() Rule {
	return Rule{r.From, kind.Symbols(r.Read), kind.Symbols(r.Pop), kind.Symbols(r.Push), r.To}
}

// Kind returns "pda".
func (m *Machine) Kind() string { return "pda" }

// Graph returns the states, with a transition on each symbol that a rule
// reads, or on ε if it reads none.
func (m *Machine) Graph() *fsm.Automaton { return m.graph }

// Rules returns the distinct rules in the order given.
func (m *Machine) Rules() []Rule {
	rules := make([]Rule, len(m.rules))
	for i, r := range m.rules {
		rules[i] = r.copied()
	}
	return rules
}

// Stack returns what the stack holds at first.
func (m *Machine) Stack() fsm.Word { return slices.Clone(m.stack) }

// Acceptance returns how the machine accepts.
func (m *Machine) Acceptance() Acceptance { return m.acceptance }

// StackAlphabet returns the symbols of the first stack and of the rules, in order.
func (m *Machine) StackAlphabet() []string {
	symbols := slices.Clone(m.stack)
	for _, r := range m.rules {
		symbols = append(symbols, r.Pop...)
		symbols = append(symbols, r.Push...)
	}
	return kind.Sorted(symbols)
}

// IsDeterministic decides whether m has at most one start state, and no two
// rules that can apply to one configuration.
func IsDeterministic(ctx context.Context, m *Machine) (fsm.Verdict, error) {
	if verdict := kind.OneStart(m.graph); !verdict.Holds {
		return verdict, nil
	}
	meter := budget.New(ctx)
	for _, own := range m.program.rulesOf {
		for i, later := range own {
			for _, earlier := range own[:i] {
				x := m.rules[earlier]
				y := m.rules[later]
				if overlap(x.Read, y.Read) && overlap(x.Pop, y.Pop) {
					return m.conflict(x, y), nil
				}
			}
			if err := meter.Work(i); err != nil {
				return fsm.Verdict{}, err
			}
		}
	}
	return kind.Yes, nil
}

// overlap reports whether one word begins with the other.
func overlap(x, y fsm.Word) bool {
	n := min(len(x), len(y))
	return slices.Equal(x[:n], y[:n])
}

// conflict describes the configurations to which both rules apply.
func (m *Machine) conflict(x, y Rule) fsm.Verdict {
	verdict := kind.No("%s has two moves", m.graph.Name(x.From))
	verdict.States = []fsm.State{x.From}
	if read := longer(x.Read, y.Read); len(read) > 0 {
		verdict.Reason += " on " + kind.Quote(read)
	} else {
		verdict.Reason += " that read nothing"
	}
	if top := longer(x.Pop, y.Pop); len(top) > 0 {
		verdict.Reason += " with " + kind.Quote(top) + " on top of the stack"
	}
	return verdict
}

func longer(x, y fsm.Word) fsm.Word {
	if len(y) > len(x) {
		return y
	}
	return x
}
