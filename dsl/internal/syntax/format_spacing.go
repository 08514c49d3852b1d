package syntax

import "strings"

// speller sets the tokens of one sentence.
type speller struct {
	*sentence
	hasKeyword bool
	// isRow says that the sentence is a row of a table.
	isRow bool
	// depth counts the open brackets, and optionsAt is their number within options, or 0.
	depth, optionsAt int
}

func (s speller) spell() string {
	var out strings.Builder
	for i, t := range s.tokens {
		if s.isTrailingComma(i) {
			continue
		}
		if i > 0 && s.spacedBefore(i) {
			out.WriteByte(' ')
		}
		if s.isKeyword(i) {
			out.WriteString(Keyword(t))
		} else {
			out.WriteString(spellToken(t))
		}
		s.pass(t)
	}
	return out.String()
}

func (s *speller) pass(t Token) {
	switch {
	case isOpener(t):
		s.depth++
		if is(t, "[") && s.optionsAt == 0 {
			s.optionsAt = s.depth
		}
	case isCloser(t):
		if s.depth == s.optionsAt {
			s.optionsAt = 0
		}
		s.depth--
	}
}

func (s *speller) isKeyword(i int) bool {
	isElseIf := i == 1 && s.opens() && IsKeyword(s.tokens[0], "else")
	return s.hasKeyword && (i == 0 || isElseIf)
}

func (s *speller) isSetting() bool { return s.hasKeyword && IsKeyword(s.tokens[0], "set") }

// inValue reports whether the place is within the brackets of an option's value, where commas count.
func (s *speller) inValue() bool {
	return s.optionsAt > 0 && s.depth > s.optionsAt || s.isSetting() && s.depth > 0
}

func (s *speller) isTrailingComma(i int) bool {
	next := s.at(i + 1)
	endsList := next.EOF() || isOneOf(next, ")", "]", "[")
	return is(s.tokens[i], ",") && endsList && !s.isRow && !s.inValue()
}

func spellToken(t Token) string {
	switch t.Type {
	case stringToken:
		return `"` + Inside(t) + `"`
	case wordToken:
		return Text(t)
	}
	return t.Value
}

// spacedBefore reports whether a space parts token i from the one before it.
func (s *speller) spacedBefore(i int) bool {
	before := s.tokens[i-1]
	t := s.tokens[i]
	switch {
	case i == 1 && s.hasKeyword:
		return true
	case isOneOf(t, ",", ")", "]", "}") || isOpener(before) || is(before, "{") || t.Type == subscriptToken:
		return false
	case s.isRow:
		return true
	case is(t, "=") || is(before, "="):
		return s.depth == 0
	case is(before, ","):
		return true
	case is(t, ".") || is(before, "."):
		return false
	case s.isBinary(i):
		return s.isAiry(i)
	case s.isBinary(i - 1):
		return s.isAiry(i - 1)
	case is(before, "-") || is(before, "+"):
		return false
	case is(t, "("):
		return !IsWord(before) || IsKeyword(before, operatorKeywords...)
	case is(t, "[") && (s.optionsAt > 0 || s.isSetting()):
		return false
	}
	return true
}

// isBinary reports whether token i is a sign between two operands.
func (s *speller) isBinary(i int) bool {
	t := s.tokens[i]
	afterKeyword := i == 1 && s.hasKeyword
	return is(t, "/") || isOperator(t) && endsOperand(s.at(i-1)) && !afterKeyword
}

// isAiry reports whether an operator has spaces round it. They show how an
// author groups, as in 2*r + b, so they stay, except in a figure's name.
func (s *speller) isAiry(i int) bool {
	if s.opens() && IsKeyword(s.tokens[0], "figure") && s.depth == 0 {
		return false
	}
	return !touches(s.at(i-1), s.tokens[i]) && !touches(s.tokens[i], s.at(i+1))
}
