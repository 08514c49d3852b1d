package dsl

import (
	"math/big"

	"fsmfig/dsl/internal/syntax"
)

// maxBits bounds a product or a power. It is above the longest numeral, and takes milliseconds to reach.
const maxBits = 1 << 20

var one = big.NewInt(1)

// arithmetic evaluates operands and the operators between them. One operand alone may be of any kind.
func (e *evaluator) arithmetic(a *syntax.Arithmetic) value {
	if o := a.Lone(); o != nil {
		return e.operand(o)
	}
	if n := e.calculate(a); n.Int != nil {
		return n
	}
	return nil
}

// number evaluates arithmetic that must give a number. A mistake gives nil.
func (e *evaluator) number(a *syntax.Arithmetic) *big.Int { return e.calculate(a).Int }

func (e *evaluator) calculate(a *syntax.Arithmetic) numberValue {
	c := calculation{evaluator: e, next: a.First, rest: a.Rest}
	n := c.sum()
	if n == nil {
		e.brokenUses++
	}
	return numberValue{Int: n, measured: c.measured}
}

// maxSpeltBits bounds a number that becomes part of a name, as spelling it takes more than linear time.
const maxSpeltBits = 256

// spellable reports whether a number may be part of a name, and explains if not.
func spellable(s *source, n *big.Int, at syntax.Span) bool {
	if n.BitLen() > maxSpeltBits {
		s.errorAt(at, "", "%s is over the limit of 2^%d for a name or a parameter", s.quote(at), maxSpeltBits)
		return false
	}
	return true
}

// calculation reads operands from the left, and groups them by precedence. After a mistake its results are nil.
type calculation struct {
	*evaluator
	next *syntax.Signed
	rest []*syntax.Operation
	// measured says that some operand so far was.
	measured bool
}

// take moves past the next operator if it is one of these.
func (c *calculation) take(operators ...string) (operator syntax.Token, found bool) {
	if len(c.rest) == 0 {
		return syntax.Token{}, false
	}
	operator = c.rest[0].Operator
	for _, wanted := range operators {
		if operator.Value == wanted || syntax.IsKeyword(operator, wanted) {
			c.next = c.rest[0].Right
			c.rest = c.rest[1:]
			return operator, true
		}
	}
	return syntax.Token{}, false
}

func (c *calculation) sum() *big.Int { return c.chain(c.product, "+", "-") }

func (c *calculation) product() *big.Int { return c.chain(c.power, "*", "%", "div", "mod") }

// chain groups to the left.
func (c *calculation) chain(part func() *big.Int, operators ...string) *big.Int {
	result := part()
	for result != nil {
		operator, found := c.take(operators...)
		if !found {
			break
		}
		result = c.operate(result, operator, part())
	}
	return result
}

// power groups to the right, and binds more tightly than a minus before it: -2^2 is -4.
func (c *calculation) power() *big.Int {
	signed := c.next
	base := c.factor(signed.Operand)
	if operator, found := c.take("^"); found && base != nil {
		base = c.operate(base, operator, c.power())
	}
	if base != nil && syntax.Present(signed.Minus) {
		return new(big.Int).Neg(base)
	}
	return base
}

func (c *calculation) factor(o *syntax.Operand) *big.Int {
	v := c.operand(o)
	if n, isNumber := v.(numberValue); isNumber {
		c.measured = c.measured || n.measured
		return n.Int
	}
	c.expect(v, o.Span(), numberKind)
	return nil
}

func (c *calculation) operate(left *big.Int, operator syntax.Token, right *big.Int) *big.Int {
	if right == nil {
		return nil
	}
	at := syntax.SpanOf(operator)
	result, problem := operate(left, syntax.Keyword(operator), right)
	if problem != "" {
		c.src.errorAt(at, "", "%s", problem)
		return nil
	}
	words := max(len(left.Bits()), len(result.Bits()))
	if !c.spendIfRepeated(1+stepsPerWord*max(0, words-1), at) {
		return nil
	}
	return result
}

const tooManyDigits = "the result is over the limit of 2^1048576"

// operate returns the result of an operator, or else why there is none.
func operate(left *big.Int, operator string, right *big.Int) (result *big.Int, problem string) {
	result = new(big.Int)
	switch operator {
	case "+":
		return result.Add(left, right), ""
	case "-":
		return result.Sub(left, right), ""
	case "*":
		if left.BitLen()+right.BitLen() > maxBits {
			return nil, tooManyDigits
		}
		return result.Mul(left, right), ""
	case "^":
		return raise(left, right)
	}
	if right.Sign() == 0 {
		return nil, "this divides by 0"
	}
	// Euclid's division leaves no negative remainder.
	if operator == "div" {
		return result.Div(left, right), ""
	}
	return result.Mod(left, right), ""
}

func raise(base, exponent *big.Int) (result *big.Int, problem string) {
	if exponent.Sign() < 0 {
		return nil, "the exponent is " + brief(exponent.String()) + ", and numbers here are whole"
	}
	grows := base.CmpAbs(one) > 0
	if grows && (!exponent.IsInt64() || exponent.Int64() > maxBits/int64(base.BitLen()-1)) {
		return nil, tooManyDigits
	}
	return new(big.Int).Exp(base, exponent, nil), ""
}
