// Package dot reads automata from Graphviz's DOT language, and writes them in it.
package dot

import (
	"fmt"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

var graphFirst = file.Pattern(`^(\s|(#|//).*\n|/\*(?s:.*?)\*/)*(?i:(strict\s+)?(di)?graph)\b[^=]*?\{`)

// Sniff reports whether a text begins with a graph, after any comments.
func Sniff(head string) bool { return graphFirst().MatchString(head) }

// Read reads the automaton that a graph draws.
func Read(source *file.Source) (*file.Document, error) {
	tree, err := parse(source)
	if err != nil {
		return nil, err
	}
	if tree.Kind != "digraph" {
		return nil, source.Refuse(0, "an undirected graph", "graph, not digraph")
	}
	g, err := newGraph(source, tree)
	if err != nil {
		return nil, err
	}
	draft := file.NewDraft()
	isMarker := map[*node]bool{}
	for _, n := range g.nodes {
		if n.isMarker() {
			isMarker[n] = true
		} else if err := g.addState(draft, n); err != nil {
			return nil, err
		}
	}
	var transitions []*edge
	for _, e := range g.edges {
		switch {
		case isMarker[e.from] && isMarker[e.to]:
		case isMarker[e.from]:
			draft.Start(e.to.name)
		case isMarker[e.to]:
			draft.Final(e.from.name)
		default:
			transitions = append(transitions, e)
		}
	}
	if err := g.refuseOutputs(transitions); err != nil {
		return nil, err
	}
	if err := g.addTransitions(draft, transitions); err != nil {
		return nil, err
	}
	return draft.Document(), nil
}

func (g *graph) addState(draft *file.Draft, n *node) error {
	label := n.label()
	if strings.HasSuffix(n.word("shape"), "record") && strings.Contains(label, "|") {
		return g.Refuse(n.offset, "a Moore machine", fmt.Sprintf("state %.40q has an output", label))
	}
	s := draft.State(n.name)
	if label != n.name {
		draft.Labels[s] = label
	}
	if n.isFinal() {
		draft.Final(n.name)
	}
	x, y, _ := strings.Cut(strings.TrimSuffix(n.word("pos"), "!"), ",")
	if at, ok := file.ParsePoint(x, strings.TrimSpace(y)); ok {
		draft.Positions[s] = at
	}
	return nil
}
