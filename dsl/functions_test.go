package dsl

import (
	"fmt"
	"strings"
	"testing"
)

// TestDeclarationsShareAName declares a function for several kinds, with each sort of parameter.
func TestDeclarationsShareAName(t *testing.T) {
	parts := repeatedly(newParameter("", func(v value) kind { return v.kind() }))
	images := byAnyName(textParameter("a"), `"01"`)
	order := byName(textParameter("order"), `"q p"`)
	shows := func(show func(c *call) string) body {
		asText := func(text string) textValue { return textValue(text) }
		return gives(asText, func(c *call) (string, error) { return show(c), nil })
	}
	declarations := []function{
		{"f", "", takes(operandA, order, images), shows(func(c *call) string {
			return fmt.Sprint(order.of(c), images.of(c))
		})},
		{"f", "", takes(operandA, inputWord), shows(inputWord.of)},
		{"f", "", takes(numberN, parts), shows(func(c *call) string { return fmt.Sprint(parts.of(c)) })},
		refusal("f", "it has no states", wordsKind),
	}
	if got := declarations[0].signature(); got != `f(A, order="q p", a="01", …)` {
		t.Error(got)
	}
	for expression, want := range map[string]string{
		`f(/a/, B="x", b="", ORDER="p")`: "pmap[B:x b:]",
		`f(/a/, "+"="x", 0="y")`:         "map[+:x 0:y]",
		`f(/a/, 01)`:                     "01",
		`f(1, "x", /a/, 2)`:              "[text in quotes a regular expression a number]",
		`f(words(/a/, 1), 2)`:            "f does not take a list of words",
		`f("x")`:                         `expected an automaton, but "x" is text in quotes`,
		`f(/a/, b="", b="")`:             "the argument b is given twice",
		`f(/a/, b=3)`:                    `write "3"`,
	} {
		e := newEvaluator(t.Context(), "x.fsm", Config{})
		e.functions["f"] = declarations
		result, err := (&Program{evaluator: e}).Eval(t.Context(), expression, "fsm")
		if got := fmt.Sprint(string(result.Text), err); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", expression, got, want)
		}
	}
}
