package dsl

import (
	"math/big"
	"regexp"
	"unicode/utf8"

	"fsmfig/dsl/internal/syntax"
)

// rangeMembers returns the names from one end of a range to the other. A mistake gives none.
func (r nameReader) rangeMembers(item *syntax.Item) []string {
	faults := r.faults()
	from, to, spell := r.rangeEnds(item)
	if r.faults() > faults {
		return nil
	}
	if spell == nil {
		r.src.errorAt(item.Span(), "a range is like 0..9, 0..n-1, a..z, q0..q5 or q[0]..q[n]",
			"%s is no range, as its ends are not alike", r.src.quote(item.Span()))
		return nil
	}
	if !spellable(r.src, from, item.First.Span()) || !spellable(r.src, to, item.Span()) {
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
	if !r.spend(int(count.Int64())*stepsEach, item.Span()) {
		return nil
	}
	members := make([]string, 0, count.Int64())
	for n := new(big.Int).Set(from); n.Cmp(to) <= 0; n.Add(n, one) {
		members = append(members, spell(n))
	}
	return members
}

// rangeEnds returns the ends of a range as numbers, and how each number between is spelt. That is nil if it is none.
func (r nameReader) rangeEnds(item *syntax.Item) (from, to *big.Int, spell func(*big.Int) string) {
	first := &item.First
	last := item.Last
	switch {
	case item.Bound != nil && r.isNumeric(first):
		return r.numericEnd(first), r.number(item.Bound), numeral
	case item.Bound != nil:
		return nil, nil, nil
	case r.isNumeric(first) && r.isNumeric(last):
		return r.numericEnd(first), r.numericEnd(last), numeral
	case hasOneIndex(first) && hasOneIndex(last) && first.Token.Value == last.Token.Value:
		spell = func(n *big.Int) string { return indexed(first, numeral(n)) }
		return r.number(first.Index.Numbers[0]), r.number(last.Index.Numbers[0]), spell
	}
	from, to, spell = spelledEnds(r.endText(first), r.endText(last))
	if spell != nil && from.Cmp(to) > 0 && first.Index == nil && last.Index == nil {
		r.src.warnAt(item.Span(), "write the lower end first", "the range %s is empty", r.src.quote(item.Span()))
	}
	return from, to, spell
}

func hasOneIndex(n *syntax.Name) bool { return n.Index != nil && len(n.Index.Numbers) == 1 }

// isNumeric reports whether the end of a range is 3, [n-1], or the name of a number.
func (r nameReader) isNumeric(n *syntax.Name) bool {
	if n.Index != nil {
		return hasOneIndex(n) && !syntax.Present(n.Token)
	}
	hasLeadingZero := len(n.Token.Value) > 1 && n.Token.Value[0] == '0'
	return isNegativeNumeral(n.Token) || n.IsWord() && !hasLeadingZero && r.isNumber(n.Token)
}

func isNegativeNumeral(t syntax.Token) bool {
	return t.Value[0] == '-' && len(t.Value) <= maxDigits && syntax.IsInteger(t.Value)
}

func (r nameReader) numericEnd(n *syntax.Name) *big.Int {
	if n.Index != nil {
		return r.number(n.Index.Numbers[0])
	}
	if isNegativeNumeral(n.Token) {
		return parseNumeral(n.Token.Value)
	}
	return r.number(&syntax.Arithmetic{First: &syntax.Signed{Operand: &syntax.Operand{Name: n.Token}}})
}

func (r nameReader) endText(n *syntax.Name) string {
	if n.Index == nil {
		return syntax.Text(n.Token)
	}
	text, _ := r.nameText(n)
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
