package json

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// This file reads transitions that are written into texts and keys.

func textAt(text string, offset int) *value {
	return &value{kind: stringValue, text: strings.TrimSpace(text), offset: offset}
}

// asRules cuts one text of transitions at its semicolons and line ends. It returns any other value as it is.
func asRules(v *value) *value {
	if v.kind != stringValue {
		return v
	}
	rules := &value{kind: listValue, name: v.name, offset: v.offset}
	for rule := range strings.FieldsFuncSeq(v.text, func(r rune) bool { return r == ';' || r == '\n' }) {
		rules.items = append(rules.items, textAt(rule, v.offset))
	}
	if !isMoveList(rules) {
		return v
	}
	return rules
}

// asPairs turns "a:p, b:q" and ["a p", "b -> q"] into pairs of a symbol and a target.
// It returns any other value as it is.
func (f *foreign) asPairs(moves *value) *value {
	items := moves.all()
	if moves.kind == stringValue {
		items = nil
		for item := range strings.FieldsFuncSeq(moves.text, func(r rune) bool { return r == ',' || r == ';' }) {
			items = append(items, textAt(item, moves.offset))
		}
	}
	pairs := &value{kind: listValue, offset: moves.offset}
	for _, item := range items {
		symbol, to, isPair := label.CutMove(item.text)
		if !isPair || f.isState(item.text) || f.isState(symbol) && !f.isDeclared[symbol] {
			return moves
		}
		parts := []*value{textAt(symbol, item.offset), textAt(to, item.offset)}
		pairs.items = append(pairs.items, &value{kind: listValue, items: parts, offset: item.offset})
	}
	return pairs
}

var arrowKey = file.Pattern(`^(.+?) ?(?:-+>|=>|→) ?(.+)$`)

// asTriples turns {"p->q": "a"} and {"p->a": "q"} into lists of three, whose order is judged later.
// It returns any other value as it is.
func asTriples(object *value) *value {
	if !object.isObject() || len(object.items) == 0 {
		return object
	}
	triples := &value{kind: listValue, name: object.name, offset: object.offset}
	for _, member := range object.items {
		ends := arrowKey().FindStringSubmatch(member.name)
		if ends == nil || !member.isFlat() {
			return object
		}
		parts := []*value{textAt(ends[1], member.offset), textAt(ends[2], member.offset), member}
		triples.items = append(triples.items, &value{kind: listValue, items: parts, offset: member.offset})
	}
	return triples
}

// withTargetsJoined turns ["p", "a", "q", "r"] into ["p", "a", ["q", "r"]], and returns any other value as it is.
func (f *foreign) withTargetsJoined(t *value) *value {
	if !t.isList() || len(t.items) <= tripleLength {
		return t
	}
	targets := t.items[tripleLength-1:]
	// The rule of a machine with storage has its symbols there.
	isOther := func(v *value) bool { return !v.isScalar() || !f.isNamedState(v.text) || f.isDeclared[v.text] }
	if slices.ContainsFunc(targets, isOther) || f.isNamedState(t.items[1].text) {
		return t
	}
	joined := &value{kind: listValue, items: targets, offset: targets[0].offset}
	return &value{kind: listValue, items: []*value{t.items[0], t.items[1], joined}, offset: t.offset}
}

// noteSources gathers the states that a list of transitions leaves, before they are read.
func (f *foreign) noteSources(moves []*value) {
	f.isSource = f.markedNames()
	for _, blank := range noState {
		delete(f.isSource, blank)
	}
	for _, t := range moves {
		from := sourceOf(t)
		f.isSource[from] = from != ""
	}
}

// sourceOf returns the state that a text, a list or an object leaves, or "".
func sourceOf(t *value) string {
	if from, _, _, isRule := label.CutRule(t.text); isRule {
		return from
	}
	if t.isList() && len(t.items) > 0 {
		return referenceTo(t.items[0])
	}
	return t.find(file.Key.IsFrom).scalar()
}

// isNamedState also knows the sources of the transitions that are still to be read.
func (f *foreign) isNamedState(reference string) bool {
	return f.isState(reference) || !f.listsStates && f.isSource[reference]
}
