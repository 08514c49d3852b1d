// Package mata reads and writes libmata's files, and reads their forerunner, VTF.
package mata

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

var sectionFirst = file.Pattern(`^(\s|#.*\n)*@[A-Z]`)

// Sniff reports whether a text begins with a section, after any comments.
func Sniff(head string) bool { return sectionFirst().MatchString(head) }

// reader gathers the whole text, as keys may follow the transitions.
type reader struct {
	*file.Source
	draft     *file.Draft
	inSection bool
	// bits is nil unless the transitions have formulas for their symbols.
	bits        *bitVectors
	keys        map[string]line
	transitions []transition
	buffer      []token // for the tokens of each line in turn
	unfinished  line    // the lines so far that end in a backslash
	declared    map[string]bool
	// oddNames are the states whose names a formula would otherwise take for operators or constants.
	oddNames map[string]bool
}

type line struct {
	tokens []token
	offset int
}

type transition struct {
	from, to string
	symbol   token
	offset   int
}

// Read reads a file with one NFA.
func Read(source *file.Source) (*file.Document, error) {
	r := reader{Source: source, draft: file.NewDraft(), keys: map[string]line{}, oddNames: map[string]bool{}}
	r.transitions = make([]transition, 0, min(strings.Count(r.Text, "\n"), len(r.Text)/len("p a q\n")))
	if err := r.EachLine(r.readLine); err != nil {
		return nil, err
	}
	if !r.inSection || r.unfinished.tokens != nil {
		return nil, r.Errorf(len(r.Text), "the file ends before its automaton does")
	}
	states := textsOf(r.keys["States"].tokens)
	r.declared = file.SetOf(states)
	for _, name := range states {
		r.draft.State(name)
	}
	addTransitions := r.addTransitions
	if r.bits != nil {
		addTransitions = r.addBitTransitions
	}
	if err := addTransitions(); err != nil {
		return nil, err
	}
	r.findOddNames()
	start, err := r.readFormula(r.keys["Initial"])
	if err != nil {
		return nil, err
	}
	final, err := r.readFormula(r.keys["Final"])
	if err != nil {
		return nil, err
	}
	r.warnOfCommas()
	r.draft.Start(r.members(start)...)
	r.draft.Final(r.members(final)...)
	doc := r.draft.Document()
	if len(r.keys["Alphabet"].tokens) == 0 && !r.Options.LabelsAreSymbols {
		label.WarnOfLookalike(source, doc.Automaton)
	}
	return doc, nil
}

// warnOfCommas points out a list of start or final states that has commas for spaces.
func (r *reader) warnOfCommas() {
	for _, l := range []line{r.keys["Initial"], r.keys["Final"]} {
		for _, t := range l.tokens {
			if !t.quoted && strings.Contains(t.text, ",") && !r.declared[t.text] && !r.oddNames[t.text] {
				r.WarnOncef(l.offset, "%.40q is read as one state, as only spaces part the states of a list", t.text)
			}
		}
	}
}

// findOddNames looks up the words of the formulas that are more than a plain name.
func (r *reader) findOddNames() {
	isOdd := map[string]bool{}
	for _, t := range slices.Concat(r.keys["Initial"].tokens, r.keys["Final"].tokens) {
		if t.text == "true" || t.text == "false" || strings.ContainsAny(t.text, operators+",") {
			isOdd[t.text] = true
			r.oddNames[t.text] = r.declared[t.text]
		}
	}
	if len(isOdd) == 0 {
		return
	}
	for _, t := range r.transitions {
		for _, name := range []string{t.from, t.to} {
			if isOdd[name] {
				r.oddNames[name] = true
			}
		}
	}
}

func (r *reader) addTransitions() error {
	alphabet := textsOf(r.keys["Alphabet"].tokens)
	isDeclared := file.SetOf(alphabet)
	isEpsilon := map[string]bool{}
	for _, t := range splitOperators(r.keys["Epsilon"].tokens, isDeclared) {
		isEpsilon[t.text] = !t.is("|") && !t.is("(") && !t.is(")")
	}
	for _, symbol := range alphabet {
		if !isEpsilon[symbol] && symbol != "()" {
			r.draft.Alphabet(symbol)
		}
	}
	for _, t := range r.transitions {
		symbol := t.symbol.text
		if err := r.checkDeclared(t.offset, t.from, t.to); err != nil {
			return err
		}
		switch {
		case isEpsilon[symbol], t.symbol.is("()"):
			symbol = fsm.Epsilon
		case len(alphabet) > 0 && !isDeclared[symbol]:
			return r.Errorf(t.offset, "symbol %s is missing from %%Alphabet", symbol)
		case len(alphabet) == 0 && looksLikeFormula(t.symbol):
			const message = "%.40q is read as one symbol, though it looks like a formula; quote it if that is right"
			r.WarnOncef(t.offset, message, symbol)
		}
		r.draft.Transition(t.from, symbol, t.to)
	}
	return nil
}

