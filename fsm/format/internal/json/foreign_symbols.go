package json

import (
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/spelling"
)

// declare adds a member of the file's alphabet. Some files list ε there, or a range.
func (f *foreign) declare(symbol string, offset int) error {
	f.isDeclared[symbol] = true
	if f.isEpsilon(symbol) || spelling.ResemblesEpsilon(symbol) {
		return nil
	}
	members := label.ExpandRange(symbol)
	if members == nil || f.Options.LabelsAreSymbols {
		members = []string{symbol}
	}
	f.graph.Alphabet = append(f.graph.Alphabet, members...)
	return f.Expand(offset, len(members)-1)
}

func (f *foreign) isEpsilon(text string) bool {
	return text == "" || label.IsEpsilon(text) || text == f.parts[epsilonRole].scalar()
}

func (f *foreign) addEdge(from, to int, text string, offset int) {
	f.graph.Edges = append(f.graph.Edges, picture.Edge{
		From:    f.graph.States[from].Name,
		To:      f.graph.States[to].Name,
		Label:   text,
		Symbols: f.exactSymbols(text, offset),
		Offset:  offset,
	})
}

// exactSymbols returns nil for a label that must be judged as a drawing's is.
func (f *foreign) exactSymbols(text string, offset int) []string {
	hasAlphabet := len(f.isDeclared) > 0
	switch {
	case f.isEpsilon(text):
		return []string{fsm.Epsilon}
	case f.readsClasses && !f.Options.LabelsAreSymbols:
		return f.classOf(text, offset)
	case spelling.ResemblesEpsilon(text), label.ExpandRange(text) != nil:
		return nil
	case f.isDeclared[text]:
		return []string{text}
	case hasAlphabet && label.IsPartOfAlphabet(f.Source, text, f.isDeclared):
		return nil
	case hasAlphabet && (label.MayBeEpsilon(text) || text == " "):
		f.undeclaredSigns = append(f.undeclaredSigns, len(f.graph.Edges))
	case hasAlphabet && len(label.Items(text)) == 1:
		f.isAdded[text] = true
		f.WarnOncef(offset, addedWarning, text)
	}
	return nil
}

// readUndeclaredSigns takes them for ε. An e is a letter, if the alphabet lacks the d before it too.
// A sign is a symbol, if the alphabet lacks other punctuation too.
func (f *foreign) readUndeclaredSigns() {
	letterBefore := map[string]string{"e": "d", "E": "D"}
	lacksPunctuation := slices.ContainsFunc(slices.Collect(maps.Keys(f.isAdded)), isPunctuation)
	for _, i := range f.undeclaredSigns {
		e := &f.graph.Edges[i]
		if f.isAdded[letterBefore[e.Label]] || lacksPunctuation && isPunctuation(e.Label) {
			f.WarnOncef(e.Offset, addedWarning, e.Label)
			e.Symbols = []string{e.Label}
		} else {
			f.WarnOncef(e.Offset, "%q is not in the alphabet, and is read as ε", e.Label)
			e.Symbols = []string{fsm.Epsilon}
		}
	}
}

const addedWarning = "%.40q is not in the alphabet, and is added"

func isPunctuation(symbol string) bool {
	return !label.IsLong(symbol) && !strings.ContainsFunc(symbol, spelling.IsAlphanumeric)
}

// classOf reads a label of Automatarium, in which each character and each range such as [a-z] is an alternative.
func (f *foreign) classOf(text string, offset int) []string {
	if strings.Contains(text, "!") && label.IsLong(text) {
		f.WarnOncef(offset, "%.40q stands for all symbols but some, and is read as a symbol of its own", text)
		return []string{text}
	}
	const rangeLength = len("[a-z]")
	symbols := []string{}
	for rest := []rune(text); len(rest) > 0; {
		next := string(rest[:min(len(rest), rangeLength)])
		if expanded := label.ExpandRange(next); expanded != nil && rest[0] == '[' {
			symbols = append(symbols, expanded...)
			rest = rest[rangeLength:]
			continue
		}
		symbols = append(symbols, string(rest[0]))
		rest = rest[1:]
	}
	return symbols
}
