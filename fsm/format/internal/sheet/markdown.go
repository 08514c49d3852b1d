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
		tables = findHTMLTables(source)
	}
	if len(tables) == 0 {
		tables = findFencedTables(source)
		if found, _ := readTables(source, tables); len(found) == 0 {
			tables = nil
		}
	}
	if len(tables) == 0 {
		tables = findListsOfRules(source)
	}
	if len(tables) == 0 {
		return nil, explainNoTable(source)
	}
	// Where some tables have a start mark, the others are about something else.
	marked := slices.DeleteFunc(slices.Clone(tables), func(records []record) bool { return !hasStartMark(records) })
	found, err := readTables(source, marked)
	if len(found) == 0 && (err == nil || !slices.ContainsFunc(marked, hasMoves)) {
		var otherErr error
		found, otherErr = readTables(source, slices.DeleteFunc(slices.Clone(tables), hasStartMark))
		err = cmp.Or(err, otherErr)
	}
	if len(found) == 0 {
		return nil, cmp.Or(err, source.Errorf(file.WholeFile, "no table here has a transition"))
	}
	first := found[0]
	source.Adopt(first.trial)
	warnOfOtherTables(source, tables, found)
	guessFromPage(source.Text, first.records, first.doc)
	first.doc.MayHideFinals = true
	return first.doc, nil
}

func explainNoTable(source *file.Source) error {
	if at := strings.Index(source.Text, "```mermaid"); at >= 0 {
		return source.Errorf(at, "there is no table here, and fsmfig does not read a Mermaid diagram")
	}
	return source.Errorf(file.WholeFile, "there is no table here: rows of cells between bars, with a ruling")
}

// warnOfOtherTables counts the tables that were read, and those with moves that were not.
func warnOfOtherTables(source *file.Source, tables [][]record, found []readingOfTable) {
	var offsets []int
	for _, reading := range found {
		offsets = append(offsets, reading.records[0][0].Offset)
	}
	chosen := offsets[0]
	for _, records := range tables {
		if hasMoves(records) {
			offsets = append(offsets, records[0][0].Offset)
		}
	}
	slices.Sort(offsets)
	offsets = slices.Compact(offsets)
	if len(offsets) > 1 {
		const message = "this table is read, which is number %d of %d that may be automata; " +
			"to read another, give it a file of its own"
		source.Warnf(chosen, message, slices.Index(offsets, chosen)+1, len(offsets))
	}
}

type readingOfTable struct {
	records []record
	trial   *file.Source
	doc     *file.Document
}

// readTables returns those that are automata with a transition, and the first mistake in any other.
func readTables(source *file.Source, tables [][]record) (found []readingOfTable, firstErr error) {
	for _, records := range tables {
		trial := source.Trial()
		doc, err := readGrid(trial, records)
		firstErr = cmp.Or(firstErr, err)
		if err != nil || doc.Other == nil && doc.Automaton.NumTransitions() == 0 {
			continue
		}
		if len(found) == 0 && firstErr != nil && hasStartMark(records) {
			trial.Warnf(records[0][0].Offset, "this table is read, as an earlier one cannot be: %v", firstErr)
		}
		found = append(found, readingOfTable{records, trial, doc})
	}
	return found, firstErr
}

// hasMoves tells a transition table with a mistake from a table that describes the states.
func hasMoves(records []record) bool {
	hasRow := map[string]bool{}
	for _, r := range records[1:] {
		hasRow[cutMarks(r.text(0)).name] = true
	}
	return slices.ContainsFunc(records[1:], func(r record) bool {
		return slices.ContainsFunc(r[1:], func(c table.Cell) bool { return hasRow[c.Text] })
	})
}

// findListsOfRules returns each run of lines such as δ(p, a) = q, as a table of one column.
func findListsOfRules(source *file.Source) [][]record {
	var lists [][]record
	var current []record
	offset := 0
	// The full stop ends the last run.
	for line := range strings.Lines(source.Text + "\n.") {
		text := strings.TrimRight(strings.TrimLeft(plainText(line), "-*> "), ",.; ")
		r := record{{Text: text, Offset: offset}}
		switch {
		case strings.Contains(text, "(") && isRule(r):
			current = append(current, r)
		case strings.TrimSpace(line) != "":
			if len(current) > 1 && len(lists) < maxTables {
				lists = append(lists, current)
			}
			current = nil
		}
		offset += len(line)
	}
	return lists
}

// findFencedTables returns the fenced blocks whose cells have only spaces between them, or bars and no ruling.
func findFencedTables(source *file.Source) [][]record {
	var tables [][]record
	var current []record
	isFenced := false
	offset := 0
	for line := range strings.Lines(source.Text) {
		switch {
		case strings.HasPrefix(strings.TrimSpace(line), "```"):
			if len(current) > 1 && len(tables) < maxTables && hasMoves(current) {
				tables = append(tables, current)
			}
			current = nil
			isFenced = !isFenced
		case !isFenced || strings.Trim(line, " \t\n-=|+") == "":
		case strings.Contains(line, "|"):
			if cells := splitRow(line, offset).trimmed(); len(cells) > 0 {
				current = append(current, cells)
			}
		default:
			current = append(current, splitAtSpaces(line, offset, current == nil))
		}
		offset += len(line)
	}
	return tables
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
	emphasis     = file.Pattern(`\*\*([^*]+)\*\*|\b__([^_]+)__\b|` + "`([^`]+)`" + `|\$([^$]+)\$`)
	italics      = file.Pattern(`^\*([^*\s](?:[^*]*[^*\s\\])?)\*$`)
	italicRemark = file.Pattern(`[*_](\([^()]+\))[*_]`)
	tag          = file.Pattern(`(?i)</?(sub|sup|b|i|u|em|strong|code|span|center|font)( [^>]*)?>`)
	lineBreak    = file.Pattern(`(?i)<br ?/?>`)
	texFont      = file.Pattern(`\\(?:(?:text|math)(?:bf|tt|rm|it|sf)?|boxed|underline)\{([^{}]*)\}`)
	texScript    = file.Pattern(`([_^])\{([^{}]*)\}`)
	escaped      = file.Pattern(`\\([[:punct:] ])`)
	texSigns     = strings.NewReplacer(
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
	cell = italicRemark().ReplaceAllString(cell, "$1")
	cell = lineBreak().ReplaceAllString(tag().ReplaceAllString(cell, ""), " ")
	cell = texScript().ReplaceAllString(texFont().ReplaceAllString(cell, "$1"), "$1$2")
	cell = escaped().ReplaceAllString(texSigns.Replace(cell), "$1")
	return html.UnescapeString(cell)
}
