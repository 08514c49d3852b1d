package texmacro

import "strings"

// scanner reads the tokens of a file, without its comments.
type scanner struct {
	rest string
	// unclosed says that the file ended inside an argument.
	unclosed bool
}

// next returns "" at the end.
func (s *scanner) next() token {
	for strings.HasPrefix(s.rest, "%") {
		s.skipPast("\n")
		s.rest = strings.TrimLeft(s.rest, " \t")
	}
	if s.rest == "" {
		return ""
	}
	var t token
	t, s.rest = cutToken(s.rest)
	return t
}

func (s *scanner) skipPast(end string) { _, s.rest, _ = strings.Cut(s.rest, end) }

func (s *scanner) nextVisible() token {
	t := s.next()
	for t == " " {
		t = s.next()
	}
	return t
}

// accept reads the next token other than a space, if it is the wanted one.
func (s *scanner) accept(wanted token) bool {
	before := s.rest
	if s.nextVisible() == wanted {
		return true
	}
	s.rest = before
	return false
}

// until reads up to an end that is outside braces, and drops that.
func (s *scanner) until(end token) []token {
	tokens := []token{}
	depth := 0
	for t := s.next(); t != ""; t = s.next() {
		if t == end && depth <= 0 {
			return tokens
		}
		depth += nesting(t)
		tokens = append(tokens, t)
	}
	s.unclosed = true
	return tokens
}

// argument reads what is in braces, or else one token.
func (s *scanner) argument() []token {
	switch t := s.nextVisible(); t {
	case "":
		s.unclosed = true
		return nil
	case "{":
		return s.until("}")
	default:
		return []token{t}
	}
}

// optional reads what is in brackets. It returns nil if none follow.
func (s *scanner) optional() []token {
	if !s.accept("[") {
		return nil
	}
	return s.until("]")
}

// word reads an argument as text.
func (s *scanner) word() string { return strings.TrimSpace(spell(s.argument())) }
