package syntax

// control parses a loop or a condition, whose lines are those of the body round it.
// The result is nil if its head has a mistake.
func (p *parser) control(s *sentence, withLine lineParser) Statement {
	switch Keyword(s.at(0)) {
	case "for":
		return p.loop(s, withLine)
	case "if":
		return p.condition(s, withLine)
	}
	p.mistakes.add(s.spanAt(0), "it is written like this: if i == 0 { … } else { … }", "this else follows no if")
	if s.opens() {
		p.body(s.stop, p.place, withLine)
	}
	return nil
}

func (p *parser) loop(s *sentence, withLine lineParser) Statement {
	head := loopRule.parse(&p.mistakes, s)
	if !p.opensBody(s, loopRule.form, head != nil) {
		return nil
	}
	body, _ := p.body(s.stop, p.place, withLine)
	if head == nil {
		return nil
	}
	return &Loop{LoopHead: *head, Body: body}
}

func (p *parser) condition(s *sentence, withLine lineParser) Statement {
	head := conditionRule.parse(&p.mistakes, s)
	if !p.opensBody(s, conditionRule.form, head != nil) {
		return nil
	}
	c := &Condition{}
	c.Then, c.Close = p.body(s.stop, p.place, withLine)
	if is(c.Close, "}") && p.elseFollows() {
		c.Else = p.otherwise(withLine)
	}
	if head == nil {
		return nil
	}
	c.ConditionHead = *head
	return c
}

func (p *parser) elseFollows() bool {
	ahead := p.lookahead()
	if !IsKeyword(ahead.skipLayout(), "else") {
		return false
	}
	beforeNext := ahead
	return IsKeyword(ahead.next(), "if") || is(beforeNext.skipLayout(), "{")
}

// otherwise parses `else { … }` or `else if …`.
func (p *parser) otherwise(withLine lineParser) Body {
	s := p.read()
	for s.empty() && !s.last() {
		s = p.read()
	}
	if len(s.tokens) <= 1 {
		body, _ := p.body(s.stop, p.place, withLine)
		return body
	}
	if !s.opens() {
		// What ends the line may be the brace of the body round it.
		p.offset = s.stop.Pos.Offset
	}
	// Each `else if` lies within the one before it.
	p.depth++
	defer func() { p.depth-- }()
	return Body{}.with(p.condition(s, withLine))
}