func looksLikeFormula(t token) bool {
	return !t.quoted && len(t.text) > 1 && strings.ContainsAny(t.text, `&|![\`)
}

func (r *reader) checkDeclared(offset int, names ...string) error {
	for _, name := range names {
		if len(r.declared) > 0 && !r.declared[name] {
			return r.Errorf(offset, "state %s is missing from %%States", name)
		}
	}
	return nil
}

func (r *reader) readLine(text string, at int) error {
	text, continues := strings.CutSuffix(strings.TrimSpace(text), `\`)
	tokens, closed := appendTokens(r.buffer[:0], text)
	r.buffer = tokens
	if !closed {
		return r.Errorf(at, "a quote on this line is never closed")
	}
	if len(tokens) == 0 {
		return nil
	}
	whole := line{tokens, at}
	if r.unfinished.tokens != nil {
		whole = line{append(r.unfinished.tokens, tokens...), r.unfinished.offset}
		r.unfinished = line{}
	} else if continues {
		whole.tokens = slices.Clone(tokens)
	}
	head := whole.tokens[0]
	switch {
	case continues:
		r.unfinished = whole
		return nil
	case head.begins("@") && len(whole.tokens) > 1:
		return r.Errorf(at, "nothing may follow %s on its line", head.text)
	case head.begins("@"):
		return r.openSection(head.text, at)
	case !r.inSection:
		return r.Errorf(at, "expected @NFA-explicit or @NFA before this line")
	case head.begins("%"):
		r.readKey(whole)
		return nil
	case r.bits != nil:
		return r.readBitTransition(whole)
	}
	return r.readTransition(whole)
}

// readTransition also takes "p a & q", which is how libmata holds "p a q".
func (r *reader) readTransition(l line) error {
	const parts = 3
	if len(l.tokens) != parts {
		split := splitOperators(l.tokens, nil)
		if len(split) != parts+1 || !split[2].is("&") {
			return r.Errorf(l.offset, "a transition is \"from symbol to\", and this line has %d parts", len(l.tokens))
		}
		l.tokens = []token{split[0], split[1], split[3]}
	}
	if l.tokens[1].text == "" {
		r.WarnOncef(l.offset, "the empty symbol is read as ε")
	}
	if target := l.tokens[2]; !target.quoted && hasConnective(target.text) {
		r.WarnOncef(l.offset, "%.40q is read as one state, though it looks like a formula", target.text)
	}
	r.transitions = append(r.transitions, transition{l.tokens[0].text, l.tokens[2].text, l.tokens[1], l.offset})
	return nil
}

func hasConnective(text string) bool {
	return strings.Contains(text, "&") || strings.Contains(text, "|")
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
	case isFinite && encoding == "BITS":
		r.bits = &bitVectors{indexOf: map[string]int{}}
	case !isFinite || !isExplicit:
		return r.Errorf(at, "%s is not supported; only @NFA, @NFA-explicit and @NFA-bits are", head)
	}
	r.inSection = true
	return nil
}

var knownKeys = []string{"States", "Alphabet", "Initial", "Final", "Epsilon", "Name", "Nodes"}

// maxUnknownKeys bounds the warnings about them.
const maxUnknownKeys = 10

// readKey adds a line to its key. The scheme, as in %States-marked, does not
// matter, since a word's place in a transition says what it is.
func (r *reader) readKey(l line) {
	head := l.tokens[0].text
	name, _, _ := strings.Cut(head[1:], "-")
	for _, key := range knownKeys {
		if strings.EqualFold(name, key) {
			r.keys[key] = line{append(r.keys[key].tokens, l.tokens[1:]...), l.offset}
			return
		}
	}
	if len(r.Warnings) < maxUnknownKeys {
		r.Warnf(l.offset, "the key %s is unknown, and is ignored", head)
	}
}
