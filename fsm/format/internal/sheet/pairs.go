package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/table"
)

// readPairs reads rows of a state and then a symbol and a target for each of its moves.
// A cell that is left over at the end of a row says whether the state is final.
func readPairs(source *file.Source, records []record) (*file.Document, error) {
	records = slices.DeleteFunc(records, isComment)
	var g graph
	for _, r := range records {
		g.state(r[0])
	}
	if len(g.States) != len(records) {
		return nil, nil
	}
	for i, r := range records {
		cells := withMovesCut(r[1:])
		for ; len(cells) >= 2; cells = cells[2:] {
			symbol := cells[0]
			target := cells[1].Text
			_, symbolIsState := g.index[symbol.Text]
			_, targetIsState := g.index[target]
			if symbolIsState || !targetIsState {
				return nil, nil
			}
			edge := picture.Edge{From: g.States[i].Name, To: target, Label: symbol.Text, Offset: symbol.Offset}
			g.Edges = append(g.Edges, edge)
		}
		isFinal, isFlag := flagOf(cells.text(0))
		if !isFlag {
			return nil, nil
		}
		if len(cells) > 0 {
			source.WarnOncef(cells[0].Offset, "the last cell of a row is read as saying whether its state is final")
		}
		g.States[i].Final = g.States[i].Final || isFinal
	}
	// With no more than one pair to a row, it is a list of edges.
	if len(g.Edges) <= len(records) {
		return nil, nil
	}
	isEntered := func(e picture.Edge) bool { return e.To == g.States[0].Name }
	if len(records[0]) == 1 && !slices.ContainsFunc(g.Edges, isEntered) {
		const message = "%.40q is read as a state; delete the row if it is a title"
		source.Warnf(records[0][0].Offset, message, records[0].text(0))
	}
	source.Warnf(records[0][0].Offset, "each row is read as a state, and then a symbol and a target for each move")
	return g.read(source)
}

// withMovesCut makes two cells of each that holds a whole move, as a:q does.
func withMovesCut(cells record) record {
	var cut record
	for _, c := range cells {
		if symbol, to, isMove := label.CutMove(c.Text); isMove {
			cut = append(cut, table.Cell{Text: symbol, Offset: c.Offset}, table.Cell{Text: to, Offset: c.Offset})
		} else {
			cut = append(cut, c)
		}
	}
	return cut
}

func isComment(r record) bool {
	return strings.HasPrefix(r.text(0), "# ") || strings.HasPrefix(r.text(0), "//")
}
