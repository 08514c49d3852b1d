// Package sheet reads transition tables from spreadsheets.
package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

var markedRow = file.Pattern(`^[^{=]*?\n"?(->|→|\*)[^\n:]*[,;\t]`)

// Sniff reports whether a text has a row of cells that begins with a start or final mark.
func Sniff(head string) bool { return markedRow().MatchString(head) }

// Read reads a table with commas, semicolons or tabs between its cells.
func Read(source *file.Source) (*file.Document, error) {
	records, err := readRecords(source)
	if err != nil {
		return nil, err
	}
	rows := rowsOf(records)
	if len(rows) < 2 {
		return nil, source.Errorf(0, "a transition table needs a header of symbols, and a row for each state")
	}
	t := table.Find(rows, true)
	contents, problems := t.Read()
	if problems != nil {
		return nil, explain(source, t, contents, problems[0])
	}
	warnOfNote(source, t, contents)
	return build(contents), nil
}

func build(contents table.Contents) *file.Document {
	draft := file.NewDraft()
	for _, name := range contents.States {
		draft.State(name)
	}
	draft.Alphabet(contents.Symbols...)
	draft.Start(contents.Start...)
	draft.Final(contents.Final...)
	for _, m := range contents.Moves {
		draft.Transition(m.From, m.Symbol, m.To)
	}
	return draft.Document()
}

// explain names the machine, if a table that cannot be read is that of another kind.
func explain(source *file.Source, t table.Table, contents table.Contents, problem table.Problem) error {
	hasSlash := func(c table.Cell) bool { return strings.Contains(c.Text, "/") }
	if slices.ContainsFunc(t.Rows[0].Cells, hasSlash) {
		return source.Refuse(problem.Offset, "a Mealy machine", "its cells hold outputs after a /")
	}
	isOutput := func(c table.Cell) bool { return strings.HasPrefix(strings.ToLower(c.Text), "output") }
	if slices.ContainsFunc(t.Symbols, isOutput) {
		return source.Refuse(problem.Offset, "a Moore machine", "it has a column of outputs")
	}
	hint := spelling.Suggest(problem.Missing, contents.States, problem.Hint)
	if hint == "" {
		return source.Errorf(problem.Offset, "%s", problem.Message)
	}
	return source.Errorf(problem.Offset, "%s; %s", problem.Message, hint)
}

// warnOfNote points out the first row that is a lone cell, to which nothing leads.
func warnOfNote(source *file.Source, t table.Table, contents table.Contents) {
	isEntered := map[string]bool{}
	for _, m := range contents.Moves {
		isEntered[m.To] = true
	}
	for _, row := range t.Rows {
		state := row.Cells[0]
		if len(row.Cells) == 1 && !row.Start && !row.Final && !isEntered[state.Text] {
			const message = "%.40q is read as a state with no transitions; delete the row if it is a note"
			source.Warnf(state.Offset, message, state.Text)
			return
		}
	}
}
