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
	// outer lists the places that the open braces stand in.
	outer []place
	// firstOfTable is the index of the line after the latest opening brace.
	firstOfTable int
	// continuesLine says that the next sentence joins the last line.
	continuesLine bool
}

// currentLine returns the line that the next sentence belongs on.
func (f *formatter) currentLine() *line {
	if !f.continuesLine {
		f.lines = append(f.lines, line{within: len(f.outer), indent: len(f.outer)})
		f.continuesLine = true
	}
	return &f.lines[len(f.lines)-1]
}

func (f *formatter) add(s *sentence) {
	trailing := f.hoistComments(s)
	l := f.currentLine()
	l.comment = trailing
	if code := f.spell(s); code != "" {
		if f.place == inTable && l.code == "" && s.stop.Type == newlineToken {
			l.cells = cellsOf(withCompoundCells(f.text, s))
		}
		l.append(code)
	}
	switch {
	case s.opens():
		f.open(l, s)
	case s.closes():
		f.close(l)
	case is(s.stop, ";"):
		if !s.empty() || f.place == inTable || strings.HasSuffix(l.code, "}") {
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
		above := line{indent: f.currentLine().within, comment: text}
		f.lines = slices.Insert(f.lines, len(f.lines)-1, above)
	}
	return trailing
}

func (f *formatter) open(l *line, head *sentence) {
	l.code += " {"
	f.outer = append(f.outer, f.place)
	f.place = placeOpenedBy(head, f.place)
	f.firstOfTable = len(f.lines)
}

func (f *formatter) close(l *line) {
	depth := len(f.outer) - 1
	if l.code == "" {
		l.indent = depth
	}
	f.dropSemicolon(l)
	l.append("}")
	if f.place == inTable {
		alignCells(f.lines[f.firstOfTable:])
	}
	f.place = f.outer[depth]
	f.outer = f.outer[:depth]
}

// dropSemicolon drops one that ends nothing. In a table it may part cells.
func (f *formatter) dropSemicolon(l *line) {
	if f.place != inTable {
		l.code = strings.TrimSuffix(l.code, ";")
	}
}

// spell sets the tokens of one sentence with the usual spaces.
func (f *formatter) spell(s *sentence) string {
	switch {
	case s.empty():
		return ""
	case f.place != inTable:
		return speller{sentence: s, hasKeyword: f.beginsWithKeyword(s)}.spell()
	case isOptionLine(s):
		return speller{sentence: reread(f.text, s), hasKeyword: true}.spell()
	case plainRow(s) == nil || withCompoundCells(f.text, s) != s:
		return f.asTyped(s) // a title, a ruling, or a row in which spaces count
	}
	return speller{sentence: s, isRow: true}.spell()
}

func (f *formatter) asTyped(s *sentence) string {
	end := s.stop.Pos.Offset
	if len(s.comments) > 0 {
		end = s.comments[0].Pos.Offset
	}
	return strings.TrimRightFunc(f.text[s.tokens[0].Pos.Offset:end], IsBlank)
}

func (f *formatter) beginsWithKeyword(s *sentence) bool {
	switch {
	case s.opens():
		return true
	case f.place == atTop:
		return IsKeyword(s.at(0), topKeywords...) && !is(s.at(1), "=")
	case f.place == inMachine:
		return beginsWithLineKeyword(s)
	}
	return false
}
