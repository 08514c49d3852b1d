package dot

import (
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/dotsource"
	"fsmfig/internal/spelling"
)

// Write spells an automaton as a graph.
func Write(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	var g dotsource.Graph
	for s := range a.States() {
		n := dotsource.Node{Name: a.Name(s), Label: a.Name(s), Start: a.IsStart(s), Final: a.IsFinal(s)}
		if text, labelled := doc.Labels[s]; labelled {
			n.Label = text
		}
		g.Nodes = append(g.Nodes, n)
	}
	for _, e := range a.Edges() {
		g.Arrows = append(g.Arrows, dotsource.Arrow{
			From:             a.Name(e.From),
			To:               a.Name(e.To),
			Symbols:          e.Symbols,
			LooksLikeEpsilon: slices.ContainsFunc(e.Symbols, spelling.IsEpsilon),
		})
	}
	return []byte("digraph {\n" + dotsource.Header + g.Statements() + "}\n"), nil
}
