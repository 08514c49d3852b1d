package depict

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"unicode/utf8"

	"fsmfig/fsm"
)

// shortener finds short labels for computed edges, such as Σ, Σ∖{a} and the names of sets.
type shortener struct {
	alphabet []string
	// sets are the author's, the largest first.
	sets []namedSet
	// wholes are what a label may be the rest of: the sets, and then the alphabet.
	wholes []namedSet
	known  map[string][]Entry
}

type namedSet struct {
	name string
	// members are in the order of the alphabet.
	members []string
}

const (
	// leastForSigma keeps a, b as textbooks write it. Σ would save little, and says less.
	leastForSigma = 3
	// mostSets is as many as are tried, as the time grows with their square.
	mostSets = 32
)

func newShortener(alphabet []string, sets map[string][]string) *shortener {
	s := &shortener{alphabet: alphabet, known: map[string][]Entry{}}
	isSymbol := membership(alphabet)
	for _, name := range slices.Sorted(maps.Keys(sets)) {
		members := slices.DeleteFunc(slices.Clone(alphabet), negation(membership(sets[name])))
		isWhole := len(members) == len(sets[name])
		if isWhole && len(members) > 1 && !isSymbol(name) && len(s.sets) < mostSets {
			s.sets = append(s.sets, namedSet{name, members})
		}
	}
	slices.SortStableFunc(s.sets, func(a, b namedSet) int { return cmp.Compare(len(b.members), len(a.members)) })
	s.wholes = slices.Clone(s.sets)
	_, isTaken := sets[wholeAlphabet]
	if !isTaken && !isSymbol(wholeAlphabet) {
		s.wholes = append(s.wholes, namedSet{wholeAlphabet, alphabet})
	}
	return s
}

func membership(symbols []string) func(string) bool {
	has := make(map[string]bool, len(symbols))
	for _, symbol := range symbols {
		has[symbol] = true
	}
	return func(symbol string) bool { return has[symbol] }
}

func negation(test func(string) bool) func(string) bool {
	return func(symbol string) bool { return !test(symbol) }
}

// without returns the symbols that are not among the others.
func without(symbols, others []string) []string {
	return slices.DeleteFunc(slices.Clone(symbols), membership(others))
}

// entries returns the shortest label that it finds for the symbols of an edge, which has any ε first.
func (s *shortener) entries(symbols []string) []Entry {
	if len(symbols) < 2 {
		return symbolEntries(symbols)
	}
	if symbols[0] == fsm.Epsilon {
		return append(symbolEntries(symbols[:1]), s.entries(symbols[1:])...)
	}
	key := fmt.Sprintf("%q", symbols)
	if _, isKnown := s.known[key]; !isKnown {
		s.known[key] = s.shortest(symbols)
	}
	return s.known[key]
}

func (s *shortener) shortest(symbols []string) []Entry {
	best := s.cover(symbols)
	if len(symbols) < leastForSigma || len(best) == 1 {
		return best
	}
	for _, whole := range s.wholes {
		// What is left out must be fewer than what is there, or the label would hide what matters.
		if len(whole.members) >= 2*len(symbols) || len(without(symbols, whole.members)) > 0 {
			continue
		}
		rest := []Entry{{Name: whole.name, Except: s.cover(without(whole.members, symbols))}}
		if lengthOf(rest) < lengthOf(best) {
			best = rest
		}
	}
	return best
}

// cover lists symbols by the sets that lie within them and are shorter than their members, and the rest one by one.
func (s *shortener) cover(symbols []string) []Entry {
	var entries []Entry
	for _, set := range s.sets {
		if len(set.members) > len(symbols) || len(without(set.members, symbols)) > 0 {
			continue
		}
		if utf8.RuneCountInString(set.name) <= spelledLength(set.members) {
			entries = append(entries, Entry{Name: set.name})
			symbols = without(symbols, set.members)
		}
	}
	return append(entries, symbolEntries(symbols)...)
}

// commaLength is the room of a comma and its space, in characters.
const commaLength = 2

// spelledLength counts the characters of a list with every symbol written out.
func spelledLength(symbols []string) int {
	length := -commaLength
	for _, symbol := range symbols {
		length += commaLength + utf8.RuneCountInString(symbol)
	}
	return length
}

// lengthOf counts the characters of a label as it prints.
func lengthOf(entries []Entry) int {
	var items []string
	for _, item := range (Notation{}).entries(entries) {
		items = append(items, item.String())
	}
	return spelledLength(items)
}
