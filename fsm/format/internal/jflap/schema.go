package jflap

import (
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// graph is what both of JFLAP's schemas say about an automaton.
type graph struct {
	states      []state
	transitions []transition
	alphabet    []string // only version 8 has one
}

type state struct {
	id, name     string
	start, final bool
	place        *element // has <x> and <y>
	offset       int
}

type transition struct {
	from, to, read string
	offset         int
}

func readVersion7(automaton *element) graph {
	var g graph
	for _, e := range automaton.all("state") {
		g.states = append(g.states, state{
			id:     strings.TrimSpace(e.attribute("id")),
			name:   e.attribute("name"),
			start:  e.child("initial") != nil,
			final:  e.child("final") != nil,
			place:  e,
			offset: e.offset,
		})
	}
	for _, e := range automaton.all("transition") {
		g.transitions = append(g.transitions, transition{
			from:   e.child("from").trimmed(),
			to:     e.child("to").trimmed(),
			read:   e.child("read").raw(),
			offset: e.offset,
		})
	}
	return g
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
			offset: e.offset,
		})
	}
	for _, e := range machine.part("input_alph").all("symbol") {
		g.alphabet = append(g.alphabet, e.raw())
	}
	return g, nil
}
