package json

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// fields are the members of a transition's object. Any may be nil.
type fields struct{ from, symbol, to *value }

func (m fields) has(member *value) bool {
	return member == m.from || member == m.symbol || member == m.to
}

// fieldsOf goes by the usual keys, then by parts of keys, and last by which values are states.
func (f *foreign) fieldsOf(t *value, needsSource bool) fields {
	m := fields{from: t.find(file.Key.IsFrom), to: t.find(file.Key.IsTo)}
	m.symbol = t.find(func(k file.Key) bool { return k.IsSymbol() && k != "text" && k != "action" })
	unused := func(test func(*value) bool) []*value {
		return slices.DeleteFunc(slices.Clone(t.items), func(v *value) bool { return m.has(v) || !test(v) })
	}
	fill := func(field **value, test func(*value) bool) {
		if *field != nil {
			return
		}
		if found := unused(test); len(found) == 1 {
			*field = found[0]
		}
	}
	mentions := func(stems file.Stems) func(*value) bool {
		return func(member *value) bool { return mayBeField(member) && member.key().Mentions(stems) }
	}
	if needsSource {
		fill(&m.from, mentions(file.FromStems))
	}
	fill(&m.to, mentions(file.ToStems))
	fill(&m.symbol, func(v *value) bool { return mentions(file.ReadStems)(v) && !v.key().Mentions(file.StateStems) })
	if m.symbol == nil {
		m.symbol = t.member("text", "action", "name")
	}
	fill(&m.symbol, func(v *value) bool { return mayBeField(v) && f.isOnlySymbol(v) })
	isEnd := func(v *value) bool { return mayBeField(v) && len(v.all()) > 0 && f.namesOnlyStates(v) }
	if ends := unused(isEnd); needsSource && m.from == nil && m.to == nil && len(ends) == 2 {
		f.WarnOncef(t.offset, "a transition is read as leading from %.40q to %.40q", ends[0].name, ends[1].name)
		m.from = ends[0]
		m.to = ends[1]
	}
	if m.symbol != nil && (needsSource || m.from == nil) {
		fill(&m.to, isEnd)
	}
	if m.to != nil {
		if needsSource {
			fill(&m.from, isEnd)
		}
		fill(&m.symbol, mayBeField)
	}
	if f.isMisnamed(m) {
		m.from, m.symbol = m.symbol, m.from
	}
	return m
}

// isMisnamed reports whether the key "state" holds the symbol, and a key that says nothing holds the source.
func (f *foreign) isMisnamed(m fields) bool {
	if m.from == nil || m.symbol == nil || m.from.key() != "state" || m.symbol.key().IsSymbol() {
		return false
	}
	return f.isOnlySymbol(m.from) && !f.isDeclared[m.symbol.text]
}

func (f *foreign) isOnlySymbol(v *value) bool {
	return v.isScalar() && (f.isDeclared[v.text] || label.IsEpsilon(v.text)) && !f.isState(v.text)
}

// withBareTargets turns [{"q": "p", "y": ""}] into ["p"], where each object has nothing but its state.
func (f *foreign) withBareTargets(targets *value) *value {
	if !targets.isList() || targets.isFlat() {
		return targets
	}
	bare := *targets
	bare.items = slices.Clone(targets.items)
	for i, target := range targets.items {
		filled := slices.DeleteFunc(slices.Clone(target.items), func(member *value) bool { return !mayMatter(member) })
		if target.isObject() && len(filled) == 1 && f.isState(filled[0].text) {
			bare.items[i] = filled[0]
		}
	}
	return &bare
}

func mayBeField(member *value) bool {
	return member.isFlat() && member.kind != boolValue && !drawingKey().MatchString(string(member.key()))
}

// withData returns an object with the members of its "data" too, where Cytoscape and React Flow keep them.
func withData(object *value) *value {
	data := object.member("data")
	if !data.isObject() {
		return object
	}
	merged := *object
	merged.items = slices.DeleteFunc(slices.Concat(object.items, data.items), func(v *value) bool { return v == data })
	return &merged
}

