package sheet

import (
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

var (
	htmlTable = file.Pattern(`(?is)<table\b.*?</table>`)
	htmlRow   = file.Pattern(`(?is)<tr\b.*?</tr>`)
	htmlCell  = file.Pattern(`(?is)<t[dh]\b[^>]*>(.*?)</t[dh]>`)
	htmlSpan  = file.Pattern(`(?i)(?:row|col)span`)
)

// findHTMLTables returns those of a Markdown page that have moves. One whose cells span others is left out.
func findHTMLTables(source *file.Source) [][]record {
	var tables [][]record
	for _, place := range htmlTable().FindAllStringIndex(source.Text, maxTables) {
		text := source.Text[place[0]:place[1]]
		var records []record
		for _, row := range htmlRow().FindAllStringIndex(text, -1) {
			if cells := htmlCells(text[row[0]:row[1]], place[0]+row[0]); len(cells) > 0 {
				records = append(records, cells)
			}
		}
		if len(records) > 1 && hasMoves(records) && !htmlSpan().MatchString(text) {
			tables = append(tables, records)
		}
	}
	return tables
}

func htmlCells(row string, offset int) record {
	var cells record
	for _, match := range htmlCell().FindAllStringSubmatchIndex(row, -1) {
		text := row[match[2]:match[3]]
		cells = append(cells, table.Cell{Text: tidy(plainText(text)), Offset: offset + match[2]})
	}
	return cells.trimmed()
}
