package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// readings decides what the <read> texts of one file mean.
type readings struct {
	mode     Reads
	single   map[string]bool // the characters that some read uses as a symbol
	declared map[string]bool
	// The first departure from JFLAP's reading of each kind, for the warning.
	departures []string
	kinds      map[string]bool
}

func isLong(read string) bool { return utf8.RuneCountInString(read) > 1 }

// isJFLAPRange matches the one shape that JFLAP 7.1 expands: [0-9].
func isJFLAPRange(read string) bool {
	return utf8.RuneCountInString(read) == 5 && read[0] == '[' && expandRange(read) != nil
}

func (d *readings) depart(read, kind string) {
	if !d.kinds[kind] {
		d.kinds[kind] = true
		d.departures = append(d.departures, fmt.Sprintf("%.40q as %s", read, kind))
	}
}

// alternatives expands lists and ranges, and leaves other long items whole.
func (d *readings) alternatives(read string) []string {
	switch {
	case d.mode == ReadsSymbol || d.declared[read] && isLong(read):
		return []string{read}
	case isJFLAPRange(read):
		return expandRange(read)
	case d.mode == ReadsWord:
		return []string{read}
	}
	items := []string{read}
	if list := splitList(read); isLong(read) && len(list) > 1 {
		items = list
		d.depart(read, "a list")
	}
	var symbols []string
	for _, item := range items {
		if expanded := expandRange(item); expanded != nil {
			symbols = append(symbols, expanded...)
			d.depart(item, "a range")
		} else if isEpsilonSign(item) {
			symbols = append(symbols, fsm.Epsilon)
			d.depart(item, "the empty word")
		} else {
			symbols = append(symbols, item)
		}
	}
	return symbols
}

// word returns the symbols that one alternative reads in turn.
func (d *readings) word(item string) []string {
	if !isLong(item) || d.mode == ReadsSymbol || d.declared[item] {
		return []string{item}
	}
	// With symbols of several characters, version 8 puts spaces between them.
	if parts := strings.Fields(item); slices.ContainsFunc(parts, isLong) && !slices.ContainsFunc(parts, func(p string) bool { return !d.declared[p] }) {
		return parts
	}
	characters := strings.Split(item, "")
	if d.mode == ReadsWord || !slices.ContainsFunc(characters, func(c string) bool { return !d.single[c] }) {
		return characters
	}
	d.depart(item, "one symbol")
	return []string{item}
}

func (r *reader) addReads(m jflapMachine, names *namer) error {
	d := readings{mode: r.reads, single: map[string]bool{}, declared: setOf(m.alphabet), kinds: map[string]bool{}}
	alternatives := make([][]string, len(m.transitions))
	inReads := map[string]bool{}
	first := len(r.text) // the first departure
	for i, t := range m.transitions {
		alternatives[i] = d.alternatives(t.read)
		if len(d.departures) > 0 {
			first = min(first, t.offset)
		}
		if err := r.expand(t.offset, len(alternatives[i])+len(t.read)); err != nil {
			return err
		}
		for _, item := range alternatives[i] {
			d.single[item] = !isLong(item)
		}
		for _, c := range t.read {
			inReads[string(c)] = true
		}
	}
	// Version 8 puts every character of every read in the alphabet by itself,
	// so only the rest are the author's.
	for _, symbol := range m.alphabet {
		if !inReads[symbol] {
			r.Alphabet(symbol)
		}
	}
	inner := 0
	for i, t := range m.transitions {
		for _, item := range alternatives[i] {
			known := len(d.departures)
			word, from := d.word(item), t.from
			if len(d.departures) > known {
				first = min(first, t.offset)
			}
			for _, symbol := range word[:len(word)-1] {
				inner++
				next := names.unique(fmt.Sprint("w", inner))
				r.Transition(from, symbol, next)
				from = next
			}
			r.Transition(from, word[len(word)-1], t.to)
		}
	}
	if len(d.departures) > 0 {
		r.warnAt(first, "unlike JFLAP, fsmfig reads %s; choose with the option reads=auto|word|symbol (word is JFLAP's reading)", spelling.List(d.departures, "and"))
	}
	return nil
}
