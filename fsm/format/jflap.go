package format

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"fsmfig/fsm"
)

// jflapMachine is what both of JFLAP's schemas say about an automaton.
type jflapMachine struct {
	states      []jflapState
	transitions []jflapTransition
	alphabet    []string // only version 8 has one
}

type jflapState struct {
	id, name     string
	start, final bool
	place        *element // has <x> and <y>
	offset       int
}

type jflapTransition struct {
	from, to, read string
	offset         int
}

// otherMachines maps the beginnings of JFLAP's type names to ours.
var otherMachines = [][2]string{
	{"pda", "a pushdown automaton"}, {"turing", "a Turing machine"}, {"tm", "a Turing machine"}, {"block_tm", "a Turing machine"},
	{"mealy", "a Mealy machine"}, {"moore", "a Moore machine"}, {"grammar", "a grammar"}, {"lsystem", "an L-system grammar"},
	{"pumping", "a pumping lemma game"},
}

func readJFLAP(r *reader) error {
	root, err := r.parseXML()
	if err != nil {
		return err
	}
	// Version 8 nests structures, and names the type in an attribute.
	kind, holder := root.child("type").trimmed(), root
	if kind == "" {
		holder = root.find(func(e *element) bool {
			kind = e.attribute("type")
			return kind != "" && kind != "editor_panel" && !strings.HasSuffix(kind, "_graph")
		})
	}
	if holder == nil {
		return r.errorAt(root.offset, "this is not a JFLAP file: it has no <type>")
	}
	switch kind = strings.ToLower(kind); kind {
	case "fa":
		return r.buildJFLAP(jflap7(cmp.Or(root.child("automaton"), root)))
	case "fsa":
		m, err := r.jflap8(root, holder)
		if err != nil {
			return err
		}
		return r.buildJFLAP(m)
	case "re", "regex":
		return r.jflapExpression(cmp.Or(root.find(func(e *element) bool { return e.name == "expression" }), root))
	}
	for _, other := range otherMachines {
		if strings.Contains(kind, other[0]) {
			return r.refuse(holder.offset, other[1], "JFLAP type "+kind)
		}
	}
	return r.refuse(holder.offset, "another kind of JFLAP file", "type "+kind)
}

func jflap7(automaton *element) jflapMachine {
	var m jflapMachine
	for _, e := range automaton.all("state") {
		m.states = append(m.states, jflapState{strings.TrimSpace(e.attribute("id")), e.attribute("name"), e.child("initial") != nil, e.child("final") != nil, e, e.offset})
	}
	for _, e := range automaton.all("transition") {
		m.transitions = append(m.transitions, jflapTransition{e.child("from").trimmed(), e.child("to").trimmed(), e.child("read").raw(), e.offset})
	}
	return m
}

func (r *reader) jflap8(root, fsa *element) (jflapMachine, error) {
	part := func(kind string) *element {
		return fsa.find(func(e *element) bool { return e.attribute("type") == kind })
	}
	id := func(e *element) string { return e.child("id").trimmed() }
	var m jflapMachine
	index := map[string]int{}
	for i, e := range part("state_set").all("state") {
		index[id(e)] = i
		m.states = append(m.states, jflapState{id: id(e), name: e.child("name").raw(), offset: e.offset})
	}
	for _, kind := range []string{"start_state", "final_states"} {
		for _, e := range part(kind).all("state") {
			i, known := index[id(e)]
			switch {
			case id(e) == "": // how version 8 writes "no start state"
			case !known:
				return m, r.errorAt(e.offset, "the state with id %q is missing from the state set", id(e))
			case kind == "start_state":
				m.states[i].start = true
			default:
				m.states[i].final = true
			}
		}
	}
	for _, e := range root.find(func(e *element) bool { return e.name == "state_point_map" }).all("state_point") {
		if i, known := index[e.child("state").trimmed()]; known {
			m.states[i].place = e.child("point")
		}
	}
	for _, e := range part("transition_set").all("fsa_trans") {
		m.transitions = append(m.transitions, jflapTransition{id(e.child("from")), id(e.child("to")), e.child("input").raw(), e.offset})
	}
	for _, e := range part("input_alph").all("symbol") {
		m.alphabet = append(m.alphabet, e.raw())
	}
	return m, nil
}

// namer hands out state names that differ from all others.
type namer struct {
	taken map[string]bool
	count int
}

func (n *namer) unique(base string) string {
	name := base
	if n.taken[name] {
		name += "'"
	}
	for ; n.taken[name]; name = base + "'" + strconv.Itoa(n.count) {
		n.count++
	}
	n.taken[name] = true
	return name
}

