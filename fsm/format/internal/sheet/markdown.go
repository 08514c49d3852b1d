package sheet

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

var (
	ruling     = file.Pattern(`^[\s>]*[|+]?(\s*:?[-=]+:?\s*[|+])+(\s*:?[-=]+:?\s*)?\s*$`)
	tableFirst = file.Pattern(`^(\s|#.*\n)*[^\n{=]*\|.*\n[ \t]*\|?[ \t]*:?-+:?[ \t]*[|+]`)
)

// SniffMarkdown reports whether a text begins with a table of bars, after any headings.
func SniffMarkdown(head string) bool { return tableFirst().MatchString(head) }

// ReadMarkdown reads the first table of a page that is an automaton's.
func ReadMarkdown(source *file.Source) (*file.Document, error) {
	tables, err := findTables(source)
	if err != nil {
		return nil, err
	}
	if len(tables) == 0 {
		return nil, source.Errorf(file.WholeFile, "there is no table here: rows of cells between bars, with a ruling")
	}
	// Where some tables have a start mark, the others are about something else.
	if slices.ContainsFunc(tables, hasStartMark) {
		tables = slices.DeleteFunc(tables, func(records []record) bool { return !hasStartMark(records) })
	}
	var firstErr error
	for i, records := range tables {
		trial := source.Trial()
		doc, err := readGrid(trial, records)
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			continue
		}
		source.Adopt(trial)
		if len(tables) > 1 {
			const message = "this table is read, which is number %d of %d that may be automata; " +
				"to read another, give it a file of its own"
			source.Warnf(records[0][0].Offset, message, i+1, len(tables))
		}
		doc.MayHideFinals = true
		return doc, nil
	}
	return nil, firstErr
}

func hasStartMark(records []record) bool {
	return slices.ContainsFunc(records, func(r record) bool {
		return cutMarks(r.text(0)).start || cutMarks(r.text(len(r)-1)).start
	})
}

// maxTables keeps the search quick, as each failed reading looks for its line.
const maxTables = 200

// findTables returns each run of lines with bars that has a ruling.
func findTables(source *file.Source) ([][]record, error) {
	var tables [][]record
	var current []record
	isRuled := false
	finish := func() {
		if isRuled && len(current) > 0 {
			tables = append(tables, current)
		}
		current = nil
		isRuled = false
	}
	offset := 0
	for line := range strings.Lines(source.Text) {
		switch {
		case strings.ContainsAny(line, "|+") && ruling().MatchString(line) && !isRowOfDashes(line, isRuled):
			isRuled = true
		case strings.Contains(line, "|"):
			if cells := splitRow(line, offset).trimmed(); len(cells) > 0 {
				current = append(current, cells)
			}
		default:
			finish()
		}
		if len(tables) > maxTables {
			return nil, source.Errorf(offset, "the page has more than the limit of %d tables", maxTables)
		}
		offset += len(line)
	}
	finish()
	return tables, source.Context().Err()
}

// isRowOfDashes tells the row of a state called - from a second ruling.
func isRowOfDashes(line string, isRuled bool) bool { return isRuled && !strings.Contains(line, "--") }

// splitRow cuts a line at the bars that no backslash precedes. Those at its ends make no cells.
func splitRow(line string, offset int) record {
	rest := strings.TrimLeft(line, " \t")
	rest = strings.TrimPrefix(strings.TrimPrefix(rest, "> |"), "|")
	var cells record
	for strings.TrimSpace(rest) != "" {
		end := 0
		for end < len(rest) && (rest[end] != '|' || end > 0 && rest[end-1] == '\\') {
			end++
		}
		at := offset + len(line) - len(strings.TrimLeft(rest, " "))
		cells = append(cells, table.Cell{Text: tidy(plainText(rest[:end])), Offset: at})
		rest = rest[min(end+1, len(rest)):]
	}
	return cells
}

var (
	emphasis  = file.Pattern(`\*\*([^*]+)\*\*|\b__([^_]+)__\b|` + "`([^`]+)`" + `|\$([^$]+)\$`)
	italics   = file.Pattern(`^\*([^*\s](?:[^*]*[^*\s\\])?)\*$`)
	tag       = file.Pattern(`(?i)</?(sub|sup|b|i|u|em|strong|code|span|center|font)( [^>]*)?>`)
	lineBreak = file.Pattern(`(?i)<br ?/?>`)
	texFont   = file.Pattern(`\\(?:text|math)(?:bf|tt|rm|it|sf)?\{([^{}]*)\}`)
	texScript = file.Pattern(`([_^])\{([^{}]*)\}`)
	escaped   = file.Pattern(`\\([[:punct:] ])`)
	texSigns  = strings.NewReplacer(
		`\leftrightarrow`, "↔", `\longrightarrow`, "→", `\rightarrow`, "→",
		`\Rightarrow`, "→", `\rarr`, "→", `\to`, "→",
		`\leftarrow`, "←", `\gets`, "←", `^\ast`, "*", `^*`, "*", `\ast`, "*", `\star`, "*",
		`\emptyset`, "∅", `\varnothing`, "∅", `\empty`, "∅", `\phi`, "∅", `\Phi`, "∅",
		`\varepsilon`, "ε", `\epsilon`, "ε", `\lambda`, "λ", `\delta`, "δ", `\lbrace`, "{", `\rbrace`, "}",
		`\,`, " ", `\;`, " ", `\:`, " ", `\!`, "", `\quad`, " ",
	)
)

// plainText removes the markup of Markdown, HTML and TeX from a cell.
func plainText(cell string) string {
	cell = strings.TrimSpace(cell)
	if !strings.ContainsAny(cell, "*_`$<&\\") {
		return cell
	}
	// Twice, for mathematics inside bold type.
	for range 2 {
		cell = emphasis().ReplaceAllString(cell, "$1$2$3$4")
	}
	cell = italics().ReplaceAllString(cell, "$1")
	cell = lineBreak().ReplaceAllString(tag().ReplaceAllString(cell, ""), " ")
	cell = texScript().ReplaceAllString(texFont().ReplaceAllString(cell, "$1"), "$1$2")
	cell = escaped().ReplaceAllString(texSigns.Replace(cell), "$1")
	return html.UnescapeString(cell)
}
