package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
)

// mataFile gathers a Mata or VTF text, whose keys may follow its transitions.
type mataFile struct {
	*reader
	opened      bool
	keys        map[string]mataLine
	transitions []mataLine
	unfinished  mataLine // the lines so far that end in a backslash
}

type mataLine struct {
	words  []string
	offset int
}

func readMata(r *reader) error {
	f := mataFile{reader: r, keys: map[string]mataLine{}}
	if err := r.eachLine(f.line); err != nil {
		return err
	}
	if !f.opened || f.unfinished.words != nil {
		return r.errorAt(len(r.text), "the file ends before its automaton does")
	}
	states, symbols, epsilons := setOf(f.keys["States"].words), setOf(f.keys["Alphabet"].words), setOf(f.keys["Epsilon"].words)
	epsilons["()"] = true
	for _, name := range f.keys["States"].words {
		r.State(name)
	}
	for _, symbol := range f.keys["Alphabet"].words {
		if !epsilons[symbol] {
			r.Alphabet(symbol)
		}
	}
	check := func(line mataLine, names ...string) error {
		for _, name := range names {
			if len(states) > 0 && !states[name] {
				return r.errorAt(line.offset, "state %s is missing from %%States", name)
			}
		}
		return nil
	}
	for _, t := range f.transitions {
		if err := check(t, t.words[0], t.words[2]); err != nil {
			return err
		}
		if epsilons[t.words[1]] {
			t.words[1] = fsm.Epsilon
		} else if len(symbols) > 0 && !symbols[t.words[1]] {
			return r.errorAt(t.offset, "symbol %s is missing from %%Alphabet", t.words[1])
		}
		r.Transition(t.words[0], t.words[1], t.words[2])
	}
	for i, mark := range []func(...string){r.Start, r.Final} {
		line := f.keys[[]string{"Initial", "Final"}[i]]
		names, err := f.stateSet(line)
		if err == nil {
			err = check(line, names...)
		}
		if err != nil {
			return err
		}
		mark(names...)
	}
	return nil
}

func setOf(words []string) map[string]bool {
	set := map[string]bool{}
	for _, word := range words {
		set[word] = true
	}
	return set
}

