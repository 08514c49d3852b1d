package label

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// setWords may stand for any symbol, or for all that have no other edge.
var setWords = []string{
	"σ", "∑", "∅", "any", "other", "others", "otherwise", "else", "default", "def", "anything", "all",
	"otro", "outro", "todo", "todos", "resto", "rest", "...", "…",
}

var (
	// A connective or a comparison, with something to work on.
	conditionShape = file.Pattern(
		`(^|[\s(\[&|])[!~¬]\s*[\pL_(]|[\pL\pN_)]\s*(&&?|∧|∨|\|\||[<>=!]=|[<>≤≥≠])\s*[-\pL\pN_(!~¬]|\S (and|AND) \S`)
	setPhrase  = file.Pattern(`(?i)(^|_)(any|other|except|outro|otro)_|_(else|other)$`)
	rangeShape = file.Pattern(`^.-.$|\d\s*(-|–|\.\.)\s*\d|\S\s*(\.\.|…)\s*\S|^\S - \S$`)
	// A name with arguments, as send(x, y), or in angle brackets, as <unk>.
	compoundName = file.Pattern(`^([\pL_][\pL\pN_.]*\([^()]*\)|<[\pL\pN_/]+>)$`)
)

// IsCondition reports whether a label looks like a Boolean formula or a comparison.
func IsCondition(text string) bool {
	return strings.ContainsAny(text, "!~¬&∧∨|<>=≤≥≠ ") && conditionShape().MatchString(text) &&
		!compoundName().MatchString(text)
}

// warnIfMore warns of an item that is read as one symbol, and looks like more.
func (r *Reader) warnIfMore(item string, offset int) {
	if look := r.lookOf(item); look != "" {
		message := "%.40q is read as one symbol, though it looks like " + look + "; set reads=symbol if that is right"
		r.source.WarnOncef(offset, message, item)
	}
}

// lookOf names what an item looks like, or returns "" if that is a symbol.
func (r *Reader) lookOf(item string) string {
	hasOperand := strings.ContainsFunc(item, spelling.IsAlphanumeric)
	switch {
	case item != "σ" && slices.Contains(setWords, strings.ToLower(item)), strings.HasPrefix(item, "Σ"):
		return "a set of symbols"
	case IsLong(item) && setPhrase().MatchString(item):
		return "a set of symbols"
	case !IsLong(item), compoundName().MatchString(item):
		return ""
	case strings.Contains(item, `\`):
		return "an escape"
	case IsCondition(item):
		return "a condition"
	case strings.HasPrefix(item, "[^"), strings.HasPrefix(item, "^") && hasOperand:
		return "all symbols but some"
	case rangeShape().MatchString(item):
		return "a range"
	case strings.ContainsAny(item, ",|; "):
		return "a list"
	case strings.ContainsAny(item, "*+?[]{}()") && hasOperand, strings.HasPrefix(item, ".*"), item == ".+":
		return "an expression"
	case !r.HasNoWords && (r.isSpeltFromSymbols(item) || r.isTextbookWord(item)):
		return "a word"
	}
	return ""
}

func (r *Reader) isSpeltFromSymbols(item string) bool {
	return !strings.ContainsFunc(item, func(c rune) bool { return !r.standsAlone[string(c)] })
}

var textbookWord = file.Pattern(`^([abc]+|[01]+)$`)

// isTextbookWord reports whether an item is a word over the usual symbols, in a file that has one of them alone.
func (r *Reader) isTextbookWord(item string) bool {
	usual := "abc"
	if strings.ContainsAny(item, "01") {
		usual = "01"
	}
	return textbookWord().MatchString(item) &&
		strings.ContainsFunc(usual, func(c rune) bool { return r.standsAlone[string(c)] })
}
