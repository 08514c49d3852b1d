package label

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// wildcard is a label that names its symbols by those that it leaves out.
type wildcard struct {
	// isRest leaves out the symbols of its state's other transitions too.
	isRest bool
	// isOpen says that it also takes symbols that the file never names, as "other" does and Σ does not.
	isOpen   bool
	excluded []string
	offset   int
}

const (
	characterNoun = `(?:[ _](?:char(?:acter)?s?|symbols?|inputs?|cases?|caracter(?:es?)?|car[aá]cter|` +
		`s[ií]mbolos?|coisa|cosa|zeichen|символы?))?`
	restPhrase = `(?:(?:any|all|every|cualquier|qualquer|tout)[ _]?)?` +
		`(?:others?|otr[oa]s?|outr[oa]s?|autres?|altr[oi]|andere?s?|другое|другие|其他|其它)` + characterNoun +
		`|(?:(?:any|every)thing[ _]?|all )?else|otherwise|default|sonst|иначе`
	wholePhrase = `(?:any|anything|everything|cualquier|cualquiera|qualquer|tudo)` + characterNoun +
		`|all(?: (?:char(?:acter)?s|symbols|inputs))`
	sigma      = `(?-i:Σ|∑|\$?\\Sigma\$?)`
	everything = `(?:` + restPhrase + `|` + wholePhrase + `|all|todos?|alphabet|alfabeto|` + sigma + `)`
	notWord    = `(?:not|non|n[ãa]o|nicht|не|diferente de|distinto de)[-_ (]|非|≠ ?|!= ?`
	exceptWord = `(?:except|but not|but|other than|excepto|exceto|menos|sauf|au(?:ß|ss)er|tranne|кроме)`
)

var (
	restLabel       = file.Pattern(`(?i)^(?:` + restPhrase + `)$`)
	wholeLabel      = file.Pattern(`(?i)^(?:` + wholePhrase + `)$`)
	everythingLabel = file.Pattern(`(?i)^` + everything + `$`)
	sigmaLabel      = file.Pattern(`^` + sigma + `$`)
	// These may be the names of events, unless the file is a scanner's.
	vagueRest  = file.Pattern(`(?i)^(?:resto?|\.\.\.|…)$`)
	vagueWhole = file.Pattern(`(?i)^(?:all|todos?)$`)
	// Each of these has one group, the symbols that are left out.
	sigmaWithout = file.Pattern(`^` + sigma + ` ?[-−–\\∖] ?(.+)$`)
	allWithout   = file.Pattern(`(?i)^(?:(?:` + everything + `[ _])?` + exceptWord + `[ _]|` +
		`(?:(?:` + everything + `|char(?:acter)?|car[aá]cter?e?) )?(?:` + notWord + `))(?s:(.+))$`)
	// The exception may stand in brackets, as in "any (except a)".
	bracketedException = file.Pattern(`(?i)^(` + everything + `) \((` + exceptWord + ` .+)\)$`)
	negation           = file.Pattern(`^[!~¬^] ?([^=].*)$`)
	hyphenated         = file.Pattern(`^\w+(-\w+)+$`)
	// A range without some of its members, as [a-z] - {i} or [a-z]^i.
	difference = file.Pattern(`(?i)^(\[.+?\]|\w-\w) ?(?:[-−\\∖^]|` + exceptWord + `) ?(.+)$`)
)

// IsPartOfAlphabet reports whether a label is a wildcard over the declared symbols.
func IsPartOfAlphabet(source *file.Source, text string, isDeclared map[string]bool) bool {
	r := &Reader{source: source, standsAlone: isDeclared}
	_, found := r.wildcardOf(text)
	return found
}

// NoteWildcard reports whether a text is one. It is then a symbol until [Reader.ExpandWildcards].
func (r *Reader) NoteWildcard(text string, offset int) bool {
	if !r.HasWildcards || r.source.Options.LabelsAreSymbols {
		return false
	}
	if _, isNoted := r.wildcards[text]; isNoted {
		return true
	}
	w, found := r.wildcardOf(text)
	if found {
		w.offset = offset
		r.wildcards[text] = w
	}
	return found
}

func (r *Reader) wildcardOf(text string) (w wildcard, found bool) {
	if len(text) > maxRangeText || r.isKeyword(text) {
		return wildcard{}, false
	}
	if inner, ok := between(text, "(", ")"); ok {
		text = inner
	}
	// A long phrase may be broken into lines, of which the first is then no symbol.
	if first, rest, isBroken := strings.Cut(text, "\n"); isBroken && everythingLabel().MatchString(first) {
		text = first + " " + rest
	}
	text = bracketedException().ReplaceAllString(text, "$1 $2")
	switch {
	case restLabel().MatchString(withoutAction(text)), r.namesClasses && vagueRest().MatchString(text):
		return wildcard{isRest: true, isOpen: true}, true
	case wholeLabel().MatchString(strings.Trim(text, "<>")), r.namesClasses && vagueWhole().MatchString(text):
		// A scanner tries its other edges first.
		return wildcard{isRest: r.namesClasses, isOpen: true}, true
	case sigmaLabel().MatchString(text):
		return wildcard{}, true
	}
	if match := sigmaWithout().FindStringSubmatch(text); match != nil {
		excluded := r.operands(match[1])
		return wildcard{excluded: excluded}, excluded != nil
	}
	excluded := r.excludedByAll(text)
	return wildcard{isOpen: true, excluded: excluded}, excluded != nil
}

var trailingBrackets = file.Pattern(` ?\([^()]{4,}\)$`)

