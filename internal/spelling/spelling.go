// Package spelling knows the ways people write things: near misses and names for ε.
package spelling

import (
	"fmt"
	"strings"
	"unicode"
)

// IsEpsilon reports whether an unquoted symbol stands for the empty word.
func IsEpsilon(text string) bool {
	isSign := text == "ε" || text == "ϵ" || text == "λ"
	return isSign ||
		strings.EqualFold(text, "eps") || strings.EqualFold(text, "epsilon") || strings.EqualFold(text, "lambda")
}

// IsAlphanumeric reports whether a character is a letter or a digit, of any script.
func IsAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// longest keeps Distance, which is quadratic, to what a person would type.
const longest = 64

// OnlyDigits reports whether text has no character but 0 to 9. The empty text has none.
func OnlyDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// Distance counts the insertions, deletions, changes and swaps of neighbours
// that turn a into b, ignoring case.
func Distance(a, b string) int {
	if len(a) > longest || len(b) > longest {
		return max(len(a), len(b))
	}
	x := []rune(strings.ToLower(a))
	y := []rune(strings.ToLower(b))
	var older, old, row [longest + 1]int // the last three rows of the table
	for i := 0; i <= len(x); i++ {
		older = old
		old = row
		for j := 0; j <= len(y); j++ {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case x[i-1] == y[j-1]:
				row[j] = old[j-1]
			case i > 1 && j > 1 && x[i-1] == y[j-2] && x[i-2] == y[j-1]:
				row[j] = 1 + min(old[j], row[j-1], older[j-2])
			default:
				row[j] = 1 + min(old[j], row[j-1], old[j-1])
			}
		}
	}
	return row[len(y)]
}

const (
	// A word with more wrong letters than these allow is another word.
	maxSlips       = 3
	lettersPerSlip = 3
	// maxCandidates keeps a mistake in a huge automaton quick to report.
	maxCandidates = 5000
)

// Nearest returns the first of the closest candidates, if it is a likely slip.
func Nearest(word string, candidates []string) (nearest string, found bool) {
	length := len([]rune(word))
	// At least one letter must be right.
	allowed := min(maxSlips, max(1, length/lettersPerSlip), length-1)
	for _, candidate := range candidates[:min(len(candidates), maxCandidates)] {
		if d := Distance(word, candidate); d <= allowed {
			nearest = candidate
			found = true
			allowed = d - 1
		}
	}
	return nearest, found
}

// Suggest returns "did you mean …?", or the fallback.
func Suggest(word string, candidates []string, fallback string) string {
	if nearest, found := Nearest(word, candidates); found {
		return fmt.Sprintf("did you mean %s?", nearest)
	}
	return fallback
}

// maxListed keeps a list in a message to about a line.
const maxListed = 12

// List joins items as "a, b or c" with the given conjunction.
func List(items []string, conjunction string) string {
	switch n := len(items); {
	case n < 2:
		return strings.Join(items, "")
	case n > maxListed:
		return strings.Join(items[:maxListed], ", ") + ", …"
	default:
		return strings.Join(items[:n-1], ", ") + " " + conjunction + " " + items[n-1]
	}
}

// Count spells "1 state", "2 states" or "2 classes".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	if strings.HasSuffix(noun, "s") {
		noun += "e"
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
