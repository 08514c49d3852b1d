package typeset

const (
	// narrowing is the step by which lines are shortened to even them out.
	narrowing = 0.94
	// mostNarrowings reaches half the width, where another line is always needed.
	mostNarrowings = 12
)

// piece is a run of atoms that stays on one line.
type piece struct {
	end   int // the index after its last atom
	width float64
	// depth counts the brackets round the comma that ends it.
	depth int
}

// Wrap breaks t after commas, at spaces and at each [Break], into lines of about equal
// length that are at most width wide where that is possible. The first line carries
// the plain spelling of the whole.
func (s *Setter) Wrap(size, width float64, t Text) []Text {
	var lines []Text
	for _, line := range t.lines() {
		lines = append(lines, s.wrapLine(size, width, line)...)
	}
	return lines
}

func (s *Setter) wrapLine(size, width float64, t Text) []Text {
	t.atoms = paragraph(t.atoms)
	pieces, total := s.pieces(t.atoms, size)
	if total <= width || len(pieces) == 0 {
		return []Text{t}
	}
	var lines []Text
	start := 0
	for _, end := range evenLineEnds(keepingBrackets(pieces, width), width) {
		lines = append(lines, Text{atoms: withoutFinalSpace(t.atoms[start:end:end]), wrapped: true})
		start = end
	}
	t.atoms = lines[0].atoms
	lines[0] = t
	return lines
}

// breakSpace is the width of a [Break]. It is too thin to see, and no command makes it.
const breakSpace = 1

// Break returns a place in a formula where a line may end.
func Break() Text { return Text{atoms: []atom{spaceAtom(breakSpace)}} }

func (a atom) allowsBreak() bool {
	partsWords := a.char == ' ' && a.style == prose
	partsTerms := a.char == ',' && a.style == formula
	return a.space == breakSpace || partsWords || partsTerms
}

func (s *Setter) pieces(atoms []atom, size float64) (pieces []piece, total float64) {
	start := 0
	depth := 0
	for i, a := range atoms {
		depth = max(0, depth+a.nesting())
		end := i + 1
		if end < len(atoms) && !a.allowsBreak() {
			continue
		}
		p := piece{end: end, width: s.row(atoms[start:end], size, false).Width}
		if a.char == ',' {
			p.width += size / (muPerEm / thinSpace)
			p.depth = depth
		}
		if followsComma := i > 0 && atoms[i-1].char == ','; followsComma && a.char == ' ' {
			p.depth = depth
		}
		pieces = append(pieces, p)
		total += p.width
		start = end
	}
	return pieces, total
}

// nesting is 1 for an opening bracket, and -1 for a closing one.
func (a atom) nesting() int {
	switch a.char {
	case '{', '(':
		return 1
	case '}', ')':
		return -1
	}
	return 0
}

// keepingBrackets makes one piece of each set or tuple that fits a line, the inner ones first.
func keepingBrackets(pieces []piece, width float64) []piece {
	const deepest = 3
	for depth := deepest; depth > 0; depth-- {
		var joined []piece
		start := 0
		groupWidth := 0.0
		for i, p := range pieces {
			groupWidth += p.width
			if p.depth >= depth && i < len(pieces)-1 {
				continue
			}
			if groupWidth <= width {
				p.width = groupWidth
				joined = append(joined, p)
			} else {
				joined = append(joined, pieces[start:i+1]...)
			}
			start = i + 1
			groupWidth = 0
		}
		pieces = joined
	}
	return pieces
}

// lineEnds fills each line in turn. A piece that is too wide gets a line to itself.
func lineEnds(pieces []piece, width float64) []int {
	var ends []int
	filled := 0.0
	for i, p := range pieces {
		filled += p.width
		if filled > width && filled > p.width {
			ends = append(ends, pieces[i-1].end)
			filled = p.width
		}
	}
	return append(ends, pieces[len(pieces)-1].end)
}

// evenLineEnds narrows the lines for as long as that adds none.
func evenLineEnds(pieces []piece, width float64) []int {
	ends := lineEnds(pieces, width)
	for range mostNarrowings {
		width *= narrowing
		narrower := lineEnds(pieces, width)
		if len(narrower) > len(ends) {
			break
		}
		ends = narrower
	}
	return ends
}

func withoutFinalSpace(line []atom) []atom {
	if last := len(line) - 1; line[last].char == ' ' {
		return line[:last]
	}
	return line
}
