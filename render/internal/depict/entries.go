package depict

import (
	"fmt"

	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// Entry is a part of an edge's label: one symbol, a range, or a name that stands for several symbols.
type Entry struct {
	// Symbol is the one symbol, or the first of a range that ends at Through.
	Symbol, Through string
	// Name is that of a set, or Σ or else. Except is what it leaves out.
	Name   string
	Except []Entry
	// Keeps says that a Turing machine's rule was written as a/R.
	Keeps bool
}

// wholeAlphabet is the name of the set of all symbols.
const wholeAlphabet = "Σ"

func (e Entry) isSymbol() bool { return e.Name == "" && e.Through == "" }

func symbolEntries(symbols []string) []Entry {
	entries := make([]Entry, len(symbols))
	for i, symbol := range symbols {
		entries[i].Symbol = symbol
	}
	return entries
}

// labeller chooses the entries for the edges of one automaton.
type labeller struct {
	written map[[2]fsm.State][]Entry
	// shortener is nil for an automaton that its author wrote, whose symbols stay as they are.
	shortener *shortener
}

func newLabeller(a *fsm.Automaton, hints Hints) labeller {
	l := labeller{written: hints.Labels}
	if a.Origin().Kind != fsm.Written {
		l.shortener = newShortener(a.Alphabet(), hints.Sets)
	}
	return l
}

// entries returns the label of an edge as it was written, or else as short as it reads well.
func (l labeller) entries(e Edge) []Entry {
	if written := l.written[[2]fsm.State{e.From, e.To}]; len(written) > 0 {
		return withoutRepeats(written)
	}
	if l.shortener != nil {
		return l.shortener.entries(e.Symbols)
	}
	return symbolEntries(e.Symbols)
}

func withoutRepeats(entries []Entry) []Entry {
	var kept []Entry
	seen := map[string]bool{}
	for _, e := range entries {
		key := fmt.Sprintf("%#v", e)
		if !seen[key] {
			seen[key] = true
			kept = append(kept, e)
		}
	}
	return kept
}

// entries sets the items of a label. Single symbols that follow each other are set as [Notation.Symbols] does.
func (n Notation) entries(entries []Entry) []typeset.Text {
	var items []typeset.Text
	var symbols []string
	for _, e := range entries {
		if e.isSymbol() {
			symbols = append(symbols, e.Symbol)
			continue
		}
		items = append(items, n.Symbols(symbols)...)
		items = append(items, n.entry(e))
		symbols = nil
	}
	return append(items, n.Symbols(symbols)...)
}

func (n Notation) entry(e Entry) typeset.Text {
	if e.Name == "" {
		return typeset.Join(n.Symbol(e.Symbol), typeset.Literal(".."), n.Symbol(e.Through))
	}
	name := n.Symbol(e.Name)
	if len(e.Except) == 0 {
		return name
	}
	except := n.entries(e.Except)
	omitted := typeset.Set(except)
	if len(e.Except) == 1 && e.Except[0].Name != "" {
		omitted = except[0]
	}
	return typeset.Join(name, typeset.Math(`{\setminus}`).Spelt("∖"), omitted)
}
