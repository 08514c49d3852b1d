package mata

import (
	"slices"
	"strings"
)

// stateSet reads "p q", "p | q", or "!p & !q" for all the other states.
func (r *reader) stateSet(l line) ([]string, error) {
	var names []string
	excluded := map[string]bool{}
	for _, word := range l.words {
		if name, negated := strings.CutPrefix(word, "!"); negated {
			excluded[name] = true
		} else if word != "|" && word != "&" {
			names = append(names, word)
		}
	}
	isList := len(excluded) == 0 && !slices.Contains(l.words, "&") && !slices.ContainsFunc(names, isFormula)
	isComplement := len(names) == 0 && !slices.Contains(l.words, "|") && !excluded[""]
	switch {
	case isList:
		return names, r.checkDeclared(l.offset, names...)
	case isComplement:
		return r.allBut(excluded, l.offset)
	}
	return nil, r.Errorf(l.offset, "this formula is not a plain set of states, such as \"p q\" or \"!p & !q\"")
}

func (r *reader) allBut(excluded map[string]bool, offset int) ([]string, error) {
	for name := range excluded {
		if isFormula(name) {
			return nil, r.Errorf(offset, "put spaces around & in this formula")
		}
	}
	var names []string
	a := r.draft.Build()
	for s := range a.States() {
		if !excluded[a.Name(s)] {
			names = append(names, a.Name(s))
		}
	}
	return names, nil
}

func isFormula(name string) bool {
	return strings.ContainsAny(name, "|&") || name == "\\true" || name == "\\false"
}
