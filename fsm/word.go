package fsm

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Word is a sequence of symbols.
type Word []string

// ParseWord splits text into characters where every symbol of a is one
// character, and otherwise at spaces. White space and the sign ε stand for
// nothing unless they are symbols of a.
func (a *Automaton) ParseWord(text string) Word {
	parts := strings.Fields(text)
	if singleCharacters(a.alphabet) {
		parts = strings.Split(text, "")
	}
	return slices.DeleteFunc(parts, func(part string) bool {
		_, known := a.lookup(part)
		return !known && (part == "ε" || strings.TrimFunc(part, unicode.IsSpace) == "")
	})
}

// FormatWord spells a word as [Automaton.ParseWord] reads it, the empty one as ε.
func (a *Automaton) FormatWord(w Word) string { return formatWord(a.alphabet, w) }

func formatWord(alphabet []string, w Word) string {
	switch {
	case len(w) == 0:
		return "ε"
	case singleCharacters(alphabet):
		return strings.Join(w, "")
	}
	return strings.Join(w, " ")
}

// quoteWord spells a word for a message.
func quoteWord(alphabet []string, w Word) string {
	if len(w) == 0 {
		return "the empty word ε"
	}
	return `"` + formatWord(alphabet, w) + `"`
}

func singleCharacters(alphabet []string) bool {
	return !slices.ContainsFunc(alphabet, func(s string) bool { return utf8.RuneCountInString(s) != 1 })
}

// wordBytes is the cost of a word of this length, with the slack of the array that holds it.
func wordBytes(length int) int64 {
	const headerBytes, symbolBytes = 24, 24
	return headerBytes + symbolBytes*int64(length)
}

// wordTree stores words by their last symbol and the word before it.
type wordTree []wordNode

type wordNode struct {
	parent int32
	sym    symbol
}

const noParent = -1

func (t *wordTree) extend(parent int32, sym symbol) int32 {
	*t = append(grown(*t, 1), wordNode{parent, sym})
	return int32(len(*t) - 1)
}

func (t wordTree) word(a *Automaton, node int32) Word {
	w := Word{}
	for ; node != noParent; node = t[node].parent {
		if t[node].sym != epsilon {
			w = append(w, a.alphabet[t[node].sym])
		}
	}
	slices.Reverse(w)
	return w
}
