package json

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/spelling"
)

// readStates takes a count, a text, a list of names or objects, or an object with a member for each state.
func (f *foreign) readStates(states *value) error {
	if states == nil {
		return nil
	}
	states = joinSingles(states)
	for i, item := range states.items {
		states.items[i] = withData(item)
	}
	var listed []int
	switch states.kind {
	case numberValue:
		// Whether they count from 0 or 1 shows only in the transitions.
		return nil
	case stringValue:
		for _, name := range splitNames(states.text) {
			f.addState(name, name, states.offset)
		}
	default:
		for i, item := range states.items {
			id, name := identify(item, i, states.isObject())
			if _, repeated := f.index[id]; repeated {
				f.WarnOncef(item.offset, "state %.40q is listed twice, and is read as one", id)
			} else {
				f.addState(id, name, item.offset)
			}
			listed = append(listed, f.index[id])
		}
	}
	f.listsStates = len(f.index) > 0
	isNumber := func(s picture.State) bool { return spelling.OnlyDigits(s.Name) }
	if states.isList() && states.isFlat() && !slices.ContainsFunc(f.graph.States, isNumber) {
		f.countedStates = len(f.graph.States)
	}
	// Some programs refer to a state by its name, though it has an id too.
	for s, state := range f.graph.States {
		if _, taken := f.index[state.Label]; !taken {
			f.index[state.Label] = s
		}
	}
	for i, item := range states.items {
		if err := f.readState(listed[i], item, states.isObject()); err != nil {
			return err
		}
	}
	return nil
}

func idMember(object *value) *value {
	return object.member("id", "stateid", "nodeid", "index", "number", "key")
}

func nameMember(object *value) *value {
	return cmp.Or(object.member("name", "statename", "state", "nombre", "nome", "nom", "estado", "etat", "label"),
		idMember(object), object.member("value", "valor"))
}

// identify returns how transitions refer to the i-th state, and what it is called.
func identify(item *value, i int, isMember bool) (id, name string) {
	switch {
	case isMember:
		return item.name, cmp.Or(item.member("name").scalar(), item.name)
	case !item.isObject():
		return referenceTo(item), referenceTo(item)
	}
	// The FSM designer has only a text, which may be empty or repeat.
	id = cmp.Or(idMember(item).scalar(), item.member("state").scalar(), nameMember(item).scalar(), strconv.Itoa(i))
	return id, cmp.Or(nameMember(item).scalar(), item.member("text").scalar(), id)
}

// referenceTo spells a name, a list of names that is one state, or a state's object.
func referenceTo(v *value) string {
	switch {
	case v.isObject():
		return cmp.Or(idMember(v).scalar(), nameMember(v).scalar())
	case v.isList():
		var members []string
		for _, member := range v.items {
			members = append(members, referenceTo(member))
		}
		return setName(members)
	}
	return v.text
}

func setName(members []string) string {
	return "{" + strings.Join(slices.Sorted(slices.Values(members)), ",") + "}"
}

// splitNames reads "p, q", "{p,q}" and Python's "['p', 'q']".
func splitNames(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(` ,{}[]()'"`, r) })
}

func (f *foreign) addState(id, shown string, offset int) int {
	s := len(f.graph.States)
	f.index[id] = s
	f.graph.States = append(f.graph.States, picture.State{Name: f.namer.Unique(shown), Label: shown, Offset: offset})
	return s
}

// lookUp finds a state by its reference, or by a set of the same members.
func (f *foreign) lookUp(reference string) (s int, known bool) {
	s, known = f.index[reference]
	if !known && strings.ContainsAny(reference, "{[(") {
		s, known = f.index[setName(splitNames(reference))]
	}
	return s, known
}

func (f *foreign) isState(reference string) bool {
	_, known := f.lookUp(reference)
	return known
}

// state returns the state that a reference means, and adds one that the file has not listed.
func (f *foreign) state(reference string, offset int) int {
	if s, known := f.lookUp(reference); known {
		return s
	}
	if s, isSetOfOne := f.index[setName([]string{reference})]; isSetOfOne {
		return s
	}
	if i, err := strconv.Atoi(reference); err == nil && 0 <= i && i < f.countedStates {
		f.WarnOncef(offset, "the number %d is read as a place in the list of states, counting from 0", i)
		return i
	}
	if f.listsStates {
		f.WarnOncef(offset, "state %.40q is missing from the list of states, and is added", reference)
	}
	return f.addState(reference, reference, offset)
}

