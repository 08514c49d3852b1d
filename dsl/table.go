package dsl

import (
	"cmp"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

// buildTable builds the automaton of a table block.
func buildTable(b *block) machine {
	tree := b.tree.Table
	if !b.spendIfRepeated(tree.Size()*stepsPerState, syntax.SpanOf(tree.Open)) {
		return nil
	}
	read := readTable(b.src.text, tree)
	b.src.report(read.mistakes...)
	for _, p := range read.problems {
		b.src.errorAt(syntax.At(p.Offset), spelling.Suggest(p.Missing, read.contents.States, p.Hint), "%s", p.Message)
	}
	if b.hasMistake() {
		return nil
	}
	if len(read.rows) == 0 {
		b.src.errorAt(syntax.SpanOf(tree.Open), "give it a header of symbols, and a row for each state",
			"the table is empty")
		return nil
	}
	return automatonValue{automatonOfTable(read.contents)}
}

func automatonOfTable(contents table.Contents) *fsm.Automaton {
	var builder fsm.Builder
	for _, name := range contents.States {
		builder.State(name)
	}
	builder.Alphabet(contents.Symbols...)
	builder.Start(contents.Start...)
	builder.Final(contents.Final...)
	for _, m := range contents.Moves {
		builder.Transition(m.From, m.Symbol, m.To)
	}
	return builder.Build()
}

// tableReading is what the lines of a table amount to.
type tableReading struct {
	rows []table.Row
	// spread says that semicolons part the cells, as in a spreadsheet, and not the rows.
	spread   bool
	contents table.Contents
	// mistakes are those of syntax, and problems those of meaning.
	mistakes []syntax.Mistake
	problems []table.Problem
}

// readTable reads the lines plainly, and only if that fails with their loose readings.
func readTable(text string, tree *syntax.Table) *tableReading {
	plain := readLines(text, tree.Lines)
	isSound := len(plain.mistakes) == 0 && len(plain.problems) == 0
	if isSound || !slices.ContainsFunc(tree.Lines, func(l syntax.TableLine) bool { return l.Loose != nil }) {
		return plain
	}
	lines := slices.Clone(tree.Lines)
	for i, line := range lines {
		lines[i].Row = cmp.Or(line.Loose, line.Row)
	}
	return readLines(text, lines)
}

func readLines(text string, lines []syntax.TableLine) *tableReading {
	r := &tableReading{spread: isSpread(lines)}
	r.gatherRows(text, lines)
	// Above the header anything may stand, as a title.
	titlesEnd := -1
	if len(r.rows) > 0 {
		found := table.Find(r.rows, r.spread)
		r.contents, r.problems = found.Read()
		if len(r.problems) == 0 {
			titlesEnd = r.rows[found.Titles].Cells[0].Offset
		}
	}
	for _, line := range lines {
		if line.Row == nil && line.End > titlesEnd {
			r.mistakes = append(r.mistakes, line.Mistake)
			r.problems = nil // they may come of the missing row
		}
	}
	return r
}

// isSpread reports whether no line has several cells, from the first semicolon on.
func isSpread(lines []syntax.TableLine) bool {
	first := slices.IndexFunc(lines, func(l syntax.TableLine) bool { return syntax.Present(l.Semicolon) })
	hasSeveralCells := func(l syntax.TableLine) bool { return l.Row != nil && len(l.Row.Cells) > 1 }
	return first >= 0 && !slices.ContainsFunc(lines[first:], hasSeveralCells)
}

func (r *tableReading) gatherRows(text string, lines []syntax.TableLine) {
	var row table.Row
	for i, line := range lines {
		if line.Row != nil {
			r.addCells(&row, line)
		}
		if r.spread && i+1 < len(lines) && shareALine(text, line, lines[i+1]) {
			continue
		}
		isFilled := func(c table.Cell) bool { return c.Text != "" || c.Quoted }
		if slices.ContainsFunc(row.Cells, isFilled) {
			r.rows = append(r.rows, row)
		} else if row.Start || row.Final {
			r.mistakeAt(line.End, "", "expected a state after this mark")
		}
		row = table.Row{}
	}
}

func shareALine(text string, first, second syntax.TableLine) bool {
	return syntax.Present(first.Semicolon) && !strings.Contains(text[first.Semicolon.Pos.Offset:second.End], "\n")
}

func (r *tableReading) mistakeAt(offset int, hint, message string) {
	r.mistakes = append(r.mistakes, syntax.Mistake{Span: syntax.At(offset), Message: message, Hint: hint})
}

func (r *tableReading) addCells(row *table.Row, line syntax.TableLine) {
	row.Start = row.Start || line.Row.MarksStart()
	row.Final = row.Final || line.Row.MarksFinal()
	if r.spread && line.Empty {
		row.Cells = append(row.Cells, table.Cell{Offset: line.End})
	}
	for _, c := range line.Row.Cells {
		if c.Starred && len(row.Cells) > 0 {
			r.mistakeAt(c.Pos.Offset, `put * before the row's state, and quote a symbol "*"`,
				"a * marks only the state at the head of a row")
		}
		row.Final = row.Final || c.Starred
		row.Cells = append(row.Cells, cellOf(c))
	}
}

// noMove lists the ways to write that a cell has no target.
var noMove = []string{"-", "∅", "Ø", "ø"}

func cellOf(c *syntax.TableCell) table.Cell {
	cell := table.Cell{Offset: c.Pos.Offset}
	if c.Blank {
		return cell
	}
	if c.IsSet() {
		for member := range syntax.Names(c.Members) {
			cell.Members = append(cell.Members, syntax.Text(member))
		}
		cell.Text = "{" + strings.Join(cell.Members, ",") + "}"
		return cell
	}
	cell.Text = syntax.Text(c.Name)
	cell.Quoted = syntax.IsQuoted(c.Name)
	cell.Epsilon = !cell.Quoted && spelling.IsEpsilon(cell.Text)
	if cell.Quoted || !slices.Contains(noMove, cell.Text) {
		cell.Members = []string{cell.Text}
	}
	return cell
}
