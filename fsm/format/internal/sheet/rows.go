package sheet

import (
	"slices"
	"strings"

	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

const (
	startMarks = "→⟶⇒►>"
	finalMarks = "*∗←"
)

// noMove are the cells that stand for no target.
var noMove = []string{"-", "–", "—", "−", "∅", "Ø", "ø", "φ", "ϕ"}

// cutMarks removes the start and final marks from a state's cell.
func cutMarks(text string) (name string, start, final bool) {
	name = strings.TrimLeft(text, " -–="+startMarks+finalMarks)
	marks := text[:len(text)-len(name)]
	if !strings.ContainsAny(marks, startMarks+finalMarks) {
		name = text
		marks = ""
	}
	bare := strings.TrimRight(name, " *∗")
	return bare, strings.ContainsAny(marks, startMarks), strings.ContainsAny(marks, finalMarks) || bare != name
}

// firstName returns the column of a record's first name, and whether a mark comes with it or before it.
func firstName(cells record) (column int, marked bool) {
	for i, c := range cells {
		name, start, final := cutMarks(c.Text)
		marked = marked || start || final
		if name != "" {
			return i, marked
		}
	}
	return 0, false
}

// stateColumn is where the first marked record has its name, or else the last record.
func stateColumn(records []record) int {
	column := 0
	for _, cells := range records {
		var marked bool
		column, marked = firstName(cells)
		if marked {
			break
		}
	}
	return column
}

// rowsOf reads each record from the column of the states, which marks or
// empty columns may precede.
func rowsOf(records []record) []table.Row {
	column := stateColumn(records)
	var rows []table.Row
	for _, cells := range records {
		if len(cells) <= column {
			continue
		}
		var lead []string
		for _, c := range cells[:column+1] {
			lead = append(lead, c.Text)
		}
		row := table.Row{Cells: cells[column:]}
		row.Cells[0].Text, row.Start, row.Final = cutMarks(strings.TrimSpace(strings.Join(lead, " ")))
		for i, c := range row.Cells {
			row.Cells[i].Members = membersOf(c.Text)
			row.Cells[i].Epsilon = spelling.IsEpsilon(c.Text)
		}
		rows = append(rows, row)
	}
	return rows
}

func membersOf(text string) []string {
	if slices.Contains(noMove, text) {
		return nil
	}
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("{},; ", r) })
}
