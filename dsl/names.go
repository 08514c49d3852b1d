package dsl

import (
	"math/big"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/dsl/internal/syntax"
)

// nameText returns the state or symbol that a name stands for, unless its index has a mistake.
func (e *evaluator) nameText(n *syntax.Name) (text string, sound bool) {
	if e.scope != nil && !e.spend(len(n.Token.Value)/bytesPerStep, n.Span()) {
		return "", false
	}
	if n.Index == nil {
		text = syntax.Text(n.Token)
		if e.scope != nil {
			e.warnOfVariableIn(n.Token)
		}
		return text, true
	}
	if e.isBracketedWord(n) {
		written := e.src.quote(n.Span())
		word := n.Index.Numbers[0].First.Operand.Name
		hint := `brackets compute a number; for a name with brackets write "` + written + `", and for a range a..z`
		e.src.errorAt(syntax.SpanOf(word), hint, "%s is not defined", brief(word.Value))
		return "", false
	}
	numbers := make([]string, len(n.Index.Numbers))
	for i, a := range n.Index.Numbers {
		number := e.number(a)
		if number == nil || !e.spellable(number, a.Span()) {
			return "", false
		}
		numbers[i] = numeral(number)
	}
	return indexed(n, strings.Join(numbers, ",")), true
}

// isBracketedWord reports whether a name is like [ab] or [a-z], outside any loop or family.
func (e *evaluator) isBracketedWord(n *syntax.Name) bool {
	first := n.Index.Numbers[0].First.Operand
	if e.scope != nil || !first.IsName() || isNumeral(first.Name.Value) {
		return false
	}
	_, isDefined := e.lookup(syntax.Text(first.Name))
	_, isDefinedLater := e.definitions[syntax.Text(first.Name)]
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
func (e *evaluator) warnOfVariableIn(t syntax.Token) {
	if syntax.IsQuoted(t) || t.Value[0] == '$' || e.src.examined[t.Pos.Offset] {
		return
	}
	e.src.examined[t.Pos.Offset] = true
	parts := strings.FieldsFunc(t.Value, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for _, part := range append(parts, t.Value) {
		if e.scope.hasVariable(part) {
			hint := "write [" + part + "] or q[" + part + "] to use its value, or put the name in quotes"
			e.src.warnAt(syntax.SpanOf(t), hint, "%s is taken as it is written, not for the variable %s",
				brief(t.Value), brief(part))
			return
		}
	}
}

// rangeMembers returns the names from one end of a range to the other. A mistake gives none.
func (e *evaluator) rangeMembers(item *syntax.Item) []string {
	faults := e.faults()
	from, to, spell := e.rangeEnds(item)
	if e.faults() > faults {
		return nil
	}
	if spell == nil {
		e.src.errorAt(item.Span(), "a range is like 0..9, 0..n-1, a..z, q0..q5 or q[0]..q[n]",
			"%s is no range, as its ends are not alike", e.src.quote(item.Span()))
		return nil
	}
	if !e.spellable(from, item.First.Span()) || !e.spellable(to, item.Span()) {
		return nil
	}
	count := new(big.Int).Sub(to, from)
	count.Add(count, one)
	if count.Sign() <= 0 {
		return nil
	}
	if !count.IsInt64() || count.Int64() > maxSteps {
		count.SetInt64(maxSteps + 1)
	}
	stepsEach := stepsPerState + len(spell(to))/bytesPerStep
	if !e.spend(int(count.Int64())*stepsEach, item.Span()) {
		return nil
	}
	members := make([]string, 0, count.Int64())
	for n := new(big.Int).Set(from); n.Cmp(to) <= 0; n.Add(n, one) {
		members = append(members, spell(n))
	}
	return members
}

// rangeEnds returns the ends of a range as numbers, and how each number between is spelt. That is nil if it is none.
func (e *evaluator) rangeEnds(item *syntax.Item) (from, to *big.Int, spell func(*big.Int) string) {
	first := &item.First
	last := item.Last
	switch {
	case item.Bound != nil && e.isNumeric(first):
		return e.numericEnd(first), e.number(item.Bound), numeral
	case item.Bound != nil:
		return nil, nil, nil
	case e.isNumeric(first) && e.isNumeric(last):
		return e.numericEnd(first), e.numericEnd(last), numeral
	case hasOneIndex(first) && hasOneIndex(last) && first.Token.Value == last.Token.Value:
		spell = func(n *big.Int) string { return indexed(first, numeral(n)) }
		return e.number(first.Index.Numbers[0]), e.number(last.Index.Numbers[0]), spell
	}
	from, to, spell = spelledEnds(e.endText(first), e.endText(last))
	if spell != nil && from.Cmp(to) > 0 && first.Index == nil && last.Index == nil {
		e.src.warnAt(item.Span(), "write the lower end first", "the range %s is empty", e.src.quote(item.Span()))
	}
	return from, to, spell
}

func hasOneIndex(n *syntax.Name) bool { return n.Index != nil && len(n.Index.Numbers) == 1 }

// isNumeric reports whether the end of a range is 3, [n-1], or the name of a number.
func (e *evaluator) isNumeric(n *syntax.Name) bool {
	if n.Index != nil {
		return hasOneIndex(n) && !syntax.Present(n.Token)
	}
	hasLeadingZero := len(n.Token.Value) > 1 && n.Token.Value[0] == '0'
	return isNegativeNumeral(n.Token) || n.IsWord() && !hasLeadingZero && e.isNumber(n.Token)
}

func isNegativeNumeral(t syntax.Token) bool {
	return t.Value[0] == '-' && len(t.Value) <= maxDigits && syntax.IsInteger(t.Value)
}

// isNumber reports whether a word is a numeral, or the name of a number.
func (e *evaluator) isNumber(word syntax.Token) bool {
	v, defined := e.lookup(syntax.Text(word))
	if !defined {
		return isNumeral(word.Value)
	}
	return v == nil || v.kind() == numberKind
}

func (e *evaluator) numericEnd(n *syntax.Name) *big.Int {
	if n.Index != nil {
		return e.number(n.Index.Numbers[0])
	}
	if isNegativeNumeral(n.Token) {
		return parseNumeral(n.Token.Value)
	}
	return e.number(&syntax.Arithmetic{First: &syntax.Signed{Operand: &syntax.Operand{Name: n.Token}}})
}

func (e *evaluator) endText(n *syntax.Name) string {
	if n.Index == nil {
		return syntax.Text(n.Token)
	}
	text, _ := e.nameText(n)
	return text
}

// numbered splits a name such as q12 before its number.
var numbered = regexp.MustCompile(`^(.*[^0-9]|)(0|[1-9][0-9]{0,17})$`)

// spelledEnds is rangeEnds for two names that differ in their numbers, or two characters that are no digits.
func spelledEnds(first, last string) (from, to *big.Int, spell func(*big.Int) string) {
	low := numbered.FindStringSubmatch(first)
	high := numbered.FindStringSubmatch(last)
	if low != nil && high != nil && low[1] == high[1] {
		return parseNumeral(low[2]), parseNumeral(high[2]), func(n *big.Int) string { return low[1] + numeral(n) }
	}
	if low != nil || high != nil || utf8.RuneCountInString(first) != 1 || utf8.RuneCountInString(last) != 1 {
		return nil, nil, nil
	}
	code := func(character string) *big.Int { return big.NewInt(int64([]rune(character)[0])) }
	return code(first), code(last), func(n *big.Int) string { return string(rune(n.Int64())) }
}
