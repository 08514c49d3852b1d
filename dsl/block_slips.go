package dsl

import (
	"slices"
	"strings"
	"unicode"

	"fsmfig/internal/spelling"
)

// mostSuspects is the most states that may be slips. More are a generated file.
const mostSuspects = 50

// warnOfSlips finds states that are likely misspellings of others.
func warnOfSlips(b *block) {
	var suspects []int
	var others []string
	for s, d := range b.details {
		if d.mentions == 1 && !d.entered && !d.computed {
			suspects = append(suspects, s)
		} else if len(others) < mostCandidates {
			others = append(others, b.states.texts[s])
		}
	}
	if len(suspects) > mostSuspects {
		return
	}
	for _, s := range suspects {
		name := b.states.texts[s]
		if nearest, found := nearestSlip(name, others); found {
			b.src.warnAt(b.states.first[s], "did you mean "+nearest+"?",
				"state %s is named only here, and no transition leads to it", name)
		}
	}
}

// mostCandidates bounds the names that a suspect is compared with.
const mostCandidates = 5000

// nearestSlip returns a name that another is likely a slip for. Names that are
// siblings, as {1} and {2} are, or s10 and s11, differ on purpose.
func nearestSlip(name string, others []string) (nearest string, found bool) {
	candidates := slices.DeleteFunc(slices.Clone(others), func(other string) bool { return areSiblings(name, other) })
	return spelling.Nearest(name, candidates)
}

// areSiblings reports whether two names differ only in digits or primes, or in the members of their brackets.
func areSiblings(a, b string) bool {
	if isBracketed(a) && isBracketed(b) {
		return !slices.Equal(sortedParts(a), sortedParts(b)) || a[0] == '(' && b[0] == '('
	}
	return shapeOf(a) == shapeOf(b)
}

// shapeOf returns a name without its primes, and with 0 for each digit.
func shapeOf(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsNumber(r) {
			return '0'
		}
		return r
	}, strings.TrimRight(name, "'"))
}

func isBracketed(name string) bool {
	return len(name) > 1 && strings.ContainsAny(name[:1], "{([") && strings.ContainsAny(name[len(name)-1:], "})]")
}

// sortedParts returns the letters and numbers of a name, without the signs between them.
func sortedParts(name string) []string {
	parts := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	slices.Sort(parts)
	return parts
}

// warnOfLists finds a name such as {p,q} without quotes, where p and q are names of their own.
func warnOfLists(b *block, names *interned, what string) {
	isName := func(member string) bool {
		_, known := names.numbers[member]
		return known
	}
	for n, name := range names.texts {
		at := names.first[n]
		if isListOf(name, isName) && b.src.text[at.From] == '{' {
			warnOfBraces(b.src, at, what)
		}
	}
}

// warnOfApostrophes finds the first symbol that is written as 'a'.
func warnOfApostrophes(b *block) {
	for n, symbol := range b.symbols.texts {
		at := b.symbols.first[n]
		if len(symbol) > len("''") && b.src.text[at.From] == '\'' && strings.HasSuffix(symbol, "'") {
			b.src.warnAt(at, "leave them out, or use double quotes", "the apostrophes are part of the symbol %s",
				brief(symbol))
			return
		}
	}
}

// isListOf reports whether a name is braces round members that all pass a test.
func isListOf(name string, test func(member string) bool) bool {
	if !strings.HasPrefix(name, "{") || !strings.HasSuffix(name, "}") {
		return false
	}
	members := strings.Split(name[1:len(name)-1], ",")
	return !slices.ContainsFunc(members, func(member string) bool { return member == "" || !test(member) })
}
