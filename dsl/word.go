package dsl

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
)

const wordKind kind = "a word"

// wordValue is what a machine has written. It serves wherever text is wanted.
type wordValue fsm.Word

func (wordValue) kind() kind { return wordKind }

func (w wordValue) String() string { return cmp.Or(w.text(), "ε") }

// text has spaces between the symbols if one of them has several characters.
func (w wordValue) text() string {
	isLong := func(symbol string) bool { return utf8.RuneCountInString(symbol) != 1 }
	if slices.ContainsFunc(w, isLong) {
		return strings.Join(w, " ")
	}
	return strings.Join(w, "")
}

// equals reports whether v is the same word, or a text that spells it with spaces or without.
func (w wordValue) equals(v value) (equal, isComparable bool) {
	switch v := v.(type) {
	case wordValue:
		return slices.Equal(w, v), true
	case textValue:
		spellings := []string{w.String(), strings.Join(w, ""), strings.Join(w, " ")}
		return slices.Contains(spellings, string(v)), true
	}
	return false, false
}
