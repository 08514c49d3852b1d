package dsl

import (
	"slices"
	"unicode/utf8"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/render"
)

// term is an entry of a label that may stand for several symbols. Its meaning
// is settled at the end of the block, as the alphabet may come after it.
type term struct {
	form termForm
	// word is the Σ, any or else that was written.
	word string
	// members are the symbols of a range or a set, or the one symbol.
	members []string
	// except is what follows `not`.
	except []term
	shown  render.Symbols
	at     syntax.Span
}

type termForm int

const (
	listedTerm termForm = iota
	// allTerm is Σ or any, and elseTerm is else. Both are ordinary symbols without an alphabet, or if it lists them.
	allTerm
	elseTerm
	notTerm
)

// termNumber turns the index of a term into a move's symbol, and back.
func termNumber(n int32) int32 { return -n - 1 }

func (r *blockReader) addTerm(t term) int32 {
	r.terms = append(r.terms, t)
	r.spendIfRepeated(stepsPerCall, t.at)
	return termNumber(int32(len(r.terms) - 1))
}

// entry returns a move's symbol for an item of a label.
func (r *blockReader) entry(item *syntax.Item) (symbol int32, sound bool) {
	if t := r.termOf(item); t != nil {
		return r.addTerm(*t), true
	}
	text, sound := r.names.symbol(&item.First)
	if !sound {
		return 0, false
	}
	return r.symbols.number(text, item.First.Span()), true
}

// termOf returns the term that an item is, or nil if it is plainly one symbol.
func (r *blockReader) termOf(item *syntax.Item) *term {
	if members, isSet := r.names.setNamed(item); isSet {
		return &term{members: members, shown: render.Symbols{Name: syntax.Text(item.First.Token)}, at: item.Span()}
	}
	if item.IsRange() {
		return new(rangeTerm(r.names.rangeMembers(item), item.Span()))
	}
	word := item.First.Token
	switch {
	case !item.IsPlain():
		return nil
	case word.Value == "Σ" || word.Value == `$\Sigma$` || syntax.IsKeyword(word, "any"):
		return &term{form: allTerm, word: word.Value, shown: render.Symbols{Name: "Σ"}, at: item.Span()}
	case syntax.IsKeyword(word, "else"):
		return &term{form: elseTerm, word: word.Value, shown: render.Symbols{Name: "else"}, at: item.Span()}
	}
	return nil
}

func rangeTerm(members []string, at syntax.Span) term {
	t := term{members: members, at: at}
	if len(members) > 0 {
		t.shown.Symbol = members[0]
	}
	if len(members) > 1 {
		t.shown.Through = members[len(members)-1]
	}
	return t
}

func symbolTerm(symbol string, at syntax.Span) term { return rangeTerm([]string{symbol}, at) }

// allBut returns the term of `not a, b`.
func (r *blockReader) allBut(written *syntax.Rule) term {
	last := written.Reads[len(written.Reads)-1]
	all := term{form: notTerm, shown: render.Symbols{Name: "Σ"}, at: syntax.SpanOf(written.Not).Through(last.Span())}
	for i := range written.Reads {
		item := &written.Reads[i]
		t := r.termOf(item)
		if t == nil || t.form != listedTerm {
			symbol, _ := r.names.symbol(&item.First)
			t = new(symbolTerm(symbol, item.Span()))
		}
		if len(t.members) > 0 {
			all.except = append(all.except, *t)
			all.shown.Except = append(all.shown.Except, t.shown)
		}
	}
	return all
}

// resolveTerms settles the alphabet, notes how the labels are written, and replaces each term by its symbols.
func resolveTerms(b *block) {
	if b.declared == nil && b.tree.Table == nil && !b.kind.isText {
		b.declared = b.alphabet
	}
	if b.declared != nil {
		b.spendIfRepeated(len(b.declared.symbols), syntax.SpanOf(b.tree.Name))
	}
	for i := range b.terms {
		t := &b.terms[i]
		if t.word != "" && (b.declared == nil || b.declared.has[t.word]) {
			word := t.word
			*t = symbolTerm(word, t.at)
			t.word = word
		}
	}
	noteLabels(b)
	if len(b.terms) > 0 {
		expandTerms(b)
	}
}

