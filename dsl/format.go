package dsl

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"
)

// Format returns a source with even spacing and indentation, plain signs and
// quotes, and aligned tables. It keeps the lines, the comments and the
// meaning, and refuses a source whose syntax is wrong.
func Format(name string, data []byte) (tidied []byte, warnings Diagnostics, err error) {
	src := &source{name: name}
	if src.decode(data) {
		p := newParser(context.Background(), src)
		p.syntaxOnly = true
		p.file()
	}
	if err := src.failure(); err != nil {
		return nil, nil, err
	}
	f := formatter{splitter: splitter{scanner: scanner{text: src.text}}}
	for f.add(f.statement()) {
	}
	return f.bytes(), src.diagnostics, nil
}

// line is a line of output. A table's row has cells in place of code.
type line struct {
	// A line that closes a block begins within it, and is not indented.
	within, indented bool
	code, comment    string
	cells            []string
}

func (l line) blank() bool { return l.code == "" && l.comment == "" && l.cells == nil }

type formatter struct {
	splitter
	lines []line
	// block is the keyword of the open block, and opened its first line.
	block  string
	opened int
	// fresh says that the next statement begins a line.
	fresh bool
}

func (f *formatter) current() *line {
	if f.fresh || len(f.lines) == 0 {
		f.lines, f.fresh = append(f.lines, line{within: f.block != "", indented: f.block != ""}), false
	}
	return &f.lines[len(f.lines)-1]
}

// add reports whether more statements follow.
func (f *formatter) add(s statement) bool {
	var trailing string
	for _, c := range s.comments {
		text := strings.TrimRightFunc(c.Value, isBlank)
		if c.Pos.Offset+len(c.Value) == s.stop.Pos.Offset && !s.opens() {
			trailing = text
			continue
		}
		// A comment from within a statement goes above its line.
		above := line{indented: f.current().within, comment: text}
		f.lines = slices.Insert(f.lines, len(f.lines)-1, above)
	}
	l := f.current()
	if code := f.spell(s); code != "" {
		if f.inTable && l.code == "" && s.stop.Type == newlineToken {
			l.cells = cellsOf(s.tokens)
		}
		l.code = strings.TrimPrefix(l.code+" ", " ") + code
	}
	switch l.comment = trailing; {
	case s.opens():
		l.code += " {"
		f.block, f.opened = strings.ToLower(s.at(0).Value), len(f.lines)
		f.inTable = f.block == "table"
	case s.closes():
		if l.code == "" {
			l.indented = false
		}
		if l.code = strings.TrimPrefix(f.trimmed(l.code)+" }", " "); f.inTable {
			alignCells(f.lines[min(f.opened, len(f.lines)):])
		}
		f.block, f.inTable = "", false
	case is(s.stop, ";"):
		if len(s.tokens) > 0 || f.inTable || strings.HasSuffix(l.code, "}") {
			l.code += ";"
		}
	default:
		l.code, f.fresh = f.trimmed(l.code), true
	}
	return !s.last()
}

// trimmed drops a semicolon that ends nothing. In a table it may part cells.
func (f *formatter) trimmed(code string) string {
	if f.inTable {
		return code
	}
	return strings.TrimSuffix(code, ";")
}

func spellToken(t token) string {
	if t.Type == stringToken {
		return `"` + inside(t) + `"`
	}
	if t.Type == wordToken {
		return textOf(t)
	}
	return t.Value
}

// spell sets the tokens of one statement with the usual spaces.
func (f *formatter) spell(s statement) string {
	keywords := bodyKeywords
	if f.block == "" {
		keywords = topKeywords
	}
	keyword := f.block != "figure" && f.block != "table" && isKeyword(s.at(0), keywords...) && !is(s.at(1), "=") && !is(s.at(1), "->")
	isRow := f.inTable && !isStateLine(s)
	if isRow && len(s.tokens) > 0 {
		if row, _ := tableRowRule.match(s.tokens, 0); row == nil || isRule(s.tokens) {
			end := s.stop.Pos.Offset
			if len(s.comments) > 0 {
				end = s.comments[0].Pos.Offset
			}
			return strings.TrimRightFunc(f.text[s.tokens[0].Pos.Offset:end], isBlank) // a title or a rule stays as typed
		}
	}
	var out strings.Builder
	depth := 0
	for i, t := range s.tokens {
		next := s.at(i + 1)
		if is(t, ",") && !isRow && (next.EOF() || is(next, ")") || is(next, "]") || is(next, "[")) {
			continue
		}
		if i > 0 && spaced(s.tokens[i-1], t, depth, isRow) || i == 1 && keyword {
			out.WriteByte(' ')
		}
		if text := spellToken(t); i == 0 && keyword {
			out.WriteString(strings.ToLower(text))
		} else {
			out.WriteString(text)
		}
		if is(t, "(") || is(t, "[") {
			depth++
		} else if is(t, ")") || is(t, "]") {
			depth--
		}
	}
	return out.String()
}

