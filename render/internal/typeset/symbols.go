package typeset

import (
	"maps"
	"strings"
	"sync"
	"unicode/utf8"

	"fsmfig/internal/texsymbol"
)

type class = texsymbol.Class

const (
	ordinary    = texsymbol.Ordinary
	binary      = texsymbol.Binary
	relation    = texsymbol.Relation
	punctuation = texsymbol.Punctuation
	opening     = texsymbol.Opening
	operator    = texsymbol.Operator
)

type mathSymbol struct {
	class class
	// command is what TeX is given. It is empty if only a package has the symbol, which is then drawn.
	command string
}

// typedSymbols lists the characters that TeX takes without a command.
var typedSymbols = map[class]string{
	ordinary:    ")]/|.!?@",
	binary:      "+−",
	relation:    "=<>:",
	punctuation: ",;",
	opening:     "([",
}

type symbolTable struct {
	byCommand map[string]rune
	byChar    map[rune]mathSymbol
}

var mathSymbols = sync.OnceValue(func() symbolTable {
	t := symbolTable{byCommand: maps.Clone(texsymbol.Synonyms), byChar: map[rune]mathSymbol{}}
	for c, entries := range texsymbol.Plain {
		for entry := range strings.SplitSeq(entries, ";") {
			words := strings.Fields(entry)
			t.add(words, mathSymbol{class: c, command: `\` + words[1]})
		}
	}
	for c, entries := range texsymbol.Packaged {
		for entry := range strings.SplitSeq(entries, ";") {
			t.add(strings.Fields(entry), mathSymbol{class: c})
		}
	}
	for c, chars := range typedSymbols {
		for _, char := range chars {
			t.byChar[char] = mathSymbol{class: c, command: strings.ReplaceAll(string(char), "−", "-")}
		}
	}
	return t
})

// add enters a character, which is the first of the words, and its commands.
func (t symbolTable) add(words []string, symbol mathSymbol) {
	char, _ := utf8.DecodeRuneInString(words[0])
	t.byChar[char] = symbol
	for _, command := range words[1:] {
		t.byCommand[command] = char
	}
}
