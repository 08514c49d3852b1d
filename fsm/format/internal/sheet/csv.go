package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// record is the cells of a line, without the empty ones at its end.
type record []table.Cell

// sampledBytes is enough lines to tell the delimiter by.
const sampledBytes = 1 << 16

// findDelimiter returns the one that a sep= line names, with that line's
// length, or else the one that most lines hold.
func findDelimiter(text string) (delimiter rune, skip int) {
	firstLine, _, _ := strings.Cut(text, "\n")
	named, hasSep := strings.CutPrefix(firstLine, "sep=")
	if hasSep && named != "" && strings.ContainsAny(named[:1], ",;\t|") {
		return rune(named[0]), len(firstLine)
	}
	linesWith := countLinesWith(text[:min(len(text), sampledBytes)])
	delimiter = '\t'
	for _, candidate := range ";,|" {
		if linesWith[candidate] > linesWith[delimiter] {
			delimiter = candidate
		}
	}
	// Where the usual ones are symbols in the header, another parts the cells of every line.
	for _, candidate := range "#:@&" {
		const leastLines = 3 // a header and two states
		isOnEveryLine := linesWith[candidate] >= max(leastLines, linesWith['\n'])
		if linesWith[delimiter] == 1 && isOnEveryLine {
			delimiter = candidate
		}
	}
	return delimiter, 0
}

// countLinesWith counts, for each character, the lines that hold it outside quotes and brackets.
func countLinesWith(text string) map[rune]int {
	linesWith := map[rune]int{}
	for line := range strings.Lines(text) {
		seen := map[rune]bool{}
		quoted := false
		braced := false
		for _, c := range line {
			switch {
			case c == '"':
				quoted = !quoted
			case strings.ContainsRune("{[}]", c):
				braced = c == '{' || c == '['
			case !quoted && !braced && !seen[c]:
				seen[c] = true
				linesWith[c]++
			}
		}
	}
	return linesWith
}

// lineStarts holds the offset of each line.
type lineStarts []int

func findLineStarts(text string, from int) lineStarts {
	starts := lineStarts{from}
	for i := from; i < len(text); i++ {
		if text[i] == '\n' {
			starts = append(starts, i+1)
		}
	}
	return starts
}

func (s lineStarts) offset(line, column int) int { return s[min(line, len(s))-1] + column - 1 }

func readRecords(source *file.Source) ([]record, error) {
	delimiter, skip := findDelimiter(source.Text)
	records, err := parseRecords(source, delimiter, skip)
	// A program that quotes nothing writes the symbol " bare.
	header, _, _ := strings.Cut(source.Text[skip:], "\n")
	bareQuote := string(delimiter) + `"` + string(delimiter)
	if err != nil && strings.Count(source.Text, `"`) == 1 && strings.Contains(header, bareQuote) {
		return splitRecords(source.Text, delimiter, skip), source.Context().Err()
	}
	return records, err
}

// splitRecords cuts each line at every delimiter.
func splitRecords(text string, delimiter rune, offset int) []record {
	var records []record
	for line := range strings.Lines(text[offset:]) {
		var cells record
		at := offset
		for field := range strings.SplitSeq(line, string(delimiter)) {
			cells = append(cells, table.Cell{Text: tidy(field), Offset: at})
			at += len(field) + 1
		}
		if cells = cells.trimmed(); len(cells) > 0 {
			records = append(records, cells)
		}
		offset += len(line)
	}
	return records
}

func parseRecords(source *file.Source, delimiter rune, skip int) ([]record, error) {
	starts := findLineStarts(source.Text, skip)
	parser := csv.NewReader(strings.NewReader(source.Text[skip:]))
	parser.Comma = delimiter
	parser.FieldsPerRecord = -1
	parser.TrimLeadingSpace = delimiter != '\t'
	var records []record
	for source.Context().Err() == nil {
		fields, err := parser.Read()
		if errors.Is(err, io.EOF) {
			return records, nil
		}
		if mistake, ok := errors.AsType[*csv.ParseError](err); ok {
			at := starts.offset(mistake.Line, mistake.Column)
			return nil, source.Errorf(at, "the quotes are wrong: %v", mistake.Err)
		}
		var cells record
		for i := 0; i < len(fields); {
			n := fieldsInCell(fields[i:])
			text := tidy(strings.Join(fields[i:i+n], ","))
			cells = append(cells, table.Cell{Text: text, Offset: starts.offset(parser.FieldPos(i))})
			i += n
		}
		cells = cells.trimmed()
		if len(cells) > 0 {
			records = append(records, cells)
		}
	}
	return nil, source.Context().Err()
}

func (r record) trimmed() record {
	for len(r) > 0 && r[len(r)-1].Text == "" {
		r = r[:len(r)-1]
	}
	return r
}

// maxSetMembers keeps the search for a closing brace linear.
const maxSetMembers = 1000

// fieldsInCell counts the fields of the first cell. Typed by hand, {p, q} and
// [p, q] have no quotes to hold them together.
func fieldsInCell(fields []string) int {
	first := strings.TrimLeftFunc(strings.TrimPrefix(fields[0], "<"), isPartOfMark)
	for _, brackets := range []string{"{}", "[]", "()"} {
		if len(strings.TrimSpace(fields[0])) > 1 && strings.HasPrefix(first, brackets[:1]) {
			closes := func(field string) bool { return strings.Contains(field, brackets[1:]) }
			last := slices.IndexFunc(fields[:min(len(fields), maxSetMembers)], closes)
			return max(last, 0) + 1
		}
	}
	return 1
}

// tidy drops padding, Markdown's bold type, and the apostrophe or ="…" that keeps
// a spreadsheet from taking text as a formula or a number.
func tidy(text string) string {
	const zeroWidthSpace = "\u200b"
	text = strings.Join(strings.Fields(strings.ReplaceAll(text, zeroWidthSpace, "")), " ")
	isFormula := len(text) > len(`=""`) && strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`)
	if isFormula {
		return text[len(`="`) : len(text)-1]
	}
	isBold := len(text) > len("****") && strings.HasPrefix(text, "**") && strings.HasSuffix(text, "**")
	if isBold {
		return text[len("**") : len(text)-len("**")]
	}
	if len(text) > 1 && text[0] == '\'' && strings.Count(text, "'") == 1 {
		// A spreadsheet may curl the quote that closes.
		text = strings.TrimSuffix(text[1:], "’")
	}
	return strings.ReplaceAll(text, ", ", ",")
}

// An aligned cell is a word or a set, with any marks that stand apart before it.
var alignedCell = file.Pattern(`(?:(?:->|[→*])\s*)*(?:\{[^{}]*\}|\S+)`)

// splitAtSpaces cuts a line of a table that is aligned with spaces. An indented header has an empty corner.
func splitAtSpaces(line string, offset int, isHeader bool) record {
	var cells record
	for _, place := range alignedCell().FindAllStringIndex(line, -1) {
		cells = append(cells, table.Cell{Text: tidy(line[place[0]:place[1]]), Offset: offset + place[0]})
	}
	if isHeader && len(cells) > 0 && cells[0].Offset > offset && !file.KeyOf(cells[0].Text).IsState() {
		return append(record{{Offset: offset}}, cells...)
	}
	return cells
}

// alignedRecords reads a text that has no delimiter at all.
func alignedRecords(text string) []record {
	var records []record
	offset := 0
	for line := range strings.Lines(text) {
		if cells := splitAtSpaces(line, offset, records == nil); len(cells) > 0 {
			records = append(records, cells)
		}
		offset += len(line)
	}
	return records
}
