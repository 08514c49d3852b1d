package table

import (
	"slices"
	"strings"
)

const notFound = -1

// Find tells the header from any titles above it. The header may or may not
// have a cell over the states. Rows must not be empty.
func Find(rows []Row, ragged bool) Table {
	candidates := findCandidates(rows)
	header := 0
	hasCorner := false
	switch {
	case candidates.cornered != notFound:
		header = candidates.cornered
		hasCorner = true
	case candidates.wide != notFound && (ragged || candidates.bare == notFound):
		header = candidates.wide
		hasCorner = true
	case candidates.bare != notFound:
		header = candidates.bare
	}
	if rows[header].marked() {
		return Table{Rows: rows, Ragged: ragged}
	}
	symbols := rows[header].Cells
	if hasCorner {
		symbols = symbols[1:]
	}
	return Table{Symbols: symbols, Rows: rows[header+1:], Titles: header, Ragged: ragged}
}

// candidates are the indexes of the rows that might be the header.
type candidates struct {
	cornered int // begins with an empty cell, δ or "state"
	bare     int // has no cell over the states
	wide     int // has some other word over the states
}

// findCandidates looks at the rows above the first one with a start or final mark.
func findCandidates(rows []Row) candidates {
	above := slices.IndexFunc(rows, Row.marked)
	if above == notFound {
		above = len(rows) - 1
	}
	width := len(rows[above].Cells)
	isState := map[string]bool{}
	for _, row := range rows {
		isState[row.Cells[0].Text] = true
	}
	found := candidates{notFound, notFound, notFound}
	for i, row := range rows[:above] {
		n := len(row.Cells)
		// Once a bare header is found, a row of moves is an unmarked state's.
		mayBeHeader := found.wide == notFound && (found.bare == notFound || !looksLikeMoves(row, isState))
		switch {
		case n > 1 && isCorner(row.Cells[0]) && (found.cornered == notFound || outranks(row, rows[found.cornered])):
			found.cornered = i
		case mayBeHeader && n == width-1:
			found.bare = i
		case mayBeHeader && n >= width && n > 1:
			found.wide = i
		}
	}
	return found
}

// outranks reports whether a row with a corner is a likelier header than an
// earlier one, as the second line of a two-line header is.
func outranks(row, earlier Row) bool {
	return row.Cells[0].Text == "" || len(row.Cells) > len(earlier.Cells)
}

func looksLikeMoves(row Row, isState map[string]bool) bool {
	namesNoState := func(c Cell) bool { return len(c.Members) == 1 && !isState[c.Members[0]] }
	return len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells[1:], namesNoState)
}

var cornerWords = []string{"", "δ", "delta", "state", "states"}

func isCorner(c Cell) bool {
	return !c.Quoted && slices.Contains(cornerWords, strings.ToLower(c.Text))
}
