package dsl

import (
	"errors"
	"fmt"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// catalogue is what is known of the machines of a file, besides their values.
type catalogue struct {
	named       []namedMachine
	derivations map[*fsm.Automaton]derivation
	hints       hintTable
	// undeclared is keyed by [identity].
	undeclared map[string]*undeclaredWord
	// written is nil, except for [Pin].
	written map[*fsm.Automaton]writtenMachine
}

func newCatalogue() catalogue {
	return catalogue{
		derivations: map[*fsm.Automaton]derivation{},
		hints:       hintTable{},
		undeclared:  map[string]*undeclaredWord{},
	}
}

type namedMachine struct {
	name    string
	machine machine
	at      syntax.Span
}

// derivation is the call that made a machine.
type derivation struct {
	function string
	operands []*fsm.Automaton
}

// register records that a machine has a name. Its hints keep the first.
func (c *catalogue) register(name string, m machine, at syntax.Span) {
	if hints := c.hints.editable(m.graph()); hints.Name == "" || isMemberName(hints.Name) {
		hints.Name = name
	}
	c.named = append(c.named, namedMachine{name, m, at})
}

// subject returns the file's one machine, not counting those made from it.
func (c *catalogue) subject() (namedMachine, error) {
	var found []namedMachine
	var names []string
	seen := map[*fsm.Automaton]bool{}
	for _, n := range c.named {
		graph := n.machine.graph()
		if !seen[graph] && c.path(graph, seen) == nil {
			found = append(found, n)
			names = append(names, n.name)
		}
		seen[graph] = true
	}
	switch len(found) {
	case 0:
		return namedMachine{}, errors.New("has none")
	case 1:
		return found[0], nil
	}
	return namedMachine{}, fmt.Errorf("has %s", spelling.List(names, "and"))
}

// path returns the fewest calls that lead from one of the origins to a, or nil.
func (c *catalogue) path(a *fsm.Automaton, origins map[*fsm.Automaton]bool) []string {
	usedBy := map[*fsm.Automaton]*fsm.Automaton{}
	for queue := []*fsm.Automaton{a}; len(queue) > 0; queue = queue[1:] {
		result := queue[0]
		for _, operand := range c.derivations[result].operands {
			if usedBy[operand] != nil {
				continue
			}
			usedBy[operand] = result
			if origins[operand] {
				return c.callsFrom(operand, usedBy)
			}
			queue = append(queue, operand)
		}
	}
	return nil
}

// callsFrom names the calls that use a, its result, and so on.
func (c *catalogue) callsFrom(a *fsm.Automaton, usedBy map[*fsm.Automaton]*fsm.Automaton) []string {
	var calls []string
	for result := usedBy[a]; result != nil; result = usedBy[result] {
		calls = append(calls, c.derivations[result].function)
	}
	return calls
}

// inheritSets lets the edges of a result print the names of the sets given, and of those that its operands know.
func (c *catalogue) inheritSets(made machine, operands []*fsm.Automaton, sets symbolSets) {
	for _, operand := range slices.Backward(operands) {
		sets = sets.with(c.hints.of(operand).Sets)
	}
	if len(sets) > 0 {
		c.hints.editable(made.graph()).Sets = sets
	}
}

// remember keeps what later statements, and [Pin], need to know of the block that m came from.
func (c *catalogue) remember(m machine, b *block) {
	if word, found := undeclaredWordIn(b); found {
		c.undeclared[identity(m)] = &undeclaredWord{word: word}
	}
	if c.written != nil {
		c.written[m.graph()] = writtenMachine{b, b.scope}
	}
}

// hintTable has what the source said about drawing each graph.
type hintTable map[*fsm.Automaton]*render.Hints

// of returns the hints of a, which may be empty.
func (t hintTable) of(a *fsm.Automaton) render.Hints {
	if hints := t[a]; hints != nil {
		return *hints
	}
	return render.Hints{}
}

// editable returns the hints of a, to be added to.
func (t hintTable) editable(a *fsm.Automaton) *render.Hints {
	if t[a] == nil {
		t[a] = &render.Hints{}
	}
	return t[a]
}
