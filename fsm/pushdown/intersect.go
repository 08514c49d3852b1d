package pushdown

import (
	"context"
	"errors"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
)

// Intersect returns the accessible product for the words that both m and a accept. Its states
// are pairs, and its stack is that of m, which must accept by final state.
func Intersect(ctx context.Context, m *Machine, a *fsm.Automaton) (*Machine, error) {
	if m.acceptance != ByFinalState {
		return nil, errors.New("the pushdown automaton must accept by final state, " +
			"as an empty stack cannot tell whether the finite automaton accepts")
	}
	rule := fsm.TupleRule{Operands: []*fsm.Automaton{m.graph, a}}
	for _, p := range m.graph.Start() {
		for _, q := range a.Start() {
			rule.Start = append(rule.Start, []fsm.State{p, q})
		}
	}
	rule.Final = func(pair []fsm.State) bool { return m.graph.IsFinal(pair[0]) && a.IsFinal(pair[1]) }
	rule.Moves = func(from []fsm.State, add func(string, ...fsm.State)) {
		for _, move := range m.pairMoves(a, from[0], from[1]) {
			if len(move.Read) == 0 {
				add(fsm.Epsilon, move.To, move.partner)
			}
			for _, symbol := range move.Read {
				add(symbol, move.To, move.partner)
			}
		}
	}
	graph, err := fsm.ProductBy(ctx, "intersect", rule)
	if err != nil {
		return nil, err
	}
	rules, err := m.pairRules(budget.New(ctx), a, graph)
	if err != nil {
		return nil, err
	}
	return New(graph, rules, m.stack, ByFinalState)
}

// pairMove is a rule of the pushdown automaton, and where the finite automaton is after it.
type pairMove struct {
	Rule
	partner fsm.State
}

// pairMoves moves both sides on what a rule reads, and a alone on ε.
func (m *Machine) pairMoves(a *fsm.Automaton, p, q fsm.State) []pairMove {
	var moves []pairMove
	for _, partner := range a.Targets(q, fsm.Epsilon) {
		moves = append(moves, pairMove{Rule{From: p, To: p}, partner})
	}
	for _, i := range m.program.rulesOf[p] {
		for _, partner := range after(a, q, m.rules[i].Read) {
			moves = append(moves, pairMove{m.rules[i], partner})
		}
	}
	return moves
}

// after returns the states to which a word leads from q, with ε-moves only between its symbols.
func after(a *fsm.Automaton, q fsm.State, w fsm.Word) []fsm.State {
	reached := []fsm.State{q}
	for i, symbol := range w {
		if i > 0 {
			reached = closure(a, reached)
		}
		var next []fsm.State
		for _, s := range reached {
			next = append(next, a.Targets(s, symbol)...)
		}
		slices.Sort(next)
		reached = slices.Compact(next)
	}
	return reached
}

func closure(a *fsm.Automaton, states []fsm.State) []fsm.State {
	seen := map[fsm.State]bool{}
	for _, s := range states {
		seen[s] = true
	}
	for i := 0; i < len(states); i++ {
		for _, s := range a.Targets(states[i], fsm.Epsilon) {
			if !seen[s] {
				seen[s] = true
				states = append(states, s)
			}
		}
	}
	return states
}

// pairRules returns the rules between the pairs of a product's graph.
func (m *Machine) pairRules(meter *budget.Meter, a, graph *fsm.Automaton) ([]Rule, error) {
	const ruleBytes = 600 // a rule, its key, and its share of the compiled program
	pairOf := func(s fsm.State) [2]fsm.State {
		sources := graph.Sources(s)
		return [2]fsm.State{sources[0].State, sources[1].State}
	}
	numbers := map[[2]fsm.State]fsm.State{}
	for s := range graph.States() {
		numbers[pairOf(s)] = s
	}
	var rules []Rule
	for s := range graph.States() {
		pair := pairOf(s)
		moves := m.pairMoves(a, pair[0], pair[1])
		if err := meter.Spend(0, ruleBytes*int64(len(moves))); err != nil {
			return nil, err
		}
		for _, move := range moves {
			move.From = s
			move.To = numbers[[2]fsm.State{move.To, move.partner}]
			rules = append(rules, move.Rule)
		}
	}
	return rules, nil
}
