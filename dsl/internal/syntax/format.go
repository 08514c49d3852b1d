package syntax

import (
	"slices"
	"strings"
)

// Format returns a text with even spacing and indentation, plain signs and
// quotes, and aligned tables. The text must be free of mistakes.
func Format(text string) []byte {
	var f formatter
	f.text = text
	for {
		s := f.sentence()
		f.add(s)
		if s.last() {
			return joinLines(f.lines)
		}
	}
}

// formatter works on sentences and not on the tree, so that it keeps lines and comments as they are.
type formatter struct {
	splitter
	lines []line
	// block is the keyword of the open block, and firstOfBlock the index of the line after its brace.
	block        string
	firstOfBlock int
	// continuesLine says that the next sentence joins the last line.
	continuesLine bool
}

// currentLine returns the line that the next sentence belongs on.
func (f *formatter) currentLine() *line {
	if !f.continuesLine {
		inBlock := f.block != ""
		f.lines = append(f.lines, line{within: inBlock, indented: inBlock})
		f.continuesLine = true
	}
	return &f.lines[len(f.lines)-1]
}

func (f *formatter) add(s *sentence) {
	trailing := f.hoistComments(s)
	l := f.currentLine()
	l.comment = trailing
	if code := f.spell(s); code != "" {
		if f.inTable && l.code == "" && s.stop.Type == newlineToken {
			l.cells = cellsOf(s)
		}
		l.append(code)
	}
	switch {
	case s.opens():
		f.open(l, Keyword(s.at(0)))
	case s.closes():
		f.close(l)
	case is(s.stop, ";"):
		if !s.empty() || f.inTable || strings.HasSuffix(l.code, "}") {
			l.code += ";"
		}
	default:
		f.dropSemicolon(l)
		f.continuesLine = false
	}
}

// hoistComments puts the comments from within a sentence above its line, and returns the one after it.
func (f *formatter) hoistComments(s *sentence) (trailing string) {
	for _, comment := range s.comments {
		text := strings.TrimRightFunc(comment.Value, IsBlank)
		if endOf(comment) == s.stop.Pos.Offset && !s.opens() {
			trailing = text
			continue
		}
		above := line{indented: f.currentLine().within, comment: text}
		f.lines = slices.Insert(f.lines, len(f.lines)-1, above)
	}
	return trailing
}

func (f *formatter) open(l *line, keyword string) {
	l.code += " {"
	f.block = keyword
	f.firstOfBlock = len(f.lines)
	f.inTable = keyword == "table"
}

func (f *formatter) close(l *line) {
	if l.code == "" {
		l.indented = false
	}
	f.dropSemicolon(l)
	l.append("}")
	if f.inTable {
		alignCells(f.lines[f.firstOfBlock:])
	}
	f.block = ""
	f.inTable = false
}

// dropSemicolon drops one that ends nothing. In a table it may part cells.
func (f *formatter) dropSemicolon(l *line) {
	if !f.inTable {
		l.code = strings.TrimSuffix(l.code, ";")
	}
}

// spell sets the tokens of one sentence with the usual spaces.
func (f *formatter) spell(s *sentence) string {
	isRow := f.inTable && !isStateLine(s)
	if isRow && !s.empty() && plainRow(s) == nil {
		return f.asTyped(s) // a title or a ruling
	}
	hasKeyword := f.beginsWithKeyword(s)
	var out strings.Builder
	depth := 0
	for i, t := range s.tokens {
		if !isRow && isTrailingComma(t, s.at(i+1)) {
			continue
		}
		if i == 1 && hasKeyword || i > 0 && spaced(s.tokens[i-1], t, depth, isRow) {
			out.WriteByte(' ')
		}
		if i == 0 && hasKeyword {
			out.WriteString(Keyword(t))
		} else {
			out.WriteString(spellToken(t))
		}
		if isOpener(t) {
			depth++
		} else if isCloser(t) {
			depth--
		}
	}
	return out.String()
}

func (f *formatter) asTyped(s *sentence) string {
	end := s.stop.Pos.Offset
	if len(s.comments) > 0 {
		end = s.comments[0].Pos.Offset
	}
	return strings.TrimRightFunc(f.text[s.tokens[0].Pos.Offset:end], IsBlank)
}

func (f *formatter) beginsWithKeyword(s *sentence) bool {
	if isOneOf(s.at(1), "=", "->") {
		return false
	}
	switch f.block {
	case "":
		return IsKeyword(s.at(0), topKeywords...)
	case "figure", "table":
		return false
	}
	return IsKeyword(s.at(0), declarationKeywords...)
}

func isTrailingComma(t, next Token) bool {
	return is(t, ",") && (next.EOF() || isOneOf(next, ")", "]", "["))
}

func spellToken(t Token) string {
	switch t.Type {
	case stringToken:
		return `"` + Inside(t) + `"`
	case wordToken:
		return Text(t)
	}
	return t.Value
}

// spaced reports whether a space parts two tokens, within depth brackets.
func spaced(before, t Token, depth int, isRow bool) bool {
	switch {
	case isOneOf(t, ",", ")", "]", "}") || isOneOf(before, "(", "[", "{"):
		return false
	case is(t, "=") || is(before, "="):
		return depth == 0
	case is(before, ","):
		return true
	case is(t, "("):
		return !IsWord(before) || IsKeyword(before, "not", "and", "or")
	}
	isWithinValue := isOneOf(before, "-", "+", ".") || isOneOf(t, "-", "+", ".")
	return isRow || !isWithinValue
}
