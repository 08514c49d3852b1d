package mata

import (
	"errors"
	"math/big"
	"slices"
	"strings"
)

// space has the truth tables of some variables. A table has a bit for each
// vector, in which the first variable is the most significant.
type space struct {
	rows    int
	all     *big.Int
	tableOf map[string]*big.Int
}

func newSpace(variables []string) space {
	s := space{rows: 1 << len(variables), tableOf: map[string]*big.Int{}}
	one := big.NewInt(1)
	s.all = new(big.Int).Lsh(one, uint(s.rows))
	s.all.Sub(s.all, one)
	for i, name := range variables {
		table := new(big.Int)
		place := len(variables) - 1 - i
		for vector := s.rows - 1; vector >= 0; vector-- {
			table.SetBit(table, vector, uint(vector>>place&1))
		}
		s.tableOf[name] = table
	}
	return s
}

func (t token) isVariable() bool {
	isConstant := slices.Contains([]string{"true", "false"}, strings.TrimPrefix(t.text, `\`))
	return t.quoted || !isConstant && !strings.ContainsAny(t.text, operators)
}

var errNoFormula = errors.New(`this is not a formula of bits, such as "a1 & !(a2 | a3)"`)

// evaluation reads one formula. Each method returns a table of its own, which the caller may change.
type evaluation struct {
	cursor
	space
}

func (s space) evaluate(tokens []token) (*big.Int, error) {
	e := evaluation{cursor{tokens: tokens}, s}
	table, err := e.disjunction()
	if err == nil && len(e.tokens) > 0 {
		err = errNoFormula
	}
	return table, err
}

func (e *evaluation) disjunction() (*big.Int, error) {
	return e.chain("|", e.conjunction, (*big.Int).Or)
}

func (e *evaluation) conjunction() (*big.Int, error) { return e.chain("&", e.literal, (*big.Int).And) }

func (e *evaluation) chain(
	sign string, operand func() (*big.Int, error), join func(result, a, b *big.Int) *big.Int,
) (*big.Int, error) {
	table, err := operand()
	for err == nil && e.take(sign) {
		var next *big.Int
		next, err = operand()
		if err == nil {
			join(table, table, next)
		}
	}
	return table, err
}

func (e *evaluation) literal() (*big.Int, error) {
	err := e.descend()
	defer e.ascend()
	table := new(big.Int)
	switch {
	case err != nil:
		return table, err
	case e.take("!"):
		table, err = e.literal()
		return table.Xor(table, e.all), err
	case e.take("("):
		table, err = e.disjunction()
		if err == nil && !e.take(")") {
			err = errNoFormula
		}
		return table, err
	case e.takeConstant("true"):
		return table.Set(e.all), nil
	case e.takeConstant("false"):
		return table, nil
	case len(e.tokens) == 0 || !e.tokens[0].isVariable():
		return table, errNoFormula
	}
	table.Set(e.tableOf[e.tokens[0].text])
	e.tokens = e.tokens[1:]
	return table, nil
}
