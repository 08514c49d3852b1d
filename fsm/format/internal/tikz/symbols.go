package tikz

import (
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
)

// symbolReader finds the symbols in the labels of one picture, each of which is judged by the others.
type symbolReader struct {
	doubts
	// standsAlone has the items of one sign.
	standsAlone map[string]bool
	// alphabet has the symbols that have been read.
	alphabet map[string]bool
	isOurs   bool
}

func newSymbolReader(g *graph) *symbolReader {
	r := &symbolReader{standsAlone: map[string]bool{}, alphabet: map[string]bool{}, isOurs: g.isOurs}
	for _, e := range g.edges {
		for _, item := range itemsOf(e.label) {
			if len(item) == 1 {
				r.standsAlone[item.name()] = true
			}
		}
	}
	return r
}

func itemsOf(t text) []text {
	var items []text
	for _, line := range t.lines() {
		parts, _ := line.split(",")
		items = append(items, parts...)
	}
	return items
}

// symbolSet is what a label stands for.
type symbolSet struct {
	symbols []string
	// isRest adds the rest of the alphabet, but for except, or with isElse for the symbols of the state's other edges.
	isRest, isElse bool
	except         []string
	// isAbridged says that the label is shorter than its list.
	isAbridged bool
}

var epsilonMacro = file.Pattern(
	`^\\(?i:v?eps\w*|e|ep|ew|ve|vareps|lam|empty(word|string|str)|(leeres|mot)(wort|vide)|nullstring)$`)

// isEpsilon reports whether an item is the empty word, and says so where that is a guess.
func (r *symbolReader) isEpsilon(item text, at place) bool {
	name := item.plain()
	switch {
	case len(item) == 1 && item[0].isQuoted:
		return false
	case len(item) == 1 && epsilonMacro().MatchString(item[0].undefined):
		r.addOnce(at, "%.40s is not defined, and is read as ε; %s", name, macrosAdvice)
	case r.isOurs:
		return len(item) == 1 && spelling.IsEpsilon(name)
	case spelling.IsEpsilon(name):
	case spelling.ResemblesEpsilon(name) || name == "∈" || name == `\mathcal{E}`:
		r.addOnce(at, "%s is read as ε, which it looks like", name)
	default:
		return false
	}
	return true
}

// symbol returns the name of one, and points out a command in it that is not defined.
func (r *symbolReader) symbol(item text, at place) string {
	for _, s := range item {
		if s.undefined != "" {
			r.addOnce(at, "%.40s is not defined, and is read as a symbol; %s", s.undefined, macrosAdvice)
		}
	}
	if r.isOurs && item.isOpaque() {
		r.addOnce(at, "symbols that are formulas are read as they are spelt here, which may differ from their source")
	}
	r.alphabet[item.name()] = true
	return item.name()
}

// read reports false for a label that is more than a list of symbols.
func (r *symbolReader) read(t text, at place) (set symbolSet, ok bool) {
	items := itemsOf(t)
	for i, item := range items {
		isBetween := item.isEllipsis() && i > 0 && i+1 < len(items)
		if isBetween && !r.addRange(&set, items[i-1].plain()+"-"+items[i+1].plain()) {
			return set, false
		}
		if !isBetween && !r.item(&set, item, at) {
			return set, false
		}
	}
	return set, true
}

func (r *symbolReader) addRange(set *symbolSet, spelt string) bool {
	symbols := label.ExpandRange(spelt)
	for _, symbol := range symbols {
		r.alphabet[symbol] = true
	}
	set.symbols = append(set.symbols, symbols...)
	set.isAbridged = set.isAbridged || symbols != nil
	return symbols != nil
}

var dashes = strings.NewReplacer("--", "-", "−", "-", "⋯", "…")

func (r *symbolReader) item(set *symbolSet, spaced text, at place) bool {
	item := spaced.withoutSpaces()
	plain := item.plain()
	mayBeRange := !r.isOurs || strings.Contains(plain, "..")
	switch {
	case r.isEpsilon(item, at):
		set.symbols = append(set.symbols, fsm.Epsilon)
	case item.isEllipsis():
		return false
	case plain == "Σ" && !item[0].isQuoted, plain == "any" && r.isOurs:
		set.isRest = true
	case plain == "else" || plain == "otherwise" && !r.isOurs:
		set.isRest = true
		set.isElse = true
	case len(item) > 2 && item[0].is("Σ") && item[1].is(`∖\-−`):
		return r.complement(set, item[2:], at)
	case len(item) == 1:
		set.symbols = append(set.symbols, r.symbol(item, at))
		return r.isOurs || !strings.ContainsAny(item[0].scripts, "*∗+⋆") && !item[0].is("∅")
	case mayBeRange && r.addRange(set, dashes.Replace(plain)):
	default:
		return r.compound(set, spaced, at)
	}
	return true
}

func (r *symbolReader) complement(set *symbolSet, item text, at place) bool {
	inner, _ := item.within("{", "}")
	left, ok := r.read(inner, at)
	set.isRest = true
	set.except = append(set.except, left.symbols...)
	return ok && !left.isRest
}

// compound reads an item of several signs: alternatives, a word, or a tuple.
func (r *symbolReader) compound(set *symbolSet, item text, at place) bool {
	if alternatives := r.alternatives(item, at); alternatives != nil {
		for _, alternative := range alternatives {
			if !r.item(set, alternative, at) {
				return false
			}
		}
		return true
	}
	if !r.isOneSymbol(item, at) {
		return false
	}
	set.symbols = append(set.symbols, r.symbol(item, at))
	return true
}

