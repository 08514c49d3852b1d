package jflap

import (
	"cmp"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// graph is what both of JFLAP's schemas say about a machine.
type graph struct {
	kind        string
	states      []state
	transitions []transition
	alphabet    []string // only version 8 has one
	offset      int
}

type state struct {
	id, name     string
	start, final bool
	output       string
	place        *element // has <x> and <y>
	offset       int
}

type transition struct {
	from, to, read string
	// fields has the other parts of the rule, such as <pop>.
	fields *element
	offset int
}

func (t transition) field(name string) string { return t.fields.child(name).raw() }

// maxFields is far past any real transition. Each of its reads looks through them all.
const maxFields = 200

func readVersion7(source *file.Source, root *element) (graph, error) {
	automaton := cmp.Or(root.child("automaton"), root)
	g := graph{offset: root.offset}
	if tapes := cmp.Or(root.child("tapes"), automaton.child("tapes")); tapes != nil && tapes.trimmed() != "1" {
		return g, source.Refuse(tapes.offset, "a Turing machine with several tapes", "it has "+tapes.trimmed())
	}
	// Versions 6 and 7.0 write each state of a Turing machine as a block, with an empty machine inside.
	isBlock := map[string]bool{}
	for _, block := range automaton.all("block") {
		isBlock[block.child("tag").trimmed()] = true
	}
	for _, e := range automaton.children {
		switch name := strings.ToLower(e.name); {
		case name == "state" || name == "block":
			g.states = append(g.states, stateOf(e))
		case name == "transition":
			reads := e.all("read")
			if len(e.children) > maxFields {
				return g, source.Errorf(e.offset, "this transition has more than the limit of %d parts", maxFields)
			}
			if len(reads) > 1 && reads[0].attribute("tape") != "" {
				return g, source.Refuse(e.offset, "a Turing machine with several tapes", "this rule reads several")
			}
			g.transitions = append(g.transitions, transitionsOf(e)...)
		case isBlock[e.name] && len(e.children) > 0:
			return g, source.Refuse(e.offset, "a Turing machine with building blocks", e.name+" is one")
		case name != "note" && len(e.children) > 0:
			source.WarnOncef(e.offset, "JFLAP has no <%.40s> here, and it is left out", e.name)
		}
	}
	return g, nil
}

func stateOf(e *element) state {
	has := func(mark string) bool { return e.child(mark) != nil && e.child(mark).trimmed() != "false" }
	return state{
		id:     strings.TrimSpace(e.attribute("id")),
		name:   e.attribute("name"),
		start:  has("initial"),
		final:  has("final"),
		output: e.child("output").raw(),
		place:  e,
		offset: e.offset,
	}
}

// transitionsOf returns a transition for each <read>, of which other programs may write several.
func transitionsOf(e *element) []transition {
	t := transition{from: e.child("from").trimmed(), to: e.child("to").trimmed(), fields: e, offset: e.offset}
	reads := e.all("read")
	if len(reads) == 0 {
		return []transition{t}
	}
	var transitions []transition
	for _, read := range reads {
		t.read = read.raw()
		transitions = append(transitions, t)
	}
	return transitions
}

// part returns the structure of a type, inside one of version 8.
func (e *element) part(kind string) *element {
	return e.find(func(c *element) bool { return c.attribute("type") == kind })
}

// id returns the id of a state of version 8.
func (e *element) id() string { return e.child("id").trimmed() }

func readVersion8(source *file.Source, root, machine *element) (graph, error) {
	var g graph
	index := map[string]int{}
	for i, e := range machine.part("state_set").all("state") {
		index[e.id()] = i
		g.states = append(g.states, state{id: e.id(), name: e.child("name").raw(), offset: e.offset})
	}
	for _, kind := range []string{"start_state", "final_states"} {
		for _, e := range machine.part(kind).all("state") {
			i, known := index[e.id()]
			switch {
			case e.id() == "": // how version 8 writes "no start state"
			case !known:
				return g, source.Errorf(e.offset, "the state with id %q is missing from the state set", e.id())
			case kind == "start_state":
				g.states[i].start = true
			default:
				g.states[i].final = true
			}
		}
	}
	for _, e := range root.findNamed("state_point_map").all("state_point") {
		if i, known := index[e.child("state").trimmed()]; known {
			g.states[i].place = e.child("point")
		}
	}
	for _, e := range machine.part("transition_set").all("fsa_trans") {
		g.transitions = append(g.transitions, transition{
			from:   e.child("from").id(),
			to:     e.child("to").id(),
			read:   e.child("input").raw(),
			fields: e,
			offset: e.offset,
		})
	}
	for _, e := range machine.part("input_alph").all("symbol") {
		g.alphabet = append(g.alphabet, e.raw())
	}
	return g, nil
}
