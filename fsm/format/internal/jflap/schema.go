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
	offset      int

	// Only version 8 has these. The symbols of the stack and of the outputs are declared too.
	alphabet   []string
	isDeclared map[string]bool
	firstStack string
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

const tooManyFields = "this transition has more than the limit of %d parts"

// refuseTapes fails if an element counts more than one.
func refuseTapes(source *file.Source, tapes *element) error {
	if tapes == nil || tapes.trimmed() == "1" {
		return nil
	}
	return source.Refuse(tapes.offset, "a Turing machine with several tapes", "it has "+tapes.trimmed())
}

func readVersion7(source *file.Source, root *element) (graph, error) {
	automaton := cmp.Or(root.child("automaton"), root)
	g := graph{offset: root.offset}
	if err := refuseTapes(source, cmp.Or(root.child("tapes"), automaton.child("tapes"))); err != nil {
		return g, err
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
				return g, source.Errorf(e.offset, tooManyFields, maxFields)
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
