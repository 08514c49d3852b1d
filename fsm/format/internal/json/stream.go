package json

import (
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

var keys = []string{"states", "alphabet", "start", "final", "transitions"}

// item is an element of one of the five lists: a name, or a transition.
type item struct {
	texts  [3]string
	offset int
}

func (i item) name() string { return i.texts[0] }

// stream decodes piece by piece, which gives each element a position and
// notices a repeated key.
type stream struct {
	*file.Source
	*json.Decoder
}

func newStream(source *file.Source) stream {
	return stream{source, json.NewDecoder(strings.NewReader(source.Text))}
}

func (s stream) offset() int {
	rest := strings.TrimLeft(s.Text[s.InputOffset():], " \t\r\n,:")
	return len(s.Text) - len(rest)
}

func (s stream) failure(err error, at int, wanted string) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return s.Errorf(len(s.Text), "the JSON is cut short")
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return s.Errorf(at, "this is not JSON: %v", syntax)
	}
	return s.Errorf(at, "expected %s", wanted)
}

func (s stream) expect(delimiter json.Delim, wanted string) error {
	at := s.offset()
	token, err := s.Token()
	if token != delimiter {
		return s.failure(err, at, wanted)
	}
	return nil
}

func readLists(source *file.Source) (map[string][]item, error) {
	s := newStream(source)
	if err := s.expect('{', "an object with "+spelling.List(keys, "and")); err != nil {
		return nil, err
	}
	lists := map[string][]item{}
	for s.More() {
		at := s.offset()
		key, err := s.key()
		if err != nil {
			return nil, err
		}
		if _, repeated := lists[key]; repeated {
			return nil, s.Errorf(at, "the key %q appears twice", key)
		}
		if !slices.Contains(keys, key) {
			hint := spelling.Suggest(key, keys, "its keys are "+spelling.List(keys, "and"))
			return nil, s.Errorf(at, "an automaton has no key %q; %s", key, hint)
		}
		lists[key], err = s.list(key)
		if err != nil {
			return nil, err
		}
	}
	if err := s.expect('}', "}"); err != nil {
		return nil, err
	}
	return lists, s.expectEnd()
}

func (s stream) key() (string, error) {
	at := s.offset()
	token, err := s.Token()
	key, isKey := token.(string)
	if !isKey {
		return "", s.failure(err, at, "a key")
	}
	return key, nil
}

func (s stream) expectEnd() error {
	if at := s.offset(); at < len(s.Text) {
		return s.Errorf(at, "there is more after the automaton; a file holds one")
	}
	return nil
}

func (s stream) list(key string) ([]item, error) {
	if err := s.expect('[', "a list after \""+key+"\""); err != nil {
		return nil, err
	}
	readItem := s.name
	if key == "transitions" {
		readItem = s.transition
	}
	var items []item
	for s.More() {
		next, err := readItem()
		if err != nil {
			return nil, err
		}
		items = append(items, next)
		if len(items)%file.CheckEvery == 0 && s.Context().Err() != nil {
			return nil, s.Context().Err()
		}
	}
	return items, s.expect(']', "]")
}

func (s stream) name() (item, error) {
	at := s.offset()
	var name *string
	err := s.Decode(&name)
	if err != nil || name == nil {
		return item{}, s.failure(err, at, "a name in double quotes")
	}
	return item{[3]string{*name}, at}, nil
}

func (s stream) transition() (item, error) {
	at := s.offset()
	parts := make([]*string, 0, 3)
	err := s.Decode(&parts)
	if err != nil || len(parts) != 3 || slices.Contains(parts, nil) {
		return item{}, s.failure(err, at, `three strings: ["from", "symbol", "to"]`)
	}
	return item{[3]string{*parts[0], *parts[1], *parts[2]}, at}, nil
}
