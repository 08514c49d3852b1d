package jflap

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
	"fsmfig/internal/spelling"
)

func (o *outline) addMachine(doc *file.Document) error {
	o.kind = doc.Machine.Kind()
	switch m := doc.Machine.(type) {
	case *transducer.Machine:
		warnOfSymbols(doc)
		return o.addTransducer(doc, m)
	case *pushdown.Machine:
		warnOfSymbols(doc)
		return o.addPushdown(doc, m)
	case *turing.Machine:
		return o.addTuring(doc, m)
	}
	return fmt.Errorf("JFLAP has no machine of the kind %s; json and dot have", o.kind)
}

func (o *outline) addTransducer(doc *file.Document, m *transducer.Machine) error {
	outputs := m.OutputAlphabet()
	if i := slices.IndexFunc(outputs, isEpsilonSign); i >= 0 {
		return fmt.Errorf("the output %q would read back as the empty word; rename it", outputs[i])
	}
	if i := slices.IndexFunc(outputs, label.IsLong); i >= 0 {
		doc.Warnf("to JFLAP the output %.40q is a word, of one symbol for each of its letters", outputs[i])
	}
	if o.kind == "moore" {
		for s := range doc.Automaton.States() {
			o.states[s].fields = []field{{"output", strings.Join(m.StateOutput(s), "")}}
		}
	}
	for t := range doc.Automaton.Transitions() {
		output := strings.Join(m.MoveOutput(t.From, t.Symbol), "")
		o.rules = append(o.rules, outlineRule{t.From, t.To, []field{{"read", t.Symbol}, {"transout", output}}})
	}
	return nil
}

// spareLetters stand in for the symbols of a stack or a tape that JFLAP cannot hold.
const spareLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYabcdefghijklmnopqrstuvwxyz0123456789ΓΔΘΞΠΦΨΩαβγδζηθκμνξπρστφχψω"

// renaming gives symbols the single characters that JFLAP has room for.
type renaming map[string]string

// rename finds a character for each symbol that does not fit: its first one, if that is free.
func rename(doc *file.Document, symbols []string, fits func(string) bool) (renaming, error) {
	names := renaming{}
	isTaken := file.SetOf(symbols)
	var changes []string
	for _, symbol := range symbols {
		if fits(symbol) {
			continue
		}
		candidates := slices.Concat(strings.Split(symbol, "")[:1], strings.Split(spareLetters, ""))
		i := slices.IndexFunc(candidates, func(c string) bool { return fits(c) && !isTaken[c] })
		if i < 0 {
			return nil, errors.New("it has too many symbols of several characters, which JFLAP cannot hold")
		}
		names[symbol] = candidates[i]
		isTaken[candidates[i]] = true
		changes = append(changes, symbol+" as "+candidates[i])
	}
	if changes != nil {
		doc.Warnf("JFLAP's symbols are plain single characters, so the file has %s", spelling.List(changes, "and"))
	}
	return names, nil
}

func (r renaming) spell(word ...string) string {
	var out strings.Builder
	for _, symbol := range word {
		if name, isRenamed := r[symbol]; isRenamed {
			symbol = name
		}
		out.WriteString(symbol)
	}
	return out.String()
}

func isPlainCharacter(symbol string) bool { return !label.IsLong(symbol) && !isEpsilonSign(symbol) }

func (o *outline) addPushdown(doc *file.Document, m *pushdown.Machine) error {
	names, err := rename(doc, m.StackAlphabet(), isPlainCharacter)
	if err != nil {
		return err
	}
	for _, r := range m.Rules() {
		read := strings.Join(r.Read, "")
		if len(r.Read) > 1 && (len(label.SplitList(read)) > 1 || label.ExpandRange(read) != nil) {
			return fmt.Errorf("the word %q would read back as a list or a range", read)
		}
		fields := []field{{"read", read}, {"pop", names.spell(r.Pop...)}, {"push", names.spell(r.Push...)}}
		o.rules = append(o.rules, outlineRule{r.From, r.To, fields})
	}
	hasFinal := len(file.FinalStates(doc.Automaton)) > 0
	if m.Acceptance() == pushdown.ByEmptyStack {
		doc.Warnf("a JFLAP file does not say how it accepts; choose Empty Stack when you run it")
		for s := range o.states {
			o.states[s].final = false
		}
	} else if !hasFinal {
		doc.Warnf("the machine has no final state, so the file would read back as accepting by empty stack")
	}
	stack := names.spell(m.Stack()...)
	// A Z beneath the stack changes nothing, if no rule pops one and the stack need not empty.
	isUnseen := stack == "" && m.Acceptance() == pushdown.ByFinalState &&
		!strings.Contains(names.spell(m.StackAlphabet()...), stackBottom)
	if stack != stackBottom && !isUnseen && len(doc.Automaton.Start()) == 1 {
		o.addLoader(doc, stack)
	}
	return nil
}

// addLoader adds a start state that replaces JFLAP's Z by the machine's own first stack.
func (o *outline) addLoader(doc *file.Document, stack string) {
	var namer file.Namer
	for _, state := range o.states {
		namer.Reserve(state.name)
	}
	start := doc.Automaton.Start()[0]
	loader := fsm.State(len(o.states))
	o.states[start].start = false
	o.states = append(o.states, outlineState{name: namer.Unique("init"), start: true})
	o.rules = append(o.rules, outlineRule{loader, start, []field{{"read", ""}, {"pop", stackBottom}, {"push", stack}}})
	if at, isPlaced := doc.Positions[start]; isPlaced {
		for _, other := range doc.Positions {
			at.X = min(at.X, other.X)
		}
		doc.Positions[loader] = file.Point{X: at.X - gridStep, Y: at.Y}
	}
	const message = "JFLAP's stack begins as Z, so the file has a new start state, %s, that changes it"
	doc.Warnf(message, o.states[loader].name)
}

func (o *outline) addTuring(doc *file.Document, m *turing.Machine) error {
	fits := func(symbol string) bool {
		isSpecial := slices.Contains([]string{anySymbol, allBut, variable, blank}, symbol)
		return symbol == m.Blank() || !label.IsLong(symbol) && !isSpecial
	}
	names, err := rename(doc, m.TapeAlphabet(), fits)
	if err != nil {
		return err
	}
	names[m.Blank()] = ""
	for _, r := range m.Rules() {
		fields := []field{{"read", names.spell(r.Read)}, {"write", names.spell(r.Write)}, {"move", r.Move.String()}}
		o.rules = append(o.rules, outlineRule{r.From, r.To, fields})
	}
	return nil
}
