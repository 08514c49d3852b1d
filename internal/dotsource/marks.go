package dotsource

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// This file spells what a figure adds to an automaton: shapes, styles, exits, groups and notes.

// Cluster is a box round some nodes. Two clusters are nested or have no node in common.
type Cluster struct {
	Nodes        []string
	Label, Style string
}

// The values of a node's role, which tells a reader what the picture leaves in doubt. Graphviz ignores it.
const (
	StateRole = "state"
	// StartRole is the tail of a start arrow.
	StartRole = "start"
	// RemarkRole is a note, or the tip of an arrow out of a state. It says nothing of the automaton.
	RemarkRole = "remark"
)

// meaningAttributes keep a state with marks from passing for a marker, or for another kind of state.
func (n Node) meaningAttributes() []string {
	var attributes []string
	if n.Shape != "" || n.Note != "" || n.SaysItIsState {
		attributes = append(attributes, "role="+StateRole)
	}
	if n.Final && n.Ringless {
		attributes = append(attributes, "is_final=true")
	}
	return attributes
}

// wavy is the one style that Graphviz lacks. An edge gets a double line in its place, and a node or a box cut corners.
const wavy = "wavy"

func lineAttributes(style string) []string {
	switch style {
	case "":
		return nil
	case wavy:
		return []string{`color="black:invis:black"`}
	}
	return []string{"style=" + style}
}

func outlineStyle(style string) string {
	if style == wavy {
		return "diagonals"
	}
	return style
}

// label puts an output under a rule.
func (n Node) label() string {
	if n.Output == "" {
		return Label(n.Label)
	}
	return Label(n.Label + "\n―\n" + n.Output)
}

func (n Node) shapeAttributes() []string {
	hasRing := n.Final && !n.Ringless
	switch {
	case n.Shape == "" && hasRing:
		return []string{"shape=doublecircle"}
	case n.Shape == "":
		return nil
	case hasRing:
		return []string{"shape=" + n.Shape, "peripheries=2"}
	}
	return []string{"shape=" + n.Shape}
}

func (n Node) styleAttributes() []string {
	style := outlineStyle(n.Style)
	switch {
	case n.Fill == "" && style == "":
		return nil
	case n.Fill == "":
		return []string{"style=" + style}
	case style == "":
		return []string{"style=filled", "fillcolor=" + Quote(n.Fill)}
	}
	return []string{"style=" + Quote("filled,"+style), "fillcolor=" + Quote(n.Fill)}
}

func (g Graph) writeMarks(out *strings.Builder) {
	exitStem := g.unusedStem("__exit")
	for i, n := range g.Nodes {
		if n.Exit != nil {
			marker := g.id(fmt.Sprint(exitStem, i))
			writeTextNode(out, marker, *n.Exit, "role="+RemarkRole)
			writeStatement(out, g.id(n.Name)+" -> "+marker, nil)
		}
	}
	noteStem := g.unusedStem("__note")
	for i, note := range g.Notes {
		writeTextNode(out, g.id(fmt.Sprint(noteStem, i)), note, "role="+RemarkRole)
	}
	largestFirst := func(a, b Cluster) int { return cmp.Compare(len(b.Nodes), len(a.Nodes)) }
	g.writeClusters(out, slices.SortedStableFunc(slices.Values(g.Clusters), largestFirst), "")
}

// writeClusters writes each of the largest clusters with those that lie in it. Path tells them apart from all others.
func (g Graph) writeClusters(out *strings.Builder, clusters []Cluster, path string) {
	for number := 1; len(clusters) > 0; number++ {
		outer := clusters[0]
		var inside, outside []Cluster
		for _, c := range clusters[1:] {
			if slices.Contains(outer.Nodes, c.Nodes[0]) {
				inside = append(inside, c)
			} else {
				outside = append(outside, c)
			}
		}
		ownPath := fmt.Sprint(path, "_", number)
		style := cmp.Or(outlineStyle(outer.Style), "solid")
		fmt.Fprintf(out, "  subgraph %s {\n", Quote("cluster_"+g.Prefix+"group"+ownPath))
		fmt.Fprintf(out, "  label=%s;\n  style=%s;\n", Label(outer.Label), style)
		g.writeClusters(out, inside, ownPath)
		for _, name := range outer.Nodes {
			writeStatement(out, g.id(name), nil)
		}
		out.WriteString("  }\n")
		clusters = outside
	}
}
