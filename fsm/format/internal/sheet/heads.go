package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/table"
)

// A head may say more than its symbol, as "input 0", "x = 0", "δ(q, 0)" and "on 0 it goes to" do.
var wordyHead = file.Pattern(
	`^(?:(?i:(?:next state |next )?(?:on |for )?(?:input|on|symbol|read|entrada)[ :=_]+|[a-z] ?= ?)(\S+|[^ ,]+,.+)|` +
		`(?:δ|delta)[\w']*\([^,]+, ?(.+)\))$`)

// framingWords are those that show a phrase around a symbol, and not the name of an event.
var framingWords = file.SetOf(strings.Fields("input on next read reading symbol after if when with upon δ delta " +
	"transition → -> entrada con com lee lê símbolo entrée sur eingabe bei вход 输入"))

var restHead = file.Pattern(`^(?i:(any )?others?|else|otherwise)\b`)

// shortenHeads leaves the symbols alone, if all the heads are wordy but those of ε and of all other symbols.
func shortenHeads(heads []table.Cell) {
	var wordy []*table.Cell
	for i, c := range heads {
		if !c.Epsilon && !restHead().MatchString(c.Text) {
			wordy = append(wordy, &heads[i])
		}
	}
	symbols := withoutKnownPhrase(wordy)
	if symbols == nil {
		symbols = withoutCommonPhrase(wordy)
	}
	for i, symbol := range symbols {
		wordy[i].Text = symbol
		wordy[i].Epsilon = label.IsEpsilon(symbol)
	}
}

func withoutKnownPhrase(heads []*table.Cell) []string {
	var symbols []string
	for _, c := range heads {
		if !wordyHead().MatchString(c.Text) {
			return nil
		}
		symbols = append(symbols, wordyHead().ReplaceAllString(c.Text, "$1$2"))
	}
	return symbols
}

var phraseWord = file.Pattern(`[^ ()=:]+`)

// withoutCommonPhrase returns the one word in which the heads differ, or nil.
func withoutCommonPhrase(heads []*table.Cell) []string {
	if len(heads) < 2 {
		return nil
	}
	wordsOf := func(c *table.Cell) []string { return phraseWord().FindAllString(c.Text, -1) }
	first := wordsOf(heads[0])
	second := wordsOf(heads[1])
	place := 0
	for place < min(len(first), len(second)) && first[place] == second[place] {
		place++
	}
	if place == len(first) {
		return nil
	}
	frame := slices.Delete(first, place, place+1)
	if !slices.ContainsFunc(frame, func(word string) bool { return framingWords[strings.ToLower(word)] }) {
		return nil
	}
	var symbols []string
	for _, c := range heads {
		words := wordsOf(c)
		if len(words) != len(frame)+1 {
			return nil
		}
		symbols = append(symbols, words[place])
		if !slices.Equal(slices.Delete(words, place, place+1), frame) {
			return nil
		}
	}
	return symbols
}

// leastPunctuation is how many signs show that a table is a scanner's, with a column for each character.
const leastPunctuation = 5

func isScannersHeader(heads []table.Cell) bool {
	isNoSign := func(c table.Cell) bool { return len(c.Text) != 1 || file.KeyOf(c.Text) != "" }
	return len(slices.DeleteFunc(slices.Clone(heads), isNoSign)) >= leastPunctuation
}

// blankField is one character of white space that is a whole field, bare or in quotes.
var blankField = file.Pattern(`^[^\s"](?:(\s)[^\s]|"(\s)")`)

// nameBlankHeads gives a scanner's header back the white space that was trimmed as padding.
func nameBlankHeads(source *file.Source, heads []table.Cell) {
	if !isScannersHeader(heads) {
		return
	}
	for i, c := range heads {
		if c.Text == "" {
			heads[i].Text = blankAt(source.Text, c.Offset)
		}
	}
}

// blankAt looks from the delimiter before a field, whose own offset is past a bare space or at a quote.
func blankAt(text string, offset int) string {
	for _, begin := range []int{offset - len(", "), offset - len(",")} {
		if match := blankField().FindStringSubmatch(text[min(max(begin, 0), len(text)):]); match != nil {
			return match[1] + match[2]
		}
	}
	return ""
}

// takeAsEpsilon is for a table whose program writes a sign for ε. One that has ε too is left alone.
func takeAsEpsilon(source *file.Source, heads []table.Cell, sign string) {
	i := slices.IndexFunc(heads, func(c table.Cell) bool { return c.Text == sign })
	hasEpsilon := slices.ContainsFunc(heads, func(c table.Cell) bool { return label.IsEpsilon(c.Text) })
	if i < 0 || hasEpsilon || source.Options.LabelsAreSymbols {
		return
	}
	source.Warnf(heads[i].Offset, "%q is read as ε, as it is in such tables; set reads=symbol for a symbol", sign)
	heads[i].Text = "ε"
	heads[i].Epsilon = true
}
