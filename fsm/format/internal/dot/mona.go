package dot

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// MONA writes a line for each track, and on it that track's bit of each column. X is either bit.
var trackLines = file.Pattern(`^[01X]([ ,][01X])*(\n[01X]([ ,][01X])*)*\n?$`)

// lastTrack matches a label whose last line alone has commas between its columns.
var lastTrack = file.Pattern(`^[^,]+\n[01](,[01])+\n?$`)

// maxTracks keeps the 2ⁿ columns of a label of X's within reach of the limit of expansion.
const maxTracks = 24

func isByMONA(g *graph) bool {
	hasTracks := false
	for _, a := range g.arrows {
		if a.label != "" && !trackLines().MatchString(a.label) {
			return false
		}
		isStacked := strings.Contains(strings.TrimSpace(a.label), "\n")
		hasColumns := strings.Contains(a.label, " ") && lastTrack().MatchString(a.label)
		hasTracks = hasTracks || isStacked && (strings.Contains(a.label, "X") || hasColumns)
	}
	return hasTracks || g.name == "MONA_DFA"
}

// readMONA spells a column from the top, as 01.
func readMONA(d *drawing) (*file.Document, error) {
	for i, a := range d.moves {
		columns := columnsOf(a.label)
		if columns == nil {
			return nil, d.Errorf(a.offset, "MONA's label %.40q lacks a bit for each track of each column", a.label)
		}
		for _, column := range columns {
			if err := d.Expand(a.offset, 1<<min(strings.Count(column, "X"), maxTracks)); err != nil {
				return nil, err
			}
			d.picture.Edges[i].Symbols = append(d.picture.Edges[i].Symbols, fillIn(column)...)
		}
	}
	if len(d.moves) > 0 {
		const message = "labels are read as MONA's columns of bits, each spelt from the top, in which X is either bit"
		d.Warnf(d.moves[0].offset, message)
	}
	if i := slices.IndexFunc(d.states, func(n *node) bool { return n.word("shape") == "box" }); i >= 0 {
		d.Warnf(d.states[i].offset, "MONA's don't-care states, drawn as boxes, are read as not final")
	}
	return d.exactly()
}

// columnsOf returns nil if the label is empty, or its lines differ in length.
func columnsOf(text string) []string {
	var columns [][]byte
	for line := range strings.Lines(text) {
		bits := strings.FieldsFunc(line, func(c rune) bool { return c == ' ' || c == ',' || c == '\n' })
		if columns == nil {
			columns = make([][]byte, len(bits))
		}
		if len(bits) != len(columns) {
			return nil
		}
		for i, bit := range bits {
			columns[i] = append(columns[i], bit...)
		}
	}
	var spelt []string
	for _, column := range columns {
		spelt = append(spelt, string(column))
	}
	return spelt
}

// fillIn returns a column with each X replaced by 0 and by 1.
func fillIn(column string) []string {
	if !strings.Contains(column, "X") {
		return []string{column}
	}
	withZero := fillIn(strings.Replace(column, "X", "0", 1))
	withOne := fillIn(strings.Replace(column, "X", "1", 1))
	return append(withZero, withOne...)
}
