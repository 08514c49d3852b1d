package jflap

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
)

// readings decides what the <read> texts of one file mean.
type readings struct {
	*file.Source
	isSymbol   map[string]bool // the characters that some read uses alone
	isDeclared map[string]bool
	// labels reads what would otherwise be one long symbol, as the labels of a drawing are read.
	labels *label.Reader
	// departures has the first departure from JFLAP's reading of each kind, for the warning.
	departures     []string
	departedKinds  map[string]bool
	firstDeparture int
}

func (b *builder) readings() *readings {
	var reads []string
	for _, t := range b.transitions {
		reads = append(reads, t.read)
	}
	return &readings{
		Source:         b.Source,
		isSymbol:       map[string]bool{},
		isDeclared:     file.SetOf(b.alphabet),
		labels:         label.NewReader(b.Source, reads),
		departedKinds:  map[string]bool{},
		firstDeparture: len(b.Text),
	}
}

func (r *readings) depart(offset int, read, kind string) {
	if !r.departedKinds[kind] {
		r.departedKinds[kind] = true
		r.departures = append(r.departures, fmt.Sprintf("%.40q as %s", read, kind))
		r.firstDeparture = min(r.firstDeparture, offset)
	}
}

func (r *readings) warn() {
	if len(r.departures) > 0 {
		const advice = "choose with the option reads=auto|word|symbol (word is JFLAP's reading)"
		r.Warnf(r.firstDeparture, "unlike JFLAP, fsmfig reads %s; %s", spelling.List(r.departures, "and"), advice)
	}
}

// isRange matches the one shape that JFLAP 7.1 expands: [0-9].
func isRange(read string) bool {
	return utf8.RuneCountInString(read) == len("[0-9]") && read[0] == '[' && label.ExpandRange(read) != nil
}

func isEpsilonSign(text string) bool { return !label.IsLong(text) && spelling.ResemblesEpsilon(text) }

// alternatives expands lists and ranges, and leaves other long items whole.
func (r *readings) alternatives(read string, offset int) []string {
	var items []string
	switch {
	case r.Options.LabelsAreSymbols, r.isDeclared[read] && label.IsLong(read):
		items = []string{read}
	case isRange(read):
		items = label.ExpandRange(read)
	case r.Options.LabelsAreWords:
		items = []string{read}
	case len(label.SplitList(read)) > 1 && r.labels.NoteWildcard(read, offset):
		items = []string{read}
	default:
		items = r.intended(read, offset)
	}
	r.noteSymbols(items)
	return items
}

// intended takes lists, ranges and λ as authors mean them, which JFLAP does not.
func (r *readings) intended(read string, offset int) []string {
	items := []string{read}
	if list := label.SplitList(read); len(list) > 1 {
		items = list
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

// refine takes apart the items that are no words, and are sets such as a|b or a-zA-Z.
func (r *readings) refine(items []string, offset int) ([]string, error) {
	var refined []string
	for _, item := range items {
		members := []string{item}
		if r.spelling(item) == nil && !r.labels.NoteWildcard(item, offset) {
			var err error
			members, err = r.labels.Members(item, offset)
			if err != nil {
				return nil, err
			}
		}
		if len(members) > 1 {
			r.depart(offset, item, "a set of symbols")
		}
		refined = append(refined, members...)
	}
	return refined, nil
}

func (r *readings) noteSymbols(items []string) {
	for _, item := range items {
		r.isSymbol[item] = !label.IsLong(item)
	}
}

// spelling returns the symbols that an item reads in turn, or nil if it is long and no word.
func (r *readings) spelling(item string) []string {
	if !label.IsLong(item) || r.Options.LabelsAreSymbols || r.isDeclared[item] {
		return []string{item}
	}
	if parts := spell(item, r.isDeclared); slices.ContainsFunc(parts, label.IsLong) {
		return parts
	}
	characters := strings.Split(item, "")
	if r.Options.LabelsAreWords || areAllIn(r.isSymbol, characters) {
		return characters
	}
	return nil
}

// word returns the symbols that one alternative reads in turn.
func (r *readings) word(item string, offset int) []string {
	if r.labels.IsWildcard(item) {
		return []string{item}
	}
	if symbols := r.spelling(item); symbols != nil {
		return symbols
	}
	r.depart(offset, item, "one symbol")
	return []string{item}
}

func areAllIn(set map[string]bool, items []string) bool {
	return !slices.ContainsFunc(items, func(item string) bool { return !set[item] })
}
