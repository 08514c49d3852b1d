package label

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/dotsource"
)

// ExpandWildcards gives labels such as "other" and [^a] their symbols, and has their edges shown as written.
// Unless the alphabet is declared, it is the symbols that the file names, and one for all others.
func (r *Reader) ExpandWildcards(doc *file.Document, isDeclared bool) error {
	written := doc.Automaton
	texts := slices.DeleteFunc(written.Alphabet(), func(symbol string) bool { return !r.IsWildcard(symbol) })
	if len(texts) == 0 {
		return nil
	}
	byOffset := func(a, b string) int { return cmp.Compare(r.wildcards[a].offset, r.wildcards[b].offset) }
	slices.SortStableFunc(texts, byOffset)
	alphabet, stranger := r.alphabetOf(written, texts, isDeclared)
	if len(alphabet) == 0 {
		r.warnIfMore(texts[0], r.wildcards[texts[0]].offset)
		return nil
	}
	b := file.StatesOf(written, written.Start(), file.FinalStates(written))
	b.Alphabet(alphabet...)
	for _, moves := range movesByState(written) {
		if err := r.expandMoves(b, moves, alphabet); err != nil {
			return err
		}
	}
	doc.Automaton = b.Build()
	doc.Drawing.Edges = r.labelsAsWritten(written)
	r.warnOfWildcard(texts[0], stranger, isDeclared)
	return nil
}

// IsWildcard reports whether [Reader.NoteWildcard] has taken a text for one.
func (r *Reader) IsWildcard(symbol string) bool {
	_, found := r.wildcards[symbol]
	return found
}

// alphabetOf also returns the stranger, which is the symbol for all that the file does not name, or "".
func (r *Reader) alphabetOf(written *fsm.Automaton, texts []string, isDeclared bool) (all []string, stranger string) {
	all = slices.DeleteFunc(written.Alphabet(), r.IsWildcard)
	if isDeclared {
		return all, ""
	}
	var open []string
	for _, text := range texts {
		all = append(all, r.wildcards[text].excluded...)
		if r.wildcards[text].isOpen {
			open = append(open, text)
		}
	}
	if len(open) > 0 {
		stranger = r.strangerOf(open)
		all = append(all, stranger)
	}
	return slices.Sorted(maps.Keys(file.SetOf(all))), stranger
}

// strangerOf takes the file's own word where it has one, so that a word with that symbol runs as it reads.
func (r *Reader) strangerOf(open []string) string {
	if i := slices.IndexFunc(open, func(text string) bool { return r.wildcards[text].isRest }); i >= 0 {
		return cmp.Or(strings.TrimSpace(trailingBrackets().ReplaceAllString(open[i], "")), open[i])
	}
	if len(open) == 1 {
		return open[0]
	}
	return "other"
}

func movesByState(a *fsm.Automaton) [][]fsm.Transition {
	moves := make([][]fsm.Transition, a.NumStates())
	for t := range a.Transitions() {
		moves[t.From] = append(moves[t.From], t)
	}
	return moves
}

// expandMoves adds those of one state. The rest comes last, as it depends on the others.
func (r *Reader) expandMoves(b *fsm.Builder, moves []fsm.Transition, alphabet []string) error {
	isTaken := map[string]bool{}
	var rest []fsm.Transition
	for _, t := range moves {
		w, isWildcard := r.wildcards[t.Symbol]
		symbols := []string{t.Symbol}
		if isWildcard {
			if err := r.source.Expand(w.offset, len(alphabet)); err != nil {
				return err
			}
			symbols = without(alphabet, file.SetOf(w.excluded))
		}
		if w.isRest {
			rest = append(rest, t)
			continue
		}
		for _, symbol := range symbols {
			isTaken[symbol] = true
			b.Connect(t.From, symbol, t.To)
		}
	}
	for _, t := range rest {
		for _, symbol := range without(alphabet, isTaken) {
			b.Connect(t.From, symbol, t.To)
		}
	}
	return nil
}

func without(symbols []string, isLeftOut map[string]bool) []string {
	return slices.DeleteFunc(slices.Clone(symbols), func(symbol string) bool { return isLeftOut[symbol] })
}

// labelsAsWritten returns a label for each edge that has a wildcard.
func (r *Reader) labelsAsWritten(written *fsm.Automaton) map[[2]fsm.State]map[string]string {
	symbolsOf := map[[2]fsm.State][]string{}
	for t := range written.Transitions() {
		ends := [2]fsm.State{t.From, t.To}
		symbolsOf[ends] = append(symbolsOf[ends], t.Symbol)
	}
	options := map[[2]fsm.State]map[string]string{}
	for ends, symbols := range symbolsOf {
		if slices.ContainsFunc(symbols, r.IsWildcard) {
			options[ends] = map[string]string{"label": shown(symbols)}
		}
	}
	return options
}

// shown keeps the dollar signs of two symbols from enclosing mathematics.
func shown(symbols []string) string {
	texts := slices.Clone(symbols)
	for i, symbol := range symbols {
		if _, isMath := between(symbol, "$", "$"); !isMath {
			texts[i] = strings.ReplaceAll(symbol, "$", `\$`)
		}
	}
	return dotsource.List(texts)
}

func (r *Reader) warnOfWildcard(text, stranger string, isDeclared bool) {
	const advice = "set reads=symbol for one symbol"
	offset := r.wildcards[text].offset
	switch {
	case isDeclared:
		r.source.Warnf(offset, "%.40q is read as a set of the alphabet's symbols; %s", text, advice)
	case stranger == "":
		r.source.Warnf(offset, "%.40q is read as a set of the symbols that the file names; %s", text, advice)
	default:
		const message = "%.40q is read as a set of symbols, " +
			"and those that the file does not name are the one symbol %.40q; %s"
		r.source.Warnf(offset, message, text, stranger, advice)
	}
}
