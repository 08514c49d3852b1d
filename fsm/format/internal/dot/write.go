package dot

import (
	"fmt"
	"slices"

	"fsmfig/fsm/buchi"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/internal/dotsource"
	"fsmfig/internal/spelling"
)

// Write spells a machine as a graph.
func Write(doc *file.Document) ([]byte, error) {
	switch m := doc.Machine.(type) {
	case nil:
		return spell(graphOf(doc), ""), nil
	case *transducer.Machine:
		return writeTransducer(doc, m)
	case *sketch.Diagram:
		g := graphOf(doc)
		g.Arrows = nil
		for _, e := range m.Edges() {
			from := doc.Automaton.Name(e.From)
			g.Arrows = append(g.Arrows, dotsource.Arrow{From: from, To: doc.Automaton.Name(e.To), Label: e.Label})
		}
		return spell(g, m.Kind()), nil
	}
	kind := doc.Machine.Kind()
	if _, isBuchi := doc.Machine.(*buchi.Machine); !isBuchi {
		return nil, fmt.Errorf("the kind %s would not read back; json and jff keep it, and -f dot draws it", kind)
	}
	return spell(graphOf(doc), kind), nil
}

// spell names the kind of a machine that would look like a finite automaton. Graphviz ignores that.
func spell(g dotsource.Graph, kind string) []byte {
	header := dotsource.Header
	if kind != "" {
		header += "  kind=" + kind + ";\n"
	}
	return []byte("digraph {\n" + header + g.Statements() + "}\n")
}

func graphOf(doc *file.Document) dotsource.Graph {
	a := doc.Automaton
	var g dotsource.Graph
	lacksStart := len(a.Start()) == 0
	for s := range a.States() {
		n := dotsource.Node{Name: a.Name(s), Label: doc.Label(s), Start: a.IsStart(s), Final: a.IsFinal(s)}
		n.SaysItIsState = lacksStart
		g.Nodes = append(g.Nodes, n)
	}
	for _, e := range a.Edges() {
		g.Arrows = append(g.Arrows, dotsource.Arrow{
			From:             a.Name(e.From),
			To:               a.Name(e.To),
			Symbols:          e.Symbols,
			LooksLikeEpsilon: slices.ContainsFunc(e.Symbols, spelling.ResemblesEpsilon),
		})
	}
	return g
}
