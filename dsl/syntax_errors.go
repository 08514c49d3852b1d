package dsl

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// form is how a kind of statement is explained to someone who got it wrong.
type form struct {
	// item is what a comma or an opening leads to, and next what may follow an item.
	item, next, example string
}

var (
	bindingForm     = form{"an expression", "the end of the statement", "D = determinize(N)"}
	settingForm     = form{"an option", "`=`", "set theme = print"}
	assertionForm   = form{"an expression", "a comparison or the end of the statement", "assert states(D) == 4"}
	automatonForm   = form{"a name", "`{`", "automaton N {"}
	figureForm      = form{"a name", "a title in quotes, options or `{`", `figure subsets "A title" {`}
	declarationForm = form{"a name", "`,`", "final p, q"}
	edgeForm        = form{"a symbol", "`,`", "p -> q : a, b"}
	tableForm       = form{"a state", "a state, a set of states or `-`", "-> p  {p, q}  -"}
	rowForm         = form{"a panel", "`,`, `=>`, a caption in quotes or options", `N "An NFA" => D, subset_table(N)`}
	expressionForm  = form{"an expression", "the end of the expression", "states(minimize(/a*b/))"}
	stagesForm      = form{"an operation", "`,`", "reverse,determinize"}
)

// maxNesting is far past any expression a person writes, and keeps recursion shallow.
const maxNesting = 200

// parse matches a statement to a rule, or explains why not and returns nil.
func parse[T any](src *source, r rule[T], f form, s statement) *T {
	if len(s.tokens) > maxParsedTokens {
		src.tooLong(s)
		return nil
	}
	depth := 0
	for _, t := range s.tokens {
		if is(t, ")") {
			depth--
		} else if is(t, "(") {
			if depth++; depth > maxNesting {
				src.errorAt(extentOf(t), "give the inner parts names", "the nesting is deeper than the limit of %d", maxNesting)
				return nil
			}
		}
	}
	tree, stuck := r.match(s.tokens, s.end())
	if tree == nil {
		src.explain(f, s, stuck)
	}
	return tree
}

func (src *source) tooLong(s statement) {
	src.errorAt(extentOf(s.tokens[0]), "split it into several", "the statement is over the limit of %d names and signs, or %d for a plain list", maxParsedTokens, maxTokens)
}

func (src *source) explain(f form, s statement, stuck int) {
	i := slices.IndexFunc(s.tokens, func(t token) bool { return t.Pos.Offset >= stuck })
	if f == edgeForm && i > 0 && is(s.at(i), "->") && !slices.ContainsFunc(s.tokens[:i], func(t token) bool { return !isName(t) && !is(t, "->") }) && isName(s.at(i-1)) {
		i++ // the arrow is right, and what follows it is not
	}
	at := extent{s.end(), s.end()}
	if i < 0 || i == len(s.tokens) {
		i = len(s.tokens)
	} else {
		at = extentOf(s.tokens[i])
	}
	found, previous := s.at(i), s.at(i-1)
	var open []token
	colon := false
	for _, t := range s.tokens[:i] {
		if colon = colon || is(t, ":"); is(t, "(") || is(t, "[") {
			open = append(open, t)
		} else if (is(t, ")") || is(t, "]")) && open != nil {
			open = open[:len(open)-1]
		}
	}
	expected, hint := f.next, "it is written like this: "+f.example
	switch {
	case src.explainStray(found):
		return
	case found.EOF() && len(open) > 0:
		src.errorAt(extentOf(open[len(open)-1]), "", "this %s is never closed", describeToken(open[len(open)-1]))
		return
	case len(open) > 0 && is(open[0], "["), f == settingForm:
		expected, hint = expectedInOptions(s, i), `options are written like this: name=value, label="any text"`
	case len(open) > 0 && (is(previous, "(") || is(previous, ",") || is(previous, "=")):
		expected = "an argument"
	case len(open) > 0:
		expected = "`,` or `)`"
	case is(previous, "->"):
		expected = "a state"
	case f == edgeForm && !colon:
		expected = map[bool]string{true: "a state", false: "`:` and the symbols"}[i == 0]
	case i == 0 || previous.Type == signToken && !is(previous, ")") && !is(previous, "]") || i == 1 && f != rowForm && f != expressionForm && f != stagesForm || isKeyword(previous, "not", "and", "or"):
		expected = f.item
	case is(previous, "]"):
		expected = "the end of the statement"
	}
	switch {
	case is(found, "=") && f == assertionForm && len(open) == 0:
		hint = "compare with =="
	case is(found, "->") && f == rowForm:
		hint = "the arrow between panels is =>"
	case is(found, "-") && (len(open) > 0 && is(open[0], "(")):
		hint = "numbers here are whole, from 0"
	case (f == edgeForm && colon || f == declarationForm || f == tableForm) && len(open) == 0 && !found.EOF() && !isName(found):
		hint = `put a name with other characters in quotes, as in "` + strings.Trim(brief(found.Value), `"`) + `"`
	}
	src.errorAt(at, hint, "expected %s, but found %s", expected, describeToken(found))
}

func expectedInOptions(s statement, i int) string {
	switch previous := s.at(i - 1); {
	case is(previous, "="):
		return "a value"
	case is(previous, "[") || is(previous, ",") || i == 1:
		return "an option"
	case is(s.at(i), "="):
		return "`,` before this option's name"
	case is(s.at(i-2), "[") || is(s.at(i-2), ",") || i == 2:
		return "`=` and a value"
	}
	return "`,` or the end of the options"
}

// explainStray reports a token that is wrong wherever it stands.
func (src *source) explainStray(t token) bool {
	switch first, _ := utf8.DecodeRuneInString(t.Value); {
	case strings.HasPrefix(t.Value, "//"), first == '%' && t.Pos.Offset == 0:
		src.errorAt(extentOf(t), "a comment begins with #, and the empty word is /ε/", "expected a statement or an expression, but found %s", "`"+brief(t.Value)+"`")
	case t.Type != strayToken:
		return false
	case first == '/':
		src.errorAt(extentOf(t), `end it with / on the same line; a symbol / needs quotes`, "this regular expression is never closed")
	case strings.ContainsRune(openQuotes, first):
		src.errorAt(extentOf(t), `end it with " on the same line`, "this quotation mark is never closed")
	default:
		return false
	}
	return true
}

// swallowedHash reports a comment that was meant as the symbol or state #.
func (src *source) swallowedHash(s statement) bool {
	if len(s.comments) == 0 || len(s.tokens) == 0 {
		return false
	}
	comment, previous := s.comments[len(s.comments)-1], s.tokens[len(s.tokens)-1]
	rest := strings.TrimSpace(comment.Value[1:])
	bare := rest == "" || strings.ContainsAny(rest[:1], ",;[}#")
	if comment.Pos.Offset > previous.Pos.Offset && (is(previous, ":") || bare && (is(previous, ",") || len(s.tokens) == 1 && isKeyword(previous, "alphabet"))) {
		src.errorAt(extent{comment.Pos.Offset, comment.Pos.Offset + 1}, "", `# begins a comment; to use it as a symbol, quote it: "#"`)
		return true
	}
	return false
}
