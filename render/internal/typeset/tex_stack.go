package typeset

import (
	"fmt"
	"strings"
)

// This file spells stacks with what LaTeX itself has, as a document need not load amsmath.

func (w texWriter) stack(s *stack, script bool) string {
	body := w.stackBody(s, script)
	switch {
	case s.left == 0 && s.right == 0:
	case s.kind == binomial:
		body = `\bigl` + texDelimiter(s.left) + body + `\bigr` + texDelimiter(s.right)
	default:
		body = `\left` + texDelimiter(s.left) + " " + body + `\right` + texDelimiter(s.right)
	}
	if s.class() == relation {
		return `\mathrel{` + body + "}"
	}
	return "{" + body + "}"
}

func texDelimiter(r rune) string {
	if r == 0 {
		return "."
	}
	return mathSymbols().byChar[r].command
}

func (w texWriter) stackBody(s *stack, script bool) string {
	small := func(row int) string { return "{" + w.formula(s.rows[row][0], true) + "}" }
	switch s.kind {
	case fraction:
		return `\frac` + small(0) + small(1)
	case overset:
		return w.withLimits(s.base(), script) + "^" + small(0)
	case underset:
		return w.withLimits(s.base(), script) + "_" + small(1)
	case struckThrough:
		return `\not ` + w.formula(s.base(), script)
	case radical:
		return `\sqrt{` + w.formula(s.rows[0][0], script) + "}"
	case phantom:
		return `\hphantom{` + w.formula(s.rows[0][0], script) + "}"
	case filledBar:
		return texBar(s.box)
	case fence:
		return w.formula(s.rows[0][0], script)
	default:
		return w.array(s, script || s.kind != array)
	}
}

// withLimits makes TeX put scripts above and below a base. The empty group keeps a lone letter on the baseline.
func (w texWriter) withLimits(base cell, script bool) string {
	return `\mathop{{}{` + w.formula(base, script) + `}}\limits`
}

func (w texWriter) array(s *stack, small bool) string {
	stretch := 1.0
	cellStyle := ""
	if small {
		stretch = smallRowShare
		cellStyle = `\scriptstyle `
	}
	if w.setter.Sans {
		cellStyle += `\mathsf` // a cell is a formula of its own
	}
	var rows, columns []string
	for _, row := range s.rows {
		var cells []string
		for column, c := range row {
			// The braces stop \\ from taking a following [ or * as its own.
			cells = append(cells, cellStyle+"{"+w.formula(c, small)+"}")
			if column == len(columns) {
				columns = append(columns, string(s.alignment(column)))
			}
		}
		rows = append(rows, strings.Join(cells, "&"))
	}
	between := fmt.Sprintf(`@{\hspace{%.2fem}}`, s.gap())
	return fmt.Sprintf(`\renewcommand{\arraystretch}{%v}\begin{array}{@{}%s@{}}%s\end{array}`,
		stretch, strings.Join(columns, between), strings.Join(rows, `\\`))
}
