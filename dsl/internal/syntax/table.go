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

// TableLine is what stands before a newline or a semicolon in a table.
type TableLine struct {
	// Row is nil if the line is no row. It is then a title, or else Mistake applies.
	Row     *TableRow
	Mistake Mistake
	// Empty says that nothing stands before the semicolon.
	Empty bool
	// End is the offset after the line's last token.
	End int
	// Semicolon is the one that ends the line, if any.
	Semicolon Token
}

// TableRow is `-> p {p, q} -`.
type TableRow struct {
	Marks []Token      `parser:"@(('->' | '*')+)?"`
	Cells []*TableCell `parser:"(@@ | '|' | ',')*"`
}

// MarksStart reports whether the row begins with an arrow.
func (r *TableRow) MarksStart() bool { return hasSign(r.Marks, "->") }

// MarksFinal reports whether the row begins with a star.
func (r *TableRow) MarksFinal() bool { return hasSign(r.Marks, "*") }

// TableCell is a name, a dash, or a set. Read its members with [Names].
type TableCell struct {
	Pos     lexer.Position
	Name    Token   `parser:"( @(Word | String | '-')"`
	Members []Token `parser:"| @('{' ((Word | String) ','?)* '}') )"`
	Starred bool    `parser:"@'*'?"`
}

// IsSet reports whether the cell is in braces.
func (c *TableCell) IsSet() bool { return !Present(c.Name) }

func (p *parser) table(b *Block, brace Token) {
	b.Table = &Table{Open: brace}
	p.inTable = true
	b.Close = p.lines(brace, func(s *sentence) {
		if isStateLine(s) {
			b.Body = b.Body.with(statement(p, declarationRule, s))
		} else if !isRuling(s.tokens) {
			b.Table.Lines = append(b.Table.Lines, tableLine(s))
		}
	})
}

func tableLine(s *sentence) TableLine {
	row, stuck := tableRowRule.match(s)
	line := TableLine{Row: row, Empty: s.empty(), End: s.end()}
	if row == nil {
		line.Mistake = explain(tableRowRule.form, s, stuck)
	}
	if is(s.stop, ";") {
		line.Semicolon = s.stop
	}
	return line
}

// isStateLine tells options for a state from a header that begins with the word.
func isStateLine(s *sentence) bool { return IsKeyword(s.at(0), "state") && hasSign(s.tokens, "[") }

// isRuling reports whether a line only draws a line, as ---+--- does.
func isRuling(tokens []Token) bool {
	isContent := func(t Token) bool { return t.Type != signToken || strings.Trim(t.Value, "-+|=:,") != "" }
	return len(tokens) >= 2 && !slices.ContainsFunc(tokens, isContent)
}
