package dsl

import (
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
)

// comparison returns a verdict, or nil.
func (e *evaluator) comparison(c *syntax.Comparison) value {
	v := e.arithmetic(c.Left)
	if c.Right != nil {
		v = e.compare(c, v, e.arithmetic(c.Right))
	}
	answer, isVerdict := e.expect(v, c.Sides(), verdictKind).(verdictValue)
	if !isVerdict {
		return nil
	}
	if c.IsNegated() {
		return verdictValue{Holds: !answer.Holds, Reason: e.src.quote(c.Sides()) + " is true"}
	}
	return answer
}

func (e *evaluator) compare(c *syntax.Comparison, left, right value) value {
	holds, sound := e.relates(c, left, right)
	switch {
	case !sound:
		return nil
	case holds:
		return verdictValue{Holds: true}
	}
	return verdictValue{Reason: whyFalse(e.src, c, left.(datum), right.(datum))}
}

// relates reports whether the relation of c holds between two values.
func (e *evaluator) relates(c *syntax.Comparison, left, right value) (holds, sound bool) {
	if left == nil || right == nil || !e.spendIfRepeated(1+partsOf(left), c.Sides()) {
		return false, false
	}
	relation := c.Relation.Value
	if n, isNumber := left.(numberValue); isNumber && right.kind() == numberKind {
		return satisfies(n.Cmp(right.(numberValue).Int), relation), true
	}
	equal, isComparable := areEqual(left, right)
	if isComparable && (relation == "==" || relation == "!=") {
		return equal == (relation == "=="), true
	}
	hint := "compare numbers such as states(A), or ask equivalent(A, B), subset(A, B) or isomorphic(A, B)"
	if left.kind() == wordKind || right.kind() == wordKind {
		hint = `a word is compared with text in quotes, as in output(M, "ab") == "01"`
	}
	e.src.errorAt(syntax.SpanOf(c.Relation), hint,
		"%s cannot compare %s with %s", relation, left.kind(), right.kind())
	return false, false
}

// areEqual compares two values that have no order, by what they are and not by how they print.
func areEqual(left, right value) (equal, isComparable bool) {
	if w, isWord := left.(wordValue); isWord {
		return w.equals(right)
	}
	if w, isWord := right.(wordValue); isWord {
		return w.equals(left)
	}
	if left.kind() != right.kind() {
		return false, false
	}
	switch left := left.(type) {
	case verdictValue:
		return left.Holds == right.(verdictValue).Holds, true
	case textValue:
		return left == right.(textValue), true
	case wordsValue:
		return slices.EqualFunc(left.words, right.(wordsValue).words, slices.Equal[fsm.Word]), true
	}
	return false, false
}

func satisfies(order int, relation string) bool {
	switch relation {
	case "==":
		return order == 0
	case "!=":
		return order != 0
	case "<":
		return order < 0
	case "<=":
		return order <= 0
	case ">":
		return order > 0
	}
	return order >= 0
}

// whyFalse gives the value of each side that does not show it.
func whyFalse(s *source, c *syntax.Comparison, left, right datum) string {
	var facts []string
	tell := func(side syntax.Span, v datum) {
		written := s.quote(side)
		result := brief(v.String())
		if written != result {
			facts = append(facts, written+" is "+strings.ReplaceAll(result, "\n", ", "))
		}
	}
	if left.kind() == wordsKind && left.String() == right.String() && c.Relation.Value == "==" {
		return "the lists print alike, but their words are made of different symbols"
	}
	tell(c.Left.Span(), left)
	tell(c.Right.Span(), right)
	if facts == nil {
		return s.quote(c.Sides()) + " is false"
	}
	return strings.Join(facts, ", and ")
}
