// Package label reads what people and programs write on edges: lists, ranges, escapes and names of ε.
package label

import (
	"strings"
	"unicode/utf8"

	"fsmfig/fsm/format/internal/file"
)

// IsLong reports whether a text has more than one character.
func IsLong(text string) bool { return utf8.RuneCountInString(text) > 1 }

// SplitList cuts "a, b" at the commas outside brackets. A comma where an item
// should begin is itself an item, as in "a, ,, b".
func SplitList(label string) []string {
	var items []string
	rest := strings.TrimSpace(label)
	for rest != "" {
		end := itemEnd(rest)
		items = append(items, strings.TrimSpace(rest[:end]))
		rest = strings.TrimPrefix(strings.TrimSpace(rest[end:]), ",")
		rest = strings.TrimSpace(rest)
	}
	return items
}

// itemEnd returns the length of the first item of a list.
func itemEnd(text string) int {
	if strings.HasPrefix(text, ",") {
		return 1
	}
	if _, rest, isSpelt := CutSpan(text, cutSpelt); isSpelt && endsItem(rest) {
		return len(text) - len(rest)
	}
	depth := 0
	for i, r := range text {
		switch {
		case r == ',':
			// A bracket alone is a symbol: "(, )" is a list of two.
			if depth == 0 || len(strings.TrimSpace(text[:i])) == 1 {
				return i
			}
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r) && depth > 0:
			depth--
		}
	}
	return len(text)
}

func endsItem(rest string) bool { return rest == "" || strings.HasPrefix(strings.TrimSpace(rest), ",") }

var ellipsis = file.Pattern(`^(?:\.{2,}|…)$`)

// WithRanges turns the items 0, 1, ... and 9 of a list into 0 and 1-9.
func WithRanges(items []string) []string {
	var joined []string
	for i := 0; i < len(items); i++ {
		isGap := len(joined) > 0 && i+1 < len(items) && ellipsis().MatchString(items[i])
		if isGap && ExpandRange(joined[len(joined)-1]+"-"+items[i+1]) != nil && !endsInLeap(joined) {
			joined[len(joined)-1] += "-" + items[i+1]
			i++
		} else {
			joined = append(joined, items[i])
		}
	}
	return joined
}

// endsInLeap reports whether the last two items skip some, as in 0, 2, ..., 8.
func endsInLeap(items []string) bool {
	last := len(items) - 1
	return last > 0 && len(ExpandRange(items[last-1]+"-"+items[last])) > 2
}