// joinSingles turns [{"p": …}, {"q": …}] into {"p": …, "q": …}, and returns any other value as it is.
func joinSingles(list *value) *value {
	isSingle := func(item *value) bool {
		return item.isObject() && len(item.items) == 1 && !item.items[0].isScalar() && item.items[0].key() != "data"
	}
	if !list.isList() || len(list.items) == 0 || !list.every(isSingle) {
		return list
	}
	joined := &value{kind: objectValue, name: list.name, offset: list.offset}
	for _, item := range list.items {
		joined.items = append(joined.items, item.items[0])
	}
	return joined
}

// withoutGroups turns [{"comment": …, "rules": […]}, …] into one list, and returns any other value as it is.
func (f *foreign) withoutGroups(list *value) *value {
	isGroup := func(item *value) bool { return item.isObject() && slices.ContainsFunc(item.items, isMoveList) }
	if !list.isList() || len(list.items) == 0 || !list.every(isGroup) {
		return list
	}
	joined := &value{kind: listValue, name: list.name, offset: list.offset}
	var others []*value
	for _, group := range list.items {
		for _, member := range group.items {
			if isMoveList(member) {
				joined.items = append(joined.items, member.items...)
			} else {
				others = append(others, member)
			}
		}
	}
	// An object that names a state beside its transitions is that state's row.
	if slices.ContainsFunc(others, func(member *value) bool { return member.key().IsFrom() }) {
		return list
	}
	f.warnOfUnread(others)
	return joined
}

// inTriples groups a list of bare names and symbols by three, and returns any other value as it is.
func inTriples(list *value) *value {
	if !list.isList() || !list.isFlat() || len(list.items)%tripleLength != 0 || isMoveList(list) {
		return list
	}
	isText := func(item *value) bool { return strings.ContainsAny(item.text, " ,") && label.IsLong(item.text) }
	if slices.ContainsFunc(list.items, isText) {
		return list
	}
	grouped := &value{kind: listValue, name: list.name, offset: list.offset}
	for triple := range slices.Chunk(list.items, tripleLength) {
		grouped.items = append(grouped.items, &value{kind: listValue, items: triple, offset: triple[0].offset})
	}
	return grouped
}

// asTriple turns "p a q" and [["p", "a"], "q"] into ["p", "a", "q"], and returns any other value as it is.
func asTriple(t *value) *value {
	triple := &value{kind: listValue, offset: t.offset}
	_, _, _, isRule := label.CutRule(t.text)
	switch {
	case t.kind == stringValue && !isRule:
		for word := range strings.FieldsSeq(t.text) {
			triple.items = append(triple.items, &value{kind: stringValue, text: word, offset: t.offset})
		}
	case t.isList() && len(t.items) == 2 && t.items[0].isList():
		triple.items = append(slices.Clone(t.items[0].items), t.items[1])
	}
	if len(triple.items) != tripleLength {
		return t
	}
	return triple
}

var charactersStems = file.Stems{"chars", "characters", "caracteres", "letters", "letras"}

// labelsIn is [labelsOf], but a text under a key such as "chars" lists its characters.
func (f *foreign) labelsIn(field *value) []*value {
	isRun := field.kind == stringValue && label.IsLong(field.text) && field.key().Mentions(charactersStems)
	hasOwnReading := f.isEpsilon(field.text) || f.isDeclared[field.text] || commaListOrRange().MatchString(field.text)
	if !isRun || hasOwnReading || f.Options.LabelsAreSymbols {
		return labelsOf(field)
	}
	f.WarnOncef(field.offset, "each character of %.40q is read as a symbol; set reads=symbol for one", field.text)
	var labels []*value
	for _, c := range field.text {
		labels = append(labels, &value{kind: stringValue, text: string(c), offset: field.offset})
	}
	return labels
}

var commaListOrRange = file.Pattern(`^[^,]( ?, ?[^,])+$|[\pL\pN]-[\pL\pN]`)
