package json

import (
	"slices"
	"strconv"
)

// This file tells states from symbols and from flags, where only their values can.

// markedNames returns the texts under the keys of the start and the final states.
func (f *foreign) markedNames() map[string]bool {
	isMarked := map[string]bool{}
	for _, v := range slices.Concat(f.parts[startRole].all(), f.parts[finalRole].all()) {
		isMarked[referenceTo(v)] = true
	}
	return isMarked
}

// nesting is the order of a map of maps.
type nesting int

const (
	sourceSymbolTarget nesting = iota
	symbolSourceTarget
	sourceTargetSymbol
)

// nestingOf goes by the levels at which the same names appear.
func (f *foreign) nestingOf(moves *value) nesting {
	isOuter := map[string]bool{}
	for _, row := range moves.items {
		isOuter[row.name] = true
	}
	isMarked := f.markedNames()
	var inner, leaves []string
	for _, row := range moves.items {
		if !row.isObject() {
			return sourceSymbolTarget
		}
		for _, cell := range row.items {
			inner = append(inner, cell.name)
			for _, leaf := range cell.all() {
				leaves = append(leaves, leaf.text)
			}
		}
	}
	isState := func(name string) bool { return isOuter[name] || isMarked[name] }
	start := f.parts[startRole].scalar()
	switch {
	case len(leaves) == 0:
	case !isOuter[start] && start != "" && slices.Contains(inner, start):
		return symbolSourceTarget
	case !slices.ContainsFunc(leaves, isState) && len(slices.DeleteFunc(inner, isState)) == 0:
		return sourceTargetSymbol
	}
	return sourceSymbolTarget
}

// readByTarget reads a map from sources and targets to their symbols.
func (f *foreign) readByTarget(moves *value) error {
	for _, row := range moves.items {
		from := f.state(row.name, row.offset)
		for _, cell := range row.items {
			target := &value{kind: stringValue, text: cell.name, offset: cell.offset}
			if err := f.addMoves(from, labelsOf(cell), target); err != nil {
				return err
			}
		}
	}
	return nil
}

// statesMarkedBy reads the start or the final states, which are named or have a flag each.
func (f *foreign) statesMarkedBy(v *value) []int {
	if v == nil {
		return nil
	}
	known := len(f.graph.States)
	if !f.isFlagEach(v) {
		states := f.statesNamedBy(v)
		if len(f.graph.States) > known && !f.listsStates && len(f.graph.Edges) > 0 {
			f.Warnf(v.offset, "state %.40q is on no transition", f.graph.States[known].Name)
		}
		return states
	}
	var states []int
	for i, flag := range v.items {
		name := flag.name
		if v.isList() {
			name = strconv.Itoa(i)
		}
		switch {
		case !flag.isTrue():
		case v.isList() && f.listsStates:
			states = append(states, i)
		default:
			states = append(states, f.state(name, flag.offset))
		}
	}
	return states
}

// isFlagEach tells [0, 1, 0] from a list of states, in which none would repeat.
func (f *foreign) isFlagEach(v *value) bool {
	if len(v.items) == 0 || len(v.items) != len(f.graph.States) || v.isList() && f.isState(referenceTo(v)) {
		return false
	}
	isBit := func(flag *value) bool { return flag.kind == numberValue && (flag.text == "0" || flag.text == "1") }
	areNames := v.isList() && len(v.items) <= 2 && f.namesOnlyStates(v)
	return v.every(func(flag *value) bool { return flag.kind == boolValue }) || v.every(isBit) && !areNames
}

// hasTargetLast tells [from, symbol, to] from [from, to, symbol], by which place has more states.
// Where neither order is the usual one, any state among the symbols is a reason to doubt.
func (f *foreign) hasTargetLast(moves []*value, hasUsualOrder bool) bool {
	isOther := func(t *value) bool { return !t.isList() || len(t.items) != tripleLength }
	triples := slices.DeleteFunc(slices.Clone(moves), isOther)
	middle := f.placeIn(triples, 1)
	last := f.placeIn(triples, 2)
	targetLast := last.weight >= middle.weight
	symbols := middle
	order := "[from, symbol, to]"
	if !targetLast {
		symbols = last
		order = "[from, to, symbol]"
	}
	areAlike := middle.weight == last.weight && middle.states == len(triples) && middle.texts >= last.texts
	mayBeStates := symbols.weight > 0 && (!hasUsualOrder || symbols.hasLists && symbols.states == len(triples))
	if len(triples) > 0 && (areAlike || mayBeStates) {
		const message = "this is read as %s, though the states and the symbols would fit either order"
		f.Warnf(triples[0].offset, message, order)
	}
	return targetLast
}

// place sums up what some triples have in one of their three places.
type place struct {
	// states counts those with a state there, and weight is that less those with a declared symbol.
	states, weight int
	// texts counts the different values.
	texts    int
	hasLists bool
}

func (f *foreign) placeIn(triples []*value, i int) place {
	var p place
	isSeen := map[string]bool{}
	for _, t := range triples {
		part := t.items[i]
		reference := referenceTo(part)
		isSeen[reference] = true
		p.hasLists = p.hasLists || part.isList()
		if f.isSource[reference] || f.isState(reference) || part.isList() && f.namesOnlyStates(part) {
			p.states++
			p.weight++
		}
		if f.isDeclared[part.text] {
			p.weight--
		}
	}
	p.texts = len(isSeen)
	return p
}
