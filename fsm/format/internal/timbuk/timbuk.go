// Package timbuk reads word automata in the format of Timbuk and libvata. They
// are tree automata whose symbols have one argument; one with none marks a start state.
package timbuk

import (
	"strings"

	"fsmfig/fsm/format/internal/file"
)

var opening = file.Pattern(`^(\s|#.*\n)*Ops\s+(\S+:\d|Automaton\b)`)

// Sniff reports whether a text begins with its list of symbols.
func Sniff(head string) bool { return opening().MatchString(head) }

// The sections, in the order of a file.
const (
	symbolsSection     = "Ops"
	nameSection        = "Automaton"
	statesSection      = "States"
	finalsSection      = "Final States"
	transitionsSection = "Transitions"
)

var sections = []string{symbolsSection, nameSection, statesSection, finalsSection, transitionsSection}

type reader struct {
	*file.Source
	draft       *file.Draft
	section     string
	startSymbol string
	isDeclared  map[string]bool
}

// Read reads a file with one automaton.
func Read(source *file.Source) (*file.Document, error) {
	r := reader{Source: source, draft: file.NewDraft(), isDeclared: map[string]bool{}}
	if err := r.EachLine(r.readLine); err != nil {
		return nil, err
	}
	if r.section != transitionsSection {
		return nil, r.Errorf(len(r.Text), "the file ends before its Transitions")
	}
	return r.draft.Document(), nil
}

func (r *reader) readLine(line string, at int) error {
	line = strings.Join(strings.Fields(line), " ")
	if strings.HasPrefix(line, "#") {
		return nil
	}
	for _, section := range sections {
		rest, opens := strings.CutPrefix(line+" ", section+" ")
		if !opens || strings.HasPrefix(rest, "->") {
			continue
		}
		if r.section == transitionsSection {
			return r.Errorf(at, "a second automaton begins here; a file holds one")
		}
		r.section = section
		line = strings.TrimSpace(rest)
		break
	}
	switch r.section {
	case "":
		return r.Errorf(at, "expected Ops before this line")
	case transitionsSection:
		return r.readTransition(line, at)
	}
	for word := range strings.FieldsSeq(line) {
		if err := r.declare(word, at); err != nil {
			return err
		}
	}
	return nil
}

// declare takes a symbol or a state, which may have its number of arguments after a colon.
func (r *reader) declare(word string, at int) error {
	name := word
	arity := ""
	if i := strings.LastIndexByte(word, ':'); i > 0 {
		name = word[:i]
		arity = word[i+1:]
	}
	switch {
	case r.section == statesSection:
		r.draft.State(name)
	case r.section == finalsSection:
		r.draft.Final(name)
	case r.section == symbolsSection && arity == "1":
		r.draft.Alphabet(name)
		r.isDeclared[name] = true
	case r.section == symbolsSection && arity == "":
		return r.Errorf(at, "a symbol is \"name:arguments\", and %.40q is not", word)
	case r.section == symbolsSection && arity != "0":
		return r.Refuse(at, "a tree automaton", "it has the symbol "+word)
	}
	return nil
}

var transition = file.Pattern(`^([^\s()]+) ?(?:\( ?([^()]*?) ?\))? ?-> ?(\S+)$`)

func (r *reader) readTransition(line string, at int) error {
	if line == "" {
		return nil
	}
	match := transition().FindStringSubmatch(line)
	if match == nil {
		return r.Errorf(at, "a transition is \"symbol(from) -> to\", or \"symbol -> start\"")
	}
	symbol, from, to := match[1], match[2], match[3]
	if bare := strings.Trim(symbol, `"'`); !r.isDeclared[symbol] && r.isDeclared[bare] {
		symbol = bare
	}
	if from != "" && len(r.isDeclared) > 0 && !r.isDeclared[symbol] && !strings.Contains(from, ",") {
		r.WarnOncef(at, "%.40q is missing from Ops, and is added", symbol)
	}
	switch {
	case strings.Contains(from, ","):
		return r.Refuse(at, "a tree automaton", symbol+" has several arguments")
	case from != "":
		r.draft.Transition(from, symbol, to)
		return nil
	case r.startSymbol != "" && r.startSymbol != symbol:
		r.WarnOncef(at, "%s and %s have no argument, so both only mark start states", r.startSymbol, symbol)
	}
	r.startSymbol = symbol
	r.draft.Start(to)
	return nil
}
