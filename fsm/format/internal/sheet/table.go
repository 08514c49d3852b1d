package sheet

import (
	"cmp"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

// readTable reads a header of symbols, and a row for each state.
func readTable(source *file.Source, records []record) (*file.Document, error) {
	return readRows(source, records, false)
}

// readPartialTable is [readTable] for a table that leaves out some states with no transitions.
func readPartialTable(source *file.Source, records []record) (*file.Document, error) {
	if len(records) == 0 {
		return nil, nil
	}
	hasCorner := records[0].text(0) == "" || findStateHead(records).column == 0
	if !hasCorner && !isScannersHeader(records[0]) {
		return nil, nil
	}
	return readRows(source, records, true)
}

// markCorner keeps a word for "state" above the first column from being taken for a symbol.
func markCorner(rows []table.Row) {
	for _, row := range rows[:min(len(rows), maxTitles)] {
		corner := &row.Cells[0]
		if row.Start || row.Final {
			return
		}
		if len(row.Cells) > 1 && label.IsLong(corner.Text) && file.KeyOf(corner.Text).IsState() && hasLetter(*corner) {
			corner.Text = "state"
			return
		}
	}
}

func readRows(source *file.Source, records []record, mayLackRows bool) (*file.Document, error) {
	records, declarations := cutDeclarations(records)
	rows, short := rowsOf(records)
	if len(rows) < 2 {
		return nil, source.Errorf(0, "a transition table needs a header of symbols, and a row for each state")
	}
	markCorner(rows)
	t := table.Find(rows, true)
	t.Rows = withoutCopies(t.Rows)
	cutGlosses(t.Rows)
	takeSigns(source, t.Rows)
	// Tock marks a final state with @, and writes & for ε.
	if takeOddMark(source, t.Rows) == "@" {
		takeAsEpsilon(source, t.Symbols, "&")
	}
	applyDeclarations(t.Rows, declarations)
	resolveTargets(t.Rows)
	var withTokens *file.Guess
	if mayLackRows {
		withTokens = takeTokenRows(source, &t)
		addMissingRows(source, &t)
	}
	likelyStart, likelyFinal := guessFromNotes(&t)
	if err := takeOtherColumns(source, &t); err != nil {
		return nil, err
	}
	shortenHeads(t.Symbols)
	nameBlankHeads(source, t.Symbols)
	contents, problems := t.Read()
	if problems != nil {
		return nil, explain(source, t, contents, problems[0])
	}
	if len(contents.Moves) == 0 && len(contents.Start) == 0 {
		return nil, source.Errorf(rows[0].Cells[0].Offset, "this is no transition table: it has no move and no start")
	}
	warnOfTitles(source, rows[:t.Titles], contents)
	warnOfHeader(source, t, contents)
	warnOfCorner(source, rows[t.Titles], t)
	warnOfNote(source, t, contents)
	for _, r := range short {
		if r[0].Offset > t.Rows[0].Cells[0].Offset {
			source.WarnOncef(r[0].Offset, "this row ends before the column of the states, and is left out")
		}
	}
	doc, err := build(source, t, contents)
	if err != nil {
		return nil, err
	}
	doc.LikelyStart = likelyStart
	doc.LikelyFinal = cmp.Or(likelyFinal, withTokens, guessFromNames(t.Rows))
	return doc, nil
}

// build reads each head as a label, since one may list several symbols.
func build(source *file.Source, t table.Table, contents table.Contents) (*file.Document, error) {
	draft := file.NewDraft()
	for _, name := range contents.States {
		draft.State(name)
	}
	draft.Start(contents.Start...)
	draft.Final(contents.Final...)
	reader := label.NewReader(source, contents.Symbols)
	reader.HasNoWords = true
	symbolsOf := map[string][]string{}
	for i, head := range contents.Symbols {
		symbols, err := reader.Symbols(head, t.Symbols[i].Offset)
		if err != nil {
			return nil, err
		}
		if len(label.Items(head)) > 1 && len(symbols) > 1 {
			const message = "the head %.40q is read as a list of symbols; set reads=symbol to take it whole"
			source.WarnOncef(t.Symbols[i].Offset, message, head)
		}
		symbolsOf[head] = symbols
		draft.Alphabet(symbols...)
	}
	for _, m := range contents.Moves {
		if err := source.Expand(0, len(symbolsOf[m.Symbol])-1); err != nil {
			return nil, err
		}
		for _, symbol := range symbolsOf[m.Symbol] {
			draft.Transition(m.From, symbol, m.To)
		}
	}
	doc := draft.Document()
	if !source.Options.LabelsAreSymbols {
		label.WarnOfStandIn(source, doc.Automaton, false)
	}
	return doc, nil
}

// explain names the machine, if a table that cannot be read is that of another kind.
func explain(source *file.Source, t table.Table, contents table.Contents, problem table.Problem) error {
	target, _, hasOutput := strings.Cut(problem.Missing, "/")
	if hasOutput && (target == "" || slices.Contains(contents.States, target)) {
		return source.Refuse(problem.Offset, "a Mealy machine", "its cells hold outputs after a /")
	}
	for _, row := range t.Rows {
		for _, c := range row.Cells {
			isRule := len(c.Members) == 3 && slices.Contains([]string{"L", "R"}, c.Members[2])
			if c.Offset == problem.Offset && isRule {
				return source.Refuse(problem.Offset, "a Turing machine", "its cells end in a direction")
			}
		}
	}
	hint := spelling.Suggest(problem.Missing, contents.States, problem.Hint)
	if hint == "" {
		return source.Errorf(problem.Offset, "%s", problem.Message)
	}
	return source.Errorf(problem.Offset, "%s; %s", problem.Message, hint)
}

// warnOfTitles points out a row above the header that names states.
func warnOfTitles(source *file.Source, titles []table.Row, contents table.Contents) {
	isState := file.SetOf(contents.States)
	for _, title := range titles {
		namesState := slices.ContainsFunc(title.Cells, func(c table.Cell) bool { return isState[c.Text] })
		if namesState && !hasIndexRow([]record{title.Cells}) {
			source.Warnf(title.Cells[0].Offset, "this row is above the header, so it is read as a title")
			return
		}
	}
}

// warnOfHeader points out a header that looks like a state's row.
func warnOfHeader(source *file.Source, t table.Table, contents table.Contents) {
	isState := file.SetOf(contents.States)
	namesState := func(c table.Cell) bool { return isState[c.Text] && hasLetter(c) && label.IsLong(c.Text) }
	if i := slices.IndexFunc(t.Symbols, namesState); i >= 0 {
		const message = "this row is read as the header of symbols, though %.40q is a state too"
		source.Warnf(t.Symbols[i].Offset, message, t.Symbols[i].Text)
	}
}

// warnOfCorner points out a head of the states' column that comes just before the first symbol, as a does before b.
func warnOfCorner(source *file.Source, header table.Row, t table.Table) {
	if len(t.Symbols) == 0 || len(header.Cells) < 2 || header.Cells[1].Offset != t.Symbols[0].Offset {
		return
	}
	corner := header.Cells[0]
	first := t.Symbols[0].Text
	if len(corner.Text) == 1 && len(first) == 1 && corner.Text[0]+1 == first[0] {
		const message = "%q is read as the head of the states' column; if it is a symbol, put an empty cell before it"
		source.Warnf(corner.Offset, message, corner.Text)
	}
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
