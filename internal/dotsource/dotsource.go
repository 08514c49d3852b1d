// Package dotsource spells nodes and edges in Graphviz's DOT language, for
// people to keep. It serves both the export of an automaton and that of a figure.
package dotsource

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Header sets a graph up for automata.
const Header = "  rankdir=LR;\n  node [shape=circle];\n"

// Graph is one automaton or diagram.
type Graph struct {
	// Prefix keeps the nodes of several graphs in one file apart.
	Prefix string
	Nodes  []Node
	Arrows []Arrow
}

// Node is a state.
type Node struct {
	// Name identifies the node, and Label is the text that it shows.
	Name, Label  string
	Start, Final bool
	// Fill is a colour such as "#ffcc00", or empty.
	Fill string
}

// Arrow is an edge between two named nodes.
type Arrow struct {
	From, To string
	// Symbols are what the edge reads, with "" for ε. An edge that is only drawn has none.
	Symbols []string
	// Label is the text that the edge shows. If it is empty, the edge lists its symbols.
	Label string
	// LooksLikeEpsilon says that some symbol is spelt as a name of ε is, such as "eps".
	LooksLikeEpsilon bool
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// Quote spells an identifier.
func Quote(text string) string { return `"` + escapes.Replace(text) + `"` }

// Label spells a label, in which Graphviz would expand entities.
func Label(text string) string { return Quote(strings.ReplaceAll(text, "&", "&amp;")) }

// List returns the label that lists symbols.
func List(symbols []string) string {
	shown := make([]string, len(symbols))
	for i, symbol := range symbols {
		shown[i] = cmp.Or(symbol, "ε")
	}
	return strings.Join(shown, ", ")
}

// Statements returns the nodes, the start arrows and the edges, one to a line.
func (g Graph) Statements() string {
	var out strings.Builder
	for _, n := range g.Nodes {
		writeStatement(&out, g.id(n.Name), g.nodeAttributes(n))
	}
	g.writeStartArrows(&out)
	for _, e := range g.Arrows {
		writeStatement(&out, g.id(e.From)+" -> "+g.id(e.To), e.attributes())
	}
	return out.String()
}

func (g Graph) id(name string) string { return Quote(g.Prefix + name) }

func writeStatement(out *strings.Builder, subject string, attributes []string) {
	out.WriteString("  " + subject)
	if len(attributes) > 0 {
		out.WriteString(" [" + strings.Join(attributes, ", ") + "]")
	}
	out.WriteString(";\n")
}

func (g Graph) nodeAttributes(n Node) []string {
	var attributes []string
	if label := Label(n.Label); label != g.id(n.Name) {
		attributes = append(attributes, "label="+label)
	}
	if n.Final {
		attributes = append(attributes, "shape=doublecircle")
	}
	if n.Fill != "" {
		attributes = append(attributes, "style=filled", "fillcolor="+Quote(n.Fill))
	}
	return attributes
}

// writeStartArrows draws each start arrow from an unseen node, whose name
// begins as no state's does.
func (g Graph) writeStartArrows(out *strings.Builder) {
	stem := "__start"
	for _, n := range g.Nodes {
		for strings.HasPrefix(n.Name, stem) {
			stem += "_"
		}
	}
	count := 0
	for _, n := range g.Nodes {
		if !n.Start {
			continue
		}
		marker := g.id(fmt.Sprint(stem, count))
		writeStatement(out, marker, []string{"shape=none", `label=""`, "width=0", "height=0"})
		writeStatement(out, marker+" -> "+g.id(n.Name), nil)
		count++
	}
}

// attributes gives the symbols again, exactly, if the label could be misread.
// A label that is not their list is recorded too, so that a reader can tell
// whether it was edited afterwards.
func (e Arrow) attributes() []string {
	list := List(e.Symbols)
	label := cmp.Or(e.Label, list)
	attributes := []string{"label=" + Label(label)}
	isPlain := label == list && !e.LooksLikeEpsilon && !slices.ContainsFunc(e.Symbols, hasSigns)
	if isPlain || len(e.Symbols) == 0 {
		return attributes
	}
	exact, _ := json.Marshal(e.Symbols) // a list of strings never fails
	attributes = append(attributes, "symbols="+Quote(string(exact)))
	if label != list {
		attributes = append(attributes, "symbols_label="+Label(label))
	}
	return attributes
}

func hasSigns(symbol string) bool {
	return strings.ContainsFunc(symbol, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
