package tikz

import (
	"cmp"
	"encoding/hex"
	"math"
	"math/cmplx"
	"strings"
)

const halfway = 0.5

// writtenNode is a node whose options are not yet carried out, as one on a line waits for the line's end.
type writtenNode struct {
	at                      place
	options, name, position string
	contents                string
	isCoordinate            bool
}

func quotedNodes(texts []string, at place) []writtenNode {
	var nodes []writtenNode
	for _, text := range texts {
		nodes = append(nodes, writtenNode{at: at, options: "auto", contents: text})
	}
	return nodes
}

// readNode reads options, a name and a position in any order, and then the text.
func (w *pen) readNode(in *cursor, word string, at place) writtenNode {
	n := writtenNode{at: at, isCoordinate: word == "coordinate"}
	for {
		next := w.next(in)
		switch {
		case next == '[':
			n.options += "," + in.optional()
			w.spend(len(n.options), at)
		case in.atOverlay():
			w.noteOverlay(in)
		case next == '(' && (n.name == "" || !n.isCoordinate):
			n.name = in.parenthesized()
		case next == 'a' && in.accept("at"):
			if w.next(in) == '(' {
				n.position = in.parenthesized()
			}
		case next == '{' && !n.isCoordinate:
			n.contents = in.argument()
			return n
		default:
			return n
		}
	}
}

// nodeSettings carries out a node's options. Their shifts and scales are the node's own, in a frame of its own.
func (w *pen) nodeSettings(written writtenNode, outer settings) settings {
	s := outer.inherited()
	s.styles = s.styles.inner()
	s.dash = ""
	s.frame = plainFrame
	if !written.isCoordinate {
		w.apply(&s, "every node", written.at)
	}
	w.apply(&s, written.options, written.at)
	if s.shape == round {
		w.apply(&s, "every circle node", written.at)
	}
	if written.isCoordinate {
		s.shape = pointShape
	}
	if s.at != nil && s.at.node == nil {
		s.at.point = outer.frame.point(s.at.point)
	}
	if written.position != "" {
		position := w.locate(written.position, &outer, written.at)
		s.at = &position
	}
	return s
}

// nodeOnPath sets a node where the pen is, or with pos= on the line before it.
func (w *pen) nodeOnPath(written writtenNode) {
	s := w.nodeSettings(written, w.settings)
	if s.hasAlong && w.latest != nil {
		w.placeOnLine(w.latest, w.piece, written, s)
		return
	}
	position := w.current
	if s.at != nil {
		position = *s.at
	}
	n := w.newNode(written, &s, position)
	// An edge that follows a node starts from it.
	isOffLines := w.open == nil && w.latest == nil
	if isOffLines && n.shape != pointShape && (s.at != nil || w.current.node == nil) {
		w.source = &spot{point: n.centre, node: n, isKnown: n.isPlaced}
	}
}

// label sets the nodes that were written within an operation. The line is nil for one that draws none.
func (w *pen) label(line *stroke, piece curve, nodes []writtenNode, outer settings) {
	for _, written := range nodes {
		w.placeOnLine(line, piece, written, w.nodeSettings(written, outer))
	}
}

func (w *pen) placeOnLine(line *stroke, piece curve, written writtenNode, s settings) {
	along := halfway
	if s.hasAlong {
		along = s.along
	}
	position, direction := piece.at(along)
	if s.anchor == 0 && s.autoSide != 0 {
		s.anchor = scaled(direction*-1i, s.autoSide)
		if s.isSwapped {
			s.anchor = -s.anchor
		}
	}
	n := w.newNode(written, &s, spot{point: position, isKnown: true})
	if len(n.text) == 0 && len(n.notes) > 0 {
		n.text = n.notes[0]
	}
	if line != nil && len(n.text) > 0 {
		n.carrier = line
		n.along = along
		line.labels = append(line.labels, n)
	}
}

