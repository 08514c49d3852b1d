package fsm

import "slices"

// abridger writes a choice of many symbols as Σ, [^a] or [a-f], as an edge with those symbols would be labelled.
type abridger struct {
	alphabet []string
	// done keeps the work linear, as terms share their parts.
	done map[*term]*term
}

func newAbridger(alphabet []string) abridger { return abridger{alphabet, map[*term]*term{}} }

func (ab abridger) regex(t *term) *Regex { return &Regex{root: ab.term(t), alphabet: ab.alphabet} }

func (ab abridger) term(t *term) *term {
	if ab.done[t] == nil {
		ab.done[t] = ab.newTerm(t)
	}
	return ab.done[t]
}

func (ab abridger) newTerm(t *term) *term {
	var symbols []string
	var others []*term
	if t.kind == oneSymbol || t.kind == alternatives {
		for _, choice := range operands(t, alternatives) {
			symbols = append(symbols, choice.symbols...)
			if choice.kind != oneSymbol {
				others = append(others, choice)
			}
		}
	}
	if class := ab.class(sortAlphabet(symbols)); class != nil {
		return group(alternatives, append([]*term{class}, ab.terms(others)...))
	}
	copied := *t
	copied.parts = ab.terms(t.parts)
	return &copied
}

func (ab abridger) terms(terms []*term) []*term {
	var abridged []*term
	for _, t := range terms {
		abridged = append(abridged, ab.term(t))
	}
	return abridged
}

// class returns one term for some sorted symbols, or nil if they read as well one by one.
func (ab abridger) class(symbols []string) *term {
	// a|b stays as textbooks write it.
	const leastForSigma = 3
	if len(symbols) < leastForSigma {
		return nil
	}
	omitted := slices.DeleteFunc(slices.Clone(ab.alphabet), func(symbol string) bool {
		_, found := indexIn(symbols, symbol)
		return found
	})
	isWhole := len(omitted) == 0 && !slices.Contains(ab.alphabet, "Σ")
	isMany := len(symbols) >= leastClass
	isMost := isMany && len(omitted) > 0 && 2*len(omitted) < len(symbols) && singleCharacters(omitted)
	switch {
	case isWhole, isMost:
		return &term{kind: oneSymbol, symbols: symbols, isRest: true, omitted: omitted}
	case isMany && singleCharacters(symbols):
		return &term{kind: oneSymbol, symbols: symbols}
	}
	return nil
}
