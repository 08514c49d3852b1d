package depict

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/typeset"
)

// This file finds the automata whose states are named by words over their alphabet, such as ε, a, ab and aba.
// As names, a would be in italics and ab upright.

// fewLetters is the most that an alphabet may have before ordinary names are words over it by chance.
const fewLetters = 6

// simpleName sets a name that is not made of those of other states.
func (n *Namer) simpleName(a *fsm.Automaton, s fsm.State) typeset.Text {
	words, known := n.words[a]
	if !known && a.NumStates() <= maxTracedStates {
		words = wordStates(a)
		n.words[a] = words
	}
	if w := words[s]; len(w) > 0 {
		return typeset.Word(w, false)
	}
	return n.notation.Name(a.Name(s))
}

// wordStates returns the symbols of each state's name, if most of a's states are words. Other states have none.
func wordStates(a *fsm.Automaton) map[fsm.State][]string {
	letters := map[rune]bool{}
	for _, symbol := range a.Alphabet() {
		if r, size := utf8.DecodeRuneInString(symbol); size == len(symbol) {
			letters[r] = unicode.IsLetter(r)
		}
	}
	isForeign := func(r rune) bool {
		_, isSymbol := letters[r]
		return !isSymbol
	}
	words := map[fsm.State][]string{}
	names := map[string]bool{"": true}
	empty := 0
	for s := range a.States() {
		switch name := a.Name(s); {
		case spelling.IsEpsilon(name):
			empty++
		case len(name) <= maxLabel && !strings.ContainsFunc(name, isForeign):
			words[s] = strings.Split(name, "")
			names[name] = true
		}
	}
	areMost := 2*(len(words)+empty) > a.NumStates()
	if !areMost || countLetters(letters) > fewLetters && !arePrefixClosed(words, names) {
		return nil
	}
	return words
}

func countLetters(isLetter map[rune]bool) int {
	count := 0
	for _, letter := range isLetter {
		if letter {
			count++
		}
	}
	return count
}

// arePrefixClosed reports whether each word without its last symbol is a name too, as in a search for a pattern.
func arePrefixClosed(words map[fsm.State][]string, names map[string]bool) bool {
	for _, w := range words {
		if len(w) > 0 && !names[strings.Join(w[:len(w)-1], "")] {
			return false
		}
	}
	return true
}
