package format

import (
	"strings"
	"unicode"
)

// splitList cuts "a, b" at the commas outside brackets. A comma where an item
// should begin is itself an item, as in "a, ,, b".
func splitList(label string) []string {
	var items []string
	for rest := strings.TrimSpace(label); rest != ""; rest = strings.TrimSpace(rest) {
		end := itemEnd(rest)
		items = append(items, strings.TrimSpace(rest[:end]))
		rest = strings.TrimPrefix(strings.TrimSpace(rest[end:]), ",")
	}
	return items
}

func itemEnd(text string) int {
	if strings.HasPrefix(text, "','") {
		return 3
	}
	depth, first := 0, -1
	for i, r := range text {
		switch {
		case r == ',' && i == 0:
			return 1
		case r == ',' && depth == 0:
			return i
		case r == ',' && first < 0:
			// A bracket alone is a symbol: "(, )" is a list of two.
			if first = i; len(strings.TrimSpace(text[:i])) == 1 {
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

// expandRange returns the symbols of 0-9, 0..9 or [a-z0-9_], or nil.
func expandRange(label string) []string {
	if len(label) > 200 {
		return nil
	}
	runes := []rune(strings.NewReplacer("...", "-", "..", "-", "…", "-", "–", "-").Replace(label))
	if len(runes) == 3 && runes[1] == '-' && sameKind(runes[0], runes[2]) {
		return symbolsBetween(runes[0], runes[2])
	}
	n := len(runes)
	if n < 5 || runes[0] != '[' || runes[n-1] != ']' || runes[1] == '^' {
		return nil
	}
	var symbols []string
	ranged := false
	for class := runes[1 : n-1]; len(class) > 0; {
		switch {
		case len(class) >= 3 && class[1] == '-' && class[0] <= class[2] && class[2]-class[0] < 1000:
			symbols, class, ranged = append(symbols, symbolsBetween(class[0], class[2])...), class[3:], true
		case strings.ContainsRune(`[]\`, class[0]), len(class) >= 3 && class[1] == '-':
			return nil
		default:
			symbols, class = append(symbols, string(class[0])), class[1:]
		}
	}
	if !ranged {
		return nil
	}
	return symbols
}

func sameKind(low, high rune) bool {
	both := func(is func(rune) bool) bool { return is(low) && is(high) }
	return low < high && high-low < 64 && (both(unicode.IsDigit) || both(unicode.IsLower) || both(unicode.IsUpper))
}

func symbolsBetween(low, high rune) []string {
	var symbols []string
	for r := low; r <= high; r++ {
		symbols = append(symbols, string(r))
	}
	return symbols
}

func isEpsilonSign(text string) bool { return text == "λ" || text == "ε" || text == "ϵ" }