// withoutAction removes a scanner's star, which gives the character back, or a remark such as "(retract)".
func withoutAction(text string) string {
	return strings.Trim(trailingBrackets().ReplaceAllString(text, ""), "[]<>* ")
}

// isKeyword reports whether a word is a token of a programming language, as else is beside if.
func (r *Reader) isKeyword(text string) bool {
	isBeside := func(word string) bool { return r.standsAlone[word] || r.standsAlone[strings.ToUpper(word)] }
	word := strings.ToLower(text)
	return word == "else" && isBeside("if") || word == "default" && isBeside("case")
}

// excludedByAll reads one negation, or a list of them, which means neither this nor that.
func (r *Reader) excludedByAll(text string) []string {
	if excluded := r.excludedBy(text); excluded != nil {
		return excluded
	}
	var all []string
	for _, item := range Items(text) {
		excluded := r.excludedBy(item)
		if excluded == nil {
			return nil
		}
		all = append(all, excluded...)
	}
	return all
}

// maxExcluded is more than a person leaves out, and keeps a wide class from filling the alphabet.
const maxExcluded = 256

// excludedBy returns what [^ab], "not a, b" or !a leaves out, or nil.
func (r *Reader) excludedBy(text string) []string {
	if class, isNegated := strings.CutPrefix(text, "[^"); isNegated {
		spans, _ := ParseClasses("[" + class)
		return fewSymbolsOf(spans)
	}
	if match := allWithout().FindStringSubmatch(text); match != nil {
		return r.operands(match[1])
	}
	match := negation().FindStringSubmatch(text)
	if match == nil || r.hasSignedNames {
		return nil
	}
	// A sign before a name is a condition or a message, and before another sign it may be an operator.
	operand := match[1]
	isName := beginsWithName().MatchString(operand) && !className().MatchString(operand)
	isOperator := !strings.ContainsFunc(operand, spelling.IsAlphanumeric) && !IsLong(operand) && !r.standsAlone[operand]
	if isName || isOperator {
		return nil
	}
	return r.operands(operand)
}

func fewSymbolsOf(spans []Span) []string {
	var symbols []string
	for _, span := range spans {
		if len(symbols)+int(span.High-span.Low) >= maxExcluded {
			return nil
		}
		symbols = append(symbols, span.Symbols()...)
	}
	return symbols
}

var (
	beginsWithName = file.Pattern(`^[\pL_][\pL\pN_(.]`)
	className      = file.Pattern(`(?i)^(digits?|letters?|d[ií]gito|letra|alpha|space|whitespace|newline|eof|` +
		`salto de l[ií]nea|nova linha)$`)
	joiningOps = strings.NewReplacer(
		" and ", ",", " nor ", ",", " or ", ",", " ou ", ",", " und ", ",", " et ", ",", " ni ", ",", " nem ", ",")
	// Unless both sides are letters too, y and e are the "and" of Spanish and Portuguese.
	shortAnd = file.Pattern(`^(\PL|[^\s,]{2,}) [ye] (\PL|[^\s,]{2}[^,]*)$`)
	// These labels show that ! belongs to a formula or to a message.
	signedName = file.Pattern(`^\?\w|\w\s*(&|∧|\|\|)\s*[!~¬(\w]`)
)

// operands reads the symbols after "not". Each must be a character, a class or a symbol of the file.
func (r *Reader) operands(text string) []string {
	text = shortAnd().ReplaceAllString(text, "$1,$2")
	// White space alone is the symbol that is left out.
	if IsLong(text) {
		text = strings.TrimSpace(text)
	}
	if IsLong(text) && !strings.Contains(text, "'") {
		text = strings.TrimSuffix(strings.TrimPrefix(text, "("), ")")
	}
	// What the reader would warn of is covered by the warning of the wildcard.
	quiet := &Reader{source: r.source.Trial(), standsAlone: r.standsAlone, readsOperands: true}
	symbols, err := quiet.Symbols(joiningOps.Replace(text), 0)
	if err != nil || !r.areFew(symbols) || slices.ContainsFunc(symbols, r.isNoOperand) {
		return nil
	}
	return symbols
}

// areFew also counts the symbols against the file's limit, which its next transition then meets.
func (r *Reader) areFew(symbols []string) bool {
	return r.source.Expand(0, len(symbols)) == nil && len(symbols) <= maxExcluded
}

func (r *Reader) isNoOperand(symbol string) bool {
	isUnknown := IsLong(symbol) && !r.standsAlone[symbol] && !className().MatchString(symbol)
	isNegated := negation().MatchString(symbol) || allWithout().MatchString(symbol)
	return symbol == fsm.Epsilon || isUnknown || isNegated
}

// rangeWithout reads a range that lacks some of its members, or returns nil.
func (r *Reader) rangeWithout(text string) []string {
	if r.readsOperands || len(text) > maxRangeText || !strings.Contains(text, "-") {
		return nil
	}
	match := difference().FindStringSubmatch(text)
	if match == nil || hyphenated().MatchString(text) {
		return nil
	}
	members := ExpandRange(strings.ReplaceAll(match[1], "|", ""))
	excluded := r.operands(match[2])
	if excluded == nil && !r.standsAlone[match[2]] && !className().MatchString(match[2]) {
		excluded = strings.Split(match[2], "")
	}
	isOutside := func(symbol string) bool { return !slices.Contains(members, symbol) }
	if excluded == nil || !r.areFew(members) || slices.ContainsFunc(excluded, isOutside) {
		return nil
	}
	kept := slices.DeleteFunc(members, func(symbol string) bool { return slices.Contains(excluded, symbol) })
	if len(kept) == 0 {
		return nil
	}
	return kept
}
