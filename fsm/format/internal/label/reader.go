package label

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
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
	// HasWildcards says that the caller ends with [Reader.ExpandWildcards].
	HasWildcards bool
	// standsAlone holds the items of all the labels, between commas or on lines of their own.
	standsAlone map[string]bool
	// hasSignedNames says that !a is a formula or a message here, and not all symbols but a.
	hasSignedNames bool
	// namesClasses says that some label is a class such as "digit", as in a scanner.
	namesClasses bool
	// hasBracketedLists says that [a, b] is a list here, and not a pair.
	hasBracketedLists bool
	// hasRuns says that labels list their characters with nothing between, as 0123456789 does.
	hasRuns bool
	// readsOperands says that the labels are what follows "not" or "except", which has no such word itself.
	readsOperands bool
	wildcards     map[string]wildcard
}

// NewReader returns a reader for these labels, as each is judged by the others.
func NewReader(source *file.Source, labels []string) *Reader {
	r := &Reader{source: source, standsAlone: map[string]bool{}, wildcards: map[string]wildcard{}}
	for text := range file.SetOf(labels) {
		r.hasRuns = r.hasRuns || hasRun(text)
		r.hasSignedNames = r.hasSignedNames || IsLong(text) && signedName().MatchString(text)
		for _, item := range Items(text) {
			r.standsAlone[item] = true
			r.namesClasses = r.namesClasses || className().MatchString(item)
		}
	}
	r.hasBracketedLists = !areTuples(r.standsAlone)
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
	case r.source.Options.LabelsAreSymbols, r.NoteWildcard(trimmed, offset):
		return []string{trimmed}, nil
	case strings.HasSuffix(text, " \n") && r.NoteWildcard(text, offset): // it leaves out the line end
		return []string{text}, nil
	}
	if bare, hasRemark := r.cutRemark(trimmed); hasRemark {
		r.source.WarnOncef(offset, "the brackets in %.40q are read as a remark, and left out; %s", trimmed, takeWhole)
		text = bare
		trimmed = bare
	}
	if symbols := r.rangeWithout(trimmed); symbols != nil {
		r.source.WarnOncef(offset, rangeWarning, trimmed, takeWhole)
		return symbols, nil
	}
	if r.isRunOfCharacters(trimmed) {
		r.source.WarnOncef(offset, "each character of %.40q is read as a symbol; %s", trimmed, takeWhole)
		return strings.Split(text, ""), nil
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

// Members is [Reader.Symbols] without its warnings, for a reader that has its own. An item that is no set stays whole.
func (r *Reader) Members(item string, offset int) ([]string, error) {
	quiet := *r
	quiet.source = r.source.Trial()
	members, err := quiet.Symbols(item, offset)
	isSpeltOut := len(members) == 1 && strings.ContainsAny(item[:min(1, len(item))], "['")
	if err != nil || len(members) < 2 && !isSpeltOut {
		return []string{item}, err
	}
	return members, r.source.Expand(offset, len(members))
}

// IsSet reports whether an item is a wildcard, or has several members.
func (r *Reader) IsSet(item string) bool {
	_, isWildcard := r.wildcardOf(item)
	members, _ := r.Members(item, 0) // past the limit it is one symbol
	return isWildcard || len(members) > 1
}

var remarked = file.Pattern(`^(?s:(.*\S))\s+\(\pL{3}[\pL ]*\)$`)

// cutRemark removes the words after a scanner's label, as in "* (comment)". After a class they may narrow it.
func (r *Reader) cutRemark(text string) (bare string, found bool) {
	if !r.namesClasses {
		return "", false
	}
	match := remarked().FindStringSubmatch(text)
	if match == nil || className().MatchString(match[1]) {
		return "", false
	}
	return match[1], true
}

var mathList = file.Pattern(`^[\pL\pN][\pL\pN, ]*$`)

func isWord(item string) bool { return IsLong(item) && !IsEpsilon(item) && ExpandRange(item) == nil }

// maxNesting allows a list of classes in braces, and keeps the work linear.
const maxNesting = 3

func (r *Reader) list(items []string, offset, depth int) ([]string, error) {
	var symbols []string
	for _, item := range WithRanges(items) {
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
	if resemblesEpsilon(item) {
		r.source.WarnOncef(offset, "%q is read as ε, which it looks like; %s", item, takeWhole)
		return []string{fsm.Epsilon}, nil
	}
	if r.NoteWildcard(item, offset) {
		return []string{item}, nil
	}
	if symbols := expandNumbers(item); symbols != nil {
		r.source.WarnOncef(offset, "%.40q is read as a range of numbers; %s", item, takeWhole)
		return symbols, nil
	}
	if symbols := r.rangeOf(item); symbols != nil {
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

// rangeOf reads a range, also with spaces around its sign, or one that lacks some members.
func (r *Reader) rangeOf(item string) []string {
	if symbols := r.rangeWithout(item); symbols != nil {
		return symbols
	}
	if len(item) == len("f-f") && item[0] == item[2] && spacedRange().MatchString(item) {
		return []string{item[:1]}
	}
	if spacedRange().MatchString(item) {
		item = strings.ReplaceAll(item, " ", "")
	}
	return ExpandRange(item)
}

var (
	bareRanges  = file.Pattern(`^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|_){2,}$`)
	hexRange    = file.Pattern(`^\[?0x([[:xdigit:]]{2}) ?(?:-|\.\.) ?0x([[:xdigit:]]{2})\]?$`)
	spacedRange = file.Pattern(`^\[? ?\w ?(?:-|–|\.\.\.?|…) ?\w ?\]?$`)
)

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
	if hexRange().MatchString(item) {
		item = hexRange().ReplaceAllString(item, `[\x$1-\x$2]`)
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
	if len(spans) == 2 && areCases(string(spans[0].Low), string(spans[1].Low)) {
		return true
	}
	byLow := func(a, b Span) int { return int(a.Low - b.Low) }
	return slices.IsSortedFunc(spans, byLow) && !strings.ContainsAny(item, "01,'")
}
