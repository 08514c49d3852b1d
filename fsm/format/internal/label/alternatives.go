package label

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// What people put between alternatives, besides commas. The weak ones also stand inside a symbol.
var (
	strongSeparators = []string{"|", " or ", " ou ", " oder ", " или ", "或", "∪", "，", "、"}
	weakSeparators   = []string{";", "+", "/", " "}
)

// innerList reads {a, b}, ['a', 'b'], a|b and "a b". It returns nil for anything else.
func (r *Reader) innerList(item string) []string {
	if IsCondition(item) {
		return nil
	}
	if inner, ok := between(item, "{", "}"); ok {
		return SplitList(inner)
	}
	if inner, ok := between(item, "['", "']"); ok {
		return SplitList("'" + inner + "'")
	}
	if inner, ok := between(item, "[", "]"); ok && r.hasBracketedLists && len(SplitList(inner)) > 1 {
		return SplitList(inner)
	}
	if inner, ok := between(item, "(", ")"); ok && areRanges(SplitList(inner)) {
		return SplitList(inner)
	}
	if inner, ok := between(item, "(", ")"); ok && strings.Contains(inner, "|") {
		item = inner
	}
	for _, separator := range slices.Concat(strongSeparators, weakSeparators) {
		isNoAlternative := func(part string) bool {
			isName := slices.Contains(strongSeparators, separator) && longName().MatchString(part)
			return !isName && !r.isAlternative(part)
		}
		parts := splitAt(item, separator)
		if separator == "/" && r.mayBeOutput(parts) {
			continue
		}
		if len(parts) > 1 && !slices.ContainsFunc(parts, isNoAlternative) {
			return parts
		}
	}
	return nil
}

func areRanges(items []string) bool {
	return len(items) > 0 && !slices.ContainsFunc(items, func(item string) bool { return ExpandRange(item) == nil })
}

// mayBeOutput tells a/0 from the alternatives +/-, e/E and a/b/c, and from two symbols of the file.
func (r *Reader) mayBeOutput(parts []string) bool {
	if len(parts) != 2 {
		return false
	}
	areSigns := !strings.ContainsFunc(parts[0]+parts[1], spelling.IsAlphanumeric)
	areSymbols := r.standsAlone[parts[0]] && r.standsAlone[parts[1]]
	return !areSigns && !areCases(parts[0], parts[1]) && !areSymbols
}

// areCases reports whether two texts are one in both cases, as e and E are.
func areCases(a, b string) bool { return a != b && strings.EqualFold(a, b) }

func splitAt(item, separator string) []string {
	if separator == " " {
		return strings.Fields(item)
	}
	parts := strings.Split(item, separator)
	for i, part := range parts {
		parts[i] = strings.TrimSpace(part)
	}
	return parts
}

// longName has a capital or a letter from d to w, unlike the words of an expression such as ab|ba or xy|z.
var longName = file.Pattern(`^[\pL_]*[d-w\p{Lu}][\pL_]*\d*$`)

func (r *Reader) isAlternative(part string) bool {
	isName := r.standsAlone[part] || className().MatchString(part) || ellipsis().MatchString(part)
	return part != "" && (!isWord(part) || isName || r.spans(part) != nil || r.rangeOf(part) != nil)
}

// areTuples reports whether all labels are columns of one height, such as [0,1].
func areTuples(labels map[string]bool) bool {
	heights := map[int]bool{}
	for text := range labels {
		inner, isBracketed := between(text, "[", "]")
		if !isBracketed && !IsEpsilon(text) {
			return false
		}
		if isBracketed {
			heights[len(SplitList(inner))] = true
		}
	}
	return len(heights) == 1
}

func between(text, opening, closing string) (inner string, ok bool) {
	inner, opened := strings.CutPrefix(text, opening)
	inner, closed := strings.CutSuffix(inner, closing)
	return inner, opened && closed
}
