// Package mata reads and writes libmata's files, and reads their forerunner, VTF.
package mata

import (
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

var sectionFirst = file.Pattern(`^(\s|#.*\n)*@[A-Z]`)

// Sniff reports whether a text begins with a section, after any comments.
func Sniff(head string) bool { return sectionFirst().MatchString(head) }

// reader gathers the whole text, as keys may follow the transitions.
type reader struct {
	*file.Source
	draft       *file.Draft
	inSection   bool
	keys        map[string]line
	transitions []line
	unfinished  line // the lines so far that end in a backslash
	states      map[string]bool
}

type line struct {
	words  []string
	offset int
}

// Read reads a file with one explicit NFA.
func Read(source *file.Source) (*file.Document, error) {
	r := reader{Source: source, draft: file.NewDraft(), keys: map[string]line{}}
	if err := r.EachLine(r.readLine); err != nil {
		return nil, err
	}
	if !r.inSection || r.unfinished.words != nil {
		return nil, r.Errorf(len(r.Text), "the file ends before its automaton does")
	}
	r.states = file.SetOf(r.keys["States"].words)
	for _, name := range r.keys["States"].words {
		r.draft.State(name)
	}
	if err := r.addTransitions(); err != nil {
		return nil, err
	}
	start, err := r.stateSet(r.keys["Initial"])
	if err != nil {
		return nil, err
	}
	r.draft.Start(start...)
	final, err := r.stateSet(r.keys["Final"])
	if err != nil {
		return nil, err
	}
	r.draft.Final(final...)
	return r.draft.Document(), nil
}

func (r *reader) addTransitions() error {
	declared := file.SetOf(r.keys["Alphabet"].words)
	isEpsilon := file.SetOf(r.keys["Epsilon"].words)
	isEpsilon["()"] = true
	for _, symbol := range r.keys["Alphabet"].words {
		if !isEpsilon[symbol] {
			r.draft.Alphabet(symbol)
		}
	}
	for _, t := range r.transitions {
		from, symbol, to := t.words[0], t.words[1], t.words[2]
		if err := r.checkDeclared(t.offset, from, to); err != nil {
			return err
		}
		if isEpsilon[symbol] {
			symbol = fsm.Epsilon
		} else if len(declared) > 0 && !declared[symbol] {
			return r.Errorf(t.offset, "symbol %s is missing from %%Alphabet", symbol)
		}
		r.draft.Transition(from, symbol, to)
	}
	return nil
}

func (r *reader) checkDeclared(offset int, names ...string) error {
	for _, name := range names {
		if len(r.states) > 0 && !r.states[name] {
			return r.Errorf(offset, "state %s is missing from %%States", name)
		}
	}
	return nil
}

func (r *reader) readLine(text string, at int) error {
	words, closed := splitWords(text)
	if !closed {
		return r.Errorf(at, "a quote on this line is never closed")
	}
	whole := line{words, at}
	if r.unfinished.words != nil {
		whole = line{append(r.unfinished.words, words...), r.unfinished.offset}
		r.unfinished = line{}
	}
	n := len(whole.words)
	if n == 0 {
		return nil
	}
	continues := whole.words[n-1] == `\` && strings.HasSuffix(strings.TrimSpace(text), `\`)
	if continues {
		r.unfinished = line{whole.words[:n-1], whole.offset}
		return nil
	}
	head := whole.words[0]
	switch {
	case strings.HasPrefix(head, "@"):
		return r.openSection(head, at)
	case !r.inSection:
		return r.Errorf(at, "expected @NFA-explicit or @NFA before this line")
	case strings.HasPrefix(head, "%"):
		return r.readKey(whole)
	case n != 3:
		return r.Errorf(at, "a transition is \"from symbol to\", and this line has %d parts", n)
	}
	r.transitions = append(r.transitions, whole)
	return nil
}

var otherMachines = map[string]string{
	"AFA": "an alternating automaton",
	"NTA": "a tree automaton",
	"NFT": "a transducer",
	"FST": "a transducer",
	"WFA": "a weighted automaton",
}

func (r *reader) openSection(head string, at int) error {
	kind, encoding, _ := strings.Cut(strings.ToUpper(head[1:]), "-")
	isFinite := kind == "NFA" || kind == "DFA"
	isExplicit := encoding == "" || encoding == "EXPLICIT"
	switch {
	case r.inSection:
		return r.Errorf(at, "a second automaton begins here; a file holds one")
	case otherMachines[kind] != "":
		return r.Refuse(at, otherMachines[kind], head)
	case !isFinite || !isExplicit:
		return r.Errorf(at, "%s is not supported; only @NFA-explicit and @NFA list their transitions one by one", head)
	}
	r.inSection = true
	return nil
}

var knownKeys = []string{"States", "Alphabet", "Initial", "Final", "Epsilon", "Name"}

// maxUnknownKeys bounds the warnings about them.
const maxUnknownKeys = 10

func (r *reader) readKey(l line) error {
	head := l.words[0]
	name, _, _ := strings.Cut(head[1:], "-")
	for _, key := range knownKeys {
		if !strings.EqualFold(name, key) {
			continue
		}
		if strings.HasSuffix(head, "-marked") {
			return r.Errorf(l.offset, "%s is not supported; use %%%s-auto", head, key)
		}
		r.keys[key] = line{append(r.keys[key].words, l.words[1:]...), l.offset}
		return nil
	}
	if len(r.Warnings) < maxUnknownKeys {
		r.Warnf(l.offset, "the key %s is unknown, and is ignored", head)
	}
	return nil
}
