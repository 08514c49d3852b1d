package sheet

import (
	"slices"
	"strconv"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/table"
)

// This file reads the arrays that programs index by state, whose rows have no names.

// leastUnnamedRows keeps a stray line or two of numbers from being taken for an automaton.
const leastUnnamedRows = 3

// A cell of such an array is a number, after any letters that all cells share.
var indexCell = file.Pattern(`^(\pL?_?)(0|[1-9]\d{0,5})$`)

// readUnnamedRows reads rows of targets, each of which is the number of a row. A header of symbols may be missing too.
func readUnnamedRows(source *file.Source, records []record) (*file.Document, error) {
	if len(records) < leastUnnamedRows {
		return nil, nil
	}
	header := records[0]
	hasHeader := slices.ContainsFunc(header, func(c table.Cell) bool { return !isIndex(c) }) || hasIndexRow(records)
	rows := records
	if hasHeader {
		rows = records[1:]
	}
	isRagged := slices.ContainsFunc(rows, func(r record) bool { return len(r) != len(header) })
	names := namesByPlace(rows)
	if isRagged || names == nil || !mayListSymbols(header) {
		return nil, nil
	}
	source.Warnf(rows[0][0].Offset, "the rows have no names, so they are read as the states %s, %s and so on",
		names[0], names[1])
	if !hasHeader {
		header = numberedHeader(source, rows)
	}
	named := []record{append(record{{Offset: header[0].Offset}}, header...)}
	for i, r := range rows {
		named = append(named, append(record{{Text: names[i], Offset: r[0].Offset}}, r...))
	}
	return readTable(source, named)
}

// mayListSymbols is false for a header with a corner, and for three words, which head a list of edges.
func mayListSymbols(header record) bool {
	isWord := func(c table.Cell) bool { return label.IsLong(c.Text) && !isIndex(c) }
	mayHeadEdges := len(header) == 3 && slices.ContainsFunc(header, isWord)
	hasCorner := header.text(0) == "" || findStateHead([]record{header}).isFound()
	return len(header) > 1 && !hasCorner && !mayHeadEdges
}

func isIndex(c table.Cell) bool { return leadsNowhere(c) || indexCell().MatchString(c.Text) }

func leadsNowhere(c table.Cell) bool {
	return c.Text == "" || c.Text == "-1" || slices.Contains(noMove, c.Text)
}

// namesByPlace counts the rows from 0, or from 1 if the cells do. It returns nil
// unless every cell is the place of a row, and at least half of the rows are named by one.
func namesByPlace(rows []record) []string {
	stems := map[string]bool{}
	stem := ""
	isNamed := map[int]bool{}
	highest := 0
	for _, c := range slices.Concat(rows...) {
		if leadsNowhere(c) {
			continue
		}
		match := indexCell().FindStringSubmatch(c.Text)
		if match == nil {
			return nil
		}
		stem = match[1]
		stems[stem] = true
		place, _ := strconv.Atoi(match[2]) // the pattern has only digits there
		isNamed[place] = true
		highest = max(highest, place)
	}
	first := 0
	if highest == len(rows) && !isNamed[0] {
		first = 1
	}
	if len(stems) != 1 || highest >= first+len(rows) || 2*len(isNamed) < len(rows) {
		return nil
	}
	names := make([]string, len(rows))
	for i := range names {
		names[i] = stem + strconv.Itoa(first+i)
	}
	return names
}

// numberedHeader calls each column by its place. The last marks the final states, if it alone is all bits.
func numberedHeader(source *file.Source, rows []record) record {
	header := slices.Clone(rows[0])
	for i := range header {
		header[i].Text = strconv.Itoa(i)
	}
	source.Warnf(header[0].Offset, "there is no header, so the columns are read as the symbols 0, 1 and so on")
	holdsBits := func(column int) bool {
		return !slices.ContainsFunc(rows, func(r record) bool { return r.text(column) != "0" && r.text(column) != "1" })
	}
	const leastColumns = 4 // a narrower array may well have a symbol that leads only to 0 and 1
	last := len(header) - 1
	for column := range last {
		if holdsBits(column) {
			return header
		}
	}
	if len(header) >= leastColumns && holdsBits(last) {
		source.Warnf(header[last].Offset, "the last column has only 0 and 1, so it is read as marking the final states")
		header[last].Text = "final"
	}
	return header
}
