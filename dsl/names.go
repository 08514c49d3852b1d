package dsl

import (
	"math/big"
	"strings"
	"unicode"

	"fsmfig/dsl/internal/syntax"
)

// calculator works out arithmetic. A mistake gives nil.
type calculator interface {
	number(*syntax.Arithmetic) *big.Int
}

// nameReader turns written names, indexes and ranges into states and symbols.
type nameReader struct {
	*environment
	calculator
}

// nameText returns the state or symbol that a name stands for, unless its index has a mistake.
func (r nameReader) nameText(n *syntax.Name) (text string, sound bool) {
	if r.scope != nil && !r.spend(len(n.Token.Value)/bytesPerStep, n.Span()) {
		return "", false
	}
	if n.Index == nil {
		text = syntax.Text(n.Token)
		if r.scope != nil {
			r.warnOfVariableIn(n.Token)
		}
		return text, true
	}
	if r.isBracketedWord(n) {
		written := r.src.quote(n.Span())
		word := n.Index.Numbers[0].First.Operand.Name
		hint := `brackets compute a number; for a name with brackets write "` + written + `", and for a range a..z`
		r.src.errorAt(syntax.SpanOf(word), hint, "%s is not defined", brief(word.Value))
		return "", false
	}
	numbers := make([]string, len(n.Index.Numbers))
	for i, a := range n.Index.Numbers {
		number := r.number(a)
		if number == nil || !spellable(r.src, number, a.Span()) {
			return "", false
		}
		numbers[i] = numeral(number)
	}
	return indexed(n, strings.Join(numbers, ",")), true
}

// isBracketedWord reports whether a name is like [ab] or [a-z], outside any loop or family.
func (r nameReader) isBracketedWord(n *syntax.Name) bool {
	first := n.Index.Numbers[0].First.Operand
	if r.scope != nil || !first.IsName() || isNumeral(first.Name.Value) {
		return false
	}
	_, isDefined := r.lookup(syntax.Text(first.Name))
	_, isDefinedLater := r.definitions[syntax.Text(first.Name)]
	return !isDefined && !isDefinedLater
}

// indexed spells a name with these numbers as its index: q_3, q_{1,2}, 3 or (1,2).
func indexed(n *syntax.Name, numbers string) string {
	hasBase := syntax.Present(n.Token)
	switch {
	case hasBase && isNumeral(numbers):
		return syntax.Text(n.Token) + "_" + numbers
	case hasBase:
		return syntax.Text(n.Token) + "_{" + numbers + "}"
	case len(n.Index.Numbers) > 1:
		return "(" + numbers + ")"
	}
	return numbers
}

// warnOfVariableIn warns of a name such as i, q_i or (i,j), which stays the same whatever the variable is.
func (r nameReader) warnOfVariableIn(t syntax.Token) {
	if syntax.IsQuoted(t) || t.Value[0] == '$' || r.src.examined[t.Pos.Offset] {
		return
	}
	r.src.examined[t.Pos.Offset] = true
	parts := strings.FieldsFunc(t.Value, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for _, part := range append(parts, t.Value) {
		if r.scope.hasVariable(part) {
			hint := "write [" + part + "] or q[" + part + "] to use its value, or put the name in quotes"
			r.src.warnAt(syntax.SpanOf(t), hint, "%s is taken as it is written, not for the variable %s",
				brief(t.Value), brief(part))
			return
		}
	}
}
