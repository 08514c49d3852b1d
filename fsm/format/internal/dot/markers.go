package dot

import (
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/dotsource"
)

// What a start or a final arrow may say, and what its free end may be called.
var (
	startWords = []string{"start", "initial", "init", "begin", "in", "entry", "inicio", "início", "inicial", "début"}
	finalWords = []string{"accept", "final", "end", "out", "exit"}
)

func isOneOf(words []string, text string) bool {
	return slices.Contains(words, strings.ToLower(strings.Trim(text, " _\n")))
}

// isMute reports whether an arrow says nothing, or only that it is a start or a final arrow.
func (a *arrow) isMute() bool {
	return strings.TrimSpace(a.label) == "" || isOneOf(startWords, a.label) || isOneOf(finalWords, a.label)
}

// isMarker tells the free end of a start or final arrow, or a note, from a state.
func (n *node) isMarker() bool {
	switch n.word("role") {
	case dotsource.StateRole:
		return false
	case dotsource.StartRole, dotsource.RemarkRole:
		return true
	}
	if len(n.in) > 0 && len(n.out) > 0 {
		return false
	}
	if n.isUnseen() || strings.HasPrefix(n.name, "__start") && !n.isCircle() {
		return true
	}
	if n.beginsLabelledStartArrow() {
		return true
	}
	if slices.ContainsFunc(slices.Concat(n.in, n.out), func(a *arrow) bool { return !a.isMute() }) {
		return false
	}
	switch {
	case n.word("shape") == "point":
		return true
	case n.name == "":
		return !n.isCircle() || len(n.out) > 0 && n.label == "" && n.out[0].attributes["symbols"] == nil
	case n.isFinal():
		return false
	case n.isBorderless() && (n.label == "" || len(n.in) == 0 || isOneOf(finalWords, n.label)), n.isRemark():
		return true
	}
	return n.label == "" && n.isTiny() || n.isLoose() && n.word("shape") == "note"
}

// beginsLabelledStartArrow recognizes a point whose one arrow says I, for "initial", or ε if the point is called start.
func (n *node) beginsLabelledStartArrow() bool {
	if n.word("shape") != "point" || len(n.out) != 1 {
		return false
	}
	text := n.out[0].label
	return text == "I" || isOneOf(startWords, n.name) && label.IsEpsilon(text)
}

// isRemark reports whether a node is bare text, to which a bare arrow leads from a state with an outline.
func (n *node) isRemark() bool {
	isText := n.isBorderless() && !n.isUnseen() && !isOneOf(finalWords, n.label)
	return isText && len(n.in) == 1 && n.in[0].label == "" && !n.in[0].from.isBorderless()
}

// isOurRemark reports whether our own figure says that a node is no part of the automaton.
func (n *node) isOurRemark() bool { return n.word("role") == dotsource.RemarkRole }

// isUnseen reports whether Graphviz draws nothing for a node.
func (n *node) isUnseen() bool {
	hasText := n.label != "" && !n.isBlank("fontcolor")
	hasFill := n.hasStyle("filled") && n.word("fillcolor") != "" && !n.isBlank("fillcolor")
	return n.hasStyle("invis") || n.isBorderless() && !hasText && !hasFill
}

func (n *node) isBorderless() bool {
	hasNoShape := slices.Contains([]string{"none", "plaintext", "plain"}, n.word("shape"))
	return hasNoShape || n.word("peripheries") == "0" || n.hasNoInk() && !n.hasStyle("filled")
}

// maxMarkerWidth, in inches, is too narrow for a state.
const maxMarkerWidth = 0.2

func (n *node) isTiny() bool {
	width, err := strconv.ParseFloat(n.word("width"), 64)
	return err == nil && width <= maxMarkerWidth
}

// isFinal looks at the rings, at dot2tex's style, and at attributes such as is_final.
func (n *node) isFinal() bool {
	hasRings := strings.HasPrefix(n.word("shape"), "double") || n.word("shape") == "tripleoctagon"
	if rings, err := strconv.Atoi(n.word("peripheries")); err == nil {
		hasRings = rings >= 2
	}
	return hasRings || n.hasStyle("accepting") || slices.ContainsFunc(finalKeys, n.isTrue)
}

