package tikz

import (
	"cmp"
	"math"
	"math/cmplx"
	"strings"

	"fsmfig/internal/texmacro"
)

// pen reads one path.
type pen struct {
	*interpreter
	settings settings
	// current is where the pen is, and base what relative coordinates count from.
	current spot
	base    point
	// open is the stroke that the next line continues, and latest the last piece of line.
	open    *stroke
	latest  *stroke
	piece   curve
	strokes []*stroke
	// source is the node that was just made, which an edge would start from.
	source *spot
	isDone bool
}

// path reads up to a semicolon.
func (p *interpreter) path(in *cursor, options string) {
	p.statement++
	at := in.place()
	w := &pen{interpreter: p, settings: p.scope().inherited()}
	w.current = spot{point: w.settings.frame.origin, isKnown: true}
	w.base = w.current.point
	p.apply(&w.settings, "every path,"+options, at)
	p.noteOverlay(in)
	w.operations(in)
	w.finish()
}

func (w *pen) operations(in *cursor) {
	if !w.enter(in.place()) {
		return
	}
	defer w.leave()
	for !w.isDone && w.next(in) != 0 {
		w.operation(in)
	}
}

// next expands the macros that are next, and returns the byte after them, or 0.
func (w *pen) next(in *cursor) byte {
	w.spend(0, in.place())
	for w.failure == nil && w.macros.Defines(in.nextCommand()) {
		w.call(in)
	}
	if w.failure != nil {
		return 0
	}
	return in.peek()
}

func (w *pen) operation(in *cursor) {
	at := in.place()
	switch next := in.peek(); {
	case in.accept(";"):
		w.isDone = true
	case next == '[':
		w.apply(&w.settings, in.optional(), at)
	case next == '(' || next == '+':
		target := w.target(in, &w.settings)
		w.moveTo(target)
	case in.accept("--"), in.accept("-|"), in.accept("|-"):
		w.line(in, at)
	case in.accept(".."):
		w.controls(in, at)
	case in.accept("{"), in.accept("}"), in.accept(","):
	case next == '\\':
		w.commandInPath(in, at)
	case texmacro.IsLetter(next):
		w.wordInPath(in, in.takeWhile(texmacro.IsLetter), at)
	default:
		w.giveUp(in, in.character(), at)
	}
}

