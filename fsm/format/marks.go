package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// withGuesses adds the reader's guesses to the options, where neither they nor the file mark any state.
func withGuesses(source *file.Source, doc *file.Document, options Options) Options {
	if doc.Other != nil {
		return options
	}
	if doc.LikelyStart != nil && options.Start == nil && len(doc.Automaton.Start()) == 0 {
		options.Start = takeGuess(source, doc.LikelyStart, "start")
	}
	if doc.LikelyFinal != nil && options.Final == nil && len(file.FinalStates(doc.Automaton)) == 0 {
		options.Final = takeGuess(source, doc.LikelyFinal, "final")
	}
	return options
}

func takeGuess(source *file.Source, guess *file.Guess, mark string) []string {
	const message = "no %s state is marked as usual, so fsmfig takes %s, as %s; if that is wrong, use load(…, %[1]s=…)"
	source.Warnf(guess.Offset, message, mark, spelling.List(guess.Names, "and"), guess.Reason)
	return guess.Names
}

// replaceMarks gives a document the start and final states that the options name.
func replaceMarks(doc *file.Document, options Options) error {
	if options.Start == nil && options.Final == nil {
		return nil
	}
	a := doc.Automaton
	start, err := chooseStates(doc, "start", options.Start, a.Start())
	if err != nil {
		return err
	}
	final, err := chooseStates(doc, "final", options.Final, file.FinalStates(a))
	if err != nil {
		return err
	}
	b := file.StatesOf(a, start, final)
	b.Alphabet(a.Alphabet()...)
	for t := range a.Transitions() {
		b.Connect(t.From, t.Symbol, t.To)
	}
	doc.Automaton = b.Build()
	return nil
}

// chooseStates returns the states that some texts name, or the file's own if there are no texts.
func chooseStates(doc *file.Document, option string, texts []string, own []fsm.State) ([]fsm.State, error) {
	if texts == nil {
		return own, nil
	}
	// A label may show on several states, and a name goes before it.
	byText := map[string][]fsm.State{}
	var names []string
	for s := range doc.Automaton.States() {
		byText[doc.Label(s)] = append(byText[doc.Label(s)], s)
		names = append(names, doc.Automaton.Name(s))
	}
	for s, name := range names {
		byText[name] = []fsm.State{fsm.State(s)}
	}
	var states []fsm.State
	for _, text := range texts {
		for _, name := range splitNames(text, byText) {
			if byText[name] == nil {
				hint := spelling.Suggest(name, names, "its states are "+spelling.List(names, "and"))
				return nil, &Note{Message: fmt.Sprintf("%s= names %q, which the file has not; %s", option, name, hint)}
			}
			states = append(states, byText[name]...)
		}
	}
	return states, nil
}

// splitNames cuts a text at the spaces and commas outside brackets, unless it is one name.
func splitNames(text string, known map[string][]fsm.State) []string {
	if text != "" && known[text] != nil {
		return []string{text}
	}
	var names []string
	depth := 0
	begin := 0
	for i, r := range text + " " {
		switch {
		case strings.ContainsRune("{[(", r):
			depth++
		case strings.ContainsRune("}])", r):
			depth--
		case i == len(text) || depth <= 0 && (r == ',' || unicode.IsSpace(r)):
			names = append(names, text[begin:i])
			begin = i + len(string(r))
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// warnOfMissingMarks shows how to supply a start state, and final states that the reader may have missed.
func warnOfMissingMarks(source *file.Source, doc *file.Document, options Options) {
	a := doc.Automaton
	if doc.Machine != nil && doc.Machine.Kind() == "diagram" {
		return
	}
	lacksStart := len(a.Start()) == 0 && options.Start == nil
	lacksFinal := doc.Machine == nil && options.Final == nil && len(file.FinalStates(a)) == 0
	if a.NumStates() == 0 {
		source.Warnf(file.WholeFile, "the automaton has no start state, nor any other, so it accepts nothing")
		return
	}
	if !lacksStart && !lacksFinal {
		return
	}
	first, last := likelyEnds(a)
	switch {
	case lacksStart && lacksFinal:
		const message = "the automaton has no start state and no final state, so it accepts nothing; " +
			"name them as in load(…, start=%q, final=%q)"
		source.Warnf(file.WholeFile, message, first, last)
	case lacksStart && doc.Machine != nil:
		source.Warnf(file.WholeFile, "the machine has no start state; name one as in load(…, start=%q)", first)
	case lacksStart:
		const message = "the automaton has no start state, so it accepts nothing; name one as in load(…, start=%q)"
		source.Warnf(file.WholeFile, message, first)
	case lacksFinal && doc.MayHideFinals:
		const message = "no state is marked as final in a way that fsmfig knows, so the automaton accepts nothing; " +
			"name them as in load(…, final=%q)"
		source.Warnf(file.WholeFile, message, last)
	}
}

// likelyEnds returns names for the advice: a state that is called the start, or that
// nothing enters, or else the least by name, and the last that is mentioned.
func likelyEnds(a *fsm.Automaton) (start, final string) {
	isEntered := make([]bool, a.NumStates())
	for t := range a.Transitions() {
		isEntered[t.To] = isEntered[t.To] || t.From != t.To
	}
	start = a.Name(0)
	for s := range a.States() {
		start = min(start, a.Name(s))
	}
	if s := slices.Index(isEntered, false); s >= 0 {
		start = a.Name(fsm.State(s))
	}
	for s := range a.States() {
		if strings.EqualFold(a.Name(s), "start") {
			start = a.Name(s)
		}
	}
	return start, a.Name(fsm.State(a.NumStates() - 1))
}
