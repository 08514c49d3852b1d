package dsl

import (
	"math/big"

	"fsmfig/dsl/internal/syntax"
)

// each runs the statements of a body. It unrolls loops and conditions, and hands the others to run.
func (e *evaluator) each(body syntax.Body, run func(syntax.Statement)) {
	for statement := range body.All() {
		if e.mustStop() {
			return
		}
		if e.scope != nil {
			e.steps = min(e.steps+1, maxSteps) // the next round of the loop reports the excess
		}
		switch s := statement.(type) {
		case *syntax.Loop:
			e.loop(s.Ranges, s.Body, run)
		case *syntax.Condition:
			e.condition(s, run)
		default:
			run(statement)
		}
	}
}

// nested runs a body whose definitions end with it.
func (e *evaluator) nested(body syntax.Body, run func(syntax.Statement)) {
	outer := e.scope
	e.depth++
	e.each(body, run)
	e.depth--
	e.scope = outer
}

// loop runs a body for each value of the first range, and within that of the others. It
// ends after the first round with a mistake, which would only come again.
func (e *evaluator) loop(ranges []*syntax.Range, body syntax.Body, run func(syntax.Statement)) {
	if len(ranges) == 0 {
		e.nested(body, run)
		return
	}
	r := ranges[0]
	faults := e.faults()
	from := e.number(r.From)
	to := e.number(r.To)
	if from == nil || to == nil || !e.canName(r.Variable) {
		return
	}
	name := syntax.Text(r.Variable)
	at := syntax.SpanOf(r.Variable).Through(r.To.Span())
	outer := e.scope
	for n := from; n.Cmp(to) <= 0 && e.faults() == faults && !e.mustStop(); n = new(big.Int).Add(n, one) {
		e.bindVariable(name, numberValue{Int: n})
		if e.spend(max(1, len(n.Bits())), at) {
			e.loop(ranges[1:], body, run)
		}
		e.scope = outer
	}
}

func (e *evaluator) condition(c *syntax.Condition, run func(syntax.Statement)) {
	holds, sound := e.test(c.Claim)
	switch {
	case !sound:
		e.brokenUses++
	case holds:
		e.nested(c.Then, run)
	default:
		e.nested(c.Else, run)
	}
}

// test decides a condition. Unlike [evaluator.expression] it stops once the answer
// is settled, so that `n > 0 and i % n == 0` is safe, and it words no reason.
func (e *evaluator) test(x *syntax.Expression) (holds, sound bool) {
	for _, alternative := range x.Any {
		holds = true
		for _, c := range alternative.All {
			holds, sound = e.testComparison(c)
			if !sound {
				return false, false
			}
			if !holds {
				break
			}
		}
		if holds {
			return true, true
		}
	}
	return false, true
}

func (e *evaluator) testComparison(c *syntax.Comparison) (holds, sound bool) {
	if !e.spendIfRepeated(1, c.Span()) {
		return false, false
	}
	if o := c.Left.Lone(); c.Right == nil && o != nil && o.Group != nil {
		holds, sound = e.test(o.Group)
	} else if c.Right == nil {
		var answer verdictValue
		answer, sound = e.expect(e.arithmetic(c.Left), c.Sides(), verdictKind).(verdictValue)
		holds = answer.Holds
	} else {
		holds, sound = e.relates(c, e.arithmetic(c.Left), e.arithmetic(c.Right))
	}
	return holds != c.IsNegated(), sound
}
