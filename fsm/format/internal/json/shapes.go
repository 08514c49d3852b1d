package json

import (
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// This file finds the parts of an automaton by their shapes, where the keys are none that we know.

var (
	movesStems = file.Stems{
		"transi", "tranzi", "transfer", "delta", "regra", "regla", "regle", "rule", "edge", "arest", "arist", "arco",
		"ubergang", "uebergang", "connection", "route", "prechod", "przejs", "переход", "转移", "转换",
	}
	alphabetStems = file.Stems{"alph", "alfa", "sigma", "symb", "simb", "input", "entrada", "алфавит", "字母"}
	epsilonStems  = file.Stems{"eps", "lambda", "ε", "λ"}
)

func (v *value) every(test func(*value) bool) bool {
	return !slices.ContainsFunc(v.items, func(item *value) bool { return !test(item) })
}

// isFlat reports whether a value is a scalar or a list of them.
func (v *value) isFlat() bool { return !v.isObject() && v.every((*value).isScalar) }

// isMoveMap recognizes {"p": {"a": "q"}}, in which most targets are sources too.
func isMoveMap(v *value) bool {
	if !v.isObject() || !v.every(func(row *value) bool { return row.isObject() && row.every((*value).isFlat) }) {
		return false
	}
	isSource := map[string]bool{}
	for _, row := range v.items {
		isSource[row.name] = true
	}
	targets := 0
	known := 0
	for _, row := range v.items {
		for _, cell := range row.items {
			for _, target := range cell.all() {
				targets++
				if isSource[target.text] {
					known++
				}
			}
		}
	}
	return targets > 0 && 2*known >= targets
}

// isScannersMap is [isMoveMap] for a scanner, most of whose targets have no moves. Each source but the first is
// a target, and the first reads single characters for the most part.
func isScannersMap(v *value) bool {
	isRow := func(row *value) bool { return row.isObject() && row.every((*value).isScalar) }
	if !v.isObject() || len(v.items) < 2 || !v.every(isRow) {
		return false
	}
	isTarget := map[string]bool{v.items[0].name: true}
	for _, row := range v.items {
		for _, cell := range row.items {
			isTarget[cell.text] = true
		}
	}
	first := v.items[0].items
	characters := slices.DeleteFunc(slices.Clone(first), func(cell *value) bool { return label.IsLong(cell.name) })
	return 2*len(characters) > len(first) && v.every(func(row *value) bool { return isTarget[row.name] })
}

// isMoveList recognizes a list of objects with two ends, or of transitions written as texts.
func isMoveList(v *value) bool {
	isMove := func(t *value) bool {
		_, _, _, isRule := label.CutRule(t.text)
		// An automaton has a start and an end too.
		isList := func(v *value) bool { return !v.isScalar() && listsStatesOrMoves(v.key()) }
		isAutomaton := slices.ContainsFunc(t.items, isList)
		return isRule || t.find(file.Key.IsFrom) != nil && t.find(file.Key.IsTo) != nil && !isAutomaton
	}
	return v.isList() && len(v.items) > 0 && v.every(isMove)
}

func isTripleList(v *value) bool {
	isTriple := func(t *value) bool { return t.isList() && len(t.items) == tripleLength && t.every((*value).isFlat) }
	return v.isList() && len(v.items) > 0 && v.every(isTriple)
}

// mentionsMoves reports whether a member's key hints at transitions, and its value can hold some.
func mentionsMoves(member *value) bool {
	key := member.key()
	isHinted := key.Mentions(movesStems) && !key.Mentions(epsilonStems)
	return isHinted && len(member.items) > 0 && (!member.isFlat() || isMoveList(member))
}

// findMoves returns the member that holds an object's transitions under an unusual key, or nil.
func findMoves(object *value) *value {
	if !object.isObject() {
		return nil
	}
	for _, test := range []func(*value) bool{mentionsMoves, isMoveMap, isMoveList, isTripleList} {
		for _, member := range object.items {
			key := member.key()
			// The textbooks that call the final states Z call the transitions f.
			isFree := roleOf(key) == noRole || key == "f" || roleOf(key) == alphabetRole && isMoveMap(member)
			if isFree && !harmlessKey().MatchString(string(key)) && test(member) {
				return member
			}
		}
	}
	return nil
}

// isStateCollection recognizes a list or an object of states, each with its own transitions.
func isStateCollection(v *value) bool {
	isOfAutomaton := func(member *value) bool {
		r := roleOf(member.key())
		namesState := member.kind == stringValue && !member.isTrue() && member.text != "false"
		// A scanner's final state names its token.
		isMarks := r == startRole && namesState || (r == startRole || r == finalRole) && member.isList()
		return r == statesRole || r == alphabetRole || isMarks
	}
	isState := func(item *value) bool { return item.isObject() && !slices.ContainsFunc(item.items, isOfAutomaton) }
	isLoneAutomaton := len(v.items) == 1 && !slices.ContainsFunc(v.items[0].items, isFlagOfState)
	return !isLoneAutomaton && v.every(isState) && slices.ContainsFunc(v.items, hasOwnMoves)
}

func isFlagOfState(member *value) bool { return member.isTruthValue() && member.key().IsMark() }

// wrap returns an automaton's object for a value that is only its states or only its transitions, or nil.
func wrap(v *value) *value {
	part := *v
	switch {
	case isStateCollection(v):
		part.name = "states"
	case isMoveMap(v), isMoveList(v), isScannersMap(v):
		part.name = "transitions"
	default:
		return nil
	}
	return &value{kind: objectValue, items: []*value{&part}, offset: v.offset}
}

// findPartsByShape fills the roles that no key has, with the members that have none.
func (f *foreign) findPartsByShape(object *value) {
	hasStateObjects := f.parts[statesRole] != nil && slices.ContainsFunc(f.parts[statesRole].items, hasOwnMoves)
	if f.parts[transitionsRole] == nil && !hasStateObjects && !hasStatesAsMembers(object) {
		moves := findMoves(object)
		f.parts[transitionsRole] = moves
		if moves == f.parts[alphabetRole] {
			delete(f.parts, alphabetRole)
		}
		if moves != nil && moves == f.parts[finalRole] {
			f.parts[finalRole] = object.member("z")
		} else if moves != nil && !mentionsMoves(moves) {
			f.Warnf(moves.offset, "the key %.40q is read as the transitions, as its value has their shape", moves.name)
		}
	}
	for _, member := range object.items {
		key := member.key()
		isMarks := key.Mentions(file.StartStems) || key.Mentions(file.FinalStems)
		if roleOf(key) != noRole || f.isPart(member) || isMarks || harmlessKey().MatchString(string(key)) {
			continue
		}
		areObjects := len(member.items) > 0 && member.every((*value).isObject)
		switch {
		case f.parts[statesRole] == nil && key.Mentions(file.StateStems) && areObjects:
			f.parts[statesRole] = member
		case f.parts[alphabetRole] == nil && key.Mentions(alphabetStems) && isListOfCharacters(member):
			f.parts[alphabetRole] = member
		}
	}
}

func hasOwnMoves(state *value) bool {
	moves := state.find(holdsMoves)
	return moves != nil && !moves.isScalar()
}

func isListOfCharacters(v *value) bool {
	return v.isList() && v.every(func(item *value) bool { return item.isScalar() && !label.IsLong(item.text) })
}

func (f *foreign) isPart(member *value) bool {
	for _, part := range f.parts {
		if part == member {
			return true
		}
	}
	return false
}

// findMarks looks for the start and final states among the unread members, and inside
// those that are objects. It needs the states, and returns the members that are still unread.
func (f *foreign) findMarks(others []*value) []*value {
	f.findMarksIn(others)
	return slices.DeleteFunc(others, func(member *value) bool {
		isHolder := member.isObject() && f.findMarksIn(member.items)
		return isHolder || f.isPart(member)
	})
}

func (f *foreign) findMarksIn(members []*value) (found bool) {
	for _, member := range members {
		namesStates := member.isFlat() && member.kind != boolValue && member.kind != nullValue
		key := member.key()
		// A final state may be on no transition.
		isFinals := key.IsFinal() && member.isList()
		if !namesStates || key.Mentions(countStems) || !f.namesOnlyStates(member) && !isFinals {
			continue
		}
		switch {
		case f.parts[startRole] == nil && key.Mentions(file.StartStems):
			f.parts[startRole] = member
			found = true
		case f.parts[finalRole] == nil && (key.Mentions(file.FinalStems) || key.IsFinal()):
			f.parts[finalRole] = member
			found = true
		}
	}
	return found
}

// countStems mark a number that is no state, though it may look like one.
var countStems = file.Stems{"num", "count", "size", "cant", "qtd", "quant", "time"}

// guessFrom returns the states of the one unread member of a kind that names any, or nil.
func (f *foreign) guessFrom(others []*value, kind valueKind) *file.Guess {
	var guesses []*file.Guess
	for _, member := range others {
		isCandidate := member.kind == kind && member.isFlat() && !isNameKey(member.key())
		if !isCandidate || !f.namesOnlyStates(member) || f.isAlphabet(member) {
			continue
		}
		guess := &file.Guess{Reason: "the key " + member.name + " has no other meaning", Offset: member.offset}
		for _, s := range f.statesNamedBy(member) {
			guess.Names = append(guess.Names, f.graph.States[s].Name)
		}
		if len(guess.Names) > 0 && len(guess.Names) < len(f.graph.States) {
			guesses = append(guesses, guess)
		}
	}
	if len(guesses) != 1 {
		return nil
	}
	return guesses[0]
}

// isAlphabet reports whether a value lists just the symbols that the transitions read.
func (f *foreign) isAlphabet(v *value) bool {
	if f.isRead == nil {
		f.isRead = map[string]bool{}
		for _, e := range f.graph.Edges {
			if !f.isEpsilon(e.Label) {
				f.isRead[e.Label] = true
			}
		}
	}
	return v.isList() && len(v.items) == len(f.isRead) && v.every(func(item *value) bool { return f.isRead[item.text] })
}
