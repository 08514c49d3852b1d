package dsl

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/table"
)

// tableLine is a statement of a table, with its row if it parses as one.
type tableLine struct {
	statement
	row   *tableRow
	stuck int
}

func (p *parser) table(b *block, brace token) {
	var lines []tableLine
	mistakes := p.src.mistakes
	p.inTable = true
	b.brace = p.lines(brace, func(s statement) {
		s.tokens = slices.Clone(s.tokens)
		if isStateLine(s) {
			if d := parse(p.src, declarationRule, declarationForm, s); d != nil {
				b.declare(d)
			}
		} else if !isRule(s.tokens) {
			line := tableLine{statement: s}
			line.row, line.stuck = tableRowRule.match(s.tokens, s.end())
			lines = append(lines, line)
		}
	})
	rows, spread := p.tableRows(lines)
	var problems []table.Problem
	var builder fsm.Builder
	header := len(p.text)
	if len(rows) > 0 {
		t := table.Find(rows, spread)
		if problems = t.Build(&builder); problems == nil {
			header = rows[t.Titles].Cells[0].Offset
		}
	}
	// Above the header anything may stand, as a title.
	for _, line := range lines {
		if line.row == nil && (line.end() > header || header == len(p.text)) {
			p.src.explain(tableForm, line.statement, line.stuck)
			problems, rows = nil, nil
		}
	}
	if b.syntaxOnly {
		return
	}
	for _, problem := range problems {
		p.src.errorAt(extent{problem.Offset, problem.Offset}, problem.Hint, "%s", problem.Message)
	}
	switch {
	case p.src.mistakes > mistakes:
	case rows == nil:
		p.src.errorAt(extentOf(brace), "give it a header of symbols, and a row for each state", "the table is empty")
	default:
		b.automaton = builder.Build()
	}
}

// isStateLine tells options for a state from a header that begins with the word.
func isStateLine(s statement) bool {
	return isKeyword(s.at(0), "state") && slices.ContainsFunc(s.tokens, func(t token) bool { return is(t, "[") })
}

// isRule reports whether a line only draws a line, as ---+--- does.
func isRule(tokens []token) bool {
	return len(tokens) >= 2 && !slices.ContainsFunc(tokens, func(t token) bool { return t.Type != signToken || strings.Trim(t.Value, "-+|=:,") != "" })
}

// tableRows reports spread if semicolons part the cells, as in a spreadsheet,
// and not the rows.
func (p *parser) tableRows(lines []tableLine) (rows []table.Row, spread bool) {
	first := slices.IndexFunc(lines, func(l tableLine) bool { return is(l.stop, ";") })
	spread = first >= 0 && !slices.ContainsFunc(lines[first:], func(l tableLine) bool { return l.row != nil && len(l.row.Cells) > 1 })
	var row table.Row
	for i, line := range lines {
		if line.row != nil {
			p.addCells(&row, line, spread)
		}
		if next := i + 1; spread && is(line.stop, ";") && next < len(lines) && !strings.Contains(p.text[line.stop.Pos.Offset:lines[next].end()], "\n") {
			continue
		}
		if slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return c.Text != "" || c.Quoted }) {
			rows = append(rows, row)
		} else if row.Start || row.Final {
			p.src.errorAt(extent{line.end(), line.end()}, "", "expected a state after this mark")
		}
		row = table.Row{}
	}
	return rows, spread
}

func (p *parser) addCells(row *table.Row, line tableLine, spread bool) {
	for _, mark := range line.row.Marks {
		row.Start, row.Final = row.Start || is(mark, "->"), row.Final || is(mark, "*")
	}
	if spread && len(line.tokens) == 0 {
		row.Cells = append(row.Cells, table.Cell{Offset: line.end()})
	}
	for _, c := range line.row.Cells {
		cell := table.Cell{Text: textOf(c.Name), Quoted: c.Name.Type == stringToken, Offset: c.Pos.Offset}
		for member := range names(c.Members) {
			cell.Members = append(cell.Members, textOf(member))
		}
		switch {
		case c.Name.Value == "":
			cell.Text = "{" + strings.Join(cell.Members, ",") + "}"
		case cell.Quoted || !slices.Contains([]string{"-", "∅", "Ø", "ø"}, cell.Text):
			cell.Members = []string{cell.Text}
		}
		if c.Starred && len(row.Cells) > 0 {
			p.src.errorAt(extent{cell.Offset, cell.Offset}, `put * before the row's state, and quote a symbol "*"`, "a * marks only the state at the head of a row")
		}
		row.Final, row.Cells = row.Final || c.Starred, append(row.Cells, cell)
	}
}
