package syntax

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

const (
	indentation = "  "
	// commentGap is the least number of spaces between code and its comment.
	commentGap = 2
	// widestAligned keeps one long line from pushing its neighbours' comments far out.
	widestAligned = 60
)

// line is a line of the formatter's output.
type line struct {
	// within counts the braces that are open where the line begins. One that it closes at once adds no indent.
	within, indent int
	code, comment  string
	// cells are those of a table's row, until they are aligned into code.
	cells []string
}

func (l *line) append(code string) {
	if l.code != "" {
		l.code += " "
	}
	l.code += code
}

func (l *line) blank() bool { return l.code == "" && l.comment == "" }

func (l *line) width() int { return utf8.RuneCountInString(l.code) }

func (l *line) hasTrailingComment() bool { return l.comment != "" && strings.TrimSpace(l.code) != "" }

func (l *line) alignsComment() bool { return l.hasTrailingComment() && l.width() <= widestAligned }

// joinLines indents the lines, and lines up the comments of neighbours.
func joinLines(lines []line) []byte {
	lines = withoutNeedlessBlanks(lines)
	for i := range lines {
		l := &lines[i]
		if !l.blank() {
			l.code = strings.Repeat(indentation, l.indent) + l.code
		}
	}
	var out bytes.Buffer
	column := 0
	for i, l := range lines {
		if !l.alignsComment() {
			column = 0
		} else if column == 0 {
			column = commentColumn(lines[i:])
		}
		out.WriteString(l.code)
		if l.hasTrailingComment() {
			out.WriteString(strings.Repeat(" ", commentGap+max(0, column-l.width())))
		}
		out.WriteString(l.comment)
		out.WriteByte('\n')
	}
	return out.Bytes()
}

// commentColumn returns the width of the widest of the first lines that have comments to align.
func commentColumn(lines []line) int {
	column := 0
	for _, l := range lines {
		if !l.alignsComment() {
			break
		}
		column = max(column, l.width())
	}
	return column
}

// withoutNeedlessBlanks drops blank lines after another, and at either end of the file or a block.
func withoutNeedlessBlanks(lines []line) []line {
	var kept []line
	blankIsDue := false
	for _, l := range lines {
		if l.blank() {
			blankIsDue = len(kept) > 0 && !strings.HasSuffix(kept[len(kept)-1].code, " {")
			continue
		}
		if blankIsDue && !strings.HasPrefix(l.code, "}") {
			kept = append(kept, line{})
		}
		blankIsDue = false
		kept = append(kept, l)
	}
	return kept
}
