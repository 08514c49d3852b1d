package label

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// takeWhole is the advice of a warning about a label that was taken apart.
const takeWhole = "set reads=symbol to take labels whole"

// Reader finds the symbols in the labels of one file. It warns once of each
// kind of guess, and of each kind of label that may be more than a symbol.
type Reader struct {
	source *file.Source
	// IsListedBySpaces says that the file's program puts spaces between symbols.
	IsListedBySpaces bool
	// HasNoWords says that the file's program never puts a word on an edge.
	HasNoWords bool
	// standsAlone holds the items of all the labels, between commas or on lines of their own.
	standsAlone map[string]bool
}

// NewReader returns a reader for these labels, as each is judged by the others.
func NewReader(source *file.Source, labels []string) *Reader {
	r := &Reader{source: source, standsAlone: map[string]bool{}}
	for text := range file.SetOf(labels) {
		for _, item := range Items(text) {
			r.standsAlone[item] = true
		}
	}
	return r
}

// Items cuts a label at its line ends and commas.
func Items(text string) []string {
	var items []string
	for line := range strings.Lines(text) {
		items = append(items, SplitList(line)...)
	}
	return items
}

// Symbols returns the symbols of a label. No label at all is ε.
func (r *Reader) Symbols(text string, offset int) ([]string, error) {
	trimmed := strings.TrimSpace(text)
	switch {
	case text == "" || IsEpsilon(trimmed):
		return []string{fsm.Epsilon}, nil
	case trimmed == "":
		r.source.WarnOncef(offset, "the label %q is read as a symbol; ε is no label at all", text)
		return []string{text}, nil
	case r.source.Options.LabelsAreSymbols:
		return []string{trimmed}, nil
	}
	if inner, isMath := between(trimmed, "$", "$"); isMath && mathList().MatchString(inner) {
		text = inner
	}
	items := Items(text)
	if strings.Contains(trimmed, "\n") && !r.IsListedBySpaces && slices.ContainsFunc(items, isWord) {
		r.source.WarnOncef(offset, "the lines of %.40q are read as a list of symbols; %s", trimmed, takeWhole)
	}
	return r.list(items, offset, 0)
}

var mathList = file.Pattern(`^[\pL\pN][\pL\pN, ]*$`)

func isWord(item string) bool { return IsLong(item) && !IsEpsilon(item) && ExpandRange(item) == nil }

// maxNesting allows a list of classes in braces, and keeps the work linear.
const maxNesting = 3

func (r *Reader) list(items []string, offset, depth int) ([]string, error) {
	var symbols []string
	for _, item := range items {
		found, err := r.item(item, offset, depth)
		if err != nil {
			return nil, err
		}
		symbols = append(symbols, found...)
	}
	return symbols, nil
}

func (r *Reader) item(item string, offset, depth int) ([]string, error) {
	if IsEpsilon(item) {
		return []string{fsm.Epsilon}, nil
	}
	if spelling.ResemblesEpsilon(item) {
		r.source.WarnOncef(offset, "%q is read as ε, which it looks like; %s", item, takeWhole)
		return []string{fsm.Epsilon}, nil
	}
	if symbols := expandNumbers(item); symbols != nil {
		r.source.WarnOncef(offset, "%.40q is read as a range of numbers; %s", item, takeWhole)
		return symbols, nil
	}
	if symbols := ExpandRange(item); symbols != nil {
		r.source.WarnOncef(offset, rangeWarning, item, takeWhole)
		return symbols, nil
	}
	if spans := r.spans(item); spans != nil {
		if len(spans) > 1 || spans[0].Low != spans[0].High || item[0] == '[' {
			r.source.WarnOncef(offset, rangeWarning, item, takeWhole)
		}
		return Expand(r.source, offset, spans)
	}
	if parts := strings.Fields(item); r.IsListedBySpaces && len(parts) > 1 {
		return r.list(parts, offset, depth)
	}
	if parts := r.innerList(item); parts != nil && depth < maxNesting {
		r.source.WarnOncef(offset, "%.40q is read as a list of symbols; %s", item, takeWhole)
		return r.list(parts, offset, depth+1)
	}
	r.warnIfMore(item, offset)
	return []string{item}, nil
}

const rangeWarning = "%.40q is read as a range; %s"

var bareRanges = file.Pattern(`^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|_){2,}$`)

// spans reads 'a', \u0020, 'a'..'f', a-zA-Z and classes in brackets.
func (r *Reader) spans(item string) []Span {
	if !IsLong(item) {
		return nil
	}
	if span, rest, ok := CutSpan(item, cutSpelt); ok && rest == "" {
		return []Span{span}
	}
	if span, rest, ok := CutSpan(item, CutCharacter); ok && rest == "" && strings.Contains(item, `\`) {
		return []Span{span}
	}
	if strings.Contains(item, "-") && bareRanges().MatchString(item) {
		item = "[" + item + "]"
	}
	spans, ok := ParseClasses(item)
	if !ok || !isLikelyClass(item, spans) {
		return nil
	}
	return spans
}

// isLikelyClass tells [a-f0] and [abc] from the guard [ready], the column [01] and the list [a, b].
func isLikelyClass(item string, spans []Span) bool {
	isRange := func(s Span) bool { return s.Low < s.High }
	if len(spans) == 1 || strings.Contains(item, "][") || slices.ContainsFunc(spans, isRange) {
		return true
	}
	byLow := func(a, b Span) int { return int(a.Low - b.Low) }
	return slices.IsSortedFunc(spans, byLow) && !strings.ContainsAny(item, "01,'")
}

// separators are what people put between alternatives, besides commas.
var separators = []string{"|", " or ", "∪", "，", "、", ";", "+", " "}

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
	if inner, ok := between(item, "(", ")"); ok && strings.Contains(inner, "|") {
		item = inner
	}
	for _, separator := range separators {
		parts := strings.Split(item, separator)
		for i, part := range parts {
			parts[i] = strings.TrimSpace(part)
		}
		if separator == " " {
			parts = strings.Fields(item)
		}
		if len(parts) > 1 && !slices.ContainsFunc(parts, r.isNoAlternative) {
			return parts
		}
	}
	return nil
}

func (r *Reader) isNoAlternative(part string) bool {
	return part == "" || isWord(part) && !r.standsAlone[part]
}

func between(text, opening, closing string) (inner string, ok bool) {
	inner, opened := strings.CutPrefix(text, opening)
	inner, closed := strings.CutSuffix(inner, closing)
	return inner, opened && closed
}
