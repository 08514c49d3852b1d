package sheet

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/table"
)

// text returns that of a cell, which is empty past the record's end.
func (r record) text(column int) string {
	if column >= len(r) {
		return ""
	}
	return r[column].Text
}

// cell returns an empty one past the record's end.
func (r record) cell(column int) table.Cell {
	if column >= len(r) {
		return table.Cell{Offset: r[len(r)-1].Offset}
	}
	return r[column]
}

// isCounting reports whether n texts count up from 0 or from 1.
func isCounting(n int, text func(i int) string) bool {
	if n == 0 {
		return false
	}
	first, err := strconv.Atoi(text(0))
	for i := range n {
		if text(i) != strconv.Itoa(first+i) {
			return false
		}
	}
	return err == nil && (first == 0 || first == 1)
}

var indexHeads = []file.Key{"", "unnamed0", "index", "idx", "no", "nr", "row"}

// hasIndexColumn reports whether the first column numbers the records after the first, as pandas and R add it.
func hasIndexColumn(records []record) bool {
	return len(records) > 0 && slices.Contains(indexHeads, file.KeyOf(records[0].text(0))) &&
		isCounting(len(records)-1, func(i int) string { return records[i+1].text(0) })
}

// hasIndexRow reports whether the first record numbers the columns.
func hasIndexRow(records []record) bool {
	return len(records) > 0 && isCounting(len(records[0]), records[0].text)
}

func withoutFirstColumn(records []record) []record {
	var rest []record
	for _, r := range records {
		if len(r) > 1 {
			rest = append(rest, r[1:])
		}
	}
	return rest
}

func hasLetter(c table.Cell) bool { return strings.ContainsFunc(c.Text, unicode.IsLetter) }

// readNumberedFrame reads a table inside the numbered row and column of a data
// frame. A letter in the real header shows that the numbers are no states and symbols.
func readNumberedFrame(source *file.Source, records []record) (*file.Document, error) {
	if hasIndexColumn(records) && hasIndexRow(withoutFirstColumn(records)) {
		records = withoutFirstColumn(records)
	}
	const leastRecords = 3 // the numbers, the header and a state
	if !hasIndexRow(records) || len(records) < leastRecords || !isHeaderUnderNumbers(records) {
		return nil, nil
	}
	return readInside(source, records[1:])
}

// isHeaderUnderNumbers tells a frame's numbers from the header 0,1 of a table, whose next row is as long or longer.
func isHeaderUnderNumbers(records []record) bool {
	second := records[1]
	isMarked := func(c table.Cell) bool { return cutMarks(c.Text).isMarked() }
	if len(second) > len(records[0]) || !slices.ContainsFunc(second, hasLetter) {
		return false
	}
	return !slices.ContainsFunc(second, isMarked) && (second.text(0) == "" || findStateHead(records[1:]).isFound())
}

// readInside reads what is left of a frame without its numbers.
func readInside(source *file.Source, records []record) (*file.Document, error) {
	for _, read := range []layout{readEdgeList, readWithStatesElsewhere} {
		if doc, err := read(source, cloneRecords(records)); doc != nil || err != nil {
			return doc, err
		}
	}
	return readTable(source, records)
}

func readWithoutIndex(source *file.Source, records []record) (*file.Document, error) {
	if !hasIndexColumn(records) {
		return nil, nil
	}
	source.Warnf(records[0][0].Offset, "the first column is read as the numbers of the rows, and not as the states")
	records = withoutFirstColumn(records)
	if hasIndexRow(records) {
		records = records[1:]
	}
	return readInside(source, records)
}

// place is a record and a column.
type place struct{ record, column int }

var nowhere = place{-1, -1}

func (p place) isFound() bool { return p != nowhere }

// maxTitles bounds the search for the header.
const maxTitles = 20

// findStateHead finds a word such as "state" above the first marked row.
func findStateHead(records []record) place {
	for i, r := range records[:min(len(records), maxTitles)] {
		if slices.ContainsFunc(r, func(c table.Cell) bool { return cutMarks(c.Text).start }) {
			break
		}
		for column, c := range r {
			// A q is more likely a state or a symbol.
			isLetter := strings.EqualFold(c.Text, "q") && (column > 0 || c.Text == "q")
			if len(r) > 1 && file.KeyOf(c.Text).IsState() && !isLetter {
				return place{i, column}
			}
		}
	}
	return nowhere
}

// findMarkedColumn finds the leftmost column in which a name has a start or final mark.
func findMarkedColumn(records []record) place {
	found := nowhere
	for _, r := range records {
		column := slices.IndexFunc(r, func(c table.Cell) bool {
			state := cutMarks(c.Text)
			return state.isMarked() && state.name != ""
		})
		if column >= 0 && (!found.isFound() || column < found.column) {
			found = place{0, column}
		}
	}
	return found
}

// readWithStatesElsewhere reads a table whose states are not in its first column.
func readWithStatesElsewhere(source *file.Source, records []record) (*file.Document, error) {
	head := findStateHead(records)
	if !head.isFound() {
		head = findMarkedColumn(records)
	}
	if head.column <= 0 {
		return nil, nil
	}
	titles := records[:head.record]
	body := records[head.record:]
	if hasIndexColumn(body) {
		body = withoutFirstColumn(body)
		head.column--
	}
	for i, r := range body {
		if len(r) == 1 && i == 0 {
			continue
		}
		moved := append(record{r.cell(head.column)}, r[:min(head.column, len(r))]...)
		body[i] = append(moved, r[min(head.column+1, len(r)):]...).trimmed()
	}
	body = slices.DeleteFunc(body, func(r record) bool { return len(r) == 0 })
	return readTable(source, slices.Concat(titles, body))
}

// readMatrix reads a table with a row and a column for each state, whose cells hold the symbols between them.
func readMatrix(source *file.Source, records []record) (*file.Document, error) {
	if len(records) < 2 || len(records[0]) != len(records) {
		return nil, nil
	}
	var g graph
	header := records[0]
	for i, r := range records[1:] {
		if len(r) > len(header) || cutMarks(header.text(i+1)).name != cutMarks(r.text(0)).name {
			return nil, nil
		}
		g.state(r[0])
	}
	for _, r := range records[1:] {
		for i, c := range r {
			if i > 0 && c.Text != "" && !slices.Contains(noMove, c.Text) {
				edge := picture.Edge{From: g.state(r[0]), To: g.state(header[i]), Label: c.Text, Offset: c.Offset}
				g.Edges = append(g.Edges, edge)
			}
		}
	}
	source.Warnf(header[0].Offset, "the states head the rows and the columns, so the cells are read as symbols")
	return g.read(source)
}
