package dsl

import (
	"strings"

	"fsmfig/dsl/internal/syntax"
)

// comparison returns a verdict, or nil.
func (e *evaluator) comparison(c *syntax.Comparison) value {
	v := e.operand(c.Left)
	if c.Right != nil {
		v = e.compare(c, v, e.operand(c.Right))
	}
	answer, isVerdict := e.expect(v, c.Sides(), verdictKind).(verdictValue)
	if !isVerdict {
		return nil
	}
	if len(c.Nots)%2 == 1 {
		return verdictValue{Holds: !answer.Holds, Reason: e.src.quote(c.Sides()) + " is true"}
	}
	return answer
}

func (e *evaluator) compare(c *syntax.Comparison, left, right value) value {
	if left == nil || right == nil {
		return nil
	}
	relation := c.Relation.Value
	order, isComparable := orderOf(left, right, relation)
	if !isComparable {
		e.src.errorAt(syntax.SpanOf(c.Relation),
			"compare numbers such as states(A), or ask equivalent(A, B), subset(A, B) or isomorphic(A, B)",
			"%s cannot compare %s with %s", relation, left.kind(), right.kind())
		return nil
	}
	if satisfies(order, relation) {
		return verdictValue{Holds: true}
	}
	return verdictValue{Reason: e.whyFalse(c, left.(datum), right.(datum))}
}

// orderOf compares two values as [cmp.Compare] does. Only numbers have more than equality.
func orderOf(left, right value, relation string) (order int, isComparable bool) {
	if left.kind() != right.kind() {
		return 0, false
	}
	switch left := left.(type) {
	case numberValue:
		return left.Cmp(right.(numberValue).Int), true
	case verdictValue, textValue, wordsValue:
		isEquality := relation == "==" || relation == "!="
		return strings.Compare(left.(datum).String(), right.(datum).String()), isEquality
	}
	return 0, false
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
func (e *evaluator) whyFalse(c *syntax.Comparison, left, right datum) string {
	var facts []string
	tell := func(side syntax.Span, v datum) {
		written := e.src.quote(side)
		result := brief(v.String())
		if written != result {
			facts = append(facts, written+" is "+strings.ReplaceAll(result, "\n", ", "))
		}
	}
	tell(c.Left.Span(), left)
	tell(c.Right.Span(), right)
	if facts == nil {
		return e.src.quote(c.Sides()) + " is false"
	}
	return strings.Join(facts, ", and ")
}
