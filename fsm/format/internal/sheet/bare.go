package sheet

import (
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/table"
)

// readBareEdgeList reads the last rows of three cells, with no header, if one column has only what the others never do.
func readBareEdgeList(source *file.Source, records []record) (*file.Document, error) {
	first := len(records)
	for first > 0 && len(records[first-1]) == 3 {
		first--
	}
	rows := records[first:]
	if first > maxTitles {
		return nil, nil
	}
	hasHeader := len(rows) > leastUnnamedRows && rows[0].text(0) != "" && isApart(rows[0], rows[1:])
	if hasHeader {
		rows = rows[1:]
	}
	for _, columns := range append(slices.Clip(bareColumns), symbolFirst) {
		isRare := hasHeader || columns == symbolFirst
		isPlain := (hasHeader || first == 0) && len(rows) >= leastUnnamedRows && haveShortSymbols(rows, columns)
		if !fitsEdgeList(rows, columns) || isRare && !isPlain {
			continue
		}
		if hasHeader {
			const message = "this header is not understood, and the rows are read as edges, with their symbols under %q"
			source.Warnf(records[first][0].Offset, message, records[first].text(columns.symbol))
			return readEdges(source, records[:first], rows, columns)
		}
		const message = "there is no header, and each row from here is read as an edge, with its symbol in column %d"
		source.Warnf(rows[0][0].Offset, message, columns.symbol+1)
		return readEdges(source, records[:first], rows, columns)
	}
	return nil, nil
}

// haveShortSymbols reports whether each edge reads one character, or nothing.
func haveShortSymbols(rows []record, columns edgeColumns) bool {
	isLong := func(r record) bool { return label.IsLong(r.text(columns.symbol)) && !readsNothing(r, columns) }
	return !slices.ContainsFunc(rows, isLong)
}

// isApart reports whether a row has no mark, and none of its texts is in the others.
func isApart(row record, others []record) bool {
	isShared := func(c table.Cell) bool {
		name := cutMarks(c.Text).name
		return slices.ContainsFunc(row, func(head table.Cell) bool { return head.Text == name })
	}
	isMarked := func(c table.Cell) bool { return cutMarks(c.Text).isMarked() }
	return !slices.ContainsFunc(row, isMarked) && !slices.ContainsFunc(slices.Concat(others...), isShared)
}

var symbolFirst = edgeColumns{from: 1, symbol: 0, to: 2}

// bareColumns are the usual orders of a list of edges that has no header.
var bareColumns = []edgeColumns{{from: 0, symbol: 1, to: 2}, {from: 0, symbol: 2, to: 1}}

func readsNothing(r record, columns edgeColumns) bool {
	return r.text(columns.symbol) == "" || label.MayBeEpsilon(r.text(columns.symbol))
}

func readEdges(source *file.Source, preamble, rows []record, columns edgeColumns) (*file.Document, error) {
	list := edgeList{Source: source, columns: columns}
	if err := list.readRows(rows); err != nil {
		return nil, err
	}
	list.readPreamble(preamble)
	return list.read(source)
}

func fitsEdgeList(records []record, columns edgeColumns) bool {
	isSource := map[string]bool{}
	isTarget := map[string]bool{}
	for _, r := range records {
		isSource[cutMarks(r.text(columns.from)).name] = true
		isTarget[cutMarks(r.text(columns.to)).name] = true
	}
	isConnected := false
	for _, r := range records {
		symbol := r.text(columns.symbol)
		if symbol == r.text(columns.to) && slices.Contains(noMove, symbol) {
			continue // a state with no edge
		}
		if isSource[symbol] || isTarget[symbol] || file.KeyOf(r.text(0)).IsState() && len(r.text(0)) > 1 {
			return false
		}
		isConnected = isConnected || isSource[cutMarks(r.text(columns.to)).name]
	}
	return isConnected && !isSource[""]
}
