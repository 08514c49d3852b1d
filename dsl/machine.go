package dsl

import (
	"fmt"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
	"fsmfig/render"
)

// The kinds of machine other than a finite automaton.
const (
	mealyKind    kind = "a Mealy machine"
	mooreKind    kind = "a Moore machine"
	pushdownKind kind = "a pushdown automaton"
	turingKind   kind = "a Turing machine"
	buchiKind    kind = "a Büchi automaton"
	diagramKind  kind = "a diagram"
	// machineKind is the result of a function that gives one of these.
	machineKind kind = "a machine"
)

var (
	otherKinds = []kind{mealyKind, mooreKind, pushdownKind, turingKind, buchiKind, diagramKind}
	// kindOfBlock is by keyword, as [fsm.Machine.Kind] gives it.
	kindOfBlock = map[string]kind{
		"mealy":   mealyKind,
		"moore":   mooreKind,
		"pda":     pushdownKind,
		"turing":  turingKind,
		"buchi":   buchiKind,
		"diagram": diagramKind,
	}
)

// machineValue is a machine other than a finite automaton.
type machineValue struct{ fsm.Machine }

func (v machineValue) kind() kind            { return kindOfBlock[v.Kind()] }
func (v machineValue) graph() *fsm.Automaton { return v.Graph() }

func (v machineValue) panel() render.Panel {
	return render.Panel{Automaton: v.Graph(), Machine: v.Machine}
}

// Machine returns the machine with this name, or nil. A finite automaton comes from [Program.Automaton].
func (p *Program) Machine(name string) fsm.Machine {
	for _, n := range p.evaluator.machines.named {
		if m, isOther := n.machine.(machineValue); isOther && n.name == name {
			return m.Machine
		}
	}
	return nil
}

// carried returns m on a graph whose states are copies of some of its own, with the rules between those.
func carried(m fsm.Machine, graph *fsm.Automaton) (fsm.Machine, error) {
	old := func(s fsm.State) fsm.State { return graph.Sources(s)[0].State }
	copies := map[fsm.State]fsm.State{}
	for s := range graph.States() {
		for _, source := range graph.Sources(s) {
			copies[source.State] = s
		}
	}
	switch m := m.(type) {
	case *transducer.Machine:
		if kindOfBlock[m.Kind()] == mooreKind {
			return transducer.NewMoore(graph, func(s fsm.State) fsm.Word { return m.StateOutput(old(s)) })
		}
		output := func(t fsm.Transition) fsm.Word { return m.MoveOutput(old(t.From), t.Symbol) }
		return transducer.NewMealy(graph, output)
	case *pushdown.Machine:
		ends := func(r *pushdown.Rule) (from, to *fsm.State) { return &r.From, &r.To }
		return pushdown.New(graph, carriedRules(m.Rules(), ends, copies), m.Stack(), m.Acceptance())
	case *turing.Machine:
		ends := func(r *turing.Rule) (from, to *fsm.State) { return &r.From, &r.To }
		return turing.New(graph, carriedRules(m.Rules(), ends, copies), m.Blank())
	case *sketch.Diagram:
		ends := func(e *sketch.Edge) (from, to *fsm.State) { return &e.From, &e.To }
		return sketch.New(graph, carriedRules(m.Edges(), ends, copies))
	case *buchi.Machine:
		return buchi.New(graph)
	}
	return nil, fmt.Errorf("there is no kind of machine called %q", m.Kind())
}

// carriedRules renumbers the ends of the rules, and drops those that have an end with no copy.
func carriedRules[R any](rules []R, ends func(*R) (from, to *fsm.State), copies map[fsm.State]fsm.State) []R {
	var kept []R
	for _, r := range rules {
		from, to := ends(&r)
		newFrom, hasFrom := copies[*from]
		newTo, hasTo := copies[*to]
		if hasFrom && hasTo {
			*from = newFrom
			*to = newTo
			kept = append(kept, r)
		}
	}
	return kept
}
