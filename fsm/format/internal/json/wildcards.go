package json

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
)

// These stand for the symbols on which a state has no other transition, and for all symbols.
var (
	restWords  = []string{"other", "others", "otherwise", "else", "default", "otro", "outro"}
	wholeWords = []string{"Σ", "∑", "any"}
)

// isWildcard reports whether a label stands for a part of the declared alphabet.
func (f *foreign) isWildcard(text string) bool {
	if len(f.graph.Alphabet) == 0 || f.declaresRange {
		return false
	}
	hasShape := isRest(text) || slices.Contains(wholeWords, text) || excludedBy(text) != nil
	return hasShape && !f.isDeclared[text] && !f.Options.LabelsAreSymbols && !f.readsClasses
}

func isRest(text string) bool { return slices.Contains(restWords, strings.ToLower(text)) }

// excludedBy returns the characters that a label such as [^a-c] leaves out, or nil.
func excludedBy(text string) []label.Span {
	class, isNegated := strings.CutPrefix(text, "[^")
	if !isNegated {
		return nil
	}
	spans, ok := label.ParseClasses("[" + class)
	if !ok {
		return nil
	}
	return spans
}

// expandWildcards takes labels such as "other" last, as they depend on the transitions beside them.
func (f *foreign) expandWildcards() error {
	type move struct{ from, symbol string }
	taken := map[move]bool{}
	var rest []*picture.Edge
	for i := range f.graph.Edges {
		e := &f.graph.Edges[i]
		if isRest(e.Label) {
			rest = append(rest, e)
			continue
		}
		if err := f.expandWildcard(e); err != nil {
			return err
		}
		for _, symbol := range slices.Concat(e.Symbols, label.Items(e.Label), label.ExpandRange(e.Label)) {
			taken[move{e.From, symbol}] = true
		}
	}
	for _, e := range rest {
		if !f.isWildcard(e.Label) {
			continue
		}
		if err := f.expandWildcard(e); err != nil {
			return err
		}
		e.Symbols = slices.DeleteFunc(e.Symbols, func(symbol string) bool { return taken[move{e.From, symbol}] })
	}
	return nil
}

// expandWildcard gives an edge with a wildcard the symbols that its label does not exclude.
func (f *foreign) expandWildcard(e *picture.Edge) error {
	if !f.isWildcard(e.Label) {
		return nil
	}
	if err := f.Expand(e.Offset, len(f.graph.Alphabet)); err != nil {
		return err
	}
	e.Symbols = f.symbolsOutside(excludedBy(e.Label))
	const message = "%.40q is read as a set of the alphabet's symbols; set reads=symbol for one symbol"
	f.WarnOncef(e.Offset, message, e.Label)
	return nil
}

func (f *foreign) symbolsOutside(spans []label.Span) []string {
	return slices.DeleteFunc(slices.Clone(f.graph.Alphabet), func(symbol string) bool {
		characters := []rune(symbol)
		holds := func(s label.Span) bool { return s.Low <= characters[0] && characters[0] <= s.High }
		return len(characters) == 1 && slices.ContainsFunc(spans, holds)
	})
}
