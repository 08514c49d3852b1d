package json

import (
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
)

// machineShape is the JSON of a machine that is no finite automaton. A word is a list of symbols.
type machineShape[Rule any] struct {
	Kind     string   `json:"kind"`
	States   []string `json:"states"`
	Alphabet []string `json:"alphabet"`
	Start    []string `json:"start"`
	Final    []string `json:"final"`
	// Outputs has the word of each state of a Moore machine.
	Outputs map[string]fsm.Word `json:"outputs,omitzero"`
	// Stack and Accept are a pushdown automaton's.
	Stack  fsm.Word `json:"stack,omitzero"`
	Accept string   `json:"accept,omitzero"`
	// Blank is a Turing machine's.
	Blank       string `json:"blank,omitzero"`
	Transitions []Rule `json:"transitions"`
}

// The values of "accept".
const (
	byFinalState = "final"
	byEmptyStack = "stack"
)

// plainRule is a transition of a Moore machine or a Büchi automaton: from, symbol and to.
type plainRule []string

type mealyRule struct {
	From   string   `json:"from"`
	Read   string   `json:"read"`
	Output fsm.Word `json:"output"`
	To     string   `json:"to"`
}

type pushdownRule struct {
	From string   `json:"from"`
	Read fsm.Word `json:"read"`
	Pop  fsm.Word `json:"pop"`
	Push fsm.Word `json:"push"`
	To   string   `json:"to"`
}

type turingRule struct {
	From  string `json:"from"`
	Read  string `json:"read"`
	Write string `json:"write"`
	Move  string `json:"move"`
	To    string `json:"to"`
}

type diagramRule struct {
	From  string `json:"from"`
	Label string `json:"label"`
	To    string `json:"to"`
}

func shapeOf[Rule any](m fsm.Machine) machineShape[Rule] {
	a := m.Graph()
	return machineShape[Rule]{
		Kind:        m.Kind(),
		States:      namesOf(a, slices.Collect(a.States())),
		Alphabet:    listed(a.Alphabet()),
		Start:       namesOf(a, a.Start()),
		Final:       namesOf(a, file.FinalStates(a)),
		Transitions: []Rule{},
	}
}

// listed returns a word that is spelt [] if it is empty, and not null.
func listed(word fsm.Word) fsm.Word { return append(fsm.Word{}, word...) }

func writeMachine(m fsm.Machine) ([]byte, error) {
	switch m := m.(type) {
	case *transducer.Machine:
		if m.Kind() == "mealy" {
			return encode(mealyShape(m))
		}
		return encode(mooreShape(m))
	case *pushdown.Machine:
		return encode(pushdownShape(m))
	case *turing.Machine:
		return encode(turingShape(m))
	case *sketch.Diagram:
		return encode(diagramShape(m))
	}
	if _, isBuchi := m.(*buchi.Machine); !isBuchi {
		return nil, fmt.Errorf("there is no kind of machine %q", m.Kind())
	}
	return encode(plainShape(m))
}

func plainShape(m fsm.Machine) machineShape[plainRule] {
	a := m.Graph()
	shape := shapeOf[plainRule](m)
	for t := range a.Transitions() {
		shape.Transitions = append(shape.Transitions, plainRule{a.Name(t.From), t.Symbol, a.Name(t.To)})
	}
	return shape
}

func mooreShape(m *transducer.Machine) machineShape[plainRule] {
	shape := plainShape(m)
	shape.Outputs = map[string]fsm.Word{}
	for s := range m.Graph().States() {
		shape.Outputs[m.Graph().Name(s)] = listed(m.StateOutput(s))
	}
	return shape
}

func mealyShape(m *transducer.Machine) machineShape[mealyRule] {
	a := m.Graph()
	shape := shapeOf[mealyRule](m)
	for t := range a.Transitions() {
		output := listed(m.MoveOutput(t.From, t.Symbol))
		shape.Transitions = append(shape.Transitions, mealyRule{a.Name(t.From), t.Symbol, output, a.Name(t.To)})
	}
	return shape
}

func pushdownShape(m *pushdown.Machine) machineShape[pushdownRule] {
	a := m.Graph()
	shape := shapeOf[pushdownRule](m)
	shape.Stack = listed(m.Stack())
	shape.Accept = byFinalState
	if m.Acceptance() == pushdown.ByEmptyStack {
		shape.Accept = byEmptyStack
	}
	for _, r := range m.Rules() {
		rule := pushdownRule{a.Name(r.From), listed(r.Read), listed(r.Pop), listed(r.Push), a.Name(r.To)}
		shape.Transitions = append(shape.Transitions, rule)
	}
	return shape
}

func turingShape(m *turing.Machine) machineShape[turingRule] {
	a := m.Graph()
	shape := shapeOf[turingRule](m)
	shape.Blank = m.Blank()
	for _, r := range m.Rules() {
		rule := turingRule{a.Name(r.From), r.Read, r.Write, r.Move.String(), a.Name(r.To)}
		shape.Transitions = append(shape.Transitions, rule)
	}
	return shape
}

func diagramShape(d *sketch.Diagram) machineShape[diagramRule] {
	a := d.Graph()
	shape := shapeOf[diagramRule](d)
	shape.Alphabet = []string{}
	for _, e := range d.Edges() {
		shape.Transitions = append(shape.Transitions, diagramRule{a.Name(e.From), e.Label, a.Name(e.To)})
	}
	return shape
}
