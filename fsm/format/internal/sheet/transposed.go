package sheet

import (
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// This file reads tables with a column for each state.

// readTransposed reads one that the start mark in its first row shows to be so.
func readTransposed(source *file.Source, records []record) (*file.Document, error) {
	isStart := func(c table.Cell) bool {
		state := cutMarks(c.Text)
		return state.start && state.name != "" && !file.KeyOf(state.name).IsSymbol()
	}
	hasStart := func(r record) bool { return slices.ContainsFunc(r, isStart) }
	if len(records) < 2 || !hasStart(records[0][1:]) || slices.ContainsFunc(records[1:], hasStart) {
		return nil, nil
	}
	return readColumns(source, records)
}

// readUnmarkedColumns reads one whose cells name the heads of the columns, and not those of the rows.
func readUnmarkedColumns(source *file.Source, records []record) (*file.Document, error) {
	records = withMarksFromAbove(records)
	if len(records) < 2 || len(records[0]) < 2 {
		return nil, nil
	}
	isState := map[string]bool{}
	for _, c := range records[0][1:] {
		isState[cutMarks(c.Text).name] = true
	}
	var targets []string
	for _, r := range records[1:] {
		if head := cutMarks(r.text(0)); head.start || isState[head.name] {
			return nil, nil
		}
		for _, c := range r[1:] {
			targets = append(targets, membersOf(c.Text)...)
		}
	}
	if targets == nil || slices.ContainsFunc(targets, func(name string) bool { return !isState[name] }) {
		return nil, nil
	}
	source.Warnf(records[0][1].Offset, "the cells name the heads of the columns, so those are read as the states")
	takeLastRowAsEpsilon(source, records[1:])
	return readColumns(source, records)
}

// takeLastRowAsEpsilon reads an e there as ε, unless a row for d shows that it is the next letter.
func takeLastRowAsEpsilon(source *file.Source, rows []record) {
	if !slices.ContainsFunc(rows, func(r record) bool { return r.text(0) == "d" }) {
		takeAsEpsilon(source, rows[len(rows)-1][:1], "e")
	}
}

// withMarksFromAbove joins a first row of marks, such as F, to the names below them.
func withMarksFromAbove(records []record) []record {
	if len(records) < 2 || records[0].text(0) != "" || len(records[0]) > len(records[1]) {
		return records
	}
	names := slices.Clone(records[1])
	for i, c := range records[0] {
		kind, isKind := kindOf(c.Text)
		if !isKind && c.Text != "F" {
			return records
		}
		if kind.final || c.Text == "F" {
			names[i].Text = "*" + names[i].Text
		}
		if kind.start {
			names[i].Text = "→" + names[i].Text
		}
	}
	return append([]record{names}, records[2:]...)
}

func readColumns(source *file.Source, records []record) (*file.Document, error) {
	if err := source.Expand(0, len(records)*len(records[0])); err != nil {
		return nil, err
	}
	columns := make([]record, len(records[0]))
	for _, r := range records {
		if len(r) > len(columns) {
			return nil, nil
		}
		for i := range columns {
			columns[i] = append(columns[i], r.cell(i))
		}
	}
	columns[0][0].Text = ""
	doc, err := readTable(source, columns)
	if err != nil {
		return nil, err
	}
	doc.MayHideFinals = true
	return doc, nil
}
