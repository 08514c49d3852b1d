package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/table"
)

// firstName returns the column of a record's first name, and whether a mark comes with it or before it.
func firstName(cells record) (column int, marked bool) {
	for i, c := range cells {
		state := cutMarks(c.Text)
		marked = marked || state.isMarked()
		if state.name != "" {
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
// empty columns may precede. It also returns the records that end before that column.
func rowsOf(records []record) (rows []table.Row, short []record) {
	column := stateColumn(records)
	for _, cells := range records {
		if len(cells) <= column {
			short = append(short, cells)
			continue
		}
		var lead []string
		for _, c := range cells[:column+1] {
			lead = append(lead, c.Text)
		}
		state := cutMarks(strings.TrimSpace(strings.Join(lead, " ")))
		row := table.Row{Start: state.start, Final: state.final, Cells: cells[column:]}
		row.Cells[0].Text = state.name
		for i, c := range row.Cells {
			row.Cells[i].Members = membersOf(c.Text)
			row.Cells[i].Epsilon = label.IsEpsilon(c.Text)
		}
		rows = append(rows, row)
	}
	return rows, short
}

// withoutCopies leaves out a row that says just what its state's first row does.
func withoutCopies(rows []table.Row) []table.Row {
	firstOf := map[string]table.Row{}
	haveOneText := func(a, b table.Cell) bool { return a.Text == b.Text }
	return slices.DeleteFunc(rows, func(row table.Row) bool {
		first, isRepeated := firstOf[row.Cells[0].Text]
		if !isRepeated {
			firstOf[row.Cells[0].Text] = row
			return false
		}
		haveSameMarks := row.Start == first.Start && row.Final == first.Final
		return haveSameMarks && slices.EqualFunc(row.Cells, first.Cells, haveOneText)
	})
}

// setKey is equal for two spellings of one set.
func setKey(members []string) string {
	return strings.Join(slices.Sorted(slices.Values(members)), ",")
}

// resolveTargets rewrites the cells that name a row in another spelling: a
// set in another order, a name with its marks, q₀ for q0, or a whole number as 1.0.
func resolveTargets(rows []table.Row) {
	hasRow := namesOf(rows)
	names := newSpellings(hasRow)
	rowOfSet := map[string]string{}
	for _, row := range rows {
		state := row.Cells[0]
		isSet := isBracketed(state.Text) && state.Text[0] != '(' || state.Text == "∅"
		if isSet {
			rowOfSet[setKey(state.Members)] = state.Text
		}
	}
	areRows := func(members []string) bool {
		return !slices.ContainsFunc(members, func(member string) bool { return !hasRow[member] })
	}
	for _, row := range rows {
		for i := 1; i < len(row.Cells); i++ {
			c := &row.Cells[i]
			if hasRow[c.Text] {
				continue
			}
			if name, isRow := rowOfSet[setKey(c.Members)]; isRow && (isBracketed(c.Text) || !areRows(c.Members)) {
				c.Text = name
				continue
			}
			if slices.Contains(stayingWords, strings.ToLower(c.Text)) {
				c.Text = row.Cells[0].Text
				continue
			}
			names.respell(c)
			// A table of numbers has -1 for no move.
			if c.Text == "-1" {
				c.Members = nil
			}
		}
	}
}

// takeSigns reads Cohen's marks, - for a start state and + for a final one, where moves name the states without them.
func takeSigns(source *file.Source, rows []table.Row) {
	isTarget := targetsOf(rows)
	hasRow := namesOf(rows)
	for i, row := range rows {
		state := &row.Cells[0]
		name := strings.Trim(state.Text, "-+± ")
		signs := strings.Replace(state.Text, name, "", 1)
		if signs == "" || name == "" || hasRow[name] || isTarget[state.Text] {
			continue
		}
		source.WarnOncef(state.Offset, "as in %.40q, - is read as marking a start state, and + a final one", state.Text)
		rows[i].Start = row.Start || strings.ContainsAny(signs, "-±")
		rows[i].Final = row.Final || strings.ContainsAny(signs, "+±")
		state.Text = name
	}
}
