package tikz

import (
	"cmp"
	"strings"
)

// nameOf returns the name of a node as it is looked up.
func (p *interpreter) nameOf(written string, at place) string { return tidied(p.expand(written, at)) }

// pair returns the vector with two coordinates, each a length or a multiple of its axis.
func (s *settings) pair(first, second string) (vector point, ok bool) {
	x, xIsLength, xOK := evaluate(first)
	y, yIsLength, yOK := evaluate(second)
	axes := s.axes
	if xIsLength {
		axes.x = 1 / pointsPerCentimetre
	}
	if yIsLength {
		axes.y = 1i / pointsPerCentimetre
	}
	return axes.vector(complex(x, y)), xOK && yOK
}

// locate reads what stands between a coordinate's parentheses.
func (p *interpreter) locate(written string, s *settings, at place) spot {
	if !p.enter(at) {
		return spot{}
	}
	defer p.leave()
	p.spend(len(written), at)
	text := p.nameOf(written, at)
	if found, isNamed := p.namedSpot(text); isNamed {
		return found
	}
	if in := cursorOver(text, at); in.peek() == '[' {
		moved := *s
		p.apply(&moved, in.optional(), at)
		found := p.locate(in.rest, s, at)
		found.point += moved.frame.origin - s.frame.origin
		found.isAnchor = true
		return found
	}
	if strings.HasPrefix(text, "$") {
		return p.calculate(cursorOver(strings.Trim(text, "$"), at), s)
	}
	if first, second, isCorner := cutCorner(text); isCorner {
		column := p.locate(first, s, at)
		row := p.locate(second, s, at)
		return spot{point: complex(real(column.point), imag(row.point)), isKnown: column.isKnown && row.isKnown}
	}
	if parts := splitOutside(text, ","); len(parts) > 1 {
		vector, ok := s.pair(parts[0], parts[1])
		return spot{point: s.frame.point(vector), isKnown: ok}
	}
	if angle, radius, isPolar := strings.Cut(text, ":"); isPolar {
		degrees, _, ok := evaluate(angle)
		return spot{point: s.frame.point(stretched(heading(degrees), s.radiiOf(radius))), isKnown: ok}
	}
	return spot{missing: text}
}

// cutCorner reads a |- b and a -| b, and returns first the one that gives x.
func cutCorner(text string) (column, row string, ok bool) {
	if column, row, ok := strings.Cut(text, "|-"); ok {
		return column, row, true
	}
	row, column, ok = strings.Cut(text, "-|")
	return column, row, ok
}

// namedSpot finds p, p.north and p.30.
func (p *interpreter) namedSpot(text string) (found spot, ok bool) {
	if n := cmp.Or(p.named[text], p.named[unbraced(text)]); n != nil {
		return spot{point: n.centre, node: n, isKnown: n.isPlaced}, true
	}
	i := strings.IndexByte(text, '.')
	if i < 0 || strings.ContainsAny(text, "|,") {
		return spot{}, false
	}
	n := p.named[strings.TrimSpace(text[:i])]
	if n == nil {
		return spot{}, false
	}
	anchor := strings.TrimSpace(text[i+1:])
	found = spot{point: n.border(anchors[anchor]), node: n, isAnchor: true, isKnown: n.isPlaced}
	if degrees, _, isAngle := evaluate(anchor); isAngle {
		found.point = n.towards(heading(degrees))
	} else if _, isUsual := anchors[anchor]; !isUsual {
		found.isKnown = false
	}
	return found, true
}

// calculate reads the calc library's sums, such as (a) + 0.5*(b) and (a)!0.5!(b).
func (p *interpreter) calculate(in *cursor, s *settings) spot {
	sum := spot{point: s.frame.origin, isKnown: true}
	for !in.atEnd() && p.failure == nil {
		factor := 1.0
		if in.accept("-") {
			factor = -1
		}
		in.accept("+")
		if in.peek() != '(' {
			number, rest, found := strings.Cut(in.rest, "*(")
			if !found {
				return spot{}
			}
			factor *= numberOr(number, 1)
			in.rest = "(" + rest
		}
		term := p.partway(in, s)
		sum.point += scaled(term.point-s.frame.origin, factor)
		sum.isKnown = sum.isKnown && term.isKnown
	}
	return sum
}

// partway reads (a), (a)!0.5!(b) and (a)!1cm!90:(b).
func (p *interpreter) partway(in *cursor, s *settings) spot {
	from := p.locate(in.parenthesized(), s, in.origin)
	for in.accept("!") {
		var amount string
		amount, in.rest, _ = strings.Cut(in.rest, "!")
		turn := point(1)
		if in.peek() != '(' {
			var angle string
			angle, in.rest, _ = strings.Cut(in.rest, ":")
			turn = heading(numberOr(angle, 0))
		}
		if in.peek() != '(' {
			return spot{}
		}
		to := p.locate(in.parenthesized(), s, in.origin)
		way := (to.point - from.point) * turn
		share, isLength, ok := evaluate(amount)
		if isLength {
			way = scaled(unit(way), 1/pointsPerCentimetre)
		}
		from = spot{point: from.point + scaled(way, share), isKnown: ok && from.isKnown && to.isKnown}
	}
	return from
}