// noState are the ways to write that there is no target.
var noState = []string{"", "-", "∅", "Ø", "ø", "φ", "{}", "[]", "-1", "null", "None", "none"}

// statesNamedBy reads one state, a list of them, or a text that lists them.
func (f *foreign) statesNamedBy(v *value) []int {
	if v == nil || v.kind == nullValue {
		return nil
	}
	areKeys := v.isObject() && (nameMember(v) == nil || f.isKeyedByStates(v))
	if s, known := f.lookUp(referenceTo(v)); known && !areKeys {
		return []int{s}
	}
	var states []int
	// A scanner's final states may be the keys of their tokens.
	if areKeys {
		for _, member := range v.items {
			if member.kind != boolValue || member.isTrue() {
				states = append(states, f.state(member.name, member.offset))
			}
		}
		return states
	}
	for _, item := range v.all() {
		for _, reference := range f.referencesIn(referenceTo(item)) {
			states = append(states, f.state(reference, item.offset))
		}
	}
	return states
}

// isKeyedByStates tells a map of states, one of which is called ID or NUMBER, from one state's object.
func (f *foreign) isKeyedByStates(object *value) bool {
	isOther := func(member *value) bool { return !f.isState(member.name) }
	states := slices.DeleteFunc(slices.Clone(object.items), isOther)
	return 2*len(states) > len(object.items)
}

func (f *foreign) referencesIn(text string) []string {
	if f.isNamedState(text) {
		return []string{text}
	}
	if slices.Contains(noState, text) {
		return nil
	}
	parts := splitNames(text)
	isUnknown := func(part string) bool { return !f.isNamedState(part) }
	if len(parts) > 0 && !slices.ContainsFunc(parts, isUnknown) {
		return parts
	}
	return []string{text}
}

// These members of a state's or a transition's object are about drawing it.
var drawingKey = file.Pattern(`^(id|stateid|nodeid|index|number|key|name|statename|state|nom(bre|e)?|estado|etat|` +
	`label|text|displayid|loc|location|` +
	`description|comment|[xy]|c[xy]|top|left|pos(ition)?[xy]?|coords?|radius|colou?r|width|height|size|style|` +
	`selected|(line|anchor)?angle(adjust)?|(parallel|perpendicular)part|delta[xy]|` +
	`curve|curvature|type|group|appearance)$`)

