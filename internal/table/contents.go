package table

import (
	"fmt"

	"fsmfig/internal/spelling"
)

// Contents is the automaton that a table lists. The symbol "" is ε.
type Contents struct {
	Symbols              []string
	States, Start, Final []string
	Moves                []Move
}

// Move is a transition.
type Move struct{ From, Symbol, To string }

// Problem is a mistake at an offset in the source.
type Problem struct {
	Offset        int
	Message, Hint string
	// Missing is a target that has no row, so that the caller can suggest a state near it.
	Missing string
}

// maxProblems is more than any caller shows. It ends the work on a hopeless table early.
const maxProblems = 50

// Read returns the table's states and moves, which are whole only if there is no problem.
func (t Table) Read() (Contents, []Problem) {
	r := reader{ragged: t.Ragged, hasRow: map[string]bool{}}
	r.readHeader(t.Symbols)
	for _, row := range t.Rows {
		r.declare(row.Cells[0])
	}
	for _, row := range t.Rows {
		if len(r.problems) > maxProblems {
			break
		}
		r.readRow(row)
	}
	return r.Contents, r.problems
}

type reader struct {
	Contents
	ragged   bool
	hasRow   map[string]bool
	problems []Problem
}

func (r *reader) report(c Cell, hint, format string, args ...any) {
	r.problems = append(r.problems, Problem{Offset: c.Offset, Message: fmt.Sprintf(format, args...), Hint: hint})
}

func (r *reader) readHeader(cells []Cell) {
	hasColumn := map[string]bool{}
	for _, c := range cells {
		symbol := c.Text
		if c.Epsilon {
			symbol = ""
		} else if symbol == "" {
			r.report(c, "", "this column has no symbol at its head")
		}
		if hasColumn[symbol] {
			r.report(c, "", "symbol %q heads two columns", c.Text)
		}
		hasColumn[symbol] = true
		r.Symbols = append(r.Symbols, symbol)
	}
}

func (r *reader) declare(state Cell) {
	if state.Text == "" {
		r.report(state, "", "this row names no state")
	} else if r.hasRow[state.Text] {
		r.report(state, "put several targets in one cell, as {p, q}", "state %s has two rows", state.Text)
	}
	r.hasRow[state.Text] = true
	r.States = append(r.States, state.Text)
}

func (r *reader) readRow(row Row) {
	state := row.Cells[0]
	cells := row.Cells[1:]
	tooLong := len(cells) > len(r.Symbols)
	tooShort := len(cells) < len(r.Symbols) && !r.ragged
	if tooLong || tooShort {
		const hint = `the header lists the symbols; write - for no move, and quote a symbol such as "#"`
		r.report(state, hint, "the row of %s has %s, and the header has %s",
			state.Text, spelling.Count(len(cells), "cell"), spelling.Count(len(r.Symbols), "symbol"))
		return
	}
	if row.Start {
		r.Start = append(r.Start, state.Text)
	}
	if row.Final {
		r.Final = append(r.Final, state.Text)
	}
	for i, c := range cells {
		r.readCell(state.Text, r.Symbols[i], c)
	}
}

func (r *reader) readCell(from, symbol string, c Cell) {
	targets := c.Members
	isDash := c.Text == "-" && len(c.Members) == 0
	if c.Text != "" && r.hasRow[c.Text] && !isDash {
		targets = []string{c.Text}
	}
	for _, to := range targets {
		if !r.hasRow[to] {
			message := fmt.Sprintf("a transition leads to state %s, which has no row", to)
			r.problems = append(r.problems, Problem{c.Offset, message, "give every state a row", to})
			return
		}
		r.Moves = append(r.Moves, Move{from, symbol, to})
	}
}
