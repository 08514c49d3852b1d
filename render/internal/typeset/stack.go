package typeset

import (
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
)

// stack is formulas one above another, perhaps between delimiters that grow to hold them.
type stack struct {
	kind stackKind
	// rows has the cells of each row. Only an array's rows have several.
	rows [][]cell
	// columns has l, c or r for the first columns of an array. The others are centred.
	columns string
	// left and right are the delimiters, or 0.
	left, right rune
	// box is that of a filled bar, in ems.
	box geom.Rect
}

type cell = []atom

type stackKind uint8

const (
	fraction      stackKind = iota
	binomial                // a fraction without its bar
	array                   // in the size of the text
	smallArray              // in the size of scripts
	overset                 // a script above the second row
	underset                // a script below the first row
	fence                   // one cell, which is there for its delimiters
	struckThrough           // one cell under a slash
	radical                 // one cell under a root sign
	phantom                 // the width of one cell, left blank
	filledBar               // no cell
)

// of returns s as an atom, with a row for each cell.
func (s stack) of(cells ...cell) []atom {
	for _, c := range cells {
		s.rows = append(s.rows, []cell{c})
	}
	return []atom{{stack: &s, style: formula}}
}

// base returns the cell that stands on the baseline, if one does.
func (s *stack) base() cell {
	switch s.kind {
	case overset:
		return s.rows[1][0]
	case underset, struckThrough:
		return s.rows[0][0]
	default:
		return nil
	}
}

// class keeps a relation a relation, whatever is put on it.
func (s *stack) class() class {
	if base := s.base(); len(base) == 1 && base[0].class() == relation {
		return relation
	}
	return ordinary
}

// plain spells a fraction as a/b, and a matrix as [a b; c d].
func (s *stack) plain() string {
	var rows []string
	for _, row := range s.rows {
		var cells []string
		for _, c := range row {
			text := plainOf(c)
			if s.kind == fraction && slices.ContainsFunc(c, func(a atom) bool { return a.class() == binary }) {
				text = "(" + text + ")"
			}
			cells = append(cells, text)
		}
		rows = append(rows, strings.Join(cells, " "))
	}
	switch s.kind {
	case fraction:
		return rows[0] + "/" + rows[1]
	case overset:
		return rows[1] + "^" + rows[0]
	case underset:
		return rows[0] + "_" + rows[1]
	case struckThrough:
		return rows[0] + "\u0338"
	case radical:
		if under := s.rows[0][0]; len(under) != 1 || under[0].stack != nil {
			return "√(" + rows[0] + ")"
		}
		return "√" + rows[0]
	case phantom:
		return " "
	case filledBar:
		return plainBar(s.box)
	default:
		return spellDelimiter(s.left) + strings.Join(rows, "; ") + spellDelimiter(s.right)
	}
}

func spellDelimiter(r rune) string {
	if r == 0 {
		return ""
	}
	return string(r)
}

var choose = stack{kind: binomial, left: '(', right: ')'}

// pairStacks take their two rows as arguments.
var pairStacks = map[string]stack{
	"frac": {kind: fraction}, "tfrac": {kind: fraction}, "dfrac": {kind: fraction}, "nicefrac": {kind: fraction},
	"sfrac": {kind: fraction}, "cfrac": {kind: fraction},
	"binom": choose, "tbinom": choose, "dbinom": choose, "overset": {kind: overset}, "stackrel": {kind: overset},
}

// infixStacks stand between their two rows.
var infixStacks = map[string]stack{
	`\over`: {kind: fraction}, `\atop`: {kind: binomial}, `\choose`: choose,
	`\brack`: {kind: binomial, left: '[', right: ']'}, `\brace`: {kind: binomial, left: '{', right: '}'},
}

// labelledArrows take the text above them as their argument.
var labelledArrows = map[string]rune{"xrightarrow": '⟶', "xleftarrow": '⟵', "xRightarrow": '⟹'}

