package json

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

type automatonShape struct {
	States      []string    `json:"states"`
	Alphabet    []string    `json:"alphabet"`
	Start       []string    `json:"start"`
	Final       []string    `json:"final"`
	Transitions [][3]string `json:"transitions"`
}

// Write spells an automaton on one line. An empty list is [], never null.
func Write(doc *file.Document) ([]byte, error) {
	if doc.Machine != nil {
		return writeMachine(doc.Machine)
	}
	a := doc.Automaton
	shape := automatonShape{
		States:      namesOf(a, slices.Collect(a.States())),
		Alphabet:    append([]string{}, a.Alphabet()...),
		Start:       namesOf(a, a.Start()),
		Final:       namesOf(a, file.FinalStates(a)),
		Transitions: [][3]string{},
	}
	for t := range a.Transitions() {
		shape.Transitions = append(shape.Transitions, [3]string{a.Name(t.From), t.Symbol, a.Name(t.To)})
	}
	return encode(shape)
}

func namesOf(a *fsm.Automaton, states []fsm.State) []string {
	names := make([]string, len(states))
	for i, s := range states {
		names[i] = a.Name(s)
	}
	return names
}

func encode[Shape any](shape Shape) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(shape); err != nil {
		return nil, err
	}
	// Reading composes accents, so names that are not composed must hide them.
	if !norm.NFC.IsNormal(out.Bytes()) {
		return escapeToASCII(out.String()), nil
	}
	return out.Bytes(), nil
}

func escapeToASCII(text string) []byte {
	var escaped []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < utf8.RuneSelf {
			escaped = append(escaped, byte(unit))
		} else {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return escaped
}