// stateSet reads "p q", "p | q", or "!p & !q" for all the other states.
func (f *mataFile) stateSet(line mataLine) ([]string, error) {
	var names []string
	excluded, operators := map[string]bool{}, setOf(line.words)
	for _, word := range line.words {
		if name, negated := strings.CutPrefix(word, "!"); negated {
			excluded[name] = true
		} else if word != "|" && word != "&" {
			names = append(names, word)
		}
	}
	isFormula := func(name string) bool {
		return strings.ContainsAny(name, "|&") || name == `\true` || name == `\`+"false"
	}
	switch {
	case len(excluded) == 0 && !operators["&"] && !slices.ContainsFunc(names, isFormula):
		return names, nil
	case len(names) == 0 && !operators["|"] && !excluded[""]:
		for name := range excluded {
			if isFormula(name) {
				return nil, f.errorAt(line.offset, "put spaces around & in this formula")
			}
		}
		a := f.Build()
		for s := range a.States() {
			if !excluded[a.Name(s)] {
				names = append(names, a.Name(s))
			}
		}
		return names, nil
	}
	return nil, f.errorAt(line.offset, "this formula is not a plain set of states, such as \"p q\" or \"!p & !q\"")
}

func (f *mataFile) line(text string, at int) error {
	words, closed := mataWords(text)
	if !closed {
		return f.errorAt(at, "a quote on this line is never closed")
	}
	line := mataLine{words, at}
	if f.unfinished.words != nil {
		line, f.unfinished = mataLine{append(f.unfinished.words, words...), f.unfinished.offset}, mataLine{}
	}
	n := len(line.words)
	if n == 0 {
		return nil
	}
	if line.words[n-1] == `\` && strings.HasSuffix(strings.TrimSpace(text), `\`) {
		f.unfinished = mataLine{line.words[:n-1], line.offset}
		return nil
	}
	switch head := line.words[0]; {
	case strings.HasPrefix(head, "@"):
		return f.section(head, at)
	case !f.opened:
		return f.errorAt(at, "expected @NFA-explicit or @NFA before this line")
	case strings.HasPrefix(head, "%"):
		return f.key(line)
	case n != 3:
		return f.errorAt(at, "a transition is \"from symbol to\", and this line has %d parts", n)
	}
	f.transitions = append(f.transitions, line)
	return nil
}

func (f *mataFile) section(head string, at int) error {
	kind, encoding, _ := strings.Cut(strings.ToUpper(head[1:]), "-")
	machine := map[string]string{"AFA": "an alternating automaton", "NTA": "a tree automaton", "NFT": "a transducer", "FST": "a transducer", "WFA": "a weighted automaton"}[kind]
	switch {
	case f.opened:
		return f.errorAt(at, "a second automaton begins here; a file holds one")
	case machine != "":
		return f.refuse(at, machine, head)
	case kind != "NFA" && kind != "DFA" || encoding != "" && encoding != "EXPLICIT":
		return f.errorAt(at, "%s is not supported; only @NFA-explicit and @NFA list their transitions one by one", head)
	}
	f.opened = true
	return nil
}

func (f *mataFile) key(line mataLine) error {
	name, _, _ := strings.Cut(line.words[0][1:], "-")
	for _, key := range []string{"States", "Alphabet", "Initial", "Final", "Epsilon", "Name"} {
		if strings.EqualFold(name, key) {
			if strings.HasSuffix(line.words[0], "-marked") {
				return f.errorAt(line.offset, "%s is not supported; use %%%s-auto", line.words[0], key)
			}
			f.keys[key] = mataLine{append(f.keys[key].words, line.words[1:]...), line.offset}
			return nil
		}
	}
	if len(f.Warnings) < 10 {
		f.warnAt(line.offset, "the key %s is unknown, and is ignored", line.words[0])
	}
	return nil
}

// mataWords splits a line at spaces outside quotes, up to a comment.
func mataWords(line string) (words []string, closed bool) {
	if !strings.ContainsAny(line, `"#`) {
		return strings.Fields(line), true
	}
	for {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			return words, true
		}
		if line[0] != '"' {
			end := strings.IndexFunc(line, unicode.IsSpace)
			if end < 0 {
				end = len(line)
			}
			words, line = append(words, line[:end]), line[end:]
			continue
		}
		var word []byte
		i := 1
		for ; i < len(line) && line[i] != '"'; i++ {
			if line[i] == '\\' && i+1 < len(line) {
				i++
			}
			word = append(word, line[i])
		}
		if i == len(line) {
			return nil, false
		}
		words, line = append(words, string(word)), line[i+1:]
	}
}

func isPlain(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
}

func writeMata(doc *Document) ([]byte, error) {
	a := doc.Automaton
	names := make([]string, a.NumStates())
	for s := range a.States() {
		names[s] = a.Name(s)
	}
	if slices.ContainsFunc(names, func(name string) bool { return !isPlain(name) }) {
		for s := range names {
			names[s] = fmt.Sprint("q", s)
		}
	}
	spelt, epsilon := map[string]string{}, "eps"
	out := []byte("@NFA-explicit\n%Alphabet-enum")
	for _, symbol := range a.Alphabet() {
		if spelt[symbol] = symbol; !isPlain(symbol) {
			spelt[symbol] = `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(symbol) + `"`
		}
		out = append(append(out, ' '), spelt[symbol]...)
	}
	for spelt[epsilon] != "" {
		epsilon += "_"
	}
	list := func(key string, states []fsm.State) {
		out = append(out, key...)
		for _, s := range states {
			out = append(append(out, ' '), names[s]...)
		}
	}
	list("\n%States-enum", slices.Collect(a.States()))
	list("\n%Initial", a.Start())
	list("\n%Final", finalStates(a))
	var body []byte
	for t := range a.Transitions() {
		if spelt[t.Symbol] == "" {
			spelt[t.Symbol] = epsilon
			out = append(out, "\n%Epsilon "+epsilon...)
		}
		body = fmt.Appendf(body, "%s %s %s\n", names[t.From], spelt[t.Symbol], names[t.To])
	}
	return append(append(out, '\n'), body...), nil
}