// expandTerms replaces the terms in the moves. Those of `else` come last, as they hang on all the others.
func expandTerms(b *block) {
	written := b.moves
	b.moves = make([]move, 0, len(written))
	var otherwise []move
	for _, m := range written {
		switch {
		case m.symbol >= 0:
			b.moves = append(b.moves, m)
		case b.termAt(m).form == elseTerm:
			otherwise = append(otherwise, m)
		case !expandMove(b, m, membersOf(b, m)):
			return
		}
	}
	if otherwise == nil {
		return
	}
	taken := map[int32]map[string]bool{}
	for _, m := range otherwise {
		taken[m.from] = map[string]bool{}
	}
	for _, m := range b.moves {
		if symbols := taken[m.from]; symbols != nil {
			symbols[b.symbols.texts[m.symbol]] = true
		}
	}
	readable := b.declared.symbols
	if b.kind.readsAnySymbol {
		readable = tapeAlphabet(b, written)
	}
	for _, m := range otherwise {
		isTaken := func(symbol string) bool { return taken[m.from][symbol] }
		if !expandMove(b, m, slices.DeleteFunc(slices.Clone(readable), isTaken)) {
			return
		}
	}
}

func (b *block) termAt(m move) *term { return &b.terms[termNumber(m.symbol)] }

// membersOf returns the symbols of a move's term, which is no `else`.
func membersOf(b *block, m move) []string {
	t := b.termAt(m)
	switch t.form {
	case allTerm:
		return b.declared.symbols
	case notTerm:
		var members []string
		b.inScope(b.rules[m.rule].scope, func() { members = complementOf(b, t) })
		return members
	}
	return t.members
}

func complementOf(b *block, t *term) []string {
	if b.declared == nil {
		b.src.errorAt(t.at, "add a line such as `alphabet a, b`", "`not` needs an alphabet, and none is declared")
		return nil
	}
	omitted := map[string]bool{}
	for _, part := range t.except {
		for _, symbol := range part.members {
			if !b.declared.has[symbol] && !b.kind.readsAnySymbol {
				b.refuseSymbol(symbol, part.at)
				return nil
			}
			omitted[symbol] = true
		}
	}
	return b.alphabetWithout(omitted)
}

// expandMove adds a move like m on each symbol, and reports whether to go on.
func expandMove(b *block, m move, symbols []string) bool {
	t := b.termAt(m)
	steps := len(symbols)
	if t.form != listedTerm && b.declared != nil {
		steps = len(b.declared.symbols)
	}
	if b.mustStop() || !b.spend(steps, t.at) || !b.hasRoom(len(b.moves), len(symbols), t.at) {
		return false
	}
	if len(symbols) == 0 && t.form != listedTerm && b.rules[m.rule].scope == nil && !b.hasMistake() {
		b.src.warnAt(t.at, "", "no symbol is left for `%s`, so it makes no transition", b.src.quote(t.at))
	}
	for _, symbol := range symbols {
		m.symbol = b.symbols.number(symbol, t.at)
		b.moves = append(b.moves, m)
	}
	return !b.hasMistake() || b.flawed
}

// maxLabelledMoves is more than the labels of a legible diagram hold.
const maxLabelledMoves = 100_000

// noteLabels records the entries of each edge in the order in which they are written.
func noteLabels(b *block) {
	if len(b.moves) > maxLabelledMoves || b.kind.isText {
		return
	}
	b.labels = map[[2]int32][]render.Symbols{}
	for _, m := range b.moves {
		var shown render.Symbols
		if m.symbol >= 0 {
			shown.Symbol = b.symbols.texts[m.symbol]
			shown.Keeps = b.kind.readsAnySymbol && b.actionAt(m).keeps
		} else if t := b.termAt(m); t.form != listedTerm || len(t.members) > 0 {
			shown = t.shown
		} else {
			continue
		}
		ends := [2]int32{m.from, m.to}
		b.labels[ends] = append(b.labels[ends], shown)
	}
	for ends, entries := range b.labels {
		isPlain := entries[0].Name == "" && entries[0].Through == "" && !entries[0].Keeps
		if len(entries) == 1 && isPlain {
			delete(b.labels, ends)
		}
	}
}

// undeclaredWordIn finds a Σ that no alphabet explains, or such an any or else among single characters.
func undeclaredWordIn(b *block) (word string, found bool) {
	if b.declared != nil {
		return "", false
	}
	isOtherWord := func(symbol string) bool {
		return utf8.RuneCountInString(symbol) > 1 && symbol != "any" && symbol != "else"
	}
	hasOtherWords := slices.ContainsFunc(b.symbols.texts, isOtherWord)
	for _, t := range b.terms {
		if t.word == "Σ" || t.word == `$\Sigma$` || t.word != "" && !hasOtherWords {
			return t.word, true
		}
	}
	return "", false
}
