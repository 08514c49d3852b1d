package dsl

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// alphabet is the symbols that `alphabet` lines declare.
type alphabet struct {
	has map[string]bool
	// symbols is in the order of declaration.
	symbols []string
}

// including returns an alphabet with more symbols. It changes a, unless that is nil.
func (a *alphabet) including(symbols []string) *alphabet {
	if a == nil {
		a = &alphabet{has: map[string]bool{}}
	}
	for _, symbol := range symbols {
		if !a.has[symbol] {
			a.has[symbol] = true
			a.symbols = append(a.symbols, symbol)
		}
	}
	return a
}

// suggest returns a hint for a symbol that is not in a.
func (a *alphabet) suggest(symbol string) string {
	switch strings.ToLower(symbol) {
	case "otherwise", "other", "others", "default", "rest":
		return "for the symbols on which the state has no other move, write else"
	case "*", ".", "all", "sigma":
		return "for every symbol, write Σ or any"
	}
	sorted := slices.Sorted(maps.Keys(a.has))
	return spelling.Suggest(symbol, sorted, "the alphabet has "+cmp.Or(spelling.List(sorted, "and"), "no symbol"))
}

// symbolSets has the members of each named set.
type symbolSets map[string][]string

// symbol returns the symbol that a name stands for, which is [fsm.Epsilon] for eps.
func (r nameReader) symbol(n *syntax.Name) (symbol string, sound bool) {
	text, sound := r.nameText(n)
	if isEpsilon(n) {
		return fsm.Epsilon, true
	}
	if sound && text == "" {
		r.src.errorAt(n.Span(), "write eps for the empty word", "a symbol cannot be empty")
	}
	return text, sound
}

// isEpsilon reports whether a name without quotes is the empty word, also as TeX writes it.
func isEpsilon(n *syntax.Name) bool {
	written := n.Token.Value
	if n.IsWord() {
		return spelling.IsEpsilon(written)
	}
	return n.Index == nil && (written == `$\varepsilon$` || written == `$\epsilon$` || written == `$\lambda$`)
}

// setNamed returns the members of the set that an item names, if it does.
func (r nameReader) setNamed(item *syntax.Item) (members []string, isSet bool) {
	if len(r.sets) == 0 || !item.IsPlain() || syntax.IsQuoted(item.First.Token) {
		return nil, false
	}
	members, isSet = r.sets[syntax.Text(item.First.Token)]
	return members, isSet
}

// symbolList returns the symbols of a declaration, which may not be ε. It is what stands for the list in a message.
func (r nameReader) symbolList(items []syntax.Item, what string) []string {
	if symbols, isList := bracedList(items); isList {
		return symbols
	}
	if len(items) == 1 && items[0].IsPlain() && syntax.IsBraced(items[0].First.Token) {
		warnOfBraces(r.src, items[0].Span(), "symbol")
	}
	var symbols []string
	for i := range items {
		item := &items[i]
		if members, isSet := r.setNamed(item); isSet {
			if r.spend(len(members), item.Span()) {
				symbols = append(symbols, members...)
			}
			continue
		}
		if item.IsRange() {
			symbols = append(symbols, r.rangeMembers(item)...)
			continue
		}
		symbol, sound := r.symbol(&item.First)
		if isEpsilon(&item.First) {
			word := item.First.Token.Value
			hint := `ε-moves need no declaration; for a symbol of this name, write "` + word + `"`
			r.src.errorAt(item.Span(), hint, "%s is the empty word, and no symbol of %s", word, what)
		}
		if sound {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}

// bracedList returns the words of a whole declaration that is written as {a, b}. One symbol would make no sense.
func bracedList(items []syntax.Item) (symbols []string, isList bool) {
	if len(items) != 1 || !items[0].IsPlain() || !syntax.IsBraced(items[0].First.Token) {
		return nil, false
	}
	name := syntax.Text(items[0].First.Token)
	isWord := func(member string) bool { return quoteSymbol(member) == member }
	return strings.Split(strings.Trim(name, "{}"), ","), isListOf(name, isWord)
}

// warnOfBraces warns of a name in braces that looks meant as a list.
func warnOfBraces(s *source, at syntax.Span, what string) {
	s.warnAt(at, "for several, leave out the braces; for one of this name, use quotes",
		"%s is the name of one %s", s.quote(at), what)
}

// alphabetOf returns the symbols of an `alphabet` line.
func (r nameReader) alphabetOf(line *syntax.Declaration) []string {
	if line.Options != nil {
		r.src.errorAt(syntax.SpanOf(line.Options.Open), "", "an alphabet takes no options")
	}
	r.spendIfRepeated(len(line.Items), syntax.SpanOf(line.Keyword))
	return r.symbolList(line.Items, "an alphabet")
}

// declareAlphabet sets the alphabet of the top level. A line straight after another adds to it.
func (e *evaluator) declareAlphabet(line *syntax.Declaration, previous syntax.Statement) {
	if _, continues := previous.(*syntax.Declaration); !continues {
		e.alphabet = nil
	}
	e.alphabet = e.alphabet.including(e.names().alphabetOf(line))
}

// maxSets is far past what a reader can remember, and each definition copies those before it.
const maxSets = 1000

// defineSet names a set of symbols. A block's own sets may hide those of the top level, which are given.
func (e *evaluator) defineSet(line *syntax.SymbolSet, outer symbolSets) {
	name := syntax.Text(line.Name)
	at := syntax.SpanOf(line.Name)
	_, isDefined := e.sets[name]
	_, isOuter := outer[name]
	members := distinct(e.names().symbolList(line.Items, "a set"))
	switch {
	case spelling.IsEpsilon(name) || isNumeral(name):
		e.src.errorAt(at, "begin the name with a letter, as in digit", "%s cannot name a set", brief(name))
	case isDefined && !isOuter:
		e.src.errorAt(at, "give it another name", "the set %s is already defined", brief(name))
	case len(e.sets) >= maxSets:
		e.src.errorAt(at, "", "there are more than the limit of %d named sets", maxSets)
	case e.spend(len(e.sets), at):
		e.sets = e.sets.with(symbolSets{name: members})
	}
}

// with returns the sets of both, with those of more winning. It may return either.
func (s symbolSets) with(more symbolSets) symbolSets {
	if len(s) == 0 {
		return more
	}
	if len(more) == 0 {
		return s
	}
	all := maps.Clone(s)
	maps.Copy(all, more)
	return all
}

// distinct returns symbols without their repeats.
func distinct(symbols []string) []string { return (*alphabet)(nil).including(symbols).symbols }