func spaced(before, t token, depth int, inTable bool) bool {
	joins := func(t token) bool { return !inTable && (is(t, "-") || is(t, "+") || is(t, ".")) }
	switch {
	case is(t, ",") || is(t, ")") || is(t, "]") || is(t, "}") || is(before, "(") || is(before, "[") || is(before, "{"):
		return false
	case is(t, "=") || is(before, "="):
		return depth == 0
	case is(before, ","):
		return true
	case is(t, "("):
		return before.Type != wordToken || isKeyword(before, "not", "and", "or")
	}
	return !joins(before) && !joins(t)
}

// cellsOf returns the marks of a plain row and then its cells, or nil.
func cellsOf(tokens []token) []string {
	row, _ := tableRowRule.match(tokens, 0)
	if row == nil || isRule(tokens) || len(row.Cells) == 0 {
		return nil
	}
	cells := []string{""}
	for _, mark := range row.Marks {
		cells[0] += mark.Value
	}
	for _, c := range row.Cells {
		text := spellToken(c.Name)
		if c.Name.Value == "" {
			var members []string
			for member := range names(c.Members) {
				members = append(members, spellToken(member))
			}
			text = "{" + strings.Join(members, ", ") + "}"
		}
		if c.Starred {
			text += "*"
		}
		cells = append(cells, text)
	}
	if slices.ContainsFunc(tokens, func(t token) bool { return is(t, "|") }) {
		return nil
	}
	return cells
}

// alignCells pads the rows into columns. A header that is one cell short has none over the states.
func alignCells(lines []line) {
	columns := 0
	for _, l := range lines {
		if l.cells != nil {
			columns = len(l.cells)
		}
	}
	widths := make([]int, columns)
	for i, l := range lines {
		if len(l.cells) == columns-1 && columns > 2 && l.cells[0] == "" {
			lines[i].cells = slices.Insert(l.cells, 0, "")
		}
		for j, cell := range lines[i].cells {
			if len(lines[i].cells) == columns {
				widths[j] = max(widths[j], utf8.RuneCountInString(cell))
			}
		}
	}
	for i, l := range lines {
		if len(l.cells) != columns || columns == 0 {
			continue
		}
		var code strings.Builder
		for j, cell := range l.cells {
			if pad := strings.Repeat(" ", min(widths[j]-utf8.RuneCountInString(cell), 40)); j > 0 {
				code.WriteString(cell + pad + "  ")
			} else if widths[0] > 0 {
				code.WriteString(pad + cell + " ")
			}
		}
		lines[i].code = strings.TrimRight(code.String(), " ")
	}
}

// bytes drops needless blank lines, and lines up the comments of neighbouring lines.
func (f *formatter) bytes() []byte {
	const widestAligned = 60
	var kept []line
	for _, l := range f.lines {
		last := len(kept) - 1
		if last >= 0 && kept[last].blank() && strings.HasPrefix(l.code, "}") {
			kept = kept[:last]
		}
		if l.indented && !l.blank() {
			l.code = "  " + l.code
		}
		if !l.blank() || last >= 0 && !kept[last].blank() && !strings.HasSuffix(kept[last].code, " {") {
			kept = append(kept, l)
		}
	}
	if last := len(kept) - 1; last >= 0 && kept[last].blank() {
		kept = kept[:last]
	}
	trails := func(l line) bool {
		return l.comment != "" && strings.TrimSpace(l.code) != "" && utf8.RuneCountInString(l.code) <= widestAligned
	}
	var out []byte
	column := 0
	for i, l := range kept {
		if !trails(l) {
			column = 0
		} else if column == 0 {
			for j := i; j < len(kept) && trails(kept[j]); j++ {
				column = max(column, utf8.RuneCountInString(kept[j].code))
			}
		}
		if out = append(out, l.code...); l.comment != "" && strings.TrimSpace(l.code) != "" {
			out = append(out, strings.Repeat(" ", 2+max(0, column-utf8.RuneCountInString(l.code)))...)
		}
		out = append(append(out, l.comment...), '\n')
	}
	return out
}
