package json

import "slices"

// isAdjacency reports whether the listed states run both down and across, with symbols in the cells.
func (f *foreign) isAdjacency(rows *value) bool {
	size := len(f.graph.States)
	isRow := func(row *value) bool { return row.isList() && len(row.items) == size && row.every((*value).isFlat) }
	if !f.listsStates || len(rows.items) != size || !rows.every(isRow) {
		return false
	}
	hasSymbol := false
	for _, row := range rows.items {
		for _, cell := range row.items {
			for _, symbol := range symbolsIn(cell) {
				isPlainSymbol := f.isDeclared[symbol.text] || len(f.isDeclared) == 0 || f.isEpsilon(symbol.text)
				if symbol.kind != stringValue || f.isState(symbol.text) || !isPlainSymbol {
					return false
				}
				hasSymbol = true
			}
		}
	}
	return hasSymbol
}

// symbolsIn returns nothing for the values that fill a matrix where there is no edge.
func symbolsIn(cell *value) []*value {
	isZero := cell.kind == numberValue && cell.text == "0"
	if isZero || cell.kind == stringValue && (cell.text == "" || cell.text == "-") {
		return nil
	}
	return cell.all()
}

// readAdjacency takes the rows for sources, unless nothing would then leave the start state.
func (f *foreign) readAdjacency(rows *value) {
	hasEdge := func(cell *value) bool { return len(symbolsIn(cell)) > 0 }
	start, hasStart := f.index[f.parts[startRole].scalar()]
	rowsAreTargets := hasStart && !slices.ContainsFunc(rows.items[start].items, hasEdge)
	direction := "from a row's state to a column's"
	if rowsAreTargets {
		direction = "from a column's state to a row's, as the start state's row is empty"
	}
	f.Warnf(rows.offset, "this is read as a matrix of symbols that lead %s", direction)
	for i, row := range rows.items {
		for j, cell := range row.items {
			from, to := i, j
			if rowsAreTargets {
				from, to = j, i
			}
			for _, symbol := range symbolsIn(cell) {
				f.addEdge(from, to, symbol.text, symbol.offset)
			}
		}
	}
}
