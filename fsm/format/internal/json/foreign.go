package json

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
)

// role is the part of an automaton that a key of its object gives.
type role int

const (
	noRole role = iota
	statesRole
	alphabetRole
	startRole
	finalRole
	transitionsRole
	epsilonRole
)

var (
	statesKey = file.Pattern(`^(all|dfa|nfa)?(states|nodes|vertices|estados|etats|zustande|zustaende|stati)$|` +
		`^(q|k|state(set|list|names|count)|(n|num|numberof)states|nodedataarray)$`)
	alphabetKey = file.Pattern(
		`^(input)?(alphabets?|symbols|letters)$|^(sigma|σ|inputs|alfabeto|simbolos|vocabulary|terminals)$`)
	transitionsKey = file.Pattern(`^(state)?(transitions?|trans|delta|δ)` +
		`(func|function|fn|table|matrix|map|list|rules)?s?$|` +
		`^(edges|links|arcs|rules|moves|table|fn|(funcion|funcao)?(de)?transic(ion|iones|ao|oes))$`)
	// These hold tests, notes and settings of the editors that we know.
	harmlessKey = file.Pattern(`^(bulk)?tests?(cases|strings)?$|^(comments?|meta|metadata|config|simresult|` +
		`lastinputs|positions?|layout|description|tags|stackalphabet)$|test(?:[^a]|$)|cases$|examples?$`)
)

func roleOf(key file.Key) role {
	switch {
	case statesKey().MatchString(string(key)):
		return statesRole
	case alphabetKey().MatchString(string(key)):
		return alphabetRole
	case transitionsKey().MatchString(string(key)):
		return transitionsRole
	case key.IsStart(), slices.Contains([]file.Key{"q0", "s0", "qs", "qi", "s", "i"}, key):
		return startRole
	case key.IsFinal(), key == "f", key == "qf":
		return finalRole
	case slices.Contains([]file.Key{"eps", "epsilon", "epsilonsymbol", "lambda", "null"}, key):
		return epsilonRole
	}
	return noRole
}

// foreign is the reading of an automaton in another program's shape.
type foreign struct {
	*file.Source
	parts map[role]*value
	graph picture.Graph
	namer file.Namer
	// index finds a state by how transitions refer to it.
	index map[string]int
	// listsStates says that a state that is not in index yet is a surprise.
	listsStates bool
	// countedStates is the length of a list of names, to whose places numbers may refer.
	countedStates int
	marksFinals   bool
	isDeclared    map[string]bool
	// isAdded has the symbols that the alphabet lacks, and undeclaredSigns the edges on those that may be ε.
	isAdded         map[string]bool
	undeclaredSigns []int
	// isSource has the marked states, and those that a list of transitions leaves.
	isSource map[string]bool
	// isRead has the labels of the transitions, once it is needed.
	isRead map[string]bool
	// readsClasses says that each character of a label is an alternative.
	readsClasses bool
}

var errNoAutomaton = errors.New("no automaton")

func readForeign(source *file.Source, root *value) (*file.Document, error) {
	found := findAutomata(root, nil)
	if len(found) == 0 {
		return nil, errNoAutomaton
	}
	path := found[0]
	object := path[len(path)-1]
	if len(found) > 1 {
		source.Warnf(object.offset, "the file holds %d automata, and this one, the first, is read", len(found))
	}
	if err := refuseOtherKinds(source, path); err != nil {
		return nil, err
	}
	f := &foreign{Source: source, index: map[string]int{}, isDeclared: map[string]bool{}, isAdded: map[string]bool{}}
	f.readsClasses = object.member("projecttype") != nil
	others, err := f.read(f.sortMembers(object))
	if err != nil {
		return nil, err
	}
	f.readUndeclaredSigns()
	if len(found) == 1 {
		others = append(others, f.readSurroundings(path)...)
	}
	others = f.readMarks(others)
	f.warnOfUnread(others)
	doc, err := f.graph.Read(source)
	if err != nil {
		return nil, err
	}
	doc.MayHideFinals = !f.marksFinals
	doc.LikelyStart = cmp.Or(doc.StartByName(), f.guessFrom(others, stringValue))
	if !f.marksFinals {
		doc.LikelyFinal = cmp.Or(doc.FinalByName(), f.guessFrom(others, listValue))
	}
	return doc, nil
}

// findAutomata returns the way to each object that is an automaton, from the root.
func findAutomata(v *value, above []*value) [][]*value {
	path := append(slices.Clip(above), v)
	// automatonsimulator keeps the automaton beside a drawing of it.
	if inner := v.member("dfa", "nfa", "pda", "fsa", "fsm", "automaton"); isAutomaton(inner) && isAutomaton(v) {
		return [][]*value{append(path, inner)}
	}
	// A state of a collection may be called Q or F.
	isOnlyStates := v.isObject() && len(v.items) > 2 && v.every(hasOwnMoves) && isStateCollection(v)
	if isAutomaton(v) && !isOnlyStates {
		return [][]*value{path}
	}
	if whole := wrap(v); whole != nil {
		return [][]*value{append(path[:len(above)], whole)}
	}
	var found [][]*value
	for _, item := range v.items {
		if !item.isScalar() {
			found = append(found, findAutomata(item, path)...)
		}
	}
	return found
}

