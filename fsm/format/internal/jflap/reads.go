package jflap

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
)

// readings decides what the <read> texts of one file mean.
type readings struct {
	*file.Source
	remarks
	isSymbol   map[string]bool // the characters that some read uses alone, or in a list or a range
	isWritten  map[string]bool // the items of the reads, before ranges are expanded
	isRead     map[string]bool // the reads, whole
	isDeclared map[string]bool
	isTried    map[string]bool // the items that have been tried as sets
	// labels finds the sets of symbols, as it does in a drawing.
	labels *label.Reader
}

func (b *builder) readings() *readings {
	var reads, items []string
	for _, t := range b.transitions {
		reads = append(reads, t.read)
	}
	isRead := file.SetOf(reads)
	for read := range isRead {
		items = append(items, label.SplitList(read)...)
	}
	return &readings{
		Source:     b.Source,
		isSymbol:   map[string]bool{},
		isTried:    map[string]bool{},
		isRead:     isRead,
		isWritten:  file.SetOf(items),
		isDeclared: file.SetOf(b.alphabet),
		labels:     label.NewReader(b.Source, reads),
	}
}

// isRange matches the one shape that JFLAP 7.1 expands: [0-9].
func isRange(read string) bool {
	return utf8.RuneCountInString(read) == len("[0-9]") && read[0] == '[' && label.ExpandRange(read) != nil
}

func isEpsilonSign(text string) bool { return !label.IsLong(text) && spelling.ResemblesEpsilon(text) }

// alternatives expands lists and ranges, and leaves other long items whole.
func (r *readings) alternatives(read string, offset int) (items []string, err error) {
	switch {
	case r.Options.LabelsAreSymbols, r.isDeclared[read] && label.IsLong(read):
		items = []string{read}
	case isRange(read):
		items = label.ExpandRange(read)
	case r.Options.LabelsAreWords:
		items = []string{read}
	case r.Options.LabelsAreSets:
		items, err = r.sets(read, offset)
	default:
		items = r.intended(read, offset)
	}
	for _, item := range items {
		r.isSymbol[item] = !label.IsLong(item)
	}
	return items, err
}

// sets is [readings.intended] for every spelling of a set. A wildcard stays whole until all symbols are known.
func (r *readings) sets(read string, offset int) ([]string, error) {
	if r.labels.NoteWildcard(read, offset) {
		return []string{read}, nil
	}
	var symbols []string
	for _, item := range r.intended(read, offset) {
		members, err := r.labels.Members(item, offset)
		if err != nil {
			return nil, err
		}
		symbols = append(symbols, members...)
	}
	return symbols, nil
}

// intended takes lists, ranges and λ as authors mean them, which JFLAP does not.
func (r *readings) intended(read string, offset int) []string {
	items := []string{read}
	if list := label.SplitList(read); len(list) > 1 {
		items = label.WithRanges(list)
		r.depart(offset, read, "a list")
	}
	var symbols []string
	for _, item := range items {
		if expanded := label.ExpandRange(item); expanded != nil {
			symbols = append(symbols, expanded...)
			r.depart(offset, item, "a range")
		} else if isEpsilonSign(item) {
			symbols = append(symbols, fsm.Epsilon)
			r.depart(offset, item, "the empty word")
		} else {
			symbols = append(symbols, item)
		}
	}
	return symbols
}

// word returns the symbols that one alternative reads in turn.
func (r *readings) word(item string, offset int) []string {
	if !label.IsLong(item) || r.Options.LabelsAreSymbols || r.isDeclared[item] || r.labels.IsWildcard(item) {
		return []string{item}
	}
	if parts := spell(item, r.isDeclared); slices.ContainsFunc(parts, label.IsLong) {
		return parts
	}
	characters := strings.Split(item, "")
	if r.Options.LabelsAreWords {
		return characters
	}
	mayBeSet := !r.Options.LabelsAreSets && r.unreadSet == "" && !r.isTried[item] && r.labels.IsSet(item)
	r.isTried[item] = true
	if mayBeSet {
		r.unreadSet = item
	}
	if !areAllIn(r.isSymbol, characters) {
		r.depart(offset, item, "one symbol")
		if bare := strings.TrimSpace(item); bare != item && r.isRead[bare] {
			r.depart(offset, item, "another symbol than without its spaces")
		}
		return []string{item}
	}
	if mayBeSet || r.mayBeName(item) {
		r.doubt(offset, item)
	}
	return characters
}

// mayBeName reports whether a word has a letter that only a range makes a symbol, as DIGIT has beside A-Z.
func (r *readings) mayBeName(word string) bool {
	return strings.ContainsFunc(word, func(c rune) bool { return unicode.IsLetter(c) && !r.isWritten[string(c)] })
}

func areAllIn(set map[string]bool, items []string) bool {
	return !slices.ContainsFunc(items, func(item string) bool { return !set[item] })
}
