package syntax

// Expression is alternatives joined by `or`.
type Expression struct {
	Any []*Conjunction `parser:"@@ ('or' @@)*"`
}

// Conjunction is comparisons joined by `and`.
type Conjunction struct {
	All []*Comparison `parser:"@@ ('and' @@)*"`
}

// Comparison is `not a <= b`. Its nots, and its relation and right side, may be absent.
type Comparison struct {
	Nots     []Token     `parser:"@('not'+)?"`
	Left     *Arithmetic `parser:"@@"`
	Relation Token       `parser:"(@('==' | '!=' | '<=' | '>=' | '<' | '>')"`
	Right    *Arithmetic `parser:"@@)?"`
}

// Arithmetic is operands with operators between them, which are not yet grouped by precedence.
type Arithmetic struct {
	First *Signed      `parser:"@@"`
	Rest  []*Operation `parser:"@@*"`
}

// Operation is an operator and the operand after it.
type Operation struct {
	Operator Token   `parser:"@('+' | '-' | '*' | '%' | '^' | 'div' | 'mod')"`
	Right    *Signed `parser:"@@"`
}

// Signed is an operand, perhaps after a minus.
type Signed struct {
	Minus   Token    `parser:"@'-'?"`
	Operand *Operand `parser:"@@"`
}

// Operand is a literal, an expression in parentheses, a name, or a call.
type Operand struct {
	Regex     Token       `parser:"( @Regex"`
	Text      *Quoted     `parser:"| @@"`
	Open      Token       `parser:"| @'('"`
	Group     *Expression `parser:"  @@"`
	End       Token       `parser:"  @')'"`
	Name      Token       `parser:"| @Word"`
	Arguments []*Argument `parser:"  ('(':Sign (@@ (',' @@)* ','?)?"`
	Close     Token       `parser:"  @')')? )"`
}

// Argument is `A`, `sink=false` or `"+"="plus"`.
type Argument struct {
	Name  Token       `parser:"((?= (Word | String) '=') @(Word | String) '=')?"`
	Value *Expression `parser:"@@"`
}

// IsCall reports whether o is a name with arguments in parentheses.
func (o *Operand) IsCall() bool { return Present(o.Close) }

// IsName reports whether o is a name or a numeral alone.
func (o *Operand) IsName() bool { return Present(o.Name) && !o.IsCall() }

// Span covers all of o.
func (o *Operand) Span() Span {
	switch {
	case o.Group != nil:
		return SpanOf(o.Open, o.End)
	case Present(o.Regex):
		return SpanOf(o.Regex)
	case o.Text != nil:
		return o.Text.Span()
	case o.IsCall():
		return SpanOf(o.Name, o.Close)
	}
	return SpanOf(o.Name)
}

// Span covers all of s.
func (s *Signed) Span() Span {
	if Present(s.Minus) {
		return SpanOf(s.Minus).Through(s.Operand.Span())
	}
	return s.Operand.Span()
}

// Span covers all of a.
func (a *Arithmetic) Span() Span {
	if len(a.Rest) == 0 {
		return a.First.Span()
	}
	return a.First.Span().Through(a.Rest[len(a.Rest)-1].Right.Span())
}

// Lone returns the operand that is the whole of a, or nil.
func (a *Arithmetic) Lone() *Operand {
	if len(a.Rest) > 0 || Present(a.First.Minus) {
		return nil
	}
	return a.First.Operand
}

// IsNegated reports whether c has an odd number of nots.
func (c *Comparison) IsNegated() bool { return len(c.Nots)%2 == 1 }

// Sides covers c without its nots.
func (c *Comparison) Sides() Span {
	if c.Right == nil {
		return c.Left.Span()
	}
	return c.Left.Span().Through(c.Right.Span())
}

// Span covers all of c.
func (c *Comparison) Span() Span {
	if len(c.Nots) == 0 {
		return c.Sides()
	}
	return SpanOf(c.Nots[0]).Through(c.Sides())
}

// Span covers all of x.
func (x *Expression) Span() Span {
	first := x.Any[0].All
	last := x.Any[len(x.Any)-1].All
	return first[0].Span().Through(last[len(last)-1].Span())
}

// Term returns the arithmetic that is the whole of x, or nil if x compares or combines.
func (x *Expression) Term() *Arithmetic {
	if len(x.Any) > 1 || len(x.Any[0].All) > 1 {
		return nil
	}
	c := x.Any[0].All[0]
	if c.Right != nil || len(c.Nots) > 0 {
		return nil
	}
	return c.Left
}

// Lone returns the operand that is the whole of x, or nil.
func (x *Expression) Lone() *Operand {
	if term := x.Term(); term != nil {
		return term.Lone()
	}
	return nil
}
