package json

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/turing"
)

// machineReaders has the reader of each value of "kind".
var machineReaders = map[string]func(*file.Source) (*file.Document, error){
	"mealy":   readMealy,
	"moore":   readMoore,
	"pda":     readPushdown,
	"turing":  readTuring,
	"buchi":   readBuchi,
	"diagram": readDiagram,
}

func isOurMachine(root *value) bool { return machineReaders[root.member("kind").scalar()] != nil }

func readMachine(source *file.Source) (*file.Document, error) {
	var head struct{ Kind string }
	if err := json.Unmarshal([]byte(source.Text), &head); err != nil {
		return nil, explainDecoding(source, err)
	}
	read := machineReaders[head.Kind]
	if read == nil {
		return nil, source.Errorf(0, "there is no kind of machine %.40q", head.Kind)
	}
	return read(source)
}

func explainDecoding(source *file.Source, err error) error {
	if mistake, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return source.Errorf(int(mistake.Offset)-1, "%q cannot be this %s", mistake.Field, mistake.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return source.Errorf(int(syntax.Offset)-1, "this is not JSON: %v", syntax)
	}
	if key, isUnknown := strings.CutPrefix(err.Error(), "json: unknown field "); isUnknown {
		return source.Errorf(strings.Index(source.Text, key), "this kind of machine has no key %s", key)
	}
	return source.Errorf(file.WholeFile, "this is not JSON: %v", err)
}

// machineDraft is a machine's states. It keeps the first mistake in the names that it is asked for.
type machineDraft struct {
	*file.Draft
	source  *file.Source
	kind    string
	isState map[string]bool
	// isSymbol is empty if the file lists no alphabet.
	isSymbol map[string]bool
	mistake  error
}

// keysByKind are those that only one kind has.
var keysByKind = map[string]string{"outputs": "moore", "stack": "pda", "accept": "pda", "blank": "turing"}