// alternatives reads a|b, a+b and {a, b}. It returns nil for anything else.
func (r *symbolReader) alternatives(item text, at place) []text {
	if r.isOurs {
		return nil
	}
	isLong := func(part text) bool { return len(part) != 1 }
	if inner, isSet := item.within("{", "}"); isSet && inner.has(",") {
		if parts, _ := inner.split(","); !slices.ContainsFunc(parts, isLong) {
			r.addOnce(at, "a set on an edge is read as a list of symbols")
			return parts
		}
	}
	if parts, _ := item.withoutSpaces().split("|∣+∪∨"); len(parts) > 1 && !slices.ContainsFunc(parts, isLong) {
		return parts
	}
	parts, _ := item.split(space + ";/")
	isOr := func(part text) bool { return part.plain() == "or" }
	hasOr := slices.ContainsFunc(parts, isOr)
	parts = slices.DeleteFunc(parts, isOr)
	isUnknown := func(part text) bool { return !hasOr && !r.standsAlone[part.name()] }
	if len(parts) > 1 && !slices.ContainsFunc(parts, isLong) && !slices.ContainsFunc(parts, isUnknown) {
		r.addOnce(at, "%.40q is read as a list of symbols", item.plain())
		return parts
	}
	return nil
}

var (
	wordShape  = file.Pattern(`^[?!]?[\pL\pN][\pL\pN_{}'. -]*[?!¢€$]?$|^[-+$]\d+$`)
	tupleShape = file.Pattern(`^[\pL_]*[(\[⟨{][^<>=≤≥≠∈∧∨¬|→]*[)\]⟩}]$`)
)

func (r *symbolReader) isOneSymbol(item text, at place) bool {
	name := item.plain()
	isSpeltOut := !slices.ContainsFunc(item, func(s sign) bool { return !r.standsAlone[s.plain()] })
	isDifference := slices.ContainsFunc(item[1:], func(s sign) bool { return s.is("-") && !s.isUpright })
	isMixed := len(r.standsAlone) > 0
	switch {
	case len(item) == 3 && item[1].isOpaque && item[0].is(openings):
		return true
	case tupleShape().MatchString(name):
		if !r.isOurs {
			r.addOnce(at, "a label in brackets is read as one symbol")
		}
		return r.isOurs || !strings.ContainsAny(name, "^+*∪∗")
	case r.isOurs && !item.has("/→…|∣") && !strings.Contains(name, "^∗"):
		if isMixed {
			r.addOnce(at, "%.40q is read as one symbol, though it may be the name of a set", name)
		}
		return true
	case !wordShape().MatchString(name) || isSpeltOut || isDifference:
		return false
	case item.has(space) || isMixed || !item[0].isUpright && !isDigit(name[0]):
		r.addOnce(at, "%.40q is read as one symbol", name)
	}
	return true
}

// complete gives Σ and else their symbols, which are all that the picture names.
func (r *symbolReader) complete(g *graph, sets []symbolSet) {
	alphabet := slices.Sorted(maps.Keys(r.alphabet))
	isTaken := map[*state]map[string]bool{}
	for _, isElse := range []bool{false, true} {
		for i, e := range g.edges {
			set := &sets[i]
			if set.isElse != isElse {
				continue
			}
			if isTaken[e.source] == nil {
				isTaken[e.source] = map[string]bool{}
			}
			if set.isRest {
				r.addRest(set, alphabet, isTaken[e.source], e.at)
			}
			for _, symbol := range set.symbols {
				isTaken[e.source][symbol] = true
			}
		}
	}
}

func (r *symbolReader) addRest(set *symbolSet, alphabet []string, isTaken map[string]bool, at place) {
	rest := slices.DeleteFunc(slices.Clone(alphabet), func(symbol string) bool {
		return slices.Contains(set.except, symbol) || set.isElse && isTaken[symbol]
	})
	if len(rest) == 0 {
		const other = "other"
		rest = []string{other}
		if len(alphabet) == 0 && !set.isElse {
			rest = []string{"Σ"}
		}
		const message = "the picture names no symbol that this label could stand for, so it is read as the symbol %s"
		r.addOnce(at, message, rest[0])
	} else {
		const message = "the alphabet is taken to be the symbols that the picture names: %s"
		r.addOnce(at, message, spelling.List(alphabet, "and"))
	}
	set.symbols = append(set.symbols, rest...)
	set.isAbridged = true
}

// word reads each sign as a symbol. A run of upright letters is one.
func (r *symbolReader) word(t text, at place) (word fsm.Word, ok bool) {
	if r.isEpsilon(t, at) {
		return nil, true
	}
	if len(t) > 2 && !slices.ContainsFunc(t, func(s sign) bool { return !s.isWordLetter() }) && !r.isStackWord(t) {
		return fsm.Word{t.name()}, true
	}
	for _, s := range t.withoutSpaces() {
		word = append(word, r.symbol(text{s}, at))
	}
	return word, !t.isEllipsis()
}

// isStackWord tells AAZ, set as text, from a word of prose.
func (r *symbolReader) isStackWord(t text) bool {
	name := t.plain()
	return name == strings.ToUpper(name) || !slices.ContainsFunc(t, func(s sign) bool { return !r.alphabet[s.plain()] })
}
