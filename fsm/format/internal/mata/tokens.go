package mata

import (
	"fmt"
	"strings"
	"unicode"

	"fsmfig/fsm/format/internal/file"
)

// token is a word of a line. In quotes, no sign has a meaning.
type token struct {
	text   string
	quoted bool
}

func (t token) is(sign string) bool { return !t.quoted && t.text == sign }

func (t token) begins(sign string) bool { return !t.quoted && strings.HasPrefix(t.text, sign) }

// appendTokens cuts a line at spaces outside quotes. A # outside quotes begins a comment, even in a word.
func appendTokens(tokens []token, text string) (all []token, closed bool) {
	// Most lines have neither, and are cut faster so.
	if !strings.Contains(text, `"`) && !strings.Contains(text, "#") {
		for word := range strings.FieldsSeq(text) {
			tokens = append(tokens, token{text: word})
		}
		return tokens, true
	}
	for {
		text = strings.TrimLeftFunc(text, unicode.IsSpace)
		if text == "" || text[0] == '#' {
			return tokens, true
		}
		next := token{quoted: text[0] == '"'}
		if next.quoted {
			next.text, text, closed = cutQuoted(text)
			if !closed {
				return nil, false
			}
		} else {
			next.text, text = cutPlain(text)
		}
		tokens = append(tokens, next)
	}
}

// cutPlain also stops at a quote that follows an operator, as in !"p q".
func cutPlain(text string) (word, rest string) {
	for i, r := range text {
		opensQuote := r == '"' && strings.IndexByte(operators, text[i-1]) >= 0
		if r == '#' || opensQuote || unicode.IsSpace(r) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// cutQuoted undoes \" and \\. Any other backslash stays.
func cutQuoted(text string) (word, rest string, closed bool) {
	var out strings.Builder
	for i := 1; i < len(text); i++ {
		if text[i] == '"' {
			return out.String(), text[i+1:], true
		}
		if strings.HasPrefix(text[i:], `\"`) || strings.HasPrefix(text[i:], `\\`) {
			i++
		}
		out.WriteByte(text[i])
	}
	return "", "", false
}

const operators = "&|!()"

// splitOperators makes a token of each operator and parenthesis, but in a word that is known as a name.
func splitOperators(tokens []token, isName map[string]bool) []token {
	var split []token
	for _, t := range tokens {
		if t.quoted || isName[t.text] {
			split = append(split, token{t.text, true})
			continue
		}
		for rest := t.text; rest != ""; {
			end := strings.IndexAny(rest, operators)
			if end < 0 {
				end = len(rest)
			}
			end = max(end, 1)
			split = append(split, token{text: rest[:end]})
			rest = rest[end:]
		}
	}
	return split
}

func textsOf(tokens []token) []string {
	texts := make([]string, len(tokens))
	for i, t := range tokens {
		texts[i] = t.text
	}
	return texts
}

// cursor is the unread tokens of a formula.
type cursor struct {
	tokens []token
	depth  int
}

func (c *cursor) take(sign string) bool {
	if len(c.tokens) == 0 || !c.tokens[0].is(sign) {
		return false
	}
	c.tokens = c.tokens[1:]
	return true
}

// takeConstant also takes it without its backslash, as older files have it.
func (c *cursor) takeConstant(name string) bool { return c.take(`\`+name) || c.take(name) }

// descend enters an operand, which [cursor.ascend] leaves.
func (c *cursor) descend() error {
	c.depth++
	if c.depth > file.MaxDepth {
		return fmt.Errorf("this formula is nested deeper than the limit of %d", file.MaxDepth)
	}
	return nil
}

func (c *cursor) ascend() { c.depth-- }
