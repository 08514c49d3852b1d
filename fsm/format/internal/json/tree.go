package json

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

type valueKind int

const (
	nullValue valueKind = iota
	boolValue
	numberValue
	stringValue
	listValue
	objectValue
)

// value is a part of a JSON text. Its methods accept a missing one.
type value struct {
	kind valueKind
	// text spells a scalar. It is empty for null.
	text string
	// items are a list's elements, or an object's members.
	items []*value
	// name is the key of a member.
	name   string
	offset int
}

func (v *value) isScalar() bool { return v != nil && v.kind < listValue }
func (v *value) isList() bool   { return v != nil && v.kind == listValue }
func (v *value) isObject() bool { return v != nil && v.kind == objectValue }

func (v *value) key() file.Key { return file.KeyOf(v.name) }

// scalar returns the text of a scalar, or "".
func (v *value) scalar() string {
	if v == nil {
		return ""
	}
	return v.text
}

func (v *value) isTrue() bool {
	text := strings.ToLower(v.scalar())
	return text == "true" || text == "yes" || text == "1"
}

// isTruthValue also takes true and false in quotes.
func (v *value) isTruthValue() bool {
	return strings.EqualFold(v.text, "true") || strings.EqualFold(v.text, "false")
}

// isSet is isTrue for a flag that may hold something instead, as a scanner's final state holds its token.
func (v *value) isSet() bool {
	isOff := slices.Contains([]string{"", "false", "no", "n", "f", "0", "-1", "none", "null"}, strings.ToLower(v.text))
	return !isOff || len(v.items) > 0
}

// all returns the elements of a list, nothing for null, and otherwise the value itself.
func (v *value) all() []*value {
	switch {
	case v == nil, v.kind == nullValue:
		return nil
	case v.isList():
		return v.items
	}
	return []*value{v}
}

// find returns the first member whose key passes a test, or nil.
func (v *value) find(test func(file.Key) bool) *value {
	if !v.isObject() {
		return nil
	}
	for _, member := range v.items {
		if test(member.key()) {
			return member
		}
	}
	return nil
}

// member returns the member with the first of these keys that the object has, or nil.
func (v *value) member(keys ...file.Key) *value {
	for _, key := range keys {
		if found := v.find(func(k file.Key) bool { return k == key }); found != nil {
			return found
		}
	}
	return nil
}

// maxTreeSize is lower than the limit for our own shape, as a tree takes some twenty times the room of its text.
const maxTreeSize = 16 << 20

func parseTree(source *file.Source) (*value, error) {
	s := newStream(source)
	s.UseNumber()
	root, err := s.value(0)
	if err != nil {
		return nil, err
	}
	return root, s.expectEnd()
}

func (s stream) value(depth int) (*value, error) {
	v := &value{offset: s.offset()}
	if depth > file.MaxDepth {
		return nil, s.Errorf(v.offset, "the JSON is nested deeper than the limit of %d", file.MaxDepth)
	}
	token, err := s.Token()
	if err != nil {
		return nil, s.failure(err, v.offset, "a value")
	}
	switch token := token.(type) {
	case bool:
		v.kind = boolValue
		v.text = strconv.FormatBool(token)
	case json.Number:
		v.kind = numberValue
		v.text = strings.TrimSuffix(token.String(), ".0")
	case string:
		v.kind = stringValue
		v.text = token
	case json.Delim:
		if token == '[' {
			return v, s.fillList(v, depth)
		}
		return v, s.fillObject(v, depth)
	}
	return v, nil
}

func (s stream) fillList(v *value, depth int) error {
	v.kind = listValue
	for s.More() && s.Context().Err() == nil {
		element, err := s.value(depth + 1)
		if err != nil {
			return err
		}
		v.items = append(v.items, element)
	}
	return s.close(']')
}

func (s stream) fillObject(v *value, depth int) error {
	v.kind = objectValue
	seen := map[string]bool{}
	for s.More() && s.Context().Err() == nil {
		at := s.offset()
		name, err := s.key()
		if err != nil {
			return err
		}
		member, err := s.value(depth + 1)
		if err != nil {
			return err
		}
		if seen[name] && !mayBeMove(name, member) {
			return s.Errorf(at, "the key %q appears twice", name)
		}
		if seen[name] {
			s.WarnOncef(at, "the key %q appears twice, and both values are read, as an NFA's targets", name)
		}
		seen[name] = true
		member.name = name
		member.offset = at
		v.items = append(v.items, member)
	}
	return s.close('}')
}

// mayBeMove reports whether a member may lead from a symbol to states, and has no other role.
func mayBeMove(name string, member *value) bool {
	isSymbol := !label.IsLong(name) && roleOf(file.KeyOf(name)) == noRole || label.IsEpsilon(name)
	return isSymbol && member.isFlat() && member.kind != boolValue
}

func (s stream) close(delimiter json.Delim) error {
	if err := s.Context().Err(); err != nil {
		return err
	}
	return s.expect(delimiter, delimiter.String())
}
