// Package dotsource spells automata in Graphviz's DOT language, for people to
// keep. It serves both the export of an automaton and that of a figure.
package dotsource

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// Header sets a graph up for automata.
const Header = "  rankdir=LR;\n  node [shape=circle];\n"

// Style is what a figure adds to a bare automaton.
type Style struct {
	// Prefix keeps the nodes of several automata in one graph apart.
	Prefix string
	Labels map[fsm.State]string
	Fills  map[fsm.State]string
	Hidden map[fsm.State]bool
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// Quote spells an identifier.
func Quote(text string) string { return `"` + escapes.Replace(text) + `"` }

// Label spells a label, in which Graphviz would expand entities.
func Label(text string) string { return Quote(strings.ReplaceAll(text, "&", "&amp;")) }

// Body returns the node and edge statements of a.
func Body(a *fsm.Automaton, style Style) string {
	var out strings.Builder
	id := func(s fsm.State) string { return Quote(style.Prefix + a.Name(s)) }
	marker := style.Prefix + "__start"
	for s := range a.States() {
		if style.Hidden[s] {
			continue
		}
		var attributes []string
		label, labelled := style.Labels[s]
		if !labelled {
			label = a.Name(s)
		}
		if Label(label) != id(s) {
			attributes = append(attributes, "label="+Label(label))
		}
		if a.IsFinal(s) {
			attributes = append(attributes, "shape=doublecircle")
		}
		if fill := style.Fills[s]; fill != "" {
			attributes = append(attributes, "style=filled", "fillcolor="+Quote(fill))
		}
		if out.WriteString("  " + id(s)); attributes != nil {
			out.WriteString(" [" + strings.Join(attributes, ", ") + "]")
		}
		out.WriteString(";\n")
		for strings.HasPrefix(style.Prefix+a.Name(s), marker) {
			marker += "_"
		}
	}
	for i, s := range a.Start() {
		fmt.Fprintf(&out, "  %s [shape=none, label=\"\", width=0, height=0];\n  %[1]s -> %s;\n", Quote(fmt.Sprint(marker, i)), id(s))
	}
	for _, e := range Merge(a) {
		if !style.Hidden[e.From] && !style.Hidden[e.To] {
			fmt.Fprintf(&out, "  %s -> %s [%s];\n", id(e.From), id(e.To), edgeAttributes(e.Symbols))
		}
	}
	return out.String()
}

// edgeAttributes lists the symbols again, exactly, if the label could be misread.
func edgeAttributes(symbols []string) string {
	var shown []string
	plain := true
	for _, symbol := range symbols {
		shown = append(shown, cmp.Or(symbol, "ε"))
		plain = plain && !spelling.IsEpsilon(symbol) && !strings.ContainsFunc(symbol, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	}
	attributes := "label=" + Label(strings.Join(shown, ", "))
	if exact, err := json.Marshal(symbols); !plain && err == nil {
		attributes += ", symbols=" + Quote(string(exact))
	}
	return attributes
}

// Edge is all the transitions from one state to another.
type Edge struct {
	From, To fsm.State
	Symbols  []string // in the order of the alphabet, ε first
}

// Merge joins parallel transitions, and orders them by source and first symbol.
func Merge(a *fsm.Automaton) []Edge {
	var edges []Edge
	latest := slices.Repeat([]int{-1}, a.NumStates()) // by target
	for t := range a.Transitions() {
		if i := latest[t.To]; i < 0 || edges[i].From != t.From {
			latest[t.To], edges = len(edges), append(edges, Edge{From: t.From, To: t.To})
		}
		edges[latest[t.To]].Symbols = append(edges[latest[t.To]].Symbols, t.Symbol)
	}
	return edges
}