func isAutomaton(v *value) bool {
	if !v.isObject() {
		return false
	}
	has := map[role]*value{}
	for _, member := range v.items {
		has[roleOf(member.key())] = member
	}
	switch {
	case has[transitionsRole] != nil:
		return !asRules(has[transitionsRole]).isScalar()
	case has[statesRole] != nil:
		hasObjects := slices.ContainsFunc(has[statesRole].items, (*value).isObject)
		return hasObjects || len(has) > 2 || findMoves(v) != nil
	}
	isMarks := func(member *value) bool {
		key := member.key()
		isMarkKey := roleOf(key) != noRole || key.Mentions(file.StartStems) || key.Mentions(file.FinalStems)
		return isMarkKey && member.isFlat() && member.kind != boolValue
	}
	isNamedMap := func(member *value) bool { return mentionsMoves(member) && isMoveMap(member) }
	return hasStatesAsMembers(v) || slices.ContainsFunc(v.items, isNamedMap) ||
		slices.ContainsFunc(v.items, isMarks) && findMoves(v) != nil
}

// hasStatesAsMembers reports whether an automaton has its states as members, of
// which one is named as the start or says that it is, or all say whether they are final.
func hasStatesAsMembers(v *value) bool {
	start := v.find(file.Key.IsStart)
	isFlagged := func(member *value) bool { return member == start || slices.ContainsFunc(member.items, isFlagOfState) }
	if len(v.items) > 1 && v.every(isFlagged) && !slices.ContainsFunc(v.items, hasOwnMoves) {
		return true
	}
	return slices.ContainsFunc(v.items, func(member *value) bool {
		flag := member.find(file.Key.IsStart)
		saysSo := flag != nil && flag.kind == boolValue
		return saysSo || start.isScalar() && member.name == start.text && member.isObject()
	})
}

var typeNames = []struct {
	machine string
	names   []file.Key
}{
	{"", []file.Key{"dfa", "nfa", "enfa", "fsa", "fa", "dea", "nea", "afd", "afn"}},
	{"a pushdown automaton", []file.Key{"pda", "dpda", "npda", "dka", "nka", "pushdown"}},
	{"a Turing machine", []file.Key{"tm", "dtm", "ntm", "turing", "turingmachine"}},
	{"a Mealy machine", []file.Key{"mealy"}},
	{"a Moore machine", []file.Key{"moore"}},
	{"a Büchi automaton", []file.Key{"buchi", "buechi", "nba", "dba"}},
}

// refuseOtherKinds goes by the type that the file declares, or else by the automaton's keys.
func refuseOtherKinds(source *file.Source, path []*value) error {
	for _, object := range path {
		declared := object.member("type", "projecttype", "kind", "automatontype", "machinetype", "tipo")
		for _, t := range typeNames {
			switch {
			case !slices.Contains(t.names, file.KeyOf(declared.scalar())):
			case t.machine == "":
				return nil
			default:
				return source.Refuse(declared.offset, t.machine, "its type is "+declared.text)
			}
		}
	}
	return refuseByKeys(source, path[len(path)-1])
}

func refuseByKeys(source *file.Source, object *value) error {
	for _, member := range object.items {
		isEmpty := member.text == "" && len(member.items) == 0
		if machine := member.key().OtherMachine(); machine != "" && !isEmpty {
			return source.Refuse(member.offset, machine, "it has the key "+member.name)
		}
	}
	return nil
}

func listsStatesOrMoves(key file.Key) bool {
	return roleOf(key) == statesRole || roleOf(key) == transitionsRole
}

// sortMembers gives each role its member, and returns the members that have none.
func (f *foreign) sortMembers(object *value) (others []*value) {
	f.parts = map[role]*value{}
	hasOwnList := object.find(listsStatesOrMoves) != nil || !hasStatesAsMembers(object) && findMoves(object) != nil
	// A telling name goes before a letter, such as s, that may mean something else.
	members := slices.Clone(object.items)
	const tellingLength = 3
	weight := func(member *value) int { return min(len(member.name), tellingLength) }
	slices.SortStableFunc(members, func(a, b *value) int { return weight(b) - weight(a) })
	for _, member := range members {
		r := roleOf(member.key())
		// Where states are members of the automaton itself, one may be called start or s.
		isStateItself := member.isObject() && (!hasOwnList || isMarkedByName(member))
		if r != noRole && f.parts[r] == nil && !isStateItself {
			f.parts[r] = member
		}
	}
	f.findPartsByShape(object)
	return slices.DeleteFunc(slices.Clone(object.items), f.isPart)
}

// isMarkedByName reports whether an object under a key such as q0 or start is a state, and no reference to one.
func isMarkedByName(member *value) bool {
	r := roleOf(member.key())
	isUsualName := strings.HasPrefix(string(member.key()), "q")
	return (r == startRole || r == finalRole) && nameMember(member) == nil && (isUsualName || hasOwnMoves(member))
}

