package jflap

import (
	"cmp"
	"slices"

	"fsmfig/fsm/format/internal/file"
)

// kindsOfVersion8 gives version 7's name for each type of machine.
var kindsOfVersion8 = map[string]string{
	"fsa":           "fa",
	"mealy_machine": "mealy",
	"moore_machine": "moore",
	"pda":           "pda",
	"turing":        "turing",
}

// fieldsOfVersion8 gives version 7's name for the parts of a rule that have another.
var fieldsOfVersion8 = map[string]string{"input": "read", "read0": "read", "write0": "write", "move0": "move"}

// part returns the structure of a type, inside one of version 8.
func (e *element) part(kind string) *element {
	return e.find(func(c *element) bool { return c.attribute("type") == kind })
}

// id returns the id of a state of version 8.
func (e *element) id() string { return e.child("id").trimmed() }

func (e *element) symbols(alphabet string) []string {
	var symbols []string
	for _, symbol := range e.part(alphabet).all("symbol") {
		symbols = append(symbols, symbol.raw())
	}
	return symbols
}

func readVersion8(source *file.Source, root, machine *element) (graph, error) {
	g := graph{offset: machine.offset, alphabet: machine.symbols("input_alph")}
	g.isDeclared = file.SetOf(slices.Concat(g.alphabet, machine.symbols("stack_alph"), machine.symbols("output_alph")))
	g.firstStack = machine.part("BOS_symbol").child("value").raw()
	if err := refuseTapes(source, machine.child("tapes")); err != nil {
		return g, err
	}
	var err error
	g.states, err = statesOfVersion8(source, root, machine)
	if err != nil {
		return g, err
	}
	outputs := map[outputKey]*element{}
	for _, e := range machine.part("output_set").all("output_func") {
		outputs[outputKey{e.child("state").id(), e.child("input").raw()}] = e.child("output")
	}
	for i, s := range g.states {
		g.states[i].output = outputs[outputKey{state: s.id}].raw()
	}
	rules := machine.part("transition_set")
	for _, e := range slices.Concat(rules.all("fsa_trans"), rules.all("transition")) {
		if len(e.children) > maxFields {
			return g, source.Errorf(e.offset, tooManyFields, maxFields)
		}
		g.transitions = append(g.transitions, transitionOfVersion8(e, outputs))
	}
	return g, nil
}

// outputKey finds an output, which version 8 keeps apart from the transitions. A Moore machine's has no input.
type outputKey struct{ state, input string }

// transitionOfVersion8 gives a rule the fields that it has in version 7.
func transitionOfVersion8(e *element, outputs map[outputKey]*element) transition {
	fields := &element{}
	for _, field := range e.children {
		if field.name != "tapes" {
			renamed := *field
			renamed.name = cmp.Or(fieldsOfVersion8[field.name], field.name)
			fields.children = append(fields.children, &renamed)
		}
	}
	t := transition{from: e.child("from").id(), to: e.child("to").id(), fields: fields, offset: e.offset}
	t.read = t.field("read")
	if output := outputs[outputKey{t.from, t.read}]; output != nil {
		fields.children = append(fields.children, &element{name: "transout", text: output.text})
	}
	return t
}

func statesOfVersion8(source *file.Source, root, machine *element) ([]state, error) {
	var states []state
	index := map[string]int{}
	for i, e := range machine.part("state_set").all("state") {
		index[e.id()] = i
		states = append(states, state{id: e.id(), name: e.child("name").raw(), offset: e.offset})
	}
	for _, kind := range []string{"start_state", "final_states"} {
		for _, e := range machine.part(kind).all("state") {
			i, known := index[e.id()]
			switch {
			case e.id() == "": // how version 8 writes "no start state"
			case !known:
				return nil, source.Errorf(e.offset, "the state with id %q is missing from the state set", e.id())
			case kind == "start_state":
				states[i].start = true
			default:
				states[i].final = true
			}
		}
	}
	for _, e := range root.findNamed("state_point_map").all("state_point") {
		if i, known := index[e.child("state").trimmed()]; known {
			states[i].place = e.child("point")
		}
	}
	return states, nil
}

// maxSymbolBytes keeps spelling linear.
const maxSymbolBytes = 64

// spell cuts a text into declared symbols, the longest first, or returns nil.
// Version 8 writes them with a space or nothing between.
func spell(text string, isDeclared map[string]bool) []string {
	var word []string
	for text != "" {
		size := min(len(text), maxSymbolBytes)
		for size > 0 && !isDeclared[text[:size]] {
			size--
		}
		switch {
		case size > 0:
			word = append(word, text[:size])
			text = text[size:]
		case text[0] == ' ':
			text = text[1:]
		default:
			return nil
		}
	}
	return word
}
