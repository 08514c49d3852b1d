package format

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/dotsource"
	"fsmfig/internal/spelling"
)

func readDOT(r *reader) error {
	graph, err := r.parseDOT()
	if err != nil {
		return err
	}
	if graph.Kind != "digraph" {
		return r.refuse(0, "an undirected graph", "graph, not digraph")
	}
	m := dotModel{reader: r, byName: map[string]*dotNode{}}
	if _, err := m.walk(graph.Body, nil, nil); err != nil {
		return err
	}
	for _, n := range m.nodes {
		if n.marker = n.isMarker(); n.marker {
			continue
		}
		if err := m.addState(n); err != nil {
			return err
		}
	}
	var transitions []*dotEdge
	for _, e := range m.edges {
		switch {
		case e.from.marker && e.to.marker:
		case e.from.marker:
			r.Start(e.to.name)
		case e.to.marker:
			r.Final(e.from.name)
		default:
			transitions = append(transitions, e)
		}
	}
	if err := m.refuseOutputs(transitions); err != nil {
		return err
	}
	return m.addTransitions(transitions, graph.Strict)
}

func (n *dotNode) label() string {
	if id := n.dotAttributes["label"]; id != nil {
		return strings.TrimSpace(id.shown(n.name, " "))
	}
	return n.name
}

// isMarker tells the free end of a start or final arrow from a state.
func (n *dotNode) isMarker() bool {
	if len(n.in) > 0 && len(n.out) > 0 || n.isFinal() {
		return false
	}
	if n.invisible() || strings.HasPrefix(n.name, "__start") && n.word("shape") != "circle" {
		return true
	}
	for _, e := range slices.Concat(n.in, n.out) {
		if label := strings.ToLower(strings.TrimSpace(e.label())); !slices.Contains([]string{"", "start", "initial", "init", "accept"}, label) {
			return false
		}
	}
	width, err := strconv.ParseFloat(n.word("width"), 64)
	shape, blank := n.word("shape"), n.label() == ""
	borderless := shape == "none" || shape == "plaintext" || shape == "plain" || n.word("peripheries") == "0"
	return shape == "point" || n.name == "" && shape != "circle" || borderless && (blank || len(n.in) == 0) || blank && err == nil && width <= 0.2
}

func (n *dotNode) isFinal() bool {
	rings, _ := strconv.Atoi(n.word("peripheries"))
	return strings.HasPrefix(n.word("shape"), "double") || rings >= 2
}

func (m *dotModel) addState(n *dotNode) error {
	label := n.label()
	if strings.HasSuffix(n.word("shape"), "record") && strings.Contains(label, "|") {
		return m.refuse(n.offset, "a Moore machine", fmt.Sprintf("state %.40q has an output", label))
	}
	s := m.State(n.name)
	if label != n.name {
		m.Labels[s] = label
	}
	if n.isFinal() {
		m.Final(n.name)
	}
	if x, y, found := strings.Cut(strings.TrimSuffix(n.word("pos"), "!"), ","); found {
		if at, ok := parsePoint(x, strings.TrimSpace(y)); ok {
			m.Positions[s] = at
		}
	}
	return nil
}

// label joins the lines of an edge's label as a list.
func (e *dotEdge) label() string {
	id := cmp.Or(e.dotAttributes["label"], e.dotAttributes["xlabel"], e.dotAttributes["taillabel"], e.dotAttributes["headlabel"])
	if id == nil {
		return ""
	}
	// A label of nothing but a line break is the symbol for one.
	if text := id.shown(`\N`, "\n"); strings.TrimSpace(text) != "" {
		return text
	}
	return id.shown("", id.Text)
}

// refuseOutputs recognizes machines by the marks in every one of their labels.
func (m *dotModel) refuseOutputs(edges []*dotEdge) error {
	edges = slices.DeleteFunc(slices.Clone(edges), func(e *dotEdge) bool {
		return e.dotAttributes["symbols"] != nil || !isLong(e.label()) && dotSymbol(e.label()) == ""
	})
	if m.reads == ReadsSymbol || len(edges) == 0 {
		return nil
	}
	for _, kind := range []struct {
		marks   []string
		machine string
	}{
		{[]string{"->", "→", ";"}, "a pushdown automaton or a Turing machine"},
		{[]string{"/"}, "a Mealy machine, a pushdown automaton or a weighted automaton"},
		{[]string{":"}, "a transducer"},
	} {
		marked := slices.DeleteFunc(slices.Clone(edges), func(e *dotEdge) bool {
			return !slices.ContainsFunc(kind.marks, func(mark string) bool {
				before, after, _ := strings.Cut(e.label(), mark)
				return strings.Trim(before, ", ") != "" && strings.Trim(after, ", ") != "" && !slices.Contains(splitList(e.label()), mark)
			})
		})
		if len(marked) == len(edges) {
			return m.refuse(edges[0].offset, kind.machine, fmt.Sprintf("its labels look like %.40q; if those are symbols, set reads=symbol", edges[0].label()))
		}
		if len(marked) > 0 {
			m.warnAt(marked[0].offset, "%.40q is read as plain symbols, though it looks like a label of %s", marked[0].label(), kind.machine)
		}
	}
	return nil
}

func dotSymbol(item string) string {
	if spelling.IsEpsilon(strings.Trim(item, `$\<>`)) || item == `$\varepsilon$` {
		return fsm.Epsilon
	}
	return item
}

func (m *dotModel) addTransitions(edges []*dotEdge, strict bool) error {
	warned := map[string]bool{}
	warnOnce := func(e *dotEdge, format string, args ...any) {
		if !warned[format] {
			warned[format] = true
			m.warnAt(e.offset, format, args...)
		}
	}
	labels := map[[2]*dotNode]string{}
	for _, e := range edges {
		label, ends := e.label(), [2]*dotNode{e.from, e.to}
		if old, repeated := labels[ends]; strict && repeated && old != label {
			warnOnce(e, "in a strict graph this edge replaces an earlier one, but fsmfig keeps both")
		}
		labels[ends] = label
		var symbols []string
		switch exact := e.dotAttributes["symbols"]; {
		case exact != nil:
			if json.Unmarshal([]byte(strings.ReplaceAll(exact.Text, `\\`, `\`)), &symbols) != nil {
				return m.errorAt(e.offset, "the symbols attribute is not a JSON list of strings")
			}
		case strings.TrimSpace(label) == "":
			if symbols = []string{label}; label != "" {
				warnOnce(e, "the label %q is read as a symbol; ε is no label at all", label)
			}
		case m.reads == ReadsSymbol:
			symbols = []string{dotSymbol(strings.TrimSpace(label))}
		default:
			for line := range strings.Lines(label) {
				for _, item := range splitList(line) {
					if expanded := expandRange(item); expanded != nil {
						symbols = append(symbols, expanded...)
						warnOnce(e, "%q is read as a range; set reads=symbol to take labels whole", item)
					} else {
						symbols = append(symbols, dotSymbol(item))
					}
				}
			}
		}
		if err := m.expand(e.offset, len(symbols)+len(label)/4); err != nil {
			return err
		}
		for _, symbol := range symbols {
			m.Transition(e.from.name, symbol, e.to.name)
		}
	}
	return nil
}

func writeDOT(doc *Document) ([]byte, error) {
	return []byte("digraph {\n" + dotsource.Header + dotsource.Body(doc.Automaton, dotsource.Style{Labels: doc.Labels}) + "}\n"), nil
}
