package tikz

import (
	"cmp"
	"slices"
)

// joinStrokes makes one stroke of a line with no head from a node, and each arrow that goes on from its end.
func (g *graph) joinStrokes() {
	stems := map[point]*stroke{}
	for _, line := range g.strokes {
		if line.heads == (heads{}) && line.from.isNode() && !line.to.isNode() && line.to.isKnown {
			stems[line.to.point] = line
		}
	}
	isJoined := map[*stroke]bool{}
	g.strokes = slices.Clone(g.strokes)
	for i, line := range g.strokes {
		stem := stems[line.from.point]
		if stem == nil || line.from.isNode() || line.heads != (heads{atEnd: true}) {
			continue
		}
		whole := *line
		whole.from = stem.from
		whole.bend = 0
		whole.curve = slices.Concat(curve{stem.curve[0]}, line.curve)
		whole.labels = slices.Concat(stem.labels, line.labels)
		g.strokes[i] = &whole
		if isJoined[stem] {
			g.add(line.at, "this arrow forks from another, and is read as an edge of its own")
		}
		isJoined[stem] = true
	}
	g.strokes = slices.DeleteFunc(g.strokes, func(line *stroke) bool { return isJoined[line] })
}

// findArrows takes each stroke for an edge, a start arrow or an arrow out, or says why not.
func (g *graph) findArrows() {
	var exits []*edge
	for _, line := range g.strokes {
		g.findTips(line)
		e := &edge{stroke: line, label: joinedLabels(line.labels), isReversed: line.isBackward()}
		e.source = g.stateAt(line.from, line.curve[0], line.trim)
		e.target = g.stateAt(line.to, line.curve.last(), line.trim)
		if e.isReversed {
			e.source, e.target = e.target, e.source
		}
		missing := cmp.Or(line.from.missing, line.to.missing)
		switch {
		case missing != "":
			g.add(line.at, "there is no node (%.40s) before this line, so the line is left out", missing)
		case e.source != nil && e.target != nil && !e.isShortStub():
			g.addEdge(e)
		case line.heads == heads{} && (e.source == nil) == (e.target == nil):
			g.passOverLine(line)
		case e.target != nil:
			g.startArrow(e)
		case e.source != nil:
			exits = append(exits, e)
		default:
			g.add(line.at, "this arrow touches no state, and is left out")
		}
	}
	g.attachLabels()
	g.direct()
	g.readExits(exits)
}

func (g *graph) addEdge(e *edge) {
	g.edges = append(g.edges, e)
	if len(e.labels) > 1 {
		g.add(e.at, "this edge has %d labels, which are read as the lines of one", len(e.labels))
	}
	for _, name := range e.unknownStyles {
		g.addOnce(e.at, "the style %.40q is not defined, and may turn an edge or hide it; %s", name, macrosAdvice)
	}
}

// isShortStub reports whether a line is too near one state to be told from a loop by its ends alone.
func (e *edge) isShortStub() bool {
	if e.source != e.target || len(e.curve) != 2 || e.from.node == e.to.node && e.from.isNode() {
		return false
	}
	if e.source.gapTo(e.tail()) > e.source.gapTo(e.tip()) {
		e.source = nil
	} else {
		e.target = nil
	}
	return true
}

func (e *edge) tail() point {
	if e.isReversed {
		return e.curve.last()
	}
	return e.curve[0]
}

func (e *edge) tip() point { return e.curve[0] + e.curve.last() - e.tail() }

// findTips gives a line the arrowheads that are drawn as triangles at its ends.
func (g *graph) findTips(line *stroke) {
	const slack = 0.03
	if line.heads != (heads{}) {
		return
	}
	for _, corners := range g.tips {
		line.heads.atStart = line.heads.atStart || distance(corners[0], line.curve[0]) < slack
		line.heads.atEnd = line.heads.atEnd || distance(corners[0], line.curve.last()) < slack
	}
}

// joinedLabels puts each of a line's labels on a line of text.
func joinedLabels(labels []*node) text {
	var joined text
	for _, n := range labels {
		if joined != nil {
			joined = append(joined, sign{base: lineBreak})
		}
		joined = append(joined, n.text...)
	}
	return joined
}

