// Package sheet reads transition tables and lists of edges, from spreadsheets and from Markdown.
package sheet

import (
	"cmp"
	"slices"

	"fsmfig/fsm/format/internal/file"
)

var (
	markedRow  = file.Pattern(`^[^{=]*?\n"?(->|→|↔|\*)[^\n:]*[,;\t]`)
	headerLine = file.Pattern(`(?i)^\s*"?(from|source|state)"?[,;\t][^\n{=]*[,;\t][^\n{=]*\n`)
)

// Sniff reports whether a text has a row of cells that begins with a start or final mark, or a telling header.
func Sniff(head string) bool { return markedRow().MatchString(head) || headerLine().MatchString(head) }

// Read reads a table with commas, semicolons or tabs between its cells.
func Read(source *file.Source) (*file.Document, error) {
	if SniffMarkdown(source.Text) {
		return ReadMarkdown(source)
	}
	records, err := readRecords(source)
	if err != nil {
		return nil, err
	}
	// A comma in the header alone is a symbol.
	if !slices.ContainsFunc(records[min(1, len(records)):], func(r record) bool { return len(r) > 1 }) {
		if aligned := alignedRecords(source.Text); len(records) > 1 && !isRule(records[0]) && hasMoves(aligned) {
			records = aligned
		}
	}
	doc, err := readGrid(source, records)
	if err != nil {
		return nil, err
	}
	doc.LikelyStart = cmp.Or(doc.LikelyStart, doc.StartByName())
	return doc, nil
}

// layout reads records in one arrangement. It returns nothing if they do not have it.
type layout func(*file.Source, []record) (*file.Document, error)

// layouts are tried in turn, the most telling first.
var layouts = []layout{
	readWrittenRules,
	readSections,
	readNumberedFrame,
	readTransposed,
	readWithStatesElsewhere,
	readTable,
}

// lastResorts apply to few files, so their mistakes are not reported.
var lastResorts = []layout{
	readMatrix,
	readPartialTable,
	readWithoutIndex,
	readBareEdgeList,
	readPairs,
	readUnmarkedColumns,
	readWithShortNames,
	readUnnamedRows,
}

// readGrid returns the first reading that has no mistake, or else the first mistake.
func readGrid(source *file.Source, records []record) (*file.Document, error) {
	if doc, err := readEdgeList(source, records); doc != nil || err != nil {
		return doc, err
	}
	var firstErr error
	for i, read := range slices.Concat(layouts, lastResorts) {
		trial := source.Trial()
		doc, err := read(trial, cloneRecords(records))
		if doc != nil {
			source.Adopt(trial)
			return doc, nil
		}
		if i < len(layouts) {
			firstErr = cmp.Or(firstErr, err)
		}
		if err := source.Context().Err(); err != nil {
			return nil, err
		}
	}
	return nil, firstErr
}

func cloneRecords(records []record) []record {
	clones := make([]record, len(records))
	for i, r := range records {
		clones[i] = slices.Clone(r)
	}
	return clones
}