// read takes the states and the transitions, and returns the members that are still unread.
func (f *foreign) read(others []*value) ([]*value, error) {
	if err := f.readAlphabet(f.parts[alphabetRole]); err != nil {
		return nil, err
	}
	states := f.parts[statesRole]
	if states == nil && f.parts[transitionsRole] == nil {
		isOther := func(member *value) bool { return !member.isObject() }
		states = &value{kind: objectValue, items: slices.DeleteFunc(slices.Clone(others), isOther)}
		others = slices.DeleteFunc(others, (*value).isObject)
	}
	if err := f.readStates(states); err != nil {
		return nil, err
	}
	others, err := f.readStatesAmong(others)
	if err != nil {
		return nil, err
	}
	if err := f.readTransitions(f.parts[transitionsRole]); err != nil {
		return nil, err
	}
	if moves := f.parts[epsilonRole]; moves != nil && !moves.isScalar() {
		others = append(others, moves)
		delete(f.parts, epsilonRole)
	}
	if i := slices.IndexFunc(others, holdsEpsilonMoves); i >= 0 {
		err := f.readEpsilonMoves(others[i])
		return slices.Delete(others, i, i+1), err
	}
	return others, nil
}

// readStatesAmong reads the members that are called as listed states are, and returns the rest.
func (f *foreign) readStatesAmong(members []*value) (rest []*value, err error) {
	for _, member := range members {
		if f.listsStates && hasOwnMoves(member) && slices.ContainsFunc(member.items, isFlagOfState) {
			f.state(member.name, member.offset)
		}
	}
	for _, member := range members {
		s, isState := f.index[member.name]
		if !isState || !member.isObject() {
			rest = append(rest, member)
		} else if err := f.readState(s, member, true); err != nil {
			return nil, err
		}
	}
	return rest, nil
}

// readMarks takes the start and final states, and returns the members that are still unread.
func (f *foreign) readMarks(others []*value) []*value {
	// These keys may also hold an input or an alphabet.
	start := f.parts[startRole]
	isWeak := start != nil && slices.Contains([]file.Key{"entry", "s", "i"}, start.key())
	if isWeak && start.isFlat() && !f.namesOnlyStates(start) {
		others = append(others, start)
		delete(f.parts, startRole)
	}
	others = f.findMarks(others)
	for _, s := range f.statesMarkedBy(f.parts[startRole]) {
		f.graph.States[s].Start = true
	}
	listed := f.parts[finalRole]
	finals := f.statesMarkedBy(listed)
	for _, s := range finals {
		f.graph.States[s].Final = true
	}
	// A list that has members and gives no state may not have been understood.
	isUnderstood := listed != nil && (finals != nil || len(listed.items) == 0)
	f.marksFinals = f.marksFinals || isUnderstood
	return others
}

func (f *foreign) readAlphabet(alphabet *value) error {
	var symbols []string
	switch {
	case alphabet == nil:
	case alphabet.kind == stringValue && strings.ContainsAny(alphabet.text, ", "):
		symbols = splitNames(alphabet.text)
	case alphabet.kind == stringValue:
		symbols = strings.Split(alphabet.text, "")
	case alphabet.isList() && alphabet.isFlat():
		for _, symbol := range alphabet.items {
			symbols = append(symbols, symbol.text)
		}
	default:
		f.Warnf(alphabet.offset, "%q is no list of symbols, and is not read", alphabet.name)
	}
	for _, symbol := range symbols {
		if err := f.declare(symbol, alphabet.offset); err != nil {
			return err
		}
	}
	return nil
}

// maxUnread bounds the warnings about keys that are not read.
const maxUnread = 5

// warnOfUnread names the members that might hold transitions or states.
func (f *foreign) warnOfUnread(members []*value) {
	count := 0
	for _, member := range members {
		_, namesState := f.index[member.text]
		mayMatter := len(member.items) > 0 || namesState && member.kind == stringValue && member.key() != "name"
		if mayMatter && count < maxUnread && !harmlessKey().MatchString(string(member.key())) && !f.isAlphabet(member) {
			f.Warnf(member.offset, "the key %.40q is not understood, and is left out", member.name)
			count++
		}
	}
}

// readSurroundings looks at the objects around the automaton. In automatonsimulator's
// files they hold the states' labels and positions, and the transitions again.
// It returns their unread members.
func (f *foreign) readSurroundings(path []*value) (unread []*value) {
	for i, outer := range path[:len(path)-1] {
		isInner := func(member *value) bool { return member.offset == path[i+1].offset }
		others := slices.DeleteFunc(slices.Clone(outer.items), isInner)
		if drawn := outer.member("states"); drawn.isObject() && isAutomaton(outer) {
			f.readDrawnStates(drawn)
			others = slices.DeleteFunc(others, func(member *value) bool { return roleOf(member.key()) != noRole })
		}
		unread = append(unread, others...)
	}
	return unread
}

func (f *foreign) readDrawnStates(drawn *value) {
	f.listsStates = false
	for _, object := range drawn.items {
		state := &f.graph.States[f.state(object.name, object.offset)]
		state.Position = positionOf(object)
		if shown := object.member("displayid"); shown != nil {
			state.Label = shown.text
		}
	}
}
