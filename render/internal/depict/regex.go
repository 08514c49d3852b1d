package depict

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// Regex sets an expression as a textbook does, with its repetitions raised.
// It may wrap at its unions and brackets. Its plain spelling reads back, unless it is clipped.
func (n Notation) Regex(r *fsm.Regex) typeset.Text {
	tokens := r.Tokens()
	clipped := len(tokens) > maxLabel
	tokens = tokens[:min(len(tokens), maxLabel)]
	spaced := slices.ContainsFunc(tokens, func(t fsm.RegexToken) bool { return utf8.RuneCountInString(t.Symbol) > 1 })
	breakable := breakableTokens(tokens)
	var parts []typeset.Text
	for i, token := range tokens {
		if i > 0 && isConcatenation(tokens[i-1], token) {
			if spaced {
				parts = append(parts, typeset.Math(`\;`).Spelt(""))
			}
			if breakable[i] && (spaced || token.Text == "(" || tokens[i-1].Symbol == "") {
				parts = append(parts, typeset.Break())
			}
		}
		parts = append(parts, n.regexToken(token).Spelt(token.Text))
		if breakable[i] && token.Text == "|" {
			parts = append(parts, typeset.Break())
		}
	}
	if clipped {
		parts = append(parts, typeset.Literal("…"))
	}
	return typeset.Join(parts...)
}

func (n Notation) regexToken(token fsm.RegexToken) typeset.Text {
	switch {
	case looksLikeSign(token.Symbol):
		return typeset.Literal("“" + token.Symbol + "”")
	case token.Symbol != "":
		return n.Symbol(token.Symbol)
	case token.Text == "ε":
		return n.Epsilon()
	case token.Text == "|":
		return typeset.Math(`\,|\,`)
	case token.Text == "^":
		return typeset.Literal("^")
	case token.Text == "-":
		return typeset.Literal("–")
	case token.Text == "{1,}":
		return typeset.Math("^+")
	case isRepetition(token):
		return typeset.Math("^{" + strings.Trim(token.Text, "{}") + "}")
	}
	return typeset.Math(token.Text)
}

func looksLikeSign(symbol string) bool {
	return utf8.RuneCountInString(symbol) == 1 && strings.ContainsAny(symbol, "()[]|*∗?+∪∅")
}

func isRepetition(token fsm.RegexToken) bool {
	return token.Symbol == "" && strings.ContainsAny(token.Text, "*?{")
}

// isConcatenation reports whether one operand ends with a token, and another begins with the next.
func isConcatenation(token, next fsm.RegexToken) bool {
	ends := !slices.Contains([]string{"(", "[", "^", "|"}, token.Text)
	begins := !slices.Contains([]string{")", "]", "|"}, next.Text) && !isRepetition(next)
	inRange := token == fsm.RegexToken{Text: "-"} || next == fsm.RegexToken{Text: "-"}
	return ends && begins && !inRange
}

// breakableTokens marks the tokens that are not inside a short pair of brackets.
func breakableTokens(tokens []fsm.RegexToken) []bool {
	const longestUnbroken = 16 // tokens
	breakable := slices.Repeat([]bool{true}, len(tokens))
	var open []int
	for i, token := range tokens {
		switch token.Text {
		case "(", "[":
			open = append(open, i)
		case ")", "]":
			first := open[len(open)-1]
			open = open[:len(open)-1]
			if i-first < longestUnbroken {
				clear(breakable[first+1 : i+1])
			}
		}
	}
	return breakable
}
