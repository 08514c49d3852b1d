package format

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"fsmfig/internal/table"
)

const (
	startMarks = "→⟶⇒►>"
	finalMarks = "*∗←"
)

func readTable(r *reader) error {
	records, err := r.records()
	if err != nil {
		return err
	}
	rows := tableRows(records)
	if len(rows) < 2 {
		return r.errorAt(0, "a transition table needs a header of symbols, and a row for each state")
	}
	t := table.Find(rows, true)
	if problems := t.Build(&r.Builder); problems != nil {
		problem := problems[0]
		if mealy := slices.ContainsFunc(t.Rows[0].Cells, func(c table.Cell) bool { return strings.Contains(c.Text, "/") }); mealy {
			return r.refuse(problem.Offset, "a Mealy machine", "its cells hold outputs after a /")
		}
		if slices.ContainsFunc(t.Symbols, func(c table.Cell) bool { return strings.HasPrefix(strings.ToLower(c.Text), "output") }) {
			return r.refuse(problem.Offset, "a Moore machine", "it has a column of outputs")
		}
		return r.errorAt(problem.Offset, "%s", strings.TrimSuffix(problem.Message+"; "+problem.Hint, "; "))
	}
	r.Automaton = r.Build()
	entered := map[string]bool{}
	for move := range r.Automaton.Transitions() {
		entered[r.Automaton.Name(move.To)] = true
	}
	for _, row := range t.Rows {
		if state := row.Cells[0]; len(row.Cells) == 1 && !row.Start && !row.Final && !entered[state.Text] {
			r.warnAt(state.Offset, "%.40q is read as a state with no transitions; delete the row if it is a note", state.Text)
			break
		}
	}
	return nil
}

// delimiter is the one that a sep= line names, or else the one that most
// lines hold outside quotes and braces.
func delimiter(text string) (comma rune, skip int) {
	if line, _, _ := strings.Cut(text, "\n"); strings.HasPrefix(line, "sep=") && len(line) > 4 && strings.ContainsAny(line[4:5], ",;\t|") {
		return rune(line[4]), len(line)
	}
	lines, seen := map[rune]int{}, map[rune]bool{}
	quoted, braced := false, false
	for _, c := range text[:min(len(text), 1<<16)] {
		switch {
		case c == '"':
			quoted = !quoted
		case c == '\n':
			clear(seen)
			quoted, braced = false, false
		case c == '{' || c == '}':
			braced = c == '{'
		case !quoted && !braced && !seen[c]:
			seen[c] = true
			lines[c]++
		}
	}
	comma = '\t'
	for _, candidate := range ";,|" {
		if lines[candidate] > lines[comma] {
			comma = candidate
		}
	}
	return comma, 0
}

func (r *reader) records() ([][]table.Cell, error) {
	comma, skip := delimiter(r.text)
	starts := []int{skip}
	for i := skip; i < len(r.text); i++ {
		if r.text[i] == '\n' {
			starts = append(starts, i+1)
		}
	}
	offset := func(line, column int) int { return starts[min(line, len(starts))-1] + column - 1 }
	parser := csv.NewReader(strings.NewReader(r.text[skip:]))
	parser.Comma, parser.FieldsPerRecord, parser.TrimLeadingSpace = comma, -1, comma != '\t'
	var records [][]table.Cell
	for r.ctx.Err() == nil {
		fields, err := parser.Read()
		if errors.Is(err, io.EOF) {
			return records, nil
		}
		if mistake, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, r.errorAt(offset(mistake.Line, mistake.Column), "the quotes are wrong: %v", mistake.Err)
		}
		var cells []table.Cell
		for i := 0; i < len(fields); i++ {
			from := i
			// Typed by hand, {p, q} has no quotes to hold it together.
			if strings.HasPrefix(strings.TrimLeft(fields[i], " -"+startMarks+finalMarks), "{") && len(fields[i]) > 1 && !strings.Contains(fields[i], "}") {
				i += max(0, slices.IndexFunc(fields[i:min(len(fields), i+1000)], func(f string) bool { return strings.Contains(f, "}") }))
			}
			cells = append(cells, table.Cell{Text: tidyCell(strings.Join(fields[from:i+1], ",")), Offset: offset(parser.FieldPos(from))})
		}
		for len(cells) > 0 && cells[len(cells)-1].Text == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) > 0 {
			records = append(records, cells)
		}
	}
	return nil, r.ctx.Err()
}

// tidyCell drops padding, and the apostrophe or ="…" that keeps a spreadsheet
// from taking text as a formula or a number.
func tidyCell(text string) string {
	text = strings.Join(strings.Fields(strings.ReplaceAll(text, "\u200b", "")), " ")
	if len(text) > 3 && strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`) {
		return text[2 : len(text)-1]
	}
	if len(text) > 1 && text[0] == '\'' && strings.Count(text, "'") == 1 {
		text = text[1:]
	}
	return strings.ReplaceAll(text, ", ", ",")
}

// cutMarks removes the start and final marks from a state's cell.
func cutMarks(text string) (name string, start, final bool) {
	name = strings.TrimLeft(text, " -–="+startMarks+finalMarks)
	marks := text[:len(text)-len(name)]
	if !strings.ContainsAny(marks, startMarks+finalMarks) {
		name, marks = text, ""
	}
	bare := strings.TrimRight(name, " *∗")
	return bare, strings.ContainsAny(marks, startMarks), strings.ContainsAny(marks, finalMarks) || bare != name
}

// tableRows finds the column of the states, which marks or empty columns may
// precede, and reads each row from there.
func tableRows(records [][]table.Cell) []table.Row {
	if len(records) == 0 {
		return nil
	}
	stateColumn := func(cells []table.Cell) (column int, marked bool) {
		for i, c := range cells {
			name, start, final := cutMarks(c.Text)
			if marked = marked || start || final; name != "" {
				return i, marked
			}
		}
		return 0, false
	}
	column := 0
	for _, cells := range records {
		var marked bool
		if column, marked = stateColumn(cells); marked {
			break
		}
	}
	var rows []table.Row
	for _, cells := range records {
		if len(cells) <= column {
			continue
		}
		var lead []string
		for _, c := range cells[:column+1] {
			lead = append(lead, c.Text)
		}
		row := table.Row{Cells: cells[column:]}
		row.Cells[0].Text, row.Start, row.Final = cutMarks(strings.TrimSpace(strings.Join(lead, " ")))
		for i, c := range row.Cells {
			if !slices.Contains([]string{"-", "–", "—", "−", "∅", "Ø", "ø", "φ", "ϕ"}, c.Text) {
				row.Cells[i].Members = strings.FieldsFunc(c.Text, func(r rune) bool { return strings.ContainsRune("{},; ", r) })
			}
		}
		rows = append(rows, row)
	}
	return rows
}
