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
	Nots     []Token  `parser:"@('not'+)?"`
	Left     *Operand `parser:"@@"`
	Relation Token    `parser:"(@('==' | '!=' | '<=' | '>=' | '<' | '>')"`
	Right    *Operand `parser:"@@)?"`
}

// Operand is a literal, an expression in parentheses, a name, or a call.
type Operand struct {
	Regex     Token       `parser:"( @Regex"`
	Text      Token       `parser:"| @String"`
	Open      Token       `parser:"| @'('"`
	Group     *Expression `parser:"  @@"`
	End       Token       `parser:"  @')'"`
	Name      Token       `parser:"| @Word"`
	Arguments []*Argument `parser:"  ('(' (@@ (',' @@)* ','?)?"`
	Close     Token       `parser:"  @')')? )"`
}

// Argument is `A` or `sink=false`.
type Argument struct {
	Name  Token       `parser:"((?= Word '=') @Word '=')?"`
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
	case Present(o.Text):
		return SpanOf(o.Text)
	case o.IsCall():
		return SpanOf(o.Name, o.Close)
	}
	return SpanOf(o.Name)
}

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

// Lone returns the operand that is the whole of x, or nil.
func (x *Expression) Lone() *Operand {
	if len(x.Any) > 1 || len(x.Any[0].All) > 1 {
		return nil
	}
	c := x.Any[0].All[0]
	if c.Right != nil || len(c.Nots) > 0 {
		return nil
	}
	return c.Left
}
