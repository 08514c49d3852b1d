package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

var jsonKeys = []string{"states", "alphabet", "start", "final", "transitions"}

// jsonItem is an element of one of the five lists: a name, or a transition.
type jsonItem struct {
	text   [3]string
	offset int
}

func readJSON(r *reader) error {
	lists, err := r.jsonLists()
	if err != nil {
		return err
	}
	for _, key := range []string{"states", "transitions"} {
		if _, present := lists[key]; !present {
			return r.errorAt(0, "the automaton has no %q list", key)
		}
	}
	states, symbols := map[string]bool{}, map[string]bool{fsm.Epsilon: true}
	for _, item := range lists["states"] {
		if states[item.text[0]] {
			return r.errorAt(item.offset, "state %q is listed twice", item.text[0])
		}
		states[item.text[0]] = true
		r.State(item.text[0])
	}
	for _, item := range lists["alphabet"] {
		symbols[item.text[0]] = true
		r.Alphabet(item.text[0])
	}
	for _, item := range slices.Concat(lists["start"], lists["final"]) {
		if !states[item.text[0]] {
			return r.errorAt(item.offset, "state %q is missing from \"states\"", item.text[0])
		}
	}
	for _, item := range lists["start"] {
		r.Start(item.text[0])
	}
	for _, item := range lists["final"] {
		r.Final(item.text[0])
	}
	_, declared := lists["alphabet"]
	for _, item := range lists["transitions"] {
		from, symbol, to := item.text[0], item.text[1], item.text[2]
		for _, state := range []string{from, to} {
			if !states[state] {
				return r.errorAt(item.offset, "a transition names state %q, which is missing from \"states\"", state)
			}
		}
		if declared && !symbols[symbol] {
			return r.errorAt(item.offset, "symbol %q is missing from \"alphabet\"; ε is written \"\"", symbol)
		}
		r.Transition(from, symbol, to)
	}
	return nil
}

// jsonStream decodes piece by piece, which gives each element a position and
// notices a repeated key.
type jsonStream struct {
	*reader
	*json.Decoder
}

func (s jsonStream) offset() int {
	return len(s.text) - len(strings.TrimLeft(s.text[s.InputOffset():], " \t\r\n,:"))
}

func (s jsonStream) failure(err error, at int, wanted string) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return s.errorAt(len(s.text), "the JSON is cut short")
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return s.errorAt(at, "this is not JSON: %v", syntax)
	}
	return s.errorAt(at, "expected %s", wanted)
}

func (s jsonStream) expect(delimiter json.Delim, wanted string) error {
	at := s.offset()
	if token, err := s.Token(); token != delimiter {
		return s.failure(err, at, wanted)
	}
	return nil
}

func (r *reader) jsonLists() (map[string][]jsonItem, error) {
	s := jsonStream{r, json.NewDecoder(strings.NewReader(r.text))}
	if err := s.expect('{', "an object with "+spelling.List(jsonKeys, "and")); err != nil {
		return nil, err
	}
	lists := map[string][]jsonItem{}
	for s.More() {
		at := s.offset()
		token, err := s.Token()
		key, _ := token.(string)
		if err != nil {
			return nil, s.failure(err, at, "a key")
		}
		if _, repeated := lists[key]; repeated {
			return nil, r.errorAt(at, "the key %q appears twice", key)
		}
		if !slices.Contains(jsonKeys, key) {
			return nil, r.errorAt(at, "an automaton has no key %q; %s", key, spelling.Suggest(key, jsonKeys, "its keys are "+spelling.List(jsonKeys, "and")))
		}
		if lists[key], err = s.list(key); err != nil {
			return nil, err
		}
	}
	if err := s.expect('}', "}"); err != nil {
		return nil, err
	}
	if at := s.offset(); at < len(r.text) {
		return nil, r.errorAt(at, "there is more after the automaton; a file holds one")
	}
	return lists, nil
}

func (s jsonStream) list(key string) ([]jsonItem, error) {
	if err := s.expect('[', "a list after \""+key+"\""); err != nil {
		return nil, err
	}
	var items []jsonItem
	for s.More() {
		item := jsonItem{offset: s.offset()}
		parts, wanted := make([]*string, 1, 3), "a name in double quotes"
		var err error
		if key == "transitions" {
			if err, wanted = s.Decode(&parts), `three strings: ["from", "symbol", "to"]`; len(parts) != 3 {
				parts = []*string{nil}
			}
		} else {
			err = s.Decode(&parts[0])
		}
		if err != nil || slices.Contains(parts, nil) {
			return nil, s.failure(err, item.offset, wanted)
		}
		for i, part := range parts {
			item.text[i] = *part
		}
		if items = append(items, item); len(items)%4096 == 0 && s.ctx.Err() != nil {
			return nil, s.ctx.Err()
		}
	}
	return items, s.expect(']', "]")
}

func writeJSON(doc *Document) ([]byte, error) {
	a := doc.Automaton
	names := func(states []fsm.State) []string {
		list := make([]string, len(states))
		for i, s := range states {
			list[i] = a.Name(s)
		}
		return list
	}
	shape := struct {
		States      []string    `json:"states"`
		Alphabet    []string    `json:"alphabet"`
		Start       []string    `json:"start"`
		Final       []string    `json:"final"`
		Transitions [][3]string `json:"transitions"`
	}{names(slices.Collect(a.States())), append([]string{}, a.Alphabet()...), names(a.Start()), names(finalStates(a)), [][3]string{}}
	for t := range a.Transitions() {
		shape.Transitions = append(shape.Transitions, [3]string{a.Name(t.From), t.Symbol, a.Name(t.To)})
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(shape); err != nil || norm.NFC.IsNormal(out.Bytes()) {
		return out.Bytes(), err
	}
	// Reading composes accents, so names that are not composed must hide them.
	var escaped []byte
	for _, unit := range utf16.Encode([]rune(out.String())) {
		if unit < utf8.RuneSelf {
			escaped = append(escaped, byte(unit))
		} else {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return escaped, nil
}