func (g *graph) passOverLine(line *stroke) {
	if len(line.labels) > 0 || !line.from.isKnown || !line.to.isKnown {
		g.add(line.at, "this line joins no states, and is left out")
	}
}

func (g *graph) startArrow(e *edge) {
	const longestStartArrow = 3 // in radii of its state
	tail := e.from
	if e.isReversed {
		tail = e.to
	}
	switch {
	case e.heads == heads{} && g.unknownStyles == nil && e.unknownStyles == nil:
		g.add(e.at, "this line touches only one state, and is left out")
		return
	case g.isOurs:
	case len(e.label) > 0 && !isStartWord(e.label) && slices.ContainsFunc(g.states, isCalledInitial):
		g.add(e.at, "this arrow comes from no state, and is left out")
		return
	case tail.isNode() && !tail.node.isStartMarker():
		g.add(e.at, "the arrow from %s is read as marking the start", tail.node.title())
	case len(e.label) > 0 && !isStartWord(e.label):
		g.add(e.at, "this arrow comes from no state, so it marks the start, and its label %.30q is left out",
			e.label.plain())
	case !tail.isNode() && len(e.curve) > 2 && distance(e.tail(), e.tip()) > longestStartArrow*e.target.radius():
		g.add(e.at, "this arrow comes from no state, so it is read as marking the start")
	}
	e.target.isStart = true
	e.target.arrowSide = sideName(e.tail() - e.target.centre)
	g.used[tail.node] = true
	for _, n := range g.freeTexts() {
		isAtTail := n.statement == e.statement || isStartWord(n.text) && e.curve.distanceTo(n.anchor) < 1
		g.used[n] = isAtTail
	}
}

func isCalledInitial(s *state) bool { return s.isInitial }

// readExits takes arrows out for final states, if they have no text and nothing else marks any.
func (g *graph) readExits(exits []*edge) {
	hasRings := slices.ContainsFunc(g.states, func(s *state) bool { return s.isFinal })
	for _, e := range exits {
		label := g.exitLabel(e)
		switch {
		case e.heads == heads{} && g.unknownStyles == nil && e.unknownStyles == nil:
			g.add(e.at, "this line touches only one state, and is left out")
		case len(label) == 0 && (g.isOurs || !hasRings):
			e.source.isFinal = true
			g.addOnce(e.at, "an arrow out of a state, to nothing, is read as marking it final")
		default:
			e.source.hasExit = true
			e.source.exit = label
			if !g.isOurs {
				g.add(e.at, "this arrow leads to no state, so it is only drawn")
			}
		}
	}
}

func (g *graph) exitLabel(e *edge) text {
	label := e.label
	for _, n := range g.freeTexts() {
		if n == e.to.node || n == e.from.node || n.statement == e.statement && distance(n.anchor, e.tip()) < hair {
			label = append(label, n.text...)
			g.used[n] = true
		}
	}
	return label
}

// direct doubles the edges with two heads, and says where one has none.
func (g *graph) direct() {
	hasLabels := slices.ContainsFunc(g.edges, func(e *edge) bool { return len(e.label) > 0 })
	hasHeads := slices.ContainsFunc(g.edges, func(e *edge) bool { return e.heads != heads{} && e.source != e.target })
	var directed []*edge
	for _, e := range g.edges {
		isHeadless := e.heads == heads{} && e.source != e.target
		isBare := isHeadless && len(e.label) == 0 && e.unknownStyles == nil
		switch {
		case isBare && hasHeads && hasLabels:
			g.add(e.at, "this line has no arrowhead and no label, and is left out")
			continue
		case isHeadless:
			g.addOnce(e.at, "an edge with no arrowhead is read in the direction in which it is written")
		}
		directed = append(directed, e)
		if e.heads.atStart && e.heads.atEnd && e.source != e.target {
			directed = append(directed,
				&edge{stroke: e.stroke, source: e.target, target: e.source, label: e.label, isReversed: true})
		}
	}
	g.edges = directed
}
