package json

import (
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

const noSource = -1

// readTransitions takes a list of transitions or of rows, or an object keyed by source.
func (f *foreign) readTransitions(transitions *value) error {
	if transitions == nil {
		return nil
	}
	hasUsualOrder := transitions.isList()
	transitions = asTriples(asRules(transitions))
	transitions = inTriples(joinSingles(f.withoutGroups(transitions)))
	if transitions.isObject() {
		return f.readKeyed(transitions)
	}
	if f.isAdjacency(transitions) {
		f.readAdjacency(transitions)
		return nil
	}
	if f.isMatrix(transitions) {
		for i, row := range transitions.items {
			s := i
			if !f.listsStates {
				s = f.state(strconv.Itoa(i), row.offset)
			}
			if err := f.readRow(s, row); err != nil {
				return err
			}
		}
		return nil
	}
	if keyed := f.keyedBySource(transitions); keyed.isObject() {
		return f.readKeyed(keyed)
	}
	for i, t := range transitions.items {
		transitions.items[i] = asTriple(t)
	}
	f.noteSources(transitions.items)
	// Afterwards a marked name is no state, unless a transition has it.
	defer clear(f.isSource)
	for i, t := range transitions.items {
		transitions.items[i] = f.withTargetsJoined(t)
	}
	targetLast := f.hasTargetLast(transitions.items, hasUsualOrder)
	for _, t := range transitions.items {
		var err error
		if t.isObject() {
			err = f.readObject(noSource, t)
		} else {
			err = f.readTriple(t, targetLast)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// isMatrix reports whether there is a row of targets for each state, with a place for each symbol.
func (f *foreign) isMatrix(rows *value) bool {
	columns := len(f.parts[alphabetRole].all())
	isNoRow := func(row *value) bool { return !row.isList() || len(row.items) != columns }
	lacksRows := f.listsStates && len(rows.items) != len(f.graph.States)
	if columns == 0 || lacksRows || slices.ContainsFunc(rows.items, isNoRow) {
		return false
	}
	if columns != tripleLength {
		return !slices.ContainsFunc(rows.items, f.beginsWithStateAndSymbol)
	}
	// Rows of three are transitions, if those have their symbols in the middle.
	return slices.ContainsFunc(rows.items, func(row *value) bool {
		hasSymbol := f.isDeclared[row.items[1].text] || f.isDeclared[row.items[2].text]
		return f.listsStates && f.namesOnlyStates(row) && !hasSymbol
	})
}

// beginsWithStateAndSymbol recognizes [["p", "a"], "q"].
func (f *foreign) beginsWithStateAndSymbol(row *value) bool {
	first := row.items[0]
	return first.isList() && len(first.items) == 2 && f.isOnlySymbol(first.items[1]) && f.listsStates
}

func (f *foreign) readRow(s int, row *value) error {
	symbols := f.parts[alphabetRole].all()
	for i, targets := range row.items {
		if err := f.addMoves(s, labelsOf(symbols[i]), targets); err != nil {
			return err
		}
	}
	return nil
}

const tripleLength = 3

func (f *foreign) readTriple(t *value, targetLast bool) error {
	if from, symbol, to, isRule := label.CutRule(t.text); isRule {
		target := &value{kind: stringValue, text: to, offset: t.offset}
		return f.addMoves(f.state(from, t.offset), labelsNamed(symbol), target)
	}
	if !t.isList() || len(t.items) != tripleLength || t.items[0].kind == nullValue {
		return f.Errorf(t.offset, `expected a transition: ["from", "symbol", "to"], or an object with such keys`)
	}
	from, symbol, to := t.items[0], t.items[1], t.items[2]
	if !targetLast {
		symbol, to = to, symbol
	}
	return f.addMoves(f.state(referenceTo(from), from.offset), labelsOf(symbol), to)
}

// readObject reads one transition. In a state's own list it need not name its source.
func (f *foreign) readObject(source int, t *value) error {
	t = withData(t)
	if err := refuseByKeys(f.Source, t); err != nil {
		return err
	}
	m := f.fieldsOf(t, source == noSource)
	from := m.from
	to := m.to
	symbol := m.symbol
	// The FSM designer's loops and start arrows have one node.
	switch kind := t.member("type").scalar(); {
	case kind == "StartLink" && from != nil:
		f.graph.States[f.state(referenceTo(from), from.offset)].Start = true
		return nil
	case kind == "SelfLink":
		to = from
	case source != noSource && to == nil:
		to = from
		from = nil
	case from != nil && to == nil && (symbol == nil || !symbol.isFlat()):
		return f.readRowObject(t, from)
	}
	if to == nil || from == nil && source == noSource {
		return f.Errorf(t.offset, `expected a transition with keys such as "from", "symbol" and "to"`)
	}
	labels, symbol := f.labelsOfObject(t, symbol)
	for _, member := range t.items {
		isRead := member == from || member == to || member == symbol
		if !isRead && !drawingKey().MatchString(string(member.key())) && mayMatter(member) {
			f.WarnOncef(member.offset, "a transition's key %.40q is not understood, and is left out", member.name)
		}
	}
	if from != nil {
		source = f.state(referenceTo(from), from.offset)
	}
	return f.addMoves(source, labels, to)
}

// labelsOfObject also returns the member that gives them. Without a symbol, a transition is the default, or an ε-move.
func (f *foreign) labelsOfObject(t, symbol *value) (labels []*value, member *value) {
	if symbol != nil {
		return f.labelsIn(symbol), symbol
	}
	if flag := t.member("default", "otherwise", "else"); flag.isTrue() {
		return labelsNamed("other"), flag
	}
	f.WarnOncef(t.offset, "this transition has no key for its symbol, and is read as an ε-move")
	return labelsNamed(""), nil
}

// readRowObject reads an object that names a state, and has all its transitions beside the name or under one key.
func (f *foreign) readRowObject(row, name *value) error {
	s := f.state(referenceTo(name), name.offset)
	moves := *row
	moves.items = slices.DeleteFunc(slices.Clone(row.items), func(member *value) bool { return member == name })
	if len(moves.items) == 1 && !moves.items[0].isFlat() {
		return f.readMovesOf(s, moves.items[0])
	}
	return f.readBySymbolOf(s, &moves)
}

// readEpsilonMoves reads those that are kept apart: a map from sources to targets, or a list of pairs.
func (f *foreign) readEpsilonMoves(moves *value) error {
	for _, item := range moves.items {
		from := item.name
		targets := item
		if moves.isList() {
			from = item.items[0].text
			targets = item.items[1]
		}
		if err := f.addMoves(f.state(from, item.offset), labelsNamed(""), targets); err != nil {
			return err
		}
	}
	return nil
}

func holdsEpsilonMoves(member *value) bool {
	isPair := func(item *value) bool { return item.isList() && len(item.items) == 2 }
	hasShape := member.isObject() && member.every((*value).isFlat) || member.isList() && member.every(isPair)
	return hasShape && member.key().Mentions(epsilonStems)
}

// readKeyed reads an object whose keys are sources, pairs of a source and a symbol, or symbols.
func (f *foreign) readKeyed(transitions *value) error {
	isNoSymbol := func(m *value) bool { return !m.isObject() || f.isState(m.name) || !f.isDeclared[m.name] }
	if f.listsStates && len(transitions.items) > 0 && !slices.ContainsFunc(transitions.items, isNoSymbol) {
		return f.readBySymbol(transitions)
	}
	if !f.listsStates {
		switch f.nestingOf(transitions) {
		case symbolSourceTarget:
			return f.readBySymbol(transitions)
		case sourceTargetSymbol:
			return f.readByTarget(transitions)
		case sourceSymbolTarget:
		}
		for _, member := range transitions.items {
			if _, _, isPair := f.cutPair(member); !isPair {
				f.state(member.name, member.offset)
			}
		}
	}
	for _, member := range transitions.items {
		var err error
		if from, symbol, isPair := f.cutPair(member); isPair {
			labels := labelsNamed(symbol)
			err = f.addMoves(f.state(from, member.offset), labels, member)
		} else {
			err = f.readMovesOf(f.state(member.name, member.offset), member)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (f *foreign) readBySymbol(transitions *value) error {
	for _, column := range transitions.items {
		labels := labelsNamed(column.name)
		for _, cell := range column.items {
			if err := f.addMoves(f.state(cell.name, cell.offset), labels, cell); err != nil {
				return err
			}
		}
	}
	return nil
}

// cutPair reads a key such as "p,a", "(p, a)" or "('p', 'a')", whose value is targets.
func (f *foreign) cutPair(member *value) (from, symbol string, isPair bool) {
	holdsTargets := !slices.ContainsFunc(member.all(), func(v *value) bool { return !v.isScalar() })
	if !holdsTargets || f.isState(member.name) {
		return "", "", false
	}
	key := member.name
	if strings.HasPrefix(key, "(") && strings.HasSuffix(key, ")") {
		key = key[1 : len(key)-1]
	}
	for _, separator := range []string{",", "|", ":", ";", " ", "_", "-"} {
		// The symbol may itself be the separator, or be empty.
		i := strings.LastIndex(strings.TrimSuffix(key, separator), separator)
		if i < 0 || !f.isState(unquote(key[:i])) && strings.HasSuffix(key, separator) {
			i = strings.LastIndex(key, separator)
		}
		if i > 0 && (!f.listsStates || f.isState(unquote(key[:i]))) {
			return unquote(key[:i]), unquote(key[i+1:]), true
		}
	}
	return "", "", false
}

func unquote(text string) string {
	trimmed := strings.TrimSpace(text)
	if len(trimmed) >= len("''") && trimmed[0] == '\'' && strings.HasSuffix(trimmed, "'") {
		return trimmed[1 : len(trimmed)-1]
	}
	if trimmed == "" {
		return text
	}
	return trimmed
}

// readMovesOf reads the transitions of one state: an object keyed by symbol, a list of them, or a row of targets.
func (f *foreign) readMovesOf(s int, moves *value) error {
	if moves.isObject() {
		return f.readBySymbolOf(s, moves)
	}
	columns := len(f.parts[alphabetRole].all())
	isRow := moves.isList() && len(moves.items) == columns &&
		!slices.ContainsFunc(moves.items, func(v *value) bool { return !f.namesOnlyStates(v) })
	if isRow {
		return f.readRow(s, moves)
	}
	if isRow, err := f.readRowByPlaces(s, moves); isRow {
		return err
	}
	moves = f.asPairs(moves)
	hasTargetsFirst := slices.ContainsFunc(moves.all(), f.isPairWithTargetFirst)
	for _, t := range moves.all() {
		var err error
		switch {
		case t.isObject() && (t.find(file.Key.IsTo) != nil || t.member("state") != nil || f.hasSymbolField(t)):
			err = f.readObject(s, t)
		case t.isObject():
			err = f.readBySymbolOf(s, t)
		case hasTargetsFirst && f.isPairWithStateFirst(t):
			err = f.addMoves(s, labelsOf(t.items[1]), t.items[0])
		case t.isList() && len(t.items) == 2:
			if f.isPairWithStateFirst(t) && slices.Contains(noState, t.items[1].text) && t.items[1].isScalar() {
				const message = "%.40q is read as a symbol that leads nowhere, though it is a state too"
				f.WarnOncef(t.offset, message, t.items[0].text)
			}
			err = f.addMoves(s, labelsOf(t.items[0]), t.items[1])
		default:
			err = f.Errorf(t.offset, `expected a state's transitions, such as {"symbol": "to"}`)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// hasSymbolField tells a transition's object from a map by symbol.
func (f *foreign) hasSymbolField(t *value) bool {
	isField := func(member *value) bool {
		key := member.key()
		return !f.isDeclared[member.name] && (key.IsSymbol() || key.Mentions(file.ReadStems) || f.isOnlySymbol(member))
	}
	return slices.ContainsFunc(t.items, isField) && len(t.items) > 1 && f.fieldsOf(t, false).to != nil
}

func (f *foreign) isPairWithStateFirst(pair *value) bool {
	if !pair.isList() || len(pair.items) != 2 {
		return false
	}
	first := pair.items[0].text
	return f.isState(first) && !f.isDeclared[first]
}

// isPairWithTargetFirst is false for ["q", "-"], whose order only the pairs beside it can tell.
func (f *foreign) isPairWithTargetFirst(pair *value) bool {
	return f.isPairWithStateFirst(pair) && !f.namesOnlyStates(pair.items[1])
}

// isFlag tells a state's mark from its transition on a symbol such as "accept".
func (f *foreign) isFlag(member *value) bool {
	if member.kind == boolValue {
		return true
	}
	isNoMove := member.isScalar() && !f.isDeclared[member.name] && !f.isState(member.text)
	return isNoMove && (f.listsStates || strings.HasPrefix(string(member.key()), "is"))
}

func (f *foreign) readBySymbolOf(s int, moves *value) error {
	for _, member := range moves.items {
		key := &value{kind: stringValue, text: member.name, offset: member.offset}
		var err error
		switch {
		case member.key().IsFinal() && f.isFlag(member):
			f.graph.States[s].Final = member.isSet()
			f.marksFinals = true
		case member.kind == boolValue && member.key().IsStart():
			f.graph.States[s].Start = member.isTrue()
		case f.listsStates && f.isState(member.name) && !f.isDeclared[member.name] && !f.namesOnlyStates(member):
			// The key is the target, and the value its symbols.
			err = f.addMoves(s, labelsOf(member), key)
		default:
			err = f.addMoves(s, labelsOf(key), member)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addMoves adds a transition for each label and each target.
func (f *foreign) addMoves(from int, labels []*value, targets *value) error {
	if targets.isObject() && targets.find(file.Key.IsTo) != nil {
		if err := refuseByKeys(f.Source, targets); err != nil {
			return err
		}
		targets = targets.find(file.Key.IsTo)
	}
	targets = f.withBareTargets(targets)
	isOdd := func(v *value) bool {
		isNamelessObject := v.isObject() && referenceTo(v) == ""
		isListOfOthers := v.isList() && !f.isState(referenceTo(v))
		return v.kind == boolValue || isNamelessObject || isListOfOthers
	}
	if slices.ContainsFunc(targets.all(), isOdd) {
		return f.Errorf(targets.offset, "expected the state that a transition leads to, or a list of states")
	}
	states := f.statesNamedBy(targets)
	if err := f.Expand(targets.offset, len(labels)*len(states)); err != nil {
		return err
	}
	if len(labels) == 0 && len(states) > 0 {
		f.WarnOncef(targets.offset, "this transition has an empty list of symbols, and is left out")
	}
	for _, text := range labels {
		if !text.isScalar() {
			return f.Errorf(text.offset, "expected a symbol, or a list of symbols")
		}
		if text.kind == nullValue {
			f.WarnOncef(text.offset, "the symbol null is read as ε")
		}
		for _, to := range states {
			f.addEdge(from, to, text.text, targets.offset)
		}
	}
	return nil
}

// labelsOf returns the elements of a list, and otherwise the value itself. Null is ε.
func labelsOf(v *value) []*value {
	if v.isList() {
		return v.items
	}
	return []*value{v}
}

// labelsNamed returns the one label that a key is.
func labelsNamed(key string) []*value { return []*value{{kind: stringValue, text: key}} }
