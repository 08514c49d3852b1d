package sheet

import (
	"cmp"
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// This file finds the final states of a scanner, which are those that have a token.

var tokenHead = file.Pattern(`^token(s|type|name|class)?$`)

// guessFromTokens reads a column of tokens. It may return nil.
func guessFromTokens(t *table.Table) *file.Guess {
	hasRow := namesOf(t.Rows)
	for _, c := range columnsOf(t) {
		key := file.KeyOf(c.head.Text)
		if !tokenHead().MatchString(string(key)) && !key.IsFinal() || c.holdsMoves(hasRow) {
			continue
		}
		guess := &file.Guess{Reason: "the table gives a token for each", Offset: c.head.Offset}
		for _, cell := range c.cells {
			if _, isFlag := flagOf(cell.Text); !isFlag && len(cell.Members) > 0 {
				guess.Names = append(guess.Names, cell.row.Cells[0].Text)
			}
		}
		if 0 < len(guess.Names) && len(guess.Names) < len(t.Rows) {
			return guess
		}
	}
	return nil
}

var errorText = file.Pattern(`(?i)\berr(or|o|eur)?\b`)

// takeTokenRows empties the rows of a scanner that have only a token's name, in place of their moves.
// It returns their states but for those of errors, or nil.
func takeTokenRows(source *file.Source, t *table.Table) *file.Guess {
	if !isScannersHeader(t.Symbols) {
		return nil
	}
	hasRow := namesOf(t.Rows)
	isRow := func(name string) bool { return hasRow[name] }
	var guess *file.Guess
	for i, row := range t.Rows {
		if len(row.Cells) != 2 {
			continue
		}
		token := row.Cells[1]
		namesRow := isRow(token.Text) || slices.ContainsFunc(token.Members, isRow)
		if namesRow || !isWord(token) || numberedName().MatchString(token.Text) {
			continue
		}
		const message = "%.40q is alone in its row, so it is read as a token and not as a target"
		source.WarnOncef(token.Offset, message, token.Text)
		t.Rows[i].Cells = row.Cells[:1]
		if !errorText().MatchString(token.Text) {
			guess = cmp.Or(guess, &file.Guess{Reason: "their rows have tokens", Offset: token.Offset})
			guess.Names = append(guess.Names, row.Cells[0].Text)
		}
	}
	return guess
}