func (w *pen) commandInPath(in *cursor, at place) {
	name := in.nextCommand()
	_, beginsPath := pathCommands[name]
	switch {
	case beginsPath || name == "node" || name == "end":
		w.isDone = true // the semicolon is missing
	case name == "foreach":
		in.command()
		w.foreach(in, at, w.operations)
	case overlayCommands[name]:
		in.command()
		w.noteOverlay(in)
	default:
		w.giveUp(in, `\`+in.command(), at)
	}
}

func (w *pen) wordInPath(in *cursor, word string, at place) {
	switch word {
	case "node", "coordinate":
		w.nodeOnPath(w.readNode(in, word, at))
	case "edge":
		w.edge(in, at)
	case "to":
		w.to(in, at)
	case "circle", "ellipse":
		w.circle(in, at)
	case "arc":
		w.arc(in, at)
	case "rectangle", "grid":
		w.box(in, at)
	case "foreach":
		w.foreach(in, at, w.operations)
	case "cycle":
	default:
		w.giveUp(in, word, at)
	}
}

// giveUp skips the rest of the path.
func (w *pen) giveUp(in *cursor, what string, at place) {
	w.doubts.add(at, "the path is not understood from %.30q on, and may draw states or edges", what)
	in.enclosed("", ";")
	w.isDone = true
}

// target reads a coordinate. An empty one is where the pen is.
func (w *pen) target(in *cursor, s *settings) spot {
	at := in.place()
	if in.accept("cycle") && w.open != nil {
		return w.open.from
	}
	isMoving := in.accept("++")
	isRelative := isMoving || in.accept("+")
	if w.next(in) != '(' {
		w.giveUp(in, firstLine(in.rest), at)
		return spot{}
	}
	written := in.parenthesized()
	if strings.TrimSpace(written) == "" {
		return w.current
	}
	found := w.locate(written, s, at)
	if isRelative {
		found = spot{point: w.base + found.point - s.frame.origin, isKnown: found.isKnown && w.current.isKnown}
	}
	if isMoving || !isRelative {
		w.base = found.point
	}
	return found
}

func (w *pen) moveTo(target spot) {
	w.current = target
	w.source = nil
	w.open = nil
	w.latest = nil
}

// interlude reads the options and nodes between an operation and its target.
func (w *pen) interlude(in *cursor, s *settings) []writtenNode {
	var nodes []writtenNode
	for {
		next := w.next(in)
		at := in.place()
		switch {
		case next == '[':
			w.apply(s, in.optional(), at)
		case in.atOverlay():
			w.noteOverlay(in)
		case next == 'n' && in.accept("node"):
			nodes = append(nodes, w.readNode(in, "node", at))
		case next == 'c' && in.accept("coordinate"):
			nodes = append(nodes, w.readNode(in, "coordinate", at))
		default:
			return nodes
		}
	}
}

func (w *pen) line(in *cursor, at place) {
	nodes := w.interlude(in, &w.settings)
	target := w.target(in, &w.settings)
	w.extend(target, straight(w.current, target), at)
	w.label(w.latest, w.piece, nodes, w.settings)
}

func straight(from, to spot) curve {
	way := to.point - from.point
	return curve{from.leaving(way), to.leaving(-way)}
}

// controls reads the rest of .. controls (a) and (b) .. (c).
func (w *pen) controls(in *cursor, at place) {
	if !in.accept("controls") {
		w.giveUp(in, "..", at)
		return
	}
	first := w.target(in, &w.settings)
	second := first
	var fromTarget point
	if in.accept("and") {
		base := w.base
		isRelative := in.peek() == '+'
		second = w.target(in, &w.settings)
		if isRelative {
			fromTarget = second.point - base
		}
	}
	in.accept("..")
	w.base = w.current.point
	nodes := w.interlude(in, &w.settings)
	target := w.target(in, &w.settings)
	if fromTarget != 0 {
		second.point = target.point + fromTarget
	}
	start := w.current.leaving(first.point - w.current.point)
	end := target.leaving(second.point - target.point)
	w.extend(target, append(curve{start}, cubic(start, first.point, second.point, end)...), at)
	w.label(w.latest, w.piece, nodes, w.settings)
}

func (w *pen) to(in *cursor, at place) {
	s := w.settings.inherited()
	w.apply(&s, "every to", at)
	nodes := w.interlude(in, &s)
	target := w.target(in, &s)
	if s.course.isLoop {
		target = w.current
		w.settings.heads.atEnd = w.settings.heads.atEnd || !w.settings.heads.atStart
	}
	w.extend(target, s.course.between(w.current, target), at)
	w.latest.bend = s.course.bend()
	w.label(w.latest, w.piece, append(nodes, quotedNodes(s.quoted, at)...), s)
}

// edge reads a line of its own, which leaves the pen where it is.
func (w *pen) edge(in *cursor, at place) {
	if w.source != nil {
		w.moveTo(*w.source)
	}
	s := w.settings.inherited()
	w.apply(&s, "every edge", at)
	nodes := w.interlude(in, &s)
	base := w.base
	target := w.target(in, &s)
	w.base = base
	if s.course.isLoop {
		w.warnOfLoop(target, at)
		target = w.current
	}
	line := &stroke{mark: w.mark(at), from: w.current, to: target, bend: s.course.bend()}
	line.curve = s.course.between(w.current, target)
	line.paint(&s)
	line.unknownStyles = append(line.unknownStyles, w.settings.unknownStyles...)
	w.label(line, line.curve, append(nodes, quotedNodes(s.quoted, at)...), s)
	w.keep(line, !s.isUndrawn && !s.isHidden)
	w.latest = nil
}

func (w *pen) warnOfLoop(target spot, at place) {
	if target.node != nil && w.current.node != nil && target.node != w.current.node {
		const message = "this edge names %s as its target, but TikZ draws a loop at %s, and so it is read"
		w.doubts.add(at, message, target.node.title(), w.current.node.title())
	}
}

func (c course) bend() float64 {
	if c.isCurved && c.isRelative && c.in == halfTurn-c.out {
		return c.out
	}
	return 0
}

// between returns the line that to and edge draw.
func (c course) between(from, to spot) curve {
	// TikZ's control points are this share of the distance away, and a loop's are at least leastLoop.
	const usualReach, leastLoop = 0.3915, 0.5
	if !c.isCurved && !c.isLoop {
		return straight(from, to)
	}
	out := heading(c.out)
	in := heading(c.in)
	if way := unit(to.point - from.point); c.isRelative && way != 0 {
		out *= way
		in *= way
	}
	start := from.leaving(out)
	end := to.leaving(in)
	reach := max(c.reach, usualReach*c.looseness*distance(start, end))
	if c.isLoop {
		reach = max(reach, leastLoop)
	}
	return append(curve{start}, cubic(start, start+scaled(out, reach), end+scaled(in, reach), end)...)
}

// extend draws a piece of line. A stroke goes on through points, and ends at a node.
func (w *pen) extend(target spot, piece curve, at place) {
	if w.open == nil {
		w.open = &stroke{mark: w.mark(at), from: w.current, curve: curve{piece[0]}}
		w.strokes = append(w.strokes, w.open)
	}
	w.spend(len(piece), at)
	w.open.to = target
	w.open.curve = append(w.open.curve, piece[1:]...)
	w.latest = w.open
	w.piece = piece
	w.source = nil
	w.current = target
	if target.isNode() {
		w.open = nil
	}
}

func (w *pen) arc(in *cursor, at place) {
	s := w.settings
	w.apply(&s, in.optional(), at)
	if w.next(in) == '(' {
		parts := strings.Split(w.expand(in.parenthesized(), at), ":")
		if len(parts) != 3 {
			w.giveUp(in, "arc", at)
			return
		}
		s.arcStart = numberOr(parts[0], 0)
		s.arcFinish = numberOr(parts[1], 0)
		s.radius = s.radiiOf(parts[2])
	}
	onArc := func(degrees float64) point { return s.frame.vector(stretched(heading(degrees), s.radius)) }
	centre := w.current.point - onArc(s.arcStart)
	piece := make(curve, piecesPerCurve+1)
	for i := range piece {
		piece[i] = centre + onArc(s.arcStart+(s.arcFinish-s.arcStart)*float64(i)/piecesPerCurve)
	}
	w.extend(spot{point: piece.last(), isKnown: w.current.isKnown}, piece, at)
	w.base = piece.last()
}

func (w *pen) circle(in *cursor, at place) {
	s := w.settings
	w.apply(&s, in.optional(), at)
	if w.next(in) == '(' {
		s.radius = s.radiiOf(w.expand(in.parenthesized(), at))
	}
	half := complex(math.Abs(real(s.radius))*cmplx.Abs(s.frame.x), math.Abs(imag(s.radius))*cmplx.Abs(s.frame.y))
	w.outline(&node{centre: w.current.point, half: half, shape: round, isPlaced: w.current.isKnown}, at)
}

func (w *pen) box(in *cursor, at place) {
	nodes := w.interlude(in, &w.settings)
	corner := w.target(in, &w.settings)
	diagonal := corner.point - w.current.point
	half := complex(math.Abs(real(diagonal))/2, math.Abs(imag(diagonal))/2)
	w.outline(&node{centre: between(w.current.point, corner.point, halfway), half: half, isPlaced: corner.isKnown}, at)
	w.label(nil, curve{w.current.point, corner.point}, nodes, w.settings)
	w.moveTo(corner)
}

// outline adds a circle or a box that the path draws.
func (w *pen) outline(n *node, at place) {
	n.mark = w.mark(at)
	n.isBare = true
	n.paint(&w.settings)
	if n.isVisible() {
		w.addNode(n)
	}
}

func (w *pen) mark(at place) mark { return mark{at: at, statement: w.statement, layer: w.layer} }

func (line *stroke) paint(s *settings) {
	line.heads = s.heads
	line.trim = s.trim
	line.dash = s.dash
	line.color = cmp.Or(s.lineColor, s.color)
	line.unknownStyles = s.unknownStyles
}

// keep adds a stroke that shows. The labels of one that does not are free text.
func (w *pen) keep(line *stroke, isVisible bool) {
	if !isVisible || line.color == white && len(line.labels) == 0 {
		for _, label := range line.labels {
			label.carrier = nil
		}
		return
	}
	if len(w.drawing.strokes) >= maxMarks {
		w.fail(line.at, "it has more than the limit of %d lines", maxMarks)
	}
	w.drawing.strokes = append(w.drawing.strokes, line)
}

// finish paints the path's own strokes. TikZ puts arrowheads only on the last.
func (w *pen) finish() {
	s := &w.settings
	// A style that no file defines may well draw.
	isDrawn := (s.draws || s.unknownStyles != nil) && !s.isHidden
	for i, line := range w.strokes {
		if s.fills && isTriangle(line.curve) {
			w.drawing.tips = append(w.drawing.tips, line.curve[:triangleCorners])
			continue
		}
		line.paint(s)
		if i < len(w.strokes)-1 {
			line.heads = heads{}
		}
		looksLikeEdge := line.labels != nil && line.from.isNode() && line.to.isNode() && s.heads != (heads{})
		if !isDrawn && looksLikeEdge {
			w.doubts.add(line.at, `this \path has no draw option, so TikZ shows no line, and none is read`)
		}
		w.keep(line, isDrawn)
	}
}

const triangleCorners = 3

func isTriangle(c curve) bool {
	return len(c) == triangleCorners || len(c) == triangleCorners+1 && c[0] == c.last()
}