// isStart looks at dot2tex's style, at attributes such as is_start, and at a word beside the node.
func (n *node) isStart() bool {
	isNotedSo := isOneOf(startWords, n.text("xlabel")) && n.word("role") != dotsource.StateRole
	return n.hasStyle("initial") || slices.ContainsFunc(startKeys, n.isTrue) || isNotedSo
}

// isCalledStart looks at the name, and at the words of a label such as "q0 (start)".
func (n *node) isCalledStart() bool {
	words := strings.FieldsFunc(n.label, func(r rune) bool { return strings.ContainsRune(" ()[],:", r) })
	isStartWord := func(word string) bool {
		return word != "in" && isOneOf(startWords, strings.TrimSuffix(word, "State"))
	}
	hasArrow := strings.HasPrefix(n.label, "→") || strings.HasPrefix(n.label, "->")
	return hasArrow || isOneOf(startWords, n.name) || slices.ContainsFunc(words, isStartWord)
}

// isCalledExit reports whether only bare arrows lead to a node that is called "final".
func (n *node) isCalledExit() bool {
	isLabelled := func(a *arrow) bool { return a.label != "" }
	isDeadEnd := len(n.out) == 0 && len(n.in) > 0
	return isDeadEnd && calledFinal().MatchString(n.label) && isOneOf(finalWords, n.label) &&
		!slices.ContainsFunc(n.in, isLabelled)
}

// onlyPoints reports whether a node has arrows, and all are bare and lead away.
func (n *node) onlyPoints() bool {
	return len(n.in) == 0 && len(n.out) > 0 && !slices.ContainsFunc(n.out, func(a *arrow) bool { return !a.isMute() })
}

// findMarkers returns the nodes that are no states.
func (g *graph) findMarkers() map[*node]bool {
	isMarker := map[*node]bool{}
	hasStart := false
	hasRings := slices.ContainsFunc(g.nodes, (*node).isFinal)
	mayHaveExit := !hasRings && !g.isOurs()
	for _, n := range g.nodes {
		isMarker[n] = n.isMarker() || mayHaveExit && n.isCalledExit()
		hasStart = hasStart || isMarker[n] && len(n.out) > 0 || n.isStart()
	}
	g.markNotes(isMarker)
	if hasStart {
		return isMarker
	}
	// Failing all else, a start arrow may come from an ordinary node that is called so, or has no label.
	for _, n := range g.nodes {
		if !n.onlyPoints() || n.isFinal() {
			continue
		}
		isBlank := n.label == "" && n.out[0].to.label != ""
		// With several arrows, "start" may be a state with ε-moves. "initial" marks all its targets.
		mayBeMarker := len(n.out) == 1 || strings.EqualFold(n.label, "initial")
		if mayBeMarker && (isOneOf(startWords, n.label) || isBlank) {
			isMarker[n] = true
			hasStart = true
		}
	}
	if n := g.oddFreeEnd(); n != nil && !hasStart {
		g.Warnf(n.offset, "%.40q is read as the end of a start arrow, as it is no circle and has no other edge", n.name)
		isMarker[n] = true
	}
	return isMarker
}

// isLoose reports whether a node has no arrow.
func (n *node) isLoose() bool { return len(n.in)+len(n.out) == 0 }

func (n *node) isCircle() bool { return strings.HasSuffix(n.word("shape"), "circle") }

// oddFreeEnd returns the tail of the one bare arrow, if it has no other and alone is no circle, or nil.
func (g *graph) oddFreeEnd() *node {
	n := freeEndOf(g.arrows)
	isOtherShape := func(other *node) bool { return other != n && !other.isCircle() }
	if n == nil || n.isCircle() || n.isFinal() || g.isOurs() || slices.ContainsFunc(g.nodes, isOtherShape) {
		return nil
	}
	return n
}

// freeEndOf returns the node that has nothing but the one bare arrow among several, or nil.
func freeEndOf(arrows []*arrow) *node {
	bare := slices.DeleteFunc(slices.Clone(arrows), func(a *arrow) bool { return a.label != "" })
	if len(bare) != 1 || len(arrows) == 1 {
		return nil
	}
	n := bare[0].from
	if len(n.in) > 0 || len(n.out) > 1 {
		return nil
	}
	return n
}

// look sums up how a state is drawn.
func (n *node) look() [5]string {
	return [...]string{n.word("shape"), n.word("style"), n.word("color"), n.word("fillcolor"), n.word("penwidth")}
}
