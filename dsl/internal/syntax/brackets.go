package syntax

// A bracket's meaning hangs on the spaces round it and on what it holds, which
// the grammar does not see. So it is marked before the grammar reads it.

// markBrackets gives their own kinds of token to the brackets that open an
// index, a computed name, or several lines of text.
func markBrackets(s *sentence) {
	depth := 0
	hasSlash := hasSign(s.tokens, "/")
	inRule := false
	for i, t := range s.tokens {
		switch {
		case is(t, "(") && opensLines(s, i):
			s.tokens[i].Type = linesToken
		case is(t, "[") && s.hasNames && depth == 0:
			markIndex(s, i, inRule)
		case is(t, ":"):
			inRule = hasSlash
		}
		if isOpener(t) {
			depth++
		} else if isCloser(t) {
			depth--
		}
	}
}

// touches reports whether nothing stands between two tokens.
func touches(left, right Token) bool { return endOf(left) == right.Pos.Offset }

// markIndex marks a [ that opens no options. In a rule, names may follow each other with only a space.
func markIndex(s *sentence, i int, inRule bool) {
	holdsOptions := is(s.at(i+1), "]") || is(s.at(i+2), "=")
	if holdsOptions {
		return
	}
	previous := s.at(i - 1)
	afterKeyword := i == 1 && IsKeyword(previous, lineKeywords...) && !hasArrow(s.tokens)
	afterName := isName(previous) && !afterKeyword
	takesSeveral := inRule || IsKeyword(previous, "not") || IsKeyword(s.at(0), "stack")
	switch {
	case afterName && touches(previous, s.tokens[i]):
		s.tokens[i].Type = subscriptToken
	case takesSeveral || !afterName && !is(previous, "]"):
		s.tokens[i].Type = computedToken
	}
}

// opensLines tells ("one", "two") from the arguments of a call.
func opensLines(s *sentence, open int) bool {
	count := 0
	i := open + 1
	for IsQuoted(s.at(i)) {
		count++
		i++
		if !is(s.at(i), ",") {
			break
		}
		i++
	}
	if count == 0 || !is(s.at(i), ")") {
		return false
	}
	previous := s.at(open - 1)
	if !IsWord(previous) || s.hasNames {
		return true
	}
	return count > 1 && !touches(previous, s.tokens[open]) && !IsKeyword(previous, "text")
}
