package fsm

import (
	"cmp"
	"slices"
	"strings"
)

// compareSymbols puts numerals first and by value, so that 2 precedes 10.
func compareSymbols(x, y string) int {
	xIsNumeral := isNumeral(x)
	yIsNumeral := isNumeral(y)
	switch {
	case xIsNumeral && yIsNumeral:
		return compareNumerals(x, y)
	case xIsNumeral:
		return -1
	case yIsNumeral:
		return 1
	}
	return cmp.Compare(x, y)
}

// compareNumerals goes by value, and then by spelling.
func compareNumerals(x, y string) int {
	xDigits := strings.TrimLeft(x, "0")
	yDigits := strings.TrimLeft(y, "0")
	return cmp.Or(cmp.Compare(len(xDigits), len(yDigits)), cmp.Compare(xDigits, yDigits), cmp.Compare(x, y))
}

func isNumeral(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

// sortAlphabet turns a list of symbols into an alphabet, in place.
func sortAlphabet(symbols []string) []string {
	slices.SortFunc(symbols, compareSymbols)
	return slices.Compact(symbols)
}

func jointAlphabet(automata ...*Automaton) []string {
	var symbols []string
	for i, a := range automata {
		if i == 0 || a != automata[i-1] {
			symbols = append(symbols, a.alphabet...)
		}
	}
	return sortAlphabet(symbols)
}

func indexIn(alphabet []string, text string) (symbol, bool) {
	if text == Epsilon {
		return epsilon, true
	}
	i, found := slices.BinarySearchFunc(alphabet, text, compareSymbols)
	return symbol(i), found
}

func (a *Automaton) lookup(text string) (symbol, bool) { return indexIn(a.alphabet, text) }

func (a *Automaton) spell(sym symbol) string {
	if sym == epsilon {
		return Epsilon
	}
	return a.alphabet[sym]
}

// renumbering maps the symbols of one alphabet to those of a larger one.
type renumbering []symbol

func renumber(from, to []string) renumbering {
	r := make(renumbering, len(from))
	for i, text := range from {
		r[i], _ = indexIn(to, text)
	}
	return r
}

func (r renumbering) of(sym symbol) symbol {
	if sym == epsilon {
		return epsilon
	}
	return r[sym]
}

// over returns a over an alphabet that includes its own. Both alphabets are
// sorted alike, so the arcs stay sorted.
func (a *Automaton) over(alphabet []string) *Automaton {
	if len(alphabet) == len(a.alphabet) {
		return a
	}
	r := renumber(a.alphabet, alphabet)
	wide := a.alias(sameStates("extend", a))
	wide.alphabet = alphabet
	wide.arcs = make([]arc, len(a.arcs))
	for i, e := range a.arcs {
		wide.arcs[i] = arc{r.of(e.sym), e.to}
	}
	return wide
}
