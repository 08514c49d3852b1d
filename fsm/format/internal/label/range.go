package label

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"fsmfig/fsm/format/internal/file"
)

const (
	// maxRangeText is longer than any class that a person types.
	maxRangeText = 200
	// maxBareRange holds any one alphabet's letters of one case.
	maxBareRange = 64
	// maxClassRange bounds a range in brackets, whose ends may be any characters.
	maxClassRange = 1000
)

var rangeSigns = strings.NewReplacer("...", "-", "..", "-", "…", "-", "–", "-")

// paddedClass has spaces around its signs, which are no members.
var paddedClass = file.Pattern(`^\[(?: ?\w - \w)+ ?\]$`)

// ExpandRange returns the symbols of 0-9, 0..9 or [a-z0-9_], or nil.
func ExpandRange(label string) []string {
	if len(label) > maxRangeText {
		return nil
	}
	label = rangeSigns.Replace(label)
	if paddedClass().MatchString(label) {
		label = strings.ReplaceAll(label, " ", "")
	}
	runes := []rune(label)
	if len(runes) == 3 && runes[1] == '-' && areOfOneKind(runes[0], runes[2]) {
		return Span{runes[0], runes[2]}.Symbols()
	}
	last := len(runes) - 1
	isClass := len(runes) >= len("[a-z]") && runes[0] == '[' && runes[last] == ']' && runes[1] != '^'
	if !isClass {
		return nil
	}
	return expandClass(runes[1:last])
}

// expandClass returns nil unless the class has a range, and nothing that it cannot read.
func expandClass(class []rune) []string {
	var symbols []string
	hasRange := false
	for len(class) > 0 {
		atRange := len(class) >= 3 && class[1] == '-'
		switch {
		case atRange && class[0] <= class[2] && class[2]-class[0] < maxClassRange:
			symbols = append(symbols, Span{class[0], class[2]}.Symbols()...)
			class = class[3:]
			hasRange = true
		case atRange, strings.ContainsRune(`[]\`, class[0]):
			return nil
		default:
			symbols = append(symbols, string(class[0]))
			class = class[1:]
		}
	}
	if !hasRange {
		return nil
	}
	return symbols
}

func areOfOneKind(low, high rune) bool {
	both := func(is func(rune) bool) bool { return is(low) && is(high) }
	alike := both(unicode.IsDigit) || both(unicode.IsLower) || both(unicode.IsUpper)
	return alike && low < high && high-low < maxBareRange
}

var numberClasses = file.Pattern(`^(\[(0|[1-9]\d{0,2})(-[1-9]\d{0,2})?\])+$`)

// expandNumbers returns the numbers of [10-12] or [0-47][58-255], which are no classes of digits, or nil.
func expandNumbers(label string) []string {
	if len(label) > maxRangeText || !strings.HasPrefix(label, "[") || !numberClasses().MatchString(label) {
		return nil
	}
	var symbols []string
	hasLongRange := false
	for class := range strings.SplitSeq(strings.Trim(label, "[]"), "][") {
		first, last, isRange := strings.Cut(class, "-")
		hasLongRange = hasLongRange || isRange && len(last) > 1
		// The pattern has only digits there.
		low, _ := strconv.Atoi(first)
		high, _ := strconv.Atoi(cmp.Or(last, first))
		if low > high {
			return nil
		}
		for n := low; n <= high; n++ {
			symbols = append(symbols, strconv.Itoa(n))
		}
	}
	if !hasLongRange {
		return nil
	}
	return symbols
}