// readState reads the marks, the position and the transitions in a state's object.
func (f *foreign) readState(s int, object *value, isMember bool) error {
	if isMember && object.isFlat() && f.parts[transitionsRole] != nil {
		f.readStateKind(s, object)
		return nil
	}
	if object.isList() && isMember {
		return f.readMovesOf(s, object)
	}
	if !object.isObject() {
		return nil
	}
	f.graph.States[s].Position = positionOf(object)
	// Without an object for them, the moves are the members that are no marks.
	hasMovesApart := f.parts[transitionsRole] != nil || object.find(holdsMoves) != nil
	for _, member := range object.items {
		key := member.key()
		isUnlistedTarget := member.kind == stringValue && !label.IsLong(member.name)
		leadsToState := member.kind != boolValue && f.namesOnlyStates(member) || isUnlistedTarget
		isFlag := key.IsMark() && (member.kind == numberValue || strings.HasPrefix(string(key), "is"))
		isMove := (isMember || f.isDeclared[member.name]) && !hasMovesApart && leadsToState && !isFlag
		var err error
		switch {
		case key.Mentions(epsilonStems) && member.isList() && !isMove && f.namesOnlyStates(member):
			err = f.addMoves(s, labelsNamed(""), member)
		case holdsMoves(key) && !member.isScalar() && !isMove:
			err = f.readMovesOf(s, member)
		case isMove && !isNameKey(key):
			err = f.addMoves(s, labelsNamed(member.name), member)
		case key == "type", key == "group", key == "kind", key == "category":
			f.readStateType(s, member)
		case key.IsStart(), member.isTruthValue() && key.Mentions(file.StartStems):
			f.graph.States[s].Start = f.graph.States[s].Start || member.isTrue()
		case key.IsFinal(), member.isTruthValue() && key.Mentions(file.FinalStems):
			f.graph.States[s].Final = f.graph.States[s].Final || member.isSet()
			f.marksFinals = true
		case !hasMovesApart && f.isMapOfMoves(member):
			err = f.readMovesOf(s, member)
		case member.kind == stringValue && file.KeyOf(member.text).IsMark() && !isNameKey(key):
			f.readStateType(s, member)
		case key.OtherMachine() != "" && member.text != "":
			err = f.Refuse(member.offset, key.OtherMachine(), "a state has the key "+member.name)
		case !drawingKey().MatchString(string(key)) && mayMatter(member) && member != nameMember(object):
			f.WarnOncef(member.offset, "a state's key %.40q is not understood, and is left out", member.name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// isMapOfMoves reports whether a value leads from the declared symbols to states, whatever its key is.
func (f *foreign) isMapOfMoves(v *value) bool {
	isNoMove := func(member *value) bool {
		return !f.isDeclared[member.name] && !f.isEpsilon(member.name) || !f.namesOnlyStates(member)
	}
	return v.isObject() && len(v.items) > 0 && !slices.ContainsFunc(v.items, isNoMove)
}

func isNameKey(key file.Key) bool {
	return slices.Contains([]file.Key{"id", "name", "label", "text", "state", "description"}, key)
}

var ownMovesKey = file.Pattern(
	`^(on|next(states?)?|out(going)?|neighbou?rs|paths?|children|successors|targets|goto|adj(acent|acency)?)$`)

func holdsMoves(key file.Key) bool {
	isOwnWord := ownMovesKey().MatchString(string(key))
	isOthers := key.Mentions(file.Stems{"text", "incoming", "pos", "prev"}) || key.Mentions(epsilonStems)
	return isOwnWord || roleOf(key) == transitionsRole || key.Mentions(movesStems) && !isOthers
}

func mayMatter(v *value) bool { return len(v.items) > 0 || v.text != "" && v.text != "false" }

func (f *foreign) namesOnlyStates(v *value) bool {
	isUnknown := func(reference string) bool { return !f.isNamedState(reference) }
	isOther := func(item *value) bool {
		return !item.isScalar() || slices.ContainsFunc(f.referencesIn(item.text), isUnknown)
	}
	return !slices.ContainsFunc(v.all(), isOther)
}

// kindLetters abbreviate initial, start, final and accepting.
var kindLetters = map[string]string{"I": "start", "S": "start", "F": "final", "A": "final"}

// readStateKind reads what a map of states has for each, where the transitions are elsewhere.
func (f *foreign) readStateKind(s int, kind *value) {
	if kind.kind == boolValue {
		f.WarnOncef(kind.offset, "true or false beside a state is read as saying whether it is final")
		f.graph.States[s].Final = kind.isTrue()
		return
	}
	for _, item := range kind.all() {
		text := item.text
		if word, isLetter := kindLetters[text]; isLetter && !f.isState(text) {
			f.WarnOncef(item.offset, "a letter beside a state is read as its mark, as %q for %s", text, word)
			text = word
		}
		// A description such as "end of a number" is no mark.
		if !slices.ContainsFunc(strings.FieldsFunc(text, partsKinds), isNoKind) {
			f.readStateType(s, &value{kind: stringValue, text: text})
		}
	}
}

func partsKinds(r rune) bool { return strings.ContainsRune(" ,_-+/&", r) }

func isNoKind(word string) bool {
	key := file.KeyOf(word)
	return !key.IsMark() && !key.IsState()
}

// readStateType reads such as "start", "accept" and "initial, final".
func (f *foreign) readStateType(s int, member *value) {
	for _, item := range member.all() {
		for _, word := range strings.FieldsFunc(item.text, partsKinds) {
			key := file.KeyOf(word)
			if key == "non" || key == "not" {
				break
			}
			f.graph.States[s].Start = f.graph.States[s].Start || key.IsStart() || key == "both"
			f.graph.States[s].Final = f.graph.States[s].Final || key.IsFinal() || key == "both"
		}
	}
}

// positionOf reads a place on a canvas, which has y downward. It returns nil if there is none.
func positionOf(object *value) *file.Point {
	place := cmp.Or(object.member("position", "pos", "coord", "coords"), object)
	x := place.member("x", "left", "posx", "positionx")
	y := place.member("y", "top", "posy", "positiony")
	at, ok := file.ParsePoint(x.scalar(), y.scalar())
	if !ok {
		return nil
	}
	return &file.Point{X: at.X, Y: -at.Y}
}
