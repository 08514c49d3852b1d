// Package table turns a textbook transition table into an automaton. The
// language's table block and spreadsheet files both come here once cut into cells.
package table

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// Cell is one entry of a table.
type Cell struct {
	// Text is the whole entry. A row of exactly this name is its target.
	Text string
	// Members are the targets otherwise: none for a dash, several for a set.
	Members []string
	Quoted  bool
	Offset  int // in the source
}

// Row is a line of a table. Its first cell is the state.
type Row struct {
	Start, Final bool
	Cells        []Cell
}

// Problem is a mistake at an offset in the source.
type Problem struct {
	Offset        int
	Message, Hint string
}

// Table is a header and the rows of the states.
type Table struct {
	Symbols []Cell
	Rows    []Row
	// Titles counts the rows above the header.
	Titles int
	// Ragged allows a row to leave out its last cells, as spreadsheets do.
	Ragged bool
}

func (r Row) marked() bool { return r.Start || r.Final }

// Find tells the header from any titles above it. The header may or may not
// have a cell over the states. Rows must not be empty.
func Find(rows []Row, ragged bool) Table {
	above := slices.IndexFunc(rows, Row.marked)
	if above < 0 {
		above = len(rows) - 1
	}
	width := len(rows[above].Cells)
	isState := map[string]bool{}
	for _, row := range rows {
		isState[row.Cells[0].Text] = true
	}
	looksLikeMoves := func(row Row) bool {
		return len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells[1:], func(c Cell) bool { return len(c.Members) == 1 && !isState[c.Members[0]] })
	}
	cornered, bare, wide := -1, -1, -1
	for i, row := range rows[:above] {
		switch n := len(row.Cells); {
		case n > 1 && isCorner(row.Cells[0]) && (cornered < 0 || row.Cells[0].Text == "" || n > len(rows[cornered].Cells)):
			cornered = i
		case n == width-1 && (bare < 0 || !looksLikeMoves(row)) && wide < 0:
			bare = i
		case n >= width && n > 1 && wide < 0 && (bare < 0 || !looksLikeMoves(row)):
			wide = i
		}
	}
	header, skip := 0, 0
	switch {
	case cornered >= 0:
		header, skip = cornered, 1
	case wide >= 0 && (ragged || bare < 0):
		header, skip = wide, 1
	case bare >= 0:
		header = bare
	}
	if rows[header].marked() {
		return Table{Rows: rows, Ragged: ragged}
	}
	return Table{Symbols: rows[header].Cells[skip:], Rows: rows[header+1:], Titles: header, Ragged: ragged}
}

func isCorner(c Cell) bool {
	return !c.Quoted && slices.Contains([]string{"", "δ", "delta", "state", "states"}, strings.ToLower(c.Text))
}

// Build adds the table's states and moves to b.
func (t Table) Build(b *fsm.Builder) []Problem {
	var problems []Problem
	report := func(c Cell, hint, format string, args ...any) {
		problems = append(problems, Problem{c.Offset, fmt.Sprintf(format, args...), hint})
	}
	var symbols, names []string
	hasColumn, hasRow := map[string]bool{}, map[string]bool{}
	for _, c := range t.Symbols {
		symbol := c.Text
		if !c.Quoted && spelling.IsEpsilon(symbol) {
			symbol = fsm.Epsilon
		} else if symbol == "" {
			report(c, "", "this column has no symbol at its head")
		}
		if hasColumn[symbol] {
			report(c, "", "symbol %q heads two columns", c.Text)
		}
		symbols, hasColumn[symbol] = append(symbols, symbol), true
	}
	b.Alphabet(symbols...)
	for _, row := range t.Rows {
		state := row.Cells[0]
		if state.Text == "" {
			report(state, "", "this row names no state")
		} else if hasRow[state.Text] {
			report(state, "put several targets in one cell, as {p, q}", "state %s has two rows", state.Text)
		}
		names, hasRow[state.Text] = append(names, state.Text), true
		b.State(state.Text)
	}
	for _, row := range t.Rows {
		state, cells := row.Cells[0], row.Cells[1:]
		if len(problems) > 50 {
			break
		}
		if len(cells) > len(symbols) || len(cells) < len(symbols) && !t.Ragged {
			report(state, `the header lists the symbols; write - for no move, and quote a symbol such as "#"`,
				"the row of %s has %s, and the header has %s", state.Text, spelling.Count(len(cells), "cell"), spelling.Count(len(symbols), "symbol"))
			continue
		}
		if row.Start {
			b.Start(state.Text)
		}
		if row.Final {
			b.Final(state.Text)
		}
		for i, c := range cells {
			targets := c.Members
			if c.Text != "" && hasRow[c.Text] && (len(targets) > 0 || c.Text != "-") {
				targets = []string{c.Text}
			}
			for _, to := range targets {
				if !hasRow[to] {
					report(c, spelling.Suggest(to, names, "give every state a row"), "a transition leads to state %s, which has no row", to)
					break
				}
				b.Transition(state.Text, symbols[i], to)
			}
		}
	}
	return problems
}