func (w *pen) newNode(written writtenNode, s *settings, position spot) *node {
	n := &node{mark: w.mark(written.at), role: s.role, shape: s.shape, startSide: s.startSide, fitted: s.fitted}
	n.name = cmp.Or(w.nameOf(written.name, written.at), s.name)
	if !s.isHidden {
		n.text = w.textOf(written.contents+s.contents, written.at)
		n.paint(s)
	}
	for _, quoted := range s.quoted {
		n.notes = append(n.notes, w.textOf(quoted, written.at))
	}
	n.half = scaled(s.halfSize(n.text), cmplx.Abs(s.frame.x))
	n.anchor = position.point + s.frame.origin + s.frame.vector(s.shift)
	n.centre = n.anchor - n.border(s.anchor)
	n.isPlaced = position.isKnown
	if earlier := w.named[n.name]; earlier != nil && earlier.isRedrawnAs(n) {
		n.isInitial = n.isInitial || earlier.isInitial
		n.isAccepting = n.isAccepting || earlier.isAccepting
		n.isDouble = n.isDouble || earlier.isDouble
		*earlier = *n
		return earlier
	}
	w.addNode(n)
	return n
}

// isRedrawnAs reports whether a later node of the same name only paints n anew, as on another slide.
func (n *node) isRedrawnAs(later *node) bool {
	const slack = 0.2
	isAlike := n.carrier == nil && n.shape == later.shape && n.isDrawn == later.isDrawn
	return isAlike && n.layer == later.layer && distance(n.centre, later.centre) < slack && later.isPlaced
}

func (w *pen) addNode(n *node) {
	if len(w.drawing.nodes) >= maxMarks {
		w.fail(n.at, "it has more than the limit of %d nodes", maxMarks)
	}
	w.drawing.nodes = append(w.drawing.nodes, n)
	if n.name != "" {
		w.named[n.name] = n
	}
}

// longestText is a paragraph. Cutting a label into rules takes time for each pair of its signs.
const longestText = 2000

func (p *interpreter) textOf(contents string, at place) text {
	p.spend(len(contents), at)
	if strings.TrimSpace(contents) == "" {
		return nil
	}
	expanded := p.expand(contents, at)
	if len(expanded) > longestText {
		p.doubts.add(at, "this text is past the limit of %d bytes, and is read as dots", longestText)
		return parseText(`$\ldots$`)
	}
	return parseText(expanded)
}

func (n *node) paint(s *settings) {
	line := cmp.Or(s.lineColor, s.color)
	n.isDrawn = s.draws && line != white
	n.isDouble = s.isDouble && !s.isUndrawn
	n.dash = s.dash
	n.color = tint(line)
	if fill := cmp.Or(s.fillColor, s.color, black); s.fills && fill != white {
		n.isFilled = true
		n.color = strings.TrimPrefix(fill, unknownColor)
	}
	if s.fitted != nil {
		n.color = line
	}
}

// tint lightens an outline's colour, as a state's own colour is its fill.
func tint(color string) string {
	const share = 0.3
	levels, err := hex.DecodeString(strings.TrimPrefix(color, "#"))
	if err != nil || color == "" || color == black {
		return ""
	}
	for i, level := range levels {
		levels[i] = math.MaxUint8 - byte(share*float64(math.MaxUint8-level))
	}
	return "#" + hex.EncodeToString(levels)
}

// halfSize guesses half the width and height of a node, from the number of its signs.
func (s *settings) halfSize(t text) point {
	const signWidth, lineHeight = 0.2, 0.33
	if s.shape == pointShape {
		return 0
	}
	size := scaled(1+1i, 2*s.padding)
	widest := 0
	for _, line := range t.lines() {
		widest = max(widest, len(line))
		size += complex(0, lineHeight)
	}
	size += complex(signWidth*float64(widest), 0)
	width := max(real(size), real(s.leastSize))
	height := max(imag(size), imag(s.leastSize))
	if s.shape == round && !s.isOval {
		width = max(width, height, cmplx.Abs(size))
		height = width
	}
	return complex(width/2, height/2)
}
