// Package ba reads the Büchi automata of RABIT, Reduce and GOAL.
package ba

import (
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
)

var opening = file.Pattern(`^\s*(\[[^\n\]]*\]\s*\n)*[^\n,]+,\s*\[[^\n]*\]\s*->\s*\[`)

// Sniff reports whether a text begins with states in brackets, and a transition between such states.
func Sniff(head string) bool { return opening().MatchString(head) }

// Read reads lines of start states, then lines "symbol,from->to", then lines of
// final states. Without the first, the first transition's source is the start.
// Without the last, every state is final.
func Read(source *file.Source) (*file.Document, error) {
	r := reader{Source: source, draft: file.NewDraft()}
	if err := r.EachLine(r.readLine); err != nil {
		return nil, err
	}
	if !r.hasTransition && len(r.start) > 1 {
		// With no transition between them, the states after the first are the final ones.
		r.final = r.start[1:]
		r.start = r.start[:1]
	}
	r.draft.Start(r.start...)
	r.draft.Final(r.final...)
	if r.final == nil {
		a := r.draft.Build()
		for s := range a.States() {
			r.draft.Final(a.Name(s))
		}
	}
	source.Warnf(file.WholeFile, "a BA file is read as a Büchi automaton, which accepts infinite words")
	kind := picture.Kind{Title: "a Büchi automaton", Evidence: "the BA format holds those"}
	return kind.Document(r.draft, picture.MakeBuchi), nil
}

type reader struct {
	*file.Source
	draft         *file.Draft
	start, final  []string
	hasTransition bool
}

func (r *reader) readLine(line string, at int) error {
	source, target, isTransition := strings.Cut(line, "->")
	if !isTransition {
		name := stateName(line)
		r.draft.State(name)
		if r.hasTransition {
			r.final = append(r.final, name)
		} else {
			r.start = append(r.start, name)
		}
		return nil
	}
	symbol, from, hasSymbol := strings.Cut(source, ",")
	symbol = strings.TrimSpace(symbol)
	if !hasSymbol || symbol == "" || stateName(from) == "" || stateName(target) == "" {
		return r.Errorf(at, "a transition is \"symbol,[from]->[to]\"")
	}
	if r.final != nil {
		return r.Errorf(at, "this transition comes after the final states")
	}
	if r.start == nil {
		r.start = []string{stateName(from)}
	}
	r.hasTransition = true
	r.draft.Transition(stateName(from), symbol, stateName(target))
	return nil
}

// stateName drops the brackets of [p], and keeps those of [p][q].
func stateName(text string) string {
	text = strings.TrimSpace(text)
	if len(text) > len("[]") && strings.LastIndexByte(text, '[') == 0 && strings.HasSuffix(text, "]") {
		return text[1 : len(text)-1]
	}
	return text
}