func decodeMachine[Rule any](source *file.Source) (machineShape[Rule], *machineDraft) {
	var shape machineShape[Rule]
	d := &machineDraft{Draft: file.NewDraft(), source: source, isState: map[string]bool{}}
	decoder := json.NewDecoder(strings.NewReader(source.Text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&shape); err != nil {
		d.mistake = explainDecoding(source, err)
	}
	d.kind = shape.Kind
	isGiven := map[string]bool{
		"outputs": shape.Outputs != nil,
		"stack":   shape.Stack != nil,
		"accept":  shape.Accept != "",
		"blank":   shape.Blank != "",
	}
	for _, key := range slices.Sorted(maps.Keys(keysByKind)) {
		if isGiven[key] && keysByKind[key] != shape.Kind {
			d.fail("this kind of machine has no key %q", key)
		}
	}
	for _, name := range shape.States {
		if d.isState[name] {
			d.fail("state %q is listed twice", name)
		}
		d.isState[name] = true
		d.State(name)
	}
	d.isSymbol = file.SetOf(shape.Alphabet)
	d.Alphabet(shape.Alphabet...)
	for _, name := range slices.Concat(shape.Start, shape.Final) {
		d.listed(name)
	}
	d.Start(shape.Start...)
	d.Final(shape.Final...)
	return shape, d
}

func (d *machineDraft) fail(format string, args ...any) {
	if d.mistake == nil {
		d.mistake = d.source.Errorf(file.WholeFile, format, args...)
	}
}

// listed returns a state, which must be in "states".
func (d *machineDraft) listed(name string) fsm.State {
	if !d.isState[name] {
		d.fail("state %q is missing from \"states\"", name)
	}
	return d.State(name)
}

// checkMove is for a transition's ends, and for the input symbols that it reads.
func (d *machineDraft) checkMove(from, to string, read ...string) {
	d.listed(from)
	d.listed(to)
	d.checkWord(read)
	for _, symbol := range read {
		if len(d.isSymbol) > 0 && !d.isSymbol[symbol] {
			d.fail("symbol %q is missing from \"alphabet\"", symbol)
		}
	}
}

func (d *machineDraft) checkWord(word fsm.Word) fsm.Word {
	if slices.Contains(word, "") {
		d.fail(`a symbol cannot be ""; the empty word is []`)
	}
	return word
}

func (d *machineDraft) addPlain(rules []plainRule) {
	for _, r := range rules {
		if len(r) != tripleLength {
			d.fail(`a transition is three strings: ["from", "symbol", "to"]`)
			return
		}
		d.checkMove(r[0], r[2], r[1])
		d.Transition(r[0], r[1], r[2])
	}
}

func (d *machineDraft) finish(title string, build func(*fsm.Automaton) (fsm.Machine, error)) (*file.Document, error) {
	if d.mistake != nil {
		return nil, d.mistake
	}
	return picture.Kind{Title: title, Evidence: fmt.Sprintf("its kind is %q", d.kind)}.Document(d.Draft, build), nil
}

func readBuchi(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[plainRule](source)
	d.addPlain(shape.Transitions)
	return d.finish("a Büchi automaton", picture.MakeBuchi)
}

func readMoore(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[plainRule](source)
	d.addPlain(shape.Transitions)
	for _, name := range slices.Sorted(maps.Keys(shape.Outputs)) {
		d.listed(name)
	}
	var outputs []fsm.Word
	for _, name := range shape.States {
		outputs = append(outputs, d.checkWord(shape.Outputs[name]))
	}
	return d.finish("a Moore machine", picture.MakeMoore(outputs))
}

func readMealy(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[mealyRule](source)
	mealy := picture.NewMealyDraft(d.Draft)
	for _, r := range shape.Transitions {
		d.checkMove(r.From, r.To, r.Read)
		mealy.Move(r.From, r.Read, r.To, d.checkWord(r.Output))
	}
	if flaw := mealy.Flaw(); flaw != "" {
		d.fail("this is no Mealy machine, as %s", flaw)
	}
	return d.finish("a Mealy machine", mealy.Make)
}

func readPushdown(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[pushdownRule](source)
	acceptance := pushdown.ByFinalState
	switch shape.Accept {
	case byEmptyStack:
		acceptance = pushdown.ByEmptyStack
	case byFinalState, "":
	default:
		d.fail(`"accept" is %q or %q`, byFinalState, byEmptyStack)
	}
	var rules []pushdown.Rule
	for _, r := range shape.Transitions {
		d.checkMove(r.From, r.To, r.Read...)
		rules = append(rules, pushdown.Rule{
			From: d.State(r.From),
			Read: r.Read,
			Pop:  d.checkWord(r.Pop),
			Push: d.checkWord(r.Push),
			To:   d.State(r.To),
		})
	}
	stack := d.checkWord(shape.Stack)
	return d.finish("a pushdown automaton", func(states *fsm.Automaton) (fsm.Machine, error) {
		return pushdown.New(states, rules, stack, acceptance)
	})
}

var directions = map[string]turing.Direction{"L": turing.Left, "R": turing.Right, "S": turing.Stay}

func readTuring(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[turingRule](source)
	var rules []turing.Rule
	for _, r := range shape.Transitions {
		move, known := directions[r.Move]
		if !known {
			d.fail(`"move" is "L", "R" or "S", and not %.40q`, r.Move)
		}
		rule := turing.Rule{From: d.listed(r.From), Read: r.Read, Write: r.Write, Move: move, To: d.listed(r.To)}
		rules = append(rules, rule)
	}
	return d.finish("a Turing machine", func(states *fsm.Automaton) (fsm.Machine, error) {
		return turing.New(states, rules, cmp.Or(shape.Blank, "_"))
	})
}

func readDiagram(source *file.Source) (*file.Document, error) {
	shape, d := decodeMachine[diagramRule](source)
	var edges []sketch.Edge
	for _, r := range shape.Transitions {
		edges = append(edges, sketch.Edge{From: d.listed(r.From), To: d.listed(r.To), Label: r.Label})
	}
	return d.finish("a diagram", func(states *fsm.Automaton) (fsm.Machine, error) { return sketch.New(states, edges) })
}
