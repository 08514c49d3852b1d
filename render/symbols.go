package render

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/depict"
)

// Symbols is an entry of an edge's label as its author wrote it: one symbol, a
// range, or a name that stands for several. It changes only what is printed.
type Symbols struct {
	// Symbol is the one symbol, or the first of a range that ends at Through.
	Symbol, Through string
	// Name, if there is one, is printed in their place: Σ, else, or the name of a set.
	Name string
	// Except is what the name leaves out, as in Σ∖{a,b}.
	Except []Symbols
	// Keeps says that a Turing machine's rule for Symbol names nothing to write, as in a/R.
	Keeps bool
}

func entriesOf(label []Symbols) []depict.Entry {
	var entries []depict.Entry
	for _, s := range label {
		entry := depict.Entry{Symbol: s.Symbol, Through: s.Through, Name: s.Name, Except: entriesOf(s.Except)}
		entry.Keeps = s.Keeps
		entries = append(entries, entry)
	}
	return entries
}

func (h *Hints) labels() map[[2]fsm.State][]depict.Entry {
	labels := make(map[[2]fsm.State][]depict.Entry, len(h.Labels))
	for ends, label := range h.Labels {
		labels[ends] = entriesOf(label)
	}
	return labels
}
