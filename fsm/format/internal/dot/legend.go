package dot

import (
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// This file finds what a graph draws to explain itself.

var legendName = file.Pattern(`(?i)^(cluster)?[_ ]?(legend[ae]?|leyenda|légende|title|图例)[_ ]?\d*:?$`)

// isCalledLegend looks at a subgraph's name and at its label.
func isCalledLegend(name string, body *bodySyntax) bool {
	saysSo := func(s *statementSyntax) bool { return legendName().MatchString(assignment(s).text("label")) }
	return legendName().MatchString(name) || slices.ContainsFunc(body.Statements, saysSo)
}

// dropLegend removes the nodes of a legend and their arrows, if the rest has arrows and none joins the two.
func (g *graph) dropLegend() {
	isInLegend := map[*node]bool{}
	for _, legend := range g.legends {
		maps.Copy(isInLegend, legend.isMember)
	}
	isLegend := func(n *node) bool {
		return isInLegend[n] || n.isLoose() && n.label != n.name && legendName().MatchString(n.name)
	}
	joins := func(a *arrow) bool { return isLegend(a.from) != isLegend(a.to) }
	first := slices.IndexFunc(g.nodes, isLegend)
	rest := slices.DeleteFunc(slices.Clone(g.nodes), isLegend)
	restHasArrow := slices.ContainsFunc(rest, func(n *node) bool { return !n.isLoose() })
	if first < 0 || !restHasArrow || g.isOurs() || slices.ContainsFunc(g.arrows, joins) {
		return
	}
	g.Warnf(g.nodes[first].offset, "this is read as a legend or a title, and is left out")
	g.nodes = rest
	g.arrows = slices.DeleteFunc(g.arrows, func(a *arrow) bool { return isLegend(a.from) })
}

// markNotes adds the boxes of several words that have no arrow, in a graph whose other nodes are no boxes.
func (g *graph) markNotes(isMarker map[*node]bool) {
	isBox := func(n *node) bool {
		return slices.Contains([]string{"box", "rect", "rectangle", "record", "mrecord"}, n.word("shape"))
	}
	isJoinedBox := func(n *node) bool { return isBox(n) && !n.isLoose() }
	if len(g.arrows) == 0 || g.isOurs() || slices.ContainsFunc(g.nodes, isJoinedBox) {
		return
	}
	for _, n := range g.nodes {
		if isBox(n) && strings.Contains(n.label, " ") && !n.isFinal() && !n.isStart() {
			isMarker[n] = true
		}
	}
}
