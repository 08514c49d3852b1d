package json

import (
	"slices"
	"strconv"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// This file turns transitions that are listed state by state into an object keyed by source.

func named(v *value, name string) *value {
	member := *v
	member.name = name
	return &member
}

// keyedBySource turns a list with one item for each state into an object. It returns any other value as it is.
func (f *foreign) keyedBySource(list *value) *value {
	if !list.isList() || len(list.items) == 0 {
		return list
	}
	for _, membersOf := range []func([]*value) []*value{f.fromEntries, f.fromNamedRows, f.fromPlaces} {
		if members := membersOf(list.items); members != nil {
			return &value{kind: objectValue, name: list.name, items: members, offset: list.offset}
		}
	}
	return list
}

// fromEntries reads [source, moves], as JavaScript lists the entries of a map.
func (f *foreign) fromEntries(entries []*value) []*value {
	var members []*value
	for _, entry := range entries {
		isEntry := entry.isList() && len(entry.items) == 2 && entry.items[0].isScalar() && !entry.items[1].isScalar()
		if !isEntry {
			return nil
		}
		members = append(members, named(entry.items[1], entry.items[0].text))
	}
	// Rows of targets have no list of pairs and no object.
	if !slices.ContainsFunc(members, func(moves *value) bool { return !moves.isFlat() }) {
		return nil
	}
	return members
}

// fromNamedRows reads rows of a source and then a target for each symbol, perhaps under a header of symbols.
func (f *foreign) fromNamedRows(rows []*value) []*value {
	symbols := f.parts[alphabetRole].all()
	isOther := func(row *value) bool { return !row.isList() || len(row.items) != 1+len(symbols) }
	if len(symbols) < 2 || slices.ContainsFunc(rows, isOther) {
		return nil
	}
	isSymbol := func(cell *value) bool { return f.isDeclared[cell.text] }
	isNoSymbol := func(cell *value) bool { return !isSymbol(cell) }
	if header := rows[0].items; !f.isState(header[0].text) && !slices.ContainsFunc(header[1:], isNoSymbol) {
		symbols = header[1:]
		rows = rows[1:]
	}
	isSource := map[string]bool{}
	var members []*value
	for _, row := range rows {
		source := row.items[0]
		// A row with a symbol in it may be one transition.
		mayBeMove := slices.ContainsFunc(row.items[1:], isSymbol) || slices.ContainsFunc(row.items[1:], f.spellsEpsilon)
		if !source.isScalar() || isSource[source.text] || mayBeMove {
			return nil
		}
		isSource[source.text] = true
		moves := &value{kind: objectValue, name: source.text, offset: row.offset}
		for i, targets := range row.items[1:] {
			moves.items = append(moves.items, named(targets, symbols[i].text))
		}
		members = append(members, moves)
	}
	if !slices.ContainsFunc(members, func(moves *value) bool { return isSource[moves.items[0].text] }) {
		return nil
	}
	return members
}

func (f *foreign) spellsEpsilon(v *value) bool { return v.text != "" && f.isEpsilon(v.text) }

// fromPlaces reads a list in which the place of a map by symbol, or of a row of targets, is its state's number.
func (f *foreign) fromPlaces(rows []*value) []*value {
	isPlace := func(target *value) bool {
		place, err := strconv.Atoi(target.text)
		return err == nil && -1 <= place && place < len(rows)
	}
	holdsPlaces := func(cell *value) bool {
		return !cell.isObject() && !slices.ContainsFunc(cell.all(), func(v *value) bool { return !isPlace(v) })
	}
	isMove := func(row *value) bool {
		return row.find(file.Key.IsTo) != nil || row.find(file.Key.IsFrom) != nil || row.find(file.Key.IsSymbol) != nil
	}
	var members []*value
	for i, row := range rows {
		// Three numbers are a transition, and a row beside an alphabet is a matrix's.
		isOtherList := row.isList() && (len(row.items) == tripleLength || len(f.isDeclared) > 0)
		if row.isScalar() || isOtherList || isMove(row) || !row.every(holdsPlaces) || f.hasLongKey(row) {
			return nil
		}
		members = append(members, named(row, strconv.Itoa(i)))
	}
	isRagged := func(row *value) bool { return row.isList() && len(row.items) != len(rows[0].items) }
	if slices.ContainsFunc(rows, isRagged) || f.listsStates && len(rows) != len(f.graph.States) {
		return nil
	}
	f.Warnf(rows[0].offset, "each item of this list is read as the moves of the state at its place, counting from 0")
	return members
}

// hasLongKey reports whether an object has a key that is hardly a symbol.
func (f *foreign) hasLongKey(object *value) bool {
	return slices.ContainsFunc(object.items, func(member *value) bool {
		return label.IsLong(member.name) && !f.isDeclared[member.name] && !f.isEpsilon(member.name)
	})
}

// readRowByPlaces reads a row of numbers, in a file with no alphabet. It reports whether the value is one.
func (f *foreign) readRowByPlaces(s int, row *value) (isRow bool, err error) {
	isTarget := func(v *value) bool { return v.kind == numberValue }
	if len(f.isDeclared) > 0 || !row.isList() || len(row.items) == 0 || !row.every(isTarget) {
		return false, nil
	}
	f.WarnOncef(row.offset, "there is no alphabet, so the places in a row of targets are the symbols 0, 1 and so on")
	for i, target := range row.items {
		// States with names are numbered by their places.
		if place, err := strconv.Atoi(target.text); err == nil && !f.isState(target.text) && f.listsStates {
			target = f.referenceAt(place, target)
		}
		if err := f.addMoves(s, labelsNamed(strconv.Itoa(i)), target); err != nil {
			return true, err
		}
	}
	return true, nil
}

// referenceAt returns the name of the listed state at a place, or else the value as it is.
func (f *foreign) referenceAt(place int, v *value) *value {
	if place < 0 || place >= len(f.graph.States) {
		return v
	}
	return textAt(f.graph.States[place].Label, v.offset)
}
