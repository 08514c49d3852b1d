package syntax

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// maxPadding keeps one long cell from filling every row with spaces.
const maxPadding = 40

// plainRow returns the row that a sentence is, or nil for a title or a ruling.
func plainRow(s *sentence) *TableRow {
	if isRuling(s.tokens) {
		return nil
	}
	row, _ := tableRowRule.match(s)
	return row
}

// cellsOf returns the marks of a row and then its cells, or nil if the line is not to be aligned.
func cellsOf(s *sentence) []string {
	row := plainRow(s)
	if row == nil || len(row.Cells) == 0 || hasSign(s.tokens, "|") {
		return nil
	}
	var marks strings.Builder
	for _, mark := range row.Marks {
		marks.WriteString(mark.Value)
	}
	cells := []string{marks.String()}
	for _, c := range row.Cells {
		cells = append(cells, spellCell(c))
	}
	return cells
}

func spellCell(c *TableCell) string {
	text := spellToken(c.Name)
	if c.IsSet() {
		var members []string
		for member := range Names(c.Members) {
			members = append(members, spellToken(member))
		}
		text = "{" + strings.Join(members, ", ") + "}"
	}
	if c.Starred {
		text += "*"
	}
	return text
}

// alignCells pads into columns the rows that have as many cells as the last.
func alignCells(lines []line) {
	columns := 0
	for _, l := range lines {
		if l.cells != nil {
			columns = len(l.cells)
		}
	}
	if columns == 0 {
		return
	}
	var rows []*line
	for i := range lines {
		l := &lines[i]
		// A header that is one cell short has none over the states.
		if columns > 2 && len(l.cells) == columns-1 && l.cells[0] == "" {
			l.cells = slices.Insert(l.cells, 0, "")
		}
		if len(l.cells) == columns {
			rows = append(rows, l)
		}
	}
	widths := make([]int, columns)
	for _, row := range rows {
		for i, cell := range row.cells {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		row.code = padCells(row.cells, widths)
	}
}

// padCells sets the marks flush right, and the cells after them flush left.
func padCells(cells []string, widths []int) string {
	var code strings.Builder
	for i, cell := range cells {
		padding := strings.Repeat(" ", min(widths[i]-utf8.RuneCountInString(cell), maxPadding))
		if i > 0 {
			code.WriteString(cell + padding + "  ")
		} else if widths[0] > 0 {
			code.WriteString(padding + cell + " ")
		}
	}
	return strings.TrimRight(code.String(), " ")
}
