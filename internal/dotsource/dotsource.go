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
	// Clusters are boxes round nodes, and Notes are free texts.
	Clusters []Cluster
	Notes    []string
}

// Node is a state.
type Node struct {
	// Name identifies the node, and Label is the text that it shows.
	Name, Label  string
	Start, Final bool
	// Ringless says that a final node has no second outline.
	Ringless bool
	// SaysItIsState keeps a reader from taking it for the start, in a graph that has none.
	SaysItIsState bool
	// Fill is a colour such as "#ffcc00", or empty.
	Fill string
	// StartText stands at the tail of its start arrow.
	StartText string
	// Shape is one of Graphviz's, or empty for a circle. Style is that of its line.
	Shape, Style string
	// Note stands beside it, and Output in its lower half.
	Note, Output string
	// Exit, unless it is nil, is the text at an arrow out of it.
	Exit *string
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
	// Unlabelled hides its symbols.
	Unlabelled bool
	Style      string
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// Quote spells an identifier.
func Quote(text string) string { return `"` + escapes.Replace(text) + `"` }

// Label spells a label, in which Graphviz would expand entities.
func Label(text string) string {
	return strings.ReplaceAll(Quote(strings.ReplaceAll(text, "&", "&amp;")), "\n", `\n`)
}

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
		writeStatement(&out, g.id(e.From)+" -> "+g.id(e.To), append(e.attributes(), lineAttributes(e.Style)...))
	}
	g.writeMarks(&out)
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
	if label := n.label(); label != g.id(n.Name) {
		attributes = append(attributes, "label="+label)
	}
	attributes = append(attributes, n.shapeAttributes()...)
	if n.Note != "" {
		attributes = append(attributes, "xlabel="+Label(n.Note))
	}
	attributes = append(attributes, n.styleAttributes()...)
	return append(attributes, n.meaningAttributes()...)
}

// unusedStem lengthens a stem until no state's name begins with it.
func (g Graph) unusedStem(stem string) string {
	for _, n := range g.Nodes {
		for strings.HasPrefix(n.Name, stem) {
			stem += "_"
		}
	}
	return stem
}

// writeTextNode writes a node that is only its text, and takes no room without one.
func writeTextNode(out *strings.Builder, id, text string, further ...string) {
	writeStatement(out, id, append([]string{"shape=none", "label=" + Label(text), "width=0", "height=0"}, further...))
}

// writeStartArrows draws each start arrow from an unseen node.
func (g Graph) writeStartArrows(out *strings.Builder) {
	stem := g.unusedStem("__start")
	count := 0
	for _, n := range g.Nodes {
		if !n.Start {
			continue
		}
		marker := g.id(fmt.Sprint(stem, count))
		if n.StartText == "" {
			writeTextNode(out, marker, "")
		} else {
			writeTextNode(out, marker, n.StartText, "role="+StartRole)
		}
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
	if e.Unlabelled {
		label = ""
	}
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
