package tikz

import (
	"fmt"
	"math"
	"math/cmplx"
)

// drawing is what a picture puts on the page, before anything is taken for a state or an edge.
type drawing struct {
	nodes   []*node
	strokes []*stroke
	// tips are the small filled triangles that some editors write for arrowheads.
	tips []curve
	// isOurs says that fsmfig wrote the picture.
	isOurs bool
	// unknownStyles are those among the picture's options that no file defines.
	unknownStyles []string
}

// pairs counts those of a node and a point of a line, or another node.
func (d drawing) pairs() int {
	points := len(d.nodes) + len(d.tips)
	for _, line := range d.strokes {
		points += len(line.curve)
	}
	return points * max(len(d.nodes), len(d.tips))
}

// mark is what nodes and strokes share.
type mark struct {
	at place
	// statement counts the picture's paths, and layer its outermost scopes.
	statement, layer int
	// color and dash are as fsmfig's options spell them, or empty.
	color, dash string
}

type shape int

const (
	rectangle shape = iota
	round
	// pointShape is that of a coordinate.
	pointShape
)

// node is a node, a coordinate, or a circle that a path draws.
type node struct {
	mark
	role
	name string
	text text
	// anchor is the point that it was put at, and half is half of its width and height.
	anchor, centre, half point
	// isPlaced says that its position was understood.
	isPlaced                    bool
	shape                       shape
	isDrawn, isFilled, isDouble bool
	// isBare says that it is a circle of a path, which has no text of its own.
	isBare    bool
	startSide string
	notes     []text
	// fitted is not nil for a box round other nodes.
	fitted []*node
	// carrier is the stroke whose label it is, and along says how far along that it stands.
	carrier *stroke
	along   float64
}

// role is what the names of a node's styles say of it.
type role struct {
	isState, isInitial, isAccepting bool
	// ownStyles are the author's styles. Those that no file defines are in unknownStyles too.
	ownStyles, unknownStyles []string
}

// border returns the anchor in one of the eight directions, or the centre for 0.
func (n *node) border(direction point) point {
	if n.shape == round {
		direction = unit(direction)
	}
	return n.centre + stretched(direction, n.half)
}

// towards returns about where a line from the centre in any direction leaves the node.
func (n *node) towards(direction point) point { return n.centre + stretched(unit(direction), n.half) }

// gapTo returns how far p is outside the outline. It is negative within.
func (n *node) gapTo(p point) float64 {
	offset := p - n.centre
	if n.shape == round && offset != 0 {
		return cmplx.Abs(offset) - distance(n.towards(offset), n.centre)
	}
	return max(math.Abs(real(offset))-real(n.half), math.Abs(imag(offset))-imag(n.half))
}

func (n *node) radius() float64 { return min(real(n.half), imag(n.half)) }

func (n *node) isVisible() bool { return n.isDrawn || n.isFilled || len(n.text) > 0 }

// title names the node in a message.
func (n *node) title() string {
	if len(n.text) > 0 {
		return fmt.Sprintf("%.30q", n.text.plain())
	}
	return fmt.Sprintf("(%.30s)", n.name)
}

// spot is a point of a path.
type spot struct {
	point point
	// node is the one that was named for it. The point is on its border if isAnchor, and else its centre.
	node     *node
	isAnchor bool
	isKnown  bool
	// missing is a name that no node has.
	missing string
}

// isNode reports whether a line to the spot ends at a node's border.
func (s spot) isNode() bool { return s.node != nil && s.node.shape != pointShape }

// leaving returns where a line leaves the spot in a direction.
func (s spot) leaving(direction point) point {
	if s.isNode() && !s.isAnchor {
		return s.node.towards(direction)
	}
	return s.point
}

// stroke is a line that is drawn from one spot to another.
type stroke struct {
	mark
	from, to spot
	curve    curve
	heads    heads
	labels   []*node
	// trim is the most by which an end stops short of its spot.
	trim float64
	// bend is in degrees to the left, if the picture gave it so.
	bend          float64
	unknownStyles []string
}

// heads says which ends of a line have arrowheads.
type heads struct{ atStart, atEnd bool }

// doubt is something that the user must be told of a picture.
type doubt struct {
	at      place
	message string
}

// doubts keeps one of each message at each place.
type doubts struct {
	list []doubt
	seen map[doubt]bool
}

func (d *doubts) add(at place, format string, args ...any) {
	d.addUnless(at, doubt{at, fmt.Sprintf(format, args...)})
}

// addOnce keeps only the first place of a message.
func (d *doubts) addOnce(at place, format string, args ...any) {
	d.addUnless(place{}, doubt{at, fmt.Sprintf(format, args...)})
}

func (d *doubts) addUnless(seenAt place, next doubt) {
	key := doubt{seenAt, next.message}
	if d.seen[key] {
		return
	}
	if d.seen == nil {
		d.seen = map[doubt]bool{}
	}
	d.seen[key] = true
	d.list = append(d.list, next)
}
