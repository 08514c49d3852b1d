package jflap

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// readExpression returns the position automaton of a regular expression.
func readExpression(source *file.Source, root *element) (*file.Document, error) {
	e := cmp.Or(root.findNamed("expression"), root.findNamed("exp"))
	if e == nil {
		return nil, source.Errorf(root.offset, "this file of a regular expression has no <expression>")
	}
	text := e.trimmed()
	if strings.ContainsAny(text, "|?[ ") {
		source.Warnf(e.offset, "in a JFLAP expression | ? and [ are symbols, and fsmfig ignores spaces")
	}
	regex, err := fsm.ParseRegex(translate(text), fsm.PlusUnion)
	if mistake, ok := errors.AsType[*fsm.SyntaxError](err); ok {
		return nil, source.Errorf(e.offset, "in the expression %.60q: %s", text, mistake.Message)
	}
	a, err := fsm.Glushkov(source.Context(), regex)
	if err != nil {
		return nil, err
	}
	return file.NewDocument(a), nil
}

// translate rewrites JFLAP's dialect: + is union, ! is ε, and only * and
// parentheses are special besides.
func translate(expression string) string {
	var out strings.Builder
	for _, c := range expression {
		switch {
		case c == '+':
			out.WriteByte('|')
		case c == '!':
			out.WriteString("ε")
		case strings.ContainsRune("()*λεϵ∅", c), unicode.IsSpace(c):
			out.WriteRune(c)
		default:
			fmt.Fprintf(&out, `\u{%X}`, c)
		}
	}
	return out.String()
}