func (r *reader) buildJFLAP(m jflapMachine) error {
	names, byID := namer{taken: map[string]bool{}}, map[string]string{}
	for _, state := range m.states {
		names.taken[strings.TrimSpace(state.name)] = true
	}
	claimed := map[string]bool{}
	for _, state := range m.states {
		if _, repeated := byID[state.id]; repeated || state.id == "" {
			return r.errorAt(state.offset, "each state needs an id of its own, and this has %q", state.id)
		}
		label := strings.TrimSpace(state.name)
		name := label
		if label == "" || claimed[label] {
			name = names.unique(cmp.Or(label, "q"+state.id))
		}
		byID[state.id], claimed[label] = name, true
		s := r.State(name)
		if label != "" && label != name {
			r.Labels[s] = label
		}
		if state.start {
			r.Start(name)
		}
		if state.final {
			r.Final(name)
		}
		if at, ok := parsePoint(state.place.child("x").trimmed(), state.place.child("y").trimmed()); ok {
			r.Positions[s] = Point{at.X, -at.Y}
		}
	}
	for i, t := range m.transitions {
		for _, id := range []string{t.from, t.to} {
			if byID[id] == "" {
				return r.errorAt(t.offset, "a transition names the state with id %q, which is missing", id)
			}
		}
		m.transitions[i].from, m.transitions[i].to = byID[t.from], byID[t.to]
	}
	return r.addReads(m, &names)
}

func parsePoint(x, y string) (p Point, ok bool) {
	var errX, errY error
	p.X, errX = strconv.ParseFloat(x, 64)
	p.Y, errY = strconv.ParseFloat(y, 64)
	return p, errX == nil && errY == nil && math.Abs(p.X)+math.Abs(p.Y) < 1e9
}

// jflapExpression reads JFLAP's dialect: + is union, ! is ε, and only * and
// parentheses are special besides.
func (r *reader) jflapExpression(e *element) error {
	var text strings.Builder
	for _, c := range e.trimmed() {
		switch {
		case c == '+':
			text.WriteByte('|')
		case c == '!':
			text.WriteString("ε")
		case strings.ContainsRune("()*λεϵ∅", c), unicode.IsSpace(c):
			text.WriteRune(c)
		default:
			fmt.Fprintf(&text, `\u{%X}`, c)
		}
	}
	if strings.ContainsAny(e.trimmed(), "|?[ ") {
		r.warnAt(e.offset, "in a JFLAP expression | ? and [ are symbols, and fsmfig ignores spaces")
	}
	regex, err := fsm.ParseRegex(text.String(), fsm.PlusUnion)
	if mistake, ok := errors.AsType[*fsm.SyntaxError](err); ok {
		return r.errorAt(e.offset, "in the expression %.60q: %s", e.trimmed(), mistake.Message)
	}
	r.Automaton, err = fsm.Glushkov(r.ctx, regex)
	return err
}

func writeJFLAP(doc *Document) ([]byte, error) {
	a := doc.Automaton
	if n := len(a.Start()); n > 1 {
		return nil, fmt.Errorf("JFLAP has one start state, and the automaton has %d; determinize it first", n)
	}
	escape := func(text string) string {
		var out bytes.Buffer
		_ = xml.EscapeText(&out, []byte(text)) // a buffer never fails
		return out.String()
	}
	out := []byte("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n")
	for s, at := range canvasPositions(doc) {
		out = fmt.Appendf(out, "\t\t<state id=\"%d\" name=\"%s\">\n\t\t\t<x>%.1f</x>\n\t\t\t<y>%.1f</y>\n", s, escape(a.Name(fsm.State(s))), at.X, at.Y)
		if a.IsStart(fsm.State(s)) {
			out = append(out, "\t\t\t<initial/>\n"...)
		}
		if a.IsFinal(fsm.State(s)) {
			out = append(out, "\t\t\t<final/>\n"...)
		}
		out = append(out, "\t\t</state>\n"...)
	}
	for t := range a.Transitions() {
		read := "<read/>"
		if t.Symbol != fsm.Epsilon {
			read = "<read>" + escape(t.Symbol) + "</read>"
		}
		out = fmt.Appendf(out, "\t\t<transition>\n\t\t\t<from>%d</from>\n\t\t\t<to>%d</to>\n\t\t\t%s\n\t\t</transition>\n", t.From, t.To, read)
	}
	return append(out, "\t</automaton>\n</structure>\n"...), nil
}

// canvasPositions moves the states onto JFLAP's canvas, which has y downward
// and states 40 pixels wide. Without positions they stand in a square grid.
func canvasPositions(doc *Document) []Point {
	const margin, step = 80, 120
	places := make([]Point, doc.Automaton.NumStates())
	columns := int(math.Ceil(math.Sqrt(float64(len(places)))))
	left, top := math.Inf(1), math.Inf(-1)
	for s := range places {
		if places[s] = doc.Positions[fsm.State(s)]; len(doc.Positions) < len(places) {
			places[s] = Point{float64(s % columns * step), -float64(s / columns * step)}
		}
		left, top = min(left, places[s].X), max(top, places[s].Y)
	}
	for s, at := range places {
		places[s] = Point{at.X - left + margin, top - at.Y + margin}
	}
	return places
}