var environments = map[string]stack{
	"array": {kind: array}, "matrix": {kind: array}, "gathered": {kind: array},
	"pmatrix": {kind: array, left: '(', right: ')'}, "bmatrix": {kind: array, left: '[', right: ']'},
	"Bmatrix": {kind: array, left: '{', right: '}'}, "vmatrix": {kind: array, left: '|', right: '|'},
	"cases":       {kind: array, left: '{', columns: "ll"},
	"smallmatrix": {kind: smallArray}, "subarray": {kind: smallArray},
	"psmallmatrix": {kind: smallArray, left: '(', right: ')'},
	"bsmallmatrix": {kind: smallArray, left: '[', right: ']'},
}

// stackCommand reads the arguments of a command that makes a stack, if name is one.
func (p *mathParser) stackCommand(name string, s style, depth int) (atoms []atom, known bool) {
	if pair, isPair := pairStacks[name]; isPair {
		above := p.argument(s, depth)
		return pair.of(above, p.argument(s, depth)), true
	}
	if arrow, isArrow := labelledArrows[name]; isArrow {
		return stack{kind: overset}.of(p.argument(s, depth), cell{{char: arrow, style: formula}}), true
	}
	switch {
	case name == "underset":
		below := p.argument(s, depth)
		return stack{kind: underset}.of(p.argument(s, depth), below), true
	case name == "substack" && p.accept("{"):
		rows := p.rows(s, depth)
		p.closeBrace()
		return stack{kind: smallArray, rows: rows}.of(), true
	}
	return nil, false
}

// environment reads what follows \begin.
func (p *mathParser) environment(s style, depth int) []atom {
	name := p.keyword()
	grid, known := environments[name]
	if !known {
		p.complain("%.40s is not an environment that fsmfig knows, so it is set as a matrix", name)
		grid.kind = array
	}
	if name == "array" || name == "subarray" {
		p.bracketed()
		grid.columns = strings.Map(keepAlignment, p.braced())
	}
	grid.rows = p.rows(s, depth)
	if !p.accept(`\end`) {
		p.complain(`\begin{%.40s} has no \end`, name)
	}
	p.braced()
	return grid.of()
}

func keepAlignment(r rune) rune {
	if strings.ContainsRune("lcr", r) {
		return r
	}
	return -1
}

// rows reads cells parted by & and \\, up to an \end or a closing brace.
func (p *mathParser) rows(s style, depth int) [][]cell {
	var rows [][]cell
	var row []cell
	for {
		row = append(row, p.sequence(s, depth, "&", `\\`, `\cr`, `\end`, "}"))
		if p.accept("&") {
			continue
		}
		continues := p.accept(`\\`) || p.accept(`\cr`)
		afterFinalBreak := !continues && rows != nil && len(row) == 1 && len(row[0]) == 0
		if !afterFinalBreak {
			rows = append(rows, row)
		}
		if !continues {
			return rows
		}
		row = nil
		// A length right after \\ asks for more room.
		if len(p.rest) > 0 && p.rest[0] == '[' {
			p.bracketed()
		}
	}
}

// fenced reads what follows \left. Round anything but a stack, the delimiters keep their usual size.
func (p *mathParser) fenced(s style, depth int) []atom {
	left := p.delimiter(depth)
	body := p.sequence(s, depth, `\right`, `\end`, "}")
	var right []atom
	if p.accept(`\right`) {
		right = p.delimiter(depth)
	}
	isTall := slices.ContainsFunc(body, func(a atom) bool { return a.stack != nil })
	if !isTall || !grows(left) || !grows(right) {
		return slices.Concat([]atom{}, left, body, right)
	}
	return stack{kind: fence, left: firstChar(left), right: firstChar(right)}.of(body)
}

// delimiter returns no atom for a full stop, which stands for none.
func (p *mathParser) delimiter(depth int) []atom {
	if p.accept(".") {
		return nil
	}
	return p.argument(formula, depth)
}

func grows(delimiter []atom) bool {
	if len(delimiter) != 1 {
		return len(delimiter) == 0
	}
	_, known := delimiterWidths[delimiter[0].char]
	return known && delimiter[0].isMath() && delimiter[0].bare()
}

func firstChar(atoms []atom) rune {
	if len(atoms) == 0 {
		return 0
	}
	return atoms[0].char
}
