package syntax

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// Table is the lines of a table block. Which of them is the header is a matter of meaning.
type Table struct {
	// Open is the opening brace.
	Open  Token
	Lines []TableLine
}

// Size counts the lines and the cells.
func (t *Table) Size() int {
	size := len(t.Lines)
	for _, line := range t.Lines {
		if line.Row != nil {
			size += len(line.Row.Cells)
		}
	}
	return size
}

// TableLine is what stands before a newline or a semicolon in a table.
type TableLine struct {
	// Row is nil if the line is no row. It is then a title, or else Mistake applies.
	Row     *TableRow
	Mistake Mistake
	// Loose is another reading, if there is one: with names such as (p,q), and with a cell between each two bars.
	// It applies only to a table that makes no sense otherwise, as such a line may also be a title.
	Loose *TableRow
	// Empty says that nothing stands before the semicolon.
	Empty bool
	// End is the offset after the line's last token.
	End int
	// Semicolon is the one that ends the line, if any.
	Semicolon Token
}

// TableRow is `-> p {p, q} -`.
type TableRow struct {
	Marks []Token      `parser:"@(('->' | '*' | '|')+)?"`
	Cells []*TableCell `parser:"(@@ | '|' | ',')*"`
}

// MarksStart reports whether the row begins with an arrow.
func (r *TableRow) MarksStart() bool { return hasSign(r.Marks, "->") }

// MarksFinal reports whether the row begins with a star.
func (r *TableRow) MarksFinal() bool { return hasSign(r.Marks, "*") }

// TableCell is a name, a dash, or a set. Read its members with [Names].
type TableCell struct {
	Pos     lexer.Position
	Name    Token   `parser:"( @(Word | String | Compound | '-')"`
	Members []Token `parser:"| @('{' ((Word | String | Compound) ','?)* '}') )"`
	Starred bool    `parser:"@'*'?"`
	// Blank says that nothing stands between two bars.
	Blank bool
}

// IsSet reports whether the cell is in braces.
func (c *TableCell) IsSet() bool { return !Present(c.Name) && !c.Blank }

func (p *parser) table(b *Block, brace Token) {
	b.Table = &Table{Open: brace}
	b.Body, b.Close = p.body(brace, inTable, func(body Body, s *sentence) Body {
		if isOptionLine(s) {
			return body.with(p.blockLine(reread(p.text, s)))
		}
		if !isRuling(s.tokens) {
			b.Table.Lines = append(b.Table.Lines, tableLine(p.text, s))
		}
		return body
	})
}

func tableLine(text string, s *sentence) TableLine {
	row, stuck := tableRowRule.match(s)
	line := TableLine{Row: row, Loose: looseRow(text, s), Empty: s.empty(), End: s.end()}
	if row == nil {
		line.Mistake = explain(tableRowRule.form, s, stuck)
	}
	if is(s.stop, ";") {
		line.Semicolon = s.stop
	}
	return line
}

// looseRow returns the other reading of a line, or nil if it has none.
func looseRow(text string, s *sentence) *TableRow {
	line := withCompoundCells(text, s)
	hasBars := is(line.at(0), "|")
	if !hasBars && line == s {
		return nil
	}
	row, _ := tableRowRule.match(line)
	if row != nil && hasBars {
		row.Cells = cellsBetweenBars(line, row.Cells)
	}
	return row
}

// withCompoundCells returns s with names such as (p,q) as single tokens, or s itself if it has none.
func withCompoundCells(text string, s *sentence) *sentence {
	line := &sentence{stop: s.stop}
	tokens := scanner{text: text[:s.end()], offset: s.start, names: cellNames}
	hasCompound := false
	for t := tokens.skipLayout(); !t.EOF(); t = tokens.skipLayout() {
		hasCompound = hasCompound || t.Type == compoundToken
		line.tokens = append(line.tokens, t)
	}
	if !hasCompound {
		return s
	}
	return line
}

// cellsBetweenBars makes one cell of what stands between each two bars, as Markdown does.
func cellsBetweenBars(s *sentence, cells []*TableCell) []*TableCell {
	var joined []*TableCell
	for _, t := range s.tokens[1:] {
		if !is(t, "|") {
			continue
		}
		count := 0
		for count < len(cells) && cells[count].Pos.Offset < t.Pos.Offset {
			count++
		}
		joined = append(joined, joinCells(cells[:count], t))
		cells = cells[count:]
	}
	if len(cells) > 0 {
		joined = append(joined, joinCells(cells, s.stop))
	}
	return joined
}

// joinCells returns one cell for those before a bar: a blank, the only one, or the set of all.
func joinCells(cells []*TableCell, bar Token) *TableCell {
	switch len(cells) {
	case 0:
		return &TableCell{Pos: bar.Pos, Blank: true}
	case 1:
		return cells[0]
	}
	set := &TableCell{Pos: cells[0].Pos}
	for _, c := range cells {
		set.Members = append(append(set.Members, c.Name), c.Members...)
		set.Starred = set.Starred || c.Starred
	}
	return set
}

// isOptionLine tells a state, group or note with options from a row that begins with the word.
func isOptionLine(s *sentence) bool {
	return IsKeyword(s.at(0), "state", "group", "note") && hasSign(s.tokens, "[")
}

// isRuling reports whether a line only draws a line, as ---+--- does.
func isRuling(tokens []Token) bool {
	isContent := func(t Token) bool { return t.Type != signToken || strings.Trim(t.Value, "-+|=:,") != "" }
	return len(tokens) >= 2 && !slices.ContainsFunc(tokens, isContent)
}
