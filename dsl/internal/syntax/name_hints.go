package syntax

import "strings"

// nameHint guesses what was meant by token i, which cannot stand where it does
// among states and symbols. It is empty if there is no better advice than an example.
func nameHint(s *sentence, i int) string {
	found := s.at(i)
	previous := s.at(i - 1)
	next := s.at(i + 1)
	afterKeyword := i == 1 && IsKeyword(previous, lineKeywords...)
	isBetweenNames := isName(previous) && isName(next) && !afterKeyword
	switch {
	case found.EOF(), isArrow(found), isOneOf(found, "=>", ":", ",", "["):
		return ""
	case is(found, "-") && is(s.at(i+2), "->") && i == 1:
		return ""
	case isName(found) && isName(previous):
		return "part several names with commas, and put one with a space in quotes"
	case isName(found):
		return ""
	case is(found, "<") && is(next, "-"):
		return "an arrow is -> or <->"
	case (found.Value == `\` || found.Value == "∖") && previous.Value == "Σ":
		return "for every symbol but some, write: not a, b"
	case found.Value == `\` && IsWord(next):
		return `write eps for ε and Σ for every symbol, and put other mathematics between dollars, as in $\alpha$`
	case found.Value == "…", is(found, ".") && is(next, "."):
		return "a range is written like this: a..z"
	case is(found, "-") && isBetweenNames:
		return "a range is written a..z, a computed name [i-1], and any other name with this sign in quotes"
	case isOneOf(found, "|", "+") && isBetweenNames:
		return "part several names with commas, write a computed one as [i+1], and put any other in quotes"
	}
	return `put a name with other characters in quotes, as in "` + strings.Trim(Brief(touchingText(s, i)), `"`) + `"`
}

// touchingText spells token i together with the tokens that touch it, up to a separator.
func touchingText(s *sentence, i int) string {
	joins := func(left int) bool {
		pair := s.tokens[left : left+2]
		isSeparator := func(t Token) bool { return isArrow(t) || isOneOf(t, ":", ",", "[") || IsQuoted(t) }
		return touches(pair[0], pair[1]) && !isSeparator(pair[0]) && !isSeparator(pair[1])
	}
	first := i
	for first > 0 && joins(first-1) {
		first--
	}
	var text strings.Builder
	text.WriteString(s.tokens[first].Value)
	for ; first+1 < len(s.tokens) && joins(first); first++ {
		text.WriteString(s.tokens[first+1].Value)
	}
	return text.String()
}
